//! A study's code as a file in one of the library's formats.

use bounded_huffman::export::{Export, Format};
use serde::{Deserialize, Serialize};

use crate::problem::solving::{Failure, Query, Study};

/// Asks for the file in one format, which is held as its place in [`Format::ALL`] so that it can be sent.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetFile(usize);

impl GetFile {
    pub fn new(format: Format) -> Self {
        Self(Format::ALL.iter().take_while(|&&other| other != format).count())
    }
}

impl Query for GetFile {
    type Answer = Result<String, Failure>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        let table = &study.table;
        let settings = &study.summary.settings;
        let export = Export::new(&table.labels, &table.weights, settings, study.code());
        Ok(export.map_err(Failure::of)?.text(Format::ALL[self.0]))
    }
}
