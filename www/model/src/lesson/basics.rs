//! The chapters that lead from Huffman's code to binary Package-Merge by hand.

use bounded_huffman::settings_text::Setting;

use super::control::Control;
use super::scene::{ChapterText, Scene};
use crate::by_hand::{NodeGrid, Spending, nodeset_from_link};
use crate::link::View;
use crate::playback::{Cursor, Phase};
use crate::study::GetFrame;
use crate::text::{grouped, width_markup};

pub fn why(scene: &Scene) -> Option<ChapterText> {
    let (summary, huffman) = (scene.summary, scene.with(Setting::Max, "")?);
    let (height, free_height) = (*summary.lengths.end(), *huffman.lengths.end());
    let is_lowest = scene.with(Setting::Max, &(height - 1).to_string()).is_none();
    let entries = |height: u32| grouped(2usize.saturating_pow(height));
    let outcome = if height == free_height {
        format!("This is still Huffman’s code. Its table has {} entries.", entries(height))
    } else {
        let (table, cost) = (entries(height), scene.cost_beside(&huffman));
        let floor = format!(" With one bit less there would be only {} codewords.", entries(height - 1));
        format!(
            "The table shrinks from {} entries to {table}. The best code costs {cost}.{}",
            entries(free_height),
            if is_lowest { &floor } else { "" }
        )
    };
    Some(ChapterText {
        idea: vec![
            format!(
                "Huffman’s algorithm finds the prefix code of least {{*cost}}: weight times length, summed over the symbols. \
                 For these {} symbols the cost is {}, and the rarest sink {free_height} bits deep.",
                summary.symbols,
                scene.weight(huffman.cost)
            ),
            "A fast decoder looks codewords up in a table, which doubles with each bit of the longest one. \
             So real formats set a maximum length, {lmax}."
                .into(),
            "While there are codewords enough, many trees fit under it. {*Package-Merge} finds the cheapest."
                .into(),
        ],
        task: "Lower {lmax} and watch the tree. How low can it go, and at what price?".into(),
        controls: &[Control::Maximum(4, 7)],
        outcome,
        is_done: is_lowest,
    })
}

pub fn kraft(scene: &Scene) -> Option<ChapterText> {
    let grid = NodeGrid::local(scene.session)?;
    let spending = Spending::new(&grid, &nodeset_from_link(&grid, scene.place.by_hand.as_ref()).ok()?);
    Some(ChapterText {
        idea: vec![
            format!(
                "No codeword may begin another. So a 1-bit codeword uses up {} of all bit strings, a 2-bit one {}, \
                 and one of length {{l}} a share of {{2^-l}}.",
                scene.width(1, 1),
                scene.width(1, 2)
            ),
            "{*Kraft’s inequality} says that this is the only rule. Lengths can be turned into a prefix code \
             exactly when their shares add up to 1 or less."
                .into(),
            "So there is a budget of 1, and here every symbol starts with 1 bit, which overspends it. Each {*node} of the \
             grid is one more bit for its symbol: that halves the share, and adds the symbol’s weight to the cost.".into(),
        ],
        task: format!(
            "Choose nodes, from the top of a column down, until every symbol has a leaf in the tree. \
             Can you do it at a cost of {}?",
            scene.weight(scene.summary.cost)
        ),
        outcome: if spending.is_optimal {
            "You bought back budget where it was cheapest. The rest of this lesson does that without trial and error.".into()
        } else {
            String::new()
        },
        is_done: spending.is_optimal,
        ..ChapterText::default()
    })
}

pub fn coins(_: &Scene) -> Option<ChapterText> {
    Some(ChapterText {
        idea: vec![
            "Put codes aside for a moment. Each coin has a {*width} {rho}, its face value, and a {*weight} {mu}, \
             what it hurts to part with it. Pay an exact amount with the least weight."
                .into(),
            "Look only at the narrowest coins. If the amount cannot be met without an odd one of them, \
             {*take} the lightest. The others are only of use in pairs, so {*package} them {D} = 2 at a time, \
             lightest first, and {*drop} one that is left over."
                .into(),
            "A package is as good as a coin of the next width. The narrowest width is gone, \
             and what remains is the same puzzle, only smaller."
                .into(),
        ],
        task: "Pick coins that pay the amount. Then press Play, and see whether yours were the lightest.".into(),
        ..ChapterText::default()
    })
}

pub fn nodeset(scene: &Scene) -> Option<ChapterText> {
    let summary = scene.summary;
    let (spent, owed) = (scene.width(summary.symbols, summary.top), width_markup(&summary.total_width));
    let rows = summary.levels().zip(&summary.rows).filter(|(_, row)| row.chosen > 0);
    let terms: Vec<String> =
        rows.map(|(level, row)| format!("{} × {}", row.chosen, scene.width(1, level))).collect();
    Some(ChapterText {
        idea: vec![
            format!(
                "Start all {} symbols at the shortest length, {{lmin}} = {}. That spends {spent} of a budget of 1, \
                 so {{rhotot}} = {owed} has to be bought back.",
                summary.symbols, summary.top
            ),
            "Each cell of the grid, a {*node}, is one way to do so: it lengthens its column’s codeword to its row’s \
             length {l}. That frees a width {rho} = {2^-l}, and adds the symbol’s weight {mu} to the cost."
                .into(),
            format!(
                "So nodes are coins! The best code is the lightest set {{N}} of nodes of width {owed}, outlined here. \
                 A limit on length only cuts off the rows below {{lmax}}."
            ),
        ],
        task: "Point at a few nodes. Then take the bottom row away: which nodes pay in its place?".into(),
        controls: &[Control::Maximum(3, 5)],
        outcome: format!("{{N}} pays {} = {owed}, and the code costs {}.", terms.join(" + "), scene.weight(summary.cost)),
        is_done: scene.with(Setting::Max, &(summary.max_length? - 1).to_string()).is_none(),
    })
}

pub fn packaging(scene: &Scene) -> Option<ChapterText> {
    let cursor = Cursor { stride: scene.place.stride, step: scene.place.step };
    let phase = scene.session.answer_now(&GetFrame { call: None, cursor })??.phase;
    let reason = match phase {
        _ if scene.place.view != View::Packaging => "",
        Phase::Start | Phase::NoSolution => "",
        Phase::Merge => {
            "{*Why sort?} All these items are equally wide. A set that held a heavier one and skipped a lighter one \
             would get lighter by swapping them. So the best set takes some of the light end of this list, and nothing else."
        }
        Phase::Package => {
            "{*Why pairs?} All other nodes, and the amount, are whole multiples of twice this width. \
             An odd number of these items could never add up, so they are taken two at a time or not at all."
        }
        Phase::Drop => {
            "{*Why drop it?} It has no partner, and every item that could give up its place is no heavier."
        }
        Phase::Take => {
            "{*Why these?} Only one width is left, so the lightest items that cover the amount are the best."
        }
        Phase::Unpack => "{*Why unpack?} A package only stood for its contents. Choosing it chooses them.",
        Phase::Outline | Phase::Finish => "No step ruled out the best set, so what is left is the best set.",
    };
    Some(ChapterText {
        idea: vec![
            format!(
                "Now run the Coin Collector on the grid, from the narrowest row, level {}, upwards.",
                scene.summary.bottom()
            ),
            "On each level, {*merge} the row with the packages from below, lightest first. {*Package} the list in pairs, \
             and {*drop} an odd item."
                .into(),
            format!(
                "At the top, {{*take}} the lightest packages that pay {}. {{*Unpack}} them. \
                 Each length is {} plus the nodes in its column.",
                width_markup(&scene.summary.total_width),
                scene.summary.top
            ),
        ],
        task: "Step through to the end with the player or the → key. Before each step, say what will happen.".into(),
        outcome: reason.into(),
        is_done: phase == Phase::Finish && scene.place.view == View::Packaging,
        ..ChapterText::default()
    })
}

pub fn by_hand(_: &Scene) -> Option<ChapterText> {
    Some(ChapterText {
        idea: vec![
            "That is the whole algorithm. On paper it takes one line for each level: write the weights in rising order, \
             slot in the sums from the line before, and bracket the pairs."
                .into(),
            "It looks like Huffman’s algorithm, with one difference. Huffman puts a merged pair back into the same list. \
             Here it moves up a level, where it meets a fresh copy of every symbol."
                .into(),
        ],
        task: "Answer the questions on the stage. A wrong answer gets its reason.".into(),
        ..ChapterText::default()
    })
}
