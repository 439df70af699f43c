//! The forest as rectangles, at rest or on the way from one step to another. Where there are too many items
//! to draw one by one, patches stand for them.

use std::rc::Rc;

use super::contents::{Forest, Item, Slice};
use crate::figures::geometry::{Area, Size};
use crate::figures::motion::{Blend, between, eased};
use crate::figures::picture::Tone;
use crate::problem::playback::Span;

/// Above the top row there is room for the ruler, or for the cut's label.
const HEAD: f64 = 23.0;
const TALLEST_ROW: f64 = 42.0;
/// A row whose packages show their four attributes is this many times as tall as a forgotten one.
const LIVE_ROW_SHARE: f64 = 4.0;
const TALLEST_LIVE_ROW: f64 = 64.0;
const STEP_MS: f64 = 1200.0;
const CHANGE_MS: f64 = 450.0;

#[derive(Clone, PartialEq)]
pub struct ForestDrawing {
    pub forest: Rc<Forest>,
    /// The part that the rows take up.
    pub plot: Area,
    /// The band of each row.
    pub rows: Vec<Area>,
    /// The items on show, in the order of their ids.
    pub shapes: Vec<ItemShape>,
    /// The cut, as a rectangle without width.
    pub cut: Option<Area>,
    pub ruler: Area,
    /// 1 to scale, 0 otherwise, and between the two while it changes.
    pub scale_share: f64,
}

#[derive(Clone, PartialEq)]
pub struct ItemShape {
    pub item: Rc<Item>,
    pub area: Area,
    /// Where it comes from: a node's cell in the grid, or the top edge of what a package holds.
    origin: Area,
    /// Below 1 while the item comes or goes. It is then only an outline, and so hides no number.
    pub solidity: f64,
}

impl ForestDrawing {
    /// The room across for the rows.
    pub fn plot_width(size: Size) -> f64 {
        (size.width - if size.width < 500.0 { 24.0 } else { 92.0 }).max(1.0)
    }

    /// `cell` gives the place of a node in the grid, in this drawing's coordinates.
    pub fn new(forest: &Rc<Forest>, size: Size, cell: impl Fn(&Span) -> Option<Area>) -> Self {
        let width = Self::plot_width(size);
        let plot =
            Area { x: size.width - width - 1.0, y: HEAD, width, height: (size.height - HEAD - 2.0).max(1.0) };
        let mut drawing = Self {
            forest: forest.clone(),
            plot,
            rows: row_bands(forest, plot),
            shapes: Vec::new(),
            cut: None,
            ruler: Area::default(),
            scale_share: f64::from(forest.is_to_scale),
        };
        let shape = |item: &Rc<Item>| {
            let area = drawing.area_of(item);
            let origin = match item.id.is_package {
                true => Area { y: area.y + area.height, height: 0.0, ..area },
                false => cell(&item.contents[0]).unwrap_or(Area { y: -area.height, ..area }),
            };
            ItemShape { item: item.clone(), area, origin, solidity: 1.0 }
        };
        drawing.shapes = forest.items.iter().map(shape).collect();
        drawing.cut = forest.cut.map(|cut| {
            let row = drawing.rows[cut.row];
            Area { x: drawing.x(cut.position), y: 2.0, width: 0.0, height: row.y + row.height - 2.0 }
        });
        let paid =
            if forest.is_to_scale { forest.amount } else { forest.cut.map_or(0.0, |cut| cut.position) };
        drawing.ruler = Area { y: 3.0, height: HEAD - 8.0, ..drawing.across(0.0, paid) };
        drawing
    }

    pub fn x(&self, position: f64) -> f64 {
        let window = self.forest.window;
        self.plot.x + self.plot.width * (1.0 - (position - window.start) / window.extent)
    }

    pub fn position_at(&self, x: f64) -> f64 {
        let window = self.forest.window;
        window.start + window.extent * (1.0 - (x - self.plot.x) / self.plot.width)
    }

    /// The part of the plot that lies between two positions.
    pub fn across(&self, start: f64, extent: f64) -> Area {
        let x = self.x(start + extent);
        Area { x, width: self.x(start) - x, ..self.plot }
    }

    /// What is on show of an area while the forest is zoomed into.
    pub fn clipped(&self, area: Area) -> Area {
        let (left, right) = (self.plot.x, self.plot.x + self.plot.width);
        let x = area.x.clamp(left, right);
        Area { x, width: (area.x + area.width).clamp(left, right) - x, ..area }
    }

    /// The rectangle to draw for a shape, which leaves a gap to its neighbours where there is room for one.
    pub fn body_of(&self, shape: &ItemShape) -> Area {
        // A node on its way from the grid is not in the plot yet.
        let area = if shape.area.y < self.plot.y { shape.area } else { self.clipped(shape.area) };
        let gap = (area.width / 16.0).min(1.0);
        Area { x: area.x + gap, width: area.width - 2.0 * gap, ..area }
    }

    fn area_of(&self, item: &Item) -> Area {
        let row = self.rows[item.id.row];
        let gap = (row.height / 14.0).min(1.5);
        Area { y: row.y + gap, height: row.height - 2.0 * gap, ..self.across(item.start, item.extent) }
    }

    /// The shape at a point. Since nodes can be slivers, a near miss counts.
    pub fn shape_at(&self, (x, y): (f64, f64)) -> Option<&ItemShape> {
        let hit = |margin: f64| self.shapes.iter().find(|shape| shape.area.inset(-margin).contains((x, y)));
        hit(0.0).or_else(|| hit(3.0)).filter(|_| x >= self.plot.x)
    }

    fn shape_like(&self, shape: &ItemShape) -> Option<&ItemShape> {
        Some(&self.shapes[self.shapes.binary_search_by_key(&shape.item.id, |shape| shape.item.id).ok()?])
    }

    /// A shape that the other drawing lacks, on its way between there (0) and here (1).
    fn arriving(&self, shape: &ItemShape, other: &Self, progress: f64) -> ItemShape {
        let id = shape.item.id;
        let is_same_step = self.forest.step == other.forest.step;
        if other.forest.has(id) && id.row < other.rows.len() {
            // It was only out of sight.
            let is_known = is_same_step && self.forest.is_to_scale == other.forest.is_to_scale;
            let from = if is_known { other.area_of(&shape.item) } else { shape.area };
            let share = eased(progress, 0.0, 1.0);
            return ItemShape {
                area: from.towards(shape.area, share),
                solidity: shape.solidity * share,
                ..shape.clone()
            };
        }
        let (area, solidity) = if id.is_package {
            let share = eased(progress, 0.1, 0.8);
            (shape.origin.towards(shape.area, share), share)
        } else {
            // A node first finds its place across, while the packages make room, and then drops into the gap.
            let Area { x, width, .. } = shape.origin.towards(shape.area, eased(progress, 0.0, 0.6));
            (
                Area { x, width, ..shape.origin.towards(shape.area, eased(progress, 0.05, 0.95)) },
                eased(progress, 0.55, 0.75),
            )
        };
        ItemShape { area, solidity: shape.solidity * solidity, ..shape.clone() }
    }
}

impl Blend for ForestDrawing {
    fn duration_from(&self, from: &Self) -> f64 {
        let is_overview = !self.forest.slices.is_empty() || !from.forest.slices.is_empty();
        let is_other_run = self.rows.len() != from.rows.len() || self.forest.total != from.forest.total;
        match self.forest.step == from.forest.step && self.forest.is_to_scale == from.forest.is_to_scale {
            _ if is_overview || is_other_run || self.plot != from.plot => 0.0,
            true => CHANGE_MS,
            false => STEP_MS,
        }
    }

    fn blend_from(&self, from: &Self, progress: f64) -> Self {
        // Going forward the packages make room first, and going back they wait for the nodes to leave.
        let share = match self.forest.top.cmp(&from.forest.top) {
            std::cmp::Ordering::Greater => eased(progress, 0.0, 0.6),
            std::cmp::Ordering::Less => eased(progress, 0.4, 1.0),
            std::cmp::Ordering::Equal => eased(progress, 0.0, 1.0),
        };
        let staying = self.shapes.iter().map(|shape| match from.shape_like(shape) {
            Some(old) => ItemShape {
                area: old.area.towards(shape.area, share),
                solidity: between(old.solidity, 1.0, share),
                ..shape.clone()
            },
            None => self.arriving(shape, from, progress),
        });
        let leaving = from.shapes.iter().filter(|shape| self.shape_like(shape).is_none());
        let mut shapes: Vec<ItemShape> =
            staying.chain(leaving.map(|shape| from.arriving(shape, self, 1.0 - progress))).collect();
        shapes.sort_by_key(|shape| shape.item.id);

        let raised = |cut: Area| Area { height: 0.0, ..cut };
        let cuts = from.cut.or(self.cut.map(raised)).zip(self.cut.or(from.cut.map(raised)));
        Self {
            forest: self.forest.clone(),
            plot: self.plot,
            rows: from.rows.iter().zip(&self.rows).map(|(old, new)| old.towards(*new, share)).collect(),
            shapes,
            cut: cuts.map(|(old, new)| old.towards(new, share)),
            ruler: from.ruler.towards(self.ruler, share),
            scale_share: between(from.scale_share, self.scale_share, share),
        }
    }
}

/// Stacks the rows from the top down. In a call, those that it holds now take most of the room.
fn row_bands(forest: &Forest, plot: Area) -> Vec<Area> {
    let is_live = |row: usize| {
        forest.forgets && forest.top.is_some_and(|top| row == top || row == top + 1 && forest.roofs > 0)
    };
    let share = |row: usize| if is_live(row) { LIVE_ROW_SHARE } else { 1.0 };
    let rows = 0..forest.rows.len();
    let unit = plot.height / rows.clone().map(share).sum::<f64>();
    let mut y = plot.y;
    let band = |row: usize| {
        let height = (unit * share(row)).min(if is_live(row) { TALLEST_LIVE_ROW } else { TALLEST_ROW });
        y += height;
        Area { y: y - height, height, ..plot }
    };
    let mut bands: Vec<Area> = rows.rev().map(band).collect();
    bands.reverse();
    bands
}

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
