//! The account of how an input was read.

use super::options::{OptionKey, Options};

/// How an input was read, and what else it could have meant.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Reading {
    /// One line, such as "26 symbols; labels from Letter, weights from Percentage".
    pub summary: String,
    /// A sentence for each decision between two readings and each kind of row left out.
    pub notes: Vec<String>,
    /// The decisions that apply to this input, in the order of [`Options::KEYS`](super::Options::KEYS).
    pub choices: Vec<Choice>,
}

impl Reading {
    /// Whether the input could well mean something else: another reading rivals this one, or this one leaves
    /// out most of its numbers.
    pub fn in_doubt(&self) -> bool {
        self.choices.iter().any(|choice| choice.in_doubt)
    }

    /// The choices in doubt that these options do not settle.
    pub fn open_doubts(&self, options: &Options) -> impl Iterator<Item = &Choice> {
        let is_settled =
            |choice: &Choice| OptionKey::named(&choice.key).is_some_and(|key| options.is_set(key));
        self.choices.iter().filter(move |choice| choice.in_doubt && !is_settled(choice))
    }
}

/// One decision. Pass its key and another of its values to [`Options::set`](super::Options::set) to overrule it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Choice {
    /// One of [`Options::KEYS`](super::Options::KEYS).
    pub key: String,
    /// A caption for the control.
    pub title: String,
    /// The `value` of the option that was taken.
    pub taken: String,
    /// Every option, the taken one included.
    pub options: Vec<ChoiceOption>,
    /// Whether another option is plausible too. It stays true once the caller has chosen.
    pub in_doubt: bool,
}

/// One answer to a [`Choice`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct ChoiceOption {
    /// What to pass to [`Options::set`](super::Options::set).
    pub value: String,
    /// The caption of the option in a menu.
    pub title: String,
}

/// A change to the options under which a refused input can be read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Remedy {
    /// One of [`Options::KEYS`](super::Options::KEYS).
    pub key: String,
    /// What to pass to [`Options::set`](super::Options::set).
    pub value: String,
    /// What the change does, such as "Leave out line 4".
    pub title: String,
    /// How many symbols the input then gives.
    pub symbols: usize,
}
