//! The machine types that the weight μ is computed in. Each algorithm is written once for all of them.

/// A weight that can be added and compared.
pub(crate) trait Mass: Copy + PartialOrd {
    const ZERO: Self;
    const ONE: Self;
    const IS_EXACT: bool;

    /// The sum. One that does not fit stays heavier than every sum that does, so a run is
    /// right as long as what it finally takes [`fits`](Self::fits).
    fn plus(self, other: Self) -> Self;
    fn times(self, other: Self) -> Self;
    /// Whether no overflow went into this value.
    fn fits(self) -> bool;
}

/// `u32` and `u64` are only for grids whose nodes all together fit, so that nothing has to be checked.
macro_rules! impl_unchecked_mass {
    ($($integer:ty),*) => {$(
        impl Mass for $integer {
            const ZERO: Self = 0;
            const ONE: Self = 1;
            const IS_EXACT: bool = true;

            #[inline]
            fn plus(self, other: Self) -> Self {
                self + other
            }

            #[inline]
            fn times(self, other: Self) -> Self {
                self * other
            }

            fn fits(self) -> bool {
                true
            }
        }
    )*};
}
impl_unchecked_mass!(u32, u64);

impl Mass for u128 {
    const ZERO: Self = 0;
    const ONE: Self = 1;
    const IS_EXACT: bool = true;

    fn plus(self, other: Self) -> Self {
        self.saturating_add(other)
    }

    fn times(self, other: Self) -> Self {
        // The overflow check of a 128-bit product is slow, above all in wasm.
        if (self | other) >> 64 == 0 { self.wrapping_mul(other) } else { self.saturating_mul(other) }
    }

    fn fits(self) -> bool {
        self != Self::MAX
    }
}

impl Mass for f64 {
    const ZERO: Self = 0.0;
    const ONE: Self = 1.0;
    const IS_EXACT: bool = false;

    fn plus(self, other: Self) -> Self {
        self + other
    }

    fn times(self, other: Self) -> Self {
        // A dummy weighs nothing even on a level whose price overflowed.
        if self == 0.0 || other == 0.0 { 0.0 } else { self * other }
    }

    fn fits(self) -> bool {
        self.is_finite()
    }
}
