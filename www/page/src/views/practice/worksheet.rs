//! The problem on paper: a page of questions, and a page with the worked solution. Only print shows it.

use model::figures::picture::Tone;
use model::link::ProblemKind;
use model::problem::calls::Part;
use model::problem::playback::{ListItem, RoundList, Status};
use model::views::practice::{Assignment, lengths_and_cost, parts_in_words, weight_rule, worksheet_grid};
use yew::prelude::*;

use crate::widgets::{prose, svg};

pub fn worksheet(assignment: &Assignment) -> Html {
    let seed = assignment.seed;
    let summary = assignment.summary();
    let kind = assignment.givens.kind;
    let (title, power, bounds) = match kind {
        ProblemKind::Plain => ("", "", "longer than {lmax}"),
        ProblemKind::Minimum => (" with a minimum", "", "shorter than {lmin} or longer than {lmax}"),
        ProblemKind::Quadratic => (" with a quadratic penalty", "²", "longer than {lmax}"),
    };
    let problem = format!(
        "Find the prefix code that has the least cost Σ {{pi}} {{li}}{power} and no codeword {bounds}. \
         You have {}. Each cell is a node and shows its weight {{mu}}. {}",
        assignment.statement(),
        if kind == ProblemKind::Quadratic { weight_rule(kind) } else { "" }
    );
    let staircase = format!(
        "Opening the packages taken gives the shaded nodes, with {{mu}}({{N}}) = {}. {}",
        assignment.least_weight(),
        lengths_and_cost(assignment, &assignment.lengths())
    );
    let blanks = |names: &[&str]| {
        html! { <p class="blanks">for name in names { <span>{prose(&format!("{name} ="))}</span> }</p> }
    };
    let tour = assignment.tour();
    html! {
        <div class="worksheet">
            <article>
                <h2>{format!("Package-Merge by hand: problem {seed}{title}")}</h2>
                <p class="blanks"><span>{"Name"}</span><span>{"Date"}</span></p>
                <p>{prose(&problem)}</p>
                {grid(assignment, false)}
                <p>{prose(&format!(
                    "{{*1. Packages.}} For each level, write its nodes and the packages from below in one list, lightest \
                     first. Group them {} at a time and cross out what is dropped. At the top, circle the packages that pay {{rhotot}}.",
                    summary.radix()
                ))}</p>
                for list in &assignment.lists {
                    <div class="worked unworked"><b>{list_name(list)}</b></div>
                }
                <p>{prose("{*2. Staircase.} Shade the nodes inside those packages: they are {N}. Write each length under its column.")}</p>
                {blanks(&["{mu}({N})", "cost"])}
                <p>{prose("{*3. Four parts.} Mark each node of {N} with {A}, {B}, {Gamma} or {Delta}, and add up the width of each part.")}</p>
                {blanks(&["{lmid}", "{nnu}", "{rho}({A})", "{rho}({B})", "{rho}({Gamma})", "{rho}({Delta})"])}
            </article>
            <article class="solution">
                <h2>{format!("Worked solution: problem {seed}{title}")}</h2>
                <p>{prose("{*1. Packages.} Packages are in brackets. On a tie the node goes first here; the other order is just as right.")}</p>
                for list in &assignment.lists {
                    {worked(list)}
                }
                <p>{prose(&format!("{{*2. Staircase.}} {staircase} Any other staircase of that width and weight is right too, with its own four parts."))}</p>
                {grid(assignment, true)}
                <p>{prose(&format!("{{*3. Four parts.}} {}", parts_in_words(assignment)))}</p>
                <ul>
                    for step in 1..=Part::ALL.len() {
                        <li>{prose(&tour.sentence(step))}</li>
                    }
                </ul>
            </article>
        </div>
    }
}

/// One list, with each group under the package that it makes.
fn worked(list: &RoundList) -> Html {
    let weights = |items: &[ListItem]| {
        let text = |item: &ListItem| {
            if item.package.is_some() { format!("[{}]", item.weight) } else { item.weight.to_string() }
        };
        items.iter().map(text).collect::<Vec<_>>().join("\u{2002}")
    };
    let group = |status: Status, items: &[ListItem], note: String| {
        html! { <span class={Tone::Is(status).class()}><small>{note}</small><span>{weights(items)}</span></span> }
    };
    let groups = list.items.chunks(list.item_width.radix() as usize).zip(&list.made);
    let packaged =
        groups.map(|(items, package)| group(Status::Packaged, items, format!("[{}]", package.weight)));
    let others = list.items.chunk_by(|a, b| a.status == b.status).filter_map(|items| {
        let note = match items[0].status {
            Status::Packaged => return None,
            Status::Chosen => "taken",
            Status::Listed => "not needed",
            Status::Dropped => "dropped",
        };
        Some(group(items[0].status, items, note.into()))
    });
    html! { <div class="worked"><b>{list_name(list)}</b>{Html::from_iter(packaged.chain(others))}</div> }
}

fn grid(assignment: &Assignment, is_solved: bool) -> Html {
    svg::still("worksheet-grid", &worksheet_grid(assignment, is_solved).without_subjects())
}

/// What to call the level of a list.
fn list_name(list: &RoundList) -> String {
    if list.coins == 0 { "Top".into() } else { format!("Level {}", list.exponent.unsigned_abs()) }
}
