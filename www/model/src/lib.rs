//! All of the Bounded Huffman page that needs no browser. docs/architecture.md is the map.
//!
//! Each folder uses only those before it: [`text`], [`problem`], [`figures`], [`link`], [`state`], [`views`], [`worker`].

pub mod figures;
pub mod link;
pub mod problem;
pub mod state;
#[cfg(any(test, feature = "testing"))]
pub mod testing;
pub mod text;
pub mod views;
pub mod worker;
