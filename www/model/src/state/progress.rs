//! What a reader has done in the lesson. A link holds one chapter's figure, and this holds them all.

use std::rc::Rc;

use crate::link::{Chapter, Link, Named, OpenChapter, Route};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress {
    /// For each chapter, its figure if that has been touched.
    routes: [Option<Rc<Route>>; Chapter::ALL.len()],
    /// For each chapter, whether its task has been done at some time.
    done: [bool; Chapter::ALL.len()],
}

impl Progress {
    pub fn route_of(&self, chapter: Chapter) -> Rc<Route> {
        self.routes[chapter as usize].clone().unwrap_or_else(|| Rc::new(chapter.start()))
    }

    pub fn is_done(&self, chapter: Chapter) -> bool {
        self.done[chapter as usize]
    }

    pub fn finish(&mut self, chapter: Chapter) {
        self.done[chapter as usize] = true;
    }

    pub(super) fn open(&self, chapter: Chapter) -> OpenChapter {
        OpenChapter { chapter, route: (*self.route_of(chapter)).clone() }
    }

    pub(super) fn keep(&mut self, OpenChapter { chapter, route }: &OpenChapter) {
        let kept = &mut self.routes[*chapter as usize];
        if kept.as_deref() != Some(route) {
            *kept = Some(Rc::new(route.clone()));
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
