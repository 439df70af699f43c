//! Finds the text of a chapter.

use super::scene::{ChapterText, Scene};
use super::{basics, variations};
use crate::link::{Chapter, Place};
use crate::study::Session;

/// `None` if the problem differs from the chapter's own by more than its controls allow.
pub fn chapter_text(chapter: Chapter, session: &Session, place: &Place) -> Option<ChapterText> {
    let start = chapter.start().job;
    if session.job.source != start.source || session.job.options != start.options {
        return None;
    }
    let write = match chapter {
        Chapter::Why => basics::why,
        Chapter::Kraft => basics::kraft,
        Chapter::Coins => basics::coins,
        Chapter::Nodeset => basics::nodeset,
        Chapter::Packaging => basics::packaging,
        Chapter::ByHand => basics::by_hand,
        Chapter::Dummies => variations::dummies,
        Chapter::Minimum => variations::minimum,
        Chapter::Penalties => variations::penalties,
        Chapter::Staircase => variations::staircase,
        Chapter::Space => variations::space,
        Chapter::Fringe => variations::fringe,
    };
    let text = write(&Scene { session, summary: &session.summary, place })?;
    let [now, at_start] = [&session.job.settings, &start.settings].map(|settings| {
        let mut fixed = settings.clone();
        text.controls.iter().for_each(|control| fixed.remove(control.setting()));
        fixed
    });
    (now == at_start).then_some(text)
}
