//! Tells the results of formulas from the placeholders of a script, which cannot work formulas out.

use calamine::Data;

use crate::cell::Position;

/// What the formulas of one sheet have stored.
#[derive(Default)]
pub struct Results {
    /// The first formula with a value that scripts store for want of a result. It may also be the true result.
    pub first_suspect: Option<Position>,
    has_real_result: bool,
}

impl Results {
    pub fn add(&mut self, position: Position, is_suspect: bool) {
        if is_suspect {
            self.first_suspect.get_or_insert(position);
        } else {
            self.has_real_result = true;
        }
    }

    /// The first formula, if none shows that results were worked out.
    pub fn first_if_all_suspect(&self) -> Option<Position> {
        self.first_suspect.filter(|_| !self.has_real_result)
    }
}

/// Whether a cell stores 0, whatever its format.
pub fn is_zero(value: &Data) -> bool {
    match value {
        Data::Float(number) => *number == 0.0,
        Data::DateTime(moment) => moment.as_f64() == 0.0,
        _ => false,
    }
}
