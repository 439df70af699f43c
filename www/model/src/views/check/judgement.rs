//! What the page shows of a check. It is small, however large the code.

use serde::{Deserialize, Serialize};

use super::overlay::Overlay;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Judgement {
    /// How the code was read, as plain text.
    pub reading: String,
    pub standing: Standing,
    /// The verdict, with markup.
    pub sentence: String,
    /// Further faults, or what else there is to know. They have markup too.
    pub remarks: Vec<String>,
    /// `None` without a best code to compare with.
    pub overlay: Option<Overlay>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Standing {
    Invalid,
    /// There are no weights to judge it by.
    Valid,
    Dearer,
    Optimal,
}

impl Standing {
    pub fn title(self) -> &'static str {
        ["Not valid", "Valid", "Valid, but not optimal", "Optimal"][self as usize]
    }

    /// The class of the element that shows it.
    pub fn class(self) -> &'static str {
        ["invalid", "valid", "dearer", "optimal"][self as usize]
    }
}
