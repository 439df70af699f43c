//! The rectangles of a forest that has too many items to draw one by one.

use super::contents::Slice;
use super::drawing::ForestDrawing;
use crate::figures::geometry::Area;
use crate::figures::picture::Tone;

/// The nodes, or the packages, that one slice has in one row.
pub struct Patch {
    pub tone: Tone,
    pub is_packages: bool,
    /// The patch fills as much of the row's height as its items would fill of the slice's width.
    pub area: Area,
}

impl ForestDrawing {
    pub fn patches(&self) -> Vec<Patch> {
        self.forest.slices.iter().flat_map(|slice| self.patches_of(slice)).collect()
    }

    fn patches_of(&self, slice: &Slice) -> Vec<Patch> {
        let forest = &self.forest;
        let across = self.clipped(self.across(slice.start, slice.extent));
        // Neighbours meet on a whole unit, or rounding would leave seams between them.
        let (x, end) = (across.x.round(), (across.x + across.width).round());
        let across = Area { x, width: end - x, ..across };
        let mut node_shares = vec![0.0; forest.rows.len()];
        for span in &slice.contents {
            let row = forest.row_of(span);
            node_shares[row] = span.positions.len() as f64 * forest.rows[row].coin_extent / slice.extent;
        }
        // A row's packages stand on all the nodes below it.
        let mut patches = Vec::new();
        let mut packages = 0.0;
        for (row, (status, nodes)) in slice.statuses.iter().zip(node_shares).enumerate() {
            let Area { y, height, .. } = self.rows[row];
            let tone = forest.tone_in(row, *status);
            let height = height - (height / 10.0).min(1.5);
            for (is_packages, top, share) in [(true, 0.0, packages), (false, packages, nodes)] {
                let area = Area { y: y + top * height, height: share * height, ..across };
                patches.extend((share > 0.0).then_some(Patch { tone, is_packages, area }));
            }
            packages += nodes;
        }
        patches
    }

    pub fn slice_at(&self, point: (f64, f64)) -> Option<&Slice> {
        let is_hit = |slice: &&Slice| self.clipped(self.across(slice.start, slice.extent)).contains(point);
        self.forest.slices.iter().find(is_hit)
    }
}
