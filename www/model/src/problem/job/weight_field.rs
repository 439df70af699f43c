//! Changes one weight inside the user's text, and leaves every other byte as it is.
//!
//! The reader says where each weight is written. A new value can still change how the rest is read, as it does above
//! a row of totals, so each change is read again and is accepted only if nothing else has changed.

use std::ops::Range;
use std::rc::Rc;

use bounded_huffman::input::{Table, decoded, read};

use super::given::{Job, Source};
use super::spelling::{Decimal, Numeral, Spelling};

const LARGEST_DENOMINATOR: u128 = 1_000_000;
/// A drag or a key stops here, far short of an overflow.
const MOST_UNITS: u128 = 10u128.pow(33);

/// A text whose weights may be changed.
pub struct WeightText {
    /// The job with its text in UTF-8, whatever the encoding of its file was.
    job: Job,
    text: String,
    table: Table,
}

/// The place of one symbol's weight in a text. Every change starts from that same text.
pub struct WeightField {
    text: Rc<WeightText>,
    symbol: usize,
    /// The bytes that a new value replaces.
    bytes: Range<usize>,
    numeral: Numeral,
}

impl WeightText {
    /// Reads a job's text; `None` if the weights are counted and not written, or the text is too large to follow a drag.
    pub fn new(job: &Job) -> Option<Rc<Self>> {
        let bytes = job.local_bytes().filter(|_| job.options.count().is_none())?;
        let table = read(bytes, &job.options).ok()?;
        let text = decoded(bytes, &job.options)?.into_owned();
        let mut in_utf8 = job.clone();
        in_utf8.edit(text.as_str().into());
        Some(Rc::new(Self { job: in_utf8, text, table }))
    }

    /// Finds a symbol's weight; `None` if no one number in the text is that weight, as when repeats were summed, or if
    /// it cannot move far without changing how the rest is read, as above a row of totals.
    pub fn field(self: &Rc<Self>, symbol: usize) -> Option<WeightField> {
        let (numeral, bytes) = self.numeral(symbol)?;
        let field = WeightField { text: self.clone(), symbol, bytes, numeral: self.refined(numeral) };
        let total: f64 = self.table.weights.iter().map(|weight| weight.to_f64()).sum();
        field.moved(total, total).is_some().then_some(field)
    }

    /// A symbol's weight as it is written, and the bytes that a new value replaces.
    fn numeral(&self, symbol: usize) -> Option<(Numeral, Range<usize>)> {
        let place = self.table.place_of(symbol)?;
        let (numeral, length) = Numeral::of(self.text.get(place.clone())?, self.table.decimal_mark)?;
        // A logarithm, or a percentage among probabilities, is not the weight itself.
        is_close(numeral.value(), self.table.weights[symbol].to_f64())
            .then(|| (numeral, place.start..place.start + length))
    }

    /// The numeral's value, in units as fine as the rest of the table calls for. Whole numbers stay whole.
    fn refined(&self, numeral: Numeral) -> Numeral {
        let weights = self.table.weights.iter();
        let own = match numeral.spelling {
            Spelling::Fraction { denominator } => denominator,
            Spelling::Decimal(_) | Spelling::Hexadecimal { .. } => 1,
        };
        let common =
            weights.clone().try_fold(own, |common, weight| common_multiple(common, weight.denominator()));
        let (spelling, factor) = match (numeral.spelling, common) {
            (
                Spelling::Fraction { .. } | Spelling::Decimal(Decimal { places: 0, exponent: None, .. }),
                Some(denominator @ 2..),
            ) => (Spelling::Fraction { denominator }, denominator / own),
            (Spelling::Decimal(decimal), _)
                if weights.clone().any(|weight| weight.to_f64().fract() != 0.0) =>
            {
                // The heaviest weight gets two digits at least, and any weight a decimal place.
                let heaviest = weights.map(|weight| weight.to_f64()).fold(0.0, f64::max);
                let finest = (heaviest / 10.0).min(0.1) * 1.001;
                let more = (0..3)
                    .find(|&more| numeral.spelling.unit() / 10f64.powi(more) <= finest)
                    .unwrap_or(2) as u32;
                (Spelling::Decimal(Decimal { places: decimal.places + more, ..decimal }), 10u128.pow(more))
            }
            (spelling, _) => (spelling, 1),
        };
        // A number under 1000 does not show its separator. Without it, 2600 could turn a 1,234 into a decimal.
        let separator =
            || (0..self.table.weights.len()).find_map(|other| self.numeral(other)?.0.spelling.separator());
        let spelling = match spelling {
            Spelling::Decimal(decimal) => {
                Spelling::Decimal(Decimal { separator: decimal.separator.or_else(separator), ..decimal })
            }
            other => other,
        };
        Numeral { units: numeral.units * factor, spelling }
    }
}

impl WeightField {
    /// The text with the weight so many steps up or down. A step changes its second digit, or else its last.
    pub fn stepped(&self, steps: i32) -> Option<Source> {
        let step = |units: u128, _| match steps {
            0.. => (units / second_digit(units) + 1) * second_digit(units),
            _ if units <= 1 => units,
            _ => (units - 1) / second_digit(units - 1) * second_digit(units - 1),
        };
        self.with_units((0..steps.abs()).fold(self.numeral.units, step))
    }

    /// The text with the weight changed by about this much, rounded as suits a scale that ends at `heaviest`.
    /// The weight stays above zero, where its symbol would leave the grid.
    pub fn moved(&self, change: f64, heaviest: f64) -> Option<Source> {
        let unit = self.numeral.spelling.unit();
        let step = second_digit((heaviest / unit / 10.0) as u128);
        if (change / unit).abs() < step as f64 / 2.0 {
            return Some(self.text.job.source.clone());
        }
        let steps = ((self.numeral.value() + change) / unit / step as f64).round() as u128;
        self.with_units(steps.saturating_mul(step).max(1))
    }

    fn with_units(&self, units: u128) -> Option<Source> {
        let WeightText { job, text, table } = &*self.text;
        let spelling = self.numeral.spelling;
        if units > MOST_UNITS {
            return None;
        }
        let mut edited = job.clone();
        edited.edit(
            [&text[..self.bytes.start], &spelling.write(units), &text[self.bytes.end..]]
                .concat()
                .as_str()
                .into(),
        );
        let mut reread = read(edited.local_bytes()?, &edited.options).ok()?;
        let weight = std::mem::replace(reread.weights.get_mut(self.symbol)?, table.weights[self.symbol]);
        let is_rest_unchanged = reread.weights == table.weights
            && reread.labels == table.labels
            && reread.settings == table.settings;
        (is_rest_unchanged && is_close(weight.to_f64(), units as f64 * spelling.unit()))
            .then_some(edited.source)
    }
}

/// The place value of a number's second digit; 1 if it has no more than two.
fn second_digit(number: u128) -> u128 {
    10u128.pow(number.max(10).ilog10() - 1)
}

fn is_close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-12 * b
}

/// The least common multiple, unless it is too large a denominator to read.
fn common_multiple(a: u128, b: u128) -> Option<u128> {
    let mut divisor = a;
    let mut rest = b;
    while rest > 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    (a / divisor).checked_mul(b).filter(|&multiple| multiple <= LARGEST_DENOMINATOR)
}

#[cfg(test)]
mod tests {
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
                let rows: Vec<String> =
                    weights.iter().enumerate().map(|(at, &weight)| row(at, weight)).collect();
                format!("{head}{}{tail}", rows.join(joint))
            };
            for _ in 0..60 {
                // The range is narrow, so that weights equal each other and the numbers among the labels.
                let mut weights: Vec<u32> = (0..rng.usize(4..30)).map(|_| rng.u32(4..16)).collect();
                weights[0] = 41;
                let text = write(&weights);
                let symbol = rng.usize(..weights.len());
                let steps = rng.i32(-3..20);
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
            assert_eq!(
                text_of(field(text, symbol).unwrap_or_else(|| panic!("{text}")).stepped(steps)),
                expected
            );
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
        let texts: Vec<_> = jobs
            .filter_map(|job| WeightText::new(&job))
            .filter(|text| text.table.weights.len() <= 256)
            .collect();
        assert_eq!(texts.len(), 9);
        for text in texts {
            assert!((0..text.table.weights.len()).all(|symbol| text.field(symbol).is_some()));
        }
    }

    #[test]
    fn a_weight_is_changed_in_its_own_cell_among_many_equal_numbers() {
        let rows = |weight: &str| format!("word,year,count\n{}x,7,{weight}\n", "w,7,7\n".repeat(60));
        assert_eq!(text_of(field(&rows("7"), 60).unwrap().stepped(1)), rows("8"));
    }

    #[test]
    fn a_file_in_another_encoding_becomes_text() {
        let bytes: Vec<u8> = "\u{feff}ä 5\nö 3".encode_utf16().flat_map(u16::to_le_bytes).collect();
        let job = Job::new(Source::Inline(bytes.into()), SettingsText::default());
        let field = WeightText::new(&job).unwrap().field(1).unwrap();
        assert_eq!(text_of(field.stepped(1)), "\u{feff}ä 5\nö 4");
    }

    #[test]
    fn no_number_upsets_a_change() {
        let mut rng = Rng::with_seed(2);
        let mut changed = 0;
        for _ in 0..3000 {
            let signs: Vec<char> = "000199.,/eEx-+ '½٣".chars().collect();
            let number: String = (0..rng.usize(1..8)).map(|_| rng.choice(&signs).unwrap()).collect();
            if let Some(source) =
                field(&format!("word\tcount\na\t{number}\nb\t5"), 0).and_then(|field| field.stepped(1))
            {
                assert!(text_of(Some(source)).ends_with("\nb\t5"));
                changed += 1;
            }
        }
        assert!(changed > 300, "{changed}");
    }
}
