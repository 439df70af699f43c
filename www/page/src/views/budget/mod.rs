//! The Budget view.

mod drawing;
mod view;

pub use view::BudgetView;
