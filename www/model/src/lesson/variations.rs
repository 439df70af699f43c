//! The chapters on what Baer's paper adds: any radix, a minimum, penalties, O(n) space and the fringe.

use bounded_huffman::settings_text::Setting;
use bounded_huffman::{Penalty, Width, fringe_windows};

use super::control::Control;
use super::scene::{ChapterText, Scene};
use crate::study::{GetCalls, GetColumns, GridRow};
use crate::text::{counted, listed, significant, width_markup};

pub fn dummies(scene: &Scene) -> Option<ChapterText> {
    let summary = scene.summary;
    let (radix, symbols) = (summary.radix() as usize, summary.symbols);
    let full_trees =
        (1..).map(|splits| 1 + splits * (radix - 1)).take_while(|&leaves| leaves <= summary.columns());
    let sizes = full_trees.map(|leaves| leaves.to_string()).collect::<Vec<_>>().join(", ");
    let verdict = match summary.dummies {
        0 => format!("The {symbols} symbols fill one exactly."),
        dummies => format!("So {symbols} symbols need {}.", counted(dummies, "dummy symbol")),
    };
    Some(ChapterText {
        idea: vec![
            "Codewords may use {D} different digits, the {*radix}: ten for a keypad, 256 for bytes. \
             A node on level {l} is then {D^-l} wide, and a package holds {D} items."
                .into(),
            format!(
                "A node frees {{D}} − 1 times its width, so the overspending is divided by that: \
                 {{rhotot}} = ({} − 1) / {} = {}.",
                scene.width(summary.columns(), summary.top),
                radix - 1,
                width_markup(&summary.total_width)
            ),
            "That works out only for a full tree, which grows {D} − 1 leaves at a time. {*Dummies} of weight 0 make up \
             the number. They are counted above, cost nothing, and mark the codewords that go unused."
                .into(),
        ],
        task: "Change {D}, and watch the dashed columns. Find a radix above 2 that needs no dummy.".into(),
        controls: &[Control::Radix(2, 6)],
        outcome: format!("With {{D}} = {radix}, a full tree has {sizes}, … leaves. {verdict}"),
        is_done: radix > 2 && summary.dummies == 0,
    })
}

pub fn minimum(scene: &Scene) -> Option<ChapterText> {
    let (summary, free) = (scene.summary, scene.with(Setting::Min, "1")?);
    let outcome = if summary.total_width.is_zero() {
        format!(
            "Length {} has room for all {} symbols. Nothing is owed, so {{N}} is empty and the code has one fixed length.",
            summary.top, summary.symbols
        )
    } else {
        format!(
            "At length {} the symbols spend {}, so {{rhotot}} = {}. With this minimum the best code costs {}.",
            summary.top,
            scene.width(summary.symbols, summary.top),
            width_markup(&summary.total_width),
            scene.cost_beside(&free)
        )
    };
    Some(ChapterText {
        idea: vec![
            "Sometimes a codeword must not be too short: a processor fetches whole words, and a phone number of one digit \
             would be dialled by mistake."
                .into(),
            "A minimum {lmin} needs no new idea. Every symbol starts at that length, so the grid begins one row below it, \
             and less width has to be bought back. Packaging goes on as before."
                .into(),
        ],
        task: "Raise {lmin} and watch the top rows go. When is there nothing left to do?".into(),
        controls: &[Control::Minimum(1, 4)],
        outcome,
        is_done: summary.total_width.is_zero(),
    })
}

pub fn penalties(scene: &Scene) -> Option<ChapterText> {
    let summary = scene.summary;
    let price = match summary.settings.penalty {
        Penalty::Linear => "{l}",
        Penalty::Quadratic => "{l}²",
        Penalty::ExcessQuadratic => "({l} − {lmin})²",
        _ => "{2^l}",
    };
    let rises = listed(summary.rows.iter().map(|row| scene.weight(row.rise)).collect());
    Some(ChapterText {
        idea: vec![
            "Mean length is not always what hurts. A long codeword holds up the queue behind it, or overflows a buffer. \
             So let a {*penalty} {phi} say what each length costs."
                .into(),
            "Only the numbers in the cells change. A node’s weight {mu} is its symbol’s weight times the {*rise} in penalty \
             that its extra digit brings."
                .into(),
            "The penalty has to be convex: each digit costs at least as much as the one before. The next chapter shows why.".into(),
        ],
        task: "Choose a steeper penalty. Deep nodes grow heavy: what does that do to the outline?".into(),
        controls: &[Control::Penalty],
        outcome: format!(
            "Length {{l}} costs {price}, which row by row rises by {rises}. The lengths are {}, with a mean of {}.",
            summary.lengths_in_words(),
            significant(summary.mean_length, 3)
        ),
        is_done: summary.settings.penalty != Penalty::Linear,
    })
}

pub fn staircase(scene: &Scene) -> Option<ChapterText> {
    let summary = scene.summary;
    let counts: Vec<String> = summary.rows.iter().map(|row| row.chosen.to_string()).collect();
    let stair =
        summary.levels().zip(&summary.rows).find(|(_, row)| (1..summary.columns()).contains(&row.chosen));
    let (level, &GridRow { chosen: count, .. }) = stair?;
    let edge = summary.columns() - count;
    let pair = scene.session.answer_now(&GetColumns(vec![edge - 1, edge]))?;
    let [outside, inside] = [0, 1].map(|side| scene.weight(summary.node_weight(pair[side].weight, level)));
    Some(ChapterText {
        idea: vec![
            "The Coin Collector may pick any nodes, but only a column filled from the top is a length. Why are there never holes?"
                .into(),
            format!(
                "{{*Along a row}}, nodes are equally wide and get lighter to the right. To hold the {outside} on level {level} \
                 without the {inside} beside it would be a waste."
            ),
            "{*Up a column}, a node is twice as wide as the one below and, by convexity, no heavier. A chosen node under \
             a hole would sit in a package just as wide as the hole. Trading that package for the hole pays the same \
             width, for no more weight."
                .into(),
        ],
        task: "Try to break the staircase, with any limit and any penalty.".into(),
        controls: &[Control::Maximum(4, 8), Control::Penalty],
        outcome: format!("From the top, the rows of {{N}} hold {} nodes, all at the right.", counts.join(" ≥ ")),
        is_done: summary.max_length != Some(6) && summary.settings.penalty != Penalty::Linear,
    })
}

pub fn space(scene: &Scene) -> Option<ChapterText> {
    let root = scene.session.answer_now(&GetCalls)??;
    let width = |width: &Width| width_markup(width);
    let is_played = scene.place.call.is_some();
    Some(ChapterText {
        idea: vec![
            format!(
                "To unpack, we kept every list: {} items for these {} nodes. The staircase lets us forget them.",
                root.listed_items,
                scene.summary.columns() * scene.summary.rows.len()
            ),
            format!(
                "Let a package keep four numbers: {{mu}}, {{rho}}, its nodes on the middle level, {{nu}}, and its width \
                 below that, {{psi}}. Summed over {{N}}, {{nu}} gives {{nnu}} = {} on level {}. They can only be the last \
                 in their row, {{Gamma}}, and the rectangle {{B}} above them must be full.",
                counted(root.nu, "node"),
                root.mid_level
            ),
            format!(
                "That leaves {{A}}, of width {}, and {{Delta}}, of width {}: two smaller problems of the same kind, \
                 with at most half the nodes between them. Each is solved by a {{*call}} of the same method.",
                width(&root.widths.a),
                width(&root.widths.delta)
            ),
        ],
        task: "Press Play. Watch the first run forget its rows, and then the parts being found one by one."
            .into(),
        outcome: if is_played {
            format!(
                "Packages here carry four numbers and no contents. At most {} items are ever held.",
                root.peak_items
            )
        } else {
            String::new()
        },
        is_done: is_played,
        ..ChapterText::default()
    })
}

pub fn fringe(scene: &Scene) -> Option<ChapterText> {
    let (summary, free) = (scene.summary, scene.with(Setting::Fringe, "")?);
    let (shortest, longest) = free.lengths.clone().into_inner();
    let windows = fringe_windows(scene.session.problem()?).ok()?;
    let prices = windows.iter().map(|window| {
        let text = format!("{}–{} for {}", window.min_length, window.max_length, scene.weight(window.cost));
        if window.is_winner { format!("{{*{text}}}") } else { text }
    });
    Some(ChapterText {
        idea: vec![
            format!(
                "Sometimes it is the spread that matters, as when symbols should take about equally long to send. \
                 The {{*fringe}} is the longest length less the shortest: {longest} − {shortest} = {} for Huffman’s code here.",
                longest - shortest
            ),
            "A code with a fringe of at most {d} lies in some window of lengths from {l} − {d} to {l}. \
             A window is only an {lmin} and an {lmax}, which we can solve. So solve the few that are possible, and keep the cheapest."
                .into(),
        ],
        task: "Lower {d} to 0. The grid shows the winning window each time.".into(),
        controls: &[Control::Fringe(0, 5)],
        outcome: format!(
            "Windows and their costs: {}. With this limit the code costs {}.",
            listed(prices.collect()),
            scene.cost_beside(&free)
        ),
        is_done: summary.settings.max_fringe == Some(0),
    })
}
