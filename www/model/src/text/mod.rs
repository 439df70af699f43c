//! The one way each to write numbers, and to mark up, shorten and measure text.

mod glossary;
mod markup;
mod measure;
mod numbers;
mod shorten;
mod verdict;

pub use glossary::Term;
pub(crate) use markup::strong;
pub use markup::{Markup, literal, width_markup, with_whole_formulas, without_markup};
pub use measure::Font;
pub use numbers::{
    NARROW_SPACE, WeightNotation, counted, grouped, listed, range_in_words, significant, size_in_words,
};
pub(crate) use numbers::{listed_with, percent, with_grouped_digits};
pub(crate) use shorten::quoted;
pub use shorten::{shortened, shortened_in_middle};
pub use verdict::{Feedback, width_gap};
