//! The inner loops of the tuned lists. They run from the heavy end, and none branches on a weight from item to item.

use std::hint::select_unpredictable;

use crate::solver::arithmetic::Mass;

/// Items to a word of marks. Word w has bit b set if item 64w + b is a package. For D = 2 the two bits of a
/// pair may be swapped.
pub(super) const WORD: usize = u64::BITS as usize;

/// A cut between two items of a list, told by how many coins and packages come before it.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    pub coins: usize,
    pub packages: usize,
}

impl Cut {
    /// The number of items before the cut.
    pub fn len(self) -> usize {
        self.coins + self.packages
    }
}

/// Fills `items` with those just before `end`, moves `end` back over them, and returns their marks.
pub(super) fn merge_backwards<M: Mass>(
    weights: &[M],
    rise: M,
    packages: &[M],
    end: &mut Cut,
    items: &mut [M],
) -> u64 {
    let mut weights = &weights[..end.coins];
    let mut packages = &packages[..end.packages];
    let mut marks = 0;
    let mut left = items.len();
    let from_end = |items: &[M], back: usize| items.get(items.len().wrapping_sub(back)).copied();
    let mut coin = from_end(weights, 1).unwrap_or(M::ZERO).times(rise);
    let mut package = from_end(packages, 1).unwrap_or(M::ZERO);

    // Equal weights make long runs of one kind, which need no comparing.
    if from_end(packages, left).is_some_and(|lightest| lightest >= coin) {
        end.packages -= left;
        items.copy_from_slice(&packages[end.packages..]);
        return u64::MAX >> (WORD - left);
    }
    if !from_end(weights, left).is_some_and(|lightest| lightest.times(rise) > package) {
        while left > 0 && !packages.is_empty() {
            // Both successors are fetched before the comparison, so that it never waits for memory.
            let next_coin = from_end(weights, 2).unwrap_or(M::ZERO).times(rise);
            let next_package = from_end(packages, 2).unwrap_or(M::ZERO);
            let is_package = package >= coin;
            left -= 1;
            items[left] = select_unpredictable(is_package, package, coin);
            marks = 2 * marks + u64::from(is_package);
            coin = select_unpredictable(is_package, coin, next_coin);
            package = select_unpredictable(is_package, next_package, package);
            weights = &weights[..weights.len() - usize::from(!is_package)];
            packages = &packages[..packages.len() - usize::from(is_package)];
        }
    }
    *end = Cut { coins: weights.len() - left, packages: packages.len() };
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
    end: &mut Cut,
) -> u64 {
    let take_one = |packages: &[M], end: &mut Cut, marks: &mut u64| {
        let coin = coin(weights[end.coins - 1]);
        let package = packages[..end.packages].last().copied().filter(|&package| package >= coin);
        *marks = 2 * *marks + u64::from(package.is_some());
        end.coins -= usize::from(package.is_none());
        end.packages -= usize::from(package.is_some());
        package.unwrap_or(coin)
    };
    let mut cut = *end;
    let mut marks = 0;
    if cut.len() % 2 == 1 {
        take_one(packages, &mut cut, &mut marks);
    }
    // Each step has to wait for the one before it to say where to go on, so a step makes two packages. In
    // 128 bits the further comparisons would cost more than that wait.
    let mut pair = cut.len() / 2;
    while size_of::<M>() <= size_of::<u64>()
        && pair >= first / 2 + 2
        && let (Some(coins), Some(&older)) =
            (weights[..cut.coins].last_chunk(), packages[..cut.packages].last_chunk())
    {
        let (sums, in_heavier, taken) = heaviest_pairs(coins.map(&coin), older);
        pair -= 2;
        packages[pair..pair + 2].copy_from_slice(&sums);
        marks = 16 * marks + 4 * pair_marks(in_heavier) + pair_marks(taken - in_heavier);
        cut = Cut { coins: cut.coins - 4 + taken, packages: cut.packages - taken };
    }
    // The heavier two of two sorted pairs are the winners of the crosswise comparisons.
    while pair > first / 2
        && let (Some(coins), Some(&[p2, p1])) =
            (weights[..cut.coins].last_chunk(), packages[..cut.packages].last_chunk())
    {
        let [c2, c1] = coins.map(&coin);
        let taken = wins(p1, c2) + wins(p2, c1);
        pair -= 1;
        packages[pair] = heavier(p1, c2).plus(heavier(p2, c1));
        marks = 4 * marks + pair_marks(taken);
        cut = Cut { coins: cut.coins - 2 + taken, packages: cut.packages - taken };
    }
    while cut.len() > first && cut.packages > 0 {
        let later = take_one(packages, &mut cut, &mut marks);
        let earlier = take_one(packages, &mut cut, &mut marks);
        packages[cut.len() / 2] = earlier.plus(later);
    }
    let left = cut.len() - first;
    cut.coins -= left;
    for (sum, two) in packages[first / 2..].iter_mut().zip(weights[cut.coins..][..left].chunks_exact(2)) {
        *sum = coin(two[0]).plus(coin(two[1]));
    }
    *end = cut;
    marks.unbounded_shl(left as u32)
}

/// Packages the heaviest four of four coins and four packages, each lightest first. Gives the two sums, lighter
/// first, and how many packages are among the heaviest two and among all four.
#[inline(always)]
fn heaviest_pairs<M: Mass>([c4, c3, c2, c1]: [M; 4], [p4, p3, p2, p1]: [M; 4]) -> ([M; 2], usize, usize) {
    let lighter = |a: M, b: M| select_unpredictable(a >= b, b, a);
    // As in Batcher's bitonic merge, the winners of the crosswise comparisons are the heavier half. Comparing
    // those that stand two apart halves that again.
    let [w1, w2, w3, w4] = [heavier(p1, c4), heavier(p2, c3), heavier(p3, c2), heavier(p4, c1)];
    let sums = [lighter(w1, w3).plus(lighter(w2, w4)), heavier(w1, w3).plus(heavier(w2, w4))];
    (sums, wins(p1, c2) + wins(p2, c1), (wins(p1, c4) + wins(p2, c3)) + (wins(p3, c2) + wins(p4, c1)))
}

#[inline(always)]
fn heavier<M: Mass>(a: M, b: M) -> M {
    select_unpredictable(a >= b, a, b)
}

/// 1 if the package comes after the coin, as it does on a tie.
#[inline(always)]
fn wins<M: Mass>(package: M, coin: M) -> usize {
    usize::from(package >= coin)
}

/// The marks of a pair that holds this many packages. Their order is lost, and is not needed, since a pair is
/// chosen whole or not at all.
#[inline(always)]
fn pair_marks(packages: usize) -> u64 {
    (packages + packages / 2) as u64
}
