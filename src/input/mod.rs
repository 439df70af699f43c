//! Reads labelled weights from whatever people paste: lists, literals, delimited tables, plain text.
//!
//! ```
//! use bounded_huffman::input::{Options, read_text};
//!
//! let table = read_text("e 12\nt 9", &Options::default())?;
//! assert_eq!(table.labels.get(1), "t");
//! assert_eq!(table.weights[1].to_string(), "9");
//! # Ok::<(), bounded_huffman::input::InputError>(())
//! ```

#[cfg(feature = "app")]
pub(crate) mod decoded;
mod encoding;
mod error;
mod labels;
mod options;
mod reading;
mod visible;

pub use error::InputError;
pub use labels::Labels;
pub use options::Options;
pub use reading::{Choice, ChoiceOption, Reading};
pub use visible::visible;

use crate::Number;
use reading::Decisions;

/// Labelled weights, and the account of how they were read.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// One label to a weight.
    pub labels: Labels,
    /// At least one weight; all are finite and none is negative.
    pub weights: Vec<Number>,
    /// How the input was read.
    pub reading: Reading,
}

/// Reads a file in UTF-8, UTF-16 or Windows-1252.
///
/// # Errors
/// If it holds no weights or a bad one, or is past one of the [`limits`](crate::limits).
pub fn read(bytes: &[u8], options: &Options) -> Result<Table, InputError> {
    error::check_size(bytes.len())?;
    let mut decisions = Decisions::new(options);
    let text = encoding::decode(bytes, &mut decisions).map_err(|error| error.offering(Vec::new()))?;
    read_lines(&text, decisions)
}

/// Reads text.
///
/// # Errors
/// As for [`read`].
pub fn read_text(text: &str, options: &Options) -> Result<Table, InputError> {
    error::check_size(text.len())?;
    read_lines(text, Decisions::new(options))
}

fn read_lines(text: &str, mut decisions: Decisions) -> Result<Table, InputError> {
    let (mut labels, mut weights) = (Labels::default(), Vec::new());
    decisions.decide(options::Key::Count, "none", false);
    for (index, line) in text.lines().enumerate() {
        for (at, cell) in line.split([',', ';', ':', ' ', '\t']).filter(|cell| !cell.is_empty()).enumerate() {
            match cell.parse::<Number>() {
                Ok(weight) => weights.push(weight),
                Err(_) if at == 0 => labels.push(cell),
                Err(why) => {
                    return Err(InputError::new(format!("{} {why}", error::quoted(cell))).on_line(index + 1));
                }
            }
        }
    }
    error::check_symbols(weights.len())?;
    if labels.len() != weights.len() {
        labels = Labels::numbered(weights.len());
    }
    let reading = decisions.finish(reading::counted(weights.len(), "symbol"));
    Ok(Table { labels, weights, reading })
}
