//! All of the Bounded Huffman page that needs no browser. docs/architecture.md is the map.

pub mod by_hand;
pub mod call_path;
pub mod check;
pub mod code;
pub mod coins;
pub mod decomposition;
pub mod export;
pub mod forest;
pub mod geometry;
pub mod job;
pub mod lesson;
pub mod link;
pub mod motion;
pub mod panel;
mod picture;
pub mod playback;
mod pointed;
pub mod practice;
pub mod sorting;
pub mod split_table;
pub mod stage;
pub mod state;
pub mod study;
#[cfg(any(test, feature = "testing"))]
pub mod testing;
pub mod text;
pub mod tradeoffs;
pub mod verdict;
pub mod worker;
