//! The few settings that a chapter hands to the reader.

use bounded_huffman::settings_text::Setting;

#[derive(Clone, Copy)]
pub enum Control {
    /// Each with its least and greatest value.
    Radix(u32, u32),
    Minimum(u32, u32),
    Maximum(u32, u32),
    Fringe(u32, u32),
    Penalty,
}

impl Control {
    pub fn setting(self) -> Setting {
        match self {
            Self::Radix(..) => Setting::Radix,
            Self::Minimum(..) => Setting::Min,
            Self::Maximum(..) => Setting::Max,
            Self::Fringe(..) => Setting::Fringe,
            Self::Penalty => Setting::Penalty,
        }
    }
}
