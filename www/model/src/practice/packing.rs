//! Package-Merge by hand: the items of one level, and the marking of each pick.
//!
//! Picks are marked by their weights against the solver's list, so either side of a tie is right,
//! and the exercise carries on with the items that the student chose.

use std::collections::BTreeSet;

use bounded_huffman::Width;

use super::assignment::Assignment;
use crate::playback::{RoundList, Span, Status};
use crate::text::{counted, listed, width_markup};
use crate::verdict::{Verdict, width_gap};

#[derive(Clone, Debug, PartialEq)]
pub struct PackingItem {
    /// A node's symbol; `None` for a package.
    pub name: Option<String>,
    pub weight: f64,
    pub nodes: Vec<Span>,
    pub status: Status,
}

impl PackingItem {
    pub fn title(&self) -> String {
        format!("{} {}", if self.name.is_some() { "node" } else { "package" }, self.weight)
    }
}

/// What the student is to do next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Task {
    Drop,
    Package,
    NextLevel,
    Take,
    Done,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Packing {
    /// Which of the assignment's lists is being worked on.
    round: usize,
    /// The nodes and then the packages, each lightest first: merging them is the student's job.
    pub items: Vec<PackingItem>,
    pub made: Vec<PackingItem>,
    /// Indexes into `items`.
    pub picked: BTreeSet<usize>,
    /// The nodes dropped on earlier levels.
    pub dropped: Vec<Span>,
    pub task: Task,
    /// What is said of the last answer.
    pub verdict: Verdict,
}

impl Packing {
    pub fn new(assignment: &Assignment) -> Self {
        Self::at(assignment, 0, Vec::new(), Vec::new())
    }

    fn at(assignment: &Assignment, round: usize, packages: Vec<PackingItem>, dropped: Vec<Span>) -> Self {
        let nodes = assignment.lists[round].items.iter().filter(|item| item.package.is_none()).map(|node| {
            PackingItem {
                name: Some(node.name.clone()),
                weight: node.weight,
                nodes: node.contents.clone(),
                status: Status::Listed,
            }
        });
        Self {
            round,
            items: nodes.chain(packages).collect(),
            made: Vec::new(),
            picked: BTreeSet::new(),
            dropped,
            task: if round + 1 == assignment.lists.len() { Task::Take } else { Task::Drop },
            verdict: Verdict::Open(String::new()),
        }
    }

    pub fn list<'a>(&self, assignment: &'a Assignment) -> &'a RoundList {
        &assignment.lists[self.round]
    }

    pub fn can_pick(&self, index: usize) -> bool {
        self.items[index].status == Status::Listed && self.task != Task::Done
    }

    /// Picks an item or puts it back. A package is marked as soon as it is full.
    pub fn toggle(&mut self, assignment: &Assignment, index: usize) {
        if self.can_pick(index) && !self.picked.remove(&index) {
            self.picked.insert(index);
        }
        if self.task == Task::Package && self.picked.len() == assignment.givens.radix as usize {
            self.submit(assignment);
        }
    }

    /// Marks the picked items, or moves on from a finished level.
    pub fn submit(&mut self, assignment: &Assignment) {
        if self.task == Task::NextLevel {
            let dropped = self.items.iter().filter(|item| item.status == Status::Dropped);
            let dropped = dropped.flat_map(|item| item.nodes.clone()).chain(self.dropped.clone()).collect();
            *self = Self::at(assignment, self.round + 1, self.made.clone(), dropped);
        } else if let Some(mistake) = self.wrong_count(assignment).or_else(|| self.wrong_item(assignment)) {
            self.verdict = Verdict::Wrong(mistake);
            if self.task == Task::Package {
                self.picked.clear();
            }
        } else {
            let is_other_side_of_tie = self.picked != self.solvers_pick(assignment);
            let tie =
                if is_other_side_of_tie { " That was a tie, and either choice is as good." } else { "" };
            self.verdict = Verdict::Right(self.carry_out(assignment) + tie);
        }
    }

    /// Answers the question for the student.
    pub fn reveal(&mut self, assignment: &Assignment) {
        self.picked = self.solvers_pick(assignment);
        self.verdict = Verdict::Open(self.carry_out(assignment));
    }

    /// The weights that a right answer to the current task has, lightest first.
    fn due(&self, assignment: &Assignment) -> Vec<f64> {
        let (items, radix) = (&self.list(assignment).items, assignment.givens.radix as usize);
        let with = |status| items.iter().filter(move |item| item.status == status).map(|item| item.weight);
        match self.task {
            Task::Drop => with(Status::Dropped).collect(),
            Task::Package => with(Status::Packaged).skip(self.made.len() * radix).take(radix).collect(),
            Task::Take => with(Status::Chosen).collect(),
            Task::NextLevel | Task::Done => Vec::new(),
        }
    }

    /// The right answer in which, as in the solver, a node goes before a package of its weight.
    fn solvers_pick(&self, assignment: &Assignment) -> BTreeSet<usize> {
        let mut pick = BTreeSet::new();
        for weight in self.due(assignment) {
            let mut equals =
                self.free().filter(|index| self.items[*index].weight == weight && !pick.contains(index));
            let found = if self.task == Task::Drop { equals.last() } else { equals.next() };
            pick.extend(found);
        }
        pick
    }

    fn free(&self) -> impl Iterator<Item = usize> {
        (0..self.items.len()).filter(|&index| self.items[index].status == Status::Listed)
    }

    fn by_weight(&self, indexes: impl Iterator<Item = usize>) -> Vec<&PackingItem> {
        let mut items: Vec<&PackingItem> = indexes.map(|index| &self.items[index]).collect();
        items.sort_by(|a, b| a.weight.total_cmp(&b.weight));
        items
    }

    fn wrong_count(&self, assignment: &Assignment) -> Option<String> {
        let (list, count, due) = (self.list(assignment), self.picked.len(), self.due(assignment).len());
        let (radix, total) = (assignment.givens.radix, &assignment.summary().total_width);
        (count != due).then(|| match self.task {
            Task::Take => {
                let width = Width::from_counts(radix, list.exponent, [count as u64]);
                format!(
                    "At {} each, your {} would pay {}, which is {} {{rhotot}} = {}.",
                    width_markup(&list.item_width),
                    counted(count, "package"),
                    width_markup(&width),
                    width_gap(&width, total).unwrap_or_default(),
                    width_markup(total)
                )
            }
            Task::Drop => format!(
                "The {} items fill {} of {radix} with {due} left over, and you dropped {count} of them.",
                list.items.len(),
                counted(list.made.len(), "package")
            ),
            _ => format!("A package holds exactly {{D}} = {radix} items, and you picked {count}."),
        })
    }

    fn wrong_item(&self, assignment: &Assignment) -> Option<String> {
        let picked = self.by_weight(self.picked.iter().copied());
        if picked.iter().map(|item| item.weight).eq(self.due(assignment)) {
            return None;
        }
        let others = self.by_weight(self.free().filter(|index| !self.picked.contains(index)));
        Some(match self.task {
            Task::Drop => format!(
                "Packages use up the lightest items, and the {} that you dropped is lighter than the {}.",
                picked.first()?.title(),
                others.last()?.title()
            ),
            _ => format!(
                "You picked the {}, but the {} is just as wide, lighter and still free.",
                picked.last()?.title(),
                others.first()?.title()
            ),
        })
    }

    /// Drops, packages or takes the picked items, and says so.
    fn carry_out(&mut self, assignment: &Assignment) -> String {
        let (list, picked) = (self.list(assignment), self.by_weight(self.picked.iter().copied()));
        let weights: Vec<String> = picked.iter().map(|item| item.weight.to_string()).collect();
        let (sum, weight) = (weights.join(" + "), picked.iter().map(|item| item.weight).sum());
        let (status, next, told) = match self.task {
            Task::Drop if picked.is_empty() => {
                let told = format!(
                    "The {} items fill their packages exactly, so nothing is dropped.",
                    list.items.len()
                );
                (Status::Dropped, Task::Package, told)
            }
            Task::Drop => {
                let titles = listed(picked.iter().map(|item| format!("the {}", item.title())).collect());
                (Status::Dropped, Task::Package, format!("No package has room for {titles}."))
            }
            Task::Package => {
                let nodes = picked.iter().flat_map(|item| item.nodes.clone()).collect();
                self.made.push(PackingItem { name: None, weight, nodes, status: Status::Listed });
                let next = if self.made.len() < list.made.len() { Task::Package } else { Task::NextLevel };
                (Status::Packaged, next, format!("The package weighs {sum} = {weight}."))
            }
            _ => (Status::Chosen, Task::Done, format!("The lightest packages weigh {sum} = {weight}.")),
        };
        std::mem::take(&mut self.picked).into_iter().for_each(|index| self.items[index].status = status);
        self.task = next;
        told
    }

    pub fn prompt(&self, assignment: &Assignment) -> String {
        let list = self.list(assignment);
        let (level, radix) = (list.exponent.unsigned_abs(), assignment.givens.radix);
        match self.task {
            Task::Drop => format!(
                "The items of level {level} are about to be packaged, {radix} at a time. Pick those, if any, that will be dropped."
            ),
            Task::Package => {
                format!("Pick the {radix} items of package {} of {}.", self.made.len() + 1, list.made.len())
            }
            Task::NextLevel => format!("Level {level} is done, and its packages move up."),
            Task::Take => format!(
                "No level is left. Take the packages that pay {{rhotot}} = {} with the least weight.",
                width_markup(&assignment.summary().total_width)
            ),
            Task::Done => {
                "The nodes inside them are {N}, shown on the grid with the lengths that they give.".into()
            }
        }
    }
}
