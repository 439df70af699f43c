//! A code as a Huffman table of JPEG (ITU-T T.81, B.2.4.2 and Annex C).

use std::fmt;

use super::source::{TO_A_ROW, row};
use crate::code::Code;
use crate::code::byte_values::{Misfit, ValueRule};
use crate::input::Labels;
use crate::phrase::{Part, Phrase, ToPhrase, phrase};

/// The two lists from which a JPEG decoder rebuilds a code. It prints as two arrays in C.
///
/// ```
/// use bounded_huffman::export::JpegTable;
/// use bounded_huffman::{Problem, Weights, code::Code, input::Labels, solve};
///
/// let problem = Problem::new(Weights::from_counts(&[2, 0, 9, 1])?).max_length(16).reserve_last(true);
/// let table = JpegTable::new(&Code::from(&solve(&problem)?), &Labels::numbered(4))?;
/// assert_eq!((&table.bits[..4], &table.huffval[..]), (&[1, 1, 1, 0][..], &[2, 0, 3][..]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct JpegTable {
    /// BITS: the number of codewords of each length from 1 to 16.
    pub bits: [u8; JpegTable::MAX_LENGTH as usize],
    /// HUFFVAL: the value of each symbol that has a codeword, in the order of the codewords.
    pub huffval: Vec<u8>,
    /// Whether the values in HUFFVAL are what the labels name. Otherwise they are the symbols' indexes, from 0.
    pub are_values_labels: bool,
}

/// Why a code is no [`JpegTable`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum JpegError {
    /// The radix is not 2.
    NotBinary,
    /// A codeword has more than 16 bits.
    TooLong,
    /// The codeword of all ones is in use.
    LastInUse,
    /// A symbol with a codeword has no value from 0 to 255.
    NoByte {
        /// The symbol's index, from 0.
        symbol: usize,
    },
    /// All 256 values have the same length, and BITS counts only up to 255.
    CountOverflow,
    /// A label names no byte under the rule that was asked for.
    UnfitLabel {
        /// The symbol's index, from 0.
        symbol: usize,
    },
    /// Two labels name the same byte under the rule that was asked for.
    SameValue {
        /// The later symbol's index, from 0.
        symbol: usize,
        /// The earlier symbol's index.
        earlier: usize,
    },
    /// The rule that was asked for reads labels, and there is not one for each symbol.
    LabelCount,
}

impl JpegTable {
    /// The longest codeword that JPEG has.
    pub const MAX_LENGTH: u32 = 16;
    /// The most symbols that a table has.
    pub const MAX_SYMBOLS: usize = 256;

    /// The table of a code, with the same codewords. The symbols get their values by the
    /// [likeliest rule](Self::likeliest_rule).
    ///
    /// # Errors
    /// If JPEG does not allow the code. Solve with a maximum length of 16 and
    /// [`reserve_last`](crate::Problem::reserve_last).
    pub fn new(code: &Code, labels: &Labels) -> Result<Self, JpegError> {
        let has_labels = labels.len() == code.symbols();
        Self::with_rule(
            code,
            labels,
            if has_labels { Self::likeliest_rule(labels) } else { ValueRule::Position },
        )
    }

    /// The likeliest rule under which all labels name different bytes, such as `0/1`, `F0`, `240` or `A`. If there
    /// is none, or the symbols have no labels, it is [`ValueRule::Position`].
    pub fn likeliest_rule(labels: &Labels) -> ValueRule {
        if labels.are_given() && labels.len() <= Self::MAX_SYMBOLS {
            ValueRule::detect(&labels.iter().collect::<Vec<_>>())
        } else {
            ValueRule::Position
        }
    }

    /// The table of a code whose symbols get their values by this rule.
    ///
    /// ```
    /// use bounded_huffman::code::Code;
    /// use bounded_huffman::export::{JpegTable, ValueRule};
    ///
    /// let code = Code::new(2, &[Some(1), Some(2)])?;
    /// let labels = ["11", "21"].into_iter().collect();
    /// assert_eq!(JpegTable::new(&code, &labels)?.huffval, [11, 21]);
    /// assert_eq!(JpegTable::with_rule(&code, &labels, ValueRule::Hexadecimal)?.huffval, [0x11, 0x21]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for [`new`](Self::new), and if the rule does not give each label a byte of its own.
    pub fn with_rule(code: &Code, labels: &Labels, rule: ValueRule) -> Result<Self, JpegError> {
        if code.radix() != 2 {
            return Err(JpegError::NotBinary);
        }
        if code.longest() > Self::MAX_LENGTH {
            return Err(JpegError::TooLong);
        }
        if code.is_complete() {
            return Err(JpegError::LastInUse);
        }
        let named = match rule {
            ValueRule::Position => None,
            _ if labels.len() != code.symbols() => return Err(JpegError::LabelCount),
            // One label more than there are bytes is enough to fail.
            _ => Some(rule.bytes(&labels.iter().take(Self::MAX_SYMBOLS + 1).collect::<Vec<_>>())?),
        };
        let value = |symbol: usize| match &named {
            Some(bytes) => Ok(bytes[symbol]),
            None => u8::try_from(symbol).map_err(|_| JpegError::NoByte { symbol }),
        };
        let symbols = (0..code.codewords()).filter_map(|rank| code.symbol_at(rank));
        let huffval = symbols.map(value).collect::<Result<_, _>>()?;

        let mut bits = [0; Self::MAX_LENGTH as usize];
        for (count, length) in bits.iter_mut().zip(1..) {
            *count = code.ranks_of_length(length).len().try_into().map_err(|_| JpegError::CountOverflow)?;
        }
        Ok(Self { bits, huffval, are_values_labels: named.is_some() })
    }
}

impl fmt::Display for JpegTable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let meaning =
            if self.are_values_labels { "the byte that its label names" } else { "its index, from 0" };
        write!(
            out,
            "// A Huffman table of JPEG (ITU-T T.81, B.2.4.2).\n\n\
             // The number of codewords of each length from 1 to 16.\n\
             static const unsigned char BITS[16] = {{\n    {}\n}};\n\n\
             // The symbols in the order of their codewords, each as {meaning}.\n\
             static const unsigned char HUFFVAL[{}] = {{\n",
            row(&self.bits),
            self.huffval.len()
        )?;
        let values: Vec<String> = self.huffval.iter().map(|value| format!("0x{value:02X}")).collect();
        for line in values.chunks(TO_A_ROW) {
            writeln!(out, "    {}", row(line))?;
        }
        out.write_str("};\n")
    }
}

impl From<Misfit> for JpegError {
    fn from(misfit: Misfit) -> Self {
        match misfit {
            Misfit::NoValue { symbol } => Self::UnfitLabel { symbol },
            Misfit::SameValue { symbol, earlier } => Self::SameValue { symbol, earlier },
        }
    }
}

impl ToPhrase for JpegError {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::NotBinary => "JPEG’s codes are binary: set the radix to 2".into(),
            Self::TooLong => "JPEG’s codewords have at most 16 bits: set the maximum length to 16".into(),
            Self::LastInUse => {
                "JPEG forbids the codeword of all ones, which this code uses: reserve the last codeword"
                    .into()
            }
            Self::NoByte { symbol } => phrase!(
                "JPEG’s symbols are bytes, and {symbol} is past the 256th: give at most 256",
                symbol = Part::Symbol(*symbol)
            ),
            Self::CountOverflow => {
                "all 256 codewords have one length, and BITS counts only up to 255: allow shorter codewords"
                    .into()
            }
            Self::UnfitLabel { symbol } => phrase!(
                "the label of {symbol} names no byte under this rule: change it, or choose another rule",
                symbol = Part::Symbol(*symbol)
            ),
            Self::SameValue { symbol, earlier } => phrase!(
                "the labels of {earlier} and {symbol} name the same byte: change one, or choose another rule",
                earlier = Part::Symbol(*earlier),
                symbol = Part::Symbol(*symbol)
            ),
            Self::LabelCount => "the labels and the code do not match: give one label for each symbol".into(),
        }
    }
}

impl fmt::Display for JpegError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}

impl std::error::Error for JpegError {}
