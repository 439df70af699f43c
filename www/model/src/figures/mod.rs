//! The pictures, and what is said of the things in them. A figure knows the problem, and no view or link.
//!
//! There are the [`grid`] of nodes, the [`forest`] of a run, the code [`tree`], and the code [`by_hand`], which
//! sets the grid beside the bar of Kraft's budget. Each is laid out for a room of [`geometry`], into a [`drawing`].
//! On the page the window gives the room, and on [`paper`] the figure chooses it. They share [`motion`] to pass
//! from one step to the next, [`picture`] for the colours of nodes, and [`pointed`] to light one thing up in all.

pub mod by_hand;
pub mod drawing;
pub mod forest;
pub mod geometry;
pub mod grid;
pub mod motion;
pub mod paper;
pub mod picture;
pub mod pointed;
pub mod tree;
