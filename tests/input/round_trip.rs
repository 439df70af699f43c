//! A table that was written in any form is read back as it was, or else the reader says that it is in doubt.

use bounded_huffman::Number;
use bounded_huffman::input::{Options, Remedy, Table, read_text};
use fastrand::Rng;

use crate::options;
use crate::writers::{FORMS, Labels, Rows, delimited, random_rows};

fn weight(rng: &mut Rng) -> String {
    match rng.u8(..4) {
        0 => format!("{}.{:02}", rng.u32(..100), rng.u32(..100)),
        _ => (rng.u32(..1_000_000) >> rng.u32(..18)).to_string(),
    }
}

fn holds(table: &Table, rows: &Rows, has_labels: bool) -> bool {
    table.weights.iter().copied().eq(rows.iter().map(|row| row.1.parse::<Number>().unwrap()))
        && table.labels.are_given() == has_labels
        && (!has_labels || table.labels.iter().eq(rows.iter().map(|row| row.0.as_str())))
}

fn mends(text: &str, remedy: &Remedy, rows: &Rows) -> bool {
    holds(&read_text(text, &options(&format!("{}={}", remedy.key, remedy.value))).unwrap(), rows, true)
}

#[test]
fn every_form_gives_the_same_table_or_a_doubt() {
    const TABLES: usize = 4_000;
    let mut rng = Rng::with_seed(12);
    let mut failures = Vec::new();
    for form in FORMS {
        let mut right = 0;
        let mut wrong = Vec::new();
        for _ in 0..TABLES {
            let rows = random_rows(&mut rng, form.labels, &mut weight);
            let text = (form.write)(&rows);
            match read_text(&text, &Options::default()) {
                Ok(table) if holds(&table, &rows, form.labels != Labels::None) => right += 1,
                Ok(table) if table.reading.in_doubt() => {}
                // A refusal is no misreading, provided that one of its remedies gives the table.
                Err(error) if error.remedies().iter().any(|remedy| mends(&text, remedy, &rows)) => {}
                result => wrong.push(format!("{text:?}\n  → {:?}", crate::outline(result))),
            }
        }
        wrong.sort_by_key(String::len);
        failures.extend(wrong.iter().take(4).map(|case| format!("{} ({}): {case}", form.name, wrong.len())));
        // A reader that doubted everything would pass the test above.
        if right * 100 < TABLES * 90 {
            failures.push(format!("{}: only {right} of {TABLES} were read rightly", form.name));
        }
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn valid_csv_is_split_as_the_csv_crate_splits_it() {
    let mut rng = Rng::with_seed(13);
    for _ in 0..4_000 {
        let rows = random_rows(&mut rng, Labels::Any, &mut weight);
        let style = rng.choice([csv::QuoteStyle::Necessary, csv::QuoteStyle::NonNumeric]).unwrap();
        let text = delimited(&rows[..rows.len().min(50)], b',', rng.bool(), style);
        let mut judge = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
        let expected: Vec<Vec<String>> =
            judge.records().map(|record| record.unwrap().iter().map(String::from).collect()).collect();
        // Without quotes, a text such as `a;1,5` is also a table with semicolons, and `# a,5` a comment.
        let separator = if text.contains('"') { "" } else { "separator=comma comments=keep" };
        let preview = match read_text(&text, &options(separator)) {
            Ok(table) => table.preview,
            Err(error) => error.preview().clone(),
        };
        let split: Vec<Vec<String>> = preview
            .rows
            .into_iter()
            .map(|row| row.cells.into_iter().map(|cell| cell.text).collect())
            .collect();
        assert_eq!(split, expected, "{text:?}");
    }
}
