//! Times the table reader on a million rows, and on input that is past a limit.

use bounded_huffman::code::{Code, Notation};
use bounded_huffman::export::{Export, Format};
use bounded_huffman::input::{Options, read, read_code};
use bounded_huffman::limits::{MAX_CELLS, MAX_COLUMNS, MAX_INPUT_BYTES, MAX_SYMBOLS};
use bounded_huffman::{Problem, Weights, solve};

use crate::MILLION;
use crate::inputs::zipf;
use crate::timing::{job, race, time};

/// A different word of letters for each index.
fn word(index: usize) -> String {
    let rests = std::iter::successors(Some(index + 20_000), |rest| Some(rest / 26).filter(|&rest| rest > 0));
    rests.map(|rest| char::from(b'a' + (rest % 26) as u8)).collect()
}

/// What a program that knows its format would do, with no checks.
fn bare_split(text: &str) -> Vec<(String, u64)> {
    let rows = text.lines().filter_map(|line| line.split_once('\t'));
    rows.map(|(label, count)| (label.into(), count.parse().unwrap())).collect()
}

pub fn forms() {
    let counts = zipf(MILLION);
    let write = |start: &str, row: fn(String, u64) -> String, end: &str| {
        let rows = counts.iter().enumerate().map(|(index, &count)| row(word(index), count));
        format!("{start}{}{end}", rows.collect::<String>())
    };
    let tabs = write("", |word, count| format!("{word}\t{count}\n"), "");
    let table = read(tabs.as_bytes(), &Options::default()).unwrap();
    let problem = Problem::new(Weights::from_numbers(&table.weights).unwrap());
    let code = Code::new(2, solve(&problem).unwrap().lengths()).unwrap();
    let export = Export::new(&table.labels, &table.weights, &problem.settings, &code).unwrap();
    let report = |name: &str, text: &str, symbols: &dyn Fn() -> usize| {
        assert_eq!(symbols(), MILLION, "{name}: rows are missing");
        let [read_time, split_time] = race([&job(symbols), &job(|| bare_split(&tabs))]);
        let megabytes = text.len() >> 20;
        let ratio = read_time / split_time;
        println!(
            "1,000,000 rows, {name:<19}{megabytes:>4} MB {} ({ratio:.1}× a bare split)",
            time(read_time)
        );
    };
    for (name, text) in [
        ("bare list", write("", |_, count| format!("{count}\n"), "")),
        ("word, tab, count", tabs.clone()),
        ("word, space, count", write("", |word, count| format!("{word} {count}\n"), "")),
        ("uniq -c", write("", |word, count| format!("{count:7} {word}\n"), "")),
        ("CSV of decimals", write("word,p\r\n", |word, count| format!("\"{word}\",0.{count:09}\r\n"), "")),
        ("JSON object", write("{", |word, count| format!("\"{word}\": {count}, "), "}")),
        ("exported CSV", export.text(Format::Csv)),
        ("exported JSON", export.text(Format::Json)),
    ] {
        report(name, &text, &|| read(text.as_bytes(), &Options::default()).unwrap().weights.len());
    }
    let row = |symbol: usize| format!("{} {}\n", word(symbol), code.codeword_text(symbol).unwrap());
    let text: String = (0..MILLION).map(row).collect();
    let codewords = || read_code(text.as_bytes(), Notation::new(2), &Options::default()).unwrap();
    report("word, codeword", &text, &|| codewords().code.entries());
}

/// Each input is as large as an input may be, or one byte larger.
pub fn refusals() {
    let filled = |start: &str, piece: &str| {
        start.to_string() + &piece.repeat((MAX_INPUT_BYTES - start.len()) / piece.len())
    };
    let refuse = |name: &str, text: String| {
        let refusal = || read(text.as_bytes(), &Options::default()).map(drop).unwrap_err();
        assert!(refusal().is_limit(), "{name}: {}", refusal());
        println!("{name:<46}{}", time(race([&job(refusal)])[0]));
    };
    refuse("bytes", " ".repeat(MAX_INPUT_BYTES + 1));
    refuse(&format!("over {MAX_SYMBOLS} symbols, in lines"), filled("", "word 12\n"));
    refuse(&format!("over {MAX_SYMBOLS} symbols, on one line"), filled("", "12, "));
    refuse(&format!("over {MAX_SYMBOLS} symbols, in a JSON array"), filled("[", "12, "));
    refuse(&format!("over {MAX_CELLS} cells"), filled("", &format!("a{}\n", ",1".repeat(99))));
    refuse(
        &format!("over {MAX_COLUMNS} columns"),
        filled("", &format!("a{}\n", ",123456".repeat(MAX_COLUMNS))),
    );
    refuse("nesting", filled("", "["));
    refuse("characters in a number", filled("", "1"));
}
