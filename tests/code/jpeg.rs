//! BITS and HUFFVAL.

use std::borrow::Cow;

use bounded_huffman::code::own::WrittenCode;
use bounded_huffman::code::{Code, Notation};
use bounded_huffman::export::{JpegError, JpegTable};
use bounded_huffman::input::Labels;
use bounded_huffman::{Problem, check};

use crate::random::Case;

fn for_jpeg(problem: Problem) -> Problem {
    problem.max_length(16).reserve_last(true)
}

/// Each value with its codeword, as a decoder finds them by Figures C.1 and C.2 of T.81.
fn decoded(table: &JpegTable) -> Vec<(u8, String)> {
    let mut values = table.huffval.iter();
    let mut codewords = Vec::new();
    let mut next = 0u32;
    for (&count, size) in table.bits.iter().zip(1..) {
        for _ in 0..count {
            codewords.push((*values.next().unwrap(), format!("{next:0size$b}")));
            next += 1;
        }
        next <<= 1;
    }
    assert_eq!(values.next(), None);
    codewords
}

#[test]
fn a_decoder_rebuilds_the_same_codewords_and_none_is_all_ones() {
    let tables: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../data/jpeg_tables.json")).unwrap();
    assert!(!tables.is_empty());
    for table in tables {
        let counts: Vec<u64> = serde_json::from_value(table["counts"].clone()).unwrap();
        let case = Case::new(counts.iter().map(|&count| count.into()).collect(), for_jpeg).unwrap();
        let codewords = decoded(&JpegTable::new(&case.code, &Labels::numbered(counts.len())).unwrap());
        assert_eq!(codewords.len(), case.code.codewords());
        for (value, codeword) in codewords {
            assert!(codeword.contains('0'));
            assert_eq!(case.code.codeword_text(value.into()), Some(codeword));
        }
    }
}

#[test]
fn values_are_the_bytes_that_the_labels_name_and_the_text_is_read_back() {
    let case = Case::of("8 4 2 1", for_jpeg);
    for (labels, values) in [
        (["0xF0", "0", "17", "0x01"], [0xf0, 0, 17, 1]),
        (["e", " ", "9", "\t"], [b'e', b' ', b'9', b'\t']),
        (["3", "2", "1", "0"], [3, 2, 1, 0]),
        (["load", "store", "jump", "halt"], [0, 1, 2, 3]),
        (["00", "F0", "11", "0a"], [0, 0xf0, 0x11, 0x0a]),
        (["EOB", "0", "1", "2"], [0, 1, 2, 3]),
        (["1", "0", "2", "300"], [0, 1, 2, 3]),
        (["a", "b", "字", "c"], [0, 1, 2, 3]),
    ] {
        let table = JpegTable::new(&case.code, &labels.into_iter().collect()).unwrap();
        assert_eq!(table.huffval, values);
        let written = WrittenCode::read(&table.to_string(), Notation::new(2), None).unwrap();
        let code = written.for_table(4, &labels.map(Cow::from)).unwrap();
        let verdict = check(&code, Some(&case.problem.weights), &case.problem.settings).unwrap();
        assert_eq!((written.is_jpeg, verdict.is_optimal), (true, Some(true)), "{labels:?}");
    }
}

#[test]
fn a_code_that_jpeg_forbids_is_refused() {
    let refusal = |radix, lengths: &[u32]| {
        let lengths: Vec<_> = lengths.iter().map(|&length| (length > 0).then_some(length)).collect();
        JpegTable::new(&Code::new(radix, &lengths).unwrap(), &Labels::numbered(lengths.len())).unwrap_err()
    };
    assert_eq!(refusal(3, &[1, 1]), JpegError::NotBinary);
    assert_eq!(refusal(2, &[1, 17]), JpegError::TooLong);
    assert_eq!(refusal(2, &[1, 2, 2]), JpegError::LastInUse);
    assert_eq!(refusal(2, &[&[0; 256][..], &[1]].concat()), JpegError::NoByte { symbol: 256 });
    assert_eq!(refusal(2, &[9; 256]), JpegError::CountOverflow);
}
