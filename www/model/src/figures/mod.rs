//! The pictures, and what is said of the things in them. A figure knows the problem, and no view or link.
//!
//! There are the [`grid`] of nodes, the [`forest`] of a run, the code [`tree`], and the [`bar`] with the tree
//! standing on it. A code [`by_hand`] sets that beside the grid, as Kraft's budget, and a [`decoder`] makes it its
//! table. Each is laid out for a room of [`geometry`], into a [`drawing`].
//! On the page the window gives the room, and on [`paper`] the figure chooses it. They share [`motion`] to pass
//! from one step to the next, [`picture`] for the colours of nodes, and [`pointed`] to light one thing up in all.

pub mod bar;
pub mod by_hand;
pub mod decoder;
pub mod drawing;
pub mod forest;
pub mod geometry;
pub mod grid;
pub mod motion;
pub mod paper;
pub mod picture;
pub mod pointed;
pub mod tree;
