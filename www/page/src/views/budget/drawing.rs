//! All strings of each length, side by side, with the ones that each codeword uses up.

use model::budget::{Share, Spending};
use model::geometry::{Area, Size, at};
use model::text::{Font, shortened};
use yew::prelude::*;

use crate::widgets::svg;

const LEFT: f64 = 50.0;
const BAR: Area = Area { x: LEFT, y: 26.0, width: 0.0, height: 36.0 };
const ROWS_TOP: f64 = 76.0;
const NARROWEST_CELL: f64 = 4.0;

pub struct BudgetDrawing<'a> {
    spending: &'a Spending,
    /// The width of the whole budget.
    unit: f64,
    row_height: f64,
}

impl<'a> BudgetDrawing<'a> {
    pub fn new(spending: &'a Spending, size: Size) -> Self {
        // Room is kept for a small overflow, so that the picture holds still when one comes.
        let unit = (size.width - LEFT).max(0.0) / spending.total.to_f64().max(1.25);
        Self {
            spending,
            unit,
            row_height: (size.height - ROWS_TOP).max(0.0) / f64::from(*spending.range.end()),
        }
    }

    pub fn symbol_at(&self, x: f64) -> Option<usize> {
        let holds = |share: &Share| self.on_bar(share).contains((x, BAR.y));
        self.spending.shares.iter().position(holds)
    }

    pub fn draw(&self, pointed: Option<usize>) -> Html {
        let (rows, end) = (1..=*self.spending.range.end(), LEFT + self.unit);
        let foot = ROWS_TOP + self.row_height * f64::from(*rows.end());
        let lit = pointed.and_then(|symbol| self.spending.shares.get(symbol));
        let lit = lit.map(|share| {
            self.on_bar(share).outline() + &self.cell(share.start, share.length).inset(1.0).outline()
        });
        let parts = [
            svg::text("note end", (LEFT - 8.0, BAR.centre().1), "spent"),
            svg::group("cell idle", vec![svg::rect("", Area { width: self.unit, ..BAR }, 4.0)]),
            rows.map(|length| self.row(length)).collect(),
            self.spending.shares.iter().map(|share| self.share(share, foot)).collect(),
            svg::path("call-frame", format!("M{} {}V{}", at(end), at(BAR.y - 8.0), at(foot))),
            svg::text("name", (end, BAR.y - 17.0), "budget: 1"),
            svg::path("pointed", lit.unwrap_or_default()),
        ];
        Html::from_iter(parts)
    }

    fn cell(&self, start: f64, length: u32) -> Area {
        let width = self.unit / f64::from(self.spending.radix).powi(length as i32);
        Area {
            x: LEFT + start * self.unit,
            y: ROWS_TOP + self.row_height * f64::from(length - 1),
            width,
            height: self.row_height,
        }
    }

    fn on_bar(&self, share: &Share) -> Area {
        Area { y: BAR.y, height: BAR.height, ..self.cell(share.start, share.length) }
    }

    fn row(&self, length: u32) -> Html {
        let first = self.cell(0.0, length);
        let first =
            Area { width: if first.width < NARROWEST_CELL { self.unit } else { first.width }, ..first };
        let cell = |index: usize| {
            svg::rect("", Area { x: LEFT + first.width * index as f64, ..first }.inset(1.0), 3.0)
        };
        let cells = (0..(self.unit / first.width).round() as usize).map(cell).collect();
        Html::from_iter([
            svg::text("note end", (LEFT - 8.0, first.centre().1), format!("l = {length}")),
            svg::group("cell idle", cells),
        ])
    }

    fn share(&self, share: &Share, foot: f64) -> Html {
        let (cell, bar) = (self.cell(share.start, share.length), self.on_bar(share));
        let room = Font::Name.room(cell.width - 2.0);
        let name = shortened(&share.label, room);
        let named = share.codeword.as_ref().map(|codeword| format!("{name} = {codeword}"));
        let named = named.filter(|text| text.chars().count() <= room + 1).unwrap_or(name.clone());
        let below = Area { y: cell.y + cell.height, height: foot - cell.y - cell.height, ..cell };
        let parts = vec![
            svg::rect("ruled-out", below.inset(1.0), 3.0),
            svg::rect("", cell.inset(1.0), 3.0),
            svg::text("name", cell.centre(), named),
            svg::rect("", bar.inset(1.0), 3.0),
            svg::text("name", bar.centre(), name),
        ];
        svg::group(if share.codeword.is_some() { "chip chosen" } else { "chip overflowing" }, parts)
    }
}
