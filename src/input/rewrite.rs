//! Rewrites a text so that the splitters need not know its unusual signs, or the part of it that is not read.

use std::ops::Range;

use super::lines::line_ends;

/// A rewritten text that knows where each of its bytes came from.
#[derive(Default)]
pub(super) struct Rewritten {
    pub text: String,
    /// Where each run of bytes that moved together starts, here and in the original.
    runs: Vec<(u32, u32)>,
}

impl Rewritten {
    /// The bytes of the original that became these.
    pub fn origin(&self, span: &Range<usize>) -> Range<usize> {
        self.origin_of(span.start)..self.origin_of(span.end.max(1) - 1) + 1
    }

    fn origin_of(&self, at: usize) -> usize {
        let run = self.runs[..self.runs.partition_point(|run| run.0 as usize <= at)].last();
        run.map_or(at, |&(start, origin)| origin as usize + (at - start as usize))
    }

    /// Adds a character that stands for the one at `origin`.
    fn push(&mut self, sign: char, origin: usize) {
        let at = self.text.len();
        let (start, from) = self.runs.last().copied().unwrap_or_default();
        if from as usize + (at - start as usize) != origin {
            self.runs.push((at as u32, origin as u32));
        }
        self.text.push(sign);
    }
}

/// Only these bytes of the text. They stay on their lines, so that messages name the right ones.
pub(super) fn only(text: &str, part: Range<usize>) -> Rewritten {
    let lines = line_ends(&text.as_bytes()[..part.start]);
    Rewritten { runs: vec![(lines as u32, part.start as u32)], text: "\n".repeat(lines) + &text[part] }
}

/// Rewrites a table that uses LaTeX, box-drawing characters or rare line ends. Returns `None` for any other
/// text.
pub(super) fn plain_table(text: &str) -> Option<Rewritten> {
    const SAMPLE_CHARS: usize = 1024;
    let head = &text[..text.char_indices().nth(SAMPLE_CHARS).map_or(text.len(), |(at, _)| at)];
    if head.lines().any(|line| line.contains(" & ") && line.contains(" \\\\")) {
        Some(from_latex(text))
    } else if head.lines().any(is_drawn_rule) {
        replace(text, |sign| match sign {
            '│' | '┃' | '┆' | '║' => '|',
            '─'..='╿' => '-',
            _ => sign,
        })
    } else if head.trim_end().contains(is_rare_line_end) && !text.trim_end().contains(['\n', '\r']) {
        replace(text, |sign| if is_rare_line_end(sign) { '\n' } else { sign })
    } else {
        None
    }
}

/// Replaces East Asian punctuation and fixed-width spaces with ASCII. Returns `None` if there are none.
pub(super) fn ascii_punctuation(text: &str) -> Option<Rewritten> {
    replace(text, |sign| match sign {
        '，' | '、' => ',',
        '：' => ':',
        '；' => ';',
        '＝' => '=',
        '\u{a0}' | '\u{2002}'..='\u{200a}' | '\u{3000}' => ' ',
        _ => sign,
    })
}

/// Replaces single and curly quotes with those of CSV. Returns `None` if there are none.
pub(super) fn double_quotes(text: &str) -> Option<Rewritten> {
    replace(text, |sign| if matches!(sign, '\'' | '‘' | '’' | '“' | '”') { '"' } else { sign })
}

fn is_rare_line_end(sign: char) -> bool {
    matches!(sign, '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

fn is_drawn_rule(line: &str) -> bool {
    line.contains("───") && line.trim_ascii().chars().all(|sign| matches!(sign, '─'..='╿'))
}

fn replace(text: &str, plain: fn(char) -> char) -> Option<Rewritten> {
    text.chars().any(|sign| plain(sign) != sign).then(|| {
        let mut rewritten = Rewritten::default();
        text.char_indices().for_each(|(at, sign)| rewritten.push(plain(sign), at));
        rewritten
    })
}

/// Turns LaTeX rows into cells between bars. A line that holds only commands is left blank instead of
/// removed, so that messages still name the right line.
fn from_latex(text: &str) -> Rewritten {
    let mut table = Rewritten::default();
    for line in text.lines() {
        let row = between_rules(line);
        let start = row.as_ptr().addr() - text.as_ptr().addr();
        if row.contains('&') || !row.starts_with('\\') {
            let cells = row.strip_suffix("\\\\").unwrap_or(row);
            let mut signs = cells.char_indices().peekable();
            while let Some((at, sign)) = signs.next() {
                match sign {
                    '\\' if cells[at..].starts_with(RULE) => _ = signs.nth(RULE.len() - 2),
                    '\\' => match signs.next_if(|(_, next)| next.is_ascii_punctuation()) {
                        Some((_, '\\')) => table.push('\n', start + at),
                        Some((at, escaped)) => table.push(escaped, start + at),
                        None => table.push(sign, start + at),
                    },
                    '&' => table.push('|', start + at),
                    '$' => {}
                    _ => table.push(sign, start + at),
                }
            }
        }
        table.push('\n', start + row.len());
    }
    table
}

const RULE: &str = "\\hline";

/// The line without the spaces and horizontal rules at its ends.
fn between_rules(mut line: &str) -> &str {
    loop {
        line = line.trim_ascii();
        match line.strip_prefix(RULE).or_else(|| line.strip_suffix(RULE)) {
            Some(rest) => line = rest,
            None => return line,
        }
    }
}
