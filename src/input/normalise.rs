//! Rewrites unusual separators as plain ones, so that the rest of the reader need not know them.

/// Rewrites a table that uses LaTeX, box-drawing characters or rare line ends. Returns `None` for any other
/// text.
pub(super) fn plain_table(text: &str) -> Option<String> {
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
pub(super) fn ascii_punctuation(text: &str) -> Option<String> {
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
pub(super) fn double_quotes(text: &str) -> Option<String> {
    replace(text, |sign| if matches!(sign, '\'' | '‘' | '’' | '“' | '”') { '"' } else { sign })
}

fn is_rare_line_end(sign: char) -> bool {
    matches!(sign, '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

fn is_drawn_rule(line: &str) -> bool {
    line.contains("───") && line.trim_ascii().chars().all(|sign| matches!(sign, '─'..='╿'))
}

fn replace(text: &str, plain: fn(char) -> char) -> Option<String> {
    text.chars().any(|sign| plain(sign) != sign).then(|| text.chars().map(plain).collect())
}

/// Turns LaTeX rows into cells between bars. A line that holds only commands is left blank instead of
/// removed, so that messages still name the right line.
fn from_latex(text: &str) -> String {
    let mut table = String::with_capacity(text.len());
    for line in text.lines() {
        let row = line.replace("\\hline", "");
        let row = row.trim_ascii();
        if row.contains('&') || !row.starts_with('\\') {
            let mut signs = row.strip_suffix("\\\\").unwrap_or(row).chars().peekable();
            while let Some(sign) = signs.next() {
                match sign {
                    '\\' if signs.next_if_eq(&'\\').is_some() => table.push('\n'),
                    '\\' => table.push(signs.next_if(char::is_ascii_punctuation).unwrap_or(sign)),
                    '&' => table.push('|'),
                    '$' => {}
                    _ => table.push(sign),
                }
            }
        }
        table.push('\n');
    }
    table
}
