//! The Decoding view.
//!
//! `view` sets the decoder's picture under the `bounds` that change it and the boxes for a `message`.

mod bounds;
mod message;
mod view;

pub use view::DecodingView;
