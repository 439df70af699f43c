//! The forest as rectangles, at rest or on the way from one step to another. Where there are too many items
//! to draw one by one, patches stand for them.

use std::rc::Rc;

use super::contents::{Forest, Item, Slice};
use super::inscription::{ATTRIBUTE_LINES, line_height};
use super::spacing::Spacing;
use crate::figures::geometry::{Area, Heights, Room};
use crate::figures::grid::NARROW_ROOM;
use crate::figures::motion::{Blend, between, eased};
use crate::figures::picture::Tone;
use crate::problem::playback::Span;
use crate::text::Font;

/// Above the top row there is room for the ruler, or for the cut's label.
const HEAD: f64 = 23.0;
const FOOT: f64 = 2.0;
/// The room left of the rows for their levels and widths, or in a narrow room for one of the two.
pub(super) const WIDE_GUTTER: f64 = 92.0;
const NARROW_GUTTER: f64 = 28.0;
const TALLEST_ROW: f64 = 42.0;
/// The height of a row whose packages show their four attributes.
const TALLEST_LIVE_ROW: f64 = 64.0;
const LOWEST_FORGOTTEN_ROW: f64 = 3.0;
pub(super) const TALLEST_ON_PAPER: Heights = Heights { least: 420.0, usual: 1000.0 };
/// The gap on each side of an item is this share of its width, up to a limit.
const GAP_SHARE: f64 = 1.0 / 16.0;
const WIDEST_GAP: f64 = 1.0;
const STEP_MS: f64 = 1200.0;
const CHANGE_MS: f64 = 450.0;

#[derive(Clone, PartialEq)]
pub struct ForestLayout {
    pub forest: Rc<Forest>,
    pub room: Room,
    /// The part that the rows take up.
    pub plot: Area,
    spacing: Spacing,
    /// The band of each row.
    pub rows: Vec<Area>,
    /// The items on show, in the order of their ids.
    pub shapes: Vec<ItemShape>,
    /// All nodes are written in one font, so that they look alike.
    pub(super) node_font: Font,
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
    /// Below 1 while the item fades in or out.
    pub solidity: f64,
    /// Whether it is on its way into the forest, or out of it.
    pub is_moving: bool,
}

impl Forest {
    /// The heights that suit it, which are the same at every step. At the least, a row has one line of text.
    pub fn heights(&self, room: Room) -> Heights {
        let line = line_height(room.font(Font::Item));
        let rows = self.rows.len() as f64;
        let (least, usual) = match self.forgets {
            true => (
                2.0 * ((ATTRIBUTE_LINES - 1.0) * line + 3.0) + rows * LOWEST_FORGOTTEN_ROW,
                2.0 * TALLEST_LIVE_ROW + rows * line,
            ),
            false => (rows * (line + 3.0), rows * (180.0 / rows).clamp(2.0 * line + 4.0, TALLEST_ROW)),
        };
        Heights { least: HEAD + least + FOOT, usual: HEAD + usual + FOOT }
    }

    /// On paper even the lowest rows have two lines, for a name and a weight. An overview has no text at all.
    pub fn heights_on_paper(&self) -> Heights {
        let line = line_height(Font::Small);
        let rows = self.rows.len() as f64;
        let least = match (self.slices.is_empty(), self.forgets) {
            (false, _) => rows * line / 2.0,
            (true, true) => 2.0 * (ATTRIBUTE_LINES * line + 3.0) + rows * LOWEST_FORGOTTEN_ROW,
            (true, false) => rows * (2.0 * line + 2.0),
        };
        let usual = self.heights(Room::default()).usual;
        Heights {
            least: (HEAD + least + FOOT).min(TALLEST_ON_PAPER.least),
            usual: usual.min(TALLEST_ON_PAPER.usual),
        }
    }
}

impl ForestLayout {
    /// The room across for the rows.
    pub fn plot_width(room: Room) -> f64 {
        (room.width - 1.0 - if room.width < NARROW_ROOM { NARROW_GUTTER } else { WIDE_GUTTER }).max(1.0)
    }

    /// `cell` gives the place of a node in the grid, in this drawing's coordinates.
    pub fn new(forest: &Rc<Forest>, room: Room, cell: impl Fn(&Span) -> Option<Area>) -> Self {
        let width = Self::plot_width(room);
        let plot = Area {
            x: room.width - width - 1.0,
            y: HEAD,
            width,
            height: (room.height - HEAD - FOOT).max(1.0),
        };
        let mut layout = Self {
            forest: forest.clone(),
            room,
            plot,
            spacing: Spacing::new(forest, room.least_font, width),
            rows: row_bands(forest, plot),
            shapes: Vec::new(),
            node_font: room.least_font,
            cut: None,
            ruler: Area::default(),
            scale_share: f64::from(forest.is_to_scale),
        };
        let shape = |item: &Rc<Item>| {
            let area = layout.area_of(item);
            let origin = match item.id.is_package {
                true => Area { y: area.bottom(), height: 0.0, ..area },
                false => cell(&item.contents[0]).unwrap_or(Area { y: -area.height, ..area }),
            };
            ItemShape { item: item.clone(), area, origin, solidity: 1.0, is_moving: false }
        };
        layout.shapes = forest.items.iter().map(shape).collect();
        layout.node_font = room.largest_font(Font::Item, |font| layout.has_room_on_nodes(font));
        layout.cut = forest.cut.map(|cut| {
            let bottom = layout.rows[cut.row].bottom();
            Area { x: layout.x(cut.position), y: 2.0, width: 0.0, height: bottom - 2.0 }
        });
        let paid =
            if forest.is_to_scale { forest.amount } else { forest.cut.map_or(0.0, |cut| cut.position) };
        layout.ruler = Area { y: 3.0, height: HEAD - 8.0, ..layout.across(0.0, paid) };
        layout
    }

    /// Whether the nodes lose nothing by being written in this font rather than the least.
    fn has_room_on_nodes(&self, font: Font) -> bool {
        let nodes = self.shapes.iter().filter(|shape| !shape.item.id.is_package);
        nodes.filter(|shape| !self.forest.is_forgotten(shape.item.id.row)).all(|shape| {
            shape.area.width >= self.forest.width_needed(&shape.item, font)
                && shape.area.height >= 2.0 * line_height(font) - 1.5
        })
    }

    pub fn x(&self, position: f64) -> f64 {
        self.plot.right() - self.spacing.distance_of(position)
    }

    pub fn position_at(&self, x: f64) -> f64 {
        self.spacing.position_at(self.plot.right() - x)
    }

    /// The part of the plot that lies between two positions.
    pub fn across(&self, start: f64, extent: f64) -> Area {
        let x = self.x(start + extent);
        Area { x, width: self.x(start) - x, ..self.plot }
    }

    /// What is on show of an area while the forest is zoomed into.
    pub fn clipped(&self, area: Area) -> Area {
        let (left, right) = (self.plot.x, self.plot.right());
        let x = area.x.clamp(left, right);
        Area { x, width: (area.x + area.width).clamp(left, right) - x, ..area }
    }

    /// The rectangle to draw for a shape, which leaves a gap to its neighbours where there is room for one.
    pub fn body_of(&self, shape: &ItemShape) -> Area {
        // A node on its way from the grid is not in the plot yet.
        let area = if shape.area.y < self.plot.y { shape.area } else { self.clipped(shape.area) };
        let gap = (area.width * GAP_SHARE).min(WIDEST_GAP);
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
                is_moving: true,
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
                eased(progress, 0.0, 0.1),
            )
        };
        ItemShape { area, solidity: shape.solidity * solidity, is_moving: true, ..shape.clone() }
    }
}

impl Blend for ForestLayout {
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
            room: self.room,
            plot: self.plot,
            spacing: self.spacing.clone(),
            node_font: self.node_font,
            rows: from.rows.iter().zip(&self.rows).map(|(old, new)| old.towards(*new, share)).collect(),
            shapes,
            cut: cuts.map(|(old, new)| old.towards(new, share)),
            ruler: from.ruler.towards(self.ruler, share),
            scale_share: between(from.scale_share, self.scale_share, share),
        }
    }
}

/// The width of an item whose body is this wide.
pub(super) fn with_gaps(body: f64) -> f64 {
    (body / (1.0 - 2.0 * GAP_SHARE)).min(body + 2.0 * WIDEST_GAP)
}

/// Stacks the rows from the top down. In a call, those that it holds now get their room first.
fn row_bands(forest: &Forest, plot: Area) -> Vec<Area> {
    let is_live = |row: usize| {
        forest.forgets && forest.top.is_some_and(|top| row == top || row == top + 1 && forest.roofs > 0)
    };
    let rows = 0..forest.rows.len();
    let live = rows.clone().filter(|&row| is_live(row)).count() as f64;
    let others = rows.len() as f64 - live;
    let for_live = (plot.height - others * LOWEST_FORGOTTEN_ROW).max(plot.height / 2.0);
    let live_height = (for_live / live.max(1.0)).min(TALLEST_LIVE_ROW);
    let other_height = ((plot.height - live * live_height) / others.max(1.0)).min(TALLEST_ROW);
    let mut y = plot.y;
    let band = |row: usize| {
        let height = if is_live(row) { live_height } else { other_height };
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

impl ForestLayout {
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
