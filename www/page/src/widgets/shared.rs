//! Handlers that share what one render knows.

use std::rc::Rc;

use yew::prelude::*;

/// A callback that is handed `shared`, so that several handlers can use what one render knows.
pub fn shared_callback<Shared: 'static, In: 'static, Out: 'static>(
    shared: &Rc<Shared>,
    handler: fn(&Shared, In) -> Out,
) -> Callback<In, Out> {
    let shared = shared.clone();
    Callback::from(move |input| handler(&shared, input))
}
