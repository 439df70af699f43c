//! Codewords as integers, and a gzip file that is written with them.

use std::io::Write;
use std::process::{Command, Stdio};

use bounded_huffman::code::{Code, LengthsError};
use bounded_huffman::{BitOrder, code_lengths, codewords, codewords_into};
use fastrand::Rng;

#[test]
fn integers_spell_the_canonical_codewords_in_either_order() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..500 {
        let counts: Vec<u64> =
            (0..rng.usize(..60)).map(|_| rng.u64(..) >> rng.u32(20..64)).chain([1]).collect();
        let lengths = code_lengths(&counts, rng.u32(6..=32)).unwrap();
        let used: Vec<_> = lengths.iter().map(|&length| (length > 0).then_some(length.into())).collect();
        let code = Code::new(2, &used).unwrap();
        for order in [BitOrder::MsbFirst, BitOrder::LsbFirst] {
            for (symbol, word) in codewords(&lengths, order).unwrap().into_iter().enumerate() {
                let text = code.codeword_text(symbol).unwrap_or("0".into());
                let text = if order == BitOrder::LsbFirst { text.chars().rev().collect() } else { text };
                assert_eq!(Ok(word), u32::from_str_radix(&text, 2));
                assert_eq!(code.integer(symbol, order), used[symbol].map(|_| word.into()));
            }
        }
    }
}

#[test]
fn lengths_that_make_no_integers_are_refused() {
    assert_eq!(codewords(&[1, 2, 1], BitOrder::MsbFirst), Err(LengthsError::OverSubscribed));
    assert_eq!(codewords(&[1, 33], BitOrder::MsbFirst), Err(LengthsError::TooLongForInteger));
    assert_eq!(codewords(&[0, 0], BitOrder::LsbFirst), Ok(vec![0, 0]));
    let long = Code::new(2, &[Some(1), Some(65)]).unwrap();
    assert_eq!([BitOrder::MsbFirst, BitOrder::LsbFirst].map(|order| long.integer(1, order)), [None, Some(1)]);
}

#[test]
fn a_slice_of_either_width_gets_the_codewords_whatever_it_held() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..500 {
        // Runs of unused symbols come in every length and at every offset.
        let mut counts = vec![1u64];
        for _ in 0..rng.usize(..8) {
            counts.extend(std::iter::repeat_n(0, rng.usize(..30)));
            counts.extend((0..rng.usize(..12)).map(|_| 1 << rng.u32(..30)));
        }
        let lengths = code_lengths(&counts, rng.u32(7..=16)).unwrap();
        let used: Vec<_> = lengths.iter().map(|&length| (length > 0).then_some(length.into())).collect();
        let code = Code::new(2, &used).unwrap();
        for order in [BitOrder::MsbFirst, BitOrder::LsbFirst] {
            let expected = || (0..lengths.len()).map(|symbol| code.integer(symbol, order).unwrap_or(0));
            let mut narrow = vec![u16::MAX; lengths.len()];
            let mut wide = vec![u32::MAX; lengths.len()];
            codewords_into(&lengths, order, &mut narrow).unwrap();
            codewords_into(&lengths, order, &mut wide).unwrap();
            assert!(narrow.into_iter().map(u64::from).eq(expected()), "{lengths:?}");
            assert!(wide.into_iter().map(u64::from).eq(expected()), "{lengths:?}");
        }
    }
}

#[test]
fn a_complete_code_may_fill_its_words() {
    let mut words = vec![0u16; 1 << 16];
    codewords_into(&vec![16; 1 << 16], BitOrder::MsbFirst, &mut words).unwrap();
    assert!(words.into_iter().eq(0..=u16::MAX));
    let deepest: Vec<u8> = (1..=32).chain([32]).collect();
    assert_eq!(codewords(&deepest, BitOrder::LsbFirst).unwrap()[31..], [u32::MAX >> 1, u32::MAX]);
}

#[test]
fn a_refusal_leaves_the_slice_as_it_was() {
    for (lengths, error) in [
        (&[1, 2, 17][..], LengthsError::TooLongForInteger),
        (&[1, 2, 66], LengthsError::TooLongForInteger),
        (&[1, 1, 16], LengthsError::OverSubscribed),
        (&[1, 1], LengthsError::WrongBufferSize { lengths: 2, words: 3 }),
        (&[2, 2, 2, 2], LengthsError::WrongBufferSize { lengths: 4, words: 3 }),
    ] {
        let mut words = [7u16; 3];
        assert_eq!(codewords_into(lengths, BitOrder::LsbFirst, &mut words), Err(error));
        assert_eq!(words, [7; 3]);
    }
}

#[expect(dead_code, reason = "the test calls the example's encoder, and not its main")]
#[path = "../../examples/gzip.rs"]
mod gzip;

/// Python's gzip module is zlib's inflater, and it checks the length and the CRC too.
fn inflated(file: &[u8]) -> Vec<u8> {
    let script = "import gzip, sys; sys.stdout.buffer.write(gzip.decompress(sys.stdin.buffer.read()))";
    let mut python = Command::new("python3")
        .args(["-c", script])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    python.stdin.take().unwrap().write_all(file).unwrap();
    let output = python.wait_with_output().unwrap();
    assert!(output.status.success());
    output.stdout
}

#[test]
fn an_independent_inflater_reads_the_examples_gzip_files() {
    let mut rng = Rng::with_seed(2);
    // Counts that double from one byte to the next make the limit of 15 bind.
    let skewed = (0..18).flat_map(|byte| std::iter::repeat_n(byte, 1 << byte)).collect();
    let random = std::iter::repeat_with(|| rng.u8(..)).take(20_000).collect();
    for data in [Vec::new(), vec![7], include_bytes!("../../README.md").to_vec(), skewed, random] {
        assert!(inflated(&gzip::compress(&data).unwrap()) == data, "{} bytes", data.len());
    }
}
