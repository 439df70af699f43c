//! Seeded random input.

use bounded_huffman::Number;
use bounded_huffman::input::{Options, read, read_text, visible};
use fastrand::Rng;

const PIECES: &[&str] = &[
    "\n",
    "\n",
    "\n",
    "\r",
    " ",
    " ",
    "\t",
    ",",
    ",",
    ";",
    ":",
    "=",
    "|",
    "\"",
    "'",
    "\\",
    "[",
    "]",
    "{",
    "}",
    "(",
    ")",
    "#",
    "//",
    "/*",
    "%",
    "*",
    "-",
    ".",
    "/",
    "0",
    "1",
    "2",
    "12",
    "345",
    "1e3",
    "a",
    "b",
    "é",
    "😀",
    "\u{a0}",
    "\0",
    "count",
    "letter",
    "Total",
    "null",
    "NaN",
    "Fraction(",
    "\\u00",
    "---",
    "a,5\n",
    "b 3\n",
    "\"k\":",
    "[1,2]",
    "{a:1}",
];

/// How often the checks on a table and on a remedy were reached.
#[derive(Debug, Default)]
struct Reached {
    tables: usize,
    remedies: usize,
}

/// Reads the bytes, then again with some of the choices on offer.
fn explore(bytes: &[u8], rng: &mut Rng, reached: &mut Reached) {
    let mut options = Options::default();
    for _ in 0..3 {
        let choices = match read(bytes, &options) {
            Ok(table) => {
                assert!(!table.weights.is_empty() && table.labels.len() == table.weights.len(), "{bytes:?}");
                assert!(table.weights.iter().all(|weight| weight.is_finite() && !weight.is_negative()));
                assert!(table.labels.iter().all(|label| !visible(&label).trim().is_empty()));
                reached.tables += 1;
                table.reading.choices
            }
            Err(error) => {
                for remedy in error.remedies() {
                    let mut mended = options.clone();
                    mended.set(&remedy.key, &remedy.value).unwrap();
                    assert_eq!(read(bytes, &mended).map(|table| table.weights.len()), Ok(remedy.symbols));
                    reached.remedies += 1;
                }
                error.choices().to_vec()
            }
        };
        assert!(
            choices.iter().all(|choice| choice.options.iter().any(|option| option.value == choice.taken))
        );
        let choice = rng.choice(&choices).unwrap();
        options.set(&choice.key, &rng.choice(&choice.options).unwrap().value).unwrap();
    }
}

#[test]
fn no_input_panics() {
    let mut rng = Rng::with_seed(1);
    let mut reached = Reached::default();
    for _ in 0..40_000 {
        let text: String = (0..rng.usize(..24)).map(|_| *rng.choice(PIECES).unwrap()).collect();
        let mut bytes = text.into_bytes();
        if rng.u8(..8) == 0 {
            bytes.insert(rng.usize(..=bytes.len()), rng.u8(..));
        }
        explore(&bytes, &mut rng, &mut reached);
    }
    assert!(reached.tables > 10_000 && reached.remedies > 10_000, "{reached:?}");
}

/// The start, each row with `L` for its label and `W` for its weight, and the end.
const FORMS: &[[&str; 3]] = &[
    ["symbol,count\n", "L,\"W\"\n", ""],
    ["", "L;W\r\n", ""],
    ["A title\n\nSymbol\tWeight\n", "L\tW\r", ""],
    ["", "L W\n", ""],
    ["", "W L\n", ""],
    ["", "L: W\n", ""],
    ["| s | n |\n|---|---|\n", "| L | W |\n", ""],
    ["{", "\"L\": \"W\", ", "}"],
];

#[test]
fn separator_and_number_style_do_not_change_the_weights() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        // Two decimals leave no doubt about the decimal mark.
        let cents: Vec<u32> =
            (0..rng.usize(2..300)).map(|_| rng.u32(..100_000_000) >> rng.u32(..24)).collect();
        let expected: Vec<Number> =
            cents.iter().map(|cents| format!("{cents}e-2").parse().unwrap()).collect();
        let (thousands, mark) =
            rng.choice([("", "."), ("", ","), (",", "."), (".", ","), ("'", "."), ("\u{a0}", ",")]).unwrap();
        let suffix = rng.choice(["", "%", " %"]).unwrap();
        for [start, row, end] in FORMS {
            let write = |(index, cents): (usize, &u32)| {
                let whole = match cents / 100 {
                    whole @ 0..1000 => whole.to_string(),
                    whole => format!("{}{thousands}{:03}", whole / 1000, whole % 1000),
                };
                row.replace('L', &format!("é{index}x"))
                    .replace('W', &format!("{whole}{mark}{:02}{suffix}", cents % 100))
            };
            let text = format!("{start}{}{end}", cents.iter().enumerate().map(write).collect::<String>());
            let table =
                read_text(&text, &Options::default()).unwrap_or_else(|error| panic!("{text}: {error}"));
            assert!(table.weights == expected && table.labels.get(1) == "é1x", "{text}");
        }
    }
}

#[test]
fn every_printable_character_is_a_label_in_every_form() {
    let mut rng = Rng::with_seed(3);
    let mut labels: Vec<String> = (' '..='~').map(String::from).collect();
    let rows: [fn(&str, u32) -> String; 5] = [
        |label, count| format!("\"{}\",{count}\n", label.replace('"', "\"\"")),
        |label, count| format!("{label}\t{count}\n"),
        |label, count| format!("{label} {count}\n"),
        |label, count| format!("{count:7} {label}\n"),
        |label, count| format!("| {} | {count} |\n", label.replace('|', "\\|")),
    ];
    for row in rows.repeat(60) {
        rng.shuffle(&mut labels);
        let counts: Vec<u32> = labels.iter().map(|_| rng.u32(..100_000) >> rng.u32(..12)).collect();
        let text: String = labels.iter().zip(&counts).map(|(label, &count)| row(label, count)).collect();
        let table = crate::table(&text);
        assert_eq!(table.labels.iter().collect::<Vec<_>>(), labels, "{text}");
        assert!(table.weights.into_iter().eq(counts.into_iter().map(Number::from)), "{text}");
    }
}
