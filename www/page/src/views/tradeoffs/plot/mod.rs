//! Plotters, drawing into SVG nodes that the style sheet colours.

mod axis;
mod backend;
mod marks;

pub use axis::Axis;
pub use backend::{LINE, text_width};
pub use marks::{At, LegendMark, Margins, Plot, Side};
