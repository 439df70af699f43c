//! The sentence on the current step, beside the pseudo-code or whatever else explains it.

use model::problem::playback::Phase;
use yew::prelude::*;

use super::on_stage::use_caption;
use crate::widgets::prose;

#[derive(Properties, PartialEq)]
pub struct NarrationProps {
    pub sentence: AttrValue,
    /// Whether the sentence only says what the worker is still at.
    #[prop_or_default]
    pub is_waiting: bool,
    /// Buttons that go with the sentence.
    #[prop_or_default]
    pub actions: Html,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Narration(props: &NarrationProps) -> Html {
    use_caption(props.sentence.clone());
    html! {
        <div class="narration">
            <div class="narration-text">
                <p class="sentence" data-sentence="" aria-live="polite" aria-atomic="true">{prose(&props.sentence)}</p>
                if props.is_waiting {
                    <progress class="working" aria-label="Working" />
                }
                <div class="actions">{props.actions.clone()}</div>
            </div>
            {props.children.clone()}
        </div>
    }
}

/// What a run of Package-Merge is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Procedure {
    Code,
    Coins,
}

/// The procedure under the paper's case names, with the line of this phase lit.
pub fn pseudo_code(procedure: Procedure, phase: Phase) -> Html {
    let ending: &[(Phase, &str, &str)] = match procedure {
        Procedure::Code => &[
            (Phase::Unpack, "Basis", "nothing owed: unpack, top down"),
            (Phase::Finish, "", "length ← minimum + chosen nodes"),
        ],
        Procedure::Coins => &[
            (Phase::Unpack, "Basis", "nothing owed: unpack, top down"),
            (Phase::Finish, "", "pay with the chosen coins"),
        ],
    };
    let lines = [
        (Phase::Start, "", "for each width, narrowest first:"),
        (Phase::Merge, "", "merge into one list, lightest first"),
        (Phase::Take, "Case 1", "take what is owed at this width"),
        (Phase::Package, "Case 2b", "package the rest, D at a time"),
        (Phase::Drop, "Case 2a", "drop what fills no package"),
    ];
    let lit = match phase {
        Phase::Outline => Phase::Unpack,
        Phase::NoSolution => Phase::Take,
        phase => phase,
    };
    html! {
        <ol class="pseudo-code" aria-label="Pseudo-code">
            for &(phase, case, text) in lines.iter().chain(ending) {
                <li aria-current={(phase == lit).then_some("step")}><b>{case}</b><span>{text}</span></li>
            }
        </ol>
    }
}
