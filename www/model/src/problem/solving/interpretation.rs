//! How a job's data was read, whether or not that gave a table.

use bounded_huffman::input::{Choice, InputError, Options, Preview, Reading, Table};
use serde::{Deserialize, Serialize};

/// How a job's data was read, whether or not that gave a table.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Interpretation {
    pub reading: Reading,
    pub preview: Preview,
    pub is_refused: bool,
}

impl Interpretation {
    /// Whether the data was refused, or has a doubt that these options do not settle.
    pub fn needs_a_look(&self, options: &Options) -> bool {
        let chosen = options.pairs();
        let is_open = |choice: &Choice| choice.in_doubt && chosen.iter().all(|pair| pair.0 != choice.key);
        self.is_refused || self.reading.choices.iter().any(is_open)
    }
}

impl From<&Table> for Interpretation {
    fn from(table: &Table) -> Self {
        Self { reading: table.reading.clone(), preview: table.preview.clone(), is_refused: false }
    }
}

impl From<&InputError> for Interpretation {
    fn from(error: &InputError) -> Self {
        let reading = Reading { choices: error.choices().to_vec(), ..Reading::default() };
        Self { reading, preview: error.preview().clone(), is_refused: true }
    }
}
