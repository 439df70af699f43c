//! Arranges the reader's preview: where the heads of the columns go, and what each cell does.

use bounded_huffman::input::{Choice, Mark, OptionKey, PreviewCell, PreviewRow, visible};

use super::change::{Change, ColumnHead, Role};
use crate::problem::solving::Interpretation;
use crate::text::{counted, shortened};

const LONGEST_CELL: usize = 28;

/// The reader's preview, arranged: where the heads of the columns go, and what each cell does.
#[derive(Debug, Default, PartialEq)]
pub struct SplitTable {
    /// A head for each column. There are none unless the table has a symbol to a row.
    pub heads: Vec<Option<ColumnHead>>,
    pub rows: Vec<SplitRow>,
    /// The most cells that a row has.
    pub width: usize,
    /// Whether the rows are only lines of weights, which may be wrapped to fit.
    pub is_list: bool,
}

#[derive(Debug, PartialEq)]
pub struct SplitRow {
    pub line: usize,
    pub is_used: bool,
    /// Leaves the row out, or brings it back.
    pub change: Option<Change>,
    /// A table with a symbol to a column has its heads at the side.
    pub head: Option<ColumnHead>,
    /// Whether the row's one cell is a text that stands in no column.
    pub is_aside: bool,
    pub cells: Vec<SplitCell>,
    /// What follows the row and is not shown, such as "4 796 more rows".
    pub hidden: Option<String>,
}

impl SplitRow {
    /// `picks` has what a click does in each column, if the table has heads.
    fn new(
        row: &PreviewRow,
        arrangement: Arrangement,
        picks: &[Option<Change>],
        interpretation: &Interpretation,
    ) -> Self {
        let mut cells: Vec<SplitCell> = (0..arrangement.indent(row)).map(|_| SplitCell::default()).collect();
        for cell in &row.cells {
            let is_set_aside = row.is_aside || (cell.column.is_none() && cell.switch.is_some());
            let switch = cell.switch.clone().filter(|_| !cell.text.is_empty()).map(Change::Switch);
            let change = picks.get(cells.len()).filter(|_| !is_set_aside).map_or(switch, Clone::clone);
            cells.push(SplitCell { text: text_of(cell, row.is_aside), mark: cell.mark, change });
        }
        let columns = || row.cells.iter().filter_map(|cell| cell.column);
        let is_turned = arrangement == Arrangement::Across && columns().min() == columns().max();
        let more = |count: usize, noun: &str| (count > 0).then(|| counted(count, noun));
        // No switch brings back a row of units. After a refusal, a row without switches was never reached.
        let is_fixed = row.cells.iter().all(|cell| cell.switch.is_none());
        let is_title =
            matches!(&row.cells[..], [cell] if cell.mark == Mark::LeftOut && cell.column.is_none());
        let is_unreached = is_fixed && interpretation.is_refused;
        Self {
            line: row.line,
            is_used: is_unreached
                || row.cells.iter().any(|cell| Role::of(cell.mark).is_some() || cell.mark == Mark::Fault),
            change: row.switch.clone().filter(|_| !is_fixed || is_unreached).map(Change::Switch),
            head: head_of(&row.cells, None, &interpretation.reading.choices).filter(|_| is_turned),
            is_aside: row.is_aside || is_title,
            cells,
            hidden: more(row.more_rows, "more row").or(more(row.more_cells, "more cell")),
        }
    }

    pub fn is_refused(&self) -> bool {
        self.cells.iter().any(|cell| cell.mark == Mark::Fault)
    }
}

#[derive(Debug, Default, PartialEq)]
pub struct SplitCell {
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

/// How the symbols run through the rows.
#[derive(Clone, Copy, PartialEq)]
enum Arrangement {
    /// Each row is a symbol.
    Down,
    /// A row has cells of several symbols, as in a turned table or in groups side by side.
    Across,
    /// Every cell is a weight.
    List,
}

impl Arrangement {
    fn of(rows: &[&PreviewRow]) -> Self {
        let cells = || rows.iter().flat_map(|row| &row.cells);
        let is_one_column = cells().filter_map(|cell| cell.column).max() == Some(1);
        // Cells that were switched off still count, so that a list keeps its arrangement under the pointer.
        let has_several_switches =
            |row: &&PreviewRow| row.cells.iter().filter(|cell| cell.switch.is_some()).count() > 1;
        let has_several_weights =
            |row: &&PreviewRow| row.cells.iter().filter(|cell| cell.mark == Mark::Weight).count() > 1;
        if is_one_column && rows.iter().any(has_several_switches) {
            Self::List
        } else if rows.iter().any(has_several_weights) {
            Self::Across
        } else {
            Self::Down
        }
    }

    /// How many cells a row lacks at its start. R and pandas give the first column no heading.
    fn indent(self, row: &PreviewRow) -> usize {
        let first = row.cells.first().filter(|cell| cell.mark == Mark::Header && self == Self::Down);
        first.and_then(|cell| cell.column).map_or(0, |column| column - 1)
    }
}

impl SplitTable {
    pub fn new(interpretation: &Interpretation) -> Self {
        let choices = &interpretation.reading.choices;
        let preview = &interpretation.preview;
        let tabled: Vec<&PreviewRow> = preview.rows.iter().filter(|row| !row.is_aside).collect();
        let arrangement = Arrangement::of(&tabled);
        let width = tabled.iter().map(|row| arrangement.indent(row) + row.cells.len()).max().unwrap_or(1);

        let mut heads = Vec::new();
        let mut picks = Vec::new();
        let has_columns = choices.iter().any(|choice| choice.key == OptionKey::WeightColumn.name());
        for index in (0..width).filter(|_| arrangement == Arrangement::Down) {
            let cell_of =
                |row: &&PreviewRow| row.cells.get(index.checked_sub(arrangement.indent(row))?).cloned();
            let cells: Vec<PreviewCell> = tabled.iter().filter_map(cell_of).collect();
            let head = head_of(&cells, has_columns.then_some(index + 1), choices);
            picks.push(head.as_ref().and_then(|head| pick(head, &cells)));
            heads.push(head);
        }
        if heads.iter().flatten().all(|head| head.roles.len() == 1) {
            heads.clear();
            picks.clear();
        }
        let rows =
            preview.rows.iter().map(|row| SplitRow::new(row, arrangement, &picks, interpretation)).collect();
        Self { heads, rows, width, is_list: arrangement == Arrangement::List }
    }

    /// What a click can do here.
    pub fn hint(&self) -> &'static str {
        if !self.heads.is_empty() {
            "Click a column to use it, and untick a line to leave it out."
        } else if self.rows.iter().flat_map(|row| &row.cells).any(|cell| cell.change.is_some()) {
            "Click a cell to switch it off or on."
        } else {
            "Untick a line to leave it out."
        }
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

/// The head over these cells. If the input was refused before they had a column, it is `assumed`.
fn head_of(cells: &[PreviewCell], assumed: Option<usize>, choices: &[Choice]) -> Option<ColumnHead> {
    let column = cells.iter().find_map(|cell| cell.column).or(assumed)?;
    let role = cells.iter().find_map(|cell| Role::of(cell.mark)).unwrap_or(Role::LeftOut);
    Some(ColumnHead::new(column, role, choices))
}

/// What a click on a column does: numbers become the weights, and words the labels.
fn pick(head: &ColumnHead, cells: &[PreviewCell]) -> Option<Change> {
    let body = || cells.iter().filter(|cell| cell.mark != Mark::Header);
    let are_words =
        body().filter(|cell| cell.text.contains(char::is_alphabetic)).count() * 2 >= body().count();
    let role = if are_words || !head.roles.contains(&Role::Weights) { Role::Labels } else { Role::Weights };
    (role != head.role && head.role != Role::Weights && head.roles.contains(&role))
        .then(|| head.change_to(role))
}

/// Spaces around a label are part of it, and so they are shown. Around anything else they are padding.
fn text_of(cell: &PreviewCell, is_aside: bool) -> String {
    match cell.mark {
        _ if cell.text.is_empty() => String::new(),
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
