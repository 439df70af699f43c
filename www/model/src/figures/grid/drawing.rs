//! The grid's drawing: its layers, and the nodes among them.

use super::gutter::{draw_gutter, row_title};
use super::head::BarScale;
use super::layout::GridLayout;
use crate::figures::drawing::hues::{CHOSEN, DANGER, EDGE, INK, MUTED, PAPER};
use crate::figures::drawing::{
    Clearance, Drawing, PLAIN, POINTED, POINTED_SYMBOL, Path, Role, Shape, Subject, block, line, rectangle,
    text,
};
use crate::figures::geometry::Area;
use crate::figures::paper::{LegendEntry, Swatch};
use crate::figures::picture::{Picture, Tone};
use crate::figures::pointed::Pointed;
use crate::problem::calls::Part;
use crate::problem::playback::{Span, Status};
use crate::problem::solving::{Column, Summary};
use crate::text::Font;

const STAIRCASE: Role = Role::new("staircase").stroked(CHOSEN, 2.5);
const CALL_FRAME: Role = Role::new("call-frame").stroked(INK, 1.5).dashed(6.0, 4.0);
const CULPRIT: Role = Role::new("culprit").stroked(DANGER, 3.0).dashed(6.0, 4.0);
const STRIKE: Role = Role::new("strike").stroked(EDGE, 1.2);
/// What a cell needs beside its number to hold a part's letter too.
pub(super) const LETTER_ROOM: f64 = 30.0;
const BADGE: f64 = 20.0;

/// The values that a grid shows, and where.
pub struct Grid<'a> {
    pub summary: &'a Summary,
    pub layout: &'a GridLayout,
    /// The columns of the layout's sampled slots.
    pub columns: &'a [Column],
    pub picture: &'a Picture,
    /// The rise of the penalty into each level, from the top down.
    pub rises: Vec<f64>,
    pub scale: BarScale,
}

/// Where the parts' letters go. It is the same for every cell of a picture.
#[derive(Clone, Copy, PartialEq)]
enum Letters {
    BesideWeights,
    InPlaceOfWeights,
    Badges,
}

impl<'a> Grid<'a> {
    /// The grid of a solved problem.
    pub fn new(
        summary: &'a Summary,
        layout: &'a GridLayout,
        columns: &'a [Column],
        picture: &'a Picture,
    ) -> Self {
        let rises = summary.rows.iter().map(|row| row.rise).collect();
        Self {
            summary,
            layout,
            columns,
            picture,
            rises,
            scale: BarScale::new(summary, layout, columns, None),
        }
    }

    pub fn draw(&self) -> Drawing {
        let layout = self.layout;
        let mut gutter = draw_gutter(layout, self.summary.radix(), self.picture);
        if layout.has_columns() && layout.bottom > layout.top {
            gutter.extend(row_title(layout, "level", "{rho}", layout.names_y()));
        }
        let mut layers = vec![gutter, self.head()];
        layers.extend(self.nodes());
        layers.extend([self.foot(), self.outlines()]);
        Drawing::new(layout.room, layers)
    }

    fn node_weight(&self, column: &Column, level: u32) -> f64 {
        if column.weight == 0.0 {
            0.0
        } else {
            column.weight * self.rises[(level - self.layout.top - 1) as usize]
        }
    }

    /// The weights of the nodes on the first and the last level, among which are those with the most digits.
    pub(super) fn extreme_weights(&self) -> impl Iterator<Item = f64> {
        let levels = self.layout.levels();
        let ends = [levels.clone().next(), levels.last()].into_iter().flatten();
        ends.flat_map(move |level| self.columns.iter().map(move |column| self.node_weight(column, level)))
    }

    /// A layer for each row of cells where there is room, and otherwise one of bands of colour.
    fn nodes(&self) -> Vec<Vec<Shape>> {
        let layout = self.layout;
        if !layout.has_cells() {
            return vec![draw_bands(layout, self.picture), self.badges()];
        }
        let font = self.cell_font();
        let letters = font.map_or(Letters::Badges, |font| self.letters(font));
        let row =
            |level: u32| layout.slots.clone().map(|slot| self.cell(slot, level, font, letters)).collect();
        layout.levels().map(row).chain((letters == Letters::Badges).then(|| self.badges())).collect()
    }

    fn text_width(&self) -> f64 {
        self.layout.slot_width() - 2.0 * self.layout.gap() - 1.0
    }

    /// The largest font in which each number keeps two digits. `None` if a cell has no room for even a letter.
    fn cell_font(&self) -> Option<Font> {
        let brief = |weight: f64| PLAIN.width(&self.summary.notation.brief(weight));
        let widest = self.extreme_weights().map(brief).fold(0.0, f64::max) / PLAIN.font.size();
        let is_low = |font: Font| font.size() <= self.layout.row_height;
        let fits = |font: Font| is_low(font) && widest * font.size() + 2.0 <= self.text_width();
        let font = self.layout.room.largest_font(PLAIN.font, fits);
        (is_low(font) && font.width("Δ") <= self.text_width()).then_some(font)
    }

    fn letters(&self, font: Font) -> Letters {
        let fits = |span: &Span| {
            let mut covered = self.columns.iter().filter(|column| span.positions.contains(&column.index));
            covered.all(|column| {
                font.width(&self.number(column, span.level(), font)) + LETTER_ROOM <= self.layout.slot_width()
            })
        };
        let mut lettered = self.picture.paints.iter().filter(|paint| matches!(paint.1, Tone::Part(_)));
        if lettered.all(|paint| fits(&paint.0)) { Letters::BesideWeights } else { Letters::InPlaceOfWeights }
    }

    fn number(&self, column: &Column, level: u32, font: Font) -> String {
        PLAIN.in_font(font).number(self.summary.notation, self.node_weight(column, level), self.text_width())
    }

    fn cell(&self, slot: usize, level: u32, font: Option<Font>, letters: Letters) -> Shape {
        let layout = self.layout;
        // A slot that stands for many dummies takes the tone of the last, which is the first to be chosen.
        let tone = self.picture.tone_at(layout.columns_of(slot).end - 1, level);
        let area = layout.cell(slot, level);
        let mut contents = Vec::new();
        if let Some(font) = font.filter(|_| tone != Tone::Forgotten) {
            let column = self.columns.get(slot - layout.slots.start).filter(|column| column.index == slot);
            let mut label = column.map(|column| self.number(column, level, font)).unwrap_or_default();
            match (tone, letters) {
                (Tone::Part(part), Letters::BesideWeights) => {
                    let role =
                        Role::lettering("letter", layout.room.font(Font::Item), tone.colours().1).bold();
                    contents.push(text(
                        role,
                        (area.x + 7.0, area.y + area.height.min(20.0) / 2.0),
                        part.letter(),
                    ));
                }
                (Tone::Part(part), _) => label = part.letter().into(),
                _ => {}
            }
            let is_quiet =
                matches!(tone, Tone::Idle | Tone::Outside | Tone::Faint(_) | Tone::Is(Status::Dropped));
            let role = if is_quiet { PLAIN.and("quiet").filled(MUTED) } else { PLAIN };
            contents.push(text(role.in_font(font), area.centre(), label));
        }
        if tone == Tone::Is(Status::Dropped) {
            let inner = area.inset(2.0);
            contents.push(line(STRIKE, Path::through([(inner.x, inner.bottom()), (inner.right(), inner.y)])));
        }
        let role = cell_role(tone);
        let role =
            if slot < layout.symbols { role } else { role.and("dummy").stroked(EDGE, 1.0).dashed(3.0, 3.0) };
        block(role, area, 2.0 * layout.gap(), Subject::Node { column: slot, level, tone }, contents)
    }

    /// Each part's letter, on the middle of its rows. Where two would collide, the later moves aside.
    fn badges(&self) -> Vec<Shape> {
        let layout = self.layout;
        let font = Font::Figure;
        let within = |x: f64| x.min(layout.nodes.right() - BADGE / 2.0).max(layout.nodes.x + BADGE / 2.0);
        let mut clearance = Clearance::around([]);
        let badge = |part: Part| {
            let spans = self.picture.paints.iter().filter(|paint| paint.1 == Tone::Part(part));
            let areas: Vec<Area> =
                spans.map(|(span, _)| layout.area(span)).filter(|area| area.width > 0.0).collect();
            let (x, y) =
                areas.get(areas.len().saturating_sub(1) / if part == Part::B { 2 } else { 4 })?.centre();
            let y = y.min(layout.nodes.bottom() - BADGE / 4.0).max(layout.nodes.y + BADGE / 4.0);
            let places = [0.0, -1.0, 1.0, -2.0, 2.0, -3.0].map(|steps| within(x + steps * (BADGE + 1.0)));
            let mut places = places.into_iter().map(|x| Area::around((x, y), BADGE, BADGE));
            let disc = places.find(|&disc| clearance.admits(disc))?;
            let letter = text(PLAIN.in_font(font).bold(), disc.centre(), part.letter());
            Some(block(
                Tone::Part(part).paint(Role::new("badge")),
                disc,
                BADGE / 2.0,
                Subject::Nothing,
                vec![letter],
            ))
        };
        Part::ALL.into_iter().filter_map(badge).collect()
    }

    /// The line around the staircase, and the frame around a call or a mistake.
    fn outlines(&self) -> Vec<Shape> {
        let layout = self.layout;
        let rows = &self.picture.outline;
        let mut shapes = Vec::new();
        if let Some((first, last)) = rows.first().zip(rows.last()) {
            let right = layout.x(first.positions.end);
            let step =
                |row: &Span| [0, 1].map(|down| (layout.x(row.positions.start), layout.y(row.level() + down)));
            let ends = [(right, layout.y(last.level() + 1)), (right, layout.y(first.level()))];
            let corners = rows.iter().flat_map(step).chain(ends);
            shapes.push(line(STAIRCASE, Path::polygon(corners)));
        }
        if let Some([top, bottom]) = &self.picture.frame {
            let top = layout.area(top);
            let frame = Area { height: layout.area(bottom).bottom() - top.y, ..top };
            shapes.extend((top.width > 0.0).then(|| rectangle(CALL_FRAME, frame.inset(-1.0), 4.0)));
        }
        shapes.extend(self.picture.culprit.iter().map(|node| rectangle(CULPRIT, layout.area(node), 4.0)));
        shapes
    }

    /// The tones in the picture. An idle node may yet be chosen, so it gets no entry that says otherwise.
    pub fn legend(&self) -> Vec<LegendEntry> {
        let is_used = |tone: &Tone| self.picture.paints.iter().any(|paint| paint.1.class() == tone.class());
        let swatch = |tone: Tone| match tone {
            _ if !self.layout.has_cells() => Swatch::Square(band_role(tone)),
            Tone::Is(Status::Dropped) => Swatch::Struck(cell_role(tone), STRIKE),
            _ => Swatch::Square(cell_role(tone)),
        };
        let tones = Tone::ALL.into_iter().filter(|&tone| tone != Tone::Idle).filter(is_used);
        tones.map(|tone| swatch(tone).means(tone.meaning())).collect()
    }
}

fn cell_role(tone: Tone) -> Role {
    let role = tone.paint(Role::new("cell"));
    match tone {
        Tone::Forgotten | Tone::Sought(_) => role.dashed(3.0, 3.0),
        Tone::Outside | Tone::Is(Status::Listed | Status::Dropped) => role,
        _ => role.stroked(tone.colours().1.sheer(35), 1.0),
    }
}

fn band_role(tone: Tone) -> Role {
    let role = tone.paint(Role::new("band"));
    match tone {
        Tone::Is(Status::Dropped) | Tone::Forgotten => role.dashed(2.0, 2.0),
        Tone::Is(Status::Listed) => role.filled(EDGE).unstroked(),
        Tone::Outside => role.filled(PAPER.sheer(70)).unstroked(),
        _ => role.unstroked(),
    }
}

/// The nodes as bands of colour.
pub fn draw_bands(layout: &GridLayout, picture: &Picture) -> Vec<Shape> {
    let gap = if layout.row_height >= 6.0 { 1.0 } else { 0.0 };
    let band = |area: Area| Area { y: area.y + gap / 2.0, height: area.height - gap, ..area };
    let row = |level: u32| band(Area { y: layout.y(level), height: layout.row_height, ..layout.nodes });
    let painted = picture
        .paints
        .chunk_by(|a, b| a.1 == b.1)
        .map(|run| line(band_role(run[0].1), run.iter().map(|(span, _)| band(layout.area(span))).collect()));
    [line(band_role(Tone::Idle), layout.levels().map(row).collect())].into_iter().chain(painted).collect()
}

/// The marks on the nodes and the symbol that are pointed at.
pub fn draw_pointed(layout: &GridLayout, pointed: &Pointed) -> Vec<Shape> {
    let margin = if layout.has_cells() { 1.0 } else { 0.0 };
    let nodes = pointed.spans.iter().map(|span| layout.area(span).inset(margin));
    let symbol =
        pointed.column.map(|slot| Area { y: 0.0, height: layout.nodes.y - 2.0, ..layout.strip(slot) });
    vec![line(POINTED, nodes.collect()), line(POINTED_SYMBOL, symbol.into_iter().collect())]
}
