//! What there is to press in the packages exercise: the row being worked on, at a size for fingers.

use super::assignment::{Assignment, node_span};
use super::packing::Packing;
use super::run::Task;
use super::run_words::{lengths_of, title};
use crate::figures::forest::Item;
use crate::figures::picture::Tone;
use crate::problem::playback::{Span, Status};

#[derive(Clone, Debug, PartialEq)]
pub struct Tray {
    pub title: String,
    /// Items come lightest first, and symbols heaviest first.
    pub chips: Vec<Chip>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chip {
    /// What to give to [`Packing::press`].
    pub index: usize,
    /// Empty for a package.
    pub name: String,
    pub number: String,
    /// The chip for those who cannot see it. It holds the text on show, by which voice control finds it.
    pub label: String,
    pub tone: Tone,
    /// `None` if pressing it does not leave it picked.
    pub is_picked: Option<bool>,
    pub can_be_pressed: bool,
    /// What lights up in the forest when it is pointed at.
    pub nodes: Vec<Span>,
}

impl Packing {
    pub fn trays(&self, assignment: &Assignment) -> Vec<Tray> {
        let (run, list) = (&self.run, self.run.list());
        let tray = |title: &str, chips| Tray { title: title.into(), chips };
        match run.task {
            Task::Package => {
                let chips = |are_packages: bool| {
                    let indexes = (0..list.items.len())
                        .filter(|&index| list.items[index].id.is_package == are_packages);
                    indexes.map(|index| self.item_chip(index)).collect()
                };
                vec![tray("Nodes", chips(false)), tray("Packages", chips(true))]
            }
            Task::Take | Task::Unpack => {
                let chips = list.merged.iter().map(|&index| self.item_chip(index)).collect();
                vec![tray(&format!("The list of level {}", run.level(run.row)), chips)]
            }
            Task::Lengths | Task::Done => {
                let is_done = run.task == Task::Done;
                let lengths = if is_done { lengths_of(assignment, run) } else { self.counted.clone() };
                let chip = |(column, length): (usize, &u32)| Chip {
                    index: column,
                    name: assignment.name(column),
                    number: length.to_string(),
                    label: format!("length of {} {length}", assignment.name(column)),
                    tone: Tone::Is(if is_done { Status::Chosen } else { Status::Listed }),
                    is_picked: None,
                    can_be_pressed: !is_done,
                    nodes: assignment.summary().levels().map(|level| node_span((column, level))).collect(),
                };
                vec![tray("Lengths", lengths.iter().enumerate().map(chip).collect())]
            }
        }
    }

    fn item_chip(&self, index: usize) -> Chip {
        let (item, is_packaging) = (&self.run.list().items[index], self.run.task == Task::Package);
        let is_used = is_packaging && self.run.list().merged.contains(&index);
        let name = if item.name == "dummy" { "∅" } else { &item.name };
        Chip {
            index,
            name: name.into(),
            number: item.weight.to_string(),
            label: if item.id.is_package { title(item) } else { format!("node {name} {}", item.weight) },
            tone: Tone::Is(if is_used { Status::Packaged } else { Status::Listed }),
            is_picked: is_packaging.then(|| self.picked.contains(&index)),
            can_be_pressed: !is_used,
            nodes: item.contents.clone(),
        }
    }

    /// The title and the placeholder of the field for a typed answer.
    pub fn field_words(&self) -> (&'static str, &'static str) {
        match self.run.task {
            Task::Package => ("Whole level", "weights, lightest first"),
            Task::Take | Task::Unpack => ("Or count", "how many are chosen"),
            Task::Lengths | Task::Done => ("Or type", "lengths, starting with a"),
        }
    }
}

/// The chip that stands for an item of the forest, or for the package that holds it.
pub fn chip_of<'a>(trays: &'a [Tray], item: &Item) -> Option<&'a Chip> {
    trays.iter().flat_map(|tray| &tray.chips).find(|chip| item.is_within(&chip.nodes))
}
