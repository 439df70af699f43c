//! The step at which presenting starts.

use crate::link::{Link, View};
use crate::state::action::Action;
use crate::state::reducer::State;

fn assert_leads(from: &str, action: Action, to: &str) {
    let mut state = State::new(from, Default::default());
    state.apply(action);
    assert_eq!(*state.link, Link::decode(to).0, "from {from}");
}

#[test]
fn a_run_that_stands_at_its_opening_picture_is_presented_from_the_start() {
    assert_leads("", Action::Present(true), "present=1&step=0");
    assert_leads("view=decomposition", Action::Present(true), "present=1&view=decomposition&call=N&step=0");
    assert_leads("present=1&view=code", Action::ShowView(View::Packaging), "present=1&step=0");
}

#[test]
fn a_chosen_moment_is_kept() {
    for fragment in ["step=7", "view=decomposition&step=2", "view=code", "from=3&to=5"] {
        assert_leads(fragment, Action::Present(true), &format!("present=1&{fragment}"));
    }
    assert_leads("present=1", Action::Present(false), "");
    assert_leads("view=code", Action::ShowView(View::Packaging), "");
    assert_eq!(State::new("present=1", Default::default()).link.player().step, None);
}
