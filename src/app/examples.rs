//! Ready-made problems, each chosen to make one point.

use super::engine::{Job, Source};
use super::fields::Fields;

pub struct Example {
    pub title: &'static str,
    /// What to look at.
    pub point: &'static str,
    text: fn() -> String,
    settings: &'static [(&'static str, &'static str)],
}

impl Example {
    pub fn job(&self) -> Job {
        Job::new(Source::of_text(self.title, &(self.text)()), self.settings())
    }

    fn settings(&self) -> Fields {
        self.settings.iter().copied().collect()
    }

    /// Whether a job is this example, untouched.
    pub fn is(&self, job: &Job) -> bool {
        job.settings == self.settings()
            && match &job.source {
                Source::Inline(bytes) => **bytes == *(self.text)().as_bytes(),
                Source::Large(file) => file.name == self.title,
            }
    }
}

pub fn first() -> &'static Example {
    &EXAMPLES[0]
}

pub static EXAMPLES: [Example; 9] = [
    Example {
        title: "Nine symbols, six bits",
        point: "Huffman’s code for these weights needs 7 bits. What is the best code that needs only 6?",
        text: || "a 38\nb 24\nc 15\nd 9\ne 6\nf 4\ng 2\nh 1\ni 1".into(),
        settings: &[("max", "6")],
    },
    Example {
        title: "The paper’s Figure 1",
        point: "A ternary code whose penalty grows with the square of the length. The weights are ours.",
        text: || "40, 20, 14, 10, 8, 5, 3".into(),
        settings: &[("radix", "3"), ("max", "4"), ("penalty", "excessQuadratic")],
    },
    Example {
        title: "The paper’s Figure 2",
        point: "Decomposition shows its A, B, Γ and Δ. The weights, Fibonacci numbers, are ours.",
        text: || fibonacci(21),
        settings: &[("radix", "3"), ("min", "2"), ("max", "8")],
    },
    Example {
        title: "English letters",
        point: "Huffman needs 9 bits for j and q; see how little a limit of 6 costs.",
        text: english_letters,
        settings: &[("max", "6")],
    },
    Example {
        title: "Bytes at 15 bits (DEFLATE)",
        point: "A made-up byte histogram whose rarest values would pass DEFLATE’s limit of 15 bits.",
        text: || power_law(256, 2.2, |rank| format!("0x{:02X}", (rank * 77 + 32) % 256)),
        settings: &[("max", "15")],
    },
    Example {
        title: "Opcodes of 2 to 4 bytes",
        point: "Two bytes name 65 536 opcodes, so it takes more than that, here made up, before any needs a third.",
        text: || power_law(70_000, 1.0, |rank| format!("op{rank}")),
        settings: &[("radix", "256"), ("min", "2"), ("max", "4")],
    },
    Example {
        title: "Decimal codes of 3 to 8 digits",
        point: "Numbers for 2000 made-up programmes, keyed in by hand: popular ones get the short numbers.",
        text: || power_law(2000, 2.0, |rank| format!("p{}", rank + 1)),
        settings: &[("radix", "10"), ("min", "3"), ("max", "8")],
    },
    Example {
        title: "Fibonacci weights",
        point: "The worst case for Huffman: 16 symbols, 15 bits deep. Trade-offs shows what each bit less costs.",
        text: || fibonacci(16),
        settings: &[("max", "7")],
    },
    Example {
        title: "A quadratic delay penalty",
        point: "Long codewords hold up the queue behind them, so the code flattens with no limit at all.",
        text: || "idle 500\nack 220\ndata 130\nsync 70\nretry 40\nreset 22\nalarm 12\nhalt 6".into(),
        settings: &[("penalty", "quadratic")],
    },
];

fn fibonacci(count: usize) -> String {
    let numbers = std::iter::successors(Some((1u32, 1u32)), |&(a, b)| Some((b, a + b))).take(count);
    let mut texts: Vec<String> = numbers.map(|(number, _)| number.to_string()).collect();
    texts.reverse();
    texts.join(", ")
}

/// Counts from KeithBrown39423/EnglishLetterFrequency (MIT).
fn english_letters() -> String {
    let counts = [
        295793, 63941, 152981, 113192, 376456, 39238, 82627, 92368, 313008, 5456, 26814, 194915, 105208,
        251437, 251596, 113663, 5883, 246143, 250284, 230895, 131496, 33075, 22407, 10493, 70581, 14757,
    ];
    ('a'..='z').zip(counts).map(|(letter, count)| format!("{letter} {count}\n")).collect()
}

/// Counts that fall with a power of their rank, down to 2.
fn power_law(symbols: u32, exponent: f64, label: fn(u32) -> String) -> String {
    let count = |rank: u32| (2.0 * (f64::from(symbols) / f64::from(rank + 1)).powf(exponent)).round() as u64;
    (0..symbols).map(|rank| format!("{}\t{}\n", label(rank), count(rank))).collect()
}
