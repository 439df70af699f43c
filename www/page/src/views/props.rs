//! What views are given. Each gets its own state, and not the whole link.

use std::rc::Rc;

use model::link::Link;
use model::problem::solving::Solved;
use model::state::Action;
use yew::prelude::*;

/// For a part of the page that is about the link as a whole, as the header is.
#[derive(Clone, Properties, PartialEq)]
pub struct PageProps {
    pub link: Rc<Link>,
    pub dispatch: Callback<Action>,
}

/// For a view of a solved problem, whose state is an `S`.
#[derive(Clone, Properties, PartialEq)]
pub struct ViewProps<S: PartialEq> {
    pub solved: Solved,
    pub state: S,
    pub dispatch: Callback<Action>,
}
