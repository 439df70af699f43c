//! The grid, the forest and the code tree as TikZ, and the code table as LaTeX. Each is a fragment to paste.
//!
//! `query` chooses among `grid`, `forest` and `code`. They draw in the frame that `figure` gives them, and `text`
//! makes their labels safe for TeX.

mod code;
mod figure;
mod forest;
mod grid;
mod query;
#[cfg(test)]
mod tests;
mod text;

pub use query::{GetTex, TexKind};
