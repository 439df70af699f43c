//! Where the branches of a tree go. The tips (leaves and folded wedges) stand side by side, each fork stands
//! over its children, and each depth has a row.

use std::ops::RangeInclusive;

use super::branch::{Branch, BranchShape};
use crate::figures::geometry::{Area, Size};
use crate::problem::solving::Summary;
use crate::text::Font;

pub const BOX_HEIGHT: f64 = 20.0;
/// The margin above the top node.
const HEAD: f64 = 20.0;
/// The margin below the deepest row, which holds the weights.
pub const FOOT: f64 = 30.0;
const NARROW: f64 = 600.0;
const WIDEST_SPACING: f64 = 70.0;
const TALLEST_ROW: f64 = 90.0;
/// Rows that have edges grow to this height before the rows below them, which hold only wedges, get more
/// room.
const AMPLE_ROW: f64 = 40.0;
/// Together, the rows that hold only wedges are at least as high as this many ordinary rows.
const WEDGE_ROWS: f64 = 2.0;
/// The maximum length is drawn if it is no further than this below the deepest leaf.
const SPARE_LEVELS: u32 = 2;
/// A pointer within this distance of a branch counts as pointing at it.
const REACH: f64 = 14.0;

/// The room for a tree, before it is known what is in it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TreeCanvas {
    pub size: Size,
    pub is_narrow: bool,
    /// The width of the left margin, which holds the depth labels.
    pub gutter: f64,
    radix: u32,
}

impl TreeCanvas {
    pub fn new(size: Size, summary: &Summary) -> Self {
        let is_narrow = size.width < NARROW;
        let numerals = summary.lengths.end().max(&10).ilog10() + 1;
        let gutter = if is_narrow { 44.0 } else { 78.0 } + Font::Note.digit_width() * f64::from(numerals);
        Self { size, is_narrow, gutter, radix: summary.radix() }
    }

    /// Many straight edges from one node would run together, so they turn a corner instead.
    pub fn has_elbows(self) -> bool {
        self.radix > 3
    }

    pub fn width(self) -> f64 {
        (self.size.width - self.gutter - 4.0).max(0.0)
    }

    fn height(self) -> f64 {
        (self.size.height - HEAD - FOOT).max(1.0)
    }

    /// How many levels fit with their digits legible.
    pub fn levels(self) -> u32 {
        let least_pitch = match self.radix {
            2 => 19.0,
            3 => 30.0,
            _ => 34.0,
        };
        (self.height() / least_pitch) as u32
    }
}

pub struct TreeLayout<'a> {
    pub canvas: TreeCanvas,
    pub branches: &'a [Branch],
    /// The depths that have a row.
    pub depths: RangeInclusive<u32>,
    /// The deepest row with a node in it. Rows are `pitch` apart down to it, and `tail_pitch` below.
    detailed: u32,
    pitch: f64,
    tail_pitch: f64,
    xs: Vec<f64>,
    /// What each tip has beyond the room that it needs.
    pub spacing: f64,
}

impl<'a> TreeLayout<'a> {
    pub fn new(canvas: TreeCanvas, branches: &'a [Branch], max_length: Option<u32>) -> Self {
        let top = branches.first().map_or(0, Branch::depth);
        let detailed = branches.iter().map(Branch::depth).max().unwrap_or(top);
        let longest = branches.iter().map(|branch| *reach(branch).end()).max().unwrap_or(top);
        let is_near = |&limit: &u32| limit <= longest + SPARE_LEVELS && limit - top <= canvas.levels();
        let bottom = max_length.filter(is_near).unwrap_or(longest);

        let rows = f64::from(detailed - top);
        let tail = f64::from(bottom - detailed);
        let height = canvas.height();
        let even = (height / (rows + tail)).min(TALLEST_ROW);
        let pitch = even.max((height / (rows + tail.min(WEDGE_ROWS))).min(AMPLE_ROW));
        let tail_pitch = ((height - rows * pitch) / tail.max(1.0)).min(pitch);
        let (xs, spacing) = across(canvas, branches);
        Self { canvas, branches, depths: top..=bottom, detailed, pitch, tail_pitch, xs, spacing }
    }

    pub fn y(&self, depth: u32) -> f64 {
        let rows = f64::from(depth.min(self.detailed) - self.depths.start());
        HEAD + rows * self.pitch + f64::from(depth.saturating_sub(self.detailed)) * self.tail_pitch
    }

    /// Where a branch's node is.
    pub fn point(&self, index: usize) -> (f64, f64) {
        (self.xs[index], self.y(self.branches[index].depth()))
    }

    /// The box of a tip, which covers the rows of its leaves; a fork's is its point.
    pub fn area(&self, index: usize) -> Area {
        let branch = &self.branches[index];
        let (x, y) = self.point(index);
        if branch.shape == BranchShape::Fork {
            return Area { x, y, width: 0.0, height: 0.0 };
        }
        let lengths = reach(branch);
        // A wedge's box is kept low enough for its triangle to show, however close the rows are.
        let highest = if *lengths.start() > branch.depth() { y + BOX_HEIGHT / 2.0 } else { f64::MIN };
        let top = (self.y(*lengths.start()) - BOX_HEIGHT / 2.0).max(highest);
        let height = (self.y(*lengths.end()) + BOX_HEIGHT / 2.0 - top).max(BOX_HEIGHT);
        let spare =
            if matches!(branch.shape, BranchShape::Unused) { 0.0 } else { self.spacing.clamp(0.0, 8.0) };
        let width = branch.box_width() + spare;
        Area { x: x - width / 2.0, y: top, width, height }
    }

    /// The branch nearest to a point, if any is in reach.
    pub fn branch_at(&self, (x, y): (f64, f64)) -> Option<usize> {
        let distance = |index: usize| {
            let area = self.area(index);
            let top = area.y.min(self.point(index).1);
            (x - x.clamp(area.x, area.x + area.width)).hypot(y - y.clamp(top, area.y + area.height))
        };
        let near =
            (0..self.branches.len()).map(|index| (index, distance(index))).filter(|near| near.1 <= REACH);
        near.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
    }

    /// Where an arrow key leads: up to the parent, down to the first child, and sideways among
    /// the tips, or from a fork along its row.
    pub fn neighbour(&self, from: usize, key: &str) -> Option<usize> {
        let own = &self.branches[from];
        let is_beside = |&index: &usize| match (&own.shape, &self.branches[index]) {
            (BranchShape::Fork, other) => other.depth() == own.depth(),
            (_, other) => other.shape != BranchShape::Fork,
        };
        let next = match key {
            "ArrowUp" => own.parent,
            "ArrowDown" => (own.shape == BranchShape::Fork).then_some(from + 1),
            "ArrowLeft" => (0..from).rfind(is_beside),
            "ArrowRight" => (from + 1..self.branches.len()).find(is_beside),
            _ => return None,
        };
        next.or(Some(from))
    }
}

/// The rows of a branch's box.
fn reach(branch: &Branch) -> RangeInclusive<u32> {
    match &branch.shape {
        BranchShape::Wedge(lengths) => lengths.clone(),
        _ => branch.depth()..=branch.depth(),
    }
}

/// The centre of each branch, and the spacing of the tips.
fn across(canvas: TreeCanvas, branches: &[Branch]) -> (Vec<f64>, f64) {
    let tips = || branches.iter().enumerate().filter(|(_, branch)| branch.shape != BranchShape::Fork);
    let count = tips().count() as f64;
    let needed = tips().map(|(_, tip)| tip.room()).sum::<f64>();
    let spacing = ((canvas.width() - needed) / count.max(1.0)).min(WIDEST_SPACING);
    let mut left = canvas.gutter + (canvas.width() - needed - count * spacing) / 2.0;
    let mut xs = vec![0.0; branches.len()];
    for (index, tip) in tips() {
        xs[index] = left + (tip.room() + spacing) / 2.0;
        left += tip.room() + spacing;
    }
    for fork in (0..branches.len()).rev() {
        if let Some(last_child) = branches.iter().rposition(|branch| branch.parent == Some(fork)) {
            xs[fork] = f64::midpoint(xs[fork + 1], xs[last_child]);
        }
    }
    (xs, spacing)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figures::tree::query::{Focus, GetTree};
    use crate::problem::solving::{Query, Study};
    use crate::testing::{test_study, varied_studies};

    const SCREENS: [(f64, f64); 3] = [(1054.0, 370.0), (369.0, 315.0), (1200.0, 195.0)];

    fn with_layout(study: &Study, (width, height): (f64, f64), check: impl Fn(&TreeLayout)) {
        let canvas = TreeCanvas::new(Size { width, height, scale: 1.0 }, &study.summary);
        let query = GetTree {
            focus: Focus::Whole,
            folded: Vec::new(),
            width: canvas.width(),
            levels: canvas.levels(),
        };
        check(&TreeLayout::new(canvas, &query.answer(study, &|_| {}), study.summary.max_length));
    }

    #[test]
    fn tips_stay_on_the_canvas_and_apart_and_each_can_be_pointed_at() {
        for (study, screen) in varied_studies().iter().flat_map(|study| SCREENS.map(|screen| (study, screen)))
        {
            with_layout(study, screen, |layout| {
                assert!(!layout.branches.is_empty());
                let mut left = layout.canvas.gutter;
                for (index, branch) in layout.branches.iter().enumerate() {
                    let area = layout.area(index);
                    assert_eq!(layout.branch_at(area.centre()), Some(index));
                    assert!(
                        branch
                            .parent
                            .is_none_or(|parent| layout.point(index).1 - layout.point(parent).1 >= 18.9)
                    );
                    if branch.shape != BranchShape::Fork {
                        assert!(
                            area.x >= left && area.y >= 0.0 && area.y + area.height <= screen.1,
                            "{area:?}"
                        );
                        left = area.x + area.width;
                    }
                }
                assert!(left <= screen.0);
            });
        }
    }

    #[test]
    fn the_maximum_length_has_a_row_only_when_it_is_near() {
        for (limit, depths) in [("4", 0..=4), ("1000000", 0..=2)] {
            let study = test_study("2, 1, 1", &[("max", limit)]);
            with_layout(&study, SCREENS[0], |layout| assert_eq!(layout.depths, depths));
        }
    }

    #[test]
    fn arrow_keys_follow_the_edges_and_run_along_the_tips() {
        with_layout(&test_study("2, 1, 1", &[]), SCREENS[0], |layout| {
            let mut at = 0;
            for (key, prefix) in
                [("Up", ""), ("Down", "0"), ("Right", "10"), ("Right", "11"), ("Up", "1"), ("Left", "0")]
            {
                at = layout.neighbour(at, &format!("Arrow{key}")).unwrap();
                assert_eq!(layout.branches[at].prefix, prefix);
            }
        });
    }
}
