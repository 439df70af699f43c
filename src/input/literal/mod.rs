//! Arrays, objects and calls, as a program prints them or as they stand in its source.

mod flatten;
mod parse;
mod tree;

use super::decisions::{Decisions, Tally};
use super::error::InputError;
use super::grid::{Cell, Grid, Hints, Sought};
use super::lines::{line_end, line_ends};
use super::value::Kind;
pub(super) use flatten::flatten;
pub(super) use parse::{Parser, ends_word};
pub(super) use tree::{Node, Tree};

/// How far a declaration may reach before its first bracket.
const LONGEST_DECLARATION: usize = 200;

/// The cells of a literal, or `None` for text that is not one, such as a table that starts `[PAD] 5`.
pub(super) fn read<'a>(text: &'a str, decisions: &mut Decisions) -> Result<Option<Grid<'a>>, InputError> {
    // A leading backslash keeps the braces of LaTeX from being read as a literal.
    if text.trim_ascii_start().starts_with('\\') {
        return Ok(None);
    }
    // Digits of one's own may be brackets, and then only a literal that quotes its codewords is one.
    let has_brackets_as_digits = b"()[]{}".iter().any(|&sign| decisions.sought.has_digit(sign));
    if has_brackets_as_digits && !text.contains(['"', '\'']) {
        return Ok(None);
    }
    let mut parser = Parser::new(text);
    parser.sought = decisions.sought;
    // The root node holds the statements. There are several in JSON Lines, or when `labels = […]` is
    // followed by `counts = […]`.
    parser.nodes.push(Node { key: None, value: Cell::plain(0..0), descendants: 0, is_container: true });
    let mut trailing = Tally::default();
    loop {
        let end = parser.at;
        skip_between_statements(&mut parser);
        if parser.rest().is_empty() {
            break;
        }
        let start = parser.at;
        let index = parser.nodes.len();
        let key = declaration(&mut parser);
        let computed = parser.computed;
        let value_start = parser.at;
        match parser.value(0) {
            Ok(()) if parser.nodes[index].is_container => parser.nodes[index].key = key,
            Err(error) if error.is_limit() || opens_literal(&text[value_start..]) => return Err(error),
            _ if index > 3 && line_ends(&text.as_bytes()[end..start]) > 0 => {
                parser.nodes.truncate(index);
                parser.computed = computed;
                trailing.add(Cell::plain(start..text.trim_ascii_end().len()));
                break;
            }
            _ => return Ok(None),
        }
        // Skip the apostrophe with which MATLAB transposes a vector.
        parser.at += usize::from(parser.rest().starts_with(b"'"));
        // Lengths are often written as `[8] * 144 + [9] * 112`.
        let rest = first_line(parser.rest());
        if parser.sought.is_code() && matches!(rest.trim_ascii(), [b'*' | b'+', _, ..]) {
            let line_end = line_end(text.as_bytes(), parser.at);
            return Err(not_evaluated(text, Cell::plain(value_start..line_end)));
        }
    }
    let mut nodes = parser.nodes;
    if nodes.len() == 1 {
        return Ok(None);
    }
    if let Some(expression) = parser.computed {
        return Err(not_evaluated(text, expression));
    }
    nodes[0].descendants = (nodes.len() - 1) as u32;
    let grid = flatten(text, &nodes, decisions)?;
    decisions.report(&trailing, &grid, ["Left out", "passage", " after the closing bracket"]);
    Ok(Some(grid))
}

fn not_evaluated(text: &str, expression: Cell) -> InputError {
    Grid::new(text, Hints::default(), Sought::Weights)
        .refuse(expression, "is not evaluated: paste the numbers that it gives")
}

fn first_line(bytes: &[u8]) -> &[u8] {
    let head = &bytes[..bytes.len().min(LONGEST_DECLARATION)];
    head.split(|byte| matches!(byte, b'\n' | b'\r')).next().unwrap_or(head)
}

pub(super) fn skip_between_statements(parser: &mut Parser) {
    const OPENINGS: [&[u8]; 4] = [b"```", b"import ", b"from ", b"use "];
    loop {
        parser.skip_space();
        let line = first_line(parser.rest());
        if matches!(line, [b',' | b';', ..]) {
            parser.at += 1;
        } else if let Some(length) = prompt(line) {
            let after_prompt = parser.at + length;
            let is_input = line[0] != b'O';
            parser.skip_line();
            parser.skip_space();
            // When a console's command is followed by its output, the output is the data. A command with
            // nothing after it is read itself.
            if !is_input || parser.rest().is_empty() {
                parser.at = after_prompt;
            }
        } else if OPENINGS.iter().any(|opening| line.starts_with(opening)) {
            parser.skip_line();
        } else {
            return;
        }
    }
}

/// The length of Python's `>>>`, or of Jupyter's `In [1]:` or `Out[1]:`.
fn prompt(line: &[u8]) -> Option<usize> {
    if line.starts_with(b"In [") || line.starts_with(b"Out[") {
        line.iter().position(|&byte| byte == b':').map(|at| at + 1)
    } else {
        line.starts_with(b">>>").then_some(3)
    }
}

/// The length of `new `, or of the size that a browser's console prints: `Map(2) `, `(3) `.
fn javascript_prefix(line: &[u8]) -> usize {
    let name = line.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
    let size = line.iter().skip(name + 1).take_while(|byte| byte.is_ascii_digit()).count();
    match (line.get(name), line.get(name + 1 + size..)) {
        (Some(b'('), Some([b')', b' ', b'[' | b'{', ..])) => name + size + 3,
        (Some(b'('), Some([b')', 0xc2, 0xa0, b'[' | b'{', ..])) => name + size + 4,
        _ if line.starts_with(b"new ") => 4,
        _ => 0,
    }
}

/// Skips `static int counts[3] =`, `p <-` and `new int[]`, and returns the name that is declared.
fn declaration(parser: &mut Parser) -> Option<Cell> {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.') || !byte.is_ascii();
    let start = parser.at;
    let line = first_line(parser.rest());
    let stop = line.iter().position(|byte| b"=\"'{(".contains(byte)).unwrap_or(line.len());
    let arrow = line[..stop].windows(2).position(|two| two == b"<-").map(|at| (at, 2));
    let mut name = None;
    if let Some((at, length)) = arrow.or((line.get(stop) == Some(&b'=')).then_some((stop, 1)))
        && line.first().is_some_and(|first| is_word(first) && !first.is_ascii_digit())
    {
        let target =
            line[..at].split(|byte| matches!(byte, b'[' | b':')).next().unwrap_or(line).trim_ascii_end();
        let letters = target.iter().rev().take_while(|byte| is_word(byte)).count();
        name = Some(Cell::plain(start + target.len() - letters..start + target.len()));
        parser.at += at + length;
        parser.skip_space();
    }
    if name.is_none() && parser.sought.is_code() {
        name = title(parser);
    }
    parser.at += javascript_prefix(first_line(parser.rest()));
    let line = first_line(parser.rest());
    let is_type = |byte: &u8| byte.is_ascii_alphanumeric() || b"_ <>:*&[].".contains(byte);
    let length = line.iter().take_while(|byte| is_type(byte)).count();
    // Go and Zig write the size before the type, as in `[4]float64`.
    let size = line.iter().skip(1).take_while(|byte| byte.is_ascii_digit() || b"._".contains(byte)).count();
    let is_sized =
        line.starts_with(b"[") && matches!(line.get(1 + size..), Some([b']', b'[' | b'A'..=b'z', ..]));
    let starts_type = line.first().is_some_and(u8::is_ascii_alphabetic) || is_sized;
    if starts_type && line.get(length) == Some(&b'{') {
        parser.at += length;
    }
    name
}

/// Skips the words before a list, as in `Code lengths: [2, 2, 1]`, and returns them.
fn title(parser: &mut Parser) -> Option<Cell> {
    let is_in_title =
        |byte: &&u8| byte.is_ascii_alphabetic() || byte.is_ascii_whitespace() || b"_-:".contains(byte);
    let length = parser.rest().iter().take(LONGEST_DECLARATION).take_while(is_in_title).count();
    let (words, rest) = parser.rest().split_at(length);
    let is_title = words.first()?.is_ascii_alphabetic() && !words[length - 1].is_ascii_alphabetic();
    (is_title && matches!(rest.first()?, b'[' | b'{')).then(|| {
        let name = words.trim_ascii_end().strip_suffix(b":").unwrap_or(words).trim_ascii_end();
        parser.at += length;
        Cell::plain(parser.at - length..parser.at - length + name.len())
    })
}

/// Whether text that failed to parse was meant as a literal. The alternative is a table whose first label
/// is a bracket, as in `( 5`.
fn opens_literal(text: &str) -> bool {
    let line = first_line(text.as_bytes());
    let Some(open) = line.iter().position(|byte| b"([{".contains(byte)) else { return false };
    let content = &text[open + 1..];
    if let [b' ' | b'\t' | b',' | b';' | b':', weight @ ..] = first_line(content.as_bytes())
        && !weight.ends_with(b",")
        && str::from_utf8(weight).is_ok_and(|weight| Kind::of(weight).is_value())
    {
        return false;
    }
    let starts_item = |sign: char| sign.is_ascii_digit() || "\"'([{.".contains(sign);
    !line.starts_with(b"\"") && (line[open] == b'{' || content.trim_ascii_start().starts_with(starts_item))
}
