//! What every chart gives its panel: a drawing, and the spots in it that can be pointed at.

use std::rc::Rc;

use model::figures::drawing::Drawing;
use model::figures::geometry::{Area, Heights, Room};
use model::figures::paper::{Figure, Paper, Print};
use model::views::tradeoffs::{Commentary, Effect};

pub trait Chart: Commentary {
    /// `None` if there is nothing to draw, or no room.
    fn draw(&self, room: Room) -> Option<DrawnChart>;
}

impl<C: Chart> Chart for Result<C, String> {
    fn draw(&self, room: Room) -> Option<DrawnChart> {
        self.as_ref().ok()?.draw(room)
    }
}

/// A chart as a property of a component. It is equal only to its clones.
#[derive(Clone)]
pub struct SharedChart(pub Rc<dyn Chart>);

impl PartialEq for SharedChart {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// A chart with its title, to leave the page.
pub struct TitledChart(pub SharedChart, pub &'static str);

impl Figure for TitledChart {
    fn print(&self, paper: Paper) -> Print {
        let Self(SharedChart(chart), title) = self;
        let room = paper.room(640.0, Heights { least: 290.0, usual: 400.0 });
        let drawing = chart.draw(room).map_or(Drawing::new(room, []), |drawn| drawn.drawing);
        Print::whole(drawing, *title, Vec::new())
    }
}

/// A part of a chart that can be pointed at.
pub struct ChartSpot {
    pub area: Area,
    /// The values at this spot, as plain text.
    pub reading: String,
    pub effect: Option<Effect>,
}

pub struct DrawnChart {
    pub drawing: Drawing,
    /// What can be pointed at, in reading order.
    pub spots: Vec<ChartSpot>,
    /// The spot at which the keyboard starts.
    pub current: usize,
    /// How many spots the up and down keys pass over.
    pub stride: usize,
}

impl DrawnChart {
    /// The spot under a point, or the nearest that is about a fingertip away.
    pub fn spot_at(&self, (x, y): (f64, f64)) -> Option<usize> {
        const REACH: f64 = 24.0;
        let distance = |ChartSpot { area, .. }: &ChartSpot| {
            let outside =
                |value: f64, from: f64, extent: f64| (from - value).max(value - from - extent).max(0.0);
            outside(x, area.x, area.width).hypot(outside(y, area.y, area.height))
        };
        let nearest = self.spots.iter().map(distance).enumerate().min_by(|a, b| a.1.total_cmp(&b.1))?;
        (nearest.1 <= REACH).then_some(nearest.0)
    }

    /// Where a key leads from a spot, if it is a key for moving about.
    pub fn spot_after(&self, from: Option<usize>, key: &str) -> Option<usize> {
        let last = self.spots.len().checked_sub(1)?;
        let step = match key {
            "Home" => return Some(0),
            "End" => return Some(last),
            "ArrowLeft" => -1,
            "ArrowRight" => 1,
            "ArrowUp" => -(self.stride as isize),
            "ArrowDown" => self.stride as isize,
            _ => return None,
        };
        let Some(from) = from.filter(|&from| from <= last) else { return Some(self.current) };
        Some(from.checked_add_signed(step).filter(|&next| next <= last).unwrap_or(from))
    }
}
