//! What a reader has done in the lesson. A link holds one chapter's figure, and this holds them all.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use crate::link::{Chapter, Link, Named, OpenChapter, Route};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress {
    /// The figures that have been touched.
    routes: BTreeMap<Chapter, Rc<Route>>,
    /// The chapters whose task has been done at some time.
    done: BTreeSet<Chapter>,
}

impl Progress {
    pub fn route_of(&self, chapter: Chapter) -> Rc<Route> {
        self.routes.get(&chapter).cloned().unwrap_or_else(|| Rc::new(chapter.start()))
    }

    pub fn is_done(&self, chapter: Chapter) -> bool {
        self.done.contains(&chapter)
    }

    pub fn finish(&mut self, chapter: Chapter) {
        self.done.insert(chapter);
    }

    pub(super) fn open(&self, chapter: Chapter) -> OpenChapter {
        OpenChapter { chapter, route: (*self.route_of(chapter)).clone() }
    }

    pub(super) fn keep(&mut self, OpenChapter { chapter, route }: &OpenChapter) {
        if self.routes.get(chapter).is_none_or(|kept| **kept != *route) {
            self.routes.insert(*chapter, Rc::new(route.clone()));
        }
    }

    /// Where a reader who comes back goes on.
    pub(super) fn first_unfinished(&self) -> Chapter {
        Chapter::ALL.iter().copied().find(|&chapter| !self.is_done(chapter)).unwrap_or(Chapter::ALL[0])
    }

    /// A figure is stored as its link, so that it stays readable for as long as links do.
    pub fn stored_form(chapter: Chapter, route: &Route) -> String {
        Link { lesson: Some(OpenChapter { chapter, route: route.clone() }), ..Link::default() }.encode()
    }

    /// Takes in a stored figure, unless it is damaged.
    pub fn restore(&mut self, stored: &str) {
        let (link, faults) = Link::decode(stored);
        link.lesson.iter().filter(|_| faults.is_empty()).for_each(|open| self.keep(open));
    }
}
