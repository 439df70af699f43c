//! One problem's three exercises, to and from the answers in a link.

use std::rc::Rc;

use super::assignment::Assignment;
use super::marking::Marking;
use super::packing::Packing;
use super::run::Task;
use super::selection::Selection;
use super::staircase::Staircase;
use crate::figures::by_hand::{GridNode, Nodeset};
use crate::link::{Answers, PracticeState};
use crate::state::Action;
use crate::text::Feedback;
use crate::views::budget::{levels_of, nodes_of};

const MISFIT: &str = "Some of the link’s “answers” do not fit this problem, and are left out.";

/// It also holds what is not worth a place in the link, such as verdicts and a package half picked.
#[derive(Clone, PartialEq)]
pub struct Exercises {
    pub assignment: Rc<Assignment>,
    pub packing: Packing,
    pub staircase: Staircase,
    pub marking: Marking,
}

impl Exercises {
    pub fn at(practice: &PracticeState) -> Option<Self> {
        let Selection { kind, seed, .. } = Selection::at(practice).0;
        Some(Self::new(Rc::new(Assignment::new(kind, seed)?), &practice.answers))
    }

    /// Takes as much of the answers as fits, and says so in each exercise where some did not.
    pub fn new(assignment: Rc<Assignment>, answers: &Answers) -> Self {
        let mut packing = Packing::after(&assignment, &answers.packages);
        let summary = assignment.summary();
        let given = answers.staircase.as_ref().map_or_else(Nodeset::default, nodes_of);
        let is_on_grid =
            |(column, level): &GridNode| *column < summary.columns() && summary.levels().contains(level);
        let mut staircase = Staircase::new(given.nodes().filter(is_on_grid).collect());
        let mut marking = Marking::new(&assignment);
        marking.marks.iter_mut().zip(&answers.parts).for_each(|((_, mark), given)| *mark = *given);
        for (is_misfit, verdict) in [
            (packing.steps() != answers.packages, &mut packing.verdict),
            (staircase.chosen != given, &mut staircase.verdict),
            (marking.marks.len() < answers.parts.len(), &mut marking.verdict),
        ] {
            if is_misfit {
                *verdict = Feedback::Open(format!("{MISFIT} {}", verdict.sentence()));
            }
        }
        Self { assignment, packing, staircase, marking }
    }

    pub fn answers(&self) -> Answers {
        let (chosen, marks) = (&self.staircase.chosen, &self.marking.marks);
        let marked = marks.iter().rposition(|(_, mark)| mark.is_some()).map_or(0, |last| last + 1);
        Answers {
            packages: self.packing.steps().into(),
            staircase: (!chosen.is_empty()).then(|| levels_of(chosen, self.assignment.summary().columns())),
            parts: marks[..marked].iter().map(|&(_, mark)| mark).collect(),
        }
    }
}

/// Whether the packages exercise has been done to its end.
pub fn is_run_finished(practice: &PracticeState) -> bool {
    Exercises::at(practice).is_some_and(|exercises| exercises.packing.task() == Task::Done)
}

/// What "Show me" does in the packages exercise, unless that is finished.
pub fn next_answer(practice: &PracticeState) -> Option<Action> {
    let mut exercises = Exercises::at(practice).filter(|exercises| exercises.packing.task() != Task::Done)?;
    exercises.packing.reveal(&exercises.assignment);
    Some(Action::EditAnswers(exercises.answers()))
}
