//! The tuned route against the plain algorithm, and each short cut that it takes.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use bounded_huffman::{Error, Number, Penalty, Problem, Solution, Weights, Zeros, solve, solve_plain};
use fastrand::Rng;

use crate::counts;

const RADIXES: [u32; 10] = [2, 2, 2, 2, 3, 3, 4, 7, 33, 256];

/// Counts of up to 64 bits, with ties, zeros, long runs, and clusters within clusters.
fn random_counts(rng: &mut Rng, symbols: usize) -> Vec<u64> {
    let style = rng.u8(0..8);
    let bits = rng.u32(1..40);
    let count = |rank: usize| match style {
        0 => rng.u64(0..4),
        1 => 1 << rng.u32(0..bits),
        2 => rng.u64(0..1 << bits),
        3 => (symbols as f64 / (rank + 1) as f64).powf(1.2) as u64,
        4 => rng.u64(..) >> rng.u32(0..64),
        5 => (1 << 45) + (rng.u64(0..3) << 30) + (rng.u64(0..3) << 14) + rng.u64(0..40),
        6 => 1.618f64.powi(rng.i32(0..2 * bits as i32)) as u64,
        _ => rng.u64(0..1 << bits) >> rng.u32(0..bits),
    };
    let mut counts: Vec<u64> = (0..symbols).map(count).collect();
    counts[0] = counts[0].max(1);
    match rng.u8(0..6) {
        0 => counts.sort_by_key(|&count| Reverse(count)),
        1 => counts.sort(),
        _ => rng.shuffle(&mut counts),
    }
    counts
}

/// Weights that are solved in 64 bits, in 128 bits (where sums may overflow) or in floating point.
fn random_weights(rng: &mut Rng, symbols: usize) -> Weights {
    let counts = random_counts(rng, symbols).into_iter();
    match rng.u8(0..5) {
        0 => {
            let shift = rng.u32(30..=64);
            Weights::new(counts.map(|count| (u128::from(count) << shift) + u128::from(count % 3)))
        }
        1 => Weights::new(counts.map(|count| count as f64 * 0.1).chain([1e-60])),
        _ => Weights::new(counts),
    }
    .unwrap()
}

/// Tables have flat stretches and straight ones, so that some levels repeat and others do not.
fn random_penalty(rng: &mut Rng, levels: u32) -> Penalty {
    match rng.u8(0..9) {
        0 => Penalty::Quadratic,
        1 => Penalty::ExcessQuadratic,
        2 => Penalty::Exponential { t: [0.01, 0.3, 1.0, 5.0][rng.usize(0..4)] },
        3 | 4 => {
            let mut price = 0;
            let mut rise = rng.u64(0..3);
            let odds = rng.u8(2..40);
            let next = |_| {
                rise += u64::from(rng.u8(0..odds) == 0);
                price += rise;
                Number::from(price)
            };
            Penalty::Table((0..=levels).map(next).collect())
        }
        5 => Penalty::function(|length| 0.1 * f64::from(length)),
        _ => Penalty::Linear,
    }
}

/// The least length at which all symbols have room.
fn least_height(symbols: usize, radix: u32) -> u32 {
    (0..).find(|&length| (radix as usize).pow(length) >= symbols).unwrap()
}

fn random_problem(rng: &mut Rng, most_symbols: usize) -> Problem {
    let symbols = rng.usize(1..=most_symbols);
    let weights = random_weights(rng, symbols);
    let radix = RADIXES[rng.usize(..RADIXES.len())];
    let least = least_height(weights.len(), radix);
    let spare = if rng.bool() { rng.u32(0..3) } else { rng.u32(0..30) };
    Problem::new(weights)
        .radix(radix)
        .min_length(if rng.bool() { least.min(1) } else { rng.u32(0..=least) })
        .max_length((rng.u8(0..4) > 0).then_some(least + spare))
        .max_fringe((rng.u8(0..5) == 0).then(|| rng.u32(0..20)))
        .penalty(random_penalty(rng, least + spare))
        .zeros(if rng.bool() { Zeros::Code } else { Zeros::Skip })
}

fn same_as_plain(problem: &Problem) -> Result<Solution, Error> {
    let tuned = solve(problem);
    assert!(tuned == solve_plain(problem), "{} symbols, {:?}", problem.weights.len(), problem.settings);
    tuned
}

fn lengths(solution: &Solution) -> Vec<u32> {
    solution.lengths().iter().map(|length| length.unwrap()).collect()
}

#[test]
fn tuned_lengths_are_the_plain_lengths() {
    let mut rng = Rng::with_seed(1);
    for (rounds, most_symbols) in [(6000, 40), (3000, 700), (150, 20_000)] {
        let solved = (0..rounds).filter(|_| same_as_plain(&random_problem(&mut rng, most_symbols)).is_ok());
        assert!(solved.count() > rounds * 9 / 10);
    }
}

/// The plain algorithm shares the sort, so it is compared with the standard library's here.
#[test]
fn symbols_are_ranked_by_weight_and_then_by_position() {
    let mut rng = Rng::with_seed(2);
    for round in 0..600 {
        let symbols = rng.usize(1..if round % 20 == 0 { 60_000 } else { 600 });
        let shuffled = random_counts(&mut rng, symbols);
        let mut order: Vec<usize> = (0..symbols).collect();
        order.sort_by_key(|&index| Reverse(shuffled[index]));
        let sorted: Vec<u64> = order.iter().map(|&index| shuffled[index]).collect();
        let [shuffled, sorted] = [shuffled, sorted].map(|counts| {
            let weights = match round % 3 {
                0 => Weights::new(counts),
                1 => Weights::new(counts.into_iter().map(|count| u128::from(count) << 40)),
                // Counts that a float holds exactly stay distinct.
                _ if counts.iter().all(|&count| count < 1 << 50) => {
                    Weights::new(counts.into_iter().map(|count| count as f64 * 2f64.powi(400)).chain([1.0]))
                }
                _ => Weights::from_counts(&counts),
            };
            lengths(&solve(&Problem::new(weights.unwrap()).zeros(Zeros::Code)).unwrap())
        });
        assert!(order.iter().zip(sorted).all(|(&index, length)| shuffled[index] == length), "round {round}");
    }
}

/// The depths of the leaves, least first. On a tie a leaf is merged before a tree, and an older tree first.
fn bottom_merge_huffman(counts: &[u64], radix: usize) -> Vec<u32> {
    let dummies = (radix - 1 - (counts.len() - 1) % (radix - 1)) % (radix - 1);
    let weights = std::iter::repeat_n(0, dummies).chain(counts.iter().map(|&count| u128::from(count)));
    let mut heap: BinaryHeap<_> = weights.zip(0..).map(Reverse).collect();
    let mut parents = vec![0; heap.len()];
    while heap.len() > 1 {
        let children: Vec<(u128, usize)> = (0..radix).map(|_| heap.pop().unwrap().0).collect();
        children.iter().for_each(|&(_, child)| parents[child] = parents.len());
        heap.push(Reverse((children.iter().map(|child| child.0).sum(), parents.len())));
        parents.push(0);
    }
    let mut depths = vec![0; parents.len()];
    (0..parents.len() - 1).rev().for_each(|node| depths[node] = depths[parents[node]] + 1);
    let mut leaves = depths[dummies..dummies + counts.len()].to_vec();
    leaves.sort();
    leaves
}

#[test]
fn without_bounds_package_merge_gives_the_huffman_code() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..1500 {
        let symbols = rng.usize(2..300);
        let radix = RADIXES[rng.usize(..RADIXES.len())];
        let weights = random_counts(&mut rng, symbols);
        let mut found = lengths(&same_as_plain(&counts(&weights).radix(radix).zeros(Zeros::Code)).unwrap());
        found.sort();
        assert_eq!(found, bottom_merge_huffman(&weights, radix as usize), "{weights:?}");
    }
}

/// The limits go from the complete tree, where only the heavy end is in doubt, to past the code's own height,
/// where most of each list repeats the one below.
#[test]
fn every_limit_gives_the_plain_code_and_one_above_the_height_changes_nothing() {
    let mut rng = Rng::with_seed(4);
    let mut binding = 0;
    for _ in 0..200 {
        let problem = random_problem(&mut rng, 400).max_fringe(None).zeros(Zeros::Code);
        let problem = problem.penalty(if rng.bool() { Penalty::Linear } else { Penalty::Quadratic });
        let free = same_as_plain(&problem.clone().max_length(None)).unwrap();
        for max in least_height(problem.weights.len(), problem.settings.radix)..free.longest() + 3 {
            let limited = same_as_plain(&problem.clone().max_length(max)).unwrap();
            assert_eq!(limited.longest(), max.min(free.longest()));
            assert!(max < free.longest() || limited == free);
            binding += usize::from(max < free.longest());
        }
    }
    assert!(binding > 1000, "only {binding} limits were below the height of the code");
}

#[test]
fn codes_too_deep_for_one_pass_are_the_plain_codes() {
    let mut rng = Rng::with_seed(5);
    let mut deep = 0;
    for _ in 0..60 {
        let chain = rng.i32(300..900);
        let bulk = rng.i32(0..1500);
        let bulk_at = rng.i32(0..chain);
        let exponents = (0..chain).chain((0..bulk).map(|_| bulk_at));
        let weights = Weights::new(exponents.map(|exponent| (1.0 + rng.f64()) * 2f64.powi(exponent - 450)));
        let max = rng.u32(200..900);
        let problem =
            Problem::new(weights.unwrap()).radix(rng.u32(2..4)).penalty(random_penalty(&mut rng, max));
        deep += usize::from(same_as_plain(&problem.max_length(max)).is_ok_and(|code| code.longest() > 200));
    }
    assert!(deep > 20, "only {deep} codes were deep");
}

/// Runs of equal coins and of equal packages are packaged a batch at a time.
#[test]
fn long_runs_of_equal_weights_give_the_plain_code() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..300 {
        let radix = rng.u32(2..5);
        let scale = [1.0, 0.1, 1e30, 1e200][rng.usize(..4)];
        let run = |_| vec![rng.u64(0..4) << rng.u32(0..6) | u64::from(rng.bool()); rng.usize(1..3000)];
        let runs = (0..6).flat_map(run).chain([5000]);
        let weights = Weights::new(runs.map(|count| count as f64 * scale).chain([1.0])).unwrap();
        let max = least_height(weights.len(), radix) + rng.u32(0..6);
        let problem = Problem::new(weights).radix(radix).max_length(max).zeros(Zeros::Code);
        let problem = problem.penalty(if rng.bool() { Penalty::Linear } else { Penalty::Quadratic });
        same_as_plain(&problem).unwrap();
    }
}

#[test]
fn sums_on_either_side_of_64_bits_give_the_same_code() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..40 {
        let small: Vec<u64> = (0..rng.usize(2..100)).map(|_| rng.u64(1..1024) >> rng.u32(0..8) | 1).collect();
        let max = rng.u32(7..12);
        let penalty = [Penalty::Linear, Penalty::Quadratic][rng.usize(0..2)].clone();
        let scaled = |shift: u32| {
            let problem = counts(&small.iter().map(|count| count << shift).collect::<Vec<_>>());
            lengths(&solve(&problem.max_length(max).penalty(penalty.clone())).unwrap())
        };
        (40..=54).for_each(|shift| assert_eq!(scaled(shift), scaled(0), "{small:?} << {shift}"));
    }
}

#[test]
fn whole_numbers_are_counts() {
    let weights = |texts: &[&str]| Weights::new(texts.iter().map(|text| text.parse::<Number>().unwrap()));
    assert_eq!(weights(&["3", "0", "2e3", "8/2", "5.0"]), Weights::from_counts(&[3, 0, 2000, 4, 5]));
    assert_eq!(weights(&["0", "0"]), Err(Error::AllWeightsZero));
    assert_eq!(weights(&["3", "-2"]), Err(Error::BadWeight { index: 1, value: -2.0 }));
    for (text, value) in [("0.5", 0.5), ("1/4", 0.25), ("18446744073709551616", 2f64.powi(64))] {
        assert_eq!(weights(&["3", text]).unwrap().to_f64(1), value);
    }
}
