//! Play, pause, step, scrub and speed, by button and by key.

use std::cell::Cell;
use std::ops::RangeInclusive;

use gloo_timers::callback::Timeout;
use model::link::Named;
use model::problem::playback::{Milestone, Stride};
use model::text::{Font, grouped};
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser;
use crate::widgets::{Icon, Select, icon_button, named_options, use_room, use_shortcuts};

const SPEEDS: [f64; 5] = [0.5, 1.0, 2.0, 4.0, 8.0];
/// The time of one step at normal speed, which is long enough to watch the motion and read the sentence.
const STEP_MS: f64 = 2400.0;

/// The steps that an embedded page is held to. Provided as a context.
#[derive(Clone, PartialEq)]
pub struct StepRange(pub RangeInclusive<usize>);

#[derive(Properties, PartialEq)]
pub struct PlayerProps {
    pub step: usize,
    pub last_step: usize,
    pub marks: Vec<Milestone>,
    pub on_step: Callback<usize>,
    /// The stride and the callback that changes it, for a run that can be stepped in both ways.
    #[prop_or_default]
    pub stride: Option<(Stride, Callback<Stride>)>,
}

/// How a player comes onto the page after a button has asked for it.
#[derive(Clone, Copy, PartialEq)]
pub enum Entrance {
    Playing,
    Paused,
}

thread_local! {
    /// This is not kept in the link, because a link should open paused.
    static NEXT_ENTRANCE: Cell<Option<Entrance>> = const { Cell::new(None) };
}

/// Gives the focus to the next player that comes onto the page. Left on the button that asked for that player, it would
/// make the space bar press the button again.
pub fn hand_over_to_next_player(entrance: Entrance) {
    browser::release_focus();
    NEXT_ENTRANCE.set(Some(entrance));
}

#[component]
pub fn Player(props: &PlayerProps) -> Html {
    let range = use_context::<StepRange>().map_or(0..=usize::MAX, |range| range.0);
    let last = props.last_step.min(*range.end());
    let first = last.min(*range.start());
    let step = props.step.clamp(first, last);
    let entrance = *use_memo((), |()| NEXT_ENTRANCE.take());
    let is_playing = use_state_eq(|| entrance == Some(Entrance::Playing));
    let play_button = use_node_ref();
    use_effect_with(play_button.clone(), move |button| {
        // Focusing has no way to fail.
        let _ = entrance.and(button.cast::<HtmlElement>()).map(|button| button.focus());
    });
    let speed = use_state_eq(|| 1);
    let (track, track_size) = use_room();

    use_effect_with(*speed, |&speed| browser::set_pace(SPEEDS[speed].recip()));
    let on_step = props.on_step.clone();
    let playing = is_playing.setter();
    use_effect_with((*is_playing, step, last, *speed), move |&(is_playing, step, last, speed)| {
        let advance = move || {
            playing.set(step + 1 < last);
            on_step.emit(last.min(step + 1));
        };
        let timer = is_playing.then(|| Timeout::new((STEP_MS / SPEEDS[speed]) as u32, advance));
        move || drop(timer)
    });

    // A key can come before the last one's step has been drawn, and has to count from that step.
    let latest = use_memo((), |()| Cell::new(step));
    latest.set(step);
    let go = {
        let on_step = props.on_step.clone();
        let playing = is_playing.setter();
        let latest = latest.clone();
        Callback::from(move |step: usize| {
            latest.set(step.clamp(first, last));
            playing.set(false);
            reveal_stage();
            on_step.emit(latest.get());
        })
    };
    let toggle = {
        let on_step = props.on_step.clone();
        let is_playing = is_playing.clone();
        Callback::from(move |()| {
            if !*is_playing {
                reveal_stage();
                on_step.emit(if step == last { first } else { step + 1 });
            }
            is_playing.set(!*is_playing && step + 1 != last);
        })
    };
    use_shortcuts({
        let go = go.clone();
        let toggle = toggle.clone();
        let speed = speed.clone();
        let stride = props.stride.clone();
        move |key| {
            match (key, &stride) {
                (" " | "k", _) => toggle.emit(()),
                ("ArrowRight" | "PageDown", _) => go.emit(latest.get() + 1),
                ("ArrowLeft" | "PageUp", _) => go.emit(latest.get().saturating_sub(1)),
                ("Home", _) => go.emit(first),
                ("End", _) => go.emit(last),
                ("+" | "=", _) => speed.set((*speed + 1).min(SPEEDS.len() - 1)),
                ("-", _) => speed.set(speed.saturating_sub(1)),
                ("s", Some((Stride::Level, choose))) => choose.emit(Stride::Package),
                ("s", Some((Stride::Package, choose))) => choose.emit(Stride::Level),
                _ => return false,
            }
            true
        }
    });

    let jump = |is_possible: bool, step: usize| is_possible.then(|| go.reform(move |()| step));
    let oninput = go.reform(move |event: InputEvent| browser::value_of(&event).parse().unwrap_or(step));
    let speeds: Vec<_> =
        SPEEDS.iter().enumerate().map(|(index, speed)| (index.to_string(), format!("{speed}×"))).collect();
    let strides = props.stride.clone().map(|(stride, choose)| {
        (stride, named_options(Stride::ALL.iter().copied(), |stride| format!("by {}", stride.name()), choose))
    });
    let set_speed = speed.setter();
    let (icon, verb) = if *is_playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
    html! {
        <div class="player" role="group" aria-label="Player">
            <div class="transport">
                {icon_button(Icon::First, "First step", jump(step > first, first))}
                {icon_button(Icon::Back, "Step back", jump(step > first, step.saturating_sub(1)))}
                <button class="primary play" ref={play_button} onclick={toggle.reform(|_| ())}>{icon.draw()}{verb}</button>
                {icon_button(Icon::Forward, "Step forward", jump(step < last, step + 1))}
                {icon_button(Icon::Last, "Last step", jump(step < last, last))}
            </div>
            <div class="scrubber" ref={track}>
                <input type="range" aria-label="Step" min={first.to_string()} max={last.to_string()} value={step.to_string()}
                    aria-valuetext={format!("step {} of {}", grouped(step), grouped(last))} {oninput} />
                {marks(&props.marks, first..=last, track_size.width)}
            </div>
            <span class="step-count">{format!("{} / {}", grouped(step), grouped(last))}</span>
            if let Some((stride, (options, on_change))) = strides {
                <Select label="Step by" class="inline" value={stride.name()} {options} {on_change} />
            }
            <Select label="Speed" class="inline" options={speeds} value={speed.to_string()}
                on_change={move |index: String| set_speed.set(index.parse().unwrap_or(1))} />
        </div>
    }
}

/// On a phone, the text above it can push the stage out of sight of its player.
fn reveal_stage() {
    const HIGHEST_UNSEEN: f64 = 300.0;
    let stage = browser::document().query_selector(".stage").ok().flatten();
    if let Some(stage) = stage.filter(|stage| stage.get_bounding_client_rect().top() > HIGHEST_UNSEEN) {
        stage.scroll_into_view();
    }
}

/// Shows as many marks as fit side by side. Where two collide, the later one stays.
fn marks(marks: &[Milestone], steps: RangeInclusive<usize>, width: f64) -> Html {
    let mut free_until = f64::INFINITY;
    let shown = marks.iter().rev().filter(|mark| steps.contains(&mark.step)).filter_map(|mark| {
        let share = (mark.step - steps.start()) as f64 / (steps.end() - steps.start()).max(1) as f64;
        let reach = Font::Figure.width(&mark.label) / 2.0 + 3.0;
        (share * width + reach <= free_until).then(|| {
            free_until = share * width - reach;
            html! { <span style={format!("left:{:.1}%", 100.0 * share)}>{&mark.label}</span> }
        })
    });
    html! { <div class="marks" aria-hidden="true">{shown.collect::<Html>()}</div> }
}
