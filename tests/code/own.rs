//! What `check` says of particular codes, the extreme ones among them.

use bounded_huffman::code::own::{CheckError, FaultKind};
use bounded_huffman::{OwnCode, Penalty, Problem, Settings, Verdict, Weights, Zeros, check, solve};

fn problem(counts: &[u64]) -> Problem {
    Problem::new(Weights::from_counts(counts).unwrap())
}

fn judged(lengths: &[u32], problem: &Problem) -> Verdict {
    check(&OwnCode::from_lengths(lengths), Some(&problem.weights), &problem.settings).unwrap()
}

fn messages(verdict: &Verdict) -> Vec<String> {
    verdict.faults.iter().map(ToString::to_string).collect()
}

fn alone(code: OwnCode) -> Verdict {
    check(&code, None, &Settings::default()).unwrap()
}

#[test]
fn each_fault_is_one_sentence_that_names_its_symbols() {
    let four = problem(&[5, 3, 1, 1]);
    let table = Penalty::Table(vec![1.into(), 2.into()]);
    for (lengths, problem, symbols, message) in [
        (
            [1, 2, 2, 3],
            four.clone(),
            vec![3],
            "the lengths overspend Kraft’s budget by 1/8, so no codeword is left for symbol 4",
        ),
        (
            [1, 2, 3, 3],
            four.clone().min_length(2),
            vec![0],
            "the codeword of symbol 1 is shorter than the minimum length of 2",
        ),
        (
            [1, 2, 3, 3],
            four.clone().max_length(2),
            vec![2, 3],
            "the codewords of symbol 3 and symbol 4 are longer than the maximum length of 2",
        ),
        (
            [1, 2, 3, 3],
            four.clone().penalty(table),
            vec![2, 3],
            "the codewords of symbol 3 and symbol 4 are longer than 2, where the penalty table ends",
        ),
        (
            [1, 2, 3, 3],
            four.clone().max_fringe(1),
            vec![0, 2],
            "symbol 1 has length 1 and symbol 3 has length 3, but the fringe limit lets them differ by only 1",
        ),
        ([1, 2, 0, 2], four.clone(), vec![2], "symbol 3 has no codeword"),
    ] {
        let verdict = judged(&lengths, &problem);
        assert_eq!((messages(&verdict), &verdict.faults[0].symbols), (vec![message.to_owned()], &symbols));
    }
    let verdict = alone(OwnCode::from_codewords(&["00", "1", "00"]));
    assert_eq!(messages(&verdict), ["symbol 1 and symbol 3 have the same codeword, 00"]);
    assert_eq!(alone(OwnCode::from_lengths(&[1, 1, 1, 1])).faults[0].symbols, [2, 3]);
}

#[test]
fn without_weights_only_validity_is_judged() {
    let verdict = alone(OwnCode::from_lengths(&[2, 0, 1, 2]));
    assert!(verdict.is_valid() && verdict.is_complete && !verdict.is_tie());
    assert_eq!((verdict.is_optimal, verdict.cost, verdict.best), (None, None, None));
    assert_eq!(alone(OwnCode::from_lengths(&[0, 0])).faults[0].kind(), FaultKind::Missing);
}

#[test]
fn a_length_of_0_is_a_codeword_only_for_a_single_symbol_under_a_minimum_of_0() {
    assert_eq!(judged(&[0, 0], &problem(&[0, 7]).min_length(0)).is_optimal, Some(true));
    assert_eq!(messages(&judged(&[0], &problem(&[7]))), ["symbol 1 has no codeword"]);
    assert_eq!(judged(&[0, 0], &problem(&[0, 7]).min_length(0).zeros(Zeros::Code)).faults[0].symbols, [0, 1]);
}

#[test]
fn costs_that_one_float_cannot_tell_apart_are_told_apart() {
    let heavy = problem(&[(1 << 60) + 1, 1 << 60, 1 << 60]);
    let verdict = judged(&[2, 1, 2], &heavy);
    assert_eq!(verdict.cost, verdict.best.map(|best| best.cost()));
    assert_eq!((verdict.is_optimal, verdict.is_exact), (Some(false), true));

    let tenths = Problem::new(Weights::new([0.3, 0.3, 0.2, 0.1]).unwrap());
    assert!(judged(&[1, 2, 3, 3], &tenths).is_tie());
    // The prices, from 2^1000 up, are past 128 bits, but their ratios are not.
    let deep = problem(&[1, 1]).min_length(1000).penalty(Penalty::Exponential { t: 1.0 });
    assert_eq!(
        [[1000, 1000], [1000, 1001]].map(|lengths| judged(&lengths, &deep).is_optimal),
        [Some(true), Some(false)]
    );
}

#[test]
fn an_inexact_penalty_is_compared_in_floating_point() {
    let root = problem(&[3, 1, 1]).penalty(Penalty::Exponential { t: 0.3 });
    let best = judged(&[1, 2, 2], &root);
    let worse = judged(&[2, 2, 1], &root);
    assert_eq!((best.is_optimal, worse.is_optimal, best.is_exact), (Some(true), Some(false), false));
}

#[test]
fn lengths_of_a_billion_are_judged_without_visiting_their_levels() {
    const FAR: u32 = 1_000_000_000;
    let verdict = judged(&[1, FAR], &problem(&[1, 1]));
    assert_eq!((verdict.is_valid(), verdict.is_optimal, verdict.cost), (true, Some(false), Some(1e9 + 1.0)));
    assert!(judged(&[1, u32::MAX], &problem(&[1, 0])).is_tie());
    assert!(judged(&[FAR, FAR], &problem(&[1, 1]).penalty(Penalty::function(|_| 1.0))).is_tie());
    let overflowing = judged(&[1, FAR], &problem(&[1, 1]).penalty(Penalty::Exponential { t: 1.0 }));
    assert_eq!((overflowing.is_optimal, overflowing.cost), (Some(false), Some(f64::INFINITY)));
    assert!(messages(&alone(OwnCode::from_lengths(&[1, 1, FAR])))[0].contains("by about 1 × 2^−1000000000,"));
}

#[test]
fn a_million_symbols_make_few_faults_and_short_messages() {
    let verdict = alone(OwnCode::Codewords(vec![Some("0".repeat(40)); 1_000_000]));
    assert_eq!(verdict.faults.len(), 100);
    assert!(messages(&verdict).iter().all(|message| message.len() < 120));
    let verdict = alone(OwnCode::from_lengths(&vec![19; 1_000_000]));
    assert!(messages(&verdict)[0].ends_with(
        "by 7433/8192, so no codeword is left for symbol 524289, symbol 524290 and 475,710 other symbols"
    ));

    let many = problem(&(1..=1_000_000).collect::<Vec<_>>()).max_length(22);
    let code = OwnCode::Lengths(solve(&many).unwrap().lengths().into());
    assert_eq!(check(&code, Some(&many.weights), &many.settings).unwrap().is_optimal, Some(true));
}

#[test]
fn only_a_request_that_makes_no_sense_is_an_error() {
    let two = problem(&[1, 1]);
    let refusal = |code, settings| check(&code, Some(&two.weights), settings).unwrap_err();
    assert_eq!(
        refusal(OwnCode::from_lengths(&[1, 2, 2]), &two.settings),
        CheckError::TooManyEntries { entries: 3, weights: 2 }
    );
    assert_eq!(
        refusal(OwnCode::from_codewords(&["0", "12"]), &two.settings).to_string(),
        "codeword 2 is “12”: use the digits 0 and 1, or change the radix"
    );
    assert!(matches!(
        refusal(OwnCode::from_lengths(&[1, 1]), &two.clone().radix(1).settings),
        CheckError::Problem(_)
    ));
    assert_eq!(check(&OwnCode::from_lengths(&[]), None, &two.settings), Err(CheckError::Empty));
    assert!(judged(&[1, 1, 0], &two).is_valid());
    assert_eq!(messages(&judged(&[1], &two)), ["symbol 2 has no codeword"]);
}
