//! D-ary Package-Merge (Baer, section II). Every solver but the tuned one is this loop.

use std::ops::RangeInclusive;

use super::mass::Mass;
use super::pattern::Pattern;
use super::round::Round;
use super::width::Width;

/// What is kept of a coin or package. Its width is that of the list it is in.
pub(crate) trait Item: Copy {
    /// Whether it weighs strictly less.
    fn is_lighter(&self, other: &Self) -> bool;
    /// The two together.
    fn join(self, other: Self) -> Self;
}

impl<M: Mass> Item for M {
    fn is_lighter(&self, other: &Self) -> bool {
        self < other
    }

    fn join(self, other: Self) -> Self {
        self.plus(other)
    }
}

/// The coins that a sweep works on. Its item type decides what is remembered of each package.
pub(crate) trait CoinSource {
    type Item: Item;

    /// The coins of width D^`exponent`, lightest first.
    fn coins(&self, exponent: i32) -> impl Iterator<Item = Self::Item>;

    /// Sees each package as it arrives at a width.
    fn arrive(&self, package: Self::Item, _exponent: i32) -> Self::Item {
        package
    }
}

/// Works through the widths from the narrowest, and reports each round with the items it took.
/// At the last width, all that is still owed is taken at once.
///
/// Returns whether the total was paid. The total must have no digit below the first width.
pub(crate) fn sweep<P: CoinSource>(
    source: &P,
    total: &Width,
    exponents: RangeInclusive<i32>,
    mut report: impl FnMut(Round, &[P::Item]),
) -> bool {
    let radix = total.radix() as usize;
    let (mut list, mut packages) = (Vec::new(), Vec::new());
    if total.is_zero() {
        return true;
    }
    for exponent in exponents.clone() {
        let pattern = merge(source.coins(exponent), &packages, &mut list);
        let is_last = exponent == *exponents.end() || exponent + 1 == total.exponents().end;
        let due = if is_last { total.quotient(exponent) } else { total.digit(exponent) as usize };
        let (taken, rest) = list.split_at(due.min(list.len()));
        packages.clear();
        if !is_last {
            let groups =
                rest.chunks_exact(radix).filter_map(|group| group.iter().copied().reduce(Item::join));
            packages.extend(groups.map(|package| source.arrive(package, exponent + 1)));
        }
        let round = Round { exponent, due, packages: packages.len(), pattern };
        let is_paid = round.is_paid();
        report(round, taken);
        if is_last || !is_paid {
            return is_paid;
        }
    }
    false
}

/// On a tie the coin goes first, which is what makes the code the lowest of the optimal ones.
fn merge<I: Item>(coins: impl Iterator<Item = I>, packages: &[I], list: &mut Vec<I>) -> Pattern {
    let mut pattern = Pattern::default();
    let mut packages = packages.iter().copied().peekable();
    list.clear();
    list.reserve_exact(coins.size_hint().0 + packages.len());
    for coin in coins {
        while let Some(package) = packages.next_if(|package| package.is_lighter(&coin)) {
            list.push(package);
            pattern.push(true);
        }
        list.push(coin);
        pattern.push(false);
    }
    for package in packages {
        list.push(package);
        pattern.push(true);
    }
    pattern
}
