//! The account of how an input was read.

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
    /// What to show.
    pub title: String,
}
