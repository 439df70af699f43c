//! Reads a text in more than one way, and takes the reading with the greatest merit.

use super::attempt::Attempt;
use super::decisions::Decisions;
use super::delimited::is_quoted_csv;
use super::normalise;
use super::options::{OptionKey, Separator};
use super::sentence::has_stray_words;
use super::shown::{Mark, PreviewCell};

/// Nobody writes a sentence longer than this.
const LONGEST_SENTENCE: usize = 16 << 10;

/// The criteria by which whole readings are ranked. The derived order compares the fields from top to
/// bottom, and any reading beats a refusal. In a tie, the reading that the syntax suggests is taken.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    /// How many of the text's numbers the reading takes as weights.
    weights: usize,
    /// No label starts with words of a sentence, as “and c” does.
    has_clean_labels: bool,
    /// The reading finds names for the symbols.
    has_labels: bool,
}

impl Merit {
    fn of(attempt: &Attempt) -> Option<Self> {
        let symbols = attempt.result.as_ref().ok()?;
        let cells = attempt.preview.rows.iter().flat_map(|row| &row.cells);
        let blanks = cells.filter(|cell| cell.mark == Mark::Weight && cell.text.trim().is_empty()).count();
        let mut labels = symbols.labels.iter().enumerate();
        Some(Self {
            weights: symbols.weights.len().saturating_sub(blanks),
            has_clean_labels: !labels.any(|(index, label)| has_stray_words(&label, index == 0)),
            has_labels: symbols.labels.are_given(),
        })
    }
}

pub(super) fn best<'a>(text: &str, decisions: &Decisions<'a>) -> Attempt<'a> {
    let first = Attempt::by_syntax(text, decisions.clone());
    match &first.result {
        Err(error) if error.is_limit() || error.is_code() => first,
        Ok(symbols) if symbols.settings.is_some() || has_a_line_to_a_symbol(&first) => first,
        Ok(_) => against_sentence(first, text, decisions),
        Err(_) => against_sentence(with_plainer_signs(text, decisions).unwrap_or(first), text, decisions),
    }
}

/// A table with a line for each symbol is no sentence, though its title and rows may look like a series.
fn has_a_line_to_a_symbol(attempt: &Attempt) -> bool {
    let mut lines: Vec<usize> = Vec::new();
    for row in &attempt.preview.rows {
        let is_weight = |cell: &&PreviewCell| cell.mark == Mark::Weight && !cell.text.trim().is_empty();
        lines.extend(row.cells.iter().filter(is_weight).map(|_| row.line));
    }
    lines.len() > 1 && lines.windows(2).all(|pair| pair[0] != pair[1])
}

/// Wide punctuation and single quotes can be labels or parts of numbers, so they divide or enclose cells only
/// if nothing else makes the text readable.
fn with_plainer_signs<'a>(text: &str, decisions: &Decisions<'a>) -> Option<Attempt<'a>> {
    let read = |rewritten: Option<String>, note: &str| {
        let mut attempt = Attempt::by_syntax(&rewritten?, decisions.clone());
        attempt.decisions.note(note.into());
        attempt.result.is_ok().then_some(attempt)
    };
    let quoted = || normalise::double_quotes(text).filter(|text| is_quoted_csv(text));
    read(normalise::ascii_punctuation(text), "Read wide punctuation and fixed spaces as ordinary ones.")
        .or_else(|| read(quoted(), "Read single and curly quotes as those of CSV."))
}

fn against_sentence<'a>(mut first: Attempt<'a>, text: &str, decisions: &Decisions<'a>) -> Attempt<'a> {
    let is_open = text.len() <= LONGEST_SENTENCE && decisions.forced::<Separator>().is_none();
    let Some(mut sentence) = is_open.then(|| Attempt::as_sentence(text, decisions.clone())).flatten() else {
        return first;
    };
    // Brackets say exactly which numbers belong together, so a sentence can only add names to them.
    let weights = |attempt: &Attempt| attempt.result.as_ref().ok().map(|symbols| symbols.weights.clone());
    let is_settled = first.result.is_ok()
        && first.decisions.took(Separator::Brackets)
        && weights(&first) != weights(&sentence);
    if is_settled {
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
        && taken.weights.len() == other.weights.len()
        && taken.weights != other.weights
        && !first.decisions.has_notes()
    {
        first.decisions.doubt(OptionKey::Separator);
        first.decisions.note("Read as a sentence, the text gives other weights.".into());
    }
    first
}
