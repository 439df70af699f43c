//! What views are given.

use std::rc::Rc;

use model::link::Link;
use model::state::Action;
use model::study::Session;
use yew::prelude::*;

/// For a part of the page that needs no solved problem.
#[derive(Clone, Properties, PartialEq)]
pub struct PageProps {
    pub link: Rc<Link>,
    pub dispatch: Callback<Action>,
}

/// For a view of a solved problem.
#[derive(Clone, Properties, PartialEq)]
pub struct ViewProps {
    pub session: Session,
    pub link: Rc<Link>,
    pub dispatch: Callback<Action>,
}
