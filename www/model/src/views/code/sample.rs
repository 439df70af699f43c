//! Messages written with a study's labels.

use crate::problem::solving::Study;

/// For alphabets of letters, the first of these that can be spelt.
const PHRASES: [&str; 3] = ["to be or not to be", "a big faded cabbage", "a bad cab"];

/// A message to open with, as text and as symbols.
pub fn sample(study: &Study) -> (String, Vec<usize>) {
    let code = study.code();
    let spelt = |phrase: &&str| {
        let pieces = code.split(phrase, study.table.labels.iter()).ok()?;
        Some(((*phrase).to_owned(), pieces.iter().map(|piece| piece.symbol).collect()))
    };
    PHRASES.iter().filter(|_| are_letters(study)).find_map(spelt).unwrap_or_else(|| {
        // Mostly heavy symbols, as in a real message, and the lightest for contrast.
        let count = code.codewords();
        let columns = [0, 1, 0, 2, count / 2, 1, 0, count - 1];
        let symbols: Vec<usize> =
            columns.iter().filter_map(|column| study.symbol_in(column % count)).collect();
        (written(study, &symbols), symbols)
    })
}

/// Labels one after another: with spaces between them, unless they are letters or a space is one of them.
pub fn written(study: &Study, symbols: &[usize]) -> String {
    let labels = &study.table.labels;
    let runs_together = labels.are_given() && (are_letters(study) || labels.iter().any(|label| label == " "));
    let words: Vec<_> = symbols.iter().map(|&symbol| labels.get(symbol)).collect();
    words.join(if runs_together { "" } else { " " })
}

fn are_letters(study: &Study) -> bool {
    study.table.labels.iter().all(|label| label.chars().nth(1).is_none())
}
