//! Strips the decoration that the labels of a column share: padding, quotes, bullets and arrows.

use std::borrow::Cow;

use crate::escapes::unescape;
use crate::input::grid::{Cell, Grid, Style};

const BULLETS: [&str; 3] = ["- ", "* ", "• "];
const ARROWS: [&str; 4] = [" ->", " →", " –", ":"];

pub(super) struct LabelColumn {
    pub column: usize,
    is_padded: bool,
    quote: Option<u8>,
    bullet: &'static str,
    arrow: &'static str,
}

impl LabelColumn {
    pub fn new(grid: &Grid, column: usize) -> Self {
        let rows = grid.sample(0).len();
        let cells = grid.sample(0).map(|row| grid.cell(row, column));
        let bare: Vec<Cell> = cells.filter(|&cell| is_bare(cell)).collect();
        let texts = || bare.iter().map(|&cell| grid.raw(cell).trim_ascii());
        let has_padding = |&&cell: &&Cell| {
            cell.has_style(Style::Plain) && grid.raw(cell).trim_ascii().len() < grid.raw(cell).len()
        };
        let padded = bare.iter().filter(has_padding).count();
        let is_quoted =
            |&quote: &u8| texts().filter(|text| unquoted(text, quote).is_some()).count() * 2 > rows;
        let shared = |affixes: &[&'static str], has: fn(&str, &str) -> bool| {
            let is_shared = |affix: &&str| {
                texts().filter(|text| text.len() > affix.len() && has(text, affix)).count() == rows
            };
            affixes.iter().copied().find(is_shared).filter(|_| rows > 1).unwrap_or("")
        };
        Self {
            column,
            is_padded: padded * 4 > bare.len() * 3,
            quote: b"\"'`".iter().copied().find(is_quoted),
            bullet: shared(&BULLETS, |text, bullet| text.starts_with(bullet)),
            arrow: shared(&ARROWS, |text, arrow| text.ends_with(arrow)),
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
        let has_affix = self.bullet.len() + self.arrow.len() > 0;
        let inner = || has_affix.then_some(trimmed)?.strip_prefix(self.bullet)?.strip_suffix(self.arrow);
        match (self.quote, self.quote.and_then(|quote| unquoted(text.trim_ascii(), quote))) {
            (Some(b'`'), Some(content)) => content.to_string().into(),
            (_, Some(content)) => unescape(content).into_owned().into(),
            _ if !cell.has_style(Style::Plain) || text.is_empty() => text,
            _ if self.is_padded && trimmed.is_empty() => " ".into(),
            _ => inner().or(self.is_padded.then_some(trimmed)).map_or(text, Cow::Borrowed),
        }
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
