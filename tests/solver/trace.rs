//! Recorded runs against the codes that `solve` finds.

use bounded_huffman::solve;
use bounded_huffman::trace::SolvedGrid;
use fastrand::Rng;

use crate::properties::random_problem;

#[test]
fn the_chosen_nodes_of_a_trace_are_the_lengths_of_the_solution() {
    let mut rng = Rng::with_seed(21);
    let mut solved = 0;
    let mut rounds = 0;
    for _ in 0..2000 {
        let (problem, _, coded) = random_problem(&mut rng, 20, 8);
        let Ok(grid) = SolvedGrid::new(&problem) else {
            assert!(solve(&problem).is_err(), "{problem:?}");
            continue;
        };
        let trace = grid.trace().unwrap();
        let mut lengths = vec![None; grid.solution().lengths().len()];
        coded.iter().for_each(|&symbol| lengths[symbol] = Some(grid.min_length()));
        for range in trace.chosen_coins() {
            for symbol in range.ranks.filter_map(|rank| trace.input_index(range.exponent, rank)) {
                *lengths[symbol].as_mut().unwrap() += 1;
            }
        }
        assert_eq!(lengths, solve(&problem).unwrap().lengths(), "{problem:?}");

        for (index, round) in trace.rounds().iter().enumerate() {
            let packaged = trace.packaged_items(index, 0..round.packages).len();
            assert_eq!(round.due + packaged + trace.dropped_items(index).len(), round.items(), "{problem:?}");
        }
        solved += 1;
        rounds += trace.rounds().len();
    }
    assert!(solved > 1000 && rounds > 4000, "{solved} were solved, in {rounds} rounds");
}
