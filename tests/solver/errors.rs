//! Every error names its cause and its remedy.

use bounded_huffman::ErrorKind::{Infeasible, Invalid, Limit};
use bounded_huffman::limits::MAX_SYMBOLS;
use bounded_huffman::{Error, Number, Penalty, Problem, Weights};

use crate::{counts, solve_all};

#[test]
fn bad_weights() {
    let message = |weights: &[f64]| Weights::new(weights.iter().copied()).unwrap_err().to_string();
    assert!(message(&[]).starts_with("there are no symbols"));
    assert!(message(&[0.0, -0.0]).starts_with("all weights are zero"));
    assert!(message(&[1.0, -0.5]).starts_with("weight 2 is negative (-0.5)"));
    assert!(message(&[f64::NAN]).starts_with("weight 1 is NaN"));
    assert!(message(&[1.0, 2.0, f64::INFINITY]).starts_with("weight 3 is infinite"));
    assert_eq!(Weights::from_counts(&vec![1; MAX_SYMBOLS + 1]), Err(Error::TooManySymbols));
}

#[test]
fn bad_settings() {
    let nine = || counts(&[1; 9]);
    let table = |values: &[f64]| {
        nine().penalty(Penalty::Table(values.iter().map(|&value| Number::from(value)).collect()))
    };
    let exponential = |t| nine().penalty(Penalty::Exponential { t });
    for (problem, kind, message) in [
        (
            nine().max_length(3),
            Infeasible,
            "9 symbols do not fit in binary codewords of length 3: raise the maximum to 4, or the radix to 3",
        ),
        (nine().min_length(0).max_length(0), Infeasible, "length 0: raise the maximum to 4"),
        (nine().min_length(5).max_length(4), Invalid, "minimum length 5 is above the maximum length 4"),
        (nine().radix(1), Invalid, "the radix is 1"),
        (nine().radix(65_537), Limit, "radix 65537 is past the limit of 65536"),
        (nine().min_length(1001), Limit, "minimum length 1001 is past the limit of 1000"),
        (nine().max_length(u32::MAX), Limit, "maximum length 4294967295 is past"),
        (table(&[0.0, 1.0, 3.0, 2.0]), Invalid, "falls from length 3 to length 4"),
        (table(&[0.0, 2.0, 3.0, 9.0]), Invalid, "not convex at length 2"),
        (table(&[0.0, 0.2, 0.3, 0.9]), Invalid, "not convex at length 2"),
        (table(&[0.0, 1.0, f64::NAN, 9.0]), Invalid, "length 3 is NaN"),
        (table(&[0.0, 1.0]), Invalid, "has 2 of the 4 values"),
        (table(&[]), Invalid, "has 0 of the 4 values"),
        (table(&[0.0, 1.0, 2.0, 3.0]).max_length(6), Invalid, "has 4 of the 6 values"),
        (exponential(0.0), Invalid, "t = 0"),
        (exponential(f64::NAN), Invalid, "t = NaN"),
        (exponential(300.0), Limit, "overflows at length"),
        (exponential(5000.0), Limit, "overflows at length"),
        (Problem::new(Weights::new([1e308; 3]).unwrap()), Limit, "total cost overflows"),
    ] {
        let error = solve_all(&problem).unwrap_err();
        assert!(error.to_string().contains(message), "{error}");
        assert_eq!(error.kind(), kind, "{error}");
    }
}
