//! Why there is no picture, with the changes that would bring one.

use bounded_huffman::Error;
use bounded_huffman::input::{self, InputError};
use bounded_huffman::phrase::ToPhrase;
use bounded_huffman::settings_text::Setting;
use serde::{Deserialize, Serialize};

use crate::text::{grouped, with_grouped_digits};

/// Why there is no picture, with the changes that would bring one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    pub message: String,
    pub remedies: Vec<SettingRemedy>,
    /// Other ways to read the data, each of which works.
    pub rereadings: Vec<input::Remedy>,
    /// Whether the data is a code and not weights.
    pub is_code: bool,
}

/// A change of one setting that mends a failure.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SettingRemedy {
    pub title: String,
    pub setting: Setting,
    pub value: u32,
}

impl Failure {
    /// For an error of the library, with its numbers written as the page writes them.
    pub fn of(error: impl ToPhrase) -> Self {
        with_grouped_digits(error).into()
    }

    /// The failure of a link that names a large file of which the browser has no copy.
    pub fn missing_file(name: &str) -> Self {
        let cause = "was too large for a link to hold, and this browser has no copy of it";
        format!("“{name}” {cause}: open or paste it again").into()
    }

    /// The failure to read a copy of a large file that the browser has, but will not hand over.
    pub fn unreadable_copy(reason: &str) -> Self {
        format!("the browser could not read its copy of the data ({reason}): open or paste it again").into()
    }
}

impl From<String> for Failure {
    /// Makes a sentence of a clause.
    fn from(clause: String) -> Self {
        let mut chars = clause.trim_end_matches('.').chars();
        let initial = chars.next().map(|initial| initial.to_ascii_uppercase());
        let message = initial.into_iter().chain(chars).chain(['.']).collect();
        Self { message, remedies: Vec::new(), rereadings: Vec::new(), is_code: false }
    }
}

impl From<&InputError> for Failure {
    fn from(error: &InputError) -> Self {
        Self { rereadings: error.remedies().to_vec(), is_code: error.is_code(), ..Self::of(error) }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let remedy = |action: &str, setting: Setting, value: u32| SettingRemedy {
            title: format!("{action} to {}", grouped(value as usize)),
            setting,
            value,
        };
        let remedies = match error {
            Error::Infeasible { needed_length, needed_radix, .. } => {
                let radix = needed_radix.map(|radix| remedy("Raise the radix", Setting::Radix, radix));
                [remedy("Raise the maximum", Setting::Max, needed_length)].into_iter().chain(radix).collect()
            }
            Error::BoundsCrossed { min_length, max_length } => {
                vec![
                    remedy("Lower the minimum", Setting::Min, max_length),
                    remedy("Raise the maximum", Setting::Max, min_length),
                ]
            }
            Error::TooFewDigits { digits, .. } => vec![remedy("Lower the radix", Setting::Radix, digits)],
            Error::RadixTooSmall { .. } => vec![remedy("Set the radix", Setting::Radix, 2)],
            Error::TooManyNodes { max_length } => vec![remedy("Lower the maximum", Setting::Max, max_length)],
            _ => Vec::new(),
        };
        Self { remedies, ..Self::of(error) }
    }
}
