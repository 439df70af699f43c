//! The Coin Collector against brute force.

use bounded_huffman::coin_collector::{Coin, CoinError, collect};
use bounded_huffman::{Number, Width};

#[test]
fn it_agrees_with_brute_force() {
    let mut rng = fastrand::Rng::with_seed(8);
    let mut solved = 0;
    let mut refused = 0;
    for _ in 0..4000 {
        let radix = rng.u32(2..5);
        let raw: Vec<(i32, i16)> = (0..rng.usize(0..11)).map(|_| (rng.i32(-6..10), rng.i16(-2..2))).collect();
        let units = |exponent: i16| u64::from(radix).pow((exponent + 3) as u32);
        let sums = |set: &[usize]| {
            set.iter().fold((0, 0), |(weight, width), &at| (weight + raw[at].0, width + units(raw[at].1)))
        };
        let subset = |mask: u32| (0..raw.len()).filter(|at| mask >> at & 1 == 1).collect::<Vec<_>>();
        let total = if rng.bool() { sums(&subset(rng.u32(..))).1 } else { rng.u64(0..60) };
        let payments = (0..1 << raw.len()).map(|mask| sums(&subset(mask))).filter(|sum| sum.1 == total);

        let coins: Vec<Coin> = raw.iter().map(|&(weight, exponent)| Coin::new(weight, exponent)).collect();
        match (collect(&coins, &Width::new(radix, total, -3)), payments.min()) {
            (Ok(found), Some(best)) => {
                assert_eq!(sums(&found.coins), best, "{raw:?}");
                assert_eq!((found.weight, found.exact), (Number::from(best.0), true));
                solved += 1;
            }
            (Err(CoinError::NoSolution { .. }), None) => refused += 1,
            disagreement => panic!("{raw:?}, {total}: {disagreement:?}"),
        }
    }
    assert!(solved > 1000 && refused > 1000);
}

#[test]
fn widths_may_lie_far_apart_and_weights_beyond_128_bits() {
    let coins = [Coin::new(1e200, 900), Coin::new(1e-200, -900), Coin::new(2.0, -900)];
    let found = collect(&coins, &Width::new(7, 1, 900).plus(&Width::new(7, 1, -900))).unwrap();
    assert_eq!((found.coins, found.exact), (vec![0, 1], false));
    assert_eq!(
        collect(&[Coin::new(f64::NAN, 0)], &Width::new(2, 1, 0)),
        Err(CoinError::BadWeight { index: 0 })
    );
}
