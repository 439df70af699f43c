//! Any bytes give a table or a message, as weights and as a code, under any choice or switch on offer. Every remedy
//! works, every weight's place is in the text, and a table survives its exports.

#![no_main]

use bounded_huffman::code::{Code, Notation};
use bounded_huffman::export::{Export, Format};
use bounded_huffman::input::{
    Choice, InputError, Options, Preview, Switch, Table, decoded, read, read_code, read_text, suited_count,
};
use bounded_huffman::{Problem, Weights, solve};

/// The number of symbols, and the ways to overrule their reading.
type Outcome = Result<(usize, Vec<Choice>, Preview), InputError>;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    suited_count(bytes, &Options::default());
    explore(bytes, |options| {
        let table = read(bytes, options)?;
        check(&table);
        let text = decoded(bytes, options).unwrap_or_default();
        let mut places = (0..table.weights.len()).filter_map(|symbol| table.place_of(symbol));
        assert!(places.all(|place| text.get(place).is_some()));
        Ok((table.weights.len(), table.reading.choices, table.preview))
    });
    let notation = Notation::new([2, 2, 3, 16, 256][bytes.len() % 5]);
    explore(bytes, |options| {
        let table = read_code(bytes, notation, options)?;
        assert!(table.code.labels.is_empty() || table.code.labels.len() == table.code.entries());
        Ok((table.code.entries(), table.reading.choices, table.preview))
    });
});

fn explore(bytes: &[u8], read: impl Fn(&Options) -> Outcome) {
    let mut options = Options::default();
    // The last bytes also pick the choices, so that any table is a valid seed.
    for &pick in bytes.iter().rev().take(3) {
        let (choices, preview) = match read(&options) {
            Ok((_, choices, preview)) => (choices, preview),
            Err(error) => {
                if let Some(remedy) = error.remedies().iter().cycle().nth(pick.into()) {
                    let mut mended = options.clone();
                    mended.set(&remedy.key, &remedy.value).unwrap();
                    assert_eq!(read(&mended).map(|(symbols, ..)| symbols), Ok(remedy.symbols));
                }
                (error.choices().to_vec(), error.preview().clone())
            }
        };
        let mut offers =
            vec![("part".to_owned(), format!("{}:{}-{}:9", 1 + pick % 2, 1 + pick % 7, 1 + pick % 5))];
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
}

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
