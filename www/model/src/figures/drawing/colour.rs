//! The colours of drawings. Their values stand once, in the page's style sheet, from which files take them too.

const THEME: &str = include_str!("../../../../styles/theme.css");

/// One of the theme's hues, which may be thinned.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour {
    /// The name of its custom property in www/styles/theme.css.
    pub hue: &'static str,
    /// The per cent of the hue in a mixture with the colour of the paper.
    pub strength: u8,
    /// The per cent of what lies behind that it hides.
    pub opacity: u8,
}

pub mod hues {
    use super::Colour;

    pub const PAPER: Colour = Colour::of("paper");
    pub const PANEL: Colour = Colour::of("panel");
    pub const INK: Colour = Colour::of("ink");
    pub const MUTED: Colour = Colour::of("muted");
    pub const RULE: Colour = Colour::of("rule");
    pub const EDGE: Colour = Colour::of("edge");
    pub const IDLE: Colour = Colour::of("idle");
    pub const DANGER: Colour = Colour::of("danger");
    pub const DANGER_FILL: Colour = Colour::of("danger-fill");
    pub const CHOSEN: Colour = Colour::of("chosen");
    pub const CHOSEN_FILL: Colour = Colour::of("chosen-fill");
    pub const PACKAGE: Colour = Colour::of("package");
    pub const PACKAGE_FILL: Colour = Colour::of("package-fill");
}

impl Colour {
    pub const fn of(hue: &'static str) -> Self {
        Self { hue, strength: 100, opacity: 100 }
    }

    /// The colour at this per cent of its strength.
    pub const fn pale(self, strength: u8) -> Self {
        Self { strength, ..self }
    }

    /// The colour at this per cent of opacity.
    pub const fn sheer(self, opacity: u8) -> Self {
        Self { opacity, ..self }
    }

    /// The colour for the page, where it follows the theme. Its opacity is left to the caller.
    pub fn css(self) -> String {
        match self.strength {
            100 => format!("var(--{})", self.hue),
            strength => format!("color-mix(in srgb,var(--{}) {strength}%,var(--paper))", self.hue),
        }
    }

    /// The colour as six hexadecimal digits, for a file.
    pub fn hex(self, is_dark: bool) -> String {
        let share = f64::from(self.strength) / 100.0;
        let mixed = |(own, paper): (u8, u8)| share * f64::from(own) + (1.0 - share) * f64::from(paper);
        let pairs = channels(self.hue, is_dark).into_iter().zip(channels(hues::PAPER.hue, is_dark));
        pairs.map(|pair| format!("{:02x}", mixed(pair).round() as u8)).collect()
    }
}

/// The red, green and blue of a hue, which the theme gives as `--hue: light-dark(#rrggbb, #rrggbb)`.
fn channels(hue: &str, is_dark: bool) -> [u8; 3] {
    let read = || {
        let (_, values) = THEME.split_once(&format!("--{hue}: light-dark(#"))?;
        let digits = values.split('#').nth(usize::from(is_dark))?.get(..6)?;
        u32::from_str_radix(digits, 16).ok()
    };
    let [_, red, green, blue] = read().expect("the theme has every hue that a drawing uses").to_be_bytes();
    [red, green, blue]
}

#[cfg(test)]
mod tests {
    use super::hues::*;

    #[test]
    fn a_file_gets_the_themes_colours_and_mixes_them_with_its_paper() {
        assert_eq!([CHOSEN.hex(false), CHOSEN.hex(true)], ["0b63a8", "6db8f2"]);
        assert_eq!([CHOSEN.pale(0).hex(false), CHOSEN.pale(0).hex(true)], ["ffffff", "14181e"]);
        assert_eq!(CHOSEN.pale(50).hex(false), "85b1d4");
    }
}
