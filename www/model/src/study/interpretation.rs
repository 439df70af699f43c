//! How a job's data was read, whether or not that gave a table.

use bounded_huffman::input::{InputError, Preview, Reading, Table};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Interpretation {
    pub reading: Reading,
    pub preview: Preview,
    pub is_refused: bool,
}

impl Interpretation {
    /// Whether the user should look at how the data was split.
    pub fn needs_a_look(&self) -> bool {
        self.is_refused || self.reading.in_doubt()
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
