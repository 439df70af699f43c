//! What Package-Merge did at one width.

use super::pattern::Pattern;

/// What Package-Merge did at one width.
///
/// The round's list holds the coins of that width and the packages from the round before, lightest
/// first. Its first items are taken, the next are packaged D at a time, and the rest are dropped.
#[derive(Clone, Debug, PartialEq)]
pub struct Round {
    /// Every item is D^`exponent` wide. On a grid, the level is −`exponent`.
    pub exponent: i32,
    /// The items that Case 1 takes. It is more than the list holds if the total cannot be paid.
    pub due: usize,
    /// The packages that Case 2b makes. The last round makes none.
    pub packages: usize,
    pub(crate) pattern: Pattern,
}

impl Round {
    /// Whether the list holds as many items as are due.
    pub fn is_paid(&self) -> bool {
        self.due <= self.items()
    }

    /// The length of the list.
    pub fn items(&self) -> usize {
        self.pattern.len()
    }

    /// The coins in the list.
    pub fn coins(&self) -> usize {
        self.coins_before(self.items())
    }

    /// The coins among the first `count` items.
    ///
    /// # Panics
    /// It may, if the list is shorter than that.
    pub fn coins_before(&self, count: usize) -> usize {
        self.pattern.coins_before(count)
    }

    /// The packages among the first `count` items.
    ///
    /// # Panics
    /// It may, if the list is shorter than that.
    pub fn packages_before(&self, count: usize) -> usize {
        self.pattern.packages_before(count)
    }
}
