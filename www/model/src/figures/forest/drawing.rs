//! The forest's drawing: its nodes and packages, the levels and widths to their left, the ruler above, and the cut.

use super::layout::{ForestLayout, ItemShape, WIDE_GUTTER};
use crate::figures::drawing::hues::{CHOSEN, CHOSEN_FILL, EDGE, IDLE, INK, PACKAGE, PACKAGE_FILL, PAPER};
use crate::figures::drawing::{
    Block, CURRENT, Drawing, NOTE, POINTED_SYMBOL, Path, Role, Shape, Spacer, Subject, block, faded, line,
    rectangle, text, typeset,
};
use crate::figures::geometry::Area;
use crate::figures::grid::{LEVEL, LEVEL_LINE, MARKED_LEVEL, item_width_label};
use crate::figures::paper::{LegendEntry, Swatch};
use crate::figures::picture::Tone;
use crate::figures::pointed::Pointed;
use crate::problem::playback::Status;
use crate::text::Font;

const CUT: Role = Role::new("cut").stroked(CHOSEN, 2.5);
const CUT_LABEL: Role = Role::lettering("cut-label", Font::Note, CHOSEN).bold();
const RULE: Role = Role::new("rule").stroked(CHOSEN, 1.5);
const TILE: Role = Role::new("tile").filled(CHOSEN_FILL).stroked(CHOSEN, 0.7);
/// An item that is narrower than this would be nothing but its edge, so it has none.
const NARROWEST_EDGED: f64 = 4.0;
/// On an item that is narrower than this, a letter would touch the edge, so that is lighter.
const NARROWEST_ROOMY: f64 = 10.0;

impl ForestLayout {
    pub fn draw(&self, pointed: &Pointed) -> Drawing {
        let mut items = self.shapes.iter().map(|shape| self.item(shape, pointed)).collect();
        if self.shapes.iter().any(|shape| shape.is_moving) {
            items = with_slivers_joined(items);
        }
        Drawing::new(
            self.room,
            [self.gutter(), self.overview(pointed), items, self.ruler(pointed), self.cut()],
        )
    }

    fn item(&self, shape: &ItemShape, pointed: &Pointed) -> Shape {
        let forest = &self.forest;
        let item = &shape.item;
        let id = item.id;
        let area = self.body_of(shape);
        let tone = forest.tone(item);
        let mut role = item_role(tone, id.is_package);
        if item.is_within(&pointed.spans) {
            role = role.and("lit").stroked(INK, 2.0);
        } else if area.width < NARROWEST_EDGED {
            role.fill = role.stroke.take().map(|edge| edge.sheer(70));
        } else if area.width < NARROWEST_ROOMY {
            role.stroke = role.stroke.map(|edge| edge.sheer(40));
        }
        if shape.is_moving {
            role = role.and("moving");
        }
        let (font, radius) = match id.is_package {
            true => {
                let fits = |font: Font| {
                    forest.width_needed(item, font) <= shape.area.width && font.size() <= area.height
                };
                (self.room.largest_font(Font::Item, fits), (area.height.min(area.width) / 2.4).min(10.0))
            }
            false => (self.node_font, 2.0),
        };
        let level = -forest.rows[id.row].exponent;
        let subject = Subject::Item { id, level, weight: item.weight, is_chosen: tone.is_chosen() };
        block(
            role.faded(shape.solidity),
            area,
            radius,
            subject,
            forest.inscription(item, area, font, shape.solidity),
        )
    }

    /// The patches of colour that stand for the items when there are too many to draw.
    fn overview(&self, pointed: &Pointed) -> Vec<Shape> {
        let patches = self.patches();
        let kinds = Tone::ALL.into_iter().flat_map(|tone| [(tone, false), (tone, true)]);
        let areas = kinds.map(|(tone, are_packages)| {
            let alike =
                patches.iter().filter(|patch| (patch.tone, patch.is_packages) == (tone, are_packages));
            line(patch_role(tone, are_packages), alike.map(|patch| patch.area).collect())
        });
        let lit = self.forest.slices.iter().filter(|slice| pointed.meets(&slice.contents));
        let lit = lit.map(|slice| self.clipped(self.across(slice.start, slice.extent)));
        areas.chain([line(POINTED_SYMBOL, lit.collect())]).collect()
    }

    /// The band of the current row, and the levels and widths. The current row's label comes before any other.
    fn gutter(&self) -> Vec<Shape> {
        let forest = &self.forest;
        let is_roomy = self.plot.x >= WIDE_GUTTER;
        let right = self.plot.x - if is_roomy { 6.0 } else { 2.0 };
        let band = |row: usize| Area { x: 0.0, width: self.room.width, ..self.rows[row] };
        let mut shapes = Vec::from_iter(forest.current.map(|row| rectangle(CURRENT, band(row), 5.0)));
        let mut spacer = Spacer::default();
        for row in forest.current.into_iter().chain((0..self.rows.len()).rev()) {
            let y = self.rows[row].centre().1.min(self.room.height - LEVEL_LINE / 2.0);
            if !spacer.admits(y, LEVEL_LINE) {
                continue;
            }
            let level = -forest.rows[row].exponent;
            let (role, title) = match (forest.has_nodes, is_roomy) {
                (false, false) => (NOTE.start(), String::new()),
                (false, true) => (NOTE.start(), "width".into()),
                (true, _) => (
                    if forest.current == Some(row) { MARKED_LEVEL } else { LEVEL },
                    if is_roomy { format!("l = {level}") } else { level.to_string() },
                ),
            };
            let title = role.first_fitting(&[&title], right - 3.0);
            shapes.push(text(role, (3.0, y), title));
            if is_roomy || !forest.has_nodes {
                let rest = if title.is_empty() { right } else { right - 6.0 - role.width(title) };
                shapes.push(typeset(NOTE.end(), (right, y), item_width_label(&forest.item_width(row), rest)));
            }
        }
        shapes
    }

    /// The amount, tiled by the nodes that are known to be chosen: each stands above its place in the forest.
    fn ruler(&self, pointed: &Pointed) -> Vec<Shape> {
        let forest = &self.forest;
        let ruler = self.clipped(self.ruler);
        if self.scale_share == 0.0 || ruler.width == 0.0 {
            return Vec::new();
        }
        let tile = |role: Role, area: Area| {
            rectangle(role, Area { y: ruler.y, height: ruler.height, ..self.clipped(area) }, 0.0)
        };
        let chosen = self
            .shapes
            .iter()
            .filter(|shape| !shape.item.id.is_package && forest.tone(&shape.item).is_chosen());
        let lit = TILE.and("lit").stroked(INK, 2.0);
        let tiles = chosen
            .map(|shape| tile(if shape.item.is_within(&pointed.spans) { lit } else { TILE }, shape.area));
        let paid = forest.slices.iter().filter(|slice| slice.statuses.first() == Some(&Some(Status::Chosen)));
        let joined = TILE.and("joined").stroked(CHOSEN_FILL, 0.7);
        let paid = paid.map(|slice| tile(joined, self.across(slice.start, slice.extent)));

        // The label stands to the left of the ruler, if need be in the gutter, and otherwise on it.
        let label = forest.amount_label();
        let role = Role::lettering("amount", Font::Note, CHOSEN).bold();
        let (role, x) = match role.typeset_width(&label) + 7.0 <= ruler.x {
            true => (role.end(), ruler.x - 7.0),
            false => (role.and("over").stroked(PAPER, 4.0).start(), ruler.x + 7.0),
        };
        let marks = [rectangle(RULE, ruler, 0.0), typeset(role, (x, ruler.centre().1), label)];
        vec![faded("ruler", self.scale_share, tiles.chain(paid).chain(marks).collect())]
    }

    fn cut(&self) -> Vec<Shape> {
        let plot = self.plot;
        let is_on_show = |cut: &Area| cut.height > 0.0 && (plot.x - 1.0..=plot.right()).contains(&cut.x);
        let Some(cut) = self.cut.filter(is_on_show) else { return Vec::new() };
        let mut shapes = vec![line(CUT, Path::through([(cut.x, cut.y), (cut.x, cut.bottom())]))];
        // The ruler takes the labels' place.
        if self.scale_share < 1.0 {
            let left = NOTE
                .first_fitting(&["dropped, or too heavy to be needed", "not chosen"], cut.x - plot.x - 8.0);
            let right = CUT_LABEL.first_fitting(
                &["the cut: all that stands to its right is chosen", "chosen, right of the cut", "chosen"],
                plot.right() - cut.x - 8.0,
            );
            let y = plot.y / 2.0;
            let labels = vec![
                text(NOTE.end(), (cut.x - 8.0, y), left),
                text(CUT_LABEL.start(), (cut.x + 8.0, y), right),
            ];
            shapes.push(faded("", 1.0 - self.scale_share, labels));
        }
        shapes
    }

    /// The kinds of item in the picture. A brief legend explains the tones by the nodes, and only one package.
    pub(super) fn legend(&self, is_brief: bool) -> Vec<LegendEntry> {
        let forest = &self.forest;
        let items = forest.items.iter().map(|item| (forest.tone(item), item.id.is_package));
        let patches = self.patches().into_iter().map(|patch| (patch.tone, patch.is_packages));
        let used: Vec<(Tone, bool)> = items.chain(patches).collect();
        let entry = |(tone, is_package): (Tone, bool)| {
            let role = if forest.slices.is_empty() { item_role } else { patch_role }(tone, is_package);
            match is_package {
                true => Swatch::Round(role).means(format!("package, {}", tone.meaning())),
                false => Swatch::Square(role).means(tone.meaning()),
            }
        };
        let kinds = Tone::ALL.into_iter().flat_map(|tone| [(tone, false), (tone, true)]);
        let mut kinds: Vec<(Tone, bool)> = kinds.filter(|kind| used.contains(kind)).collect();
        if is_brief {
            let first_package = kinds.iter().copied().find(|kind| kind.1);
            kinds.retain(|&kind| !kind.1 || Some(kind) == first_package);
        }
        kinds.into_iter().map(entry).collect()
    }
}

/// Draws all the items of one colour that have no edge as one shape. Hundreds of them cannot be moved one by one in
/// the time of a frame.
fn with_slivers_joined(mut items: Vec<Shape>) -> Vec<Shape> {
    let mut slivers: Vec<(Role, Vec<Area>)> = Vec::new();
    items.retain(|item| match item {
        Shape::Block(Block { role, area, .. }) if area.width < NARROWEST_EDGED => {
            match slivers.iter_mut().find(|(known, _)| known == role) {
                Some((_, areas)) => areas.push(*area),
                None => slivers.push((*role, vec![*area])),
            }
            false
        }
        _ => true,
    });
    slivers.into_iter().map(|(role, areas)| line(role, areas.into_iter().collect())).chain(items).collect()
}

/// A package is round and a node square. Chosen nodes are the strongest, since they are the answer.
fn item_role(tone: Tone, is_package: bool) -> Role {
    let role = tone.paint(Role::new("item").and(if is_package { "package" } else { "node" }));
    let in_a_package = role.filled(PACKAGE_FILL.pale(45));
    match (tone, is_package) {
        (Tone::Is(Status::Listed), true) => role.filled(PACKAGE_FILL).stroked(PACKAGE, 1.0),
        (Tone::Is(Status::Packaged), true) => in_a_package.stroked(PACKAGE.sheer(55), 1.0),
        (Tone::Is(Status::Packaged), false) => in_a_package,
        (Tone::Is(Status::Chosen), true) => role.filled(CHOSEN_FILL.pale(35)).stroked(CHOSEN.sheer(55), 1.0),
        (Tone::Idle, _) => role.stroked(EDGE.pale(60), 1.0),
        (Tone::Is(Status::Dropped), _) => role.filled(IDLE).stroked(EDGE.pale(60), 1.0).dashed(3.0, 2.0),
        (Tone::Forgotten, _) => role.stroked(EDGE.pale(45), 1.0).dashed(3.0, 2.0),
        _ => role,
    }
}

fn patch_role(tone: Tone, are_packages: bool) -> Role {
    let colour = match (tone, are_packages) {
        (Tone::Is(Status::Chosen), _) => CHOSEN,
        (Tone::Is(Status::Packaged), _) | (Tone::Is(Status::Listed), true) => PACKAGE,
        (Tone::Forgotten, _) => EDGE.pale(45),
        _ => EDGE,
    };
    let strength = if are_packages || tone == Tone::Forgotten { 28 } else { 85 };
    Role::new("patch")
        .and(if are_packages { "package" } else { "node" })
        .and(tone.class())
        .filled(colour.sheer(strength))
}
