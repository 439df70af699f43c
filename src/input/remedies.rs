//! Finds the changes to the options under which a refused input can be read, by trying them.

use std::cmp::Reverse;

use super::error::InputError;
use super::grid::Sought;
use super::options::{MenuValue, OptionKey, Options, ReadAs, Separator, menu};
use super::reading::{Choice, Reading, Remedy};
use super::shown::{Mark, Switch};
use crate::text::quoted;

/// The tries stop once they have read this many bytes, so that a refusal is never much slower than a reading.
const MOST_BYTES: usize = 256 << 10;
/// However large the input, the likeliest changes are tried.
const FEWEST_TRIES: usize = 2;

/// What came of a try that was not refused.
pub(super) struct Outcome {
    pub symbols: usize,
    pub reading: Reading,
    pub left_out: usize,
}

struct Search<'a, Read> {
    options: &'a Options,
    sought: &'a Sought,
    read: Read,
    tries_left: usize,
    found: Vec<Remedy>,
}

pub(super) fn add(
    error: InputError,
    options: &Options,
    input: &[u8],
    sought: &Sought,
    read: impl Fn(&Options) -> Option<Outcome>,
) -> InputError {
    if error.is_limit() {
        return error.offering(Vec::new());
    }
    let tries_left = (MOST_BYTES / input.len().max(1)).max(FEWEST_TRIES);
    let mut search = Search { options, sought, read, tries_left, found: Vec::new() };
    let has_table = options.count().is_none();
    for (key, value) in options.pairs() {
        let title = |key: OptionKey| format!("{}: undo {}", key.title(), quoted(&value));
        OptionKey::named(key).into_iter().for_each(|key| search.try_one(key, "", title(key)));
    }
    let doubted = error.choices().iter().filter(|choice| choice.in_doubt);
    doubted.for_each(|choice| search.try_choice(choice, input));
    // Leaving out one negative number is no remedy where all of them are logarithms.
    if search.found.iter().all(|remedy| remedy.key != OptionKey::Logarithms.name()) {
        search.try_without_fault(&error);
    }
    let last_resort =
        has_table.then(|| search.attempt(OptionKey::Separator, Separator::Numbers.name())).flatten();
    let settled =
        error.choices().iter().filter(|choice| !choice.in_doubt && choice.key != ReadAs::KEY.name());
    settled.for_each(|choice| search.try_choice(choice, input));
    if let Some(outcome) = last_resort {
        search.accept(
            OptionKey::Separator,
            Separator::Numbers.name(),
            "Take the numbers in this text".into(),
            &outcome,
        );
    }
    error.offering(search.found)
}

impl<Read: Fn(&Options) -> Option<Outcome>> Search<'_, Read> {
    fn attempt(&mut self, key: OptionKey, value: &str) -> Option<Outcome> {
        self.tries_left = self.tries_left.checked_sub(1)?;
        let mut options = self.options.clone();
        options.parse(key, value).ok()?;
        (self.read)(&options)
    }

    fn accept(&mut self, key: OptionKey, value: &str, title: String, outcome: &Outcome) {
        self.found.push(Remedy {
            key: key.name().into(),
            value: value.into(),
            title,
            symbols: outcome.symbols,
        });
    }

    fn try_one(&mut self, key: OptionKey, value: &str, title: String) {
        if let Some(outcome) = self.attempt(key, value) {
            self.accept(key, value, title, &outcome);
        }
    }

    fn try_without_fault(&mut self, error: &InputError) {
        let mut rows = error.preview().rows.iter();
        let Some((row, cell)) =
            rows.find_map(|row| Some((row, row.cells.iter().find(|cell| cell.mark == Mark::Fault)?)))
        else {
            return;
        };
        let has_other_symbols = row.cells.iter().any(|cell| cell.mark == self.sought.mark());
        if let Some(Switch::Omit(place)) = if has_other_symbols { &cell.switch } else { &row.switch } {
            let title = match place.character {
                Some(_) => format!("Leave out {}", quoted(cell.text.trim())),
                None => format!("Leave out line {}", place.line),
            };
            self.try_one(OptionKey::Omit, &self.options.omit_toggled(*place), title);
        }
    }

    /// Accepts the other option of a choice that reads the input best, if any reads it well.
    fn try_choice(&mut self, choice: &Choice, input: &[u8]) {
        let Some(key) = OptionKey::named(&choice.key) else { return };
        // Labels never make a refusal, and neither does a code that only stands beside the weights.
        if matches!(key, OptionKey::LabelColumn | OptionKey::CodeColumn) && key != self.sought.column_key() {
            return;
        }
        let mut best: Option<(_, _, Outcome)> = None;
        for option in choice.options.iter().filter(|option| option.value != choice.taken) {
            if !is_worth_trying(key, &option.value, input) {
                continue;
            }
            let Some(outcome) =
                self.attempt(key, &option.value).filter(|outcome| is_sensible(key, &option.value, outcome))
            else {
                continue;
            };
            let doubts = outcome.reading.choices.iter().filter(|choice| choice.in_doubt).count();
            let merit = Reverse((outcome.left_out, doubts));
            if best.as_ref().is_none_or(|(highest, ..)| merit > *highest) {
                best = Some((merit, option, outcome));
            }
            if key == OptionKey::Count {
                break;
            }
        }
        if let Some((_, option, outcome)) = best {
            let title = match key {
                OptionKey::Count => format!("Count its {}", option.value),
                _ => format!("{}: {}", choice.title, option.title),
            };
            self.accept(key, &option.value, title, &outcome);
        }
    }
}

fn is_worth_trying(key: OptionKey, value: &str, input: &[u8]) -> bool {
    match key {
        OptionKey::Separator => {
            let index = menu(key).iter().position(|entry| entry.0 == value);
            let signs: &[u8] = match index.map_or(Separator::Numbers, |index| Separator::ALL[index]) {
                // Taking every number is the last resort, and has a try of its own.
                Separator::Numbers => b"",
                Separator::Any | Separator::Line | Separator::Sentence => return true,
                Separator::Brackets => b"([{",
                Separator::Html => b"<",
                other => return input.contains(&other.sign().unwrap_or(b' ')),
            };
            signs.iter().any(|sign| input.contains(sign))
        }
        // An encoding can only mend bytes that are not UTF-8.
        OptionKey::Encoding => str::from_utf8(input).is_err(),
        _ => true,
    }
}

/// Almost any text can be split so that some number survives. Only a choice of column may leave most out.
fn is_sensible(key: OptionKey, value: &str, outcome: &Outcome) -> bool {
    let has_choice = |key: OptionKey| outcome.reading.choices.iter().any(|choice| choice.key == key.name());
    // A series without names is what the last resort gives.
    if value == Separator::Sentence.name() && has_choice(OptionKey::Numbering) {
        return false;
    }
    match key {
        OptionKey::Separator | OptionKey::Layout => {
            outcome.left_out * 2 < outcome.symbols && !has_choice(OptionKey::Empty) && outcome.symbols > 1
        }
        _ => true,
    }
}
