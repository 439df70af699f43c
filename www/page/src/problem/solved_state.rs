//! State that makes sense for one solved job only, such as a zoom or the row that is pointed at.

use model::problem::solving::Solved;
use yew::prelude::*;

/// State that belongs to one code, and so goes back to its default when the solved job changes.
#[hook]
pub fn use_solved_state<T>(solved: &Solved) -> (T, Callback<T>)
where
    T: Clone + Default + PartialEq + 'static,
{
    let state = use_state_eq(|| (solved.clone(), T::default()));
    let set = use_callback((state.setter(), solved.clone()), |value: T, (setter, solved)| {
        setter.set((solved.clone(), value));
    });
    (if state.0 == *solved { state.1.clone() } else { T::default() }, set)
}
