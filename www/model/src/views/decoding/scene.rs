//! One step of decoding a message.

use serde::{Deserialize, Serialize};

use crate::problem::solving::{Query, Study};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetDecoding;

impl Query for GetDecoding {
    type Answer = ();

    fn answer(&self, _: &Study, _: &dyn Fn(f64)) {}
}
