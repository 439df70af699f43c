//! Applies the caller's options while an input is read, and records each decision and note.

use std::ops::Range;

use super::grid::{Cell, Grid, Sought};
use super::options::{ColumnRef, KEY_COUNT, MenuValue, OptionKey, Options, Places, menu};
use super::reading::{Choice, ChoiceOption, Reading};
use super::shown::Switch;
use crate::phrase::{Phrase, phrase};
use crate::text::{counted, quoted};

/// The wording of the note on lines above a table, for [`Decisions::report`].
pub(super) const TITLE: [&str; 3] = ["Left out", "line", " above the table"];

/// The caller's options, with the notes and choices that have been recorded so far.
#[derive(Clone)]
pub(super) struct Decisions<'a> {
    options: &'a Options,
    pub sought: Sought,
    notes: Vec<Phrase>,
    /// The choices made so far, indexed by their keys.
    choices: [Option<Choice>; KEY_COUNT],
    /// Spans of the text that were left out, each with the switch that brings it back.
    pub set_aside: Vec<(Range<usize>, Switch)>,
}

impl<'a> Decisions<'a> {
    pub fn new(options: &'a Options) -> Self {
        Self {
            options,
            sought: Sought::Weights,
            notes: Vec::new(),
            choices: Default::default(),
            set_aside: Vec::new(),
        }
    }

    /// The caller's value for an option, if it is set.
    pub fn forced<T: MenuValue>(&self) -> Option<T> {
        self.options.chosen()
    }

    /// The caller's column of weights or of labels, if it is set.
    pub fn forced_column(&self, key: OptionKey) -> Option<&'a ColumnRef> {
        self.options.column(key)
    }

    pub fn options(&self) -> &'a Options {
        self.options
    }

    pub fn omitted(&self) -> &'a Places {
        self.options.omitted()
    }

    /// Records that a span was left out, and that this value of an option would bring it back.
    pub fn leave_out<T: MenuValue>(&mut self, span: Range<usize>, undoing: T) {
        self.leave_out_with(span, Switch::Set(T::KEY.name().into(), undoing.name().into()));
    }

    pub fn leave_out_with(&mut self, span: Range<usize>, switch: Switch) {
        /// A preview shows fewer spans than this.
        const MOST_SPANS: usize = 3_000;
        if self.set_aside.len() < MOST_SPANS {
            self.set_aside.push((span, switch));
        }
    }

    /// Returns the caller's value, or else the detected one, and records the choice with its whole menu.
    pub fn decide<T: MenuValue>(&mut self, detected: T, in_doubt: bool) -> T {
        let taken = self.forced().unwrap_or(detected);
        let option = |&(value, title): &(&str, &str)| ChoiceOption {
            value: value.into(),
            title: title.replace("a weight", self.sought.one_value()),
        };
        self.offer(T::KEY, taken.name().into(), menu(T::KEY).iter().map(option).collect(), in_doubt);
        taken
    }

    /// Records a choice, in place of any earlier one for the same key.
    pub fn offer(&mut self, key: OptionKey, taken: String, options: Vec<ChoiceOption>, in_doubt: bool) {
        self.choices[key as usize] =
            Some(Choice { key: key.name().into(), title: key.title().into(), taken, options, in_doubt });
    }

    /// Marks a choice, if it was recorded, as one that the user should look at.
    pub fn doubt(&mut self, key: OptionKey) {
        if let Some(choice) = &mut self.choices[key as usize] {
            choice.in_doubt = true;
        }
    }

    /// Marks the choice of the weights or the code as in doubt: that of their column if there is one to make, and
    /// else that of the separator.
    pub fn doubt_split(&mut self) {
        let column = self.sought.column_key();
        self.doubt(if self.choices[column as usize].is_some() { column } else { OptionKey::Separator });
    }

    /// Keeps only the first options of a recorded choice, and the one that was taken.
    pub fn shorten_menu(&mut self, key: OptionKey, length: usize) {
        if let Some(Choice { options, taken, .. }) = &mut self.choices[key as usize] {
            let rest = options.split_off(length);
            options.extend(rest.into_iter().filter(|option| option.value == *taken));
        }
    }

    pub fn took<T: MenuValue>(&self, value: T) -> bool {
        self.choices[T::KEY as usize].as_ref().is_some_and(|choice| choice.taken == value.name())
    }

    pub fn has_notes(&self) -> bool {
        !self.notes.is_empty()
    }

    pub fn note(&mut self, sentence: Phrase) {
        self.notes.push(sentence);
    }

    /// Adds one note for all the cases, if there are any. It reads "{verb} {count} {noun}s{rest}", and then
    /// gives the line and the text of the first case.
    pub fn report(&mut self, cases: &Tally, grid: &Grid, [verb, noun, rest]: [&str; 3]) {
        let Some(first) = cases.first else { return };
        let which = if cases.count == 1 { "" } else { " the first" };
        let example = if grid.is_blank(first) {
            Phrase::default()
        } else {
            phrase!(": {text}", text = quoted(&grid.text(first)))
        };
        let cases = counted(cases.count, noun);
        let line = grid.line(first);
        self.note(phrase!(
            "{verb} {cases}{rest},{which} on line {line}{example}.",
            verb,
            cases,
            rest,
            which,
            line,
            example
        ));
    }

    /// Adds one note for a range of rows, worded as in [`report`](Self::report).
    pub fn report_rows(&mut self, rows: Range<usize>, grid: &Grid, wording: [&str; 3]) {
        self.report(&Tally::of(rows.len(), grid.span(rows.start)), grid, wording);
    }

    /// The reading, with its choices in the order of their keys, and its notes once more as phrases.
    pub fn into_reading(self, summary: &Phrase) -> (Reading, Vec<Phrase>) {
        let reading = Reading {
            summary: summary.to_string(),
            notes: self.notes.iter().map(Phrase::to_string).collect(),
            choices: self.choices.into_iter().flatten().collect(),
        };
        (reading, self.notes)
    }
}

/// Counts cases of one kind and remembers the first, so that a single note can cover them all.
#[derive(Default)]
pub(super) struct Tally {
    pub count: usize,
    first: Option<Cell>,
}

impl Tally {
    pub fn of(count: usize, first: Cell) -> Self {
        Self { count, first: (count > 0).then_some(first) }
    }

    pub fn add(&mut self, cell: Cell) {
        self.first.get_or_insert(cell);
        self.count += 1;
    }
}
