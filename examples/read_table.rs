//! Prints a file's labels and weights, and on standard error how it was read.
//!
//! `cargo run --example read_table -- letters.csv weightColumn=French`

use std::error::Error;
use std::io::{BufWriter, Write, stdout};
use std::process::ExitCode;

use bounded_huffman::input::{Options, Remedy, read, visible};

fn main() -> ExitCode {
    let Err(error) = run() else { return ExitCode::SUCCESS };
    eprintln!("{error}");
    ExitCode::FAILURE
}

fn run() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments.next().ok_or("Usage: read_table FILE [OPTION=VALUE]...")?;
    let mut options = Options::default();
    for argument in arguments {
        let (key, value) = argument.split_once('=').ok_or("Write each option as OPTION=VALUE.")?;
        options.set(key, value)?;
    }
    let bytes = std::fs::read(&path).map_err(|error| format!("Cannot read {path}: {error}."))?;
    let table = read(&bytes, &options).map_err(|error| {
        let remedy = |remedy: &Remedy| format!("\nTry {}={} ({}).", remedy.key, remedy.value, remedy.title);
        error.to_string() + &error.remedies().iter().map(remedy).collect::<String>()
    })?;

    eprintln!("{}", table.reading.summary);
    for note in &table.reading.notes {
        eprintln!("{note}");
    }
    for choice in table.reading.choices.iter().filter(|choice| choice.in_doubt) {
        eprintln!("In doubt: {}={}", choice.key, choice.taken);
    }
    let mut out = BufWriter::new(stdout().lock());
    for (label, weight) in table.labels.iter().zip(&table.weights) {
        writeln!(out, "{}\t{weight}", visible(&label))?;
    }
    Ok(out.flush()?)
}
