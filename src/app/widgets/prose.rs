//! Sets a sentence with real subscripts, fractions and powers. The markup is described in `trace::notation`.

use yew::prelude::*;

use super::{glossary, svg};

/// Only text nodes are ever made from the sentence, so nothing in it can become an element.
pub fn prose(sentence: &str) -> Html {
    let (mut pieces, mut rest) = (Vec::new(), sentence);
    while let Some((text, tail)) = rest.split_once('{') {
        pieces.push(Html::from(text));
        let (piece, tail) = match (tail.strip_prefix('{'), tail.split_once('}')) {
            (None, Some((token, tail))) => (set(token), tail),
            (escaped, _) => (Html::from("{"), escaped.unwrap_or(tail)),
        };
        pieces.push(piece);
        rest = tail;
    }
    pieces.push(Html::from(rest));
    pieces.into_iter().collect()
}

fn set(token: &str) -> Html {
    if let Some(term) = glossary::find(token) {
        let subscript = (!term.subscript.is_empty()).then(|| html! { <sub>{term.subscript}</sub> });
        return html! { <span class="term" tabindex="0" data-tip={term.meaning}><i>{term.letter}</i>{subscript}</span> };
    }
    if let Some(text) = token.strip_prefix('*') {
        return html! { <strong>{text}</strong> };
    }
    if let Some((base, exponent)) = token.split_once('^') {
        return html! { <span class="power">{base}<sup>{exponent.replace('-', "−")}</sup></span> };
    }
    match token.split_once('/') {
        Some((top, bottom)) => html! {
            <span class="fraction"><span>{top}</span><span class="unseen">{"/"}</span><span>{bottom}</span></span>
        },
        None => html! { <i class="variable">{token}</i> },
    }
}

/// A term of the glossary as a label in a drawing.
pub fn term_in_svg(name: &str, (x, y): (f64, f64)) -> Html {
    let label = |term: &glossary::Term| {
        let attributes = vec![("x", svg::at(x)), ("y", svg::at(y)), ("data-tip", term.meaning.into())];
        svg::element("text", "term", attributes, vec![svg::scripted(term.letter, term.subscript, -4.0, "")])
    };
    glossary::find(name).map(label).unwrap_or_default()
}
