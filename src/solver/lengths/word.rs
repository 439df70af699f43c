//! The integer that holds both a sort key and a sum of counts.

use std::ops::{BitOr, Shl, Shr};

use crate::solver::mass::Mass;

pub(super) trait Word:
    Mass + Ord + Default + BitOr<Output = Self> + Shl<u32, Output = Self> + Shr<u32, Output = Self>
{
    const MAX: Self;

    /// The value must fit.
    fn new(value: u64) -> Self;
    fn low_bits(self) -> usize;
}

macro_rules! impl_word {
    ($($integer:ty),*) => {$(
        impl Word for $integer {
            const MAX: Self = <$integer>::MAX;

            #[inline]
            fn new(value: u64) -> Self {
                value as Self
            }

            #[inline]
            fn low_bits(self) -> usize {
                self as usize
            }
        }
    )*};
}
impl_word!(u32, u64, u128);
