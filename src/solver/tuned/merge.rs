//! The inner loops. They run from the heavy end, and none branches on a weight from item to item.

use std::hint::select_unpredictable;

use crate::solver::mass::Mass;

/// Items to a word of marks. Word w has bit b set if item 32w + b is a package.
pub(super) const WORD: usize = u32::BITS as usize;

/// A place in a list, told by what comes before it.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub coins: usize,
    pub packages: usize,
}

impl Place {
    /// The items before it.
    pub fn len(self) -> usize {
        self.coins + self.packages
    }
}

/// Fills `items` with those just before `end`, moves `end` back over them, and returns their marks.
pub(super) fn merge<M: Mass>(
    weights: &[M],
    rise: M,
    packages: &[M],
    end: &mut Place,
    items: &mut [M],
) -> u32 {
    let (mut weights, mut packages) = (&weights[..end.coins], &packages[..end.packages]);
    let (mut marks, mut left) = (0, items.len());
    let from_end = |items: &[M], back: usize| items.get(items.len().wrapping_sub(back)).copied();
    let mut coin = from_end(weights, 1).unwrap_or(M::ZERO).times(rise);
    let mut package = from_end(packages, 1).unwrap_or(M::ZERO);

    // Equal weights make long runs of one kind, which need no comparing.
    if from_end(packages, left).is_some_and(|lightest| lightest >= coin) {
        end.packages -= left;
        items.copy_from_slice(&packages[end.packages..]);
        return u32::MAX >> (WORD - left);
    }
    if !from_end(weights, left).is_some_and(|lightest| lightest.times(rise) > package) {
        while left > 0 && !packages.is_empty() {
            // Both successors are fetched before the comparison, so that it never waits for memory.
            let next_coin = from_end(weights, 2).unwrap_or(M::ZERO).times(rise);
            let next_package = from_end(packages, 2).unwrap_or(M::ZERO);
            let is_package = package >= coin;
            left -= 1;
            items[left] = select_unpredictable(is_package, package, coin);
            marks = 2 * marks + u32::from(is_package);
            coin = select_unpredictable(is_package, coin, next_coin);
            package = select_unpredictable(is_package, next_package, package);
            weights = &weights[..weights.len() - usize::from(!is_package)];
            packages = &packages[..packages.len() - usize::from(is_package)];
        }
    }
    *end = Place { coins: weights.len() - left, packages: packages.len() };
    for (item, weight) in items.iter_mut().zip(&weights[end.coins..]) {
        *item = weight.times(rise);
    }
    marks.unbounded_shl(left as u32)
}

/// For D = 2: packages the items from `first`, which is even, up to `end`, without storing them.
/// Moves `end` back over them, and returns their marks.
#[inline(always)]
pub(super) fn pair_up<M: Mass>(
    weights: &[M],
    coin: impl Fn(M) -> M,
    packages: &mut [M],
    first: usize,
    end: &mut Place,
) -> u32 {
    let take_one = |packages: &[M], end: &mut Place, marks: &mut u32| {
        let coin = coin(weights[end.coins - 1]);
        let package = packages[..end.packages].last().copied().filter(|&package| package >= coin);
        *marks = 2 * *marks + u32::from(package.is_some());
        end.coins -= usize::from(package.is_none());
        end.packages -= usize::from(package.is_some());
        package.unwrap_or(coin)
    };
    let (mut place, mut marks) = (*end, 0);
    if place.len() % 2 == 1 {
        take_one(packages, &mut place, &mut marks);
    }
    // The heavier two of two sorted pairs are the winners of the crosswise comparisons.
    let mut pair = place.len() / 2;
    while pair > first / 2
        && let (Some(&[c2, c1]), Some(&[p2, p1])) =
            (weights[..place.coins].last_chunk(), packages[..place.packages].last_chunk())
    {
        let (c2, c1) = (coin(c2), coin(c1));
        let taken = usize::from(p1 >= c2) + usize::from(p2 >= c1);
        pair -= 1;
        packages[pair] = select_unpredictable(p1 >= c2, p1, c2).plus(select_unpredictable(p2 >= c1, p2, c1));
        marks = 4 * marks + taken as u32 + u32::from(p1 >= c1);
        place = Place { coins: place.coins - 2 + taken, packages: place.packages - taken };
    }
    while place.len() > first && place.packages > 0 {
        let heavier = take_one(packages, &mut place, &mut marks);
        let lighter = take_one(packages, &mut place, &mut marks);
        packages[place.len() / 2] = lighter.plus(heavier);
    }
    let left = place.len() - first;
    place.coins -= left;
    for (sum, two) in packages[first / 2..].iter_mut().zip(weights[place.coins..][..left].chunks_exact(2)) {
        *sum = coin(two[0]).plus(coin(two[1]));
    }
    *end = place;
    marks.unbounded_shl(left as u32)
}
