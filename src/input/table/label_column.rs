//! Strips the decoration that the labels of a column share: padding, quotes, arrows and captions.

use std::borrow::Cow;

use crate::escapes::unescape;
use crate::input::grid::{Cell, Grid, Style};
use crate::input::value::Kind;

const ARROWS: [&str; 4] = [" ->", " →", " –", ":"];
/// What programs print around the labels of a code. A decoder's table has the arrow first, as in `01 -> b`.
const AROUND_LABELS: [(&str, &str); 4] = [("[", "]"), ("**", "**"), ("-> ", ""), ("→ ", "")];
/// The signs at which a template's words may meet the label.
const BREAKS: [char; 8] = [' ', '\t', ',', ':', '[', ']', '(', ')'];
/// A template has no more of those signs than this.
const MOST_BREAKS: usize = 16;

pub(in crate::input) struct LabelColumn {
    pub column: usize,
    is_padded: bool,
    quote: Option<u8>,
    template: Template,
}

impl LabelColumn {
    pub fn new(grid: &Grid, column: usize) -> Self {
        let template = Template::of(grid, column);
        let rows = grid.sample(0).len();
        let cells = grid.sample(0).map(|row| grid.cell(row, column));
        let bare: Vec<Cell> = cells.filter(|&cell| is_bare(cell)).collect();
        let text = |&cell: &Cell| template.filling(grid.raw(cell)).unwrap_or(grid.raw(cell)).trim_ascii();
        let texts = || bare.iter().map(text);
        let has_padding = |&&cell: &&Cell| {
            cell.has_style(Style::Plain) && grid.raw(cell).trim_ascii().len() < grid.raw(cell).len()
        };
        let padded = bare.iter().filter(has_padding).count();
        let is_quoted =
            |&quote: &u8| texts().filter(|text| unquoted(text, quote).is_some()).count() * 2 > rows;
        Self {
            column,
            is_padded: padded * 4 > bare.len() * 3,
            quote: b"\"'`".iter().copied().find(is_quoted),
            template,
        }
    }

    /// Whether spaces are taken off labels that may well have them. Padding shows in many rows, after a
    /// separator, or around the weights too.
    pub fn has_doubtful_padding(&self, grid: &Grid, weight: usize) -> bool {
        const ENOUGH_ROWS: usize = 5;
        let is_padded = |row: usize, column: usize| {
            let cell = grid.cell(row, column);
            cell.has_style(Style::Plain) && grid.raw(cell).trim_ascii().len() < cell.range().len()
        };
        let trimmed = grid
            .sample(0)
            .filter(|&row| is_padded(row, self.column) && grid.raw(grid.cell(row, self.column)) != " ");
        self.is_padded
            && self.column == 0
            && (1..ENOUGH_ROWS).contains(&trimmed.count())
            && !is_padded(0, weight)
    }

    pub fn label<'a>(&self, grid: &Grid<'a>, cell: Cell) -> Cow<'a, str> {
        let text = grid.text(cell);
        let trimmed = grid.raw(cell).trim_ascii();
        let filling = self.template.filling(grid.raw(cell));
        let content = filling.unwrap_or(&text).trim_ascii();
        match (self.quote, self.quote.and_then(|quote| unquoted(content, quote))) {
            (Some(b'`'), Some(content)) => content.to_string().into(),
            (_, Some(content)) => unescape(content).into_owned().into(),
            _ if !cell.has_style(Style::Plain) || text.is_empty() => text,
            _ if self.is_padded && trimmed.is_empty() => " ".into(),
            _ => filling.or(self.is_padded.then_some(trimmed)).map_or(text, Cow::Borrowed),
        }
    }
}

/// What every cell of a column has around its label: an arrow after it, or in a code a program's own words, as
/// in `Symbol a has code` and `len[7]`. Those say what the next column holds.
#[derive(Default)]
pub(in crate::input) struct Template {
    pub before: String,
    pub after: String,
    /// Each label is followed by a number in brackets, as in `a (5)`.
    has_figure: bool,
}

impl Template {
    pub fn of(grid: &Grid, column: usize) -> Self {
        let cells = grid.sample(0).map(|row| grid.cell(row, column));
        let texts: Vec<&str> =
            cells.map(|cell| if is_bare(cell) { grid.raw(cell).trim_ascii() } else { "" }).collect();
        let [first, _, ..] = texts[..] else { return Self::default() };
        let fitting =
            |template: Self| texts.iter().all(|text| template.filling(text).is_some()).then_some(template);
        let shared = |before: &str, after: &str| {
            fitting(Self { before: before.into(), after: after.into(), has_figure: false })
        };
        let in_words = || {
            let breaks = first.match_indices(BREAKS).map(|(at, _)| at).take(MOST_BREAKS);
            let after = breaks.clone().find_map(|at| shared("", &first[at..])).unwrap_or_default();
            let template =
                breaks.filter_map(|at| shared(&first[..=at], &after.after)).last().unwrap_or(after);
            // In “Code 1” and “Code 2” the word belongs to the label.
            let is_phrase = template.before.trim_end().contains(BREAKS);
            let is_named = grid.sought.is_named_by(&template.after)
                || (is_phrase && grid.sought.is_named_by(&template.before));
            is_named.then_some(template)
        };
        let of_code = || {
            let enclosed = || AROUND_LABELS.iter().find_map(|(before, after)| shared(before, after));
            in_words().or_else(enclosed).or_else(|| fitting(Self { has_figure: true, ..Self::default() }))
        };
        let arrow = || ARROWS.iter().find_map(|arrow| shared("", arrow));
        grid.sought.is_code().then(of_code).flatten().or_else(arrow).unwrap_or_default()
    }

    /// What a cell has between the template's parts. An empty template fits nothing.
    fn filling<'a>(&self, text: &'a str) -> Option<&'a str> {
        if self.has_figure {
            let (label, figure) = text.trim_ascii().strip_suffix(')')?.rsplit_once(" (")?;
            return (Kind::of(figure) == Kind::Number).then_some(label);
        }
        if self.after.is_empty() && self.before.is_empty() {
            return None;
        }
        let text = text.trim_ascii();
        // A label that is a space has gone with the spaces around it.
        if self.before.is_empty() && self.after.strip_prefix(' ') == Some(text) {
            return Some(" ");
        }
        text.strip_prefix(&self.before)?.strip_suffix(&self.after).filter(|inner| !inner.is_empty())
    }
}

/// Whether the cell is as it was written, with no quotes removed by the splitter or the parser.
fn is_bare(cell: Cell) -> bool {
    cell.has_style(Style::Plain) || cell.has_style(Style::Markdown)
}

fn unquoted(text: &str, quote: u8) -> Option<&str> {
    // Python prints the apostrophe itself between double quotes.
    let quote = if quote == b'\'' && text.starts_with('"') { '"' } else { quote.into() };
    text.strip_prefix(quote)?.strip_suffix(quote)
}
