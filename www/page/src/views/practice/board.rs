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
type BoardEdit = (Box<dyn FnOnce(&mut Exercises)>, fn(Answers) -> Action);

#[derive(Clone, Properties, PartialEq)]
pub struct BoardProps {
    pub exercises: Rc<Exercises>,
    pub on_edit: Callback<BoardEdit>,
    /// The button and the link that lead on once this exercise is done.
    pub onward: Html,
}

impl BoardProps {
    /// A callback that makes this change to the exercises.
    pub fn edit<In: 'static>(&self, edit: impl Fn(&mut Exercises, In) + Clone + 'static) -> Callback<In> {
        self.on_edit.reform(move |input| -> BoardEdit {
            let edit = edit.clone();
            (Box::new(move |exercises| edit(exercises, input)), Action::EditAnswers)
        })
    }

    /// A click handler that makes this change to the exercises.
    pub fn click(&self, edit: fn(&mut Exercises)) -> Callback<MouseEvent> {
        self.on_edit.reform(move |_| -> BoardEdit { (Box::new(edit), Action::EditAnswers) })
    }

    /// A button that puts something else in place of the student's work, which Back then brings back.
    pub fn replacing_button(&self, title: &'static str, edit: fn(&mut Exercises)) -> Html {
        let onclick = self.on_edit.reform(move |_| -> BoardEdit { (Box::new(edit), Action::ReplaceAnswers) });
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
struct LastEdit {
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
    let last_edit: Rc<RefCell<LastEdit>> = use_mut_ref(LastEdit::default);
    use_memo((kind, seed, state.answers.clone()), |(.., answers)| {
        let mut last_edit = last_edit.borrow_mut();
        let assignment = last_edit.exercises.as_ref().map(|exercises| exercises.assignment.clone());
        let exercises = match assignment.filter(|known| (known.givens.kind, known.seed) == (kind, seed)) {
            Some(_) if last_edit.saved == *answers => return,
            Some(assignment) => Some(Exercises::new(assignment, answers)),
            None => Exercises::at(state),
        };
        *last_edit = LastEdit { exercises: exercises.map(Rc::new), saved: answers.clone() };
    });
    let exercises = last_edit.borrow().exercises.clone();
    let dispatch = props.dispatch.clone();
    let on_edit = Callback::from(move |(edit, action): BoardEdit| {
        let Some(mut exercises) = last_edit.borrow().exercises.as_deref().cloned() else { return };
        edit(&mut exercises);
        let answers = exercises.answers();
        let before =
            last_edit.replace(LastEdit { exercises: Some(Rc::new(exercises)), saved: answers.clone() });
        if answers != before.saved {
            dispatch.emit(action(answers));
        }
        redraw.force_update();
    });
    exercises.map(|exercises| BoardProps { exercises, on_edit, onward: Html::default() })
}

/// The foot of an exercise: what is said of the last answer, and the buttons.
pub fn response(verdict: &Feedback, actions: Html) -> Html {
    html! { <div class={verdict.class()}><Narration sentence={verdict.sentence()} {actions} /></div> }
}
