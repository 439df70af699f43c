//! What a picture needs in order to move smoothly into another.

/// A picture that can be drawn part of the way from another.
pub trait Blend: PartialEq + 'static {
    /// How long the way from `from` takes at normal speed, in milliseconds. With 0 it jumps.
    fn duration_from(&self, from: &Self) -> f64;

    /// The picture at `progress`, which runs evenly from 0 to 1.
    fn blend_from(&self, from: &Self, progress: f64) -> Self;
}

/// Runs smoothly from 0 to 1 while `progress` runs from `start` to `end`.
pub fn eased(progress: f64, start: f64, end: f64) -> f64 {
    let share = ((progress - start) / (end - start)).clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

/// The value that lies this share of the way from one to another.
pub fn between(from: f64, to: f64, share: f64) -> f64 {
    from + (to - from) * share
}
