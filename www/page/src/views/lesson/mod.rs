//! The lesson: one scrolling article, or while presenting a slide for each of its sections.

mod article;
mod coin_figure;
mod contents;
mod controls;
mod figure;
mod hand_figure;
mod linked_view;
mod reading_place;
mod run_figures;
mod section;
mod slides;
mod tree_figure;

pub use article::Article;
pub use slides::Slides;
