//! Motion from one picture to the next, frame by frame.

use std::rc::Rc;

use gloo_render::{AnimationFrame, request_animation_frame};
use model::figures::motion::Blend;
use yew::prelude::*;

use crate::browser;

struct Motion<T> {
    from: Rc<T>,
    target: Rc<T>,
    /// The picture that was drawn last, from which an interrupted motion goes on.
    shown: Rc<T>,
    start: f64,
    duration: f64,
    frame: Option<AnimationFrame>,
}

/// The picture to draw now, on the way to `target`. The component is drawn again on each frame until it is there.
#[hook]
pub fn use_motion<T>(target: Rc<T>) -> Rc<T>
where
    T: Blend,
{
    let redraw = use_force_update();
    let motion = use_mut_ref(|| Motion {
        from: target.clone(),
        target: target.clone(),
        shown: target.clone(),
        start: 0.0,
        duration: 0.0,
        frame: None,
    });
    let mut motion = motion.borrow_mut();
    let now = js_sys::Date::now();
    if motion.target != target {
        motion.duration = target.duration_from(&motion.shown) * browser::pace();
        motion.from = motion.shown.clone();
        motion.target = target.clone();
        motion.start = now;
    }
    let progress = (now - motion.start) / motion.duration;
    let is_moving = (0.0..1.0).contains(&progress);
    motion.shown = if is_moving { Rc::new(target.blend_from(&motion.from, progress)) } else { target };
    motion.frame = is_moving.then(|| request_animation_frame(move |_| redraw.force_update()));
    motion.shown.clone()
}
