//! The solver.

pub(crate) mod number;
