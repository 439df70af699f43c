//! The lesson. Its prose is in `www/lesson/`, and this fills in the solver's numbers and says what each figure shows.

mod chapters;
mod codes;
mod coin_rows;
mod control;
mod exhibit;
mod payments;
mod runs;
mod script;
#[cfg(test)]
mod tests;
mod tree;
mod trees;

pub use chapters::{ADDITIONS, CLOSING, OPENING, SectionText, script_of};
pub use coin_rows::{CoinItem, CoinRow, Payment};
pub use control::Control;
pub use exhibit::{Exhibit, Figure, HandFigure};
pub use script::Script;
pub use tree::{Joint, LeafTone, Tree, TreeLeaf};
