//! The student's run as a forest, so that it is drawn and moved like the solver's.

use std::rc::Rc;

use super::assignment::Assignment;
use super::run::{Run, Task};
use crate::figures::forest::{Cut, Forest, ForestRow, ForestWindow, Item, WIDEST_NODE};
use crate::problem::playback::{Phase, Status};

/// The room between groups that are not one list, as a share of a node.
const GAP: f64 = 0.25;

/// `width` is the room across, in the units of a drawing.
pub(super) fn forest_of(assignment: &Assignment, run: &Run, width: f64) -> Forest {
    let (is_packaging, last) = (run.task == Task::Package, run.lists.len() - 1);
    let top = if is_packaging { run.row } else { last };
    let mut placer = Placer { run, items: Vec::new(), end: 0.0 };
    if is_packaging {
        // The nodes and the packages that are still free stand apart, since they have not been merged yet.
        let free = run.free();
        let free = |are_packages: bool| {
            free.iter()
                .map(|&index| &run.list().items[index])
                .filter(move |item| item.id.is_package == are_packages)
        };
        placer.group(&mut run.lists[top + 1].items.iter().filter(|item| item.id.is_package), Status::Listed);
        placer.group(&mut free(true), Status::Listed);
        placer.group(&mut free(false), Status::Listed);
    } else {
        placer.group(&mut run.lists[top].items.iter(), Status::Listed);
    }
    for list in run.lists[..top].iter().rev() {
        let spare = &list.merged[list.merged.len() / run.radix * run.radix..];
        placer.group(&mut spare.iter().map(|&index| &list.items[index]), Status::Dropped);
    }
    placer.items.sort_by_key(|item| item.id);

    let row = |row: usize| {
        let (solved, coins) = (&run.solved[row], run.solved[row].coins);
        ForestRow { exponent: solved.exponent, coins, packages: solved.items.len() - coins, coin_extent: 1.0 }
    };
    let cut_row = run.lists.iter().position(|list| list.chosen.is_some());
    let whole = placer.end.max(width / WIDEST_NODE);
    Forest {
        // Motion within one step is brisk, which suits a single package.
        step: run.row,
        phase: if is_packaging { Phase::Package } else { Phase::Unpack },
        is_to_scale: false,
        has_nodes: true,
        forgets: false,
        notation: assignment.summary().notation,
        total: assignment.summary().total_width.clone(),
        rows: (0..=last).map(row).collect(),
        top: Some(top),
        roofs: if is_packaging { run.list().merged.len() / run.radix } else { 0 },
        current: (!matches!(run.task, Task::Lengths | Task::Done)).then_some(run.row),
        whole,
        window: ForestWindow { start: 0.0, extent: whole, step: 0 },
        amount: 0.0,
        cut: cut_row.map(|row| Cut { position: run.chosen_in(last).map(|item| item.extent).sum(), row }),
        items: placer.items,
        slices: Vec::new(),
    }
}

/// Lays items side by side, from right to left.
struct Placer<'a> {
    run: &'a Run,
    items: Vec<Rc<Item>>,
    end: f64,
}

impl Placer<'_> {
    fn group(&mut self, items: &mut dyn Iterator<Item = &Item>, status: Status) {
        for (place, item) in items.enumerate() {
            if place == 0 && self.end > 0.0 {
                self.end += GAP;
            }
            self.place(item, status);
        }
    }

    /// Places an item and all that it holds. It has this status until the cut comes down to its row.
    fn place(&mut self, item: &Item, status: Status) {
        let (run, id) = (self.run, item.id);
        let shown = match run.lists[id.row].chosen {
            Some(_) if status != Status::Dropped => {
                run.chosen_in(id.row).any(|chosen| chosen.id == id).then_some(Status::Chosen)
            }
            _ => Some(status),
        };
        self.items.push(Rc::new(Item { start: self.end, status: shown, ..item.clone() }));
        if !id.is_package {
            self.end += item.extent;
            return;
        }
        let below = &run.lists[id.row - 1];
        for &index in &below.merged[id.rank * run.radix..][..run.radix] {
            self.place(
                &below.items[index],
                if status == Status::Dropped { status } else { Status::Packaged },
            );
        }
    }
}
