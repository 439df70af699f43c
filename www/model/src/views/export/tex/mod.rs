//! The grid, the forest and the code tree as TikZ, and the code table as LaTeX. Each is a fragment to paste.

mod figure;
mod forest;
mod grid;
mod query;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod tree;

pub use query::{GetTex, TexKind};
