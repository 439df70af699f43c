//! A run of Package-Merge as far as the student has taken it.
//!
//! Every step is held to the weights of the solver's own lists. So either side of a tie is right, and the run
//! carries on with the items that the student chose.

use crate::figures::by_hand::Nodeset;
use crate::figures::forest::{Item, ItemId};
use crate::link::RunStep;
use crate::problem::playback::{ListItem, RoundList, Span};

/// What the student is to do next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Task {
    /// Make the next package.
    Package,
    /// Start the cut in the top row.
    Take,
    /// Carry the cut down one row.
    Unpack,
    /// Read the lengths off the cut.
    Lengths,
    Done,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OwnList {
    /// The nodes and then the packages, each lightest first: merging them is the student's job.
    pub items: Vec<Item>,
    /// The merged list so far, as indexes into `items`.
    pub merged: Vec<usize>,
    /// How many of the merged items stand to the right of the cut, once it has come down to here.
    pub chosen: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OwnRun {
    pub radix: usize,
    /// The solver's lists, from the deepest level to the top.
    pub solver_lists: Vec<RoundList>,
    /// The student's lists, from the deepest level to the top.
    pub lists: Vec<OwnList>,
    pub task: Task,
    /// The row that is being packaged or cut.
    pub row: usize,
    pub steps: Vec<RunStep>,
}

impl OwnRun {
    pub fn new(radix: u32, solver_lists: &[RoundList]) -> Self {
        let list = |(row, list): (usize, &RoundList)| {
            let node = |(rank, node): (usize, &ListItem)| {
                let id = ItemId { row, is_package: false, rank };
                unplaced(id, node.name.clone(), node.weight, node.contents.clone())
            };
            let nodes = list.items.iter().filter(|item| item.package.is_none());
            OwnList { items: nodes.enumerate().map(node).collect(), merged: Vec::new(), chosen: None }
        };
        let radix = radix as usize;
        let lists = solver_lists.iter().enumerate().map(list).collect();
        Self {
            radix,
            solver_lists: solver_lists.into(),
            lists,
            task: Task::Package,
            row: 0,
            steps: Vec::new(),
        }
    }

    pub fn list(&self) -> &OwnList {
        &self.lists[self.row]
    }

    pub fn level(&self, row: usize) -> u32 {
        self.solver_lists[row].exponent.unsigned_abs()
    }

    /// The items of this row that are in no package yet, lightest first. As in the solver, a node goes before a
    /// package of its weight.
    pub fn free(&self) -> Vec<usize> {
        let OwnList { items, merged, .. } = self.list();
        let mut free: Vec<usize> = (0..items.len()).filter(|index| !merged.contains(index)).collect();
        free.sort_by(|&a, &b| items[a].weight.total_cmp(&items[b].weight));
        free
    }

    pub fn weight_of(&self, indexes: &[usize]) -> f64 {
        indexes.iter().map(|&index| self.list().items[index].weight).sum()
    }

    /// The weight of the next package.
    pub fn due_weight(&self) -> f64 {
        self.solver_lists[self.row].made[self.list().merged.len() / self.radix].weight
    }

    /// How many of these weights only repeat the packages that this row has made already, as they do when a
    /// student types the whole level again. Where tied weights allow both readings, the one that makes more new
    /// packages counts.
    pub fn repeated_packages(&self, weights: &[u32]) -> usize {
        let (made, to_make) =
            self.solver_lists[self.row].made.split_at(self.list().merged.len() / self.radix);
        let agreeing = |packages: &[ListItem], weights: &[u32]| {
            let pairs = packages.iter().zip(weights);
            pairs.take_while(|&(package, &weight)| package.weight == f64::from(weight)).count()
        };
        if weights.len() <= made.len() || agreeing(made, weights) < made.len() {
            return 0;
        }
        let could_be_new = weights.len() <= to_make.len();
        let is_better_as_new = agreeing(to_make, weights) > agreeing(to_make, &weights[made.len()..]);
        if could_be_new && is_better_as_new { 0 } else { made.len() }
    }

    /// How many of this row's items belong to the right of the cut.
    pub fn due_count(&self) -> usize {
        match self.task {
            Task::Unpack => {
                self.radix * self.chosen_in(self.row + 1).filter(|item| item.id.is_package).count()
            }
            _ => self.solver_lists[self.row].due,
        }
    }

    pub fn chosen_in(&self, row: usize) -> impl Iterator<Item = &Item> {
        let list = &self.lists[row];
        list.merged[..list.chosen.unwrap_or(0)].iter().map(|&index| &list.items[index])
    }

    /// The nodes to the right of the cut, as far as it has come down.
    pub fn nodeset(&self) -> Nodeset {
        let items = (0..self.lists.len()).flat_map(|row| self.chosen_in(row));
        let nodes = items.filter(|item| !item.id.is_package).flat_map(|node| &node.contents);
        nodes.map(|span| (span.positions.start, span.level())).collect()
    }

    /// The step that puts these items into a package. A link records only how many of them are nodes.
    pub fn step_packaging(&self, indexes: &[usize]) -> RunStep {
        let nodes = indexes.iter().filter(|&&index| !self.list().items[index].id.is_package).count();
        RunStep::Package { nodes: nodes as u8 }
    }

    /// The step that the solver would take next.
    pub fn next_step(&self) -> Option<RunStep> {
        match self.task {
            Task::Package => Some(self.step_packaging(&self.free()[..self.radix])),
            Task::Take | Task::Unpack => Some(RunStep::Cut),
            Task::Lengths => Some(RunStep::Lengths),
            Task::Done => None,
        }
    }

    /// Takes a step if it is a right one, and says whether it was.
    pub fn take(&mut self, step: RunStep) -> bool {
        match (self.task, step) {
            (Task::Package, RunStep::Package { nodes }) => match self.right_package(nodes.into()) {
                Some(indexes) => self.package(indexes),
                None => return false,
            },
            (Task::Take | Task::Unpack, RunStep::Cut) => {
                self.lists[self.row].chosen = Some(self.due_count());
                match self.row.checked_sub(1) {
                    Some(below) => {
                        self.task = Task::Unpack;
                        self.row = below;
                    }
                    None => self.task = Task::Lengths,
                }
            }
            (Task::Lengths, RunStep::Lengths) => self.task = Task::Done,
            _ => return false,
        }
        self.steps.push(step);
        true
    }

    /// The lightest package with this many nodes, if it is as light as any.
    fn right_package(&self, nodes: usize) -> Option<Vec<usize>> {
        let mut wanted = [nodes, self.radix.checked_sub(nodes)?];
        let mut indexes = self.free();
        indexes.retain(|&index| {
            let left = &mut wanted[usize::from(self.list().items[index].id.is_package)];
            let is_wanted = *left > 0;
            *left = left.saturating_sub(1);
            is_wanted
        });
        (wanted == [0, 0] && self.weight_of(&indexes) == self.due_weight()).then_some(indexes)
    }

    fn package(&mut self, indexes: Vec<usize>) {
        let row = self.row;
        let list = self.list();
        let id = ItemId { row: row + 1, is_package: true, rank: list.merged.len() / self.radix };
        let contents = indexes.iter().flat_map(|&index| list.items[index].contents.clone()).collect();
        let package = unplaced(id, String::new(), self.weight_of(&indexes), contents);
        self.lists[row + 1].items.push(package);
        self.lists[row].merged.extend(indexes);
        if self.free().len() < self.radix {
            self.merge_the_rest();
            self.row += 1;
            if self.row + 1 == self.lists.len() {
                self.merge_the_rest();
                self.task = Task::Take;
            }
        }
    }

    fn merge_the_rest(&mut self) {
        let rest = self.free();
        self.lists[self.row].merged.extend(rest);
    }
}

/// An item whose place and status are left for the forest to work out.
fn unplaced(id: ItemId, name: String, weight: f64, contents: Vec<Span>) -> Item {
    Item {
        id,
        start: 0.0,
        extent: contents.len() as f64,
        name,
        weight,
        status: None,
        contents,
        attributes: None,
    }
}
