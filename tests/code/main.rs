//! Codewords, messages, figures and exports.

mod canonical;
mod figures;
mod messages;
mod random;
