//! BITS and HUFFVAL.

use std::borrow::Cow;

use bounded_huffman::code::own::WrittenCode;
use bounded_huffman::code::{Code, Notation};
use bounded_huffman::export::{JpegError, JpegTable, ValueRule};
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
        (["0/1", "EOB", "F/0", "1/A"], [0x01, 0, 0xf0, 0x1a]),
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

/// The values of labels that are written with `|` between them, under a rule or else the likeliest.
fn values_of(labels: &str, rule: Option<ValueRule>) -> Result<Vec<u8>, JpegError> {
    let labels: Labels = labels.split('|').collect();
    let code = Code::new(2, &vec![Some(9); labels.len()]).unwrap();
    let table = rule
        .map_or_else(|| JpegTable::new(&code, &labels), |rule| JpegTable::with_rule(&code, &labels, rule));
    Ok(table?.huffval)
}

#[test]
fn the_likeliest_rule_is_detected() {
    use ValueRule::*;
    for (labels, rule, values) in [
        ("0/1|F/0|0/A|EOB", RunSize, &[0x01, 0xf0, 0x0a, 0x00][..]),
        ("0/0 (EOB)|F/0 (ZRL)|1/1|f/a", RunSize, &[0x00, 0xf0, 0x11, 0xfa]),
        ("zrl|0/10|15 / 1|EOB14", RunSize, &[0xf0, 0x0a, 0xf1, 0xe0]),
        ("00|01|11|21", Hexadecimal, &[0x00, 0x01, 0x11, 0x21]),
        ("0|1|2|A|B", Hexadecimal, &[0, 1, 2, 10, 11]),
        ("0|1|11|f0", Hexadecimal, &[0, 1, 0x11, 0xf0]),
        ("EOB|11|21|ZRL", Hexadecimal, &[0x00, 0x11, 0x21, 0xf0]),
        ("0x41|0x0a", Hexadecimal, &[0x41, 0x0a]),
        ("AA|AB", Hexadecimal, &[0xaa, 0xab]),
        ("08|09|10|11", Decimal, &[8, 9, 10, 11]),
        ("0|1|11|21", Decimal, &[0, 1, 11, 21]),
        ("65|66|97", Decimal, &[65, 66, 97]),
        ("001|017|033", Decimal, &[1, 17, 33]),
        ("EOB|1|17|ZRL", Decimal, &[0, 1, 17, 240]),
        ("A|B|C|D|E|F", Characters, b"ABCDEF"),
        ("a|b|c|1", Characters, b"abc1"),
        ("1|2|a|B", Characters, b"12aB"),
        ("space|7|é", Characters, b" 7\xe9"),
        ("0xF0|200|Z|7", NumbersAndCharacters, &[0xf0, 200, b'Z', 7]),
        ("A|B|AB", Position, &[0, 1, 2]),
        ("0/1|0/16", Position, &[0, 1]),
        ("0/1|1/1 (EOB)", Position, &[0, 1]),
        ("0/1|0/0|EOB", Position, &[0, 1, 2]),
    ] {
        assert_eq!(JpegTable::likeliest_rule(&labels.split('|').collect()), rule, "{labels}");
        assert_eq!(values_of(labels, None).unwrap(), values, "{labels}");
    }
}

#[test]
fn a_rule_that_is_asked_for_is_followed_or_names_the_symbol_that_fails() {
    use ValueRule::*;
    for (labels, rule, expected) in [
        ("00|01|11|21", Decimal, Ok(vec![0, 1, 11, 21])),
        ("0|1|A", Characters, Ok(b"01A".to_vec())),
        ("A|B", Hexadecimal, Ok(vec![10, 11])),
        ("F/0|0/1", Position, Ok(vec![0, 1])),
        ("0|1|A", Decimal, Err(JpegError::UnfitLabel { symbol: 2 })),
        ("FF|100", Hexadecimal, Err(JpegError::UnfitLabel { symbol: 1 })),
        ("9|10", Characters, Err(JpegError::UnfitLabel { symbol: 1 })),
        ("0/1|11", RunSize, Err(JpegError::UnfitLabel { symbol: 1 })),
        ("ZRL|0/1|F/0", RunSize, Err(JpegError::SameValue { symbol: 2, earlier: 0 })),
    ] {
        assert_eq!(values_of(labels, Some(rule)), expected, "{labels}");
    }
    let code = Code::new(2, &[Some(1), Some(2)]).unwrap();
    assert_eq!(JpegTable::with_rule(&code, &Labels::numbered(1), Decimal), Err(JpegError::LabelCount));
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
