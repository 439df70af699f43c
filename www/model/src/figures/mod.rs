//! The pictures, and what is said of the things in them. A figure knows the problem, and no view or link.
//!
//! There are the [`grid`] of nodes, the [`forest`] of a run, the code [`tree`], and the code [`by_hand`], which
//! sets a grid beside Kraft's budget. They share [`geometry`] for their rectangles, [`motion`] to pass from one
//! step to the next, [`picture`] for the colours of nodes, and [`pointed`] to light one thing up in all of them.

pub mod by_hand;
pub mod forest;
pub mod geometry;
pub mod grid;
pub mod motion;
pub mod picture;
pub mod pointed;
pub mod tree;
