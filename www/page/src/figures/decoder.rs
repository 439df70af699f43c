//! The tree on the decoder's table, in motion, with the handle that sets the digits of a first table.

use std::rc::Rc;

use model::figures::decoder::{
    DecoderFigure, DecoderLayout, DecoderParts, DecoderPicture, DecoderPose, Decoding,
};
use model::figures::geometry::Area;
use model::problem::solving::Solved;
use yew::prelude::*;

use super::level_handle::LevelHandle;
use super::on_stage::{Source, use_staged};
use crate::widgets::{heights_style, svg, use_motion, use_room};

#[derive(Properties, PartialEq)]
pub struct DecoderViewProps {
    pub solved: Solved,
    pub decoding: Rc<Decoding>,
    pub step: usize,
    pub parts: DecoderParts,
    /// Hears the digits of the first table, or `None` for a single table. Without it there is no handle.
    #[prop_or_default]
    pub on_first_digits: Option<Callback<Option<u32>>>,
}

#[component]
pub fn DecoderView(props: &DecoderViewProps) -> Html {
    let DecoderViewProps { ref solved, ref decoding, step, parts, .. } = *props;
    let summary = &solved.summary;
    let (node, room) = use_room();
    let target = use_memo((decoding.clone(), step), |_| DecoderPose::new(decoding, step));
    let pose = use_motion(target);
    let source = use_memo((decoding.clone(), step, parts), |_| {
        Source::of(DecoderFigure { summary: summary.clone(), decoding: decoding.clone(), parts, step })
    });
    use_staged("decoder", Some((*source).clone()));

    let layout = DecoderLayout::new(decoding, &pose, parts, room);
    let picture = DecoderPicture { summary, decoding, pose: &pose, layout };
    let on_first_digits = props.on_first_digits.as_ref().filter(|_| decoding.longest > 1);
    let class = classes!("decoder-area", on_first_digits.map(|_| "with-handle"));
    html! {
        <div {class} style={heights_style(DecoderLayout::heights(decoding, parts))} ref={node}>
            if room.width > 0.0 {
                <div role="img" aria-label={picture.description()}>
                    {svg::still("decoder", &picture.draw())}
                </div>
                if let Some(on_change) = on_first_digits {
                    {first_table_handle(props, &layout, on_change)}
                }
            }
        </div>
    }
}

fn first_table_handle(
    props: &DecoderViewProps,
    layout: &DecoderLayout,
    on_change: &Callback<Option<u32>>,
) -> Html {
    let Decoding { longest, ref tables, .. } = *props.decoding;
    let tree = layout.tree;
    let edge = tables.first_digits.min(props.decoding.depth());
    let line = Area { y: tree.point((0.0, edge.into())).1, height: tree.level_height, ..tree.bar };
    let on_move =
        on_change.reform(move |(digits, _): (u32, _)| Some(digits).filter(|&digits| digits < longest));
    html! {
        <LevelHandle solved={props.solved.clone()} {line} scale={tree.room.scale} {edge} value={tables.first_digits} range={1..=longest}
            side="upper" name={html! { "first table" }} label="Digits of the first table" keys={[",", "."]} {on_move}
            hint="Drag up for a smaller first table, with second tables under it" />
    }
}
