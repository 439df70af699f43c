//! Arranges the reader's preview: where the heads of the columns go, and what each cell does.

use bounded_huffman::input::{Choice, Mark, OptionKey, PreviewCell, PreviewRow, visible};

use super::change::{Change, ColumnHead, Role};
use crate::study::Interpretation;
use crate::text::{counted, shortened};

const LONGEST_CELL: usize = 28;

#[derive(Debug, Default, PartialEq)]
pub struct SplitTable {
    /// One for each column. There are none unless the table has a symbol to a row.
    pub heads: Vec<Option<ColumnHead>>,
    pub rows: Vec<Row>,
    /// The most cells that a row has.
    pub width: usize,
    /// Whether its rows are only lines of weights, which may be wrapped to fit.
    pub is_list: bool,
}

#[derive(Debug, PartialEq)]
pub struct Row {
    pub line: usize,
    pub is_used: bool,
    /// Leaves the row out, or brings it back.
    pub change: Option<Change>,
    /// A table with a symbol to a column has its heads at the side.
    pub head: Option<ColumnHead>,
    /// Whether its cell is a text that stands in no column.
    pub is_aside: bool,
    pub cells: Vec<Cell>,
    /// What follows the row and is not shown, such as "4 796 more rows".
    pub hidden: Option<String>,
}

impl Row {
    pub fn is_refused(&self) -> bool {
        self.cells.iter().any(|cell| cell.mark == Mark::Fault)
    }
}

#[derive(Debug, Default, PartialEq)]
pub struct Cell {
    pub text: String,
    pub mark: Mark,
    pub change: Option<Change>,
}

/// The word for a mark, in the legend and in the styles.
pub fn mark_name(mark: Mark) -> &'static str {
    match mark {
        Mark::Weight => "weight",
        Mark::Label => "label",
        Mark::Code => "code",
        Mark::Header => "header",
        Mark::Fault => "refused",
        _ => "left out",
    }
}

impl SplitTable {
    pub fn new(Interpretation { reading, preview, .. }: &Interpretation) -> Self {
        let is_weight = |cell: &&PreviewCell| matches!(cell.mark, Mark::Weight | Mark::Fault);
        let has_choice = |key: OptionKey| reading.choices.iter().any(|choice| choice.key == key.name());
        let tabled = || preview.rows.iter().filter(|row| !row.is_aside);
        // Cells that were switched off still count, so that the table keeps its shape under the pointer.
        let is_list =
            tabled().flat_map(|row| &row.cells).all(|cell| cell.column.is_none_or(|column| column == 1))
                && tabled().any(|row| row.cells.iter().any(|cell| cell.mark == Mark::Weight))
                && tabled().any(|row| row.cells.iter().filter(|cell| cell.switch.is_some()).count() > 1)
                && !has_choice(OptionKey::LabelColumn);
        let is_across = is_list
            || tabled().any(|row| {
                let columns: Vec<_> =
                    row.cells.iter().filter(is_weight).filter_map(|cell| cell.column).collect();
                columns.windows(2).any(|pair| pair[0] == pair[1])
            });

        let width = tabled().map(|row| corner(row, is_across) + row.cells.len()).max().unwrap_or(1);
        let cells_in = |index: usize| {
            tabled().filter_map(move |row| row.cells.get(index.checked_sub(corner(row, false))?))
        };
        let head_at = |index: usize| {
            let assumed = has_choice(OptionKey::WeightColumn).then_some(index + 1);
            head_of(&mut cells_in(index), assumed, &reading.choices)
        };
        let mut heads: Vec<_> = (0..width).filter(|_| !is_across).map(head_at).collect();
        if heads.iter().flatten().all(|head| head.roles.len() == 1) {
            heads.clear();
        }
        let picks: Vec<_> = heads
            .iter()
            .enumerate()
            .map(|(index, head)| pick(head.as_ref()?, &mut cells_in(index)))
            .collect();

        let row = |row: &PreviewRow| {
            let switch = |cell: &PreviewCell| cell.switch.clone().map(Change::Switch);
            let cell = |(index, cell): (usize, &PreviewCell)| Cell {
                text: if cell.text.is_empty() { String::new() } else { text_of(cell, row.is_aside) },
                mark: cell.mark,
                change: match picks.get(corner(row, is_across) + index) {
                    Some(pick) if cell.column.is_some() || cell.switch.is_none() && !row.is_aside => {
                        pick.clone()
                    }
                    _ => switch(cell).filter(|_| !cell.text.is_empty()),
                },
            };
            let corner = (0..corner(row, is_across)).map(|_| Cell::default());
            let is_turned = is_across
                && !is_list
                && row
                    .cells
                    .iter()
                    .filter_map(|cell| cell.column)
                    .all(|column| Some(column) == row.cells[0].column);
            let more =
                |count: usize, noun: &str| (count > 0).then(|| counted(count, &format!("more {noun}")));
            Row {
                line: row.line,
                is_used: row
                    .cells
                    .iter()
                    .any(|cell| Role::of(cell.mark).is_some() || cell.mark == Mark::Fault),
                change: row.switch.clone().map(Change::Switch),
                head: is_turned.then(|| head_of(&mut row.cells.iter(), None, &reading.choices)).flatten(),
                is_aside: row.is_aside,
                cells: corner.chain(row.cells.iter().enumerate().map(cell)).collect(),
                hidden: more(row.more_rows, "row").or(more(row.more_cells, "cell").filter(|_| is_across)),
            }
        };
        Self { rows: preview.rows.iter().map(row).collect(), heads, width, is_list }
    }

    /// The marks that occur, in the order of the legend.
    pub fn marks(&self) -> Vec<Mark> {
        let occurs = |mark: &Mark| {
            self.rows
                .iter()
                .flat_map(|row| &row.cells)
                .any(|cell| cell.mark == *mark && !cell.text.is_empty())
        };
        [Mark::Weight, Mark::Label, Mark::Code, Mark::Header, Mark::LeftOut, Mark::Fault]
            .into_iter()
            .filter(occurs)
            .collect()
    }
}

/// How many cells a header lacks at its start. R and pandas give the first column no heading.
fn corner(row: &PreviewRow, is_across: bool) -> usize {
    let first = row.cells.first().filter(|cell| cell.mark == Mark::Header && !is_across);
    first.and_then(|cell| cell.column).map_or(0, |column| column - 1)
}

/// The head over these cells. If the reader was refused before it numbered them, their column is `assumed`.
fn head_of(
    cells: &mut dyn Iterator<Item = &PreviewCell>,
    assumed: Option<usize>,
    choices: &[Choice],
) -> Option<ColumnHead> {
    let (mut column, mut role) = (None, None);
    for cell in cells {
        (column, role) = (column.or(cell.column), role.or(Role::of(cell.mark)));
    }
    Some(ColumnHead::new(column.or(assumed)?, role.unwrap_or(Role::LeftOut), choices))
}

/// What a click on a column does: numbers become the weights, and words the labels.
fn pick(head: &ColumnHead, cells: &mut dyn Iterator<Item = &PreviewCell>) -> Option<Change> {
    let balance = |cell: &PreviewCell| if cell.text.contains(char::is_alphabetic) { -1 } else { 1 };
    let are_numbers = cells.filter(|cell| cell.mark != Mark::Header).map(balance).sum::<i32>() > 0;
    let role = if are_numbers && head.roles.contains(&Role::Weights) { Role::Weights } else { Role::Labels };
    (role != head.role && head.role != Role::Weights && head.roles.contains(&role))
        .then(|| head.change_to(role))
}

/// Spaces around a label are part of it, and so they are shown. Around anything else they are padding.
fn text_of(cell: &PreviewCell, is_aside: bool) -> String {
    match cell.mark {
        Mark::Label if cell.text.trim().is_empty() || !cell.text.starts_with("  ") => {
            shortened(&visible(&cell.text), LONGEST_CELL)
        }
        _ if cell.text.trim().is_empty() => String::new(),
        _ if is_aside => {
            visible(&cell.text.split_ascii_whitespace().collect::<Vec<_>>().join(" ")).into_owned()
        }
        _ => shortened(&visible(cell.text.trim()), LONGEST_CELL),
    }
}
