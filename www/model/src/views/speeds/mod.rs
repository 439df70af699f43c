//! The decoders' speeds on this device.

use serde::{Deserialize, Serialize};

use crate::problem::solving::{Query, Study};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetSpeeds;

impl Query for GetSpeeds {
    type Answer = ();

    fn answer(&self, _: &Study, _: &dyn Fn(f64)) {}
}
