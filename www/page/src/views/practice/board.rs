//! What the three exercises share: the workbook, kept in step with the link.

use std::cell::RefCell;
use std::rc::Rc;

use model::link::Answers;
use model::practice::{Route, Workbook};
use model::state::Action;
use model::verdict::Verdict;
use yew::prelude::*;

use crate::stage::Narration;
use crate::views::props::PageProps;

/// A change to the workbook, and the action that puts its answers into the link.
type Edit = (Box<dyn FnOnce(&mut Workbook)>, fn(Answers) -> Action);

#[derive(Clone, Properties, PartialEq)]
pub struct BoardProps {
    pub book: Rc<Workbook>,
    pub on_edit: Callback<Edit>,
    /// The button and the link that lead on once this exercise is done.
    pub onward: Html,
}

impl BoardProps {
    pub fn edit<In: 'static>(&self, edit: impl Fn(&mut Workbook, In) + Clone + 'static) -> Callback<In> {
        self.on_edit.reform(move |input| -> Edit {
            let edit = edit.clone();
            (Box::new(move |book| edit(book, input)), Action::EditAnswers)
        })
    }

    pub fn click(&self, edit: fn(&mut Workbook)) -> Callback<MouseEvent> {
        self.on_edit.reform(move |_| -> Edit { (Box::new(edit), Action::EditAnswers) })
    }

    /// A button that puts something else in place of the student's work, which Back then brings back.
    pub fn replacing_button(&self, title: &'static str, edit: fn(&mut Workbook)) -> Html {
        let onclick = self.on_edit.reform(move |_| -> Edit { (Box::new(edit), Action::ReplaceAnswers) });
        html! { <button {onclick}>{title}</button> }
    }
}

/// Where the last press left things. The next one can come before that has been drawn.
#[derive(Default)]
struct Latest {
    book: Option<Rc<Workbook>>,
    /// What the link holds, or is about to.
    saved: Answers,
}

/// The workbook of the place on show. It is read anew only when the link has changed by some other way.
#[hook]
pub fn use_board(page: &PageProps) -> Option<BoardProps> {
    let (place, redraw) = (page.link.place(), use_force_update());
    let Route { kind, seed, .. } = Route::at(place).0;
    let latest: Rc<RefCell<Latest>> = use_mut_ref(Latest::default);
    use_memo((kind, seed, place.answers.clone()), |(.., answers)| {
        let mut latest = latest.borrow_mut();
        let assignment = latest.book.as_ref().map(|book| book.assignment.clone());
        let book = match assignment.filter(|known| (known.givens.kind, known.seed) == (kind, seed)) {
            Some(_) if latest.saved == *answers => return,
            Some(assignment) => Some(Workbook::new(assignment, answers)),
            None => Workbook::at(place),
        };
        *latest = Latest { book: book.map(Rc::new), saved: answers.clone() };
    });
    let book = latest.borrow().book.clone();
    let dispatch = page.dispatch.clone();
    let on_edit = Callback::from(move |(edit, action): Edit| {
        let Some(mut book) = latest.borrow().book.as_deref().cloned() else { return };
        edit(&mut book);
        let answers = book.answers();
        let before = latest.replace(Latest { book: Some(Rc::new(book)), saved: answers.clone() });
        if answers != before.saved {
            dispatch.emit(action(answers));
        }
        redraw.force_update();
    });
    book.map(|book| BoardProps { book, on_edit, onward: Html::default() })
}

/// The verdict and the buttons.
pub fn response(verdict: &Verdict, actions: Html) -> Html {
    html! { <div class={verdict.class()}><Narration sentence={verdict.sentence()} {actions} /></div> }
}
