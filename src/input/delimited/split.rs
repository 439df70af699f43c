//! Cuts text into cells at a known separator.

use std::cell::OnceCell;
use std::ops::Range;

use super::aligned::Alignment;
use super::rfc4180::{closing_quote, examine};
use crate::input::decisions::Tally;
use crate::input::error::{InputError, check_limit};
use crate::input::grid::{Cell, Grid, Hints, SAMPLE, Sought, Style};
use crate::input::lines::{line_end, next_line};
use crate::input::options::Separator;
use crate::input::value::Kind;
use crate::limits::MAX_SYMBOLS;

pub(super) struct Splitter<'a> {
    pub grid: Grid<'a>,
    pub separator: Separator,
    /// The usual number of cells in a row, once a trial has found it.
    pub width: Option<usize>,
    pub keeps_comments: bool,
    /// A program wrote the text, so a row that starts with a comment sign is a row all the same.
    pub is_quoted_csv: bool,
    alignment: Alignment,
    /// The sign that starts each item of a list, with its space. It is empty for any other text.
    bullet: &'static str,
    /// Whether the whole text is valid by RFC 4180. Few texts make it necessary to find that out.
    is_valid_csv: OnceCell<bool>,
    pub comments: Vec<Cell>,
    /// Whether a comment would also pass for a row, as `# b,3` would.
    pub has_row_as_comment: bool,
    /// Rows such as `#tag 5`, which only look like comments.
    pub marked_rows: Tally,
    pub blank_lines: Tally,
    /// Quotes that enclose several lines by the rules of CSV, though those lines look like rows.
    pub stray_quotes: Tally,
}

impl<'a> Splitter<'a> {
    pub fn new(text: &'a str, separator: Separator, sought: Sought) -> Self {
        let is_pairs = matches!(separator, Separator::Colon | Separator::Equals);
        let hints = Hints {
            is_spaced: separator.sign().is_none()
                && !matches!(separator, Separator::Line | Separator::Aligned),
            is_delimited: separator.sign().is_some() && !is_pairs,
            has_commas: separator == Separator::Comma,
            ..if is_pairs { Hints::pairs() } else { Hints::default() }
        };
        Self {
            grid: Grid::new(text, hints, sought),
            separator,
            width: None,
            keeps_comments: b"#/=".iter().any(|&sign| sought.has_digit(sign)),
            is_quoted_csv: false,
            alignment: if separator == Separator::Aligned {
                Alignment::of(text)
            } else {
                Alignment::default()
            },
            bullet: bullet(text).filter(|bullet| !sought.has_digit(bullet.as_bytes()[0])).unwrap_or(""),
            is_valid_csv: OnceCell::new(),
            comments: Vec::new(),
            has_row_as_comment: false,
            marked_rows: Tally::default(),
            blank_lines: Tally::default(),
            stray_quotes: Tally::default(),
        }
    }

    pub fn run(&mut self) -> Result<(), InputError> {
        /// Titles and headers are rows but not symbols, so the limit allows this many extra rows.
        const SPARE_ROWS: usize = 1_000;
        let source = self.grid.source;
        let mut start = 0;
        let mut blank = None;
        while start < source.len() {
            let mut end = line_end(source.as_bytes(), start);
            let line = source[start..end].trim_ascii();
            if line.is_empty() {
                blank = Some(Cell::plain(start..start));
            } else if !self.keeps_comments && is_matlab_caption(line, self.grid.rows.is_empty()) {
                self.comments.push(Cell::plain(start..end));
            } else if !is_decoration(line) || self.grid.sought.kind(line, false).is_value() {
                if let Some(blank) = blank.take().filter(|_| self.follows_value()) {
                    self.blank_lines.add(blank);
                }
                end = self.line(self.after_bullet(start..end))?;
                check_limit(self.grid.rows.len().saturating_sub(SPARE_ROWS), MAX_SYMBOLS, "symbol")?;
            }
            start = next_line(source.as_bytes(), end);
        }
        Ok(())
    }

    fn after_bullet(&self, line: Range<usize>) -> Range<usize> {
        if self.bullet.is_empty() {
            return line;
        }
        let item = self.grid.source[line.clone()].trim_ascii_start().strip_prefix(self.bullet);
        item.map_or(line.start, |item| line.end - item.len())..line.end
    }

    fn follows_value(&self) -> bool {
        self.grid.cells.last().is_some_and(|&cell| self.grid.kind(cell).is_value())
    }

    /// Adds the rows of a line and returns where it ends. That can be past `line`, because a quoted cell
    /// may contain line ends.
    fn line(&mut self, line: Range<usize>) -> Result<usize, InputError> {
        let first = self.grid.cells.len();
        let rows = self.grid.rows.len();
        let mut end = line.end;
        match (self.separator, self.separator.sign()) {
            (Separator::Line, _) => end = self.fields(line.clone(), b'\n')?,
            (Separator::Aligned, _) => self
                .alignment
                .cells(self.grid.source, line.clone())
                .into_iter()
                .try_for_each(|cell| self.grid.push(cell))?,
            (Separator::Pipe, _) => self.markdown(line.clone())?,
            (Separator::Colon | Separator::Equals, Some(sign)) => self.pairs(line.clone(), sign)?,
            (_, Some(sign)) => end = self.fields(line.clone(), sign)?,
            (_, None) => self.spaced(line.clone())?,
        }
        if self.grid.rows.len() == rows {
            self.grid.end_row(first);
        }
        let text = self.grid.source[line.clone()].trim_ascii();
        let Some(comment) = text.strip_prefix('#').or_else(|| text.strip_prefix("//")) else {
            return Ok(end);
        };
        if self.keeps_comments || self.is_data(rows, comment) {
            if comment.starts_with(|sign: char| sign.is_ascii_alphabetic()) {
                self.marked_rows.add(Cell::plain(line));
            }
            return Ok(end);
        }
        self.has_row_as_comment |= !self.grid.hints.is_spaced
            && self.width == Some(self.grid.row(rows).len())
            && self.grid.has_value(rows);
        self.grid.cells.truncate(first);
        self.grid.rows.truncate(rows);
        self.comments.push(Cell::plain(line.clone()));
        Ok(line.end)
    }

    /// Whether a row that starts with a comment sign is data all the same: `#,316`, `#tag 5`, `#N/A`.
    fn is_data(&self, row: usize, after_sign: &str) -> bool {
        let grid = &self.grid;
        let first = self.grid.cell(row, 0);
        let is_sign_alone = matches!(grid.text(first).trim_ascii(), "#" | "//");
        let fits = self.width.is_none_or(|width| grid.row(row).len() == width);
        if grid.kind(first) == Kind::Failed {
            true
        } else if is_sign_alone {
            let has_cells = grid.full_row(row).len() > 1;
            has_cells && (!grid.hints.is_spaced || (fits && grid.has_value(row)))
        } else {
            fits && grid.has_value(row) && (self.is_quoted_csv || !after_sign.starts_with(' '))
        }
    }

    /// Splits a line by the rules of CSV, and returns where the row ends.
    fn fields(&mut self, line: Range<usize>, sign: u8) -> Result<usize, InputError> {
        let bytes = self.grid.source.as_bytes();
        let first = self.grid.cells.len();
        let Range { mut start, mut end } = line;
        loop {
            let mut quoted = self.quoted_field(start, sign);
            if quoted
                .as_ref()
                .is_some_and(|(content, stop)| *stop > end && self.are_rows(content.clone(), sign))
            {
                self.stray_quotes.add(Cell::plain(start..end));
                // CSV has a standard that says what quotes mean, and a list with tabs has none.
                quoted.take_if(|_| sign == b'\t');
            }
            let stop = if let Some((content, stop)) = quoted {
                self.grid.push(Cell::new(content, Style::Quoted))?;
                if stop > end {
                    end = line_end(bytes, stop);
                }
                stop
            } else {
                let stop =
                    bytes[start..end].iter().position(|&byte| byte == sign).map_or(end, |at| start + at);
                if stop > start || self.separator != Separator::Tabs {
                    self.grid.push(Cell::plain(start..stop))?;
                }
                stop
            };
            if stop >= end {
                self.mend_bare_separator(first);
                return Ok(end);
            }
            start = stop + 1;
        }
    }

    /// Whether what a pair of quotes encloses is whole rows and then a label, as in `"I⇥40` above `said"⇥20`.
    fn are_rows(&self, content: Range<usize>, sign: u8) -> bool {
        let sign = char::from(sign);
        let is_value =
            |cell: &str| cell.starts_with(|first: char| first.is_ascii_digit()) && Kind::of(cell).is_value();
        let is_row = |line: &str| {
            line.split_once(sign)
                .is_some_and(|(label, rest)| !label.is_empty() && rest.split(sign).all(is_value))
        };
        let lines = self.grid.source[content].rsplit_once('\n');
        // A cell such as `"Hall 3,4⏎east"` has a comma by chance, and hardly a tab.
        let fewest = if sign == '\t' { 1 } else { 2 };
        lines.is_some_and(|(rows, label)| {
            !label.is_empty()
                && !label.contains(sign)
                && rows.lines().count() >= fewest
                && rows.lines().all(is_row)
        })
    }

    /// Returns the content of a quoted field and the position where the field stops. A quote that opens no
    /// proper field is an ordinary character, because tables of punctuation rarely escape it.
    #[inline]
    fn quoted_field(&self, start: usize, sign: u8) -> Option<(Range<usize>, usize)> {
        let bytes = self.grid.source.as_bytes();
        let skip_spaces = |from: usize| from + bytes[from..].iter().take_while(|&&byte| byte == b' ').count();
        let open = skip_spaces(start);
        if bytes.get(open) != Some(&b'"') {
            return None;
        }
        let close = closing_quote(bytes, open)?;
        let content = &bytes[open + 1..close];
        let stop = skip_spaces(close + 1);
        let is_closed = bytes.get(stop).is_none_or(|&byte| byte == sign || byte == b'\n' || byte == b'\r');
        let may_swallow_rows = line_end(content, 0) < content.len()
            && content.contains(&sign)
            && content.iter().any(u8::is_ascii_digit);
        let is_by_the_rules = || {
            let is_valid =
                || examine(self.grid.source, sign, usize::MAX).is_some_and(|records| records.has_quotes);
            *self.is_valid_csv.get_or_init(is_valid)
        };
        (is_closed && (!may_swallow_rows || is_by_the_rules())).then_some((open + 1..close, stop))
    }

    /// The value of a pair, without the quotes that YAML and INI files may put around a number.
    fn unquoted(&self, value: Range<usize>) -> Cell {
        let text = self.grid.source[value.clone()].trim_start();
        let inside = text.strip_prefix(['"', '\'']).and_then(|rest| rest.split_once(&text[..1]));
        match inside.filter(|(_, after)| matches!(after.trim().as_bytes(), [] | [b','] | [b'#', ..])) {
            Some((inside, _)) => {
                Cell::plain(value.end - text.len() + 1..value.end - text.len() + 1 + inside.len())
            }
            None => Cell::plain(value),
        }
    }

    /// Repairs a row whose label is the separator itself, without quotes. In a table of two columns, `,,5`
    /// and `5,,` both give the comma a weight of 5.
    fn mend_bare_separator(&mut self, first: usize) {
        let (Some(2), &[left, middle, right]) = (self.width, &self.grid.cells[first..]) else { return };
        let is_bare = |cell: Cell| cell.start() == cell.end() && cell.has_style(Style::Plain);
        let mended = if is_bare(left) && is_bare(middle) && self.grid.kind(right).is_value() {
            [Cell::plain(left.start()..middle.end()), right]
        } else if is_bare(middle) && is_bare(right) && self.has_label_last(first) {
            [left, Cell::plain(middle.start()..right.end())]
        } else {
            return;
        };
        self.grid.cells.truncate(first);
        self.grid.cells.extend(mended);
    }

    /// Whether the row before the one that starts at `first` is a weight and a label.
    fn has_label_last(&self, first: usize) -> bool {
        let before = self.grid.full_row(self.grid.rows.len().wrapping_sub(1));
        before.len() == 2
            && self.grid.kind(before[1]) == Kind::Text
            && self.grid.kind(self.grid.cells[first]).is_value()
    }

    fn markdown(&mut self, line: Range<usize>) -> Result<(), InputError> {
        let bytes = self.grid.source.as_bytes();
        let line = self.trimmed(line);
        let is_framed = bytes[line.start] == b'|' && !bytes[line.start + 1..line.end].starts_with(b"|");
        let mut start = line.start + usize::from(is_framed);
        while start < line.end {
            let is_bar = |&at: &usize| bytes[at] == b'|' && at > line.start && bytes[at - 1] != b'\\';
            let stop = (start..line.end).find(is_bar).unwrap_or(line.end);
            self.grid.push(Cell::new(self.trimmed(start..stop), Style::Markdown))?;
            start = stop + 1;
        }
        Ok(())
    }

    /// Makes a row of each pair such as `a: 0.4`. A line may hold several pairs.
    fn pairs(&mut self, line: Range<usize>, sign: u8) -> Result<(), InputError> {
        let bytes = self.grid.source.as_bytes();
        let next_sign = |from: usize| (from..line.end).find(|&at| bytes[at] == sign);
        let mut label = line.start;
        let mut found = next_sign(label);
        while let Some(at) = found {
            let after = at + 1 + usize::from(bytes[at + 1..line.end].starts_with(b">"));
            found = next_sign(after);
            let value = self.trimmed(after..found.unwrap_or(line.end));
            // If another sign follows with no value and break before it, then this sign is part of the
            // label.
            let Some(length) =
                found.map_or(Some(value.len()), |_| leading_value(&bytes[value.clone()], &self.grid.sought))
            else {
                continue;
            };
            let first = self.grid.cells.len();
            self.grid.push(Cell::plain(self.trimmed(label..at)))?;
            self.grid.push(self.unquoted(value.start..value.start + length))?;
            self.grid.end_row(first);
            let end = value.start + length;
            label = end + if bytes[end..].starts_with(b" | ") { 3 } else { 1 };
        }
        if label == line.start {
            self.grid.push(Cell::plain(self.trimmed(line)))?;
        }
        Ok(())
    }

    /// The span without the spaces around it. A span of only spaces keeps one, since a space can be a
    /// label.
    pub fn trimmed(&self, span: Range<usize>) -> Range<usize> {
        let text = &self.grid.source.as_bytes()[span.clone()];
        match text.trim_ascii().len() {
            0 => span.start..span.end.min(span.start + 1),
            length => {
                let start = span.end - text.trim_ascii_start().len();
                start..start + length
            }
        }
    }
}

/// The bullet with which every line that has a digit starts, as in a list of Markdown or YAML.
fn bullet(text: &str) -> Option<&'static str> {
    let lines =
        text.as_bytes().split(|byte| matches!(byte, b'\n' | b'\r')).take(SAMPLE).map(<[u8]>::trim_ascii);
    let mut items = lines.filter(|line| line.iter().any(u8::is_ascii_digit)).peekable();
    let first = items.next()?;
    let bullet = ["- ", "* ", "• "].into_iter().find(|bullet| first.starts_with(bullet.as_bytes()))?;
    (items.peek().is_some() && items.all(|item| item.starts_with(bullet.as_bytes()))).then_some(bullet)
}

/// Whether the line carries no data: it is a code fence, a ruled line or Excel's `sep=;`.
fn is_decoration(line: &str) -> bool {
    let bytes = line.as_bytes();
    let is_rule = bytes.iter().all(|byte| b"-=+|: ".contains(byte))
        && (bytes.windows(3).any(|three| three == b"---" || three == b"===")
            || (bytes.contains(&b'|') && bytes.iter().filter(|&&byte| byte == b'-').count() > 1));
    let is_fence = line
        .strip_prefix("```")
        .is_some_and(|rest| rest.bytes().all(|byte| byte.is_ascii_graphic() && !b",;".contains(&byte)));
    is_rule || is_fence || (line.len() <= 5 && line.starts_with("sep="))
}

/// Whether MATLAB printed this line around a vector, as it does `p =`, the common factor `1.0e+03 *` and
/// `Columns 1 through 7`.
pub(super) fn is_matlab_caption(line: &str, is_at_top: bool) -> bool {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    match line.as_bytes() {
        [first, name @ .., b' ', b'='] => {
            is_at_top && first.is_ascii_alphabetic() && name.iter().all(is_word)
        }
        [b'1', b'.', b'0', b'e', .., b' ', b'*'] => is_at_top,
        _ => line.starts_with("Columns ") && line.contains(" through "),
    }
}

/// The length of the value at the start of a text such as `0.4, b`, in which the next label follows it.
fn leading_value(text: &[u8], sought: &Sought) -> Option<usize> {
    let is_break = |&at: &usize| match text[at] {
        b',' => sought.is_code() || !text.get(at + 1).is_some_and(u8::is_ascii_digit),
        b' ' | b'\t' => text.get(at + 1) != Some(&b'%'),
        byte => byte == b';' && !sought.has_digit(byte),
    };
    let length = (0..text.len()).find(is_break).or_else(|| text.iter().rposition(|&byte| byte == b','))?;
    let is_value = sought.kind(str::from_utf8(&text[..length]).ok()?, false).is_value();
    (is_value || text[length] == b',' || text[length] == b';').then_some(length).filter(|&length| length > 0)
}
