//! Random codes, valid and not, written in every form and order of columns. None may get a wrong verdict.

use std::borrow::Cow;

use bounded_huffman::code::{Code, Notation};
use bounded_huffman::input::{Options, read_code_text};
use bounded_huffman::{OwnCode, Problem, Verdict, Weights, check, solve};
use fastrand::Rng;

use crate::codes::outline;

struct Case {
    problem: Problem,
    labels: Vec<String>,
    counts: Vec<u64>,
    codewords: Vec<String>,
}

/// An optimal code for some weights, often with a mistake: a changed, longer, shorter or repeated codeword.
fn random_case(rng: &mut Rng) -> Case {
    let radix = rng.choice([2, 2, 2, 3, 4, 10]).unwrap();
    let symbols = if rng.u8(..25) == 0 { 230 } else { rng.usize(2..14) };
    let counts: Vec<u64> = (0..symbols).map(|_| rng.u64(1..400)).collect();
    let problem = Problem::new(Weights::from_counts(&counts).unwrap()).radix(radix);
    let code = Code::from(&solve(&problem).unwrap());
    let mut codewords: Vec<String> = (0..symbols).map(|symbol| code.codeword_text(symbol).unwrap()).collect();
    let at = rng.usize(..symbols);
    match rng.u8(..8) {
        0 => codewords[at].push(rng.digit(radix)),
        1 if codewords[at].len() > 1 => _ = codewords[at].pop(),
        2 => codewords[at] = rng.choice(&codewords).unwrap().clone(),
        3 => codewords[at] = codewords[at].chars().map(|_| rng.digit(radix)).collect(),
        4 => rng.shuffle(&mut codewords),
        _ => {}
    }
    let style = rng.u8(..4);
    let label = |symbol: usize| match style {
        0 if symbols <= 26 => char::from(b'a' + symbol as u8).to_string(),
        1 => (symbol + 65).to_string(),
        2 => format!("0x{:02X}", symbol + 9),
        _ => format!("sym{symbol}"),
    };
    Case { problem, labels: (0..symbols).map(label).collect(), counts, codewords }
}

/// The headings and the rows of a table with some of the columns in any order, and whether it has the codewords.
fn random_table(case: &Case, rng: &mut Rng, is_headed: bool) -> (Vec<Vec<String>>, bool) {
    let lengths = case.codewords.iter().map(|word| word.len().to_string()).collect();
    let (has_lengths, has_codewords) = rng.choice([(true, false), (false, true), (true, true)]).unwrap();
    let all: [(bool, &[&str], Vec<String>); 4] = [
        (rng.u8(..4) > 0, &["symbol", "Char", "label"], case.labels.clone()),
        (rng.bool(), &["count", "Weight", "freq"], case.counts.iter().map(u64::to_string).collect()),
        (has_lengths, &["length", "Bits", "code_len"], lengths),
        (has_codewords, &["codeword", "Code", "Huffman"], case.codewords.clone()),
    ];
    let mut columns: Vec<Vec<String>> = Vec::new();
    for (_, headings, cells) in all.into_iter().filter(|column| column.0) {
        let heading = is_headed.then(|| rng.choice(headings).unwrap().to_string());
        columns.push(heading.into_iter().chain(cells).collect());
    }
    // Without a heading, nothing but their place tells labels that are numbers from weights.
    let fixed = usize::from(!is_headed && columns[0] == case.labels);
    rng.shuffle(&mut columns[fixed..]);
    (
        (0..columns[0].len()).map(|row| columns.iter().map(|column| column[row].clone()).collect()).collect(),
        has_codewords,
    )
}

type Rows = [Vec<String>];

fn joined(rows: &Rows, [open, between, close]: [&str; 3], after_row: &str) -> String {
    rows.iter().map(|row| format!("{open}{}{close}", row.join(between))).collect::<Vec<_>>().join(after_row)
}

fn turned(rows: &Rows) -> Vec<Vec<String>> {
    (0..rows[0].len()).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect()
}

/// Each row as its cells after their headings.
fn records(rows: &Rows, field: fn(&str, &str) -> String) -> Vec<Vec<String>> {
    rows[1..]
        .iter()
        .map(|row| rows[0].iter().zip(row).map(|(key, cell)| field(key, cell)).collect())
        .collect()
}

/// A form's name, whether it needs headings, and its writer.
type Writer = (&'static str, bool, fn(&Rows) -> String);

const WRITERS: [Writer; 15] = [
    ("CSV", false, |rows| joined(rows, ["", ",", ""], "\r\n")),
    ("quoted CSV", false, |rows| joined(rows, ["\"", "\",\"", "\""], "\n")),
    ("semicolons", false, |rows| joined(rows, ["", ";", ""], "\n")),
    ("tabs", false, |rows| joined(rows, ["", "\t", ""], "\n")),
    ("spaces", false, |rows| joined(rows, ["", " ", ""], "\n")),
    ("printed columns", false, |rows| {
        rows.iter()
            .map(|row| row.iter().map(|cell| format!("{cell:>18}")).collect::<String>() + "\n")
            .collect()
    }),
    ("Markdown", false, |rows| joined(rows, ["| ", " | ", " |"], "\n")),
    ("HTML", false, |rows| {
        format!("<table>{}</table>", joined(rows, ["<tr><td>", "</td><td>", "</td></tr>"], "\n"))
    }),
    ("tuples", false, |rows| format!("[{}]", joined(rows, ["('", "', '", "')"], ", "))),
    ("turned", true, |rows| joined(&turned(rows), ["", "\t", ""], "\n")),
    ("JSON records", true, |rows| {
        format!(
            "[{}]",
            joined(&records(rows, |key, cell| format!("\"{key}\": \"{cell}\"")), ["{", ", ", "}"], ",\n")
        )
    }),
    ("named arrays", true, |rows| {
        turned(rows)
            .iter()
            .map(|column| format!("{} = ['{}']\n", column[0], column[1..].join("', '")))
            .collect()
    }),
    ("printed fields", true, |rows| {
        joined(&records(rows, |key, cell| format!("{key}: {cell}")), ["", ", ", ""], "\n")
    }),
    ("logged fields", true, |rows| {
        joined(&records(rows, |key, cell| format!("{key}={cell}")), ["", " ", ""], "\n")
    }),
    ("a cell to a line", true, |rows| joined(rows, ["", "\n", ""], "\n")),
];

fn verdict(code: &OwnCode, problem: &Problem) -> Option<Verdict> {
    check(code, Some(&problem.weights), &problem.settings).ok()
}

#[test]
fn every_form_gets_the_verdict_of_its_code_or_a_doubt() {
    let mut rng = Rng::with_seed(18);
    let mut wrong = Vec::new();
    let mut invalid = 0;
    for (name, needs_headings, write) in WRITERS {
        const CASES: usize = 400;
        let mut certain = 0;
        for _ in 0..CASES {
            let case = random_case(&mut rng);
            let is_headed = needs_headings || rng.bool();
            let (rows, has_codewords) = random_table(&case, &mut rng, is_headed);
            let text = write(&rows);
            let code = match has_codewords {
                true => OwnCode::Codewords(case.codewords.iter().cloned().map(Some).collect()),
                false => {
                    OwnCode::Lengths(case.codewords.iter().map(|word| Some(word.len() as u32)).collect())
                }
            };
            let expected = verdict(&code, &case.problem);
            invalid += usize::from(!expected.as_ref().unwrap().is_valid());
            let result = read_code_text(&text, Notation::from(&case.problem.settings), &Options::default());
            let labels: Vec<Cow<str>> = case.labels.iter().map(Cow::from).collect();
            let read = result.as_ref().ok().filter(|table| !table.code.is_in_doubt);
            // A refusal is no verdict, but it counts against the share that is read with certainty.
            let Some(Ok(read)) = read.map(|table| table.code.for_table(labels.len(), &labels)) else {
                continue;
            };
            certain += 1;
            if verdict(&read, &case.problem) != expected {
                let radix = case.problem.settings.radix;
                wrong.push(format!("{name}, radix {radix}: {text:.200?}\n  → {:.200}", outline(&result)));
            }
        }
        assert!(
            certain > CASES * 3 / 5,
            "only {certain} of {CASES} in the form {name} were read without a doubt"
        );
    }
    assert!(wrong.is_empty(), "{} wrong verdicts\n{}", wrong.len(), wrong.join("\n"));
    assert!(invalid > 1000, "{invalid}");
}
