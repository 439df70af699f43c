//! Times the solver against its rivals, and the reader against a bare split, in one run.

mod blocks;
mod inputs;
mod reader;
mod timing;

use std::hint::black_box;

use bounded_huffman::{Number, Penalty, Problem, Solution, Weights, solve, solve_linear_space, solve_plain};
use inputs::{decimals, deep, distinct, is_selected, problem, zipf};
use packagemerge::package_merge;
use timing::{job, race, time};

const MILLION: usize = 1_000_000;

fn main() {
    // Once glibc has freed a large block it keeps freed memory, as wasm always does. Without this,
    // which contestant pays the kernel for fresh pages depends on what ran before it.
    if !std::env::args().any(|word| word == "--cold") {
        drop(black_box(vec![0u8; 31 << 20]));
    }
    let parts: [(&str, fn()); 10] = [
        ("codewords", blocks::codewords_against_lengths),
        ("small", small),
        ("large", large),
        ("general", general),
        ("scaling", scaling),
        ("limits", limits),
        ("fringe", fringe),
        ("numbers", numbers),
        ("reader", reader::forms),
        ("refusals", reader::refusals),
    ];
    for (name, part) in parts.into_iter().filter(|(name, _)| is_selected(name)) {
        println!("\n## {name}");
        part();
    }
}

/// Unsorted counts in, lengths out.
fn work(counts: &[u64], settings: impl Fn(Problem) -> Problem) -> Solution {
    solve(&settings(problem(black_box(counts)))).unwrap()
}

/// Races `solve` against the packagemerge crate and against sorting. The times are the mean over `inputs`.
fn against_rivals(name: &str, inputs: &[Vec<u64>], max_length: u32) {
    // The crate gives zeros codewords and wants floats. Preparing its input is not timed.
    let positive =
        |counts: &Vec<u64>| counts.iter().filter(|&&count| count > 0).map(|&count| count as f64).collect();
    let floats: Vec<Vec<f64>> = inputs.iter().map(positive).collect();
    let ours = |counts: &Vec<u64>| work(counts, |problem| problem.max_length(max_length));
    let theirs = |floats: &Vec<f64>| package_merge(black_box(floats), max_length).unwrap();
    for (counts, floats) in inputs.iter().zip(&floats) {
        let terms =
            floats.iter().zip(theirs(floats)).map(|(&count, length)| count as u128 * u128::from(length));
        assert_eq!(ours(counts).cost(), terms.sum::<u128>() as f64, "{name}: the costs differ");
    }
    let sorted = |mut keys: Vec<u64>| {
        keys.sort_unstable();
        keys
    };
    // A solver has to know where each count came from, so its keys hold the index too.
    let packed = |counts: &Vec<u64>| {
        let index_bits = counts.len().ilog2() + 1;
        sorted(counts.iter().zip(0..).map(|(count, index)| count << index_bits | index).collect())
    };
    let [solve_time, crate_time, packed_time, bare_time] = race([
        &on_each(inputs, ours),
        &on_each(&floats, theirs),
        &on_each(inputs, packed),
        &on_each(inputs, |counts| sorted(counts.clone())),
    ])
    .map(|seconds| seconds / inputs.len() as f64);
    println!(
        "{name:<18} lmax {max_length}: solve {}  packagemerge {} ({:>5.1}× solve)  \
         solve is {:.2}× sort_unstable on packed keys, {:.2}× on bare counts",
        time(solve_time),
        time(crate_time),
        crate_time / solve_time,
        solve_time / packed_time,
        solve_time / bare_time,
    );
}

fn on_each<I, T>(inputs: &[I], work: impl Fn(&I) -> T) -> impl Fn() {
    move || inputs.iter().for_each(|input| drop(black_box(work(black_box(input)))))
}

fn small() {
    blocks::against_sorting();
    against_rivals("10,000 Zipf", &[zipf(10_000)], 16);
    against_rivals("10,000 distinct", &[distinct(10_000)], 16);
}

fn large() {
    for (name, inputs) in [("1,000,000 Zipf", [zipf(MILLION)]), ("1,000,000 distinct", [distinct(MILLION)])] {
        against_rivals(name, &inputs, 22);
        against_rivals(name, &inputs, 32);
    }
}

/// What no binary solver does, against the paper's two algorithms.
fn general() {
    const SYMBOLS: usize = 100_000;
    let counts = problem(&zipf(SYMBOLS));
    for (name, problem) in [
        ("D = 2, lmax 19", counts.clone().max_length(19)),
        ("D = 3, lmax 12", counts.clone().radix(3).max_length(12)),
        ("D = 256, lmax 3", counts.clone().radix(256).max_length(3)),
        ("quadratic, lmax 19", counts.clone().penalty(Penalty::Quadratic).max_length(19)),
        ("exponential, t = 0.1", counts.clone().penalty(Penalty::Exponential { t: 0.1 })),
        ("fringe 8", counts.max_fringe(8)),
        ("distinct, lmax 19", problem(&distinct(SYMBOLS)).max_length(19)),
        ("decimals, lmax 19", decimals(SYMBOLS).max_length(19)),
        ("deep floats, lmax 150", deep(SYMBOLS, 200).max_length(150)),
    ] {
        let methods = [solve, solve_plain, solve_linear_space].map(|method| {
            let problem = &problem;
            move || method(problem).unwrap()
        });
        let [tuned, plain, linear_space] = methods.map(|method| method());
        assert_eq!(tuned, plain, "{name}: the codes differ");
        assert!((linear_space.cost() / plain.cost() - 1.0).abs() < 1e-9, "{name}: the costs differ");
        let [tuned, plain, linear_space] = race(methods.map(job).each_ref().map(|job| job as &dyn Fn()));
        println!(
            "{SYMBOLS} symbols, {name:<22} solve {}  solve_plain {:>5.1}×  solve_linear_space {:>5.1}×",
            time(tuned),
            plain / tuned,
            linear_space / tuned,
        );
    }
}

fn scaling() {
    for (name, counts) in [("Zipf", zipf as fn(usize) -> Vec<u64>), ("distinct", distinct)] {
        let sizes = [10_000, 100_000, MILLION].map(counts);
        // The limit binds equally at each size.
        let jobs = sizes
            .each_ref()
            .map(|counts| job(move || work(counts, |problem| problem.max_length(counts.len().ilog2() + 3))));
        let [small, medium, large] = race(jobs.each_ref().map(|job| job as &dyn Fn()));
        println!(
            "{name:<8} 10,000 symbols {}  100,000 {} ({:.1}×)  1,000,000 {} ({:.1}×)",
            time(small),
            time(medium),
            medium / small,
            time(large),
            large / medium,
        );
    }
}

/// A limit that cannot bind, against a limit at the code's own height.
fn limits() {
    for (name, problem) in [
        ("1,000,000 Zipf", problem(&zipf(MILLION))),
        ("1,000,000 Zipf, quadratic", problem(&zipf(MILLION)).penalty(Penalty::Quadratic)),
        ("100,000 deep floats", deep(100_000, 1000)),
    ] {
        let free = solve(&problem).unwrap();
        let problems =
            [Some(free.longest()), Some(1_000_000), None].map(|max| problem.clone().max_length(max));
        problems
            .iter()
            .for_each(|problem| assert_eq!(solve(problem).unwrap(), free, "{name}: the codes differ"));
        let jobs = problems.each_ref().map(|problem| job(move || solve(problem)));
        let [own, huge, none] = race(jobs.each_ref().map(|job| job as &dyn Fn()));
        println!(
            "{name:<26} lmax {:>4} {}  lmax 1,000,000 {:.2}×  no limit {:.2}×",
            free.longest(),
            time(own),
            huge / own,
            none / own,
        );
    }
}

/// A wide fringe on a deep code, against a maximum length of the same size.
fn fringe() {
    let weight = |index: u32| (-900.0 * f64::from(index) / 100_000.0).exp2();
    let problem = Problem::new(Weights::new((0..100_000).map(weight)).unwrap());
    let problems = [problem.clone().max_fringe(400), problem.max_length(400)];
    let jobs = problems.each_ref().map(|problem| job(move || solve(problem).unwrap()));
    let [fringe, maximum] = race(jobs.each_ref().map(|job| job as &dyn Fn()));
    println!("100,000 deep floats: fringe 400 {}  {:.1}× lmax 400", time(fringe), fringe / maximum);
}

/// The ways in, and weights that are sorted already, as in a chart's sweep over lmax.
fn numbers() {
    let shuffled = zipf(MILLION);
    let numbers: Vec<Number> = shuffled.iter().map(|&count| count.into()).collect();
    let mut sorted = shuffled.clone();
    sorted.sort_unstable_by(|a, b| b.cmp(a));
    let limited = |problem: Problem| problem.max_length(22);
    let [whole, from_numbers, presorted] = race([
        &job(|| work(&shuffled, limited)),
        &job(|| Weights::from_numbers(&numbers)),
        &job(|| work(&sorted, limited)),
    ]);
    println!(
        "1,000,000 Zipf, lmax 22: solve {}  heaviest first {:.2}×  Weights::from_numbers alone {:.2}×",
        time(whole),
        presorted / whole,
        from_numbers / whole,
    );
}
