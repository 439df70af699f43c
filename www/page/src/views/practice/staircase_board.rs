//! The second exercise: draw N on the grid, against its width and its weight.

use model::by_hand::Nodeset;
use model::practice::Staircase;
use model::verdict::Verdict;
use yew::prelude::*;

use super::board::{BoardProps, response};
use crate::by_hand::CodeByHand;

#[component]
pub fn StaircaseBoard(props: &BoardProps) -> Html {
    let (assignment, staircase) = (&props.book.assignment, &props.book.staircase);
    let on_change = props.edit(|book, chosen| book.staircase = Staircase::new(chosen));
    let tallies = staircase.progress(assignment).to_vec();
    let is_done =
        matches!(staircase.verdict, Verdict::Right(_)) || *staircase == Staircase::solution(assignment);
    let actions = html! {
        <>
            <button class="primary" onclick={props.click(|book| book.staircase.check(&book.assignment))}>{"Check"}</button>
            {props.replacing_button("Show me", |book| book.staircase = Staircase::solution(&book.assignment))}
            {props.replacing_button("Start again", |book| book.staircase = Staircase::new(Nodeset::default()))}
            if is_done {
                {props.onward.clone()}
            }
        </>
    };
    html! {
        <>
            <CodeByHand session={assignment.session.clone()} chosen={staircase.chosen.clone()} {on_change} {tallies} />
            {response(&staircase.verdict, actions)}
        </>
    }
}
