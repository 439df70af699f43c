//! Reads a text in more than one way, and takes the reading with the greatest merit.

use super::attempt::{Attempt, Interpretation};
use super::decisions::Decisions;
use super::delimited::is_quoted_csv;
use super::options::{OptionKey, Separator};
use super::rewrite::{self, Rewritten};
use super::sentence::has_stray_words;
use super::shown::PreviewCell;
use crate::phrase::phrase;

/// Nobody writes a sentence longer than this.
const LONGEST_SENTENCE: usize = 16 << 10;

/// The criteria by which whole readings are ranked. The derived order compares the fields from top to
/// bottom, and any reading beats a refusal. In a tie, the reading that the syntax suggests is taken.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    /// How many of the text's numbers the reading takes as weights, or as entries of a code.
    values: usize,
    /// No label starts with words of a sentence, as “and c” does.
    has_clean_labels: bool,
    /// The reading finds names for the symbols.
    has_labels: bool,
}

impl Merit {
    fn of(attempt: &Attempt<impl Interpretation>) -> Option<Self> {
        let labels = attempt.result.as_ref().ok()?.labels();
        let mark = attempt.decisions.sought.mark();
        let cells = attempt.preview.rows.iter().flat_map(|row| &row.cells);
        let blanks = cells.filter(|cell| cell.mark == mark && cell.text.trim().is_empty()).count();
        Some(Self {
            values: labels.len().saturating_sub(blanks),
            has_clean_labels: !labels
                .iter()
                .enumerate()
                .any(|(index, label)| has_stray_words(&label, index == 0)),
            has_labels: labels.are_given(),
        })
    }
}

pub(super) fn best<'a, Found: Interpretation>(text: &str, decisions: &Decisions<'a>) -> Attempt<'a, Found> {
    let takes_any_text = matches!(decisions.forced(), Some(Separator::Numbers | Separator::Sentence));
    if !takes_any_text && let Some(attempt) = Found::of_fixed_format(text, decisions) {
        return attempt;
    }
    let first = Attempt::by_syntax(text, decisions.clone());
    match &first.result {
        Err(error) if error.is_limit() || error.is_code() => first,
        Ok(_) if has_a_line_to_a_symbol(&first) => first,
        Ok(_) => against_sentence(first, text, decisions),
        Err(_) => against_sentence(with_plainer_signs(text, decisions).unwrap_or(first), text, decisions),
    }
}

/// A table with a line for each symbol is no sentence, though its title and rows may look like a series.
fn has_a_line_to_a_symbol<Found>(attempt: &Attempt<Found>) -> bool {
    let mark = attempt.decisions.sought.mark();
    let mut lines: Vec<usize> = Vec::new();
    for row in &attempt.preview.rows {
        let is_value = |cell: &&PreviewCell| cell.mark == mark && !cell.text.trim().is_empty();
        lines.extend(row.cells.iter().filter(is_value).map(|_| row.line));
    }
    lines.len() > 1 && lines.windows(2).all(|pair| pair[0] != pair[1])
}

/// Wide punctuation and single quotes can be labels or parts of numbers, so they divide or enclose cells only
/// if nothing else makes the text readable.
fn with_plainer_signs<'a, Found: Interpretation>(
    text: &str,
    decisions: &Decisions<'a>,
) -> Option<Attempt<'a, Found>> {
    let read = |rewritten: Option<Rewritten>, note: &str| {
        let mut attempt =
            Attempt::of_rewritten(&rewritten?, |text| Attempt::by_syntax(text, decisions.clone()));
        attempt.decisions.note(note.into());
        attempt.result.is_ok().then_some(attempt)
    };
    let quoted = || rewrite::double_quotes(text).filter(|quoted| is_quoted_csv(&quoted.text));
    read(rewrite::ascii_punctuation(text), "Read wide punctuation and fixed spaces as ordinary ones.")
        .or_else(|| read(quoted(), "Read single and curly quotes as those of CSV."))
}

fn against_sentence<'a, Found: Interpretation>(
    mut first: Attempt<'a, Found>,
    text: &str,
    decisions: &Decisions<'a>,
) -> Attempt<'a, Found> {
    let is_open = text.len() <= LONGEST_SENTENCE && decisions.forced::<Separator>().is_none();
    let Some(mut sentence) = is_open.then(|| Attempt::as_sentence(text, decisions.clone())).flatten() else {
        return first;
    };
    // Brackets say exactly which numbers belong together, so a sentence can only add names to them.
    let agree = matches!((&first.result, &sentence.result), (Ok(one), Ok(other)) if one.has_values_of(other));
    if first.result.is_ok() && first.decisions.took(Separator::Brackets) && !agree {
        return first;
    }
    if Merit::of(&sentence) > Merit::of(&first) {
        // A number that the sentence has beside its series may be one more weight.
        if sentence.preview.left_out > 0 {
            sentence.decisions.doubt(OptionKey::Separator);
        }
        return sentence;
    }
    if let (Ok(taken), Ok(other)) = (&first.result, &sentence.result)
        && taken.labels().len() == other.labels().len()
        && !agree
        && !first.decisions.has_notes()
    {
        first.decisions.doubt(OptionKey::Separator);
        let values = if decisions.sought.is_code() { "another code" } else { "other weights" };
        first.decisions.note(phrase!("Read as a sentence, the text gives {values}.", values));
    }
    first
}
