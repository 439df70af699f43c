//! The layout against the solver's lists, on random grids, calls and coin tables.

use std::rc::Rc;

use bounded_huffman::Call;
use fastrand::Rng;

use super::contents::{Forest, Item};
use super::layout::ForestLayout;
use super::navigation::Look;
use super::words::Amount;
use crate::figures::geometry::{Area, Room};
use crate::figures::motion::Blend;
use crate::figures::pointed::Pointed;
use crate::problem::calls::{CallPath, Recursion};
use crate::problem::coins::{Draft, Puzzle};
use crate::problem::playback::{Phase, Playback, Span, Status, StepCursor, Stride};
use crate::problem::solving::Study;
use crate::testing::{NINE, test_study};
use crate::text::Font;

const SCREEN: Room = Room::new(1000.0, 200.0);
const ROUNDING: f64 = 1e-9;

fn forest(playback: &Playback, stride: Stride, step: Option<usize>, is_to_scale: bool) -> Forest {
    Forest::new(playback, StepCursor { stride, step }, Look { is_to_scale, width: SCREEN.width, zoom: None })
}

fn random_study(rng: &mut Rng) -> Study {
    let weight = |rng: &mut Rng| 1 + (rng.u32(..900) >> rng.u32(..10));
    let text: String = (0..rng.usize(1..20)).map(|symbol| format!("s{symbol} {}\n", weight(rng))).collect();
    let radix = rng.u32(2..6).to_string();
    let min = rng.u32(0..3).to_string();
    let max = rng.u32(5..9).to_string();
    let penalty = ["linear", "quadratic", "excessQuadratic"][rng.usize(..3)];
    test_study(&text, &[("radix", &radix), ("min", &min), ("max", &max), ("penalty", penalty)])
}

/// The path of a call, and those of all the calls that it leads to.
fn paths_from(path: CallPath, call: &Call) -> Vec<CallPath> {
    let mut paths = vec![path.clone()];
    for (part, inner) in [(Recursion::A, &call.a), (Recursion::Delta, &call.delta)] {
        if let Some(inner) = inner {
            paths.extend(paths_from(path.then(part), inner));
        }
    }
    paths
}

/// Calls `check` with the runs of random grids, of all their calls, and of random coin tables.
fn on_random_runs(seed: u64, mut check: impl FnMut(&Playback)) {
    let mut rng = Rng::with_seed(seed);
    for _ in 0..120 {
        let study = random_study(&mut rng);
        check(&study.playback(None).unwrap());
        for path in paths_from(CallPath::default(), study.calls().unwrap()) {
            check(&study.playback(Some(&path)).unwrap());
        }
        let radix = rng.u32(2..5);
        let coin = |rng: &mut Rng| {
            format!("{radix}/{}:{},{}", radix.pow(rng.u32(0..4)), rng.i32(-4..9), rng.i32(..9).max(-9))
        };
        let coins: Vec<String> = (0..rng.usize(1..9)).map(|_| coin(&mut rng)).collect();
        let amount = format!("{}/{}", rng.u32(0..12), radix.pow(rng.u32(0..4)));
        check(&Puzzle::new(&Draft::new(&radix.to_string(), &amount, &coins.join(";"))).unwrap().playback);
    }
}

/// The items of a row, from right to left.
fn row(forest: &Forest, row: usize) -> Vec<&Item> {
    let mut items: Vec<&Item> =
        forest.items.iter().map(|item| &**item).filter(|item| item.id.row == row).collect();
    items.sort_by(|a, b| a.start.total_cmp(&b.start));
    items
}

fn end(item: &Item) -> f64 {
    item.start + item.extent
}

fn check_rows(playback: &Playback, forest: &Forest) {
    let Some(top) = forest.top else { return assert!(forest.items.is_empty()) };
    let lists = playback.lists();
    for index in 0..lists.len() {
        let expected = match index {
            _ if index <= top => &lists[index].items[..],
            _ if index == top + 1 => &lists[top].made[..forest.roofs],
            _ => &[],
        };
        let items = row(forest, index);
        assert_eq!(
            items.iter().map(|item| (item.id.is_package, item.weight, &item.contents)).collect::<Vec<_>>(),
            expected
                .iter()
                .map(|item| (item.package.is_some(), item.weight, &item.contents))
                .collect::<Vec<_>>()
        );
        assert!(items.windows(2).all(|pair| end(pair[0]) <= pair[1].start + ROUNDING), "items overlap");
        assert!(items.iter().all(|item| item.start >= 0.0 && end(item) <= forest.whole + ROUNDING));
        for package in items.iter().filter(|item| item.id.is_package) {
            let rank = package.id.rank;
            let held = &row(forest, index - 1)[playback.trace.packaged_items(index - 1, rank..rank + 1)];
            assert!(
                (package.start - held[0].start).abs() + (end(package) - end(held[held.len() - 1])).abs()
                    < ROUNDING
            );
        }
        if forest.is_to_scale {
            let width = forest.item_width(index).to_f64() / forest.total.to_f64();
            assert!(items.iter().all(|item| (item.extent / forest.amount / width - 1.0).abs() < ROUNDING));
        }
    }
}

#[test]
fn each_row_is_the_solvers_list_and_each_package_spans_what_it_holds() {
    on_random_runs(1, |playback| {
        for (stride, is_to_scale) in [(Stride::Level, true), (Stride::Package, false)] {
            for step in 0..=forest(playback, stride, None, is_to_scale).step {
                check_rows(playback, &forest(playback, stride, Some(step), is_to_scale));
            }
        }
    });
}

#[test]
fn one_cut_parts_the_chosen_items_from_the_rest() {
    let mut cuts = 0;
    on_random_runs(2, |playback| {
        for is_to_scale in [false, true] {
            let forest = forest(playback, Stride::Level, None, is_to_scale);
            let Some(cut) = forest.cut else {
                return assert!(forest.phase == Phase::NoSolution || forest.total.is_zero());
            };
            cuts += 1;
            assert!(!is_to_scale || (cut.position - forest.amount).abs() < ROUNDING);
            for (index, chosen) in playback.trace.chosen_items().into_iter().enumerate() {
                let items = row(&forest, index);
                let (right, left) = items.split_at(chosen);
                assert!(right.iter().all(|item| end(item) <= cut.position + ROUNDING));
                assert!(left.iter().all(|item| item.start >= cut.position - ROUNDING));
                assert!(left.iter().all(|item| item.status != Some(Status::Chosen)));
                assert!(forest.forgets || right.iter().all(|item| item.status == Some(Status::Chosen)));
            }
        }
    });
    assert!(cuts > 100, "{cuts}");
}

#[test]
fn the_forest_and_the_grid_agree_on_what_is_chosen_at_every_step() {
    let mut rng = Rng::with_seed(3);
    let mut chosen = 0;
    for _ in 0..100 {
        let playback = random_study(&mut rng).playback(None).unwrap();
        for step in (0..=forest(&playback, Stride::Level, None, false).step).map(Some) {
            let frame = playback.frame(StepCursor { stride: Stride::Level, step });
            for node in
                forest(&playback, Stride::Level, step, false).items.iter().filter(|item| !item.id.is_package)
            {
                let in_grid = frame.coins.iter().rev().find(|(span, _)| span.holds(&node.contents[0]));
                assert_eq!(
                    in_grid.is_some_and(|found| found.1 == Status::Chosen),
                    node.status == Some(Status::Chosen)
                );
                chosen += usize::from(node.status == Some(Status::Chosen));
            }
        }
    }
    assert!(chosen > 100, "{chosen}");
}

#[test]
fn a_large_run_is_an_overview_that_holds_every_node_and_zooms_to_items() {
    let text: String = (1..=3000).map(|rank| format!("s{rank} {}\n", 1_000_000 / rank)).collect();
    let study = test_study(&text, &[("max", "14")]);
    let playback = study.playback(None).unwrap();
    let mut forest = forest(&playback, Stride::Level, None, false);
    let cut = forest.cut.unwrap().position;
    let nodes_before = |position: f64| -> usize {
        let slices = forest.slices.iter().filter(|slice| slice.start + slice.extent <= position);
        slices.flat_map(|slice| &slice.contents).map(|span| span.positions.len()).sum()
    };
    assert!(forest.items.is_empty() && forest.slices.len() < 150);
    assert_eq!(nodes_before(f64::INFINITY), 3000 * 13);
    assert_eq!(nodes_before(cut), study.summary.rows.iter().map(|row| row.chosen).sum());

    while forest.can_zoom_in(SCREEN.width) {
        let look = Look { is_to_scale: false, width: SCREEN.width, zoom: forest.zoomed(0.25, cut) };
        forest = Forest::new(&playback, StepCursor { stride: Stride::Level, step: None }, look);
    }
    assert!(forest.slices.is_empty() && forest.items.iter().any(|item| !item.id.is_package));
}

/// The forest under a grid of nine columns.
fn laid_out(playback: &Playback, step: usize) -> ForestLayout {
    let cell = |span: &Span| {
        Some(Area { x: 100.0 + 92.0 * span.positions.start as f64, y: -150.0, width: 92.0, height: 24.0 })
    };
    ForestLayout::new(&Rc::new(forest(playback, Stride::Level, Some(step), false)), SCREEN, cell)
}

#[test]
fn nodes_in_flight_keep_their_names_and_weights() {
    let playback = test_study(NINE, &[("max", "6")]).playback(None).unwrap();
    for tick in 2..20 {
        let moving = laid_out(&playback, 1).blend_from(&laid_out(&playback, 0), f64::from(tick) / 20.0);
        let drawing = moving.draw(&Pointed::default());
        let seen =
            drawing.labels().filter(|label| label.role.fill.is_some_and(|colour| colour.opacity == 100));
        let texts: Vec<&str> = seen.map(|label| label.text.as_str()).collect();
        assert!(NINE.split_whitespace().all(|text| texts.contains(&text)), "at tick {tick}: {texts:?}");
    }
}

#[test]
fn in_motion_no_solid_item_covers_another() {
    let playback = test_study("38 24 15 9 6 4 2 1 1", &[("max", "6")]).playback(None).unwrap();
    let drawing = |step| laid_out(&playback, step);
    let mut compared = 0;
    for (from, to) in (0..22).flat_map(|step| [(step, step + 1), (step + 1, step)]) {
        for tick in 0..=20 {
            let shapes = drawing(to).blend_from(&drawing(from), f64::from(tick) / 20.0).shapes;
            let solid: Vec<Area> = shapes
                .iter()
                .filter(|shape| shape.solidity > 0.3)
                .map(|shape| shape.area.inset(1.5))
                .collect();
            for (index, a) in solid.iter().enumerate() {
                let is_apart = |b: &Area| {
                    a.x + a.width <= b.x
                        || b.x + b.width <= a.x
                        || a.y + a.height <= b.y
                        || b.y + b.height <= a.y
                };
                assert!(solid[..index].iter().all(is_apart), "from step {from} to {to}, at tick {tick}");
                compared += index;
            }
        }
    }
    assert!(compared > 0);
}

#[test]
fn a_package_shows_all_four_of_its_sums_or_only_its_weight() {
    let study = test_study("380000 240000 1500 900 60 40 20 13 12", &[("max", "6")]);
    let forest = forest(&study.playback(Some(&Default::default())).unwrap(), Stride::Level, None, false);
    let mut with_sums = 0;
    for item in forest.items.iter().filter(|item| item.attributes.is_some()) {
        for width in (8..80).step_by(3) {
            let area = Area { width: width.into(), height: 60.0, ..Area::default() };
            let lines = forest.attribute_lines(item, area, Font::Item).unwrap_or_default();
            if !lines.is_empty() {
                let has_number = |line: &String| line.contains(|c: char| c.is_ascii_digit());
                assert!(lines.len() == 4 && lines.iter().all(has_number), "{width}: {lines:?}");
                with_sums += 1;
            }
        }
    }
    assert!(with_sums > 0);
}

#[test]
fn the_amount_is_derived_for_any_radix() {
    let figure_1 =
        Amount::new(&test_study("40 20 14 10 8 5 3", &[("radix", "3"), ("max", "4")]).summary).unwrap();
    assert_eq!(figure_1.excess, "too much by {4/3}");
    assert_eq!(figure_1.conclusion, "So the chosen nodes must add up to {rhotot} = {4/3} ÷ 2 = {2/3}.");
    assert!(Amount::new(&test_study("3 2 1", &[("min", "2")]).summary).is_none());
}
