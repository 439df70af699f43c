//! Seeds against their promise, and the marking against every answer that can be given.

mod links;
mod packages;
mod problems;
mod staircases;
mod support;
