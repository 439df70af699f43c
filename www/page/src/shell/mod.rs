//! The page around the stage. `app` is the root component, which puts the `header` and the `notices` above a view,
//! and opens the `dialogs`, such as `share`, over it.

mod app;
mod dialogs;
mod header;
mod notices;
mod share;

pub use app::start_page;
