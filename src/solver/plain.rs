//! The paper's plain algorithm, whole. [`lightest_nodeset`] runs it, and the rest of the file follows its steps:
//!
//! 1. **The reduction** (section III) turns the search for a code into a Coin Collector's problem on a [`Grid`].
//! 2. **Package-Merge** (section II) solves that problem in one [`sweep`] over the widths, narrowest first.
//! 3. **Unpacking** a [`Run`] of that sweep, from the widest width down, tells which coins were chosen.
//! 4. **The lengths** are read off the chosen nodes, the [`Nodeset`] N.
//!
//! | In the paper | Here |
//! |---|---|
//! | D | `radix` |
//! | pᵢ | `weights[rank]`, where rank = n − i, so the lightest comes first |
//! | lmin, lmax | `top`, `bottom` |
//! | φ(l − lmin) − φ(l − lmin − 1) | the `rise` into level l |
//! | a weight μ | a [`Mass`] |
//! | a width ρ = D^−l | the `exponent` −l |
//! | ρtot | `total`, a [`Width`] |

use std::ops::{Range, RangeInclusive};

use super::arithmetic::{Mass, Width};

/// The lightest set of a grid's nodes whose widths sum to ρtot, which is an optimal code (Theorem 2).
pub(crate) fn lightest_nodeset<M: Mass>(grid: &Grid<'_, M>) -> Nodeset {
    let run = Run::record(grid, grid.total_width(), grid.exponents());
    let mut nodeset = Nodeset::empty(grid.top, grid.rises.len());
    for (exponent, count) in run.chosen_coins() {
        nodeset.add(level_of(exponent), count);
    }
    nodeset
}

// 1. The reduction

/// The nodes (i, l), with a column for each symbol i and a row for each level l from lmin + 1 to lmax.
/// A node is a coin that is D^−l wide and weighs pᵢ times the rise of the penalty into length l.
///
/// Columns are addressed by rank: rank 0 is the last column, the lightest, so that every
/// level is already in the order that the merge wants.
#[derive(Clone, Copy)]
pub(crate) struct Grid<'a, M> {
    pub radix: u32,
    /// The weight of each column, lightest first, [`dummies`] included.
    pub weights: &'a [M],
    /// The level above the first row: lmin, for a whole problem.
    pub top: u32,
    /// The rise of the penalty into each row, from level `top + 1` down.
    pub rises: &'a [M],
}

/// How many symbols of weight 0 have to be appended to make a full tree possible: (1 − n) mod (D − 1).
pub(crate) fn dummies(radix: u32, symbols: usize) -> usize {
    (1 - symbols as i64).rem_euclid(i64::from(radix) - 1) as usize
}

/// ρtot in units of D^−lmin: (n − D^lmin)/(D − 1), or 0 where the shortest codewords suffice.
pub(crate) fn packages_due(radix: u32, columns: usize, min_length: u32) -> usize {
    columns.saturating_sub((radix as usize).saturating_pow(min_length)) / (radix as usize - 1)
}

/// The level whose nodes are D^`exponent` wide.
pub(crate) fn level_of(exponent: i32) -> u32 {
    exponent.unsigned_abs()
}

impl<M: Mass> Grid<'_, M> {
    /// The level of the last row.
    pub fn bottom(&self) -> u32 {
        self.top + self.rises.len() as u32
    }

    /// The width ρtot that the chosen nodes have to add up to.
    pub fn total_width(&self) -> Width {
        Width::on_level(self.radix, packages_due(self.radix, self.weights.len(), self.top), self.top)
    }

    /// The widths of the rows, and the width above them at which packages are taken.
    pub fn exponents(&self) -> RangeInclusive<i32> {
        -(self.bottom() as i32)..=-(self.top as i32)
    }

    /// The grid of these ranks and levels alone, without levels below the bottom.
    pub fn rectangle(&self, ranks: Range<usize>, levels: RangeInclusive<u32>) -> Self {
        let top = levels.start() - 1;
        let row = |level: u32| (level.min(self.bottom()) - self.top) as usize;
        Self { weights: &self.weights[ranks], top, rises: &self.rises[row(top)..row(*levels.end())], ..*self }
    }

    /// The total weight μ(N) of a set of nodes.
    pub fn weight(&self, nodeset: &Nodeset) -> M {
        let mut total = M::ZERO;
        // From the bottom up each row holds more columns, so one running sum of their weights serves all rows.
        let mut columns_weight = M::ZERO;
        let mut columns = 0;
        for (&count, &rise) in nodeset.counts.iter().zip(self.rises).rev() {
            let further = &self.weights[columns..count];
            columns_weight = further.iter().fold(columns_weight, |sum, &weight| sum.plus(weight));
            columns = count;
            total = total.plus(columns_weight.times(rise));
        }
        total
    }
}

impl<M: Mass> CoinSource for Grid<'_, M> {
    type Item = M;

    /// The nodes of one row. Level `top` has none.
    fn coins(&self, exponent: i32) -> impl Iterator<Item = M> {
        let rise = level_of(exponent).checked_sub(self.top + 1).map(|row| self.rises[row as usize]);
        let weights = if rise.is_some() { self.weights } else { &[] };
        let rise = rise.unwrap_or(M::ZERO);
        weights.iter().map(move |weight| weight.times(rise))
    }
}

// 2. Package-Merge

/// The coins that a sweep works on. The item type decides what is remembered of each package.
pub(crate) trait CoinSource {
    type Item: Item;

    /// The coins of width D^`exponent`, lightest first.
    fn coins(&self, exponent: i32) -> impl Iterator<Item = Self::Item>;

    /// Lets the source amend each package as it arrives at a width. Only the O(n)-space algorithm does.
    fn arrive(&self, package: Self::Item, _exponent: i32) -> Self::Item {
        package
    }
}

/// What is kept of a coin or a package. On a plain grid that is only the weight, since an item is as wide as
/// all the others in its list.
pub(crate) trait Item: Copy {
    /// Whether this item weighs strictly less than the other.
    fn is_lighter(&self, other: &Self) -> bool;
    /// One item that holds both.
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

/// D-ary Package-Merge. It reports each round with the items that it took, and returns whether the total was paid.
///
/// The paper recurses once for each item that it takes and each package that it makes. Here one round does all
/// those steps for one width. The total must have no digit below the first width.
pub(crate) fn sweep<S: CoinSource>(
    source: &S,
    total: &Width,
    exponents: RangeInclusive<i32>,
    mut report: impl FnMut(Round, &[S::Item]),
) -> bool {
    if total.is_zero() {
        return true;
    }
    let radix = total.radix() as usize;
    let mut list = Vec::new();
    let mut packages = Vec::new();
    for exponent in exponents.clone() {
        let marks = merge(source.coins(exponent), &packages, &mut list);

        // Case 1: wider items cannot pay the total's digit at this width, so the lightest items here do.
        // At the last width, all that is still owed is taken at once.
        let is_last = exponent == *exponents.end() || exponent + 1 == total.exponents().end;
        let due = if is_last { total.quotient(exponent) } else { total.digit(exponent) as usize };
        let (taken, rest) = list.split_at(due.min(list.len()));

        packages.clear();
        if !is_last {
            // Case 2b: the rest can only be of use D at a time, so each D become one item of the next width.
            // Case 2a: fewer than D are left over, and `chunks_exact` drops them.
            let groups = rest.chunks_exact(radix);
            let joined = groups.filter_map(|group| group.iter().copied().reduce(Item::join));
            packages.extend(joined.map(|package| source.arrive(package, exponent + 1)));
        }

        let round = Round { exponent, due, packages: packages.len(), marks };
        let is_paid = round.is_paid();
        report(round, taken);
        if is_last || !is_paid {
            return is_paid;
        }
    }
    false
}

/// Fills `list` with the coins and the packages, lightest first. On a tie the coin goes first, which is what
/// makes the code the lowest of the optimal ones.
fn merge<I: Item>(coins: impl Iterator<Item = I>, packages: &[I], list: &mut Vec<I>) -> Marks {
    let mut marks = Marks::default();
    let mut packages = packages.iter().copied().peekable();
    list.clear();
    list.reserve_exact(coins.size_hint().0 + packages.len());
    for coin in coins {
        while let Some(package) = packages.next_if(|package| package.is_lighter(&coin)) {
            list.push(package);
            marks.push(true);
        }
        list.push(coin);
        marks.push(false);
    }
    for package in packages {
        list.push(package);
        marks.push(true);
    }
    marks
}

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
    marks: Marks,
}

impl Round {
    /// Whether the list holds as many items as are due.
    pub fn is_paid(&self) -> bool {
        self.due <= self.items()
    }

    /// The length of the list.
    pub fn items(&self) -> usize {
        self.marks.len
    }

    /// The coins in the list.
    pub fn coins(&self) -> usize {
        self.coins_before(self.items())
    }

    /// The coins among the first `count` items.
    ///
    /// # Panics
    /// It may panic if the list has fewer than `count` items.
    pub fn coins_before(&self, count: usize) -> usize {
        count - self.packages_before(count)
    }

    /// The packages among the first `count` items.
    ///
    /// # Panics
    /// It may panic if the list has fewer than `count` items.
    pub fn packages_before(&self, count: usize) -> usize {
        self.marks.packages_before(count)
    }
}

// 3. Unpacking

/// The rounds of one sweep, narrowest first.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Run {
    pub total: Width,
    pub rounds: Vec<Round>,
    pub is_paid: bool,
}

impl Run {
    /// Sweeps, and keeps every round.
    pub fn record(source: &impl CoinSource, total: Width, exponents: RangeInclusive<i32>) -> Self {
        let mut rounds = Vec::new();
        let is_paid = sweep(source, &total, exponents, |round, _| rounds.push(round));
        Self { total, rounds, is_paid }
    }

    /// For each round of a paid run, how many of its items end up in the answer. They are always
    /// its lightest: those taken, and the contents of the packages chosen one width up.
    pub fn chosen_items(&self) -> Vec<usize> {
        let mut chosen = vec![0; self.rounds.len()];
        let mut packages = 0;
        for (round, chosen) in self.rounds.iter().zip(&mut chosen).rev() {
            *chosen = round.due + packages * self.total.radix() as usize;
            packages = round.packages_before(*chosen);
        }
        chosen
    }

    /// For each round of a paid run, its exponent and how many of its lightest coins are chosen.
    pub fn chosen_coins(&self) -> impl Iterator<Item = (i32, usize)> {
        let rounds = self.rounds.iter().zip(self.chosen_items());
        rounds.map(|(round, items)| (round.exponent, round.coins_before(items)))
    }
}

/// Which items of a list are packages, in one bit an item. That is all it takes to unpack the list, so the
/// items themselves are not kept.
#[derive(Clone, Debug, Default, PartialEq)]
struct Marks {
    blocks: Vec<MarkBlock>,
    len: usize,
}

/// The marks of 32 items, with a running count so that no question needs more than one block.
#[derive(Clone, Copy, Debug, PartialEq)]
struct MarkBlock {
    bits: u32,
    packages_before: u32,
}

impl Marks {
    const BLOCK: usize = u32::BITS as usize;

    fn push(&mut self, is_package: bool) {
        if self.len.is_multiple_of(Self::BLOCK) {
            self.blocks.push(MarkBlock { bits: 0, packages_before: self.packages_before(self.len) as u32 });
        }
        self.blocks[self.len / Self::BLOCK].bits |= u32::from(is_package) << (self.len % Self::BLOCK);
        self.len += 1;
    }

    /// The packages among the first `count` items.
    fn packages_before(&self, count: usize) -> usize {
        let Some(last) = count.checked_sub(1) else { return 0 };
        let block = self.blocks[last / Self::BLOCK];
        let up_to_last = block.bits << (Self::BLOCK - 1 - last % Self::BLOCK);
        (block.packages_before + up_to_last.count_ones()) as usize
    }
}

// 4. The lengths

/// A monotonic set of nodes: a staircase that leans against the last column. With a node it holds those above
/// it and those of the lighter columns, so one count for each row describes it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Nodeset {
    /// The level above the first row.
    pub top: u32,
    /// How many of the lightest columns each row holds, from level `top + 1` down. The counts never rise.
    pub counts: Vec<usize>,
}

impl Nodeset {
    pub fn empty(top: u32, rows: usize) -> Self {
        Self { top, counts: vec![0; rows] }
    }

    /// Adds the next `count` columns on a level.
    pub fn add(&mut self, level: u32, count: usize) {
        if count > 0 {
            self.counts[(level - self.top - 1) as usize] += count;
        }
    }

    /// The length lᵢ of the codeword of this rank: lmin, plus the number of nodes that N has in its column.
    pub fn length(&self, rank: usize) -> u32 {
        self.top + self.counts.partition_point(|&count| count > rank) as u32
    }

    /// The length of the longest codeword.
    pub fn height(&self) -> u32 {
        self.length(0)
    }

    /// Each length from the longest to `top`, with the ranks of the columns that have it.
    pub fn ranks_by_length(&self, columns: usize) -> impl Iterator<Item = (u32, Range<usize>)> {
        (0..=self.counts.len()).rev().map(move |rows| {
            let deeper = self.counts.get(rows).copied().unwrap_or(0);
            let as_deep = if rows == 0 { columns } else { self.counts[rows - 1] };
            (self.top + rows as u32, deeper..as_deep)
        })
    }

    /// The nodeset that gives these lengths on a grid that starts at `top`. No codeword may be shorter than that.
    pub fn with_top(&self, top: u32, columns: usize) -> Self {
        let full_rows = std::iter::repeat_n(columns, self.top.saturating_sub(top) as usize);
        let kept_rows = self.counts.iter().copied().skip(top.saturating_sub(self.top) as usize);
        Self { top, counts: full_rows.chain(kept_rows).collect() }
    }
}
