//! Applies the caller's options while an input is read, and records each decision and note.

use std::ops::Range;

use super::grid::{Cell, Grid};
use super::options::{Key, Options};
use super::reading::{Choice, ChoiceOption, Reading};
use crate::text::{counted, quoted};

/// How lines above a table are reported.
pub(super) const TITLE: &[&str; 3] = &["Left out", "line", " above the table"];

/// The caller's options, and the reading as it grows.
#[derive(Clone)]
pub(super) struct Decisions<'a> {
    options: &'a Options,
    notes: Vec<String>,
    /// In the order of their keys.
    choices: Vec<Choice>,
}

impl<'a> Decisions<'a> {
    pub fn new(options: &'a Options) -> Self {
        Self { options, notes: Vec::new(), choices: Vec::new() }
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
        let earlier_keys = &Options::KEYS[..key as usize];
        let place =
            self.choices.iter().take_while(|other| earlier_keys.contains(&other.key.as_str())).count();
        match self.choices.get_mut(place).filter(|old| old.key == choice.key) {
            Some(old) => *old = choice,
            None => self.choices.insert(place, choice),
        }
    }

    /// Shows a choice, if it was offered, as one that the user should look at.
    pub fn doubt(&mut self, key: Key) {
        if let Some(choice) = self.choices.iter_mut().find(|choice| choice.key == key.name()) {
            choice.in_doubt = true;
        }
    }

    pub fn note(&mut self, sentence: String) {
        self.notes.push(sentence);
    }

    /// Notes the cases, if there are any, as "{verb} {count} {noun}s{rest}" and the first of them.
    pub fn report(&mut self, cases: &Tally, grid: &Grid, [verb, noun, rest]: &[&str; 3]) {
        let &Tally { count: 1.., first } = cases else { return };
        let which = if cases.count == 1 { "" } else { " the first" };
        let example =
            if grid.is_blank(first) { String::new() } else { format!(": {}", quoted(&grid.text(first))) };
        let (cases, line) = (counted(cases.count, noun), grid.line(first));
        self.note(format!("{verb} {cases}{rest},{which} on line {line}{example}."));
    }

    /// Notes some rows, as [`report`](Self::report) does.
    pub fn report_rows(&mut self, rows: Range<usize>, grid: &Grid, wording: &[&str; 3]) {
        self.report(&Tally { count: rows.len(), first: grid.span(rows.start) }, grid, wording);
    }

    pub fn finish(self, summary: String) -> Reading {
        Reading { summary, notes: self.notes, choices: self.choices }
    }
}

/// Cases of one kind, kept for a single note.
#[derive(Default)]
pub(super) struct Tally {
    pub count: usize,
    first: Cell,
}

impl Tally {
    #[inline(never)]
    pub fn add(&mut self, cell: Cell) {
        if self.count == 0 {
            self.first = cell;
        }
        self.count += 1;
    }
}
