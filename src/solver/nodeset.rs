//! Monotonic nodesets: staircases that lean against the last column.

/// A monotonic nodeset, told by how many of the lightest columns it holds on each level.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Nodeset {
    /// The level above the first row.
    pub top: u32,
    /// From level `top + 1` down; never rising.
    pub counts: Vec<usize>,
}

impl Nodeset {
    pub fn empty(top: u32, rows: usize) -> Self {
        Self { top, counts: vec![0; rows] }
    }

    pub fn add(&mut self, level: u32, count: usize) {
        if count > 0 {
            self.counts[(level - self.top - 1) as usize] += count;
        }
    }

    /// The same code on a grid that starts at `top`. No codeword may be shorter than that.
    pub fn with_top(&self, top: u32, columns: usize) -> Self {
        let full_rows = std::iter::repeat_n(columns, self.top.saturating_sub(top) as usize);
        let kept_rows = self.counts.iter().copied().skip(top.saturating_sub(self.top) as usize);
        Self { top, counts: full_rows.chain(kept_rows).collect() }
    }

    /// The length of the longest codeword.
    pub fn height(&self) -> u32 {
        self.length(0)
    }

    /// The length of the codeword in the column of this rank.
    pub fn length(&self, rank: usize) -> u32 {
        self.top + self.counts.partition_point(|&count| count > rank) as u32
    }

    /// Each length from the longest to `top`, with the ranks of the columns that have it.
    pub fn runs(&self, columns: usize) -> impl Iterator<Item = (u32, std::ops::Range<usize>)> {
        (0..=self.counts.len()).rev().map(move |rows| {
            let deeper = self.counts.get(rows).copied().unwrap_or(0);
            (self.top + rows as u32, deeper..if rows == 0 { columns } else { self.counts[rows - 1] })
        })
    }
}
