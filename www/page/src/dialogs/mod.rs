//! What opens over the page: the keys, sharing and exports.

mod copyable;
mod download;
mod export;
mod keys;
mod picture;
mod printout;
mod saver;
mod share;
mod switch;

pub use switch::dialog_of;
