//! Unique decodability, against searches that know nothing of Sardinas and Patterson's overhangs.

use std::collections::HashSet;

use bounded_huffman::code::Notation;
use bounded_huffman::code::own::FaultKind;
use bounded_huffman::{OwnCode, Settings, Verdict, check};
use fastrand::Rng;

fn judged(radix: u32, codewords: &[Vec<u32>]) -> Verdict {
    let mut settings = Settings::default();
    settings.radix = radix;
    let texts = codewords.iter().map(|digits| Some(Notation::new(radix).text(digits)));
    check(&OwnCode::Codewords(texts.collect()), None, &settings).unwrap()
}

fn binary(codewords: &[&str]) -> Verdict {
    check(&OwnCode::from_codewords(codewords), None, &Settings::default()).unwrap()
}

/// The length of the shortest string with two readings, from trying every string, shortest first.
///
/// The readings of a string are counted from those of its beginnings. Only the last digits and their counts bear on
/// what may follow, so a string that repeats those of an earlier one is dropped, and the search comes to an end.
fn shortest_ambiguous(radix: u32, codewords: &[Vec<u32>]) -> Option<usize> {
    let used = || codewords.iter().filter(|codeword| !codeword.is_empty());
    let longest = used().map(Vec::len).max()?;
    let mut seen = HashSet::new();
    let mut strings = vec![(Vec::new(), vec![1])];
    let mut length = 0;
    while !strings.is_empty() {
        length += 1;
        let mut longer = Vec::new();
        for ((digits, counts), digit) in
            strings.iter().flat_map(|string| (0..radix).map(move |d| (string, d)))
        {
            let mut digits: Vec<u32> = [&digits[..], &[digit]].concat();
            let endings = used().filter(|codeword| digits.ends_with(codeword));
            let readings: u32 = endings.map(|codeword| counts[counts.len() - codeword.len()]).sum();
            if readings > 1 {
                return Some(length);
            }
            let mut counts = [&counts[..], &[readings]].concat();
            if digits.len() == longest {
                digits.remove(0);
                counts.remove(0);
            }
            if counts.contains(&1) && seen.insert((digits.clone(), counts.clone())) {
                longer.push((digits, counts));
            }
        }
        strings = longer;
    }
    None
}

fn assert_readings_spell_the_string(verdict: &Verdict, codewords: &[Vec<u32>]) {
    let ambiguity = verdict.ambiguity.as_ref().unwrap();
    assert_ne!(ambiguity.readings[0], ambiguity.readings[1]);
    for reading in &ambiguity.readings {
        assert!(reading.iter().all(|&symbol| !codewords[symbol].is_empty()));
        let spelt: Vec<u32> = reading.iter().flat_map(|&symbol| codewords[symbol].clone()).collect();
        assert_eq!(spelt, ambiguity.digits, "{codewords:?}");
    }
}

#[test]
fn decodability_agrees_with_trying_every_string() {
    let mut rng = Rng::with_seed(1953);
    for (radix, most_symbols, longest) in [(2, 6, 5), (3, 9, 4), (4, 12, 3), (5, 14, 3)] {
        let mut prefix_free = 0;
        let mut looking_ahead = 0;
        let mut ambiguous = 0;
        let mut far_from_plain = 0;
        for _ in 0..3000 {
            let symbols = rng.usize(2..=most_symbols);
            let mut codeword = |_| (0..rng.usize(..=longest)).map(|_| rng.u32(..radix)).collect();
            let codewords: Vec<Vec<u32>> = (0..symbols).map(&mut codeword).collect();
            let verdict = judged(radix, &codewords);
            let shortest = shortest_ambiguous(radix, &codewords);
            assert_eq!(verdict.is_uniquely_decodable, Some(shortest.is_none()), "{codewords:?}");
            assert_eq!(verdict.ambiguity.as_ref().map(|found| found.digits.len()), shortest, "{codewords:?}");
            match shortest {
                Some(length) => {
                    assert_readings_spell_the_string(&verdict, &codewords);
                    ambiguous += 1;
                    far_from_plain += usize::from(length > longest);
                }
                None if verdict.faults.iter().any(|fault| fault.kind() == FaultKind::Prefix) => {
                    assert!(!verdict.is_valid());
                    looking_ahead += 1;
                }
                None => prefix_free += 1,
            }
        }
        let met = [prefix_free, looking_ahead, ambiguous, far_from_plain];
        assert!(met.iter().zip([300, 300, 300, 40]).all(|(met, floor)| *met >= floor), "{radix}: {met:?}");
    }
}

#[test]
fn a_code_may_be_decodable_without_being_valid() {
    let verdict = binary(&["0", "01", "011", "111"]);
    assert!(!verdict.is_valid() && verdict.ambiguity.is_none());
    assert_eq!(verdict.is_uniquely_decodable, Some(true));
}

#[test]
fn equal_codewords_are_an_ambiguity_and_unused_symbols_are_not() {
    assert_eq!(binary(&["", "10", "0", "10"]).ambiguity.unwrap().readings, [[1], [3]]);
    assert_eq!(binary(&["", "0", "", "01"]).is_uniquely_decodable, Some(true));
}

#[test]
fn lengths_have_decodable_codewords_if_they_keep_to_the_budget() {
    for (lengths, expected) in [([1, 2, 3], true), ([1, 2, 2], true), ([1, 1, 9], false)] {
        let verdict = check(&OwnCode::from_lengths(&lengths), None, &Settings::default()).unwrap();
        assert_eq!((verdict.is_uniquely_decodable, verdict.ambiguity), (Some(expected), None));
    }
}

#[test]
fn a_large_prefix_code_written_backwards_is_decodable() {
    let counts: Vec<u32> = (1..=20_000).map(|rank| 100_000_000 / rank).collect();
    let lengths: Vec<_> = bounded_huffman::code_lengths(&counts, 20).unwrap();
    let lengths: Vec<_> = lengths.into_iter().map(|length| Some(u32::from(length))).collect();
    let code = bounded_huffman::code::Code::new(2, &lengths).unwrap();
    let backwards = |symbol| code.codeword(symbol).unwrap().into_iter().rev().collect();
    let verdict = judged(2, &(0..counts.len()).map(backwards).collect::<Vec<_>>());
    assert_eq!((verdict.is_valid(), verdict.is_uniquely_decodable), (false, Some(true)));
}

#[test]
fn past_the_limit_only_what_is_certain_is_said() {
    // Each 0 takes one digit off an overhang of thousands, and the readings meet only when all are gone.
    let long = "0".repeat(10_000);
    let undecided = binary(&["0", &long]);
    assert_eq!((undecided.is_uniquely_decodable, undecided.ambiguity), (None, None));
    let overspent = binary(&["0", "1", &long]);
    assert_eq!((overspent.is_uniquely_decodable, overspent.ambiguity), (Some(false), None));
    let twice = binary(&["0", &long, &long]);
    assert_eq!(twice.ambiguity.unwrap().readings, [[1], [2]]);
    assert_eq!(binary(&["0", &long[..1000]]).ambiguity.unwrap().readings, [vec![0; 1000], vec![1]]);
}
