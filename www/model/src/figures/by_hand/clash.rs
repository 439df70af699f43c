//! Where given codewords get in each other's way: one is on the path to another, or two are on one node.

/// How one column's codeword clashes with those of other columns.
#[derive(Clone, Debug, PartialEq)]
pub struct Clash {
    /// The columns whose leaves are on the path to this one, from the root down.
    pub above: Vec<usize>,
    /// The other columns on its node.
    pub beside: Vec<usize>,
    /// The columns whose paths go on through its leaf.
    pub below: Vec<usize>,
    /// Its place among the columns on its node, from 0.
    pub seat: usize,
    /// How many shares lie on each other in the deepest part of the pile that its own is in.
    pub layers: usize,
}

impl Clash {
    /// The clash of each codeword, if it has one.
    pub fn of_each(codewords: &[Vec<u32>]) -> Vec<Option<Self>> {
        let columns = || 0..codewords.len();
        let begins = |first: usize, second: usize| codewords[second].starts_with(&codewords[first]);
        let prefixes = |column: usize| columns().filter(move |&other| begins(other, column));
        let clash = |column: usize| {
            let (mut beside, mut above): (Vec<usize>, Vec<usize>) =
                prefixes(column).partition(|&other| begins(column, other));
            beside.retain(|&other| other != column);
            above.sort_by_key(|&other| codewords[other].len());
            let below = columns().filter(|&other| begins(column, other) && !begins(other, column)).collect();
            let widest = above.first().copied().unwrap_or(column);
            let pile = columns().filter(|&other| begins(widest, other));
            let layers = pile.map(|other| prefixes(other).count()).max().filter(|&layers| layers > 1)?;
            let seat = beside.partition_point(|&other| other < column);
            Some(Self { above, beside, below, seat, layers })
        };
        columns().map(clash).collect()
    }

    /// How many shares lie under this one.
    pub fn layer(&self) -> usize {
        self.above.len() + self.seat
    }

    /// Whether the clash is on this very node. A leaf further down is only reached through it.
    pub fn is_here(&self) -> bool {
        !self.below.is_empty() || !self.beside.is_empty()
    }
}
