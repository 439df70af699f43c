//! Sets text that has markup, in the page and in drawings. Only text nodes are ever made from it, so
//! nothing in it can become an element.

use model::figures::geometry::at;
use model::text::{Markup, Term};
use yew::prelude::*;

use super::svg;

/// How far a power is raised and a subscript lowered in a drawing.
const POWER_RISE: f64 = 4.5;
const SUBSCRIPT_RISE: f64 = -3.5;

/// A sentence with real subscripts, fractions and powers.
pub fn prose(sentence: &str) -> Html {
    let set = |piece| match piece {
        Markup::Text(text) => text.into(),
        Markup::Strong(text) => html! { <strong>{text}</strong> },
        Markup::Variable(name) => html! { <i class="variable">{name}</i> },
        Markup::Term(term) => {
            let subscript = (!term.subscript.is_empty()).then(|| html! { <sub>{term.subscript}</sub> });
            html! { <span class="term" tabindex="0" data-tip={term.meaning}><i>{term.letter}</i>{subscript}</span> }
        }
        Markup::Fraction(top, bottom) => html! {
            <span class="fraction"><span>{top}</span><span class="unseen">{"/"}</span><span>{bottom}</span></span>
        },
        Markup::Power(base, exponent) => {
            // An upright l would be taken for a 1.
            let class = exponent.ends_with(char::is_alphabetic).then_some("variable");
            html! { <span class="power">{base}<sup {class}>{exponent.replace('-', "−")}</sup></span> }
        }
        Markup::Subscript(base, subscript) => html! { <>{base}<sub>{subscript}</sub></> },
    };
    // A line may break after a fraction, which would leave its full stop or comma alone on the next.
    let mut pieces = Markup::parse(sentence).into_iter().peekable();
    let mut parts = Vec::new();
    while let Some(piece) = pieces.next() {
        parts.push(match (piece, pieces.peek_mut()) {
            (Markup::Fraction(..), Some(Markup::Text(next))) if next.starts_with(['.', ',', ':', ';']) => {
                let (mark, rest) = next.split_at(1);
                *next = rest;
                html! { <span class="unbroken">{set(piece)}{mark}</span> }
            }
            _ => set(piece),
        });
    }
    parts.into_iter().collect()
}

/// A label with real subscripts and powers, as the contents of an SVG `text` element.
pub fn typeset(label: &str) -> Html {
    // A `dy` also moves all the text after it, so each span's shift is relative to the span before.
    let mut spans = Vec::new();
    let mut height = 0.0;
    let mut add = |class: &str, rise: f64, text: &str| {
        if !text.is_empty() {
            let shift = std::mem::replace(&mut height, rise) - rise;
            spans.push(svg::element("tspan", class, vec![("dy", at(shift))], vec![text.into()]));
        }
    };
    for piece in Markup::parse(label) {
        let (class, base, rise, script) = match piece {
            Markup::Text(text) => ("", text.into(), 0.0, String::new()),
            Markup::Strong(text) => ("name", text.into(), 0.0, String::new()),
            Markup::Variable(name) => ("variable", name.into(), 0.0, String::new()),
            Markup::Term(term) => ("variable", term.letter.into(), SUBSCRIPT_RISE, term.subscript.into()),
            Markup::Fraction(top, bottom) => ("", format!("{top}/{bottom}"), 0.0, String::new()),
            Markup::Power(base, exponent) => ("", base.into(), POWER_RISE, exponent.replace('-', "−")),
            Markup::Subscript(base, subscript) => ("", base.into(), SUBSCRIPT_RISE, subscript.into()),
        };
        add(class, 0.0, &base);
        add("script", rise, &script);
    }
    spans.into_iter().collect()
}

/// A term of the glossary as a label in a drawing, which explains itself when pointed at.
pub fn term_in_svg(name: &str, (x, y): (f64, f64)) -> Html {
    let label = |term: &Term| {
        let attributes = vec![("x", at(x)), ("y", at(y)), ("data-tip", term.meaning.into())];
        svg::element("text", "term", attributes, vec![typeset(&format!("{{{name}}}"))])
    };
    Term::named(name).map(label).unwrap_or_default()
}
