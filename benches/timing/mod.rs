//! Times jobs against each other. Each figure is the least of interleaved repeats.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// Runs the jobs in turns, and gives the least time of each in seconds.
pub fn race<const N: usize>(jobs: [&dyn Fn(); N]) -> [f64; N] {
    const LEAST_ROUNDS: usize = 3;
    const RACE: Duration = Duration::from_millis(1500);
    const TURN: Duration = Duration::from_millis(5);
    /// Short jobs are timed in batches, so that reading the clock does not count.
    const BATCH: Duration = Duration::from_micros(100);
    let mut least = [f64::INFINITY; N];
    let mut rounds = 0;
    let started = Instant::now();
    while rounds < LEAST_ROUNDS || started.elapsed() < RACE {
        for (job, least) in jobs.iter().zip(&mut least) {
            let turn = Instant::now();
            // The first call of a turn finds the caches as a rival left them, so a fast job gets several.
            let turn_length = TURN.max(Duration::from_secs_f64(least.min(0.02) * 3.0));
            while turn.elapsed() < turn_length {
                let calls = (BATCH.as_secs_f64() / *least) as u32 + 1;
                let batch = Instant::now();
                (0..calls).for_each(|_| job());
                *least = least.min(batch.elapsed().as_secs_f64() / f64::from(calls));
            }
        }
        rounds += 1;
    }
    least
}

pub fn job<T>(work: impl Fn() -> T) -> impl Fn() {
    move || drop(black_box(work()))
}

pub fn time(seconds: f64) -> String {
    format!("{:>9.1?}", Duration::from_secs_f64(seconds))
}
