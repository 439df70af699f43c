//! An overview on the grid, with a strip in the place of each column.

use std::rc::Rc;

use super::overview::{Overview, Strip};
use crate::figures::drawing::{Clearance, Drawing, NOTE, Shape, line, text};
use crate::figures::geometry::{Area, Heights, Room};
use crate::figures::grid::trade::{BORDER, Trade, best_legend_entry, draw_best};
use crate::figures::grid::{
    GridLayout, GridPlan, Margins, NARROW_ROOM, Zoom, draw_bands, draw_gutter, labelled_levels, name_role,
    name_width, ranks_above,
};
use crate::figures::paper::{Figure, Paper, Print};
use crate::figures::picture::{Picture, Tone};
use crate::problem::calls::Part;
use crate::problem::playback::{Span, Status};
use crate::text::{WeightNotation, grouped};

/// The room at the right for the counts of traded nodes. A narrow drawing leaves them out.
const COUNTS: f64 = 96.0;
const NARROWEST_NAME: f64 = 16.0;

#[derive(Clone, PartialEq)]
pub struct OverviewFigure {
    pub overview: Rc<Overview>,
    pub radix: u32,
    /// The problem's lmax.
    pub maximum: Option<u32>,
}

impl OverviewFigure {
    pub fn layout(&self, room: Room) -> GridLayout {
        let overview = &self.overview;
        let strips = overview.strips.len();
        let plan = GridPlan {
            symbols: strips,
            columns: strips,
            lengths: overview.top..=overview.bottom(),
            margins: Margins::Names,
        };
        let width = if room.width < NARROW_ROOM + COUNTS { room.width } else { room.width - COUNTS };
        let layout =
            GridLayout::new(plan, Room { width, ..room }, &Zoom { slots: None, is_log: Some(false) });
        let rows = overview.rows.len() as f64;
        let height = |row_height: f64, most: f64| 30.0 + (rows * row_height).min(most);
        GridLayout {
            heights: Heights { least: height(14.0, 200.0), usual: height(40.0, 420.0) },
            room,
            ..layout
        }
    }

    pub fn draw(&self, layout: &GridLayout) -> Drawing {
        let strips = &self.overview.strips;
        let longest = |lengths: Option<(u32, u32)>| lengths.map_or(0, |lengths| lengths.1);
        let mut marks = vec![line(BORDER, layout.underline(|slot| longest(strips[slot].own)))];
        marks.extend(draw_best(layout, |slot| longest(strips[slot].best), self.maximum));
        let gutter = draw_gutter(layout, self.radix, &Picture::default());
        let drawing = Drawing::new(
            layout.room,
            [gutter, draw_bands(layout, &self.picture()), self.heads(layout), self.counts(layout)],
        );
        let mut clearance = Clearance::around(drawing.labels());
        for trade in [Trade::Given, Trade::Taken] {
            marks.extend(
                self.blocks(layout, trade).into_iter().map(|block| trade.mark(block, &mut clearance)),
            );
        }
        drawing.under(marks)
    }

    /// A node is faint where only some symbols of its strip have it.
    fn picture(&self) -> Picture {
        let overview = &self.overview;
        let mut paints = Vec::new();
        for (tone, is_of_all) in [(Tone::Faint(Part::A), false), (Tone::Is(Status::Chosen), true)] {
            for level in overview.top + 1..=overview.bottom() {
                let reaches = |strip: &Strip| {
                    strip.own.is_some_and(|own| level <= if is_of_all { own.0 } else { own.1 })
                };
                paints.extend(
                    runs(overview, reaches)
                        .filter(|run| run.1)
                        .map(|run| (Span::on_level(level, run.0), tone)),
                );
            }
        }
        Picture { paints, ..Picture::default() }
    }

    /// A block for each run of strips that trade nodes on the same levels.
    pub(super) fn blocks(&self, layout: &GridLayout, trade: Trade) -> Vec<Area> {
        let levels = move |strip: &Strip| if trade == Trade::Given { strip.given } else { strip.taken };
        let block = |(strips, levels): (_, Option<(u32, u32)>)| {
            let (first, last) = levels?;
            let top = layout.area(&Span::on_level(first, strips));
            Some(Area { height: layout.y(last + 1) - top.y, ..top })
        };
        runs(&self.overview, levels).filter_map(block).collect()
    }

    /// Every name if there is room, and otherwise some ranks.
    fn heads(&self, layout: &GridLayout) -> Vec<Shape> {
        let strips = &self.overview.strips;
        let middle = |index: usize| layout.strip(index).centre().0;
        if layout.slot_width() >= NARROWEST_NAME && strips.iter().all(|strip| strip.columns.len() == 1) {
            let role = name_role(layout, strips.iter().map(|strip| strip.label.as_str()));
            let name = |(index, strip): (usize, &Strip)| {
                text(role, (middle(index), layout.names_y()), role.cut(&strip.label, name_width(layout)))
            };
            return strips.iter().enumerate().map(name).collect();
        }
        let round_ranks = (0..7).flat_map(|power| [1, 2, 5].map(|digit| digit * 10usize.pow(power)));
        let tick = |rank: usize| {
            Some((
                middle(strips.iter().position(|strip| strip.columns.contains(&(rank - 1)))?),
                grouped(rank),
            ))
        };
        ranks_above(layout, "rank", round_ranks.filter_map(tick))
    }

    fn counts(&self, layout: &GridLayout) -> Vec<Shape> {
        let x = layout.nodes.right() + 10.0;
        let room = (layout.room.width - x) / 2.0 - 10.0;
        let label = |level: u32| {
            let row = self.overview.rows[(level - layout.top - 1) as usize];
            let counts = [("−", row.given), ("+", row.taken)].into_iter().filter(|&(_, count)| count > 0);
            let signed = |(sign, count): (&str, usize)| {
                format!("{sign}{}", NOTE.number(WeightNotation::default(), count as f64, room))
            };
            text(
                NOTE.start(),
                (x, layout.row(level).centre().1),
                counts.map(signed).collect::<Vec<_>>().join(" "),
            )
        };
        labelled_levels(layout, None).filter(|_| room > 0.0).map(label).collect()
    }
}

/// The runs of neighbouring strips that have the same value, each with that value.
fn runs<Value: PartialEq>(
    overview: &Overview,
    value: impl Fn(&Strip) -> Value + Copy,
) -> impl Iterator<Item = (std::ops::Range<usize>, Value)> {
    let mut end = 0;
    overview.strips.chunk_by(move |a, b| value(a) == value(b)).map(move |run| {
        end += run.len();
        (end - run.len()..end, value(&run[0]))
    })
}

impl Figure for OverviewFigure {
    fn print(&self, paper: Paper) -> Print {
        const USUAL_WIDTH: f64 = 1000.0;
        let heights = self.layout(Room::default()).heights;
        let legend = vec![best_legend_entry(), Trade::Given.legend_entry(), Trade::Taken.legend_entry()];
        Print::whole(self.draw(&self.layout(paper.room(USUAL_WIDTH, heights))), self.overview.hint(), legend)
    }
}
