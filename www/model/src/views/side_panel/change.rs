//! What a click on the table does to the reader's options.

use bounded_huffman::input::{Choice, Mark, OptionKey, Options, Switch};

use crate::link::Named;

/// What a column is used for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Weights,
    Labels,
    Code,
    LeftOut,
}

impl Named for Role {
    const ALL: &'static [Self] = &[Self::Weights, Self::Labels, Self::Code, Self::LeftOut];

    fn name(self) -> &'static str {
        match self {
            Self::Weights => "weights",
            Self::Labels => "labels",
            Self::Code => "my code",
            Self::LeftOut => "left out",
        }
    }
}

impl Role {
    fn key(self) -> Option<OptionKey> {
        match self {
            Self::Weights => Some(OptionKey::WeightColumn),
            Self::Labels => Some(OptionKey::LabelColumn),
            Self::Code => Some(OptionKey::CodeColumn),
            Self::LeftOut => None,
        }
    }

    pub(super) fn of(mark: Mark) -> Option<Self> {
        match mark {
            Mark::Weight => Some(Self::Weights),
            Mark::Label => Some(Self::Labels),
            Mark::Code => Some(Self::Code),
            _ => None,
        }
    }
}

/// A column's role, and the roles that it could have.
#[derive(Clone, Debug, PartialEq)]
pub struct ColumnHead {
    /// The number by which the reader's options know the column.
    pub column: usize,
    pub role: Role,
    /// The roles on offer, which include the present one.
    pub roles: Vec<Role>,
}

impl ColumnHead {
    pub(super) fn new(column: usize, role: Role, choices: &[Choice]) -> Self {
        let is_offered = |key: OptionKey| {
            let options =
                choices.iter().filter(|choice| choice.key == key.name()).flat_map(|choice| &choice.options);
            options.map(|option| option.value.parse()).any(|value| value == Ok(column))
        };
        // The weights can only give way to another column.
        let suits = |other: &Role| *other == role || other.key().map_or(role != Role::Weights, is_offered);
        Self { column, role, roles: Role::ALL.iter().copied().filter(suits).collect() }
    }

    pub fn change_to(&self, to: Role) -> Change {
        Change::Role { column: self.column, from: self.role, to }
    }
}

/// What a click on the table does to the reader's options.
#[derive(Clone, Debug, PartialEq)]
pub enum Change {
    Switch(Switch),
    Role { column: usize, from: Role, to: Role },
}

impl Change {
    /// The options to set, given those that are set now.
    pub fn new_options(&self, options: &Options) -> Vec<(OptionKey, String)> {
        match self {
            Self::Switch(Switch::Omit(place)) => vec![(OptionKey::Omit, options.omit_toggled(*place))],
            Self::Switch(Switch::Set(key, value)) => {
                OptionKey::named(key).map(|key| (key, value.clone())).into_iter().collect()
            }
            Self::Role { column, from, to } => {
                // The role that the column gives up goes to whichever column the reader finds for it.
                let successor = if *to == Role::LeftOut { "none" } else { "" };
                let given_up = from.key().map(|key| (key, successor.into()));
                given_up.into_iter().chain(to.key().map(|key| (key, column.to_string()))).collect()
            }
        }
    }
}
