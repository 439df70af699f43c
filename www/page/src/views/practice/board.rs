//! What the three exercises share: the exercises, kept in step with the link.

use std::cell::RefCell;
use std::rc::Rc;

use model::link::{Answers, PracticeState};
use model::state::Action;
use model::text::Feedback;
use model::views::practice::{Exercises, Selection};
use yew::prelude::*;

use crate::figures::narration::Narration;

/// A change to the exercises, and the action that puts its answers into the link.
type Edit = (Box<dyn FnOnce(&mut Exercises)>, fn(Answers) -> Action);

#[derive(Clone, Properties, PartialEq)]
pub struct BoardProps {
    pub exercises: Rc<Exercises>,
    pub on_edit: Callback<Edit>,
    /// The button and the link that lead on once this exercise is done.
    pub onward: Html,
}

impl BoardProps {
    pub fn edit<In: 'static>(&self, edit: impl Fn(&mut Exercises, In) + Clone + 'static) -> Callback<In> {
        self.on_edit.reform(move |input| -> Edit {
            let edit = edit.clone();
            (Box::new(move |exercises| edit(exercises, input)), Action::EditAnswers)
        })
    }

    pub fn click(&self, edit: fn(&mut Exercises)) -> Callback<MouseEvent> {
        self.on_edit.reform(move |_| -> Edit { (Box::new(edit), Action::EditAnswers) })
    }

    /// A button that puts something else in place of the student's work, which Back then brings back.
    pub fn replacing_button(&self, title: &'static str, edit: fn(&mut Exercises)) -> Html {
        let onclick = self.on_edit.reform(move |_| -> Edit { (Box::new(edit), Action::ReplaceAnswers) });
        html! { <button {onclick}>{title}</button> }
    }
}

#[derive(Clone, Properties, PartialEq)]
pub struct PracticeProps {
    pub state: PracticeState,
    pub dispatch: Callback<Action>,
}

/// Where the last press left things. The next one can come before that has been drawn.
#[derive(Default)]
struct Latest {
    exercises: Option<Rc<Exercises>>,
    /// What the link holds, or is about to.
    saved: Answers,
}

/// The exercises of the problem on show. They are read anew only when the link has changed by some other way.
#[hook]
pub fn use_board(props: &PracticeProps) -> Option<BoardProps> {
    let state = &props.state;
    let redraw = use_force_update();
    let Selection { kind, seed, .. } = Selection::at(state).0;
    let latest: Rc<RefCell<Latest>> = use_mut_ref(Latest::default);
    use_memo((kind, seed, state.answers.clone()), |(.., answers)| {
        let mut latest = latest.borrow_mut();
        let assignment = latest.exercises.as_ref().map(|exercises| exercises.assignment.clone());
        let exercises = match assignment.filter(|known| (known.givens.kind, known.seed) == (kind, seed)) {
            Some(_) if latest.saved == *answers => return,
            Some(assignment) => Some(Exercises::new(assignment, answers)),
            None => Exercises::at(state),
        };
        *latest = Latest { exercises: exercises.map(Rc::new), saved: answers.clone() };
    });
    let exercises = latest.borrow().exercises.clone();
    let dispatch = props.dispatch.clone();
    let on_edit = Callback::from(move |(edit, action): Edit| {
        let Some(mut exercises) = latest.borrow().exercises.as_deref().cloned() else { return };
        edit(&mut exercises);
        let answers = exercises.answers();
        let before = latest.replace(Latest { exercises: Some(Rc::new(exercises)), saved: answers.clone() });
        if answers != before.saved {
            dispatch.emit(action(answers));
        }
        redraw.force_update();
    });
    exercises.map(|exercises| BoardProps { exercises, on_edit, onward: Html::default() })
}

/// The verdict and the buttons.
pub fn response(verdict: &Feedback, actions: Html) -> Html {
    html! { <div class={verdict.class()}><Narration sentence={verdict.sentence()} {actions} /></div> }
}
