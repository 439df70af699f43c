//! Reads a text in more than one way, and takes the reading with the greatest merit.

use super::attempt::Attempt;
use super::decisions::Decisions;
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
    /// How many of the text's numbers it takes as weights.
    weights: usize,
    /// No label starts with words of a sentence, as “and c” does.
    has_clean_labels: bool,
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
        })
    }
}

pub(super) fn best<'a>(text: &str, decisions: &Decisions<'a>) -> Attempt<'a> {
    let first = Attempt::by_syntax(text, decisions.clone());
    match &first.result {
        Err(error) if error.is_limit() => first,
        Ok(symbols) if symbols.settings.is_some() || has_a_line_to_a_symbol(&first) => first,
        Ok(_) => against_sentence(first, text, decisions),
        Err(_) => against_sentence(with_ascii_punctuation(text, decisions).unwrap_or(first), text, decisions),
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

/// Wide punctuation can be a label or part of a number, so it divides cells only if nothing else does.
fn with_ascii_punctuation<'a>(text: &str, decisions: &Decisions<'a>) -> Option<Attempt<'a>> {
    let mut attempt = Attempt::by_syntax(&normalise::ascii_punctuation(text)?, decisions.clone());
    attempt.decisions.note("Read wide punctuation and fixed spaces as ordinary ones.".into());
    attempt.result.is_ok().then_some(attempt)
}

fn against_sentence<'a>(mut first: Attempt<'a>, text: &str, decisions: &Decisions<'a>) -> Attempt<'a> {
    let is_open = text.len() <= LONGEST_SENTENCE && decisions.forced::<Separator>().is_none();
    let Some(mut sentence) = is_open.then(|| Attempt::as_sentence(text, decisions.clone())).flatten() else {
        return first;
    };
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
