//! The Decoding view.

mod scene;

pub use scene::GetDecoding;
