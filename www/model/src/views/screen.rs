//! Decides what the page shows, from the link and from how far its job has got.

use super::check::has_no_weights;
use crate::link::{Chapter, Link, View};
use crate::problem::job::Job;
use crate::problem::solving::{Solved, Solving};

/// What fills the page below the header.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Main {
    /// The view of the route on show.
    Stage,
    /// The lesson as one text, opened at this chapter.
    Article(Chapter),
    /// The lesson as slides, at this chapter's.
    Slides(Chapter),
    /// This chapter's figure alone, inside another page.
    Figure(Chapter),
}

/// What stands beside the stage.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    /// The user's data and settings.
    Panel,
    CoinsGuide,
    PracticeGuide,
}

/// What the stage draws in place of a job that has no code, or none yet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StandIn {
    LastGood,
    FirstExample,
}

impl StandIn {
    pub fn sentence(self) -> &'static str {
        match self {
            Self::LastGood => "The picture is out of date: it shows the last input that worked.",
            Self::FirstExample => "The picture is out of date: it shows the first example.",
        }
    }
}

pub struct Screen {
    pub main: Main,
    pub side: Option<Side>,
    /// The problem that the stage draws.
    pub drawn: Option<Solved>,
    /// Set if `drawn` is not the job on show.
    pub stand_in: Option<StandIn>,
    /// Whether the job's failure or progress is told above the stage.
    pub shows_status: bool,
    /// Whether the stage is greyed out, because it is about the job and cannot draw it.
    pub is_stale: bool,
    /// Whether a line tells a newcomer what the page is.
    pub has_introduction: bool,
    /// Whether the problem can be changed on its picture, by moving a bar or a bound.
    pub can_reweigh: bool,
}

/// The job of a chapter that is embedded as its view, which takes the place of the user's on the stage.
pub fn embedded_job(link: &Link) -> Option<&Job> {
    link.lesson
        .as_ref()
        .filter(|_| link.framing.is_embedded && !link.framing.is_figure)
        .map(|open| &open.route.job)
}

impl Screen {
    /// `solving` is about the [`embedded_job`] if there is one, and otherwise about the user's.
    pub fn new(link: &Link, solving: &Solving) -> Self {
        let route = link.route();
        let framing = link.framing;
        let main = match link.chapter() {
            None => Main::Stage,
            Some(chapter) if framing.is_figure => Main::Figure(chapter),
            Some(_) if framing.is_embedded => Main::Stage,
            Some(chapter) if framing.is_presenting => Main::Slides(chapter),
            Some(chapter) => Main::Article(chapter),
        };
        let is_own_page = link.lesson.is_none() && !framing.is_embedded;
        let side = (is_own_page && !framing.is_presenting).then_some(match route.view {
            View::Coins => Side::CoinsGuide,
            View::Practice => Side::PracticeGuide,
            _ => Side::Panel,
        });

        let has_failed = solving.status.failure.is_some();
        // A code is never judged by weights or settings that have failed, and without any weights nothing has failed.
        let is_checked_alone = route.view == View::Check && has_failed;
        let (drawn, stand_in) = match (&solving.status.solved, &solving.last_good) {
            _ if is_checked_alone => (None, None),
            (Some(solved), _) => (Some(solved.clone()), None),
            (None, Some(last_good)) => (Some(last_good.clone()), Some(StandIn::LastGood)),
            (None, None) if has_failed => (solving.first_example.clone(), Some(StandIn::FirstExample)),
            (None, None) => (None, None),
        };
        let shows_status = main == Main::Stage
            && !route.view.has_own_problem()
            && !(is_checked_alone && has_no_weights(&route.job));
        let is_stale = shows_status && !is_checked_alone && solving.status.solved.is_none();
        // The bars of an outdated picture are not the numbers in the text box. A moved bound sends a large job back
        // to the worker, and the drag has to outlast that.
        let is_current =
            drawn.as_ref().is_some_and(|drawn| !has_failed && drawn.job.has_table_of(&route.job));
        Self {
            main,
            side,
            drawn,
            stand_in,
            shows_status,
            is_stale,
            has_introduction: side.is_some() && route.view == View::Packaging,
            can_reweigh: link.shows_own_problem() && is_current,
        }
    }
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use super::*;
    use crate::problem::solving::JobStatus;

    const FAILING: &str = "weights=1,2,3,4,5&max=2";

    /// The screen of the last of these links, which are visited in turn.
    fn after(fragments: &[&str]) -> Screen {
        let mut solving = None;
        let mut link = Link::default();
        for fragment in fragments {
            let (decoded, faults) = Link::decode(fragment);
            assert_eq!(faults, [""; 0]);
            link = decoded;
            let job = Rc::new(embedded_job(&link).unwrap_or(&link.own.job).clone());
            let status = JobStatus::without_worker(&job).unwrap_or_else(|| JobStatus::working(&job, 0.0));
            solving = Some(Solving::after(solving.as_ref(), status));
        }
        Screen::new(&link, &solving.unwrap())
    }

    fn symbols(screen: &Screen) -> Option<usize> {
        screen.drawn.as_ref().map(|solved| solved.summary.symbols)
    }

    #[test]
    fn each_framing_has_its_own_parts_of_the_page() {
        for (fragment, main, side, has_introduction, can_reweigh) in [
            ("", Main::Stage, Some(Side::Panel), true, true),
            ("view=decomposition", Main::Stage, Some(Side::Panel), false, true),
            ("view=code", Main::Stage, Some(Side::Panel), false, true),
            ("view=coins", Main::Stage, Some(Side::CoinsGuide), false, false),
            ("view=practice", Main::Stage, Some(Side::PracticeGuide), false, false),
            ("present=1", Main::Stage, None, false, true),
            ("embed=1", Main::Stage, None, false, true),
            ("lesson=huffman&embed=figure", Main::Figure(Chapter::Huffman), None, false, false),
            ("lesson=packaging", Main::Article(Chapter::Packaging), None, false, false),
            ("lesson=packaging&present=1", Main::Slides(Chapter::Packaging), None, false, false),
            ("lesson=packaging&embed=1", Main::Stage, None, false, false),
        ] {
            let screen = after(&[fragment]);
            let shown = (screen.main, screen.side, screen.has_introduction, screen.can_reweigh);
            assert_eq!(shown, (main, side, has_introduction, can_reweigh), "{fragment}");
        }
    }

    #[test]
    fn an_embedded_chapter_draws_its_own_problem() {
        assert_eq!(symbols(&after(&["lesson=packaging&embed=1&own.weights=1,2"])), Some(6));
    }

    #[test]
    fn a_failed_job_is_told_over_a_stale_picture_until_it_is_mended() {
        for (fragments, drawn, stand_in) in
            [(&["weights=1,2,3", FAILING][..], 3, StandIn::LastGood), (&[FAILING], 9, StandIn::FirstExample)]
        {
            let screen = after(fragments);
            assert_eq!((symbols(&screen), screen.stand_in), (Some(drawn), Some(stand_in)));
            assert!(screen.shows_status && screen.is_stale && !screen.can_reweigh);
        }
        let mended = after(&[FAILING, "weights=1,2"]);
        assert_eq!((symbols(&mended), mended.stand_in), (Some(2), None));
        assert!(!mended.is_stale && mended.can_reweigh);
    }

    #[test]
    fn nothing_is_drawn_while_the_first_job_is_in_the_worker() {
        let screen = after(&[&format!("weights={}1", "1,".repeat(10_000))]);
        assert_eq!((symbols(&screen), screen.stand_in), (None, None));
        assert!(screen.shows_status);
    }

    #[test]
    fn a_failure_is_not_told_where_the_job_is_out_of_sight() {
        for fragment in [
            format!("{FAILING}&view=coins"),
            format!("{FAILING}&view=practice"),
            "lesson=why&own.weights=1,2,3&own.max=1".into(),
        ] {
            let screen = after(&[&fragment]);
            assert!(!screen.shows_status && !screen.is_stale, "{fragment}");
        }
    }

    #[test]
    fn a_code_is_checked_alone_when_the_weights_fail_or_are_missing() {
        for (weights, shows_status) in [(FAILING, true), ("weights=", false)] {
            let screen = after(&["weights=1,2,3", &format!("{weights}&view=check")]);
            assert_eq!((symbols(&screen), screen.stand_in), (None, None));
            assert_eq!((screen.shows_status, screen.is_stale), (shows_status, false));
        }
    }
}
