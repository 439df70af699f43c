//! A table that has been read, with the sweeps made on it.

use std::cell::RefCell;
use std::rc::Rc;

use bounded_huffman::code::JpegRepair;
use bounded_huffman::input::{InputError, Options, Reading, Table, visible};
use bounded_huffman::tradeoffs::Tradeoffs;
use bounded_huffman::{Error, Problem, Settings, input};

use crate::text::regrouped;

/// Enough for the problem's own penalty, the linear one of the JPEG chart, and the penalty that was set
/// before.
const KEPT_SWEEPERS: usize = 3;

/// A table that has been read. It is shared by successive studies, because a change of settings does not need
/// the data to be read again.
pub struct Dataset {
    pub table: Rc<Table>,
    /// The most recently used comes first.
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
        regroup_reading(&mut table.reading, options);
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

/// Writes the reader's counts as the page writes numbers.
fn regroup_reading(reading: &mut Reading, options: &Options) {
    reading.notes.iter_mut().for_each(|note| *note = regrouped(note));
    // After the semicolon the summary lists the table's headings. They are the user's text, so they are left
    // alone.
    reading.summary = match reading.summary.split_once(';').filter(|_| options.count().is_none()) {
        Some((count, headings)) => format!("{};{headings}", regrouped(count)),
        None => regrouped(&reading.summary),
    };
}

/// The label of a symbol as it is shown.
pub fn label(table: &Table, symbol: usize) -> String {
    visible(&table.labels.get(symbol)).into_owned()
}
