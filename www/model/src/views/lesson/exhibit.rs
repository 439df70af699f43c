//! A section's figure as the reader has left it, with the solver's numbers for its text.

use std::rc::Rc;

use bounded_huffman::Width;
use bounded_huffman::code::extra_share;
use bounded_huffman::settings_text::Setting;

use super::coin_rows::Payment;
use super::control::Control;
use super::script::Facts;
use super::tree::Tree;
use crate::figures::by_hand::{NodeGrid, Nodeset};
use crate::link::{BudgetState, CoinsState, Entered, HandChoice, Lengths, Route, View};
use crate::problem::solving::{Solved, Summary};
use crate::state::Action;
use crate::text::{percent, width_markup};
use crate::views::budget::choice_for_link;

pub enum Figure {
    Tree(Rc<Tree>),
    ByHand(HandFigure, Rc<NodeGrid>, Nodeset),
    Coins(Payment),
    /// The grid and the forest at a step of the run, or of the route's call.
    Run,
    /// The grid of the solved code.
    Grid,
    /// A step of the decomposition.
    Parts,
    Exercise,
}

/// How much of a code by hand has been explained.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HandFigure {
    Tree,
    TreeOnBudget,
    GridAndBudget,
    GridAndExchanges,
}

pub struct Exhibit {
    pub solved: Solved,
    pub figure: Figure,
    pub control: Option<Control>,
    pub is_done: bool,
    /// The next move of a demonstration, which a button or a clicker makes. `None` at its end.
    pub next: Option<Action>,
    /// The title of that button, where pressing it is the task. Elsewhere the button only helps out.
    pub next_title: Option<&'static str>,
    /// The script's passage "When …" that says how things stand.
    pub(super) state: &'static str,
    pub(super) facts: Facts,
}

impl Exhibit {
    /// One with the facts that every script may use.
    pub(super) fn new(solved: &Solved, figure: Figure) -> Self {
        let summary = &solved.summary;
        let spent = Width::on_level(summary.radix(), summary.columns(), summary.top);
        let facts = vec![
            ("symbols", summary.symbols.to_string()),
            ("radix", summary.radix().to_string()),
            ("min", summary.top.to_string()),
            ("max", summary.max_length.unwrap_or(summary.bottom()).to_string()),
            ("cost", summary.notation.full(summary.cost)),
            ("lengths", summary.lengths_in_words()),
            ("spent", width_markup(&spent)),
            ("amount", width_markup(&summary.total_width)),
        ];
        let solved = solved.clone();
        Self { solved, figure, control: None, is_done: false, next: None, next_title: None, state: "", facts }
    }

    /// One that is done at its last step.
    pub(super) fn stepped(solved: &Solved, figure: Figure, step: usize, last: usize) -> Self {
        Self {
            control: Some(Control::Steps(step, last)),
            is_done: step == last,
            next: (step < last).then_some(Action::GoToStep(step + 1)),
            next_title: Some("Next step"),
            ..Self::new(solved, figure)
        }
    }

    pub(super) fn telling(mut self, state: &'static str, facts: Facts) -> Self {
        self.state = state;
        self.facts.extend(facts);
        self
    }

    /// The same numbers, in the view of the explorer that is nearest to the figure.
    pub fn in_explorer(&self, route: &Route) -> Route {
        let job = route.job.clone();
        match &self.figure {
            Figure::Tree(_) => Route::new(job, View::Code),
            Figure::ByHand(_, grid, chosen) => Route {
                budget: BudgetState { by_hand: choice_for_link(grid, chosen) },
                ..Route::new(job, View::Budget)
            },
            Figure::Coins(payment) => Route {
                coins: CoinsState { picked: payment.picked.clone(), ..CoinsState::default() },
                ..Route::new(job, View::Coins)
            },
            Figure::Run | Figure::Grid | Figure::Parts | Figure::Exercise => route.clone(),
        }
    }

    /// Chooses these nodes. The empty set is spelled out, since no choice at all means the figure's own start.
    pub fn choose(grid: &NodeGrid, chosen: &Nodeset) -> Action {
        let shortest =
            || HandChoice::Lengths(Entered::Valid(Lengths(vec![grid.top(); grid.summary.symbols])));
        Action::EditByHand(Some(choice_for_link(grid, chosen).unwrap_or_else(shortest)))
    }
}

/// The same problem with one setting changed; a blank lifts a limit.
pub(super) fn solved_with(solved: &Solved, setting: Setting, value: &str) -> Option<Rc<Summary>> {
    let mut job = (*solved.job).clone();
    job.settings.set(setting, value);
    Some(Solved::local(job)?.summary)
}

/// "268, which is 6.8 % more than 251", or the cost alone if it is no higher.
pub(super) fn price_beside(limited: &Summary, free: &Summary) -> String {
    let [cost, free_cost] = [limited, free].map(|summary| summary.notation.full(summary.cost));
    match extra_share(limited.cost, free.cost).filter(|&extra| extra > 0.0) {
        Some(extra) => format!("{cost}, which is {} more than {free_cost}", percent(extra, 2)),
        None => cost,
    }
}
