//! What the Code view asks of a study.

use super::queries::Served;

pub(super) const SERVED: &[Served] = &[];
