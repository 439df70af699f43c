//! Codewords as integers, which is how a codec writes them.

use super::canonical::Code;
use super::error::LengthsError;

/// Which end of an integer holds the first digit of a codeword.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BitOrder {
    /// The most significant, as JPEG and bzip2 write their bits.
    MsbFirst,
    /// The least significant, as DEFLATE and Brotli write theirs.
    LsbFirst,
}

/// The canonical codewords of binary lengths, such as those of [`code_lengths`](crate::code_lengths).
/// A length of 0 marks an unused symbol, whose codeword is 0.
///
/// ```
/// use bounded_huffman::{BitOrder, codewords};
///
/// assert_eq!(codewords(&[2, 1, 0, 3, 3], BitOrder::MsbFirst)?, [0b10, 0b0, 0, 0b110, 0b111]);
/// assert_eq!(codewords(&[2, 1, 0, 3, 3], BitOrder::LsbFirst)?, [0b01, 0b0, 0, 0b011, 0b111]);
/// # Ok::<(), bounded_huffman::code::LengthsError>(())
/// ```
///
/// # Errors
/// If no prefix code has these lengths, or one is over 32. [`Code::integer`] goes up to 64.
pub fn codewords(lengths: &[u8], order: BitOrder) -> Result<Vec<u32>, LengthsError> {
    // This is the method of RFC 1951, section 3.2.2: first the number of codewords of each length, and from
    // that the first of them.
    let mut next = [0u64; u32::BITS as usize + 1];
    for &length in lengths {
        *next.get_mut(usize::from(length)).ok_or(LengthsError::TooLongForInteger)? += 1;
    }
    let mut end = 0;
    for (length, first) in next.iter_mut().enumerate().skip(1) {
        let count = *first;
        *first = 2 * end;
        end = *first + count;
        if end > 1 << length {
            return Err(LengthsError::OverSubscribed);
        }
    }
    let codeword = |&length: &u8| {
        let word = next[usize::from(length)] as u32;
        next[usize::from(length)] += 1;
        match order {
            _ if length == 0 => 0,
            BitOrder::MsbFirst => word,
            BitOrder::LsbFirst => word.reverse_bits() >> (u32::BITS - u32::from(length)),
        }
    };
    Ok(lengths.iter().map(codeword).collect())
}

impl Code {
    /// A symbol's codeword as a number in base D. It is `None` if there is none, or 64 bits do not hold it.
    ///
    /// ```
    /// use bounded_huffman::{BitOrder, Problem, Weights, code::Code, solve};
    ///
    /// let code = Code::from(&solve(&Problem::new(Weights::from_counts(&[9, 8, 3, 2, 1])?).radix(3))?);
    /// assert_eq!(code.codeword_text(3).unwrap(), "21");
    /// assert_eq!(code.integer(3, BitOrder::MsbFirst), Some(2 * 3 + 1));
    /// assert_eq!(code.integer(3, BitOrder::LsbFirst), Some(2 + 3));
    /// # Ok::<(), bounded_huffman::Error>(())
    /// ```
    pub fn integer(&self, symbol: usize, order: BitOrder) -> Option<u64> {
        let mut digits = self.codeword(symbol)?;
        if order == BitOrder::LsbFirst {
            digits.reverse();
        }
        let append =
            |value: u64, digit: u32| value.checked_mul(self.radix().into())?.checked_add(digit.into());
        digits.into_iter().try_fold(0, append)
    }
}
