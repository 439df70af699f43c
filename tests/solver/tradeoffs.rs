//! Sweeps, which reuse codes, against solving each point afresh.

use bounded_huffman::tradeoffs::{Point, Tradeoffs};
use bounded_huffman::{Bounds, Problem, solve};
use fastrand::Rng;

use crate::properties::random_problem;

fn assert_agrees(problem: &Problem, bounds: Bounds, point: Option<Point>) {
    let settings = problem.settings.with_bounds(bounds);
    let fresh = solve(&Problem { settings, weights: problem.weights.clone() }).ok();
    assert_eq!(
        point.map(|point| (point.cost, point.shortest, point.longest)),
        fresh.map(|fresh| (fresh.cost(), fresh.shortest(), fresh.longest())),
        "{bounds:?} on {problem:?}"
    );
}

#[test]
fn every_point_is_what_solve_gives_whatever_was_asked_before() {
    let mut rng = Rng::with_seed(22);
    for _ in 0..600 {
        let (problem, ..) = random_problem(&mut rng, 20, 8);
        let Ok(mut tradeoffs) = Tradeoffs::new(&problem) else { continue };
        let own = problem.settings.bounds();
        for _ in 0..12 {
            let min_length = rng.u32(0..4);
            let max_length = rng.bool().then(|| rng.u32(0..12));
            let bounds = Bounds { min_length, max_length, max_fringe: rng.bool().then(|| rng.u32(0..6)) };
            assert_agrees(&problem, bounds, tradeoffs.solve(bounds).ok());
        }
        let sweep = tradeoffs.by_maximum(own, 8, &|_| {});
        for (&max_length, point) in sweep.limits.values.iter().zip(sweep.points) {
            assert_agrees(&problem, Bounds { max_length, ..own }, point.ok());
        }
    }
}
