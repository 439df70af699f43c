use bounded_huffman::input::Count;
use bounded_huffman::settings_text::SettingsText;
use fastrand::Rng;

use super::*;
use crate::problem::job::examples::EXAMPLES;

fn job(text: &str) -> Job {
    Job::new(text.into(), SettingsText::default())
}

fn field(text: &str, symbol: usize) -> Option<WeightField> {
    WeightText::new(&job(text))?.field(symbol)
}

fn text_of(source: Option<Source>) -> String {
    String::from_utf8(source.unwrap().bytes().unwrap().into()).unwrap()
}

/// What comes before the rows, a row from its index and its weight, what parts the rows, and what ends them.
type Format = (&'static str, fn(usize, u32) -> String, &'static str, &'static str);

const FORMATS: [Format; 9] = [
    ("", |_, weight| weight.to_string(), ", ", ""),
    ("[", |_, weight| weight.to_string(), ",", "]"),
    ("", |row, weight| format!("s{row} {weight}"), "\n", "\n"),
    ("\u{feff}name;count\r\n", |row, weight| format!("größe {row};{weight}"), "\r\n", "\r\n"),
    ("{", |row, weight| format!("\"{row}\": {weight}"), ", ", "}"),
    ("rank\tword\tcount\n", |row, weight| format!("{}\tw{row}\t{weight}", row + 1), "\n", ""),
    ("| key | count |\n|---|---|\n", |row, weight| format!("| k{row} | {weight} |"), "\n", ""),
    ("", |row, weight| format!("s{row}\t{},{} %", weight / 10, weight % 10), "\n", ""),
    ("", |row, weight| format!("s{row} 0.{weight:03}"), "\n", ""),
];

#[test]
fn only_that_symbols_number_changes_in_any_format() {
    let mut rng = Rng::with_seed(1);
    for (head, row, joint, tail) in FORMATS {
        let write = |weights: &[u32]| {
            let rows: Vec<String> = weights.iter().enumerate().map(|(at, &weight)| row(at, weight)).collect();
            format!("{head}{}{tail}", rows.join(joint))
        };
        for _ in 0..60 {
            // The range is narrow, so that weights equal each other and the numbers among the labels.
            let mut weights: Vec<u32> = (0..rng.usize(4..30)).map(|_| rng.u32(4..16)).collect();
            weights[0] = 41;
            let (text, symbol, steps) = (write(&weights), rng.usize(..weights.len()), rng.i32(-3..20));
            let field = field(&text, symbol).unwrap_or_else(|| panic!("no field {symbol} in {text}"));
            weights[symbol] = weights[symbol].saturating_add_signed(steps);
            assert_eq!(text_of(field.stepped(steps)), write(&weights));
        }
    }
}

#[test]
fn a_number_keeps_its_spelling() {
    for (text, symbol, steps, expected) in [
        ("a\t1,234,567\nb\t12,000", 0, 1, "a\t1,300,000\nb\t12,000"),
        ("a\t1,234\nb\t990", 1, 2, "a\t1,234\nb\t1,100"),
        ("a;1.234;x\nb;990;y", 0, 1, "a;1.300;x\nb;990;y"),
        ("a;1.234,50\nb;7,25", 0, -1, "a;1.200,00\nb;7,25"),
        ("a\t12\u{202f}000\nb\t5", 0, 1, "a\t13\u{202f}000\nb\t5"),
        ("0.5 0.3 0.2", 1, 1, "0.5 0.31 0.2"),
        ("a 2.5\nb 1", 1, 1, "a 2.5\nb 1.1"),
        ("a 2.5e-3\nb 1.0e-3", 0, 1, "a 2.6e-3\nb 1.0e-3"),
        ("a\t2.50E+03\nb\t1.00E+02", 0, 1, "a\t2.60E+03\nb\t1.00E+02"),
        ("{0x1F, 0x0a, 0x03}", 1, 1, "{0x1F, 0x0b, 0x03}"),
        ("1/2, 1/4, 1/8, 1/8", 0, -1, "3/8, 1/4, 1/8, 1/8"),
        ("a 100 # was 100\nb 7", 0, -1, "a 99 # was 100\nb 7"),
        ("a 3\nb 2", 1, -10, "a 3\nb 1"),
    ] {
        assert_eq!(text_of(field(text, symbol).unwrap_or_else(|| panic!("{text}")).stepped(steps)), expected);
    }
}

#[test]
fn a_drag_rounds_to_its_scale_stays_above_zero_and_can_come_back() {
    let field = field("e 376456\nq 5883", 1).unwrap();
    let moved = |change: f64| text_of(field.moved(change, 376_456.0));
    assert_eq!(moved(20_345.6), "e 376456\nq 26000");
    assert_eq!(moved(-1e9), "e 376456\nq 1");
    assert_eq!(moved(0.0), "e 376456\nq 5883");
    assert_eq!(field.moved(f64::MAX, 376_456.0), None);
}

#[test]
fn weights_that_are_not_written_have_no_field() {
    let mut summed = job("a 3\nb 5\na 2\nc 1");
    summed.options.set("repeats", "sum").unwrap();
    let summed = WeightText::new(&summed).unwrap();
    assert!(summed.field(0).is_none() && summed.field(1).is_some());
    let mut counted = job("1 2 2");
    counted.options.set_count(Count::ALL.first().copied());
    assert!(WeightText::new(&counted).is_none());
    assert!(WeightText::new(&job(&"1 ".repeat(10_000))).is_none());
}

#[test]
fn a_weight_that_a_row_of_totals_depends_on_has_no_field() {
    let text = WeightText::new(&job("symbol,count\na,1234\nb,560\nc,56\nd,7\nTotal,1857")).unwrap();
    assert_eq!(text.table.weights.len(), 4);
    assert!((0..4).all(|symbol| text.field(symbol).is_none()));
}

#[test]
fn every_weight_of_the_small_examples_and_of_a_flat_table_has_a_field() {
    let jobs = EXAMPLES.iter().map(|example| example.job()).chain([job(&"1 ".repeat(256))]);
    for text in jobs.filter_map(|job| WeightText::new(&job)).filter(|text| text.table.weights.len() <= 256) {
        assert!((0..text.table.weights.len()).all(|symbol| text.field(symbol).is_some()));
    }
}

#[test]
fn no_text_upsets_the_search_for_numbers() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..3000 {
        let text: Vec<u8> =
            (0..rng.usize(..50)).map(|_| *rng.choice(b"000199.,/eEx-+ '\xe2").unwrap()).collect();
        assert!(numerals(&text).iter().all(|numeral| numeral.bytes.end <= text.len()));
    }
}
