//! A study's code as a file.

use serde::{Deserialize, Serialize};

use super::queries::{Served, served};
use super::{Failure, Query, Study};
use crate::export::{Export, Format};

pub(super) const SERVED: &[Served] = &[served::<GetFile>()];

/// The file in the format that has this place in [`Format::ALL`].
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetFile(pub usize);

impl Query for GetFile {
    type Answer = Result<String, Failure>;
    const NAME: &'static str = "file";

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        let (table, settings) = (&study.table, &study.summary.settings);
        let export = Export::new(&table.labels, &table.weights, settings, study.code());
        Ok(export.map_err(|error| error.to_string())?.text(Format::ALL[self.0]))
    }
}
