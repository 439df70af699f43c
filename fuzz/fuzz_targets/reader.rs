//! Any bytes give a table or a message, under any choice or switch on offer. Every remedy works,
//! and a table survives its exports.

#![no_main]

use bounded_huffman::code::Code;
use bounded_huffman::export::{Export, Format};
use bounded_huffman::input::{Options, Switch, Table, read, read_text};
use bounded_huffman::{Problem, Weights, solve};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = Options::default();
    // The last bytes also pick the choices, so that any table is a valid seed.
    for &pick in bytes.iter().rev().take(3) {
        let (choices, preview) = match read(bytes, &options) {
            Ok(table) => {
                check(&table);
                (table.reading.choices, table.preview)
            }
            Err(error) => {
                if let Some(remedy) = error.remedies().iter().cycle().nth(pick.into()) {
                    let mut mended = options.clone();
                    mended.set(&remedy.key, &remedy.value).unwrap();
                    assert_eq!(read(bytes, &mended).map(|table| table.weights.len()), Ok(remedy.symbols));
                }
                (error.choices().to_vec(), error.preview().clone())
            }
        };
        let mut offers: Vec<(String, String)> = Vec::new();
        for choice in choices {
            offers.extend(choice.options.into_iter().map(|option| (choice.key.clone(), option.value)));
        }
        let cells = preview.rows.iter().flat_map(|row| &row.cells).map(|cell| &cell.switch);
        offers.extend(preview.rows.iter().map(|row| &row.switch).chain(cells).flatten().map(|switch| {
            match switch {
                Switch::Omit(place) => ("omit".into(), options.omit_toggled(*place)),
                Switch::Set(key, value) => (key.clone(), value.clone()),
            }
        }));
        let (key, value) = &offers[usize::from(pick) % offers.len()];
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
