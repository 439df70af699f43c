//! `check` against a search of all codes, which shares nothing with the solver.

use bounded_huffman::code::own::FaultKind;
use bounded_huffman::{OwnCode, Penalty, Settings, Weights, Zeros, check};
use fastrand::Rng;

/// No code of a case is deeper than this.
const DEEPEST: u32 = 6;

struct Case {
    weights: Vec<u64>,
    settings: Settings,
    /// The cost of each length from the minimum up. A penalty table's ends early.
    prices: Vec<u64>,
}

impl Case {
    fn random(rng: &mut Rng) -> Self {
        let mut weights: Vec<u64> =
            (0..rng.usize(1..=4)).map(|_| [0, 1, 1, 2, 2, 3, 5, 9][rng.usize(..8)]).collect();
        weights[0] += 1;
        rng.shuffle(&mut weights);
        let mut settings = Settings::default();
        settings.radix = [2, 2, 2, 3, 4][rng.usize(..5)];
        settings.min_length = [0, 1, 1, 2][rng.usize(..4)];
        let radix = u64::from(settings.radix);
        let min = settings.min_length;
        settings.max_length = rng.bool().then(|| min + rng.u32(..4));
        settings.max_fringe = (rng.u8(..3) == 0).then(|| rng.u32(..3));
        settings.zeros = if rng.bool() { Zeros::Skip } else { Zeros::Code };
        settings.reserve_last = rng.u8(..4) == 0;
        let by = |price: &dyn Fn(u64) -> u64| (min..=DEEPEST).map(|length| price(length.into())).collect();
        let prices: Vec<u64>;
        (settings.penalty, prices) = match rng.u8(..6) {
            0 => (Penalty::Quadratic, by(&|length| length * length)),
            1 => (Penalty::ExcessQuadratic, by(&|length| (length - u64::from(min)).pow(2))),
            2 => (Penalty::Exponential { t: 1.0 }, by(&|length| radix.pow(length as u32))),
            3 => {
                let mut table = vec![rng.u64(..3)];
                let mut rise = 0;
                for _ in 0..settings.max_length.map_or(rng.u32(..4), |max| max - min) {
                    rise += rng.u64(..2);
                    table.push(table[table.len() - 1] + rise);
                }
                (Penalty::Table(table.iter().map(|&price| price.into()).collect()), table)
            }
            _ => (Penalty::Linear, by(&|length| length)),
        };
        Self { weights, settings, prices }
    }

    fn needs_codeword(&self, symbol: usize) -> bool {
        self.weights[symbol] > 0 || self.settings.zeros == Zeros::Code
    }

    fn price(&self, length: u32) -> Option<u64> {
        self.prices.get(length.checked_sub(self.settings.min_length)? as usize).copied()
    }

    /// The Kraft sum, and the budget of 1 in the same unit.
    fn kraft(&self, lengths: &[Option<u32>]) -> (u32, u32) {
        let share = |length: &u32| self.settings.radix.pow(DEEPEST - length);
        (lengths.iter().flatten().map(share).sum(), share(&0))
    }

    fn faults(&self, lengths: &[Option<u32>]) -> Vec<FaultKind> {
        let used = || lengths.iter().flatten().copied();
        let (sum, budget) = self.kraft(lengths);
        let fringe = used().max().zip(used().min()).map_or(0, |(longest, shortest)| longest - shortest);
        let is_outside =
            |length| self.price(length).is_none() || self.settings.max_length.is_some_and(|max| length > max);
        let is_missing = |symbol: usize| lengths[symbol].is_none() && self.needs_codeword(symbol);
        [
            (FaultKind::Kraft, sum > budget || self.settings.reserve_last && sum == budget),
            (
                FaultKind::Bounds,
                used().any(is_outside) || self.settings.max_fringe.is_some_and(|limit| fringe > limit),
            ),
            (FaultKind::Missing, (0..lengths.len()).any(is_missing)),
        ]
        .into_iter()
        .filter_map(|(kind, is_found)| is_found.then_some(kind))
        .collect()
    }

    fn cost(&self, lengths: &[Option<u32>]) -> u64 {
        let cost = |(weight, length): (&u64, &Option<u32>)| {
            weight * length.map_or(0, |length| self.price(length).unwrap())
        };
        self.weights.iter().zip(lengths).map(cost).sum()
    }

    /// Every list of lengths. The empty codeword is among them only as the whole of a code that may have it.
    fn all_codes(&self) -> Vec<Vec<Option<u32>>> {
        let count = self.weights.len() as u32;
        let choices = DEEPEST + 1;
        let code = |index: u32| {
            (0..count)
                .map(|at| Some(index / choices.pow(at) % choices).filter(|&length| length > 0))
                .collect()
        };
        let mut codes: Vec<Vec<_>> = (0..choices.pow(count)).map(code).collect();
        if self.settings.min_length == 0 {
            let alone =
                |symbol| (0..self.weights.len()).map(|other| (other == symbol).then_some(0)).collect();
            codes.extend((0..self.weights.len()).filter(|&symbol| self.needs_codeword(symbol)).map(alone));
        }
        codes
    }
}

fn random_codewords(rng: &mut Rng, radix: u32, lengths: &[Option<u32>]) -> Vec<Option<String>> {
    lengths
        .iter()
        .map(|length| length.map(|length| (0..length).map(|_| rng.digit(radix)).collect()))
        .collect()
}

#[test]
fn check_agrees_with_exhaustive_search() {
    let mut rng = Rng::with_seed(12);
    let mut optimal = 0;
    let mut ties = 0;
    let mut dearer = 0;
    let mut infeasible = 0;
    let mut clashes = 0;
    for _ in 0..1500 {
        let case = Case::random(&mut rng);
        let weights = Weights::from_counts(&case.weights).unwrap();
        let codes = case.all_codes();
        let valid: Vec<_> = codes.iter().filter(|code| case.faults(code).is_empty()).collect();
        let least = valid.iter().map(|code| case.cost(code)).min();
        let cheapest: Vec<_> = valid.iter().copied().filter(|code| Some(case.cost(code)) == least).collect();
        infeasible += usize::from(least.is_none());

        for round in 0..30 {
            let pool = [&cheapest, &valid].get(round % 3).copied().filter(|pool| !pool.is_empty());
            let lengths = pool.map_or(&codes[rng.usize(..codes.len())], |pool| pool[rng.usize(..pool.len())]);
            let mut expected = case.faults(lengths);
            let codewords = random_codewords(&mut rng, case.settings.radix, lengths);
            let begins = |a: usize, b: usize| {
                a != b
                    && codewords[a].as_ref().zip(codewords[b].as_ref()).is_some_and(|(a, b)| b.starts_with(a))
            };
            let code = if rng.bool() {
                // Codewords show for themselves whether they take the last one.
                let last = char::from_digit(case.settings.radix - 1, 10).unwrap();
                let takes_last =
                    codewords.iter().flatten().any(|text| text.chars().all(|digit| digit == last));
                let (sum, budget) = case.kraft(lengths);
                expected.retain(|&kind| kind != FaultKind::Kraft);
                if sum > budget || case.settings.reserve_last && takes_last {
                    expected.insert(0, FaultKind::Kraft);
                }
                if (0..lengths.len()).any(|a| (0..lengths.len()).any(|b| begins(a, b))) {
                    expected.insert(0, FaultKind::Prefix);
                    clashes += 1;
                }
                OwnCode::Codewords(codewords.clone())
            } else if case.settings.min_length > 0 && rng.bool() {
                OwnCode::Lengths(lengths.iter().map(|length| length.or(Some(0))).collect())
            } else {
                OwnCode::Lengths(lengths.clone())
            };

            let verdict = check(&code, Some(&weights), &case.settings).unwrap();
            let told = format!("{code:?} for {:?} under {:?}: {verdict:?}", case.weights, case.settings);
            let mut kinds: Vec<_> = verdict.faults.iter().map(|fault| fault.kind()).collect();
            kinds.dedup();
            assert_eq!(kinds, expected, "{told}");
            for fault in verdict.faults.iter().filter(|fault| fault.kind() == FaultKind::Prefix) {
                assert!(begins(fault.symbols[0], fault.symbols[1]), "{told}");
            }
            let (sum, budget) = case.kraft(lengths);
            assert_eq!((&verdict.lengths, verdict.is_complete), (lengths, sum == budget), "{told}");
            assert_eq!(
                verdict.best.as_ref().map(|best| best.cost()),
                least.map(|cost| cost as f64),
                "{told}"
            );
            let cost = expected.is_empty().then(|| case.cost(lengths));
            assert_eq!(verdict.is_optimal, Some(cost.is_some() && cost == least), "{told}");
            if let Some(cost) = cost {
                assert_eq!((verdict.cost, verdict.is_exact), (Some(cost as f64), true), "{told}");
                optimal += usize::from(Some(cost) == least);
                dearer += usize::from(Some(cost) > least);
                ties += usize::from(verdict.is_tie());
            }
        }
    }
    let counts = [optimal, ties, dearer, infeasible * 30, clashes];
    assert!(counts.iter().all(|&count| count > 1000), "{counts:?}");
}
