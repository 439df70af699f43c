//! What the grid shows during a run, and around one call.

use bounded_huffman::Call;

use crate::figures::picture::{Picture, Tone};
use crate::problem::playback::{Frame, Phase, Span};
use crate::problem::solving::Summary;

/// One step of a run, on the whole grid or in one call.
pub fn frame_picture(summary: &Summary, frame: &Frame, call: Option<&Call>) -> Picture {
    let mut picture = call.map(|call| call_picture(summary, call)).unwrap_or_default();
    let level = frame.exponent.map(i32::unsigned_abs);
    let statuses = frame.coins.iter().map(|(span, status)| (span.clone(), Tone::Is(*status)));
    // A call knows only the list that it is working on.
    picture.paints.extend(statuses.filter(|(span, _)| call.is_none() || Some(span.level()) == level));
    if let Some((call, level)) = call.zip(level) {
        let below = rectangle(summary, call).into_iter().filter(|span| span.level() > level);
        picture.paints.extend(below.map(|span| (span, Tone::Forgotten)));
    }
    picture.level = level.filter(|_| frame.phase < Phase::Outline);
    if call.is_none() && frame.phase >= Phase::Outline {
        picture.outline = summary.nodeset();
        picture.lengths = (frame.phase == Phase::Finish).then(|| summary.nodeset());
        picture.has_codewords = frame.phase == Phase::Finish;
    }
    picture
}

/// A grid on which all but one call's rectangle is greyed out.
pub fn call_picture(summary: &Summary, call: &Call) -> Picture {
    let inside = call.columns.start() - 1..*call.columns.end();
    let (first, last) = (*call.levels.start(), summary.bottom().min(*call.levels.end()));
    let outside = summary.levels().flat_map(|level| {
        let kept = if call.levels.contains(&level) { inside.clone() } else { 0..0 };
        [0..kept.start, kept.end..summary.columns()]
            .map(|columns| (Span::on_level(level, columns), Tone::Outside))
    });
    let paints: Vec<_> = outside.filter(|(span, _)| !span.positions.is_empty()).collect();
    let frame = (!paints.is_empty() && first <= last)
        .then(|| [first, last].map(|level| Span::on_level(level, inside.clone())));
    Picture { paints, frame, mid_level: Some(call.mid_level), ..Picture::default() }
}

/// The rows of a call's rectangle that the grid draws.
pub fn rectangle(summary: &Summary, call: &Call) -> Vec<Span> {
    let levels = summary.levels().filter(|level| call.levels.contains(level));
    levels.map(|level| Span::on_level(level, call.columns.start() - 1..*call.columns.end())).collect()
}
