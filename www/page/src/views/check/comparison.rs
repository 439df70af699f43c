//! The user's staircase over the best one, with its legend.

use std::rc::Rc;

use model::figures::by_hand::Nodeset;
use model::problem::solving::Summary;
use model::text::counted;
use model::views::check::{Judgement, Outcome, Overlay, Standing};
use yew::prelude::*;

use super::overview::OverviewPanel;
use crate::figures::by_hand::{LinkedPanels, Parts};

#[derive(Properties, PartialEq)]
pub struct ComparisonProps {
    pub summary: Rc<Summary>,
    pub outcome: Rc<Outcome>,
}

#[component]
pub fn Comparison(ComparisonProps { summary, outcome }: &ComparisonProps) -> Html {
    // The outcome whose exchange has been made. With any other, the figure shows the user's code.
    let exchanged = use_state(|| None::<Rc<Outcome>>);
    let is_exchanged = exchanged.as_ref().is_some_and(|known| Rc::ptr_eq(known, outcome));
    let Some(Ok(Judgement { overlay: Some(overlay), standing, .. })) = &**outcome else {
        return Html::default();
    };
    let maximum = summary.settings.max_length.filter(|&maximum| maximum < overlay.bottom());
    let figure = match overlay {
        Overlay::Small(small) => {
            let (grid, own) = small.on_grid(summary);
            let chosen = if is_exchanged { Nodeset::of_lengths(grid.top(), &small.best) } else { own };
            let parts = Parts { exchanges: false, ..Parts::default() };
            html! { <LinkedPanels grid={Rc::new(grid)} {chosen} {parts} best={small.best.clone()} /> }
        }
        Overlay::Overview(overview) => html! { <OverviewPanel {overview} {maximum} /> },
    };

    let (given, taken) = if is_exchanged { (0, 0) } else { overlay.traded() };
    // In a tie neither code is the better, and the legend must not suggest a mistake.
    let other = if *standing == Standing::Optimal { "the page’s code" } else { "the best code" };
    let entries = [
        Some((
            "chosen",
            "",
            if is_exchanged { format!("the nodes of {other}") } else { "your nodes".into() },
        )),
        Some(("best", "", format!("the staircase of {other}"))),
        (given > 0).then(|| ("sign", "−", format!("{} to give back", counted(given, "node")))),
        (taken > 0).then(|| ("sign", "+", format!("{} to take", counted(taken, "node")))),
        maximum.map(|_| ("maximum", "", "the maximum length".into())),
    ];
    let can_exchange = matches!(overlay, Overlay::Small(_)) && overlay.traded() != (0, 0);
    let next = (!is_exchanged).then(|| outcome.clone());
    let onclick = move |_| exchanged.set(next.clone());
    html! {
        <>
            <div class="check-legend">
                <p class="legend">
                    for (class, sign, meaning) in entries.into_iter().flatten() {
                        <span><span class={classes!("swatch", class)}>{sign}</span>{meaning}</span>
                    }
                    if *standing == Standing::Optimal && given + taken > 0 {
                        <span>{"at no change in cost"}</span>
                    }
                </p>
                if can_exchange {
                    <button {onclick}>{if is_exchanged { "Show yours again" } else { "Make the exchange" }}</button>
                }
            </div>
            {figure}
        </>
    }
}
