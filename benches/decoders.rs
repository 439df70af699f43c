//! Times the decoders against each other, and under several bounds, in one run.

#[expect(dead_code, reason = "the other inputs are the solver's")]
mod inputs;
#[expect(dead_code, reason = "speeds are printed here, and no times")]
mod timing;

use std::cell::RefCell;
use std::hint::black_box;

use bounded_huffman::code::decoder::{Method, PackedCodec};
use bounded_huffman::code::{Code, mean_length};
use bounded_huffman::{Problem, solve};
use inputs::{is_selected, problem, zipf};
use timing::race;

const SYMBOLS: usize = 1_000_000;
const METHODS: [Method; 4] =
    [Method::Walk, Method::ONE_TABLE, Method::Table { first_digits: 11 }, Method::Search];
/// Each input is timed under this many pairs of lmin and lmax.
const CODES: usize = 6;

type Limits = (u32, Option<u32>);

fn main() {
    if !is_selected("decoders") {
        return;
    }
    println!("\n## decoders");
    let byte_limits = [(1, None), (1, Some(11)), (1, Some(9)), (6, None), (7, None), (8, None)];
    compare("DEFLATE's literals and lengths", &literal_counts(), byte_limits);
    let word_limits = [(1, None), (1, Some(18)), (1, Some(16)), (1, Some(15)), (8, None), (12, None)];
    compare("30,000 Zipf counts", &zipf(30_000), word_limits);
}

/// The counts of the first code of every real block, added up.
fn literal_counts() -> Vec<u64> {
    let blocks: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../tests/data/deflate_blocks.json")).unwrap();
    let count = |symbol: usize| blocks.iter().filter_map(|block| block["literal"][symbol].as_u64()).sum();
    (0..286).map(count).collect()
}

/// Symbols that are drawn independently by their counts.
fn sample(counts: &[u64]) -> Vec<usize> {
    let add = |total: &mut u64, count: &u64| {
        *total += count;
        Some(*total)
    };
    let ends: Vec<u64> = counts.iter().scan(0, add).collect();
    let mut rng = fastrand::Rng::with_seed(1);
    let points = std::iter::repeat_with(|| rng.u64(..ends[ends.len() - 1]));
    points.take(SYMBOLS).map(|point| ends.partition_point(|&end| end <= point)).collect()
}

/// Prints each decoder's speed under each pair of limits, as a ratio to the tree walk's under the first.
fn compare(name: &str, counts: &[u64], limits: [Limits; CODES]) {
    let message = sample(counts);
    let problems: [Problem; CODES] = limits.map(|(min, max)| problem(counts).min_length(min).max_length(max));
    let solutions = problems.each_ref().map(|problem| solve(problem).unwrap());
    let codes = solutions.each_ref().map(Code::from);
    let decoded = &RefCell::new(vec![0; SYMBOLS]);
    let jobs: [_; CODES * METHODS.len()] = std::array::from_fn(|index| {
        let codec = PackedCodec::new(&codes[index / METHODS.len()], METHODS[index % METHODS.len()]).unwrap();
        let bytes = codec.encode(&message).unwrap();
        move || codec.decode(black_box(&bytes), &mut decoded.borrow_mut()).unwrap()
    });
    for job in &jobs {
        decoded.borrow_mut().fill(usize::MAX);
        job();
        assert!(*decoded.borrow() == message, "{name}: a decoder is wrong");
    }

    let times = race(jobs.each_ref().map(|job| job as &dyn Fn()));
    println!("{name}: 1× is {:.0} million symbols a second", SYMBOLS as f64 / times[0] / 1e6);
    println!("lmin  lmax  lengths    bits       walk  one table  11 bits first     search");
    for (index, row) in times.chunks(METHODS.len()).enumerate() {
        let (min, max) = limits[index];
        let max = max.map_or("none".into(), |max| max.to_string());
        let lengths = format!("{}–{}", codes[index].shortest(), codes[index].longest());
        let bits = mean_length(&problems[index].weights, solutions[index].lengths());
        let [walk, one, two, search] = std::array::from_fn(|method| times[0] / row[method]);
        println!(
            "{min:>4}  {max:>4}  {lengths:>7}  {bits:>6.3}  {walk:>8.2}×  {one:>8.2}×  {two:>12.2}×  {search:>8.2}×"
        );
    }
}
