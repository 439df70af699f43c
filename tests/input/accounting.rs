//! Every number of an input is a weight, part of a label, or shown as left out.

use bounded_huffman::input::{Mark, Options, Table, read_text};
use fastrand::Rng;

use crate::writers::{FORMS, Labels, random_rows};
use crate::{options, outline, table};

/// Text that people leave in and around a table. Each `N` becomes a number that occurs nowhere else.
const CLUTTER: &[&str] = &[
    "\nN\n",
    "\nN",
    "Table N\n",
    "\n# seen in N\n",
    " # N",
    " // N",
    " /* N */",
    "\nSource: page N",
    ", N",
    " N",
    "\tN",
    " [N]",
    " (N)",
    "\nx N N\n",
    "\nTotal N",
    "\n\nN rows",
    " and N",
    "<!-- N -->",
    "; N",
];

fn check_account(text: &str, table: &Table, numbers: &[String]) {
    let shown = |marks: &[Mark], number: &str| {
        let mut cells = table.preview.rows.iter().flat_map(|row| &row.cells);
        cells.any(|cell| marks.contains(&cell.mark) && cell.text.contains(number))
    };
    let mut left_out = 0;
    for number in numbers {
        let is_weight =
            table.weights.iter().any(|weight| weight.to_string().replace('.', "").contains(number));
        let is_in_label = table.labels.iter().any(|label| label.contains(number));
        if is_weight {
            assert!(shown(&[Mark::Weight], number), "{number} is not shown as a weight in {text:?}");
        } else if is_in_label {
            assert!(shown(&[Mark::Label], number), "{number} is not shown as a label in {text:?}");
        } else if !shown(&[Mark::Header, Mark::Code], number) {
            assert!(shown(&[Mark::LeftOut], number), "{number} is lost from {text:?}");
            left_out += 1;
        }
    }
    assert!(left_out == 0 || (table.preview.left_out > 0 && !table.reading.notes.is_empty()), "{text:?}");
    if left_out > numbers.len() / 2 {
        assert!(table.reading.in_doubt(), "most of {text:?} is left out with no doubt");
    }
}

#[test]
fn no_number_is_lost_from_a_cluttered_table() {
    let mut rng = Rng::with_seed(14);
    let mut read = 0;
    for form in FORMS.iter().cycle().take(FORMS.len() * 400) {
        let mut numbers: Vec<String> = Vec::new();
        // No one of these is inside another, or ends in a zero that a decimal would drop.
        let mut fresh = || {
            numbers.push((900_001 + 10 * numbers.len()).to_string());
            numbers[numbers.len() - 1].clone()
        };
        let labels = if form.labels == Labels::None { Labels::None } else { Labels::Word };
        let mut rows = random_rows(&mut rng, labels, &mut |_| String::new());
        rows.truncate(12);
        rows.iter_mut().for_each(|row| row.1 = fresh());
        let mut text = (form.write)(&rows);
        for _ in 0..rng.usize(..4) {
            let ends = text.match_indices(['\n', '\r']).map(|(at, _)| at).chain([0, text.len()]);
            let at = rng.choice(ends.collect::<Vec<_>>()).unwrap();
            let pieces = rng.choice(CLUTTER).unwrap().split('N').map(String::from);
            let clutter = pieces.reduce(|before, after| before + &fresh() + &after).unwrap();
            text.insert_str(at, &format!("{clutter}{}", if at == 0 { "\n" } else { "" }));
        }
        if let Ok(table) = read_text(&text, &Options::default()) {
            check_account(&text, &table, &numbers);
            read += 1;
        }
        let all = read_text(&text, &options("separator=numbers firstNumber=weight")).unwrap();
        check_account(&text, &all, &numbers);
        assert_eq!(all.preview.left_out, 0, "{text:?}");
    }
    assert!(read > FORMS.len() * 200, "only {read} were read");
}

#[test]
fn a_reading_that_leaves_most_numbers_out_is_in_doubt() {
    for text in
        ["[5, 3]\n# 1 2 3", "rank,letter,ascii,count\n1,e,101,12\n2,t,116,9", "{\"a\": 5, \"b\": 3} // 9 8 7"]
    {
        let table = table(text);
        assert!(table.reading.in_doubt() && table.weights.len() == 2, "{text:?}");
        assert!(table.reading.notes.iter().any(|note| note.contains("more than were taken")), "{text:?}");
    }
    assert!(!table("rank,letter,count\n1,e,12\n2,t,9").reading.in_doubt());
}

#[test]
fn the_numbers_of_any_text_can_be_taken() {
    for (text, expected) in [
        ("x1 has 5 kg, x2 has 0.25%; see 3-4 and (7).", "5 0.25 3 4 7"),
        ("a,5,3\nb,2,1", "5 3 2 1"),
        ("1,234 or 12,345.5", "1234 12345.5"),
        ("0,5 oder 0,25", "0.5 0.25"),
        ("on 1.2.2020: ½, 1e-3, 1/3, -4, 1/0", "1 2.202 1/2 0.001 1/3"),
    ] {
        assert_eq!(outline(read_text(text, &options("separator=numbers"))), expected, "{text:?}");
    }
    assert_eq!(outline(read_text("Table 1: 5 and\n3, 2", &options("separator=numbers omit=1:7,2:4"))), "5 3");
}
