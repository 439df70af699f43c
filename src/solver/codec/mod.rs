//! The route for codecs: counts to the lengths of a binary code, in memory that can be used again.
//!
//! A codec solves many small problems, so this route builds no [`Problem`](crate::Problem) and works in the
//! narrowest integer that holds its sums. [`keys`] sorts the counts, and [`binary`] finds their lengths.

mod binary;
mod keys;

use std::ops::BitOr;

use super::error::Error;
use crate::limits::MAX_SYMBOLS;
use binary::{Buffers, bits_needed};

mod sealed {
    pub trait Sealed {}
}

/// The type of a symbol's count: `u16`, `u32`, `u64` or `usize`.
pub trait Frequency: Copy + Default + BitOr<Output = Self> + sealed::Sealed {
    #[doc(hidden)]
    fn to_u64(self) -> u64;
}

macro_rules! impl_frequency {
    ($($integer:ty),*) => {$(
        impl sealed::Sealed for $integer {}

        impl Frequency for $integer {
            #[inline]
            fn to_u64(self) -> u64 {
                self as u64
            }
        }
    )*};
}
impl_frequency!(u16, u32, u64, usize);

/// Where lengths are written: a slice or an array with an entry for each count, or a vector, which is resized.
pub trait LengthsBuffer {
    /// The entries of the buffer. One that can be resized has `symbols` of them afterwards.
    fn sized_for(&mut self, symbols: usize) -> &mut [u8];
}

impl LengthsBuffer for [u8] {
    fn sized_for(&mut self, _: usize) -> &mut [u8] {
        self
    }
}

impl<const N: usize> LengthsBuffer for [u8; N] {
    fn sized_for(&mut self, _: usize) -> &mut [u8] {
        self
    }
}

impl LengthsBuffer for Vec<u8> {
    fn sized_for(&mut self, symbols: usize) -> &mut [u8] {
        self.resize(symbols, 0);
        self
    }
}

/// The working memory of [`code_lengths_into`]. It grows to the largest problem that it has been used for.
#[derive(Default)]
pub struct Scratch {
    narrow: Buffers<u32>,
    wide: Buffers<u64>,
    widest: Buffers<u128>,
}

/// The lengths of an optimal binary prefix code with no codeword longer than `max_length`.
///
/// A symbol with a count of 0 gets the length 0, and a lone symbol gets 1. Otherwise these are the lengths
/// that [`solve`](crate::solve) gives.
///
/// ```
/// use bounded_huffman::code_lengths;
///
/// assert_eq!(code_lengths(&[1u32, 1, 0, 5, 7, 10, 14], 3)?, [3, 3, 0, 3, 3, 2, 2]);
/// assert_eq!(code_lengths(&[0u16, 0], 15)?, [0, 0]);
/// # Ok::<(), bounded_huffman::Error>(())
/// ```
///
/// # Errors
/// If the used symbols do not fit in codewords of that length, or there are more than [`MAX_SYMBOLS`] counts.
pub fn code_lengths<F: Frequency>(counts: &[F], max_length: u32) -> Result<Vec<u8>, Error> {
    check_size(counts)?;
    let mut lengths = vec![0; counts.len()];
    Scratch::default().solve(bits_needed(counts, max_length), counts, max_length, &mut lengths)?;
    Ok(lengths)
}

/// Like [`code_lengths`], but it allocates nothing once `scratch` has served as many counts, as large, under as high a
/// maximum.
///
/// ```
/// use bounded_huffman::{Scratch, code_lengths_into};
///
/// let (mut lengths, mut scratch) = ([0; 4], Scratch::default());
/// for (counts, expected) in [([9u16, 4, 2, 1], [1, 2, 3, 3]), ([5, 0, 5, 0], [1, 0, 1, 0])] {
///     code_lengths_into(&counts, 15, &mut lengths, &mut scratch)?;
///     assert_eq!(lengths, expected);
/// }
/// # Ok::<(), bounded_huffman::Error>(())
/// ```
///
/// # Errors
/// As for [`code_lengths`], and if `lengths` is a slice or an array of another size than `counts`.
pub fn code_lengths_into<F: Frequency>(
    counts: &[F],
    max_length: u32,
    lengths: &mut (impl LengthsBuffer + ?Sized),
    scratch: &mut Scratch,
) -> Result<(), Error> {
    check_size(counts)?;
    let lengths = lengths.sized_for(counts.len());
    if lengths.len() != counts.len() {
        return Err(Error::WrongBufferSize { counts: counts.len(), lengths: lengths.len() });
    }
    let bits = bits_needed(counts, max_length);
    scratch.reserve(bits, counts.len());
    scratch.solve(bits, counts, max_length, lengths)
}

fn check_size<F>(counts: &[F]) -> Result<(), Error> {
    if counts.len() > MAX_SYMBOLS { Err(Error::TooManySymbols) } else { Ok(()) }
}

impl Scratch {
    /// Makes room for sums of this many bits, and for any smaller ones that may come later.
    #[inline]
    fn reserve(&mut self, bits: u32, symbols: usize) {
        self.narrow.reserve(symbols);
        if bits > u32::BITS {
            self.wide.reserve(symbols);
        }
        if bits > u64::BITS {
            self.widest.reserve(symbols);
        }
    }

    fn solve<F: Frequency>(
        &mut self,
        bits: u32,
        counts: &[F],
        max_length: u32,
        lengths: &mut [u8],
    ) -> Result<(), Error> {
        if bits <= u32::BITS {
            self.narrow.solve(counts, max_length, lengths)
        } else if bits <= u64::BITS {
            self.wide.solve(counts, max_length, lengths)
        } else {
            self.widest.solve(counts, max_length, lengths)
        }
    }
}

/// The lengths that [`code_lengths`] gives, if there are any and 32 bits are enough to find them.
pub(super) fn lengths_in_32_bits(counts: &[u64], max_length: u32) -> Option<Vec<u8>> {
    let mut lengths = vec![0; counts.len()];
    let fits = bits_needed(counts, max_length) <= u32::BITS;
    (fits && Buffers::<u32>::default().solve(counts, max_length, &mut lengths).is_ok()).then_some(lengths)
}
