//! What a reader has done in the lesson. A link holds one chapter's figure, and this holds them all.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use crate::link::{Chapter, Link, Named, OpenChapter, Place};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress {
    places: BTreeMap<Chapter, Rc<Place>>,
    /// The chapters whose task has been done at some time.
    pub done: BTreeSet<Chapter>,
}

impl Progress {
    pub fn place_of(&self, chapter: Chapter) -> Rc<Place> {
        self.places.get(&chapter).cloned().unwrap_or_else(|| Rc::new(chapter.start()))
    }

    pub(super) fn open(&self, chapter: Chapter) -> OpenChapter {
        OpenChapter { chapter, place: (*self.place_of(chapter)).clone() }
    }

    pub(super) fn keep(&mut self, OpenChapter { chapter, place }: &OpenChapter) {
        if self.places.get(chapter).is_none_or(|kept| **kept != *place) {
            self.places.insert(*chapter, Rc::new(place.clone()));
        }
    }

    /// Where a reader who comes back goes on.
    pub(super) fn first_unfinished(&self) -> Chapter {
        Chapter::ALL.iter().copied().find(|chapter| !self.done.contains(chapter)).unwrap_or(Chapter::ALL[0])
    }

    /// A figure is stored as its link, so that it stays readable for as long as links do.
    pub fn stored_form(chapter: Chapter, place: &Place) -> String {
        Link { lesson: Some(OpenChapter { chapter, place: place.clone() }), ..Link::default() }.encode()
    }

    /// Takes in a stored figure, unless it is damaged.
    pub fn restore(&mut self, stored: &str) {
        let (link, faults) = Link::decode(stored);
        link.lesson.iter().filter(|_| faults.is_empty()).for_each(|open| self.keep(open));
    }
}
