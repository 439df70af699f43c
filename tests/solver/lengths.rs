//! The route for codecs gives the lengths of the paper's plain algorithm.

use bounded_huffman::{Error, Scratch, code_lengths, code_lengths_into};
use fastrand::Rng;

use crate::{counts, solve_all};

fn plain_lengths(weights: &[u64], max_length: u32) -> Result<Vec<u8>, Error> {
    let solution = solve_all(&counts(weights).max_length(max_length))?;
    Ok(solution.lengths().iter().map(|length| length.unwrap_or(0) as u8).collect())
}

#[test]
fn random_counts_of_every_size_and_type() {
    let mut rng = Rng::with_seed(1);
    let mut scratch = Scratch::default();
    let mut lengths = Vec::new();
    let mut solved = 0;
    for _ in 0..6_000 {
        let most = rng.choice([4, 20, 40, 300, 1_500]).unwrap();
        let bits = rng.choice([1, 3, 7, 16, 32, 64]).unwrap();
        let unused = rng.u8(..3);
        let count =
            |rng: &mut Rng| if rng.u8(..4) < unused { 0 } else { rng.u64(..) >> (64 - rng.u32(1..=bits)) };
        let mut weights: Vec<u64> = (0..rng.usize(..most)).map(|_| count(&mut rng)).collect();
        weights.insert(rng.usize(..=weights.len()), 1);
        let max_length = if rng.u8(..8) == 0 { rng.u32(..200) } else { weights.len().ilog2() + rng.u32(..6) };

        let expected = plain_lengths(&weights, max_length);
        solved += usize::from(expected.is_ok());
        assert_eq!(code_lengths(&weights, max_length), expected, "{weights:?}, {max_length}");
        let into = code_lengths_into(&weights, max_length, &mut lengths, &mut scratch);
        assert_eq!(into.map(|()| lengths.clone()), expected, "{weights:?}, {max_length}");
        if bits <= 16 {
            let short: Vec<u16> = weights.iter().map(|&count| count as u16).collect();
            let sizes: Vec<usize> = short.iter().map(|&count| count.into()).collect();
            assert_eq!(
                [code_lengths(&short, max_length), code_lengths(&sizes, max_length)],
                [expected.clone(), expected]
            );
        }
    }
    assert!(solved > 5000, "only {solved} cases were feasible");
}

#[test]
fn the_codes_of_real_deflate_blocks() {
    let blocks: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../data/deflate_blocks.json")).unwrap();
    assert_eq!(blocks.len(), 185);
    for (code, max_length) in [("literal", 15), ("literal", 11), ("distance", 15), ("header", 7)] {
        for block in &blocks {
            let weights: Vec<u64> = serde_json::from_value(block[code].clone()).unwrap();
            assert_eq!(
                code_lengths(&weights, max_length).unwrap(),
                plain_lengths(&weights, max_length).unwrap()
            );
        }
    }
}

#[test]
fn the_largest_counts_and_the_deepest_code() {
    let mut fibonacci = vec![1u64, 1];
    while let Some(next) = fibonacci[fibonacci.len() - 1].checked_add(fibonacci[fibonacci.len() - 2]) {
        fibonacci.push(next);
    }
    for (weights, max_length) in [(fibonacci.clone(), 1_000), (fibonacci, 40), (vec![u64::MAX; 9], 4)] {
        assert_eq!(code_lengths(&weights, max_length).unwrap(), plain_lengths(&weights, max_length).unwrap());
    }
    assert_eq!(code_lengths(&[u32::MAX, u32::MAX, 1], u32::MAX), Ok(vec![1, 2, 2]));
}

#[test]
fn no_used_symbol_or_one() {
    assert_eq!(code_lengths::<u32>(&[], 15), Ok(vec![]));
    assert_eq!(code_lengths(&[0u32; 3], 0), Ok(vec![0; 3]));
    assert_eq!(code_lengths(&[0u32, 7, 0], 15), Ok(vec![0, 1, 0]));
    let mut stale = [9; 2];
    code_lengths_into(&[0u32; 2], 15, &mut stale, &mut Scratch::default()).unwrap();
    assert_eq!(stale, [0, 0]);
}

#[test]
fn a_buffer_of_another_size_is_refused() {
    let error = code_lengths_into(&[5u32, 3], 15, &mut [0; 3][..], &mut Scratch::default()).unwrap_err();
    assert_eq!(error.to_string(), "there are 2 counts and room for 3 lengths: give one for each count");
}
