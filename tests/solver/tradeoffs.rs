//! Sweeps, which reuse codes, against solving each point afresh.

use bounded_huffman::code::decoder::Method;
use bounded_huffman::tradeoffs::{Point, Tradeoffs};
use bounded_huffman::{Bounds, Problem, solve};
use fastrand::Rng;

use crate::properties::random_problem;

/// Asserts that the point is what a fresh solve gives, and returns whether there is a code at all.
fn assert_agrees(problem: &Problem, bounds: Bounds, point: Option<Point>) -> bool {
    let settings = problem.settings.with_bounds(bounds);
    let fresh = solve(&Problem { settings, weights: problem.weights.clone() }).ok();
    assert_eq!(
        point.map(|point| (point.cost, point.shortest, point.longest)),
        fresh.as_ref().map(|fresh| (fresh.cost(), fresh.shortest(), fresh.longest())),
        "{bounds:?} on {problem:?}"
    );
    if let Some((point, fresh)) = point.zip(fresh) {
        let comparisons = Method::Search.mean_work(&problem.weights, fresh.lengths());
        assert!((point.mean_comparisons() - comparisons).abs() < 1e-9, "{bounds:?} on {problem:?}");
    }
    point.is_some()
}

#[test]
fn every_point_is_what_solve_gives_whatever_was_asked_before() {
    let mut rng = Rng::with_seed(22);
    let mut single_codes = 0;
    let mut swept_codes = 0;
    for _ in 0..600 {
        let (problem, ..) = random_problem(&mut rng, 20, 8);
        let Ok(mut tradeoffs) = Tradeoffs::new(&problem) else { continue };
        let own = problem.settings.bounds();
        for _ in 0..12 {
            let min_length = rng.u32(0..4);
            let max_length = rng.bool().then(|| rng.u32(0..12));
            let bounds = Bounds { min_length, max_length, max_fringe: rng.bool().then(|| rng.u32(0..6)) };
            single_codes += usize::from(assert_agrees(&problem, bounds, tradeoffs.solve(bounds).ok()));
        }
        let sweep = tradeoffs.by_minimum(own, 8, &|_| {});
        assert_eq!(sweep.limits.values[sweep.limits.current], Some(own.min_length));
        for (min_length, point) in sweep.limits.values.iter().zip(sweep.points) {
            assert_agrees(&problem, Bounds { min_length: min_length.unwrap(), ..own }, point.ok());
        }
        let sweep = tradeoffs.by_maximum(own, 8, &|_| {});
        assert_eq!(sweep.points.len(), sweep.limits.values.len());
        for (&max_length, point) in sweep.limits.values.iter().zip(sweep.points) {
            swept_codes += usize::from(assert_agrees(&problem, Bounds { max_length, ..own }, point.ok()));
        }
    }
    assert!(single_codes > 4000, "only {single_codes} random bounds had a code");
    assert!(swept_codes > 1000, "only {swept_codes} points of sweeps had a code");
}
