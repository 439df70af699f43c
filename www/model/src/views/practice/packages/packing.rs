//! The marking of what the student presses and types, which moves their run on when it is right.

use super::display::forest_of;
use super::run::{OwnRun, Task};
use super::words::{
    description, end_of_level, objection_to_cut, objection_to_lengths, objection_to_number_of_weights,
    objection_to_pick, objection_to_weight, outcome, question,
};
use crate::figures::forest::Forest;
use crate::link::RunStep;
use crate::text::{Feedback, listed, literal, quoted};
use crate::views::practice::assignment::Assignment;

#[derive(Clone, Debug, PartialEq)]
pub struct Packing {
    pub(crate) run: OwnRun,
    /// The items picked for the next package, as indexes into the row's items.
    pub(super) picked: Vec<usize>,
    /// Each symbol's length, as far as it has been counted up.
    pub(super) counted: Vec<u32>,
    /// What is said of the last answer.
    pub verdict: Feedback,
}

impl Packing {
    pub fn new(assignment: &Assignment) -> Self {
        let summary = assignment.summary();
        Self {
            run: OwnRun::new(summary.radix(), &assignment.lists),
            picked: Vec::new(),
            counted: vec![summary.top; summary.symbols],
            verdict: Feedback::Open(String::new()),
        }
    }

    /// Takes these steps up to the first that is not right.
    pub(crate) fn after(assignment: &Assignment, steps: &[RunStep]) -> Self {
        let mut packing = Self::new(assignment);
        let told = steps.iter().map_while(|&step| packing.take(assignment, step)).last();
        Self { verdict: Feedback::Open(told.unwrap_or_default()), ..packing }
    }

    pub fn task(&self) -> Task {
        self.run.task
    }

    pub fn steps(&self) -> &[RunStep] {
        &self.run.steps
    }

    pub fn question(&self, assignment: &Assignment) -> String {
        question(assignment, &self.run)
    }

    pub fn forest(&self, assignment: &Assignment, width: f64) -> Forest {
        forest_of(assignment, &self.run, width)
    }

    pub fn description(&self) -> String {
        description(&self.run)
    }

    /// Answers the question for the student.
    pub fn reveal(&mut self, assignment: &Assignment) {
        if let Some(told) = self.run.next_step().and_then(|step| self.take(assignment, step)) {
            self.verdict = Feedback::Open(told);
        }
    }

    /// Presses the chip with this index. A package is marked as soon as it is full, and a cut at once.
    pub fn press(&mut self, assignment: &Assignment, index: usize) {
        let summary = assignment.summary();
        match self.run.task {
            Task::Package if self.picked.contains(&index) => self.picked.retain(|&other| other != index),
            Task::Package if self.run.free().contains(&index) => {
                self.picked.push(index);
                if self.picked.len() == self.run.radix {
                    let picked = std::mem::take(&mut self.picked);
                    self.mark(
                        assignment,
                        objection_to_pick(&self.run, &picked),
                        self.run.step_packaging(&picked),
                    );
                }
            }
            Task::Take | Task::Unpack => {
                if let Some(place) = self.run.list().merged.iter().position(|&other| other == index) {
                    self.mark(assignment, objection_to_cut(assignment, &self.run, place + 1), RunStep::Cut);
                }
            }
            Task::Lengths => {
                if let Some(length) = self.counted.get_mut(index) {
                    *length = if *length < summary.bottom() { *length + 1 } else { summary.top };
                }
            }
            Task::Package | Task::Done => {}
        }
    }

    /// Marks what was typed, and returns the part of it that is still to be mended.
    pub fn enter(&mut self, assignment: &Assignment, text: &str) -> String {
        let task = self.run.task;
        let steps_before = self.run.steps.len();
        match (task, numbers_in(text, task).as_deref()) {
            (Task::Done, _) => {}
            (_, Err(refusal)) => self.verdict = Feedback::Wrong(refusal.to_string()),
            (Task::Package, Ok([])) => {
                let how = "Type the weights of the packages, with spaces or commas between them.";
                self.verdict = Feedback::Open(how.into());
            }
            (Task::Package, Ok(weights)) => return self.enter_weights(assignment, weights.into()),
            (Task::Lengths, Ok(typed)) => {
                let lengths = if typed.is_empty() { &self.counted } else { typed };
                self.mark(assignment, objection_to_lengths(assignment, &self.run, lengths), RunStep::Lengths);
            }
            (_, Ok(&[count])) => {
                self.mark(assignment, objection_to_cut(assignment, &self.run, count as usize), RunStep::Cut);
            }
            _ => {
                self.verdict =
                    Feedback::Open("Type one number: how many items of this row are chosen.".into())
            }
        }
        if self.run.steps.len() == steps_before { text.into() } else { String::new() }
    }

    /// Makes packages for as long as their weights are right.
    fn enter_weights(&mut self, assignment: &Assignment, mut weights: Vec<u32>) -> String {
        // The forest has the lightest at the right, so it is as natural to write that one last.
        if weights.is_sorted_by(|left, right| left >= right) {
            weights.reverse();
        }
        weights.drain(..self.run.repeated_packages(&weights));
        let row = self.run.row;
        let mut made = 0;
        let mut objection = objection_to_number_of_weights(&self.run, weights.len());
        while objection.is_none() && made < weights.len() {
            objection = objection_to_weight(&self.run, weights[made]);
            if objection.is_none() {
                self.reveal(assignment);
                made += 1;
            }
        }
        let texts = |weights: &[u32]| weights.iter().map(u32::to_string).collect::<Vec<_>>();
        let right = listed(texts(&weights[..made]));
        self.verdict = match (objection, made) {
            (Some(objection), 0) => Feedback::Wrong(objection),
            (Some(objection), _) => {
                Feedback::Wrong(format!("You are right as far as {}. {objection}", weights[made - 1]))
            }
            (None, 1) => Feedback::Right(self.verdict.sentence()),
            (None, _) if self.run.row == row => {
                Feedback::Right(format!("The packages weigh {right}, and there is more to package."))
            }
            (None, _) => {
                Feedback::Right(format!("The packages weigh {right}.{}", end_of_level(&self.run, row)))
            }
        };
        texts(&weights[made..]).join(" ")
    }

    fn mark(&mut self, assignment: &Assignment, objection: Option<String>, step: RunStep) {
        self.verdict = match objection {
            Some(objection) => Feedback::Wrong(objection),
            None => Feedback::Right(self.take(assignment, step).unwrap_or_default()),
        };
    }

    /// Takes a step if it is a right one, and says what it did.
    fn take(&mut self, assignment: &Assignment, step: RunStep) -> Option<String> {
        let before = self.run.clone();
        self.picked.clear();
        self.run.take(step).then(|| outcome(assignment, &before, &self.run))
    }
}

/// The numbers in a text, or what is wrong with it. A phone's number pad has no space, so a full stop
/// or a comma parts them too. Lengths have one digit, and need nothing between them.
fn numbers_in(text: &str, task: Task) -> Result<Vec<u32>, String> {
    let mut numbers = Vec::new();
    for word in text.split(|letter: char| letter.is_whitespace() || ",.;[]()".contains(letter)) {
        if task == Task::Lengths && word.bytes().all(|byte| byte.is_ascii_digit()) {
            numbers.extend(word.chars().filter_map(|digit| digit.to_digit(10)));
        } else if !word.is_empty() {
            let refusal = |_| format!("{} is not a small whole number.", literal(&quoted(word)));
            numbers.push(word.parse::<u16>().map_err(refusal)?.into());
        }
    }
    Ok(numbers)
}
