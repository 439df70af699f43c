//! The one way each to write numbers, and to mark up, shorten and measure text.

mod glossary;
mod markup;
mod measure;
mod numbers;
mod shorten;

pub use glossary::Term;
pub use markup::{Markup, literal, strong, width_markup, with_whole_formulas, without_markup};
pub use measure::Font;
pub use numbers::{
    NARROW_SPACE, Notation, counted, grouped, listed, percent, range_in_words, significant, size_in_words,
};
pub(crate) use numbers::{listed_with, regrouped};
pub use shorten::{quoted, shortened, shortened_in_middle};
