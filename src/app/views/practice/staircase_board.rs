//! The second exercise: draw N on the grid, against its width and its weight.

use std::rc::Rc;

use yew::prelude::*;

use super::assignment::Node;
use super::board::{BoardProps, announce, code_picture, response};
use super::drawing::{Drawing, widths};
use crate::app::stage::{GridView, use_grid};
use crate::app::views::feedback::{Verdict, gauge};
use crate::trace::width_markup;

#[component]
pub fn StaircaseBoard(props: &BoardProps<Drawing>) -> Html {
    let (assignment, drawing) = (&props.assignment, &*props.answer);
    let grid = use_grid(&assignment.session, None);
    let picked_on = grid.clone();
    let on_pick = props.edit(move |drawing, assignment, node: Node| {
        drawing.pick(node);
        let width = width_markup(&drawing.width(assignment));
        let (name, length) = (assignment.name(node.0), drawing.lengths[node.0]);
        announce(&picked_on, node, format!("“{name}” now has length {length}, and your width is {width}."));
    });
    let nodes = assignment.nodes(&drawing.lengths);
    let weight =
        format!("{}, against an optimum of {}", assignment.weight_of(&nodes), assignment.least_weight());
    let is_done = matches!(drawing.verdict, Verdict::Right(_)) || *drawing == Drawing::solution(assignment);
    let actions = html! {
        <>
            <button class="primary" onclick={props.edit(|drawing, assignment, _| drawing.check(assignment))}>{"Check"}</button>
            {props.button("Show me", |drawing, assignment| *drawing = Drawing::solution(assignment))}
            {props.button("Start again", |drawing, assignment| *drawing = Drawing::new(assignment))}
            if is_done {
                {props.onward.clone()}
            }
        </>
    };
    html! {
        <>
            <GridView {grid} picture={Rc::new(code_picture(assignment, &drawing.lengths))} {on_pick} />
            {gauge(&widths(assignment, &nodes), &assignment.summary().total_width, "{rhotot}", &weight)}
            {response(&drawing.verdict, "", actions)}
        </>
    }
}
