//! Which writes keep the browser's history in step with the state. Only moves add entries to it.

use std::rc::Rc;

use crate::link::Link;

/// The last change of history entry.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Arrival {
    count: u32,
    way: Option<Way>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Way {
    /// The address bar led here, and holds this link.
    Followed(Rc<Link>),
    /// The user moved on from this link, to which Back should return.
    Left(Rc<Link>),
}

impl Arrival {
    pub(super) fn then(&self, way: Way) -> Self {
        Self { count: self.count + 1, way: Some(way) }
    }

    pub(super) fn is_after(&self, other: &Self) -> bool {
        self.count > other.count
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum HistoryWrite {
    Replace(Rc<Link>),
    Push(Rc<Link>),
}

/// What the current entry of the history stands for.
#[derive(Clone, Default)]
pub struct AddressBar {
    link: Rc<Link>,
    arrivals: u32,
}

impl AddressBar {
    /// The writes that bring the address bar up to date. They then count as made.
    /// A link that somebody typed stays as it is until the state moves on.
    pub fn catch_up(&mut self, link: &Rc<Link>, arrival: &Arrival) -> Vec<HistoryWrite> {
        let mut writes = Vec::new();
        let missed = arrival.count - std::mem::replace(&mut self.arrivals, arrival.count);
        let mut has_moved_on = false;
        match arrival.way.as_ref().filter(|_| missed > 0) {
            Some(Way::Followed(followed)) => self.link = followed.clone(),
            Some(Way::Left(left)) => {
                // The last edit before the move may not have been written yet.
                if *left != self.link {
                    writes.push(if missed == 1 {
                        HistoryWrite::Replace(left.clone())
                    } else {
                        HistoryWrite::Push(left.clone())
                    });
                }
                self.link = left.clone();
                has_moved_on = true;
            }
            None => {}
        }
        if *link != self.link {
            writes.push(if has_moved_on {
                HistoryWrite::Push(link.clone())
            } else {
                HistoryWrite::Replace(link.clone())
            });
        }
        self.link = link.clone();
        writes
    }

    /// Whether the address bar has missed a change of entry, which cannot wait as an edit or a step can.
    pub fn is_behind(&self, arrival: &Arrival) -> bool {
        self.arrivals != arrival.count
    }

    pub fn link(&self) -> &Link {
        &self.link
    }
}
