//! The grid on paper: as wide as its numbers need, and in several parts where the paper is narrower than that.

use std::ops::Range;

use super::drawing::{Grid, LETTER_ROOM};
use super::foot::codeword_width;
use super::head::BarScale;
use super::layout::{GridLayout, GridPlan, MARGIN, NARROW_GUTTER, WIDE_GUTTER, WIDEST_COLUMN, Zoom};
use super::words::grid_note;
use crate::figures::drawing::{Drawing, NAME, PLAIN};
use crate::figures::geometry::{Heights, Room};
use crate::figures::paper::{Figure, Paper, Print, WIDER_FONT};
use crate::figures::picture::{Picture, Tone};
use crate::problem::solving::{Column, GetColumns, Query, Study};
use crate::text::{Font, WeightNotation, without_markup};

/// A grid with more columns than this is an overview.
const MOST_COLUMNS: usize = 100;
const OVERVIEW_WIDTH: f64 = 1100.0;
/// More parts would not fit on a page, and more cells not into TeX's memory.
const MOST_PARTS: usize = 4;
const MOST_SPLIT_CELLS: usize = 2100;
const TALLEST: Heights = Heights { least: 620.0, usual: 1000.0 };

/// The grid of a solved problem, as it is on the stage.
pub struct GridFigure<'a> {
    pub study: &'a Study,
    pub picture: &'a Picture,
    pub zoom: &'a Zoom,
}

impl GridFigure<'_> {
    fn columns(&self, layout: &GridLayout) -> Vec<Column> {
        GetColumns(layout.sampled_slots()).answer(self.study, &|_| {})
    }

    /// The layout of each part on this paper.
    pub fn layouts(&self, paper: Paper) -> Vec<GridLayout> {
        let summary = &self.study.summary;
        let trial = GridLayout::new(summary, Room::new(OVERVIEW_WIDTH, TALLEST.usual), self.zoom);
        let columns = self.columns(&trial);
        Grid::new(summary, &trial, &columns, self.picture).layouts_on(paper, &summary.into(), self.zoom)
    }

    pub fn draw(&self, layout: &GridLayout) -> Drawing {
        let summary = &self.study.summary;
        let columns = self.columns(layout);
        // The bars of all parts are to one scale.
        let first = GetColumns(vec![self.zoom.slots.as_ref().map_or(0, |slots| slots.start)]);
        let heaviest = first.answer(self.study, &|_| {})[0].weight;
        let scale = BarScale::new(summary, layout, &columns, Some(heaviest));
        Grid { scale, ..Grid::new(summary, layout, &columns, self.picture) }.draw()
    }
}

impl Figure for GridFigure<'_> {
    fn print(&self, paper: Paper) -> Print {
        let layouts = self.layouts(paper);
        let parts: Vec<Drawing> = layouts.iter().map(|layout| self.draw(layout)).collect();
        Print {
            is_abridged: !layouts[0].has_cells() || parts.iter().any(Drawing::lacks_numbers),
            parts,
            note: without_markup(grid_note(&layouts[0])),
            legend: Grid::new(&self.study.summary, &layouts[0], &[], self.picture).legend(),
        }
    }
}

impl GridLayout {
    /// Paper cannot be pointed at, so even the lowest grid keeps the codewords that this layout has room for.
    pub fn heights_on_paper(&self) -> Heights {
        Heights { least: self.heights.least + self.codeword_lines.height(), ..self.heights }
    }
}

impl Grid<'_> {
    /// The layout of each part of this grid on paper. The layout that it has now only says which slots are on show.
    pub fn layouts_on(&self, paper: Paper, plan: &GridPlan, zoom: &Zoom) -> Vec<GridLayout> {
        let slots = self.layout.slots.clone();
        let layout = |slots: Range<usize>, width: f64| {
            let zoom = Zoom { slots: Some(slots), is_log: zoom.is_log };
            let unbounded = paper.room(width, TALLEST);
            let Heights { least, usual } = GridLayout::new(plan.clone(), unbounded, &zoom).heights_on_paper();
            let heights = Heights { least: least.min(TALLEST.least), usual: usual.min(TALLEST.usual) };
            GridLayout::new(plan.clone(), paper.room(width, heights), &zoom)
        };
        if slots.len() > MOST_COLUMNS {
            return vec![layout(slots, OVERVIEW_WIDTH)];
        }
        let across = paper.width() - NARROW_GUTTER - MARGIN;
        let most_to_a_part = ((across / self.least_column()) as usize).max(1);
        let parts = slots.len().div_ceil(most_to_a_part);
        if parts == 1 || parts > MOST_PARTS || slots.len() * self.rises.len() > MOST_SPLIT_CELLS {
            return vec![layout(
                slots.clone(),
                WIDE_GUTTER + MARGIN + slots.len() as f64 * self.ample_column(),
            )];
        }
        let each = slots.len().div_ceil(parts);
        let starts = slots.clone().step_by(each);
        starts.map(|start| layout(start..slots.end.min(start + each), paper.width())).collect()
    }

    fn numbers(&self) -> impl Iterator<Item = f64> {
        self.extreme_weights().chain(self.columns.iter().map(|column| column.weight))
    }

    /// The width at which each node keeps a digit in the smallest type, and each weight above them keeps two.
    fn least_column(&self) -> f64 {
        let on_nodes = self.extreme_weights().map(|weight| Font::Small.width(&WeightNotation::terse(weight)));
        let brief = |column: &Column| Font::Small.width(&self.summary.notation.brief(column.weight));
        // The weights can take turns on two lines, and stick out of their columns.
        let above = self.columns.iter().map(|column| (brief(column) / 2.0).max(brief(column) - 2.0 * MARGIN));
        on_nodes.chain(above).fold(Font::Small.width("00"), f64::max) + 3.5
    }

    /// The width at which nothing has to be cut short.
    fn ample_column(&self) -> f64 {
        const MOST_CHARACTERS: usize = 7;
        const NARROWEST: f64 = 36.0;
        let summary = self.summary;
        let has_letters = self.picture.paints.iter().any(|paint| matches!(paint.1, Tone::Part(_)));
        let beside = if has_letters { LETTER_ROOM + 1.0 } else { 10.0 };
        let numbers = self
            .numbers()
            .map(|number| PLAIN.width(&summary.notation.short(number, MOST_CHARACTERS)) + beside);
        let names = self.columns.iter().filter_map(|column| Some(NAME.width(column.label.as_deref()?) + 6.0));
        let codewords =
            self.picture.has_codewords.then(|| codeword_width(summary, *summary.lengths.end()) + 7.0);
        numbers
            .chain(names)
            .chain(codewords)
            .map(|width| WIDER_FONT * width)
            .fold(NARROWEST, f64::max)
            .min(WIDEST_COLUMN)
    }
}
