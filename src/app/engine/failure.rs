//! Why there is no picture, with the changes of setting that would bring one.

use serde::{Deserialize, Serialize};

use crate::Error;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    pub message: String,
    pub remedies: Vec<Remedy>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remedy {
    pub title: String,
    pub key: String,
    pub value: String,
}

impl Failure {
    pub fn lost_worker() -> Self {
        "the background worker could not start or ran out of memory: reload the page, or try less data"
            .to_owned()
            .into()
    }
}

impl From<String> for Failure {
    fn from(clause: String) -> Self {
        let mut chars = clause.trim_end_matches('.').chars();
        let initial = chars.next().map(|initial| initial.to_ascii_uppercase());
        Self { message: initial.into_iter().chain(chars).chain(['.']).collect(), remedies: Vec::new() }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let remedy = |action: &str, key: &str, value: u32| Remedy {
            title: format!("{action} to {value}"),
            key: key.into(),
            value: value.to_string(),
        };
        let remedies = match error {
            Error::Infeasible { needed_length, needed_radix, .. } => {
                let radix = needed_radix.map(|radix| remedy("Raise the radix", "radix", radix));
                [remedy("Raise the maximum", "max", needed_length)].into_iter().chain(radix).collect()
            }
            Error::BoundsCrossed { min_length, max_length } => {
                vec![
                    remedy("Lower the minimum", "min", max_length),
                    remedy("Raise the maximum", "max", min_length),
                ]
            }
            Error::RadixTooSmall { .. } => vec![remedy("Set the radix", "radix", 2)],
            Error::TooManyNodes { max_length } => vec![remedy("Lower the maximum", "max", max_length)],
            _ => Vec::new(),
        };
        Self { remedies, ..error.to_string().into() }
    }
}
