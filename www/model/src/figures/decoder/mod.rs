//! The tree on its bar, as a decoder sees it. Cut into cells, the bar is the decoder's table, and the next digits of a
//! message are one point on it. Each decoder finds in its own way whose shadow that point lies in.
//!
//! `values` has what the library's decoders found, `pose` is the part that moves, and `layout` gives each row its place.
//! `drawing` draws the digits and the walk down the tree, and leaves the rows under those to `tables` and `search`.

mod drawing;
mod layout;
mod pose;
mod search;
mod tables;
mod values;

pub use drawing::{DecoderFigure, DecoderPicture};
pub use layout::{DecoderLayout, DecoderParts};
pub use pose::DecoderPose;
pub use values::{Decoding, Found};
