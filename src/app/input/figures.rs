//! The few figures that stay in sight in every view.

use yew::prelude::*;

use crate::app::engine::Summary;
use crate::trace::significant;

pub fn show(summary: &Summary) -> Html {
    let digit = if summary.radix() == 2 { "bit" } else { "digit" };
    let plural = if summary.mean_length == 1.0 { "" } else { "s" };
    let price = summary.unbounded_cost.map(|free| match summary.cost - free {
        extra if extra <= 0.0 => "nothing".into(),
        extra => {
            let percent = significant(100.0 * extra / free, 2);
            let full = Some(summary.notation.full(extra)).filter(|text| text.chars().count() <= 7);
            format!("+{} ({percent}\u{202f}%)", full.unwrap_or_else(|| summary.notation.short(extra, 6)))
        }
    });
    let figures = [
        ("Mean length", Some(format!("{} {digit}{plural}", significant(summary.mean_length, 4)))),
        ("Cost", Some(summary.notation.full(summary.cost))),
        ("The bounds cost", price),
        ("Arithmetic", (!summary.exact).then(|| "floating point".into())),
    ];
    html! {
        <dl class="figures">
            for (name, value) in figures.into_iter().filter_map(|(name, value)| Some((name, value?))) {
                <div><dt>{name}</dt><dd>{value}</dd></div>
            }
        </dl>
    }
}
