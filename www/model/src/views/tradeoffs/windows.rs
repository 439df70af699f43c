//! The windows of lengths that a fringe-limited code can lie in, each ready to be played.

use bounded_huffman::settings_text::{Setting, number_text};
use serde::{Deserialize, Serialize};

use super::controls::{Effect, limit_settings};
use super::sweep::{Sampling, SweepResult, outcomes};
use super::words::{Commentary, lengths_in_words, point_in_words};
use crate::problem::solving::{Query, Study, Summary};
use crate::text::{counted, grouped};

const LONGEST_COST: usize = 9;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetWindows;

#[derive(Serialize, Deserialize)]
pub struct Windows {
    pub summary: Summary,
    /// The problem's fringe limit or, if it has none, the loosest that would change its code.
    pub fringe: u32,
    /// Shallowest first: all the candidates, or a sample that holds the winner.
    pub listed: Vec<SolvedWindow>,
    pub candidates: usize,
    /// The index in `listed` of the window that holds the best code.
    pub winner: usize,
}

#[derive(Serialize, Deserialize)]
pub struct SolvedWindow {
    pub min: u32,
    pub max: u32,
    pub outcome: SweepResult,
}

impl Query for GetWindows {
    type Answer = Windows;
    const IS_LONG: bool = true;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Windows {
        let summary = study.summary.clone();
        let own = study.summary.settings.bounds();
        let spread = summary.lengths.end() - summary.lengths.start();
        let fringe = own.max_fringe.unwrap_or(spread.saturating_sub(1));
        let most = Sampling::at(summary.symbols).stops;
        let sweep = study.with_tradeoffs(|tradeoffs| tradeoffs.by_window(own, fringe, most, progress));
        let sweep = sweep.expect("the bounds of a solved problem leave room for a code");
        let solved = sweep.windows.into_iter().zip(outcomes(sweep.points));
        let listed = solved.map(|((min, max), outcome)| SolvedWindow { min, max, outcome }).collect();
        Windows { summary, fringe, listed, candidates: sweep.candidates, winner: sweep.winner }
    }
}

impl Windows {
    /// The winner is played as the whole problem's code. Any other window becomes a problem of its own.
    pub fn play(&self, index: usize) -> Effect {
        if index == self.winner {
            return Effect::Play(limit_settings(&[(Setting::Fringe, Some(self.fringe))]));
        }
        let SolvedWindow { min, max, .. } = &self.listed[index];
        let settings = &self.summary.settings;
        let mut changes = limit_settings(&[
            (Setting::Min, Some(*min)),
            (Setting::Max, Some(*max)),
            (Setting::Fringe, None),
        ]);
        // This penalty is measured from the minimum, so a new minimum would change the costs. The window
        // keeps the present costs as a table penalty instead.
        if settings.penalty.is_priced_from_minimum() && *min != settings.min_length {
            let price = |length| settings.cost_of(length).as_ref().map(number_text);
            // No code is deeper than this, however wide its window.
            let deepest = (*max).min(min + self.summary.symbols as u32);
            changes.set(Setting::Max, &deepest.to_string());
            changes.set(Setting::Penalty, "table");
            changes.set(Setting::Values, &(*min..=deepest).filter_map(price).collect::<Vec<_>>().join(", "));
        }
        Effect::Play(changes)
    }

    /// The winner's cost, or what another window adds to it.
    pub fn cost_text(&self, index: usize) -> String {
        let cost = |index: usize| self.listed[index].outcome.as_ref().ok().map(|point| point.cost);
        let notation = self.summary.notation;
        let short = |value: f64| notation.full_or_short(value, LONGEST_COST);
        match (cost(index), cost(self.winner).filter(|_| index != self.winner)) {
            (None, _) => "no code".into(),
            (Some(cost), None) => short(cost),
            (Some(cost), Some(best)) if cost <= best => "tie".into(),
            (Some(cost), Some(best)) => format!("+{}", short(cost - best)),
        }
    }

    pub fn reading(&self, index: usize) -> String {
        let SolvedWindow { min, max, outcome } = &self.listed[index];
        let is_winner = index == self.winner;
        let winner = self.listed[self.winner].outcome.clone().ok().filter(|_| !is_winner);
        let describe = |point| {
            let figures = point_in_words(&self.summary, point, winner.map(|winner| (winner, "the winner")));
            format!("{figures}. Choose it to play it")
        };
        let values = outcome.clone().map_or_else(|reason| reason, describe);
        let min = grouped(*min as usize);
        let max = grouped(*max as usize);
        format!("Window {min} to {max}{}: {values}.", if is_winner { ", the winner" } else { "" })
    }
}

impl Commentary for Windows {
    fn takeaway(&self) -> String {
        let winner = &self.listed[self.winner];
        let fringe = grouped(self.fringe as usize);
        let lengths = lengths_in_words(winner.min, winner.max);
        let (opening, verb) = match self.summary.settings.max_fringe {
            Some(_) => (format!("{{d}} = {fringe} leaves"), "is"),
            None => (format!("No fringe limit is set; {{d}} = {fringe} would leave"), "would be"),
        };
        match self.candidates {
            1 => format!("{opening} one window to solve, that of {{*{lengths}}}."),
            count => format!(
                "{opening} {} to solve, and the best {verb} that of {{*{lengths}}}.",
                counted(count, "window")
            ),
        }
    }

    fn notes(&self) -> Vec<String> {
        let shown = self.listed.len();
        Vec::from_iter(
            (shown < self.candidates).then(|| format!("{shown} of them are shown, with the winner.")),
        )
    }

    fn offer(&self) -> Option<(&'static str, Effect)> {
        Some(("Play the winner", self.play(self.winner)))
    }
}
