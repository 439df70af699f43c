//! What a chapter says about the problem as it now stands. Every figure in it is the solver's.

use std::rc::Rc;

use super::controls::Control;
use super::{basics, variations};
use crate::Width;
use crate::app::chapters::Chapter;
use crate::app::engine::{Session, Standing, Summary};
use crate::app::link::Link;
use crate::trace::{listed, significant, width_markup};

/// Its sentences carry the markup of `trace::notation`.
#[derive(Default)]
pub struct Telling {
    pub idea: Vec<String>,
    pub task: String,
    pub controls: &'static [Control],
    /// What the reader's changes have led to.
    pub outcome: String,
    pub is_done: bool,
}

/// Nothing, if the problem differs from the chapter's own by more than its controls allow.
pub fn tell(chapter: &Chapter, session: &Session, link: &Link) -> Option<Telling> {
    let start = chapter.start().job;
    if session.job.source != start.source || session.job.options != start.options {
        return None;
    }
    let tell = match chapter.name {
        "why" => basics::why,
        "kraft" => basics::kraft,
        "coins" => basics::coins,
        "nodeset" => basics::nodeset,
        "packaging" => basics::packaging,
        "by-hand" => basics::by_hand,
        "dummies" => variations::dummies,
        "minimum" => variations::minimum,
        "penalties" => variations::penalties,
        "staircase" => variations::staircase,
        "space" => variations::space,
        "fringe" => variations::fringe,
        _ => return None,
    };
    let telling = tell(&Scene { session, summary: &session.summary, link })?;
    let [now, then] = [&session.job.settings, &start.settings].map(|settings| {
        let mut fixed = settings.clone();
        telling.controls.iter().for_each(|control| fixed.remove(control.key()));
        fixed
    });
    (now == then).then_some(telling)
}

pub struct Scene<'a> {
    pub session: &'a Session,
    pub summary: &'a Summary,
    pub link: &'a Link,
}

impl Scene<'_> {
    /// The same problem with one setting changed; a blank lifts a limit.
    pub fn with(&self, key: &str, value: &str) -> Option<Rc<Summary>> {
        let mut job = (*self.session.job).clone();
        job.settings.set(key, value);
        Some(Standing::local(&Rc::new(job))?.session?.summary)
    }

    pub fn weight(&self, weight: f64) -> String {
        self.summary.notation.full(weight)
    }

    /// The width of `count` nodes on a level.
    pub fn width(&self, count: usize, level: u32) -> String {
        width_markup(&Width::on_level(self.summary.radix(), count, level))
    }

    pub fn lengths(&self) -> String {
        listed((0..self.summary.symbols).map(|column| self.summary.length_of(column).to_string()).collect())
    }

    /// "268, which is 6.8 % more than 251".
    pub fn cost_beside(&self, free: &Summary) -> String {
        let (cost, extra) = (self.weight(self.summary.cost), self.summary.cost / free.cost - 1.0);
        if extra <= 0.0 {
            return format!("{cost}, as little as without it");
        }
        format!(
            "{cost}, which is {}\u{202f}% more than {}",
            significant(100.0 * extra, 2),
            self.weight(free.cost)
        )
    }
}
