//! The grid as a component: what pointer and keys do on it, and the caption, legend and zoom under it.

use std::collections::BTreeMap;
use std::rc::Rc;

use model::figures::drawing::Drawing;
use model::figures::grid::{
    BarScale, Grid, GridLayout, Zoom, draw_pointed, grid_description, grid_note, pointed_on_grid,
};
use model::figures::picture::Picture;
use model::problem::playback::Span;
use model::problem::solving::{Column, GetColumns};
use model::views::export::StudyPicture;
use yew::prelude::*;

use super::bars::{BarHandles, CanReweigh, use_editable};
use super::bounds::{bound_handles, has_bound_handles};
use super::handle::GridHandle;
use crate::figures::on_stage::{Source, use_staged};
use crate::problem::answers::use_answer;
use crate::widgets::{Explorer, Icon, heights_style, icon_button, prose, shared_callback, svg};

/// Columns that fit fewer characters than this can be zoomed into.
const AMPLE_ROOM: usize = 4;

#[derive(Properties, PartialEq)]
pub struct GridProps {
    pub grid: GridHandle,
    pub picture: Rc<Picture>,
    /// Hears of a click or Enter on a node: its column from 0, and its level.
    #[prop_or_default]
    pub on_pick: Option<Callback<(usize, u32)>>,
}

/// A column with a level is a node, a column alone a symbol, and a level alone a row.
type ColumnAndLevel = (Option<usize>, Option<u32>);

#[component]
pub fn GridView(GridProps { grid, picture, on_pick }: &GridProps) -> Html {
    let layout = &grid.layout;
    let summary = &grid.solved.summary;
    let is_measured = layout.room.width > 0.0;
    let slots = if is_measured { layout.sampled_slots() } else { Vec::new() };
    let columns = use_answer(&grid.solved, GetColumns(slots)).unwrap_or_default();
    let editable = use_editable(grid, &columns);
    let held = use_state_eq(|| None);
    let on_hold = use_callback(held.setter(), |heaviest: Option<f64>, held| held.set(heaviest));
    let scale =
        *use_memo((grid.solved.clone(), layout.clone(), columns.clone(), *held), |(_, _, _, held)| {
            BarScale::new(summary, layout, &columns, *held)
        });
    // Pointing changes none of these, so it draws only its own marks.
    let drawing =
        use_memo((grid.solved.clone(), layout.clone(), columns.clone(), picture.clone(), scale), |_| {
            is_measured.then(|| Grid { scale, ..Grid::new(summary, layout, &columns, picture) }.draw())
        });
    let exported = StudyPicture::Grid((**picture).clone(), grid.zoomed.clone());
    use_staged("grid", Some(Source::Study(grid.solved.clone(), Rc::new(exported))));
    let moves = use_context::<Option<CanReweigh>>().flatten().filter(|_| has_bound_handles(summary));

    let shown = Rc::new(ShownGrid {
        grid: grid.clone(),
        picture: picture.clone(),
        columns: columns.clone(),
        on_pick: on_pick.clone(),
    });
    let on_point = shared_callback(&shown, |shown, point: Option<(f64, f64)>| {
        shown.point(point.map_or((None, None), |point| shown.position_at(point)));
    });
    let on_click = shared_callback(&shown, |shown, point: (f64, f64)| shown.pick(shown.position_at(point)));
    let on_key = shared_callback(&shown, |shown, key: String| shown.press(&key));
    let on_point_bar = shared_callback(&shown, |shown, slot: Option<usize>| shown.point((slot, None)));
    let legend = legend(picture, layout, editable.is_some());

    let pointed =
        |drawing: &Drawing| svg::contents(&drawing.clone().under(draw_pointed(layout, &grid.pointed)));
    let class = classes!(
        "grid-area",
        on_pick.is_some().then_some("picking"),
        moves.is_some().then_some("with-bounds"),
        (!layout.has_cells()).then_some("overview")
    );
    html! {
        <>
            <div {class} ref={&grid.node} style={heights_style(layout.heights)}>
                <Explorer name="grid" label={grid_description(summary, picture)} room={layout.room} {on_point} {on_click} {on_key}>
                    {Option::as_ref(&drawing).map(pointed).unwrap_or_default()}
                </Explorer>
                if let Some(editable) = editable {
                    <BarHandles grid={grid.clone()} {editable} {scale} {on_hold} on_point={on_point_bar} />
                }
                if let Some(CanReweigh(dispatch)) = moves.filter(|_| is_measured) {
                    {bound_handles(grid, &dispatch)}
                }
            </div>
            <div class="under-grid">
                <p class="caption" role="status">{prose(&grid.pointed.caption)}</p>
                if grid.pointed.caption.is_empty() {
                    {legend}
                }
                {zoom_tools(grid)}
            </div>
        </>
    }
}

/// The grid as one render shows it, and what pointer and keys do there.
struct ShownGrid {
    grid: GridHandle,
    picture: Rc<Picture>,
    columns: Rc<Vec<Column>>,
    on_pick: Option<Callback<(usize, u32)>>,
}

impl ShownGrid {
    fn position_at(&self, point: (f64, f64)) -> ColumnAndLevel {
        let (slot, level) = self.grid.layout.place_at(point);
        // In an overview, only the sampled columns have names.
        let sampled =
            |slot: usize| self.columns.iter().map(|column| column.index).rfind(|&index| index <= slot);
        (slot.map(|slot| sampled(slot).unwrap_or(slot)), level)
    }

    fn pick(&self, position: ColumnAndLevel) {
        let layout = &self.grid.layout;
        match (position, &self.on_pick) {
            ((Some(column), Some(level)), Some(on_pick)) => on_pick.emit((column, level)),
            ((Some(column), _), _) if !layout.has_cells() => {
                self.grid.zoom.emit(layout.zoomed(0.125, column))
            }
            _ => {}
        }
    }

    fn press(&self, key: &str) -> bool {
        let layout = &self.grid.layout;
        let pointed = self.grid.latest.borrow().clone();
        let (top, bottom) = (layout.top + 1, layout.bottom);
        let level = pointed.spans.first().map_or(top, Span::level);
        let (slot, level) = match (key, pointed.column) {
            ("Enter", column) => {
                self.pick((column, Some(level).filter(|_| top <= bottom)));
                return true;
            }
            ("ArrowLeft" | "ArrowRight" | "ArrowUp" | "ArrowDown", None) => (layout.slots.start, top),
            ("ArrowLeft", Some(slot)) => (self.neighbour(slot, false), level),
            ("ArrowRight", Some(slot)) => (self.neighbour(slot, true), level),
            ("ArrowUp", Some(slot)) => (slot, top.max(level - 1)),
            ("ArrowDown", Some(slot)) => (slot, bottom.min(level + 1)),
            _ => return false,
        };
        self.point((Some(slot), Some(level).filter(|_| top <= bottom)));
        true
    }

    fn neighbour(&self, slot: usize, is_right: bool) -> usize {
        let mut slots = self.columns.iter().map(|column| column.index);
        if is_right { slots.find(|&next| next > slot) } else { slots.rfind(|&next| next < slot) }
            .unwrap_or(slot)
    }

    fn point(&self, (slot, level): ColumnAndLevel) {
        let layout = &self.grid.layout;
        let summary = &self.grid.solved.summary;
        let column = slot.and_then(|slot| self.columns.iter().find(|column| column.index == slot));
        self.grid.point.emit(pointed_on_grid(summary, layout, &self.picture, column, level));
    }
}

/// What the colours of a picture mean, in alphabetical order.
pub fn legend(picture: &Picture, layout: &GridLayout, has_handles: bool) -> Html {
    let swatches: BTreeMap<&str, &str> =
        picture.paints.iter().map(|(_, tone)| (tone.meaning(), tone.class())).collect();
    html! {
        <p class="legend">
            <span>{prose(if layout.has_cells() { grid_note(layout) } else { "Zoom in to see single nodes." })}</span>
            for (meaning, class) in swatches {
                <span><span class={classes!("swatch", class)} />{meaning}</span>
            }
            if has_handles {
                <span><span class="handle-sample" />{"drag to change a weight"}</span>
            }
        </p>
    }
}

fn zoom_tools(grid: &GridHandle) -> Html {
    let layout = &grid.layout;
    let slots = &layout.slots;
    let is_zoomed = layout.slots.len() < layout.all_slots;
    if layout.digits_to_a_column() >= AMPLE_ROOM && !is_zoomed {
        return Html::default();
    }
    let centre = layout.slot_at(layout.nodes.centre().0);
    let action =
        |is_possible: bool, zoom: Zoom| is_possible.then(|| grid.zoom.reform(move |()| zoom.clone()));
    let toggled = Zoom { slots: is_zoomed.then(|| slots.clone()), is_log: Some(!layout.is_log) };
    html! {
        <div class="tools" role="group" aria-label="Zoom">
            if !layout.has_columns() {
                <button class="quiet" aria-pressed={layout.is_log.to_string()}
                    onclick={grid.zoom.reform(move |_| toggled.clone())}>{"Log scale"}</button>
            }
            if is_zoomed {
                <button class="quiet" onclick={grid.zoom.reform(|_| Zoom::default())}>{"Show all"}</button>
                {icon_button(Icon::Back, "Heavier symbols", action(slots.start > 0, layout.zoomed(1.0, slots.start)))}
                {icon_button(Icon::Forward, "Lighter symbols", action(slots.end < layout.all_slots, layout.zoomed(1.0, slots.end)))}
            }
            {icon_button(Icon::Minus, "Zoom out", action(is_zoomed, layout.zoomed(3.0, centre)))}
            {icon_button(Icon::Plus, "Zoom in", action(layout.digits_to_a_column() < 2 * AMPLE_ROOM, layout.zoomed(1.0 / 3.0, centre)))}
        </div>
    }
}
