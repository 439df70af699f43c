//! The codes found so far. They outlast their study, since a click on a chart changes only the bounds.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use super::solver::Point;
use crate::Settings;
use crate::input::Table;

/// Enough for the problem's own penalty and the linear one, with one change of mind each.
const KEPT: usize = 4;

/// A pair of bounds, and the lmin that lengths are priced from where the penalty depends on that.
#[derive(Clone, Copy)]
pub struct Span {
    pub origin: Option<u32>,
    pub min: u32,
    pub max: u32,
}

/// What is known of one table under one radix and penalty.
pub struct Memo {
    table: Weak<Table>,
    unbounded: Settings,
    optima: RefCell<Vec<(Span, Point)>>,
    /// JPEG's mean length at each maximum.
    pub repairs: RefCell<Vec<(u32, f64)>>,
}

thread_local! {
    static RECENT: RefCell<Vec<Rc<Memo>>> = RefCell::default();
}

impl Memo {
    pub fn of(table: &Rc<Table>, settings: &Settings) -> Rc<Self> {
        let table = Rc::downgrade(table);
        let unbounded = Settings { min_length: 1, max_length: None, max_fringe: None, ..settings.clone() };
        RECENT.with_borrow_mut(|recent| {
            let known =
                recent.iter().position(|memo| memo.table.ptr_eq(&table) && memo.unbounded == unbounded);
            let memo = known.map_or_else(
                || {
                    Rc::new(Self {
                        table,
                        unbounded,
                        optima: RefCell::default(),
                        repairs: RefCell::default(),
                    })
                },
                |index| recent.remove(index),
            );
            recent.insert(0, memo.clone());
            recent.truncate(KEPT);
            memo
        })
    }

    pub fn keep(&self, span: Span, optimum: Point) {
        self.optima.borrow_mut().push((span, optimum));
    }

    /// The optimum of wider bounds is that of these too, if it lies within them.
    pub fn optimum(&self, span: Span) -> Option<Point> {
        self.wider(span).into_iter().find(|point| span.min <= point.shortest && point.longest <= span.max)
    }

    /// A code that none within these bounds can beat.
    pub fn lower_bound(&self, span: Span) -> Option<Point> {
        self.wider(span).into_iter().max_by(Point::order)
    }

    fn wider(&self, span: Span) -> Vec<Point> {
        let holds = |wide: &Span| wide.origin == span.origin && wide.min <= span.min && span.max <= wide.max;
        self.optima.borrow().iter().filter(|(wide, _)| holds(wide)).map(|&(_, point)| point).collect()
    }
}
