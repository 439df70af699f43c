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

mod sealed {
    pub trait Sealed: Copy {
        const BITS: u32;

        fn from_low_bits(value: u32) -> Self;
        fn reversed(self) -> Self;
    }
}

/// The type of an integer that holds a codeword: `u16` or `u32`.
pub trait Word: sealed::Sealed {}

macro_rules! impl_word {
    ($($integer:ty),*) => {$(
        impl Word for $integer {}

        impl sealed::Sealed for $integer {
            const BITS: u32 = <$integer>::BITS;

            #[inline]
            fn from_low_bits(value: u32) -> Self {
                value as Self
            }

            #[inline]
            fn reversed(self) -> Self {
                self.reverse_bits()
            }
        }
    )*};
}
impl_word!(u16, u32);

/// Lengths are taken in groups, and a group of unused symbols is passed over. Real blocks have long runs of them,
/// in which each would have to wait for the one before it to update the same counter.
const GROUP: usize = 8;
const UNUSED: [u8; GROUP] = [0; GROUP];
/// Room for every length that a word can have. An index that is taken modulo this needs no check of its bounds.
const SLOTS: usize = 64;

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
    let mut words = vec![0; lengths.len()];
    codewords_into(lengths, order, &mut words)?;
    Ok(words)
}

/// Like [`codewords`], but it writes into a slice of `u16` or `u32`, and allocates nothing.
///
/// ```
/// use bounded_huffman::{BitOrder, codewords_into};
///
/// let mut words = [0u16; 5];
/// codewords_into(&[2, 1, 0, 3, 3], BitOrder::LsbFirst, &mut words)?;
/// assert_eq!(words, [0b01, 0b0, 0, 0b011, 0b111]);
/// # Ok::<(), bounded_huffman::code::LengthsError>(())
/// ```
///
/// # Errors
/// If no prefix code has these lengths, one is over the bits of a word, or there is not one word for each length.
/// The words are then left as they were.
pub fn codewords_into<W: Word>(lengths: &[u8], order: BitOrder, words: &mut [W]) -> Result<(), LengthsError> {
    if words.len() != lengths.len() {
        return Err(LengthsError::WrongBufferSize { lengths: lengths.len(), words: words.len() });
    }
    let longest = u32::from(lengths.iter().copied().max().unwrap_or(0));
    if longest > W::BITS {
        return Err(LengthsError::TooLongForInteger);
    }
    let (groups, last_lengths) = lengths.as_chunks::<GROUP>();
    let (word_groups, last_words) = words.as_chunks_mut::<GROUP>();

    // This is the method of RFC 1951, section 3.2.2: first the number of codewords of each length, and from
    // that the first of them.
    let mut counts = [[0u64; SLOTS]; 2];
    let mut count = |lengths: &[u8]| {
        // Neighbours often have one length. With a counter each, neither waits for the other.
        for (place, &length) in lengths.iter().enumerate() {
            counts[place % 2][usize::from(length) % SLOTS] += 1;
        }
    };
    groups.iter().filter(|&&group| group != UNUSED).for_each(|group| count(group));
    count(last_lengths);

    // The length 0 starts at 0 and has the step 0, so an unused symbol needs no branch of its own.
    let mut next = [0u32; SLOTS];
    let mut steps = [0u32; SLOTS];
    let mut end = 0;
    for length in 1..=longest {
        // A codeword that is to be reversed is kept at the top of its word, so that it needs no shift afterwards.
        let shift = if order == BitOrder::LsbFirst { W::BITS - length } else { 0 };
        let first = 2 * end;
        end = first + counts[0][length as usize] + counts[1][length as usize];
        if end > 1 << length {
            return Err(LengthsError::OverSubscribed);
        }
        next[length as usize] = (first << shift) as u32;
        steps[length as usize] = 1 << shift;
    }

    let mut assign = |(word, &length): (&mut W, &u8)| {
        let slot = usize::from(length) % SLOTS;
        *word = W::from_low_bits(next[slot]);
        next[slot] = next[slot].wrapping_add(steps[slot]);
    };
    for (words, group) in word_groups.iter_mut().zip(groups) {
        match *group {
            UNUSED => *words = [W::from_low_bits(0); GROUP],
            _ => words.iter_mut().zip(group).for_each(&mut assign),
        }
    }
    last_words.iter_mut().zip(last_lengths).for_each(assign);

    // In a pass of its own, the compiler reverses several words at once.
    if order == BitOrder::LsbFirst {
        for (words, _) in word_groups.iter_mut().zip(groups).filter(|&(_, &group)| group != UNUSED) {
            *words = words.map(W::reversed);
        }
        last_words.iter_mut().for_each(|word| *word = word.reversed());
    }
    Ok(())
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
