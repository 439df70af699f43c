//! Where the strips of an overview are drawn.

use super::overview::{Overview, Strip};
use crate::figures::by_hand::Heights;
use crate::figures::geometry::{Area, Size, at};
use crate::text::{Font, grouped, shortened};

/// The room for the levels at the left, the counts of traded nodes at the right, and the names above.
const LEFT: f64 = 44.0;
const RIGHT: f64 = 104.0;
const HEAD: f64 = 24.0;
const FOOT: f64 = 6.0;
const LINE_OF_TEXT: f64 = 14.0;
/// A narrower drawing leaves out the counts.
const NARROW: f64 = 520.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OverviewLayout {
    pub nodes: Area,
    pub has_counts: bool,
    strip_width: f64,
    row_height: f64,
    top: u32,
}

impl OverviewLayout {
    pub fn heights(overview: &Overview) -> Heights {
        let rows = overview.rows.len() as f64;
        let height = |row_height: f64, most: f64| HEAD + (rows * row_height).min(most) + FOOT;
        Heights { least: height(LINE_OF_TEXT, 200.0), usual: height(40.0, 420.0) }
    }

    pub fn new(overview: &Overview, room: Size) -> Self {
        let has_counts = room.width >= NARROW;
        let width = (room.width - LEFT - if has_counts { RIGHT } else { 2.0 }).max(0.0);
        let nodes = Area { x: LEFT, y: HEAD, width, height: (room.height - HEAD - FOOT).max(0.0) };
        let strip_width = width / overview.strips.len() as f64;
        let row_height = nodes.height / overview.rows.len() as f64;
        Self { nodes, has_counts, strip_width, row_height, top: overview.top }
    }

    /// The height of the line under a level, held to the drawing.
    pub fn under(&self, level: u32) -> f64 {
        self.nodes.y + (f64::from(level.saturating_sub(self.top)) * self.row_height).min(self.nodes.height)
    }

    pub fn middle_of(&self, level: u32) -> f64 {
        self.under(level) - self.row_height / 2.0
    }

    /// Every level, or with low rows every few, so that their labels do not overlap.
    pub fn labelled_levels(&self, overview: &Overview) -> Vec<u32> {
        let step = (LINE_OF_TEXT / self.row_height).ceil().clamp(1.0, 1e6) as usize;
        (overview.top + 1..=overview.bottom()).step_by(step).collect()
    }

    pub fn strip(&self, index: usize) -> Area {
        Area { x: self.nodes.x + index as f64 * self.strip_width, width: self.strip_width, ..self.nodes }
    }

    pub fn strip_at(&self, x: f64) -> Option<usize> {
        (0.0..self.nodes.width)
            .contains(&(x - self.nodes.x))
            .then(|| ((x - self.nodes.x) / self.strip_width) as usize)
    }

    /// The line under each strip's length, from left to right, as an SVG path.
    pub fn staircase(&self, overview: &Overview, length: fn(&Strip) -> Option<u32>) -> String {
        let step = |(index, strip): (usize, &Strip)| {
            let x = self.strip(index).x;
            let y = self.under(length(strip).unwrap_or(0));
            format!("{}{} {}H{}", if index == 0 { 'M' } else { 'L' }, at(x), at(y), at(x + self.strip_width))
        };
        overview.strips.iter().enumerate().map(step).collect()
    }

    /// A staircase as an SVG path that is closed around the nodes above it.
    pub fn filled(&self, overview: &Overview, length: fn(&Strip) -> Option<u32>) -> String {
        format!("{}V{}H{}z", self.staircase(overview, length), at(self.nodes.y), at(self.nodes.x))
    }

    /// A block for each run of strips that trade nodes on the same levels.
    pub fn blocks(&self, overview: &Overview, levels: fn(&Strip) -> Option<(u32, u32)>) -> Vec<Area> {
        let mut blocks = Vec::new();
        let mut start = 0;
        for run in overview.strips.chunk_by(|a, b| levels(a) == levels(b)) {
            if let Some((first, last)) = levels(&run[0]) {
                let y = self.under(first - 1);
                let width = run.len() as f64 * self.strip_width;
                blocks.push(Area { x: self.strip(start).x, y, width, height: self.under(last) - y });
            }
            start += run.len();
        }
        blocks
    }

    /// What stands above the strips, each with its middle: every name if there is room, and otherwise some ranks.
    pub fn heads(&self, overview: &Overview) -> Vec<(f64, String)> {
        const NARROWEST_NAME: f64 = 16.0;
        const BETWEEN_RANKS: f64 = 52.0;
        let middle = |index: usize| self.strip(index).centre().0;
        let strips = overview.strips.iter().enumerate();
        if self.strip_width >= NARROWEST_NAME && overview.strips.iter().all(|strip| strip.columns.len() == 1)
        {
            let room = Font::Name.room(self.strip_width);
            return strips.map(|(index, strip)| (middle(index), shortened(&strip.label, room))).collect();
        }
        let mut heads: Vec<(f64, String)> = Vec::new();
        let round_ranks = (0..7).flat_map(|power| [1, 2, 5].map(|digit| digit * 10usize.pow(power)));
        for rank in round_ranks {
            let x = overview.strips.iter().position(|strip| strip.columns.contains(&(rank - 1))).map(middle);
            let is_free = |x: &f64| heads.last().is_none_or(|last| x - last.0 >= BETWEEN_RANKS);
            let fits = |x: &f64| self.has_counts || x + BETWEEN_RANKS / 2.0 < self.nodes.x + self.nodes.width;
            heads.extend(x.filter(is_free).filter(fits).map(|x| (x, grouped(rank))));
        }
        heads
    }
}
