//! The forest on paper: as wide as its items need, or in two parts where the paper is narrower than that.

use std::rc::Rc;

use super::contents::Forest;
use super::layout::{ForestLayout, TALLEST_ON_PAPER, WIDE_GUTTER};
use super::navigation::{ForestWindow, Look};
use super::spacing::ample_width;
use crate::figures::geometry::Room;
use crate::figures::paper::{Figure, Paper, Print};
use crate::figures::pointed::Pointed;
use crate::text::Font;

const NOTE: &str = "Each row is a list, lightest at the right. A package stands on what it holds.";
const USUAL_WIDTH: f64 = 1000.0;

/// A forest as it is on the stage.
pub struct ForestFigure<Grow> {
    /// Its width is that of the window, and is passed over.
    pub look: Look,
    /// Gives the forest for any look.
    pub grow: Grow,
}

impl<Grow: Fn(Look) -> Forest> ForestFigure<Grow> {
    fn forest(&self, room: Room, zoom: Option<ForestWindow>) -> Rc<Forest> {
        Rc::new((self.grow)(Look { width: ForestLayout::plot_width(room), zoom, ..self.look }))
    }

    /// The forest in one part, in a room that is given.
    pub fn layout(&self, room: Room) -> ForestLayout {
        ForestLayout::new(&self.forest(room, self.look.zoom), room, |_| None)
    }
}

impl<Grow: Fn(Look) -> Forest> Figure for ForestFigure<Grow> {
    fn print(&self, paper: Paper) -> Print {
        let trial = self.forest(paper.room(USUAL_WIDTH, TALLEST_ON_PAPER), self.look.zoom);
        let has_items = trial.slices.is_empty() && !trial.is_to_scale;
        // A third more than the items need keeps most of them equally wide.
        let ample = if has_items { WIDE_GUTTER + 1.33 * ample_width(&trial, Font::Item) } else { 0.0 };
        let room = paper.room(ample.max(USUAL_WIDTH), trial.heights_on_paper());
        let mut layouts = vec![self.layout(room)];
        if has_items && ample_width(&trial, room.least_font) > ForestLayout::plot_width(room) {
            let layout = |window| ForestLayout::new(&self.forest(room, Some(window)), room, |_| None);
            let halves = trial.halves().map(|halves| halves.map(layout));
            let has_all = |half: &ForestLayout| !half.draw(&Pointed::default()).lacks_numbers();
            if let Some(halves) = halves.filter(|halves| halves.iter().all(has_all)) {
                layouts = halves.into();
            }
        }
        let parts: Vec<_> = layouts.iter().map(|layout| layout.draw(&Pointed::default())).collect();
        let is_abridged = !trial.slices.is_empty() || parts.iter().any(|part| part.lacks_numbers());
        Print {
            parts,
            note: NOTE.into(),
            legend: self.layout(room).legend(paper == Paper::Latex),
            is_abridged,
        }
    }
}

impl Forest {
    /// The window in two parts, the heavier first. They meet between two items, as near as can be to where
    /// each has half of the text.
    fn halves(&self) -> Option<[ForestWindow; 2]> {
        let nodes = || self.items.iter().filter(|item| !item.id.is_package);
        let text_before = |position: f64| -> f64 {
            nodes()
                .filter(|node| node.start < position)
                .map(|node| self.width_needed(node, Font::Small))
                .sum()
        };
        let half = text_before(f64::INFINITY) / 2.0;
        let is_inside = |position: f64| {
            self.items
                .iter()
                .any(|item| item.start + 1e-6 < position && position < item.start + item.extent - 1e-6)
        };
        let seams =
            nodes().map(|node| node.start).filter(|&seam| seam > self.window.start && !is_inside(seam));
        let (seam, _) =
            seams.map(|seam| (seam, (text_before(seam) - half).abs())).min_by(|a, b| a.1.total_cmp(&b.1))?;
        let window = |start: f64, end: f64| ForestWindow { start, extent: end - start, step: self.step };
        Some([window(seam, self.window.range().end), window(self.window.start, seam)])
    }
}
