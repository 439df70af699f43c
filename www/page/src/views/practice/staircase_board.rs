//! The second exercise: draw N on the grid, against its width and its weight.

use std::rc::Rc;

use model::practice::{Node, Staircase, code_picture, node_widths};
use model::text::width_markup;
use model::verdict::Verdict;
use yew::prelude::*;

use super::board::{BoardProps, announce, response};
use crate::stage::{GridView, gauge, use_grid};

#[component]
pub fn StaircaseBoard(props: &BoardProps<Staircase>) -> Html {
    let (assignment, staircase) = (&props.assignment, &*props.answer);
    let grid = use_grid(&assignment.session, None);
    let picked_on = grid.clone();
    let on_pick = props.edit(move |staircase, assignment, node: Node| {
        staircase.pick(node);
        let width = width_markup(&staircase.width(assignment));
        let (name, length) = (assignment.name(node.0), staircase.lengths[node.0]);
        announce(&picked_on, node, format!("“{name}” now has length {length}, and your width is {width}."));
    });
    let nodes = assignment.nodes(&staircase.lengths);
    let weight =
        format!("{}, against an optimum of {}", assignment.weight_of(&nodes), assignment.least_weight());
    let is_done =
        matches!(staircase.verdict, Verdict::Right(_)) || *staircase == Staircase::solution(assignment);
    let actions = html! {
        <>
            <button class="primary" onclick={props.edit(|staircase, assignment, _| staircase.check(assignment))}>{"Check"}</button>
            {props.button("Show me", |staircase, assignment| *staircase = Staircase::solution(assignment))}
            {props.button("Start again", |staircase, assignment| *staircase = Staircase::new(assignment))}
            if is_done {
                {props.onward.clone()}
            }
        </>
    };
    html! {
        <>
            <GridView {grid} picture={Rc::new(code_picture(assignment, &staircase.lengths))} {on_pick} />
            {gauge(&node_widths(assignment, &nodes), &assignment.summary().total_width, "{rhotot}", &weight)}
            {response(&staircase.verdict, "", actions)}
        </>
    }
}
