//! The answers to one problem's three exercises, as a link holds them.

use std::fmt;
use std::str::FromStr;

use super::hand_choice::ChosenLevels;
use crate::problem::calls::Part;

/// The letters of A, B, Γ and Δ.
const PART_LETTERS: [char; 4] = ['a', 'b', 'g', 'd'];

/// The answers to one problem's three exercises. As text they have `_` between them: `222c_,2,2.3_a-bg`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answers {
    pub packages: Vec<RunStep>,
    pub staircase: Option<ChosenLevels>,
    /// The letter of each node of N, row by row.
    pub parts: Vec<Option<Part>>,
}

/// A right answer in the packages exercise.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RunStep {
    /// A package has been made. It takes the lightest free items, so the number of nodes among them settles any tie.
    Package { nodes: u8 },
    /// The cut has come down one more row.
    Cut,
    /// The lengths have been read off.
    Lengths,
}

impl FromStr for Answers {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let step = |letter: char| match letter {
            'c' => Ok(RunStep::Cut),
            'l' => Ok(RunStep::Lengths),
            _ => letter.to_digit(10).map(|nodes| RunStep::Package { nodes: nodes as u8 }).ok_or(()),
        };
        let mark = |letter: char| match PART_LETTERS.iter().position(|&known| known == letter) {
            None if letter != '-' => Err(()),
            index => Ok(index.map(|index| Part::ALL[index])),
        };
        let mut exercises = text.splitn(3, '_');
        let mut next_exercise = || exercises.next().unwrap_or_default().trim();
        let packages = next_exercise();
        let staircase = next_exercise();
        let parts = next_exercise();
        Ok(Self {
            packages: packages.chars().map(step).collect::<Result<_, _>>()?,
            staircase: (!staircase.is_empty()).then(|| staircase.parse()).transpose().map_err(drop)?,
            parts: parts.chars().map(mark).collect::<Result<_, _>>()?,
        })
    }
}

impl fmt::Display for Answers {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let step = |step: &RunStep| match *step {
            RunStep::Package { nodes } => char::from_digit(nodes.into(), 10).unwrap_or('?'),
            RunStep::Cut => 'c',
            RunStep::Lengths => 'l',
        };
        let mut text: String = self.packages.iter().map(step).collect();
        text.push('_');
        text.extend(self.staircase.as_ref().map(ChosenLevels::to_string));
        text.push('_');
        text.extend(self.parts.iter().map(|mark| mark.map_or('-', |part| PART_LETTERS[part as usize])));
        out.write_str(text.trim_end_matches('_'))
    }
}
