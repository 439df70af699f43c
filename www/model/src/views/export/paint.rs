//! Colours as SVG 1.1 writes them. Slide programs know neither `rgba()` nor `color()`.

#[derive(Debug, PartialEq)]
pub struct Paint {
    /// `#rrggbb` or `none`.
    pub colour: String,
    pub opacity: f64,
}

impl Paint {
    /// Reads a colour as browsers compute it: `rgb(0, 0, 0)`, `rgba(0, 0, 0, 0.5)` or, for a mixture,
    /// `color(srgb 0 0 0 / 0.5)`. Anything else paints nothing.
    pub fn from_css(computed: &str) -> Self {
        let words = computed.split(['(', ')', ',', '/', ' ']);
        let numbers: Vec<f64> = words.filter_map(|word| word.parse().ok()).collect();
        let scale = if computed.starts_with("color(srgb ") { 255.0 } else { 1.0 };
        let opacity = numbers.get(3).copied().unwrap_or(1.0);
        let Some(channels) = numbers.get(..3).filter(|_| opacity > 0.0) else {
            return Self { colour: "none".into(), opacity: 1.0 };
        };
        let rgb =
            channels.iter().fold(0, |rgb, channel| rgb << 8 | u32::from((channel * scale).round() as u8));
        Self { colour: format!("#{rgb:06x}"), opacity }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_computed_colour_becomes_plain_paint() {
        for (computed, colour, opacity) in [
            ("rgb(11, 99, 168)", "#0b63a8", 1.0),
            ("rgba(11, 99, 168, 0.25)", "#0b63a8", 0.25),
            ("rgba(0, 0, 0, 0)", "none", 1.0),
            ("color(srgb 1 0.5 0)", "#ff8000", 1.0),
            ("color(srgb 1.0001 -0.0001 1e-7 / 0.5)", "#ff0000", 0.5),
            ("none", "none", 1.0),
        ] {
            assert_eq!(Paint::from_css(computed), Paint { colour: colour.into(), opacity }, "{computed}");
        }
    }
}
