//! The data as the reader split it, and the clicks and menus that change the reading.

use bounded_huffman::input::{
    Choice, Count, Mark, OptionKey, Options, Preview, PreviewCell, PreviewRow, Switch, visible,
};

use crate::link::Named;
use crate::problem::solving::Interpretation;
use crate::state::TextBox;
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
        sought: Role,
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
            head: head_of(&row.cells, None, &interpretation.reading.choices, sought).filter(|_| is_turned),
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
    /// Every cell is a weight, or an entry of the code.
    List,
}

impl Arrangement {
    fn of(rows: &[&PreviewRow], sought: Role) -> Self {
        let cells = || rows.iter().flat_map(|row| &row.cells);
        let is_one_column = cells().filter_map(|cell| cell.column).max() == Some(1);
        // Cells that were switched off still count, so that a list keeps its arrangement under the pointer.
        let has_several_switches =
            |row: &&PreviewRow| row.cells.iter().filter(|cell| cell.switch.is_some()).count() > 1;
        let has_several_values = |row: &&PreviewRow| {
            row.cells.iter().filter(|cell| Role::of(cell.mark) == Some(sought)).count() > 1
        };
        if is_one_column && rows.iter().any(has_several_switches) {
            Self::List
        } else if rows.iter().any(has_several_values) {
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
    pub fn new(interpretation: &Interpretation, text_box: TextBox) -> Self {
        let sought = if text_box == TextBox::Code { Role::Code } else { Role::Weights };
        let choices = &interpretation.reading.choices;
        let preview = &interpretation.preview;
        let tabled: Vec<&PreviewRow> = preview.rows.iter().filter(|row| !row.is_aside).collect();
        let arrangement = Arrangement::of(&tabled, sought);
        let width = tabled.iter().map(|row| arrangement.indent(row) + row.cells.len()).max().unwrap_or(1);

        let mut heads = Vec::new();
        let mut picks = Vec::new();
        let has_columns = choices.iter().any(|choice| OptionKey::named(&choice.key) == sought.key());
        for index in (0..width).filter(|_| arrangement == Arrangement::Down) {
            let cell_of =
                |row: &&PreviewRow| row.cells.get(index.checked_sub(arrangement.indent(row))?).cloned();
            let cells: Vec<PreviewCell> = tabled.iter().filter_map(cell_of).collect();
            let head = head_of(&cells, has_columns.then_some(index + 1), choices, sought);
            picks.push(head.as_ref().and_then(|head| pick(head, &cells, sought)));
            heads.push(head);
        }
        if heads.iter().flatten().all(|head| head.roles.len() == 1) {
            heads.clear();
            picks.clear();
        }
        let rows = preview
            .rows
            .iter()
            .map(|row| SplitRow::new(row, arrangement, &picks, interpretation, sought))
            .collect();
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
fn head_of(
    cells: &[PreviewCell],
    assumed: Option<usize>,
    choices: &[Choice],
    sought: Role,
) -> Option<ColumnHead> {
    let column = cells.iter().find_map(|cell| cell.column).or(assumed)?;
    let role = cells.iter().find_map(|cell| Role::of(cell.mark)).unwrap_or(Role::LeftOut);
    Some(ColumnHead::new(column, role, choices, sought))
}

/// What a click on a column does: numbers become what is sought, the weights or the code, and words the labels.
fn pick(head: &ColumnHead, cells: &[PreviewCell], sought: Role) -> Option<Change> {
    let body = || cells.iter().filter(|cell| cell.mark != Mark::Header);
    let are_words =
        body().filter(|cell| cell.text.contains(char::is_alphabetic)).count() * 2 >= body().count();
    let role = if are_words || !head.roles.contains(&sought) { Role::Labels } else { sought };
    (role != head.role && head.role != sought && head.roles.contains(&role)).then(|| head.change_to(role))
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

/// What a column is used for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Weights,
    Labels,
    Code,
    LeftOut,
}

impl Named for Role {
    const ALL: &'static [Self] = &[Self::Weights, Self::Labels, Self::Code, Self::LeftOut];

    fn name(self) -> &'static str {
        match self {
            Self::Weights => "weights",
            Self::Labels => "labels",
            Self::Code => "my code",
            Self::LeftOut => "left out",
        }
    }
}

impl Role {
    fn key(self) -> Option<OptionKey> {
        match self {
            Self::Weights => Some(OptionKey::WeightColumn),
            Self::Labels => Some(OptionKey::LabelColumn),
            Self::Code => Some(OptionKey::CodeColumn),
            Self::LeftOut => None,
        }
    }

    fn of(mark: Mark) -> Option<Self> {
        match mark {
            Mark::Weight => Some(Self::Weights),
            Mark::Label => Some(Self::Labels),
            Mark::Code => Some(Self::Code),
            _ => None,
        }
    }
}

/// A column's role, and the roles that it could have.
#[derive(Clone, Debug, PartialEq)]
pub struct ColumnHead {
    /// The number by which the reader's options know the column.
    pub column: usize,
    pub role: Role,
    /// The roles on offer, which include the present one.
    pub roles: Vec<Role>,
}

impl ColumnHead {
    fn new(column: usize, role: Role, choices: &[Choice], sought: Role) -> Self {
        let is_offered = |key: OptionKey| {
            let options =
                choices.iter().filter(|choice| choice.key == key.name()).flat_map(|choice| &choice.options);
            options.map(|option| option.value.parse()).any(|value| value == Ok(column))
        };
        // What is sought can only give way to another column.
        let suits = |other: &Role| *other == role || other.key().map_or(role != sought, is_offered);
        Self { column, role, roles: Role::ALL.iter().copied().filter(suits).collect() }
    }

    pub fn change_to(&self, to: Role) -> Change {
        Change::Role { column: self.column, from: self.role, to }
    }
}

/// What a click on the table does to the reader's options.
#[derive(Clone, Debug, PartialEq)]
pub enum Change {
    Switch(Switch),
    Role { column: usize, from: Role, to: Role },
}

impl Change {
    /// The options to set, given those that are set now.
    pub fn new_options(&self, options: &Options) -> Vec<(OptionKey, String)> {
        match self {
            Self::Switch(Switch::Omit(place)) => vec![(OptionKey::Omit, options.omit_toggled(*place))],
            Self::Switch(Switch::Set(key, value)) => {
                OptionKey::named(key).map(|key| (key, value.clone())).into_iter().collect()
            }
            Self::Role { column, from, to } => {
                // The role that the column gives up goes to whichever column the reader finds for it.
                let successor = if *to == Role::LeftOut { "none" } else { "" };
                let given_up = from.key().map(|key| (key, successor.into()));
                given_up.into_iter().chain(to.key().map(|key| (key, column.to_string()))).collect()
            }
        }
    }
}

/// The choices that no click on the table can make.
#[derive(Default)]
pub struct Menus<'a> {
    /// The menus that stay in sight: the choices in doubt, and the column of weights if there are several.
    pub open: Vec<(OptionKey, &'a Choice)>,
    /// The menus that stand below the table.
    pub settled: Vec<(OptionKey, &'a Choice)>,
}

impl<'a> Menus<'a> {
    /// `has_heads` says whether the table's own heads choose its columns.
    pub fn new(
        Interpretation { reading, preview, is_refused, .. }: &'a Interpretation,
        has_heads: bool,
    ) -> Self {
        let mut menus = Self::default();
        for choice in &reading.choices {
            let Some(key) = OptionKey::named(&choice.key) else { continue };
            let is_plain_text =
                || preview.rows.iter().flat_map(|row| &row.cells).all(|cell| cell.text.is_ascii());
            match key {
                // These have controls of their own, and one option is no choice.
                OptionKey::Count | OptionKey::CodeAs => {}
                _ if choice.options.len() < 2 => {}
                OptionKey::Bytes => menus.open.push((key, choice)),
                OptionKey::CodeColumn if has_heads => {}
                // A refusal offers its remedies instead.
                _ if choice.in_doubt && !is_refused => menus.open.push((key, choice)),
                OptionKey::WeightColumn if choice.options.len() > 2 && !is_refused => {
                    menus.open.push((key, choice))
                }
                OptionKey::WeightColumn | OptionKey::LabelColumn if has_heads => {}
                // The rows that these left out have switches.
                OptionKey::Comments | OptionKey::Margins if choice.taken == "skip" => {}
                OptionKey::Encoding if choice.taken == "utf-8" && !is_refused && is_plain_text() => {}
                _ => menus.settled.push((key, choice)),
            }
        }
        menus
    }
}

/// Why the data is counted, if the user did not ask for that.
pub fn counting_in_words(interpretation: &Interpretation, options: &Options) -> Option<&'static str> {
    Some(match interpretation.counted.filter(|_| options.count().is_none())? {
        Count::Bytes => "This is a binary file, so its bytes are counted.",
        _ => "This is text and no table, so its characters are counted.",
    })
}

pub fn left_out_in_words(preview: &Preview) -> String {
    match preview.left_out {
        0 => "No number is left out.".into(),
        1 => "1 number is left out.".into(),
        count => format!("{} are left out.", counted(count, "number")),
    }
}
