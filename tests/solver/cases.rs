//! Worked cases, and the corners that the paper leaves open.

use bounded_huffman::{Call, Number, Penalty, Problem, Weights, Width, Zeros, decompose};

use crate::{counts, lengths, solve_all};

fn fibonacci(count: usize) -> Vec<u64> {
    let numbers = std::iter::successors(Some((1u64, 1u64)), |&(a, b)| Some((b, a.checked_add(b)?)));
    let mut numbers: Vec<u64> = numbers.take(count).map(|pair| pair.0).collect();
    numbers.reverse();
    numbers
}

fn written(texts: &[&str]) -> Problem {
    Problem::new(Weights::new(texts.iter().map(|text| text.parse::<Number>().unwrap())).unwrap())
}

fn row(call: &Call) -> String {
    let parts = &call.widths;
    format!(
        "{:?} {:?} {} {} {} {} {} {}",
        call.columns, call.levels, call.mid_level, call.nu, parts.a, parts.b, parts.gamma, parts.delta
    )
}

#[test]
fn figure_1() {
    let problem = counts(&[40, 20, 14, 10, 8, 5, 3]).radix(3).max_length(4).penalty(Penalty::ExcessQuadratic);
    assert_eq!(lengths(&problem), [1, 2, 2, 2, 2, 2, 2]);
    assert_eq!(solve_all(&problem).unwrap().cost(), 60.0);
    assert_eq!(decompose(&problem).unwrap().root.width.to_string(), "2/3");
}

#[test]
fn figure_2() {
    let problem = counts(&fibonacci(21)).radix(3).min_length(2).max_length(8);
    assert_eq!(lengths(&problem), [2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 8]);
    let found = decompose(&problem).unwrap();
    assert_eq!(found.solution.cost(), 58290.0);
    assert_eq!(row(&found.root), "1..=21 3..=8 5 9 14/81 4/9 1/27 1/81");
    assert_eq!(row(&found.root.a.unwrap()), "1..=12 3..=4 3 4 0 0 4/27 2/81");
    assert_eq!(row(&found.root.delta.unwrap()), "13..=21 6..=8 7 5 2/729 5/729 5/2187 1/2187");
}

#[test]
fn the_first_screen_has_all_four_parts() {
    let problem = counts(&[38, 24, 15, 9, 6, 4, 2, 1, 1]).max_length(6);
    assert_eq!(row(&decompose(&problem).unwrap().root), "1..=9 2..=6 4 4 13/8 3/2 1/4 1/8");
    assert_eq!(solve_all(&problem).unwrap().cost(), 252.0);
    assert_eq!(solve_all(&problem.max_length(None)).unwrap().cost(), 251.0);
}

#[test]
fn english_letters() {
    // Counts from KeithBrown39423/EnglishLetterFrequency (MIT).
    let letters = counts(&[
        295793, 63941, 152981, 113192, 376456, 39238, 82627, 92368, 313008, 5456, 26814, 194915, 105208,
        251437, 251596, 113663, 5883, 246143, 250284, 230895, 131496, 33075, 22407, 10493, 70581, 14757,
    ]);
    assert_eq!(solve_all(&letters.clone().max_length(6)).unwrap().cost(), 14979197.0);
    assert_eq!(solve_all(&letters.radix(3).min_length(2).max_length(4)).unwrap().cost(), 9622540.0);
}

#[test]
fn decimals_and_fractions_keep_their_ties() {
    assert_eq!(lengths(&Problem::new(Weights::new([0.8, 0.7, 0.1, 0.8]).unwrap())), [2, 2, 2, 2]);
    for texts in
        [["8/9", "7/9", "1/9", "8/9"], ["8e-300", "7e-300", "1e-300", "8e-300"], ["1/2", "1/3", "1/6", ".5"]]
    {
        assert_eq!(lengths(&written(&texts)), [2, 2, 2, 2]);
        assert!(solve_all(&written(&texts)).unwrap().is_exact());
    }
}

#[test]
fn beyond_128_bits_floating_point_is_reported() {
    let huge = u128::MAX.to_string();
    for problem in [
        written(&["1e100", "1", "1e-100"]),
        written(&[&huge, &huge, &huge]),
        counts(&[9, 2, 1]).penalty(Penalty::Exponential { t: 0.5 }),
    ] {
        assert_eq!(lengths(&problem), [1, 2, 2]);
        assert!(!solve_all(&problem).unwrap().is_exact());
    }
}

#[test]
fn sums_past_64_bits_and_unused_overflowing_levels_stay_exact() {
    let wide = counts(&[u64::MAX, u64::MAX - 1, 1, u64::MAX]);
    let steep = counts(&fibonacci(80)).max_length(60).penalty(Penalty::Exponential { t: 8.0 });
    let root = counts(&[9, 5, 3, 2, 1]).radix(4).penalty(Penalty::Exponential { t: 0.5 });
    assert_eq!(lengths(&wide), [2, 2, 2, 2]);
    assert!([wide, steep, root].iter().all(|problem| solve_all(problem).unwrap().is_exact()));
}

#[test]
fn small_and_full_alphabets() {
    assert_eq!(lengths(&counts(&[7])), [1]);
    assert_eq!(lengths(&counts(&[7]).min_length(0).radix(5)), [0]);
    assert_eq!(lengths(&counts(&[9, 1, 1]).min_length(40).radix(256)), [40; 3]);
    assert_eq!(lengths(&counts(&fibonacci(8)).max_length(3)), [3; 8]);
    assert_eq!(lengths(&counts(&fibonacci(5)).max_fringe(0)), [3; 5]);
    assert_eq!(lengths(&counts(&[1, 1, 1])), [1, 2, 2]);
    assert_eq!(row(&decompose(&counts(&[2, 1]).max_length(1)).unwrap().root), "1..=2 2..=1 1 0 0 0 0 0");
    assert!(decompose(&counts(&[2]).min_length(0)).unwrap().root.width.is_zero());
}

#[test]
fn zero_weights_are_skipped_or_coded() {
    let problem = counts(&[0, 5, 0, 3]);
    assert_eq!(solve_all(&problem).unwrap().lengths(), [None, Some(1), None, Some(1)]);
    assert_eq!(lengths(&problem.zeros(Zeros::Code)), [3, 1, 3, 2]);
}

#[test]
fn a_limit_that_cannot_bind_is_halved_away() {
    let root = decompose(&counts(&[4, 2, 1, 1]).max_length(1_000_000)).unwrap().root;
    assert_eq!(row(&root), "1..=4 2..=1000000 500001 0 1 0 0 0");
    assert!(root.listed_items < 30);
}

#[test]
fn deep_codes_have_exact_widths() {
    let weights = Weights::new((0..300).map(|power| 3f64.powi(-power))).unwrap();
    let found = decompose(&Problem::new(weights)).unwrap();
    assert_eq!(found.solution.longest(), 299);
    assert_eq!(found.root.width.to_string(), "149");
    assert_eq!(found.root.widths.delta, Width::new(2, 149, -150));
}

#[test]
fn a_function_is_a_penalty_even_with_rounding_noise() {
    let problem = counts(&fibonacci(12));
    let tenth = problem.clone().penalty(Penalty::function(|length| 0.1 * f64::from(length)));
    assert!(
        (solve_all(&problem).unwrap().cost() / 10.0 - bounded_huffman::solve(&tenth).unwrap().cost()).abs()
            < 1e-9
    );
    let square = Penalty::function(|length| f64::from(length * length));
    assert_eq!(lengths(&problem.clone().penalty(square)), lengths(&problem.penalty(Penalty::Quadratic)));
}

#[test]
fn the_end_of_a_table_bounds_the_lengths() {
    let table = Penalty::Table([-1, 0, 1].map(Number::from).to_vec());
    let solution = solve_all(&counts(&[16, 8, 4, 2, 1]).penalty(table)).unwrap();
    assert_eq!((solution.longest(), solution.cost()), (3, -1.0));
}
