//! Decoders of a canonical code, which are what a bound on the lengths buys.
//!
//! A [`Method`] is one of the three ways to find the next symbol, and knows the work that it takes. [`Tables`]
//! gives the size of a table decoder without building it. Two types run the methods:
//!
//! - [`Decoder`] reads digits of any radix, one symbol at a time, and counts its work. Use it to study a code.
//! - [`PackedCodec`] writes and reads a binary code as bytes, and counts nothing. Use it for speed.
//!
//! Both look symbols up in the same tables, and both refuse bad digits with the error of [`Code::decode`].
//!
//! [`Code::decode`]: super::Code::decode

mod cost;
mod counting;
mod error;
mod packed;
pub(crate) mod table;

pub use cost::{Method, SecondTables, Tables};
pub use counting::{Decoded, Decoder};
pub use error::DecoderError;
pub use packed::PackedCodec;
