//! The types that counts may have, and those that lengths may be written to.

use std::ops::BitOr;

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
    /// Its entries, which are to be `symbols` in number if it can arrange that.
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
