//! What pointer and keys do in the forest.

use std::rc::Rc;

use model::figures::forest::{ForestDrawing, ForestWindow, Item, Slice};
use model::figures::pointed::Pointed;
use yew::prelude::*;

/// The factor by which one press of plus or minus zooms.
const ZOOM_STEP: f64 = 3.0;
/// The factor by which a click on an overview zooms in.
const CLICK_ZOOM: f64 = 8.0;

/// The forest as one render shows it, and what pointer and keys do there.
struct ShownForest {
    drawing: Rc<ForestDrawing>,
    pointed: Rc<Pointed>,
    on_point: Callback<Pointed>,
    on_zoom: Callback<Option<ForestWindow>>,
}

impl ShownForest {
    fn point_at(&self, point: Option<(f64, f64)>) {
        let item = point.and_then(|point| self.drawing.shape_at(point)).map(|shape| &*shape.item);
        let slice = point.and_then(|point| self.drawing.slice_at(point));
        self.on_point.emit(self.pointing(item, slice).unwrap_or_default());
    }

    fn click(&self, point: (f64, f64)) {
        if self.drawing.slice_at(point).is_some() {
            self.zoom_in(CLICK_ZOOM, self.drawing.position_at(point.0));
        }
    }

    fn press(&self, key: &str) -> bool {
        let forest = &self.drawing.forest;
        let item = forest.items.iter().map(|item| &**item).find(|item| item.contents == self.pointed.spans);
        let slice = forest.slices.iter().find(|slice| slice.contents == self.pointed.spans);
        let middle =
            item.map(Item::middle).or(slice.map(Slice::middle)).unwrap_or(forest.centre_of_interest());
        match key {
            "+" | "=" | "Enter" => self.zoom_in(ZOOM_STEP, middle),
            "-" => self.on_zoom.emit(forest.zoomed(ZOOM_STEP, middle)),
            "ArrowLeft" | "ArrowRight" | "ArrowUp" | "ArrowDown" => {
                let next = forest.neighbour(item, key).map(|item| &**item);
                match (self.pointing(next, forest.neighbouring_slice(slice, key)), key) {
                    (Some(pointed), _) => self.on_point.emit(pointed),
                    (None, "ArrowLeft" | "ArrowRight") => {
                        forest
                            .panned(key == "ArrowLeft")
                            .into_iter()
                            .for_each(|window| self.on_zoom.emit(Some(window)));
                    }
                    (None, _) => {}
                }
            }
            _ => return false,
        }
        true
    }

    fn pointing(&self, item: Option<&Item>, slice: Option<&Slice>) -> Option<Pointed> {
        let forest = &self.drawing.forest;
        item.map(|item| forest.pointed_item(item)).or_else(|| slice.map(|slice| forest.pointed_slice(slice)))
    }

    fn zoom_in(&self, factor: f64, middle: f64) {
        let forest = &self.drawing.forest;
        if forest.can_zoom_in(self.drawing.plot.width) {
            self.on_zoom.emit(forest.zoomed(factor.recip(), middle));
        }
    }
}
