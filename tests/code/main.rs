//! Codewords, messages, figures and exports.

mod canonical;
mod exports;
mod figures;
mod messages;
mod random;
mod released;
mod sources;
