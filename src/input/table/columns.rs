//! The columns of a table: what each is like, which the caller chose, and which holds the labels.

use super::profile::Profile;
use crate::input::decisions::Decisions;
use crate::input::error::InputError;
use crate::input::grid::Grid;
use crate::input::names::{Role, role};
use crate::input::options::{ColumnRef, OptionKey};
use crate::input::reading::ChoiceOption;
use crate::input::shown::Mark;
use crate::phrase::{Phrase, phrase};
use crate::text::{excerpt, quoted};

/// The columns that are read.
pub(in crate::input) struct Columns {
    pub label: Option<usize>,
    /// The column of what is sought: the weights, or the code.
    pub values: usize,
    /// A code that stands beside the weights.
    pub code: Option<usize>,
    /// The number of columns. A row may have stray cells past them.
    pub width: usize,
}

impl Columns {
    pub const OF_LIST: Self = Self { label: None, values: 0, code: None, width: 1 };

    pub fn mark(&self, column: usize, grid: &Grid) -> Mark {
        match Some(column) {
            _ if column == self.values => grid.sought.mark(),
            column if column == self.label => Mark::Label,
            column if column == self.code => Mark::Code,
            _ => Mark::LeftOut,
        }
    }
}

pub(in crate::input) struct Column {
    /// The heading, which is empty if there is none.
    pub name: String,
    /// What a sentence calls the column.
    pub title: Phrase,
    pub role: Option<Role>,
    pub profile: Profile,
}

pub(in crate::input) fn describe(grid: &Grid, header: &[String]) -> Vec<Column> {
    let width = if header.len() > 1 {
        header.len()
    } else {
        grid.usual_width(0).max(1 + usize::from(grid.hints.is_pairs))
    };
    let describe = |column: usize| {
        let name = header.get(column).filter(|name| !name.is_empty());
        let title = match name {
            Some(name) => excerpt(name),
            None if grid.hints.is_pairs && column < 2 => ["the keys", "the values"][column].into(),
            None => phrase!("column {number}", number = column + 1),
        };
        let profile = Profile::of_column(grid, 0, column);
        let is_numbering = column == 0 && profile.is_index && profile.dotted == profile.values;
        let role = name.and_then(|name| role(name)).or(is_numbering.then_some(Role::Other));
        Column { name: name.cloned().unwrap_or_default(), title, role, profile }
    };
    (0..width).map(describe).collect()
}

/// The likeliest column of labels among those that are free.
pub(in crate::input) fn likeliest_labels(
    columns: &[Column],
    is_free: impl Fn(usize) -> bool,
) -> Option<usize> {
    let free = || (0..columns.len()).filter(|&at| is_free(at)).map(|at| (at, &columns[at]));
    // A byte histogram has no character for many of its rows, but a number for all of them.
    let has_gaps = columns.iter().any(|column| column.role == Some(Role::Label) && column.profile.blanks > 1);
    free()
        .find(|(_, column)| {
            has_gaps && column.profile.ascends && column.profile.blanks == 0 && column.role.is_none()
        })
        .or_else(|| free().find(|(_, column)| column.role == Some(Role::Label)))
        .or_else(|| free().find(|(_, column)| column.profile.is_text() && column.role != Some(Role::Other)))
        .or_else(|| free().find(|(_, column)| column.profile.texts > 0))
        .or_else(|| {
            free().find(|(_, column)| column.profile.could_be_labels && column.role != Some(Role::Weight))
        })
        .or_else(|| {
            free().find(|(_, column)| {
                columns.len() == 2 && !column.profile.has_fractions && column.role.is_none()
            })
        })
        .map(|(at, _)| at)
}

/// The column that the caller chose by its number or its name.
pub(in crate::input) fn forced(
    key: OptionKey,
    header: &[String],
    columns: &[Column],
    decisions: &Decisions,
) -> Result<Option<usize>, InputError> {
    const MOST_LISTED: usize = 20;
    let wanted = decisions.forced_column(key).filter(|&wanted| *wanted != ColumnRef::NoColumn);
    let Some(wanted) = wanted else { return Ok(None) };
    wanted.find(header, columns.len()).map(Some).ok_or_else(|| {
        let numbers = phrase!("1 to {last}", last = columns.len());
        let names = header.iter().take(MOST_LISTED).map(|name| quoted(name));
        let known = Phrase::joined([numbers].into_iter().chain(names), ", ");
        let key = key.name();
        let wanted = quoted(wanted.written());
        InputError::new(phrase!("{key} {wanted} is not a column: use one of {known}", key, wanted, known))
    })
}

/// Whether the caller asked for no such column.
pub(in crate::input) fn is_declined(key: OptionKey, decisions: &Decisions) -> bool {
    decisions.forced_column(key) == Some(&ColumnRef::NoColumn)
}

/// Records which column was taken for one purpose, and which others would suit it.
pub(in crate::input) fn offer(
    key: OptionKey,
    columns: &[Column],
    taken: Option<usize>,
    suits: impl Fn(usize) -> bool,
    decisions: &mut Decisions,
) {
    let option =
        |at: usize| ChoiceOption { value: (at + 1).to_string(), title: columns[at].title.to_string() };
    let offered = (0..columns.len()).filter(|&at| Some(at) == taken || suits(at));
    let mut options: Vec<ChoiceOption> = offered.map(option).collect();
    let is_needed = key == decisions.sought.column_key();
    let none = if is_needed { "" } else { ColumnRef::NoColumn.written() };
    if !is_needed || taken.is_none() {
        options.push(ChoiceOption { value: none.into(), title: "No column".into() });
    }
    // A code's column may be in doubt though it is the only one.
    if options.len() > 1
        || (is_needed && decisions.sought.is_code())
        || decisions.forced_column(key).is_some()
    {
        decisions.offer(key, taken.map_or(none.into(), |at| (at + 1).to_string()), options, false);
    }
}
