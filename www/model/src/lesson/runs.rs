//! The chapters whose figure is the grid, or a run on it.

use bounded_huffman::settings_text::Setting;
use bounded_huffman::{Call, Penalty};

use super::control::Control;
use super::exhibit::{Exhibit, Figure, price_beside, solved_with};
use super::script::Facts;
use crate::decomposition::Tour;
use crate::link::{Named, Place};
use crate::panel::PenaltyKind;
use crate::playback::{Cursor, Phase};
use crate::practice::{is_run_finished, next_answer};
use crate::state::Action;
use crate::study::{GetCalls, GetFrame, Session};
use crate::text::{listed, width_markup};

fn run(session: &Session, place: &Place, mut facts: Facts) -> Option<Exhibit> {
    let cursor = Cursor { stride: place.stride, step: place.step };
    let frame = session.answer_now(&GetFrame { call: place.call.clone(), cursor })??;
    let state = match frame.phase {
        Phase::Start => "start",
        Phase::Finish => "finished",
        _ => "running",
    };
    facts.push(("step", frame.sentence));
    Some(Exhibit::stepped(session, Figure::Run, frame.step, frame.last_step).telling(state, facts))
}

pub fn packaging(session: &Session, place: &Place) -> Option<Exhibit> {
    run(session, place, Vec::new())
}

pub fn by_hand(session: &Session, place: &Place) -> Option<Exhibit> {
    Some(Exhibit {
        is_done: is_run_finished(place),
        next: next_answer(place),
        ..Exhibit::new(session, Figure::Exercise)
    })
}

pub fn minimum(session: &Session, place: &Place) -> Option<Exhibit> {
    let (summary, free) = (&session.summary, solved_with(session, Setting::Min, "1")?);
    let (even, is_done) = (summary.symbols.next_power_of_two().ilog2(), summary.total_width.is_zero());
    let exhibit = Exhibit {
        control: Some(Control::Number(Setting::Min, 1..=even)),
        is_done,
        next: Control::towards(place, Setting::Min, even),
        ..Exhibit::new(session, Figure::Grid)
    };
    Some(
        exhibit.telling(
            if is_done { "settled" } else { "owing" },
            vec![("price", price_beside(summary, &free))],
        ),
    )
}

pub fn penalties(session: &Session, _: &Place) -> Option<Exhibit> {
    let summary = &session.summary;
    let (formula, steeper) = match summary.settings.penalty {
        Penalty::Linear => ("{l}", Some(PenaltyKind::Quadratic)),
        Penalty::Quadratic => ("{l}²", Some(PenaltyKind::Exponential)),
        Penalty::ExcessQuadratic => ("({l} − {lmin})²", Some(PenaltyKind::Exponential)),
        _ => ("{2^l}", None),
    };
    let rises = listed(summary.rows.iter().map(|row| summary.notation.full(row.rise)).collect());
    let exhibit = Exhibit {
        control: Some(Control::Penalty),
        is_done: summary.settings.penalty != Penalty::Linear,
        next: steeper.map(|kind| Action::set(Setting::Penalty, kind.name())),
        ..Exhibit::new(session, Figure::Grid)
    };
    Some(exhibit.telling("priced", vec![("formula", formula.into()), ("rises", rises)]))
}

/// What the first run finds out.
fn findings(call: &Call) -> Facts {
    vec![
        ("middle", call.mid_level.to_string()),
        ("on_middle", call.nu.to_string()),
        ("below", width_markup(&call.widths.delta)),
    ]
}

pub fn forgetting(session: &Session, place: &Place) -> Option<Exhibit> {
    run(session, place, findings(&session.answer_now(&GetCalls)??))
}

pub fn space(session: &Session, place: &Place) -> Option<Exhibit> {
    let root = session.answer_now(&GetCalls)??;
    let tour = Tour::new(&session.summary, &root);
    let step = place.step.unwrap_or(usize::MAX).min(tour.last_step());
    let mut facts = findings(&root);
    facts.push(("step", tour.sentence(step)));
    Some(Exhibit::stepped(session, Figure::Parts, step, tour.last_step()).telling("running", facts))
}
