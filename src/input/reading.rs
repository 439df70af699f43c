//! The account of how an input was read.

use super::error::quoted;
use super::grid::{Cell, Grid};
use super::options::{Key, Options};

/// How an input was read, and what else it could have meant.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Reading {
    /// One line, such as "26 symbols; labels from Letter, weights from Percentage".
    pub summary: String,
    /// A sentence for each decision between two readings and each kind of row left out.
    pub notes: Vec<String>,
    /// The decisions that apply to this input, in the order of [`Options::KEYS`].
    pub choices: Vec<Choice>,
}

/// One decision. Pass its key and another of its values to [`Options::set`] to overrule it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Choice {
    /// One of [`Options::KEYS`].
    pub key: String,
    /// A caption for the control.
    pub title: String,
    /// The `value` of the option that was taken.
    pub taken: String,
    /// Every option, the taken one included.
    pub options: Vec<ChoiceOption>,
    /// Whether another option is plausible too. It stays true once the caller has chosen.
    pub in_doubt: bool,
}

/// One answer to a [`Choice`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct ChoiceOption {
    /// What to pass to [`Options::set`].
    pub value: String,
    /// What to show.
    pub title: String,
}

/// The caller's options, and the reading as it grows.
#[derive(Clone)]
pub(super) struct Decisions<'a> {
    options: &'a Options,
    notes: Vec<String>,
    choices: [Option<Choice>; Options::KEYS.len()],
}

impl<'a> Decisions<'a> {
    pub fn new(options: &'a Options) -> Self {
        Self { options, notes: Vec::new(), choices: Default::default() }
    }

    pub fn forced(&self, key: Key) -> Option<&'a str> {
        self.options.get(key)
    }

    /// Takes the caller's value or else the detected one, and offers the key's whole menu.
    pub fn decide(&mut self, key: Key, detected: &'a str, in_doubt: bool) -> &'a str {
        let taken = self.forced(key).unwrap_or(detected);
        let option =
            |&(value, title): &(&str, &str)| ChoiceOption { value: value.into(), title: title.into() };
        self.offer(key, taken.into(), key.menu().iter().map(option).collect(), in_doubt);
        taken
    }

    pub fn offer(&mut self, key: Key, taken: String, options: Vec<ChoiceOption>, in_doubt: bool) {
        let choice = Choice { key: key.name().into(), title: key.title().into(), taken, options, in_doubt };
        self.choices[key as usize] = Some(choice);
    }

    /// Shows a choice, if it was offered, as one that the user should look at.
    pub fn doubt(&mut self, key: Key) {
        if let Some(choice) = &mut self.choices[key as usize] {
            choice.in_doubt = true;
        }
    }

    pub fn note(&mut self, sentence: String) {
        self.notes.push(sentence);
    }

    /// Notes the cases, if there are any, as "{verb} {count} {noun}s{rest}" and the first of them.
    pub fn report(&mut self, cases: &Tally, grid: &Grid, [verb, noun, rest]: [&str; 3]) {
        let Some(first) = cases.first else { return };
        let which = if cases.count == 1 { "" } else { " the first" };
        let example =
            if grid.is_blank(first) { String::new() } else { format!(": {}", quoted(&grid.text(first))) };
        let (cases, line) = (counted(cases.count, noun), grid.line(first));
        self.note(format!("{verb} {cases}{rest},{which} on line {line}{example}."));
    }

    pub fn finish(self, summary: String) -> Reading {
        Reading { summary, notes: self.notes, choices: self.choices.into_iter().flatten().collect() }
    }
}

/// Cases of one kind, kept for a single note.
#[derive(Default)]
pub(super) struct Tally {
    pub count: usize,
    first: Option<Cell>,
}

impl Tally {
    pub fn add(&mut self, cell: Cell) {
        self.count += 1;
        self.first.get_or_insert(cell);
    }
}

/// "1 row", "2,000 rows".
pub(super) fn counted(count: usize, noun: &str) -> String {
    let mut text = count.to_string();
    for at in (1..text.len()).rev().skip(2).step_by(3) {
        text.insert(at, ',');
    }
    format!("{text} {noun}{}", if count == 1 { "" } else { "s" })
}
