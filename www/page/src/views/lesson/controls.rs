//! The row under a figure: its control, and the buttons that make the next move or start again.

use bounded_huffman::settings_text::Setting;
use model::link::Named;
use model::problem::job::Job;
use model::state::Action;
use model::views::lesson::{Control, Exhibit, Figure};
use model::views::side_panel::PenaltyKind;
use yew::prelude::*;

use crate::browser;
use crate::widgets::{Icon, Select, icon_button, named_options, prose, stepper};

pub fn controls(exhibit: &Exhibit, job: &Job, is_changed: bool, dispatch: &Callback<Action>) -> Html {
    // The exercise brings these buttons itself.
    if matches!(exhibit.figure, Figure::Exercise) {
        return Html::default();
    }
    // Buttons that have nothing to do are greyed out rather than removed, so that they keep the focus.
    let button = |class: &'static str, title: &'static str, action: Option<Action>| {
        let onclick = action.map(|action| dispatch.reform(move |_: MouseEvent| action.clone()));
        html! { <button {class} aria-disabled={onclick.is_none().then_some("true")} {onclick}>{title}</button> }
    };
    let (class, title) = exhibit.next_title.map_or(("next", "Show me"), |title| ("next primary", title));
    let has_next = matches!(exhibit.control, None | Some(Control::Steps(..)));
    html! {
        <div class="controls">
            if has_next {
                {button(class, title, exhibit.next.clone())}
            }
            {exhibit.control.as_ref().map(|control| own_control(control, job, dispatch)).unwrap_or_default()}
            {button("quiet restart", "Start again", is_changed.then_some(Action::RestartChapter))}
        </div>
    }
}

fn own_control(control: &Control, job: &Job, dispatch: &Callback<Action>) -> Html {
    match *control {
        Control::Number(setting, ref range) => {
            let (term, name) = match setting {
                Setting::Radix => ("Radix {D}", "the radix"),
                Setting::Min => ("Minimum {lmin}", "the minimum length"),
                Setting::Fringe => ("Fringe limit {d}", "the fringe limit"),
                _ => ("Limit {lmax}", "the maximum length"),
            };
            let value = Control::number_in(job, setting).unwrap_or(*range.start());
            let set = dispatch.reform(move |value: u32| Action::set(setting, &value.to_string()));
            html! { <div class="field inline"><span>{prose(term)}</span>{stepper(name, value, range.clone(), &set)}</div> }
        }
        Control::Penalty => {
            let choose = dispatch.reform(|kind: PenaltyKind| Action::set(Setting::Penalty, kind.name()));
            let (options, on_change) =
                named_options(Control::penalties(), |kind| kind.title().into(), choose);
            let value = PenaltyKind::of(&job.settings).map_or("", PenaltyKind::name);
            html! { <Select label="Penalty" class="inline" {options} {value} {on_change} /> }
        }
        Control::Steps(step, last) => {
            let back = step.checked_sub(1).map(|step| dispatch.reform(move |()| Action::GoToStep(step)));
            let oninput = dispatch.reform(move |event: InputEvent| {
                Action::GoToStep(browser::value_of(&event).parse().unwrap_or(step))
            });
            html! {
                <>
                    {icon_button(Icon::Back, "Step back", back)}
                    <input type="range" aria-label="Step" min="0" max={last.to_string()} value={step.to_string()}
                        aria-valuetext={format!("step {step} of {last}")} {oninput} />
                </>
            }
        }
    }
}
