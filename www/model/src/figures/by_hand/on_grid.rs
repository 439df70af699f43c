//! A choice on the grid: its nodes, their border, and the way to a better code.

use std::rc::Rc;

use super::choice::Choice;
use super::nodes::{GridNode, GridSpot, NodeGrid, Nodeset};
use super::pose::Pose;
use crate::figures::drawing::hues::{CHOSEN, CHOSEN_FILL};
use crate::figures::drawing::{
    Clearance, Drawing, PLAIN, POINTED, POINTED_SYMBOL, Path, Role, Shape, line, rectangle, text,
};
use crate::figures::geometry::{Area, Room};
use crate::figures::grid::trade::{BORDER, Trade, best_legend_entry, draw_best};
use crate::figures::grid::{
    BarScale, Grid, GridLayout, GridPlan, MARGIN, Margins, NARROW_GUTTER, Zoom, grid_note,
};
use crate::figures::paper::{Figure, Paper, Print};
use crate::figures::picture::{Picture, Tone};
use crate::problem::playback::Status;
use crate::problem::solving::Column;
use crate::text::{Font, without_markup};

const CARRIED: Role = Role::new("carried").filled(CHOSEN_FILL).stroked(CHOSEN, 2.0);
/// A finger needs this much. More columns than fit make the grid wider than its room, and it scrolls.
const NARROWEST_COLUMN: f64 = 24.0;

impl NodeGrid {
    fn plan(&self) -> GridPlan<'static> {
        GridPlan {
            symbols: self.columns.iter().filter(|column| column.label.is_some()).count(),
            columns: self.columns.len(),
            lengths: self.top()..=self.bottom(),
            margins: Margins::Numbers,
        }
    }

    /// A grid that has to scroll anyway is as wide as its weights need.
    pub fn layout(&self, room: Room) -> GridLayout {
        let width = |column_width: f64| NARROW_GUTTER + MARGIN + column_width * self.columns.len() as f64;
        let needed =
            |column: &Column| room.least_font.width(&self.summary.notation.brief(column.weight)) + 5.0;
        let for_weights = self.columns.iter().map(needed).fold(NARROWEST_COLUMN, f64::max);
        let width = if width(NARROWEST_COLUMN) <= room.width { room.width } else { width(for_weights) };
        GridLayout::new(self.plan(), Room { width, ..room }, &Zoom::default())
    }

    fn values<'a>(&'a self, layout: &'a GridLayout, picture: &'a Picture) -> Grid<'a> {
        let summary = &self.summary;
        let columns = &self.columns[layout.slots.clone()];
        let rises = self.levels().map(|level| self.rise(level)).collect();
        Grid {
            summary,
            layout,
            columns,
            picture,
            rises,
            scale: BarScale::new(summary, layout, columns, None),
        }
    }

    /// The grid with any picture on it.
    pub fn draw(&self, layout: &GridLayout, picture: &Picture) -> Drawing {
        self.values(layout, picture).draw()
    }
}

impl Choice {
    fn picture(&self, shown: &Nodeset) -> Picture {
        let paints = shown.spans().into_iter().map(|span| (span, Tone::Is(Status::Chosen))).collect();
        Picture { paints, lengths: Some(self.chosen().spans()), ..Picture::default() }
    }

    /// The nodes on show that are to be given back, and to be taken.
    fn trades(&self) -> Vec<(GridNode, Trade)> {
        let Some(next) = self.proposed() else { return Vec::new() };
        let given = self.chosen().without(&next);
        let taken = next.without(self.chosen());
        given
            .nodes()
            .map(|node| (node, Trade::Given))
            .chain(taken.nodes().map(|node| (node, Trade::Taken)))
            .collect()
    }

    /// All of the grid that stays still during a motion. `awaited` nodes are chosen, but look free until an
    /// exchange has carried their nodes to them.
    pub fn draw_grid(&self, layout: &GridLayout, awaited: &Nodeset) -> Drawing {
        let grid = &self.grid;
        let shown = self.chosen().without(awaited);
        let picture = self.picture(&shown);
        let drawing = grid.draw(layout, &picture);
        let mut marks = vec![line(BORDER, border(layout, &shown))];
        if let Some(best) = &self.best {
            marks.extend(draw_best(layout, |slot| best[slot], grid.summary.settings.max_length));
        }
        if awaited.is_empty() {
            let mut clearance = Clearance::around(drawing.labels());
            let trades = self.trades().into_iter().filter(|((column, _), _)| layout.slots.contains(column));
            marks.extend(
                trades.map(|((column, level), trade)| trade.mark(layout.cell(column, level), &mut clearance)),
            );
        }
        drawing.under(marks)
    }

    /// What is pointed at, and the nodes that an exchange is carrying, each with its name and its weight.
    pub fn draw_moving(&self, layout: &GridLayout, pose: &Pose, spot: GridSpot) -> Vec<Shape> {
        let grid = &self.grid;
        let carried = |&(node, place): &(GridNode, Area)| {
            let area = Area {
                x: layout.nodes.x + place.x * layout.slot_width(),
                y: layout.nodes.y + (place.y - f64::from(layout.top + 1)) * layout.row_height,
                width: place.width * layout.slot_width(),
                height: layout.row_height,
            };
            let area = area.inset(layout.gap().min(area.width / 4.0));
            let role = PLAIN.in_font(layout.room.font(Font::Item));
            let weight = role.number(grid.summary.notation, grid.node_weight(node), area.width);
            let named = format!("{} {weight}", grid.label(node.0, area.width / 2.0));
            let label = text(role, area.centre(), role.first_fitting(&[named.trim(), &weight], area.width));
            [rectangle(CARRIED, area, 4.0), label]
        };
        let symbol =
            spot.column.map(|column| Area { y: 0.0, height: layout.room.height, ..layout.strip(column) });
        let pointed = spot.level.map(|level| match spot.column {
            Some(column) => layout.cell(column, level),
            None => layout.row(level).inset(1.5),
        });
        let lights = [(POINTED_SYMBOL, symbol), (POINTED, pointed)]
            .map(|(role, area)| line(role, area.into_iter().collect()));
        lights.into_iter().chain(pose.carried.iter().flat_map(carried)).collect()
    }
}

/// The border of a set of nodes. For the nodes of a code it is the staircase.
fn border(layout: &GridLayout, nodes: &Nodeset) -> Path {
    let sides = |(column, level): GridNode| {
        let Area { x: left, y: top, .. } = Area { y: layout.y(level), ..layout.strip(column) };
        let (right, bottom) = (left + layout.slot_width(), top + layout.row_height);
        let sides = [
            ((column, level - 1), [(left, top), (right, top)]),
            ((column, level + 1), [(left, bottom), (right, bottom)]),
            ((column.wrapping_sub(1), level), [(left, top), (left, bottom)]),
            ((column + 1, level), [(right, top), (right, bottom)]),
        ];
        sides
            .into_iter()
            .filter(|(neighbour, _)| !nodes.contains(*neighbour))
            .map(|(_, ends)| Path::through(ends))
    };
    nodes.nodes().filter(|node| layout.slots.contains(&node.0)).flat_map(sides).collect()
}

/// A choice's grid, as it is on the stage.
pub struct ChoiceOnGrid(pub Rc<Choice>);

impl Figure for ChoiceOnGrid {
    fn print(&self, paper: Paper) -> Print {
        let Self(choice) = self;
        let grid = &choice.grid;
        let picture = choice.picture(choice.chosen());
        let trial = grid.layout(Room::new(paper.width(), paper.width()));
        let values = grid.values(&trial, &picture);
        let layouts = values.layouts_on(paper, &grid.plan(), &Zoom::default());
        let parts: Vec<Drawing> =
            layouts.iter().map(|layout| choice.draw_grid(layout, &Nodeset::default())).collect();
        let trades = choice.trades();
        let made = [Trade::Given, Trade::Taken]
            .into_iter()
            .filter(|&kind| trades.iter().any(|trade| trade.1 == kind));
        let best = choice.best.is_some().then(best_legend_entry);
        Print {
            is_abridged: parts.iter().any(Drawing::lacks_numbers),
            parts,
            note: without_markup(grid_note(&trial)),
            legend: best.into_iter().chain(made.map(Trade::legend_entry)).chain(values.legend()).collect(),
        }
    }
}
