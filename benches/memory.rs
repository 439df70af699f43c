//! Peak memory, by a counting allocator. It is exact, so a figure past its bound fails the run.

mod inputs;

use bounded_huffman::{Error, Penalty, Problem, Solution, solve, solve_linear_space, solve_plain};
use inputs::{decimals, deep, distinct, is_selected, problem, zipf};
use peak_alloc::PeakAlloc;

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

const MOST_BYTES_A_SYMBOL: f64 = 100.0;

/// The most that a call holds at once, its answer included, in bytes a symbol.
fn peak(method: fn(&Problem) -> Result<Solution, Error>, problem: &Problem) -> f64 {
    let before = ALLOCATOR.current_usage();
    ALLOCATOR.reset_peak_usage();
    method(problem).unwrap();
    (ALLOCATOR.peak_usage() - before) as f64 / problem.weights.len() as f64
}

fn main() {
    if is_selected("memory") {
        tuned();
        linear_space();
    }
}

fn tuned() {
    println!("\n## memory: solve, in bytes a symbol\n{:<32}{:>8}{:>9}", "", "20,000", "200,000");
    let row = |name: &str, problem: &dyn Fn(usize) -> Problem| {
        let [small, large] = [20_000, 200_000].map(|symbols| peak(solve, &problem(symbols)));
        println!("{name:<32}{small:>8.1}{large:>9.1}  ({:.1}× the memory)", 10.0 * large / small);
        assert!(small.max(large) <= MOST_BYTES_A_SYMBOL, "{name} needs too much memory");
    };
    row("Zipf, lmax 20", &|symbols| problem(&zipf(symbols)).max_length(20));
    row("Zipf, no limit", &|symbols| problem(&zipf(symbols)));
    row("Zipf, D = 256", &|symbols| problem(&zipf(symbols)).radix(256));
    row("Zipf, fringe 8", &|symbols| problem(&zipf(symbols)).max_fringe(8));
    row("distinct, quadratic", &|symbols| problem(&distinct(symbols)).penalty(Penalty::Quadratic));
    row("distinct, exponential, t = 2", &|symbols| {
        problem(&distinct(symbols)).penalty(Penalty::Exponential { t: 2.0 })
    });
    row("decimals, lmax 20", &|symbols| decimals(symbols).max_length(20));
    row("deep floats, no limit", &|symbols| deep(symbols, 600));
    row("deep floats, lmax 400", &|symbols| deep(symbols, 600).max_length(400));
    row("deep floats, quadratic", &|symbols| deep(symbols, 600).penalty(Penalty::Quadratic));
}

fn linear_space() {
    /// The tree of calls has a few hundred bytes for each level, whatever the number of symbols.
    const MOST_GROWTH: f64 = 1.02;
    println!("\n## memory: 50,000 deep floats under a limit that binds, in bytes a symbol");
    let problem = deep(50_000, 1000);
    let peaks = [25, 100, 400].map(|max_length| {
        let problem = problem.clone().max_length(max_length);
        let [linear_space, plain] = [solve_linear_space, solve_plain].map(|method| peak(method, &problem));
        println!("lmax {max_length:>3}: solve_linear_space {linear_space:>5.1}  solve_plain {plain:>5.1}");
        linear_space
    });
    assert!(
        peaks.iter().all(|&peak| peak <= MOST_GROWTH * peaks[0]),
        "the O(n)-space solver grows with lmax"
    );
}
