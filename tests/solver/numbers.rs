//! Exact numbers and widths.

use bounded_huffman::{Number, ParseNumberError, Width};

#[test]
fn numbers_are_written_in_one_form_that_parses_back() {
    for (text, written) in [
        ("012", "12"),
        ("+1.50", "1.5"),
        (".5", "0.5"),
        ("100.", "100"),
        ("1e-3", "0.001"),
        ("2.5E3", "2500"),
        ("-0", "0"),
        ("-2/6", "-1/3"),
        ("0.5 / 1.5", "1/3"),
        ("4/2", "2"),
        ("1e-30", "1e-30"),
        ("12e300", "12e300"),
        (".13614198231629818742", "0.13614198231629818742"),
    ] {
        let number: Number = text.parse().unwrap();
        assert_eq!(number.to_string(), written);
        assert_eq!(written.parse(), Ok(number));
    }
    let long: Number = "0.1234567890123456789012345678901234567890123".parse().unwrap();
    assert_eq!(long.to_string().parse::<Number>().unwrap().to_f64(), long.to_f64());
}

#[test]
fn other_texts_are_refused() {
    use ParseNumberError::{Malformed, OutOfRange, TooLong, ZeroDenominator};
    let long = "1".repeat(1001);
    for (text, error) in [
        ("", Malformed),
        ("NaN", Malformed),
        ("inf", Malformed),
        ("1/2/3", Malformed),
        ("1/0", ZeroDenominator),
        ("1e400", OutOfRange),
        ("1e-400", OutOfRange),
        (&long, TooLong),
    ] {
        assert_eq!(text.parse::<Number>(), Err(error), "{text}");
    }
}

#[test]
fn widths_print_in_lowest_terms() {
    assert_eq!(Width::new(6, 9, -3).to_string(), "1/24");
    assert_eq!(Width::new(10, 250, -1).to_string(), "25");
    assert_eq!(Width::new(2, 3, 70).to_string(), (3u128 << 70).to_string());
    assert_eq!(
        Width::new(256, 2, -32).to_string(),
        "1/57896044618658097711785492504343953926634992332820282019728792003956564819968"
    );
}

#[test]
fn width_arithmetic_agrees_with_integers() {
    let mut rng = fastrand::Rng::with_seed(7);
    for _ in 0..2000 {
        let radix = rng.u32(2..13);
        let a = rng.u64(0..3000);
        let b = rng.u64(0..3000);
        let width = |count| Width::new(radix, count, -3);
        assert_eq!(width(a).plus(&width(b)), width(a + b));
        assert_eq!(width(a).minus(&width(b)), a.checked_sub(b).map(width));
        assert_eq!(width(a).partial_cmp(&width(b)), Some(a.cmp(&b)));
        assert_eq!(Width::from_fraction(radix, a, u64::from(radix).pow(3)), Some(width(a)));
        let text = width(a).to_string();
        assert_eq!(format!("{a}/{}", radix.pow(3)).parse::<Number>().unwrap().to_string(), text);
    }
    assert_eq!(Width::from_fraction(2, 1, 3), None);
}
