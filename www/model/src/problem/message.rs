//! A message to try a code on.

use serde::{Deserialize, Serialize};

/// What was typed last.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Message {
    #[default]
    Sample,
    Text(String),
    Digits(String),
}
