//! The Decoding view.

mod view;

pub use view::DecodingView;
