//! Entries from a table with headings, one of which is a word such as "length" or "codeword".

use std::borrow::Cow;

use super::entries::{Entries, Entry};
use super::form::{Form, Heading, code_column};
use super::tokens::{Kind, Line, Token, cells, span};
use super::values::number;
use crate::escapes::unescape;

/// How the rows of a table are cut into fields.
struct Layout<'a> {
    text: &'a str,
    /// `None` if spaces part the columns.
    separator: Option<&'a str>,
    /// An export escapes its labels, and puts an apostrophe before what a spreadsheet would change.
    is_export: bool,
}

/// Reads the entries under the headings, or returns `None` if the first line is no row of headings.
pub(super) fn entries<'a>(text: &'a str, lines: &[Line<'_, 'a>], form: Option<Form>) -> Option<Entries<'a>> {
    let (&header, rows) = lines.split_first()?;
    let separator = header.iter().find(|token| token.kind == Kind::Separator).map(|token| token.raw);
    let layout =
        Layout { text, separator, is_export: span(text, header).contains("bounded-huffman version=") };
    let titles = layout.fields(header);
    let headings: Vec<_> = titles.iter().map(|title| Heading::of(title)).collect();
    let is_header = titles.len() > 1 && !titles.iter().any(|title| number(title).is_some());
    let column = code_column(&headings, form).filter(|_| is_header)?;
    // "Code lengths" over a bare list is one title, and not two headings.
    if separator.is_none() && (column == 0 || cells(rows.first()?).len() < titles.len()) {
        return None;
    }
    let label_column = label_column(&titles, &headings);
    let entry = |&line: &Line<'_, 'a>| {
        let mut fields = layout.fields(line);
        // Where spaces part the columns, a label may have spaces too, so the code is counted from the right.
        let column =
            if separator.is_some() { column } else { (column + fields.len()).saturating_sub(titles.len()) };
        let mut take = |column: usize| fields.get_mut(column).map(std::mem::take).unwrap_or_default();
        Entry { value: take(column), label: label_column.map(take), line: Some(line[0].line) }
    };
    Some(Entries { list: rows.iter().map(entry).collect(), form: headings[column]?.form() })
}

/// The column that is headed as one of labels, or else the first, unless that holds weights or a code.
fn label_column(titles: &[Cow<str>], headings: &[Option<Heading>]) -> Option<usize> {
    headings.iter().position(|&heading| heading == Some(Heading::Labels)).or_else(|| {
        let first = titles.iter().position(|title| !title.is_empty())?;
        let title = titles[first].to_ascii_lowercase();
        let is_weight = ["weight", "count", "freq", "prob"].iter().any(|word| title.contains(word));
        (headings[first].is_none() && !is_weight).then_some(first)
    })
}

impl<'a> Layout<'a> {
    fn fields(&self, line: Line<'_, 'a>) -> Vec<Cow<'a, str>> {
        match self.separator {
            Some(separator) => {
                line.split(|token| token.raw == separator).map(|field| self.field(field)).collect()
            }
            None => cells(line).iter().map(Token::text).collect(),
        }
    }

    fn field(&self, tokens: Line<'_, 'a>) -> Cow<'a, str> {
        let field: Cow<str> = match tokens {
            [string] if string.raw.starts_with('"') => string.inner().replace("\"\"", "\"").into(),
            [string] if !self.is_export => string.text(),
            _ => span(self.text, tokens).into(),
        };
        if self.is_export {
            unescape(field.strip_prefix('\'').unwrap_or(&field)).into_owned().into()
        } else {
            field
        }
    }
}
