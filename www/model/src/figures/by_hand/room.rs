//! What the two drawings ask of the room that they are given.

const NARROW: f64 = 520.0;

/// A drawing is `usual` high where it can be, and shrinks as far as `least` to fit a screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Heights {
    pub least: f64,
    pub usual: f64,
}

/// Whether the gutter has room for words beside the numbers.
fn is_roomy(width: f64) -> bool {
    width >= NARROW
}

/// The room at the left of both drawings, for the levels.
fn gutter(width: f64) -> f64 {
    if is_roomy(width) { 84.0 } else { 48.0 }
}
