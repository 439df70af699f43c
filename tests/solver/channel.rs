//! The searches for the least delay and the least chance of an overflow.

use bounded_huffman::channel::{LengthShares, Mix};
use bounded_huffman::{
    Error, ErrorKind, Penalty, Problem, Settings, Weights, Zeros, least_delay, least_overflow,
    needed_length_for, solve,
};
use fastrand::Rng;
use serde_json::Value;

use crate::counts;
use crate::oracle::Case;

fn is_close(a: f64, b: f64) -> bool {
    a == b || (a - b).abs() <= 1e-8 * a.abs().min(b.abs())
}

fn shares(problem: &Problem, lengths: &[Option<u32>]) -> LengthShares {
    LengthShares::of_lengths(&problem.weights, problem.settings.radix, lengths).unwrap()
}

fn lengths_under(problem: &Problem, settings: &Settings) -> Vec<Option<u32>> {
    crate::solve_all(&Problem { settings: settings.clone(), ..problem.clone() }).unwrap().lengths().to_vec()
}

fn random_case(random: &mut Rng) -> (Case, Problem) {
    let spread = 2.0 + random.f64() * 6.0;
    let symbols = if random.u8(..4) == 0 { random.usize(1..=6) } else { random.usize(7..=9) };
    let mut weights: Vec<u64> = (0..symbols).map(|_| (random.f64() * spread).exp2() as u64).collect();
    if symbols <= 7 && random.bool() {
        weights.extend(vec![0; random.usize(1..=3)]);
    }
    weights.sort_by(|a, b| b.cmp(a));
    let radix = [2, 2, 2, 3, 4][random.usize(..5)];
    let is_reserved = random.u8(..6) == 0;
    let min = [0, 1, 1, 2][random.usize(..4)];
    let needed = needed_length_for(radix, weights.len() + usize::from(is_reserved)).max(min);
    let max = random.bool().then(|| needed + random.u32(..4));
    let fringe = (random.u8(..5) == 0).then(|| random.u32(..4));
    let problem = counts(&weights).radix(radix).min_length(min).max_length(max).max_fringe(fringe);
    let max = max.unwrap_or(needed.max(weights.len() as u32));
    let case = Case { weights, radix, min, max, fringe, is_reserved, prices: Vec::new() };
    (case, problem.reserve_last(is_reserved).zeros(Zeros::Code))
}

/// Every code in which no symbol has a longer codeword than a lighter one. Any other gains by an exchange.
fn every_code(case: &Case) -> Vec<Vec<u32>> {
    let mut codes = vec![Vec::new()];
    for _ in &case.weights {
        let longer = |code: Vec<u32>| {
            (code.last().copied().unwrap_or(case.min)..=case.max)
                .map(move |length| [&code[..], &[length]].concat())
        };
        let fits = |code: &Vec<u32>| {
            code.iter().map(|&length| f64::from(case.radix).powi(-(length as i32))).sum::<f64>() < 1.0 + 1e-9
        };
        codes = codes.into_iter().flat_map(longer).filter(fits).collect();
    }
    codes.retain(|code| case.allows(code));
    codes
}

fn mean_of(case: &Case, code: &[u32], value: impl Fn(f64) -> f64) -> f64 {
    let sent = case.weights.iter().zip(code).filter(|&(&weight, _)| weight > 0);
    let sum: f64 = sent.map(|(&weight, &length)| weight as f64 * value(length.into())).sum();
    sum / case.weights.iter().sum::<u64>() as f64
}

fn delay_of(case: &Case, code: &[u32], rate: f64) -> f64 {
    let mean = mean_of(case, code, |length| length);
    let waiting = rate * mean_of(case, code, |length| length * length) / (2.0 * (1.0 - rate * mean));
    if rate * mean < 1.0 { mean + waiting } else { f64::INFINITY }
}

/// The mean of D^(t·(l − R)), which is below 1 for just those t that are below the code's exponent.
fn growth(case: &Case, code: &[u32], rate: f64, t: f64) -> f64 {
    mean_of(case, code, |length| f64::from(case.radix).powf(t * (length - rate)))
}

#[test]
fn the_least_delay_is_that_of_a_trial_of_every_code() {
    let mut random = Rng::with_seed(1);
    let mut gains = 0;
    for _ in 0..1500 {
        let (case, problem) = random_case(&mut random);
        let shortest = solve(&problem).unwrap();
        let rate = (0.02 + 0.97 * random.f64().sqrt()) / shares(&problem, shortest.lengths()).mean().max(0.5);
        let least =
            every_code(&case).iter().map(|code| delay_of(&case, code, rate)).fold(f64::INFINITY, f64::min);

        let best = least_delay(&problem, rate).unwrap();
        let code: Vec<u32> = best.lengths.iter().flatten().copied().collect();
        assert!(case.allows(&code), "{case:?}");
        assert!(
            is_close(best.delay, least) && is_close(delay_of(&case, &code, rate), least),
            "{case:?} {rate}"
        );
        assert_eq!(lengths_under(&problem, &best.settings), best.lengths);
        assert_eq!(best.mix == Mix::LINEAR, best.lengths == shortest.lengths(), "{case:?} {rate}");
        gains += usize::from(best.mix != Mix::LINEAR);
    }
    assert!(gains > 30, "only {gains} problems had a better code than the shortest");
}

#[test]
fn the_greatest_exponent_is_that_of_a_trial_of_every_code() {
    let mut random = Rng::with_seed(2);
    let mut gains = 0;
    let mut infinite = 0;
    for _ in 0..1500 {
        let (case, problem) = random_case(&mut random);
        let mean = shares(&problem, solve(&problem).unwrap().lengths()).mean();
        let rate = match random.u8(..6) {
            0 => mean.floor() + 1.0,
            // Just short of a whole number the exponent is in the thousands.
            1 if mean.fract() < 0.99 => mean.floor() + 0.9999,
            _ => mean + 0.01 + random.f64().powi(2) * 1.5,
        };
        let codes = every_code(&case);
        let is_safe = |code: &Vec<u32>| mean_of(&case, code, |length| (length - rate).max(0.0)) == 0.0;

        let best = least_overflow(&problem, rate).unwrap();
        let code: Vec<u32> = best.lengths.iter().flatten().copied().collect();
        assert!(case.allows(&code), "{case:?}");
        assert_eq!(
            solve(&Problem { settings: best.settings.clone(), ..problem }).unwrap().lengths(),
            best.lengths
        );
        if best.exponent.is_infinite() {
            assert!(is_safe(&code), "{case:?} {rate}");
            infinite += 1;
        } else {
            assert!(growth(&case, &code, rate, best.exponent * (1.0 - 1e-6)) < 1.0, "{case:?} {rate}");
            let is_beaten = |other: &Vec<u32>| growth(&case, other, rate, best.exponent * (1.0 + 1e-6)) > 1.0;
            assert!(codes.iter().all(is_beaten), "{case:?} {rate}");
            gains += usize::from(best.settings.penalty != Penalty::Linear);
        }
    }
    assert!(gains > 100 && infinite > 100, "{gains} gains, and {infinite} codes that cannot overflow");
}

#[test]
fn the_recorded_problems_have_their_recorded_answers() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../data/queues.json")).unwrap();
    assert_eq!(cases.len(), 24);
    for case in cases {
        let number = |key: &str| case[key].as_f64().unwrap();
        let weights: Vec<u64> = serde_json::from_value(case["weights"].clone()).unwrap();
        let problem = counts(&weights)
            .radix(number("radix") as u32)
            .min_length(number("minLength") as u32)
            .max_length(number("maxLength") as u32);
        assert!(
            is_close(least_delay(&problem, number("arrivalRate")).unwrap().delay, number("leastDelay")),
            "{case}"
        );
        let exponent =
            if case["greatestExponent"] == "infinite" { f64::INFINITY } else { number("greatestExponent") };
        assert!(
            is_close(least_overflow(&problem, number("channelRate")).unwrap().exponent, exponent),
            "{case}"
        );
    }
}

#[test]
fn no_penalty_of_the_family_beats_the_searches_on_many_symbols() {
    let problem = Problem::new(Weights::new((1..=3000).map(|rank| f64::from(rank).powf(-1.3))).unwrap());
    let shares_under =
        |penalty| shares(&problem, solve(&problem.clone().penalty(penalty)).unwrap().lengths());
    let mean = shares_under(Penalty::Linear).mean();
    let queue = least_delay(&problem, 0.6 / mean).unwrap();
    let buffer = least_overflow(&problem, mean + 2.0).unwrap();
    assert!(is_close(shares(&problem, &queue.lengths).delay(0.6 / mean).unwrap(), queue.delay));
    assert!(is_close(shares(&problem, &buffer.lengths).exponent(mean + 2.0).unwrap(), buffer.exponent));
    for step in 1..=60 {
        let mixed = shares_under(Penalty::function(move |length| f64::from(length * (length + step))));
        assert!(mixed.delay(0.6 / mean).is_none_or(|delay| delay >= queue.delay * (1.0 - 1e-10)));
        let steep = shares_under(Penalty::Exponential { t: f64::from(step) / 40.0 });
        assert!(
            steep.exponent(mean + 2.0).is_none_or(|exponent| exponent <= buffer.exponent * (1.0 + 1e-10))
        );
    }
}

/// Draws the length of one symbol after another.
fn sender(weights: &[u64], lengths: &[Option<u32>], mut random: Rng) -> impl Iterator<Item = f64> {
    let repeated =
        |(&weight, length): (&u64, &Option<u32>)| vec![f64::from(length.unwrap()); weight as usize];
    let urn: Vec<f64> = weights.iter().zip(lengths).flat_map(repeated).collect();
    std::iter::repeat_with(move || urn[random.usize(..urn.len())])
}

#[test]
fn a_simulated_queue_has_the_delay_of_the_formula() {
    const SYMBOLS: usize = 2_000_000;
    let weights = [52, 40, 19, 9, 8, 6, 4, 4, 1];
    for (problem, rate) in [(counts(&weights), 0.28), (counts(&weights).radix(3).max_length(3), 0.3)] {
        for lengths in [solve(&problem).unwrap().lengths(), &least_delay(&problem, rate).unwrap().lengths] {
            let mut random = Rng::with_seed(3);
            let mut backlog = 0.0f64;
            let mut total = 0.0;
            for length in sender(&weights, lengths, random.fork()).take(SYMBOLS) {
                let pause = -(1.0 - random.f64()).ln() / rate;
                backlog = (backlog - pause).max(0.0) + length;
                total += backlog;
            }
            let delay = shares(&problem, lengths).delay(rate).unwrap();
            assert!(
                (total / SYMBOLS as f64 / delay - 1.0).abs() < 0.02,
                "{lengths:?}: {total} against {delay}"
            );
        }
    }
}

#[test]
fn a_simulated_buffer_keeps_under_the_bound_and_not_far_under() {
    const TICKS: usize = 2_000_000;
    let weights = [38, 24, 15, 9, 6, 4, 2, 1, 1];
    for (problem, rate) in [(counts(&weights), 3.0), (counts(&weights).radix(3), 1.75)] {
        for lengths in [solve(&problem).unwrap().lengths(), &least_overflow(&problem, rate).unwrap().lengths]
        {
            let mut backlog = 0.0f64;
            let mut overflows = [0; 4];
            for length in sender(&weights, lengths, Rng::with_seed(5)).take(TICKS) {
                backlog = (backlog + length - rate).max(0.0);
                for (size, count) in overflows.iter_mut().enumerate() {
                    *count += usize::from(backlog > size as f64);
                }
            }
            let exponent = shares(&problem, lengths).exponent(rate).unwrap();
            for (size, count) in overflows.into_iter().enumerate() {
                let bound = f64::from(problem.settings.radix).powf(-exponent * size as f64);
                let chance = count as f64 / TICKS as f64;
                assert!(
                    chance <= bound && chance > bound / 20.0,
                    "{lengths:?} at {size}: {chance} against {bound}"
                );
            }
        }
    }
}

#[test]
fn the_penalties_are_short_to_write_and_the_problems_own_plays_no_part() {
    let table = Penalty::Table([0u32, 1].map(Into::into).to_vec());
    let problem = counts(&[52, 40, 19, 9, 8, 6, 4, 4, 1]).penalty(table).max_length(1_000_000);
    let queue = least_delay(&problem, 0.28).unwrap();
    assert_eq!(queue.mix, Mix { linear: 9, square: 1 });
    assert_eq!(
        queue.settings.penalty,
        Penalty::Table([10u32, 22, 36, 52, 70, 90, 112].map(Into::into).to_vec())
    );
    assert_eq!(queue.settings.max_length, None);

    let problem = counts(&[38, 24, 15, 9, 6, 4, 2, 1, 1]);
    assert_eq!(least_overflow(&problem, 3.0).unwrap().settings.penalty, Penalty::Exponential { t: 2.0 });
    assert_eq!(least_overflow(&problem, 5.5).unwrap().settings, problem.clone().max_length(5).settings);
    assert_eq!(least_overflow(&problem, 1e300).unwrap().settings, problem.settings);
}

#[test]
fn a_very_deep_code_and_a_very_steep_penalty_stay_within_floating_point() {
    let problem = Problem::new(Weights::new((0..400).map(|rank| 0.4f64.powi(rank))).unwrap());
    let shortest = shares(&problem, solve(&problem).unwrap().lengths());
    assert_eq!(shortest.longest(), 399);
    let queue = least_delay(&problem, 0.3).unwrap();
    assert!(queue.delay <= shortest.delay(0.3).unwrap());
    assert!(is_close(shares(&problem, &queue.lengths).delay(0.3).unwrap(), queue.delay));
    let mut before = 0.0;
    for rate in [1.7, 2.0, 4.5, 8.0, 8.999_999] {
        let best = least_overflow(&problem, rate).unwrap();
        assert!(best.exponent > before && best.exponent >= shortest.exponent(rate).unwrap(), "{rate}");
        assert!(is_close(shares(&problem, &best.lengths).exponent(rate).unwrap(), best.exponent), "{rate}");
        before = best.exponent;
    }
}

#[test]
fn a_bad_rate_or_a_backlog_that_grows_for_ever_is_refused() {
    let problem = counts(&[2, 0, 1, 1]);
    for rate in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        let queue = least_delay(&problem, rate).unwrap_err();
        assert_eq!(queue.to_string(), format!("the arrival rate is {rate}: use a finite number above 0"));
        assert_eq!(least_overflow(&problem, rate).unwrap_err().kind(), ErrorKind::Invalid);
    }
    let queue = least_delay(&problem, 2.0 / 3.0).unwrap_err();
    assert!(queue.to_string().ends_with("lower the arrival rate below 0.666667"), "{queue}");
    let buffer = least_overflow(&problem, 1.5).unwrap_err();
    assert!(buffer.to_string().ends_with("raise the channel rate above 1.5"), "{buffer}");
    assert_eq!([queue.kind(), buffer.kind()], [ErrorKind::Infeasible; 2]);
    assert!(matches!(least_delay(&problem.max_length(1), 0.1), Err(Error::Infeasible { .. })));
    // A code of one length can fill the channel exactly.
    assert_eq!(least_overflow(&counts(&[1, 1, 1, 1]), 2.0).unwrap().exponent, f64::INFINITY);
}
