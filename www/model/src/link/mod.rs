//! The state that outlasts a reload, and its form in the URL fragment. docs/links.md lists the keys.

mod answers;
mod chapter;
mod code_text;
mod contents;
mod decode;
mod decode_route;
mod encode;
mod entered;
mod escaping;
mod hand_choice;
mod named;
mod route;
#[cfg(test)]
mod tests;
mod view_states;

pub use answers::Answers;
pub(crate) use answers::RunStep;
pub use chapter::Chapter;
pub use code_text::CodeText;
pub use contents::{Framing, Link, OpenChapter};
pub use entered::{Entered, Lengths};
pub use hand_choice::{ChosenLevels, HandChoice};
pub use named::{ChartKind, Exercise, Named, ProblemKind, View};
pub use route::Route;
pub(crate) use view_states::FIRST_SEED;
pub use view_states::{
    BudgetState, CoinsState, DecompositionState, PlayerState, PracticeState, TradeoffsState,
};
