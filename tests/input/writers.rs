//! Writes random tables in every form that the reader takes.

use fastrand::Rng;

pub type Rows = [(String, String)];

/// What a form's labels may hold, because it has a way to write them.
#[derive(Clone, Copy, PartialEq)]
pub enum Labels {
    /// Anything, line breaks included.
    Any,
    /// Anything but line breaks and spaces at the ends.
    OneLine,
    /// Letters, digits and single spaces.
    Words,
    /// Letters and digits.
    Word,
    None,
}

pub struct Form {
    pub name: &'static str,
    pub labels: Labels,
    pub write: fn(&Rows) -> String,
}

const HARD_PIECES: &[&str] = &[
    "a", "b", "Zed", "é", "漢", " ", ",", ";", "\t", "\"", "'", "|", ":", "=", "\\", "#", "&", "<b>", "[",
    "{", "(", ")", "7", "42", ",5", "1.5", " and ", "\n", "\r\n", "\n9,",
];

/// Different labels, each with a weight.
pub fn random_rows(
    rng: &mut Rng,
    labels: Labels,
    weight: &mut dyn FnMut(&mut Rng) -> String,
) -> Vec<(String, String)> {
    let mut rows: Vec<(String, String)> = Vec::new();
    let count = if rng.u8(..20) == 0 { 230 } else { rng.usize(2..12) };
    while rows.len() < count {
        let word =
            |rng: &mut Rng| format!("{}{}", rng.choice(["k", "Q", "é", "zu"]).unwrap(), rng.u32(..500));
        let hard: String = (0..rng.usize(1..5)).map(|_| *rng.choice(HARD_PIECES).unwrap()).collect();
        let label = match labels {
            Labels::Any => hard,
            Labels::OneLine => hard.split_ascii_whitespace().collect::<Vec<_>>().join(" "),
            Labels::Words if rng.bool() => format!("{} {}", word(rng), word(rng)),
            _ => word(rng),
        };
        // Labels that all look like numbers make a list, so the first has a letter.
        if (!rows.is_empty() || label.contains(char::is_alphabetic))
            && !label.is_empty()
            && rows.iter().all(|row| row.0 != label)
        {
            rows.push((label, weight(rng)));
        }
    }
    rows
}

/// The `csv` crate writes these, with quotes where they are needed or everywhere.
pub fn delimited(rows: &Rows, sign: u8, has_header: bool, style: csv::QuoteStyle) -> String {
    let mut writer = csv::WriterBuilder::new()
        .delimiter(sign)
        .quote_style(style)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::new());
    if has_header {
        writer.write_record(["symbol", "count"]).unwrap();
    }
    rows.iter().for_each(|(label, weight)| writer.write_record([label, weight]).unwrap());
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

fn each(rows: &Rows, joint: &str, write: impl Fn(&str, &str) -> String) -> String {
    rows.iter().map(|(label, weight)| write(label, weight)).collect::<Vec<_>>().join(joint)
}

fn labels(rows: &Rows, joint: &str) -> String {
    each(rows, joint, |label, _| label.into())
}

fn weights(rows: &Rows, joint: &str) -> String {
    each(rows, joint, |_, weight| weight.into())
}

fn json(label: &str) -> String {
    serde_json::to_string(label).unwrap()
}

fn html(label: &str) -> String {
    label.replace('&', "&amp;").replace('<', "&lt;")
}

fn sentence(rows: &Rows, write: impl Fn(&str, &str) -> String) -> String {
    let (firsts, last) = rows.split_at(rows.len() - 1);
    format!("{}, and {}.", each(firsts, ", ", &write), each(last, "", &write))
}

const fn form(name: &'static str, labels: Labels, write: fn(&Rows) -> String) -> Form {
    Form { name, labels, write }
}

use Labels::{Any, OneLine, Word, Words};
use csv::QuoteStyle::{Always, Necessary, NonNumeric};

pub const FORMS: &[Form] = &[
    form("CSV", Any, |rows| delimited(rows, b',', true, Necessary)),
    form("CSV without a header", Any, |rows| delimited(rows, b',', false, Necessary)),
    form("CSV in quotes", Any, |rows| delimited(rows, b',', false, Always)),
    form("semicolons", Any, |rows| delimited(rows, b';', true, NonNumeric)),
    form("a copy from a spreadsheet", Any, |rows| delimited(rows, b'\t', true, Necessary)),
    form("JSON object", Any, |rows| format!("{{{}}}", each(rows, ", ", |l, w| format!("{}: {w}", json(l))))),
    form("JSON pairs", Any, |rows| format!("[{}]", each(rows, ",\n", |l, w| format!("[{}, {w}]", json(l))))),
    form("JSON Lines", Any, |rows| {
        each(rows, "\n", |l, w| format!("{{\"symbol\": {}, \"count\": {w}}}", json(l)))
    }),
    form("Markdown", OneLine, |rows| {
        let body = each(rows, "\n", |l, w| format!("| {} | {w} |", l.replace('|', "\\|")));
        format!("| Symbol | Count |\n|---|--:|\n{body}")
    }),
    form("HTML", OneLine, |rows| {
        let body = each(rows, "\n", |l, w| format!("<tr><td>{}</td><td>{w}</td></tr>", html(l)));
        format!("<table>\n<tr><th>Symbol</th><th>Count</th></tr>\n{body}</table>")
    }),
    form("uniq -c", OneLine, |rows| each(rows, "\n", |l, w| format!("{w:>7} {l}"))),
    form("lines", Words, |rows| each(rows, "\n", |l, w| format!("{l} {w}"))),
    form("YAML", Words, |rows| each(rows, "\n", |l, w| format!("{l}: \"{w}\""))),
    form("padding by tabs", Words, |rows| {
        each(rows, "\n", |l, w| format!("{l}{}{w}", "\t".repeat(1 + l.len() % 2)))
    }),
    form("LaTeX table", Words, |rows| each(rows, "\n", |l, w| format!("{l} & {w} \\\\"))),
    form("pandas", Words, |rows| {
        format!("name\n{}\ndtype: int64", each(rows, "\n", |l, w| format!("{l:<14}{w:>12}")))
    }),
    form("a count above", Word, |rows| {
        format!("{}\n{}", rows.len(), each(rows, "\n", |l, w| format!("{l} {w}")))
    }),
    form("turned", Word, |rows| format!("Symbol\t{}\nCount\t{}", labels(rows, "\t"), weights(rows, "\t"))),
    form("turned and wrapped", Word, |rows| {
        rows.chunks(4)
            .map(|strip| format!("Symbol {}\nCount {}\n", labels(strip, " "), weights(strip, " ")))
            .collect()
    }),
    form("sentence", Word, |rows| format!("Let {}", sentence(rows, |l, w| format!("{l} = {w}")))),
    form("brackets", Word, |rows| each(rows, ", ", |l, w| format!("{l}({w})"))),
    form("Lisp", Word, |rows| format!("'({})", each(rows, " ", |l, w| format!("({l} {w})")))),
    form("list", Labels::None, |rows| weights(rows, ", ")),
    form("list in lines", Labels::None, |rows| weights(rows, "\n")),
    form("list in a sentence", Labels::None, |rows| {
        format!("The weights are {}", sentence(rows, |_, w| w.into()))
    }),
    form("Go", Labels::None, |rows| format!("w := [{}]float64{{{}}}", rows.len(), weights(rows, ", "))),
];
