//! Codewords, messages, figures and exports.

mod canonical;
mod codecs;
mod decodability;
mod decoders;
mod digits;
mod export_pieces;
mod exports;
mod figures;
mod integers;
mod jpeg;
mod messages;
mod own;
mod own_exhaustive;
mod own_text;
mod phrases;
mod random;
mod released;
mod sources;
