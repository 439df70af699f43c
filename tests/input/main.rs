//! The table reader, from the outside.

mod accounting;
mod choices;
mod code_round_trip;
mod codes;
mod files;
mod lists;
mod literals;
mod lookalikes;
mod options;
mod pastes;
mod places;
mod preview;
mod properties;
mod refusals;
mod remedies;
mod round_trip;
mod tables;
mod writers;

use bounded_huffman::input::{InputError, Options, Table, read_text};

/// Options from `key=value key=value`.
fn options(pairs: &str) -> Options {
    let mut options = Options::default();
    for pair in pairs.split(' ').filter(|pair| !pair.is_empty()) {
        let (key, value) = pair.split_once('=').unwrap();
        options.set(key, value).unwrap();
    }
    options
}

fn table(text: &str) -> Table {
    read_text(text, &Options::default()).unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

/// `a=5 b=3`, `5 3` without labels, or the error.
fn outline(result: Result<Table, InputError>) -> String {
    let table = match result {
        Ok(table) => table,
        Err(error) => return error.to_string(),
    };
    let label = |index| {
        if table.labels.are_given() { format!("{}=", table.labels.get(index)) } else { String::new() }
    };
    let symbols = table.weights.iter().enumerate().map(|(index, weight)| format!("{}{weight}", label(index)));
    symbols.collect::<Vec<_>>().join(" ")
}

/// Checks the outline of each text, and shows every one that is wrong.
#[track_caller]
fn check(cases: &[(&str, &str)]) {
    let mismatch = |&(text, expected): &(&str, &str)| {
        let found = outline(read_text(text, &Options::default()));
        (found != expected).then(|| format!("{text:?}\n  expected {expected:?}\n  found    {found:?}\n"))
    };
    let mismatches: String = cases.iter().filter_map(mismatch).collect();
    assert!(mismatches.is_empty(), "\n{mismatches}");
}

#[track_caller]
fn check_all(expected: &str, texts: &[&str]) {
    check(&texts.iter().map(|&text| (text, expected)).collect::<Vec<_>>());
}
