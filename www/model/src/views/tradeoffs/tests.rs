//! Every sweep is checked, point by point, against the public solver.

use std::cell::RefCell;

use bounded_huffman::code::{JpegRepair, mean_length};
use bounded_huffman::{Problem, fringe_windows, solve};

use super::bounds::{BoundsMap, GetBounds};
use super::controls::{chart_after, charts_for};
use super::curves::{GetFringes, GetMaxima, GetMinima, Maxima};
use super::ideals::{GetIdeals, Ideals};
use super::repairs::{GetRepairs, RepairComparison};
use super::sweep::{Sampling, SweepResult};
use super::windows::GetWindows;
use crate::link::ChartKind;
use crate::problem::job::Job;
use crate::problem::solving::{Dataset, Query, Study, solve_job};
use crate::testing::{test_settings, test_study};

const NINE: &str = "38 24 15 9 6 4 2 1 1";

fn ask<Q: Query>(query: Q, study: &Study) -> Q::Answer {
    query.answer(study, &|_| {})
}

/// Studies of random weights under random settings. Those of one table share a dataset, so its cached sweeps
/// are tested too.
fn studies() -> impl Iterator<Item = Study> {
    let penalties = [
        ("linear", "", ""),
        ("quadratic", "", ""),
        ("excessQuadratic", "", ""),
        ("exponential", "t", "1"),
        ("table", "values", "-3, -3, -1, 2, 9, 20"),
    ];
    let solvable = (0..40).flat_map(move |seed| {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut weights: Vec<String> = vec!["1".into()];
        for _ in 0..random.usize(0..30) {
            let size = random.u32(0..14);
            weights.push(random.u32(0..=1 << size).to_string());
        }
        let dataset = Dataset::read(
            format!("[{}]", weights.join(", ")).as_bytes(),
            &crate::problem::job::Job::new("".into(), Default::default()),
        );
        (0..16).filter_map(move |_| {
            let (penalty, key, value) = penalties[random.usize(..penalties.len())];
            let mut pick = |choices: &[&'static str]| choices[random.usize(..choices.len())];
            let settings = [
                ("radix", pick(&["2", "2", "2", "3", "4", "256"])),
                ("min", pick(&["0", "1", "1", "2", "3", "9"])),
                ("max", pick(&["", "", "4", "5", "7", "1000000"])),
                ("fringe", pick(&["", "", "0", "1", "2", "4", "20"])),
                ("zeros", pick(&["skip", "code"])),
                ("penalty", penalty),
                (key, value),
            ];
            solve_job(&dataset, &Job::new("".into(), test_settings(&settings))).1
        })
    });
    let studies: Vec<Study> = solvable.collect();
    assert!(studies.len() > 400);
    studies.into_iter()
}

#[track_caller]
fn assert_solves(outcome: &SweepResult, problem: Problem) {
    let expected =
        solve(&problem).map(|code| (code.cost(), code.longest())).map_err(|error| error.to_string());
    assert_eq!(outcome.clone().map(|point| (point.cost, point.longest)), expected, "{problem:?}");
}

#[track_caller]
fn assert_is_own(outcome: &SweepResult, study: &Study) {
    assert_solves(outcome, study.problem().clone());
}

#[test]
fn each_maximum_minimum_and_fringe_gives_what_the_solver_gives() {
    for study in studies() {
        let problem = || study.problem().clone();
        let maxima = ask(GetMaxima, &study).sweep;
        let fringes = ask(GetFringes, &study).0;
        for (&max, outcome) in maxima.limits.values.iter().zip(&maxima.outcomes) {
            assert_solves(outcome, problem().max_length(max));
        }
        for (&fringe, outcome) in fringes.limits.values.iter().zip(&fringes.outcomes) {
            assert_solves(outcome, problem().max_fringe(fringe));
        }
        let minima = ask(GetMinima, &study).0;
        for (min, outcome) in minima.limits.values.iter().zip(&minima.outcomes) {
            assert_solves(outcome, problem().min_length(min.unwrap()));
        }
        for sweep in [maxima, minima, fringes] {
            assert_is_own(&sweep.outcomes[sweep.limits.current], &study);
        }
    }
}

#[test]
fn each_pair_of_bounds_gives_what_the_solver_gives() {
    for study in studies() {
        let BoundsMap { minima, maxima, cells, baselines, .. } = ask(GetBounds, &study);
        let rows: Vec<&[SweepResult]> = cells.chunks(maxima.values.len()).collect();
        assert_eq!(cells.len(), minima.values.len() * maxima.values.len());
        assert_eq!(baselines.len(), rows.len());
        for ((min, row), baseline) in minima.values.iter().flatten().zip(&rows).zip(baselines) {
            for (&max, cell) in maxima.values.iter().zip(*row) {
                assert_solves(cell, study.problem().clone().min_length(*min).max_length(max));
                assert!(cell.iter().all(|point| point.cost >= baseline.unwrap().cost));
            }
        }
        assert_is_own(&rows[minima.current][maxima.current], &study);
    }
}

#[test]
fn windows_and_their_winner_are_the_solvers() {
    for study in studies() {
        let windows = ask(GetWindows, &study);
        let expected = fringe_windows(&study.problem().clone().max_fringe(windows.fringe)).unwrap();
        let expected: Vec<_> =
            expected.iter().map(|it| (it.min_length, it.max_length, it.cost, it.is_winner)).collect();
        let listed = windows.listed.iter().enumerate();
        let found = listed
            .map(|(index, it)| (it.min, it.max, it.outcome.clone().unwrap().cost, index == windows.winner));
        assert_eq!(Vec::from_iter(found), expected, "{:?}", study.problem());
    }
}

#[test]
fn repairs_are_set_beside_the_binary_optimum_whatever_the_settings() {
    for study in studies() {
        let Problem { weights, settings } = study.problem();
        let RepairComparison { limits, repairs, height, .. } = ask(GetRepairs, &study).comparison.unwrap();
        assert_eq!(repairs.len(), limits.values.len());
        let jpeg = JpegRepair::new(weights, settings.zeros).unwrap();
        for (&max, repair) in limits.values.iter().zip(repairs) {
            let optimum =
                solve(&Problem::new(weights.clone()).zeros(settings.zeros).max_length(max)).unwrap();
            let repaired = jpeg.lengths(max.unwrap_or(height)).unwrap();
            assert!((repair.optimal - mean_length(weights, optimum.lengths())).abs() < 1e-9);
            assert!((repair.repaired - mean_length(weights, &repaired)).abs() < 1e-9);
            assert!(max.is_some_and(|max| max < height) || repair.repaired == repair.optimal);
        }
    }
}

#[test]
fn the_furthest_from_its_ideal_is_found_among_all_symbols() {
    let many: Vec<String> = (1..3000).map(|rank| (9_000_000 / (rank * rank + 40)).to_string()).collect();
    for study in studies().chain([test_study(&many.join("\n"), &[("max", "14")])]) {
        let Ideals { symbols, furthest, summary, .. } = ask(GetIdeals, &study);
        let gap = |(weight, length): (f64, u32)| {
            ((summary.total_weight / weight).log(summary.radix().into()) - f64::from(length)).abs()
        };
        let all = study.table.weights.iter().zip(study.solution().lengths());
        let positive =
            all.map(|(weight, length)| (weight.to_f64(), length.unwrap_or(0))).filter(|it| it.0 > 0.0);
        let found = (symbols[furthest].ideal - f64::from(symbols[furthest].length)).abs();
        assert!((found - positive.map(gap).fold(0.0, f64::max)).abs() < 1e-9);
        assert!(symbols.len() < 250);
    }
}

#[test]
fn a_sweep_stops_where_its_limit_no_longer_binds() {
    for (max, loose, current) in
        [("6", &[][..], 2), ("", &[], 4), ("9", &[8, 9], 5), ("1000000", &[1_000_000], 4)]
    {
        let Maxima { sweep, unbounded, .. } = ask(GetMaxima, &test_study(NINE, &[("max", max)]));
        let expected = [4, 5, 6, 7].iter().chain(loose).copied().map(Some).chain([None]);
        assert_eq!(sweep.limits.values, Vec::from_iter(expected));
        assert_eq!((sweep.limits.current, unbounded.unwrap().cost), (current, 251.0));
    }
    let ended = ask(GetMaxima, &test_study(NINE, &[("penalty", "table"), ("values", "1 2 3 4 5")]));
    assert_eq!(ended.sweep.limits.values, [Some(4), Some(5), None]);
}

#[test]
fn a_deep_code_is_sampled_and_keeps_its_own_setting() {
    let halving: Vec<String> = (0..100).map(|power| (1u128 << power).to_string()).collect();
    let study = test_study(&halving.join("\n"), &[("max", "97"), ("fringe", "1000000")]);
    let sweep = ask(GetMaxima, &study).sweep;
    let most = Sampling::at(100).stops + 2;
    assert!(sweep.limits.is_thinned && sweep.outcomes.len() <= most);
    assert_eq!(sweep.limits.values[sweep.limits.current], Some(97));
    let windows = ask(GetWindows, &study);
    assert!(windows.listed.len() <= most);
    assert_eq!((windows.candidates, windows.listed[windows.winner].max), (91, 97));
}

#[test]
fn a_penalty_that_overflows_leaves_a_gap_with_its_reason() {
    let study = test_study("1e300 1 1 1 1", &[("penalty", "exponential"), ("t", "20")]);
    let fringes = ask(GetFringes, &study).0;
    assert!(fringes.outcomes[0].as_ref().unwrap_err().contains("overflows"));
    assert_is_own(&fringes.outcomes[fringes.limits.current], &study);
}

#[test]
fn only_the_charts_that_apply_are_shown() {
    use ChartKind::{Bounds, Buffer, Ideals, Queue, Repairs, Windows};
    for (setting, value, after_the_limits) in [
        ("max", "6", &[Repairs, Bounds, Ideals][..]),
        ("radix", "3", &[Bounds, Ideals]),
        ("min", "2", &[Bounds, Ideals]),
        ("fringe", "2", &[Bounds, Ideals, Windows]),
        ("penalty", "quadratic", &[Bounds, Queue]),
        ("penalty", "exponential", &[Bounds, Buffer]),
    ] {
        let settings = test_settings(&[(setting, value), ("t", "1")]).parse().unwrap();
        assert_eq!(charts_for(&settings)[3..], *after_the_limits);
    }
}

#[test]
fn a_clicker_visits_the_charts_that_apply_and_then_the_queue_and_the_buffer() {
    let settings = Default::default();
    let step = |from, key| chart_after(&settings, from, key, true).unwrap();
    let tour: Vec<_> =
        std::iter::successors(step(None, "PageDown"), |&at| step(Some(at), "PageDown")).collect();
    assert_eq!(tour, [charts_for(&settings), vec![ChartKind::Queue, ChartKind::Buffer]].concat());
    assert_eq!(step(Some(ChartKind::Windows), "PageUp"), Some(ChartKind::Ideals));
}

#[test]
fn progress_rises_to_the_end() {
    let reports = RefCell::new(Vec::new());
    GetBounds.answer(&test_study(NINE, &[]), &|done| reports.borrow_mut().push(done));
    let reports = reports.into_inner();
    assert!(reports.len() > 1 && reports.is_sorted() && reports.last() == Some(&1.0));
}
