//! Codes that keep the last codeword free.

use bounded_huffman::code::Code;
use bounded_huffman::{Error, ErrorKind};
use fastrand::Rng;

use crate::oracle::Case;
use crate::properties::random_problem;
use crate::{counts, lengths, solve_all};

#[test]
fn no_codeword_is_the_last_and_no_such_code_costs_less() {
    let mut rng = Rng::with_seed(81);
    let mut solved = 0;
    let mut dearer = 0;
    for _ in 0..4000 {
        let (problem, case, _) = random_problem(&mut rng, 20, 8);
        let problem = problem.reserve_last(true);
        let case = Case { is_reserved: true, ..case };
        let Some((cost, height)) = case.dynamic_program() else {
            assert_eq!(solve_all(&problem).unwrap_err().kind(), ErrorKind::Infeasible, "{case:?}");
            continue;
        };
        let solution = solve_all(&problem).unwrap();
        assert_eq!((solution.cost(), solution.longest()), (cost as f64, height), "{case:?}");
        let code = Code::from(&solution);
        let codewords: Vec<_> = (0..code.symbols()).filter_map(|symbol| code.codeword(symbol)).collect();
        assert_eq!(codewords.len(), case.weights.len());
        assert!(
            codewords.iter().all(|digits| digits.iter().any(|&digit| digit < case.radix - 1)),
            "{case:?}"
        );
        solved += 1;
        dearer += usize::from(solve_all(&problem.reserve_last(false)).unwrap().cost() < solution.cost());
    }
    assert!(solved > 3000 && dearer > 600, "{solved} were solved, and {dearer} cost more");
}

#[test]
fn the_tables_of_jpeg_have_their_known_costs() {
    let tables: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../data/jpeg_tables.json")).unwrap();
    assert_eq!(tables.len(), 14);
    for table in tables {
        let weights: Vec<u64> = serde_json::from_value(table["counts"].clone()).unwrap();
        let solution = solve_all(&counts(&weights).max_length(16).reserve_last(true)).unwrap();
        assert_eq!(Some(solution.cost()), table["optimal_cost"].as_f64());
    }
}

#[test]
fn a_lone_symbol_cannot_have_the_empty_codeword() {
    let problem = counts(&[5]).min_length(0).reserve_last(true);
    assert_eq!(lengths(&problem), [1]);
    assert!(matches!(solve_all(&problem.max_length(0)), Err(Error::Infeasible { needed_length: 1, .. })));
}

#[test]
fn a_full_tree_is_refused_for_the_reservation() {
    assert_eq!(
        solve_all(&counts(&[1; 8]).max_length(3).reserve_last(true)).unwrap_err().to_string(),
        "8 symbols do not fit in binary codewords of length 3 with the last one reserved: \
         raise the maximum to 4, or the radix to 3"
    );
}
