//! A leaf and its block, as they move. Across, the unit is the width of the bar; downwards it is a level.

use crate::figures::motion::between;

/// A symbol's block of the bar, and the leaf that stands over it.
#[derive(Clone, Debug, PartialEq)]
pub struct Leaf {
    pub start: f64,
    pub width: f64,
    /// Between two levels if the column has a hole.
    pub level: f64,
    /// The way from the root, with a point for each level. Those past the leaf lie on it, so that a new edge
    /// grows out of the old leaf.
    pub branch: Vec<(f64, f64)>,
    /// 1 in the tree and 0 outside it.
    pub attachment: f64,
    /// Its place in the pile of blocks that overlap, from the bottom.
    pub layer: Place,
    /// Its place among the leaves on its node, from the left.
    pub seat: Place,
}

/// One of several places, counted from 0. On the way to another pose neither number need be whole.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub index: f64,
    pub count: f64,
}

impl Place {
    pub const ALONE: Self = Self { index: 0.0, count: 1.0 };

    pub fn new(index: usize, count: usize) -> Self {
        Self { index: index as f64, count: count as f64 }
    }

    fn towards(self, other: Self, share: f64) -> Self {
        Self {
            index: between(self.index, other.index, share),
            count: between(self.count, other.count, share),
        }
    }
}

impl Leaf {
    /// The leaf over a stretch of the bar, in a tree that is drawn down to the level `depth`.
    pub fn new(radix: u32, depth: u32, start: f64, width: f64, level: f64) -> Self {
        let middle = start + width / 2.0;
        let point = |depth: u32| {
            let forks = f64::from(radix).powi(depth as i32);
            // The unseen branch of a leaf beyond the budget keeps to the tree's right edge, so that it fades in
            // from there.
            let fork = (middle * forks).floor().min(forks - 1.0);
            match f64::from(depth) {
                depth if depth < level => ((fork + 0.5) / forks, depth),
                _ => (middle, level),
            }
        };
        let branch = (0..=depth).map(point).collect();
        Self { start, width, level, branch, attachment: 1.0, layer: Place::ALONE, seat: Place::ALONE }
    }

    pub fn middle(&self) -> f64 {
        self.start + self.width / 2.0
    }

    /// The leaf at this share of its way to another, which may be in a tree of another depth.
    pub fn towards(&self, other: &Self, share: f64) -> Self {
        let point = |depth: usize| {
            let [from, to] = [self, other].map(|leaf| leaf.branch[depth.min(leaf.branch.len() - 1)]);
            (between(from.0, to.0, share), between(from.1, to.1, share))
        };
        Self {
            start: between(self.start, other.start, share),
            width: between(self.width, other.width, share),
            level: between(self.level, other.level, share),
            branch: (0..self.branch.len().max(other.branch.len())).map(point).collect(),
            attachment: between(self.attachment, other.attachment, share),
            layer: self.layer.towards(other.layer, share),
            seat: self.seat.towards(other.seat, share),
        }
    }
}
