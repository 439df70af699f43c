//! What the three exercises share on the stage.

use std::rc::Rc;

use model::by_hand::Node;
use model::practice::{Assignment, node_span};
use model::stage::Pointed;
use model::verdict::Verdict;
use yew::prelude::*;

use crate::stage::{GridHandle, Narration};

#[derive(Properties, PartialEq)]
pub struct BoardProps<Answer: PartialEq> {
    pub assignment: Rc<Assignment>,
    /// Kept by the workbook, so that it outlives a look at another exercise.
    pub answer: UseStateHandle<Answer>,
    /// The button and the link that lead on once this exercise is done.
    pub onward: Html,
}

impl<Answer: Clone + PartialEq + 'static> BoardProps<Answer> {
    pub fn edit<In: 'static>(&self, edit: impl Fn(&mut Answer, &Assignment, In) + 'static) -> Callback<In> {
        let (answer, assignment) = (self.answer.clone(), self.assignment.clone());
        Callback::from(move |input| {
            let mut edited = (*answer).clone();
            edit(&mut edited, &assignment, input);
            answer.set(edited);
        })
    }

    pub fn button(&self, title: &str, edit: fn(&mut Answer, &Assignment)) -> Html {
        html! { <button onclick={self.edit(move |answer, assignment, _| edit(answer, assignment))}>{title}</button> }
    }
}

/// The verdict, whatever is asked next, and the buttons.
pub fn response(verdict: &Verdict, prompt: &str, actions: Html) -> Html {
    let sentence = format!("{} {prompt}", verdict.sentence()).trim().to_owned();
    html! { <div class={verdict.class()}><Narration {sentence} {actions} /></div> }
}

/// Keeps the keyboard's place on a node that was just picked, and says what that did.
pub fn announce(grid: &GridHandle, node: Node, caption: String) {
    grid.point.emit(Pointed { spans: vec![node_span(node)], column: Some(node.0), caption });
}
