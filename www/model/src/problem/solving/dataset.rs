//! A table that has been read, with the sweeps made on it.

use std::cell::RefCell;
use std::rc::Rc;

use bounded_huffman::code::JpegRepair;
use bounded_huffman::input::{InputError, Options, Table, visible};
use bounded_huffman::tradeoffs::Tradeoffs;
use bounded_huffman::{Error, Problem, Settings, input};

use crate::text::with_grouped_digits;

/// This many are enough for the problem's own penalty, the linear one of the JPEG chart, and the penalty that
/// was set before.
const KEPT_SWEEPERS: usize = 3;

/// A table that has been read. It is shared by successive studies, because a change of settings does not need
/// the data to be read again.
pub struct Dataset {
    pub table: Rc<Table>,
    /// The sweeper that was used last comes first.
    sweepers: RefCell<Vec<(Settings, Sweeper)>>,
}

/// The solutions found so far for a table under one radix and penalty, kept so that charts share them.
pub struct Sweeper {
    pub tradeoffs: Tradeoffs,
    /// JPEG's Huffman code, once a chart has asked for it.
    pub jpeg: Option<JpegRepair>,
}

impl Dataset {
    pub fn read(bytes: &[u8], options: &Options) -> Result<Rc<Self>, InputError> {
        let mut table = input::read(bytes, options)?;
        table.reading.summary = with_grouped_digits(&table.summary);
        table.reading.notes = table.notes.iter().map(with_grouped_digits).collect();
        Ok(Rc::new(Self { table: Rc::new(table), sweepers: RefCell::default() }))
    }

    /// Works with the sweeper of a problem on this table, whatever its bounds.
    pub(crate) fn with_sweeper<T>(
        &self,
        problem: &Problem,
        work: impl FnOnce(&mut Sweeper) -> T,
    ) -> Result<T, Error> {
        let key = problem.settings.with_bounds(Settings::default().bounds());
        let mut sweepers = self.sweepers.borrow_mut();
        let sweeper = match sweepers.iter().position(|(known, _)| *known == key) {
            Some(index) => sweepers.remove(index).1,
            None => Sweeper { tradeoffs: Tradeoffs::new(problem)?, jpeg: None },
        };
        sweepers.insert(0, (key, sweeper));
        sweepers.truncate(KEPT_SWEEPERS);
        Ok(work(&mut sweepers[0].1))
    }
}

/// The label of a symbol as it is shown.
pub fn label(table: &Table, symbol: usize) -> String {
    visible(&table.labels.get(symbol)).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_counts_of_a_reading_are_grouped_and_its_headings_are_not() {
        let text = format!("word,count 20000\n{}", "a,5\n".repeat(12_000));
        let reading = &Dataset::read(text.as_bytes(), &Options::default()).unwrap().table.reading;
        assert_eq!(reading.summary, "12\u{202f}000 symbols; labels from word, weights from count 20000");
        assert_eq!(
            reading.notes,
            ["Kept 11\u{202f}999 rows with a repeated label apart, starting with “a”."]
        );
    }
}
