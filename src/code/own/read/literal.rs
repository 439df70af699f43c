//! Entries from a literal of JSON, Python, C or Rust: an array, a map, a list of pairs or a list of records.

use super::entries::{Entries, Entry};
use super::error::ReadError;
use super::form::{Form, Heading, code_column};
use super::tokens::{Kind, Token};
use crate::phrase::phrase;
use crate::text::quoted;

/// A value, with the key before it.
struct Item<'a> {
    key: Option<Token<'a>>,
    value: Token<'a>,
}

/// Whether the text ends by closing a bracket. In a table, where brackets may be labels, a value comes last.
pub(super) fn is_literal(tokens: &[Token]) -> bool {
    let last = tokens.iter().rfind(|token| token.kind != Kind::Separator);
    match last {
        Some(last) if last.kind == Kind::Close => tokens.iter().any(|token| token.kind == Kind::Open),
        // One that was cut off is still a literal, so that the error names its bracket.
        _ if tokens.iter().any(|token| token.kind == Kind::Close) => false,
        _ => {
            tokens.first().is_some_and(|token| token.kind == Kind::Open)
                || tokens.windows(2).any(starts_array)
        }
    }
}

fn starts_array(pair: &[Token]) -> bool {
    pair[0].raw == "=" && pair[1].kind == Kind::Open && pair[0].line == pair[1].line
}

pub(super) fn entries<'a>(tokens: &[Token<'a>], form: Option<Form>) -> Result<Entries<'a>, ReadError> {
    // A declaration may have brackets of its own, as `lengths[6] =` has.
    let first_list = tokens.iter().position(|token| token.raw == ",").unwrap_or(tokens.len());
    let start = tokens[..first_list].windows(2).position(starts_array).map_or(0, |at| at + 1);
    let (groups, is_nested) = innermost_groups(&tokens[start..])?;

    if let Some(entries) = records(&groups, form).filter(|_| is_nested) {
        return Ok(entries);
    }
    let entry = |label: Option<Token<'a>>, value: Token<'a>| Entry {
        label: label.map(|label| label.text()),
        value: value.text(),
        line: Some(value.line),
    };
    let pair = |group: &Vec<Item<'a>>| match &group[..] {
        [label, value] => Ok(entry(Some(label.value), value.value)),
        _ => {
            let message = "there are several lists: give one, or pairs of a label and its length or codeword";
            Err(ReadError::new(group.first().map(|item| item.value.line), message.into()))
        }
    };
    let list = match &groups[..] {
        [items] => items.iter().map(|item| entry(item.key, item.value)).collect(),
        _ => groups.iter().map(pair).collect::<Result<_, _>>()?,
    };
    // Both lengths and codewords are kept in variables called "code", so only a name for lengths is believed.
    let names = tokens.iter().take_while(|token| token.kind != Kind::Open);
    let mut forms = names.filter_map(|name| Heading::of(name.raw)?.form());
    Ok(Entries { list, form: forms.find(|&form| form == Form::Lengths) })
}

/// The items of each pair of brackets that has none inside it, and whether there are brackets around those.
fn innermost_groups<'a>(tokens: &[Token<'a>]) -> Result<(Vec<Vec<Item<'a>>>, bool), ReadError> {
    let mut groups = Vec::new();
    let mut open = Vec::new();
    let mut is_nested = false;
    let mut items = None::<Vec<Item>>;
    let mut key = None;
    let unpaired = |bracket: &Token, what: &str| {
        ReadError::new(
            Some(bracket.line),
            phrase!("{bracket} is not {what}: add its other bracket", bracket = quoted(bracket.raw), what),
        )
    };
    for token in tokens {
        match (token.kind, &mut items) {
            (Kind::Open, _) => {
                is_nested |= !open.is_empty();
                open.push(token);
                items = Some(Vec::new());
                key = None;
            }
            (Kind::Close, _) => {
                open.pop().ok_or_else(|| unpaired(token, "opened"))?;
                groups.extend(items.take());
            }
            (Kind::Link, Some(items)) => key = items.pop().map(|item| item.value),
            (Kind::Word | Kind::Quoted, Some(items)) => items.push(Item { key: key.take(), value: *token }),
            _ => {}
        }
    }
    open.pop().map_or(Ok((groups, is_nested)), |bracket| Err(unpaired(bracket, "closed")))
}

/// An entry for each group with a key such as "codeword", as in an exported table, if there are any.
fn records<'a>(groups: &[Vec<Item<'a>>], form: Option<Form>) -> Option<Entries<'a>> {
    let mut entries = Entries::default();
    for items in groups {
        let headings: Vec<_> = items.iter().map(|item| Heading::of(item.key?.inner())).collect();
        let Some(column) = code_column(&headings, form) else { continue };
        // In a map from words to their codewords, "code" is only one of the words.
        const MOST_KEYS: usize = 8;
        if groups.len() == 1 && items.len() > MOST_KEYS {
            return None;
        }
        let label = headings.iter().position(|&heading| heading == Some(Heading::Labels));
        let value = items[column].value;
        entries.form = headings[column]?.form();
        entries.list.push(Entry {
            label: label.map(|label| items[label].value.text()),
            value: value.text(),
            line: Some(value.line),
        });
    }
    (!entries.list.is_empty()).then_some(entries)
}
