//! Any bytes give a table or a message, under any choice on offer, and a table survives its exports.

#![no_main]

use bounded_huffman::code::Code;
use bounded_huffman::export::{Export, Format};
use bounded_huffman::input::{Options, Table, read, read_text};
use bounded_huffman::{Problem, Weights, solve};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = Options::default();
    // The last bytes also pick the choices, so that any table is a valid seed.
    for &pick in bytes.iter().rev().take(3) {
        let choices = match read(bytes, &options) {
            Ok(table) => {
                check(&table);
                table.reading.choices
            }
            Err(error) => error.choices().to_vec(),
        };
        let offers: Vec<_> = choices
            .iter()
            .flat_map(|choice| choice.options.iter().map(move |option| (&choice.key, &option.value)))
            .collect();
        let (key, value) = offers[usize::from(pick) % offers.len()];
        options.set(key, value).unwrap();
    }
});

fn check(table: &Table) {
    assert!(!table.weights.is_empty() && table.labels.len() == table.weights.len());
    assert!(table.weights.iter().all(|weight| weight.is_finite() && !weight.is_negative()));
    let Ok(problem) = Weights::from_numbers(&table.weights).map(Problem::new) else { return };
    let Ok(solution) = solve(&problem) else { return };
    let code = Code::new(2, solution.lengths()).unwrap();
    let export = Export::new(&table.labels, &table.weights, &problem.settings, &code).unwrap();
    for format in [Format::Csv, Format::Json] {
        let opened = read_text(&export.text(format), &Options::default()).unwrap();
        assert_eq!((&opened.labels, &opened.weights), (&table.labels, &table.weights));
    }
}
