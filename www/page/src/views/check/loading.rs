//! Gets the text of a code, from the link or from the browser's copy.

use std::rc::Rc;

use js_sys::Uint8Array;
use model::problem::job::{ContentId, Source};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::problem::storage::{held_copy, load_copy};

#[derive(Clone, PartialEq)]
pub enum Loaded {
    Text(Rc<[u8]>),
    NotYet,
    Gone,
}

#[hook]
pub fn use_code_text(source: &Source) -> Loaded {
    let copy = use_state(|| None::<(ContentId, Loaded)>);
    let (id, setter) = (source.content_id(), copy.setter());
    // A code that is pasted again has a new copy, which is worth another try.
    use_effect_with((id, id.and_then(held_copy).is_some()), move |&(id, _)| {
        if let Some(id) = id {
            spawn_local(async move {
                setter.set(Some((id, read_copy(id).await.map_or(Loaded::Gone, Loaded::Text))))
            });
        }
    });
    match (source, &*copy) {
        (Source::Inline(bytes), _) => Loaded::Text(bytes.clone()),
        (_, Some((known, loaded))) if Some(*known) == id => loaded.clone(),
        _ => Loaded::NotYet,
    }
}

async fn read_copy(id: ContentId) -> Option<Rc<[u8]>> {
    if held_copy(id).is_none() {
        load_copy(id).await;
    }
    let buffer = JsFuture::from(held_copy(id)?.array_buffer()).await.ok()?;
    Some(Uint8Array::new(&buffer).to_vec().into())
}
