//! The decoders and their counted work.

use bounded_huffman::code::decoder::{Decoder, DecoderError, Method, PackedCodec, Tables};
use bounded_huffman::code::{Code, MessageError, probabilities};
use bounded_huffman::limits::{MAX_PACKED_LENGTH, MAX_TABLE_ENTRIES};
use fastrand::Rng;

use crate::random::for_cases;

/// Larger tables are not built, so that the tests stay quick.
const MOST_ENTRIES: u128 = 1 << 17;

/// Runs a check on optimal codes, and on codes with gaps that no solver would leave.
fn for_codes(mut check: impl FnMut(&Code, &mut Rng)) {
    for_cases(300, |case, rng| check(&case.code, rng));
    let mut rng = Rng::with_seed(1997);
    for _ in 0..600 {
        let radix = rng.choice([2, 2, 2, 3, 4, 5, 10]).unwrap();
        let deepest = rng.choice([3, 6, 12, MAX_PACKED_LENGTH]).unwrap();
        let mut lengths = vec![Some(rng.u32(1..=deepest))];
        for _ in 0..rng.usize(..60) {
            lengths.push((rng.u8(..8) > 0).then(|| rng.u32(1..=deepest)));
            if Code::new(radix, &lengths).is_err() {
                lengths.pop();
            }
        }
        check(&Code::new(radix, &lengths).unwrap(), &mut rng);
    }
    for radix in [2, 3] {
        for length in [0, 1, 5] {
            check(&Code::new(radix, &[None, Some(length)]).unwrap(), &mut rng);
        }
    }
}

fn methods(code: &Code, rng: &mut Rng) -> [Method; 5] {
    let mut table = |most| Method::Table { first_digits: rng.u32(..=most) };
    [Method::Walk, Method::Search, Method::ONE_TABLE, table(3), table(code.longest())]
}

fn is_quick_to_build(code: &Code, method: Method) -> bool {
    let Method::Table { first_digits } = method else { return true };
    Tables::new(code, first_digits).entries().is_some_and(|entries| entries <= MOST_ENTRIES)
}

fn decoders<'a>(code: &'a Code, rng: &mut Rng) -> Vec<(Method, Decoder<'a>)> {
    let mut decoders = Vec::new();
    for method in methods(code, rng) {
        decoders.push((method, Decoder::without_tables(code, method)));
        if is_quick_to_build(code, method) {
            decoders.push((method, Decoder::new(code, method).unwrap()));
        }
    }
    decoders
}

fn codecs<'a>(code: &'a Code, rng: &mut Rng) -> Vec<PackedCodec<'a>> {
    let can_pack = code.radix() == 2 && code.longest() <= MAX_PACKED_LENGTH;
    let methods =
        methods(code, rng).into_iter().filter(|&method| can_pack && is_quick_to_build(code, method));
    methods.map(|method| PackedCodec::new(code, method).unwrap()).collect()
}

/// Every symbol that has a codeword, and some of them again.
fn message(code: &Code, rng: &mut Rng) -> Vec<usize> {
    let again = (0..rng.usize(..40)).map(|_| rng.usize(..code.codewords()));
    let ranks = (0..code.codewords()).chain(again);
    let mut message: Vec<usize> = ranks.map(|rank| code.symbol_at(rank).unwrap()).collect();
    rng.shuffle(&mut message);
    message
}

fn bits_of(bytes: &[u8]) -> Vec<u32> {
    bytes.iter().flat_map(|&byte| (0..8).rev().map(move |place| u32::from(byte >> place & 1))).collect()
}

#[test]
fn every_decoder_returns_what_was_encoded_with_the_work_of_the_formula() {
    for_codes(|code, rng| {
        let message = message(code, rng);
        let digits = code.encode(&message).unwrap();
        for (method, decoder) in decoders(code, rng) {
            let mut position = 0;
            for &symbol in &message {
                let decoded = decoder.read(&digits, position).unwrap();
                assert_eq!((decoded.symbol, Some(decoded.length)), (symbol, code.length(symbol)));
                assert_eq!(decoded.work, method.work(decoded.length, code.shortest()), "{method:?} {code:?}");
                position += decoded.length as usize;
            }
            assert_eq!(position, digits.len());
        }
    });
}

#[test]
fn the_mean_work_is_the_counted_work_weighted() {
    for_cases(300, |case, rng| {
        let weights = &case.problem.weights;
        for (method, decoder) in decoders(&case.code, rng) {
            let work =
                |symbol| case.code.codeword(symbol).map_or(0, |word| decoder.read(&word, 0).unwrap().work);
            let shares = probabilities(weights).enumerate();
            let counted: f64 = shares.map(|(symbol, share)| share * f64::from(work(symbol))).sum();
            let mean = method.mean_work(weights, case.solution.lengths());
            assert!((mean - counted).abs() <= 1e-9 * counted, "{method:?}: {mean} against {counted}");
        }
    });
}

#[test]
fn built_tables_have_the_entries_that_were_counted() {
    let mut with_second_tables = 0;
    for_codes(|code, _| {
        for first_digits in 0..=code.longest() + 1 {
            let method = Method::Table { first_digits };
            if is_quick_to_build(code, method) {
                let tables = Tables::new(code, first_digits);
                let built = Decoder::new(code, method).unwrap().entries() as u128;
                assert_eq!(Some(built), tables.entries(), "{first_digits} {code:?}");
                assert_eq!(Some(4 * built), tables.bytes());
                with_second_tables += usize::from(tables.second.len() > 1);
            }
        }
    });
    assert!(with_second_tables > 300, "{with_second_tables}");
}

#[test]
fn second_tables_are_as_deep_as_the_longest_codeword_of_their_prefix() {
    for_codes(|code, rng| {
        let first_digits = rng.u32(..=code.longest());
        let words = (0..code.codewords()).map(|rank| code.codeword(code.symbol_at(rank).unwrap()).unwrap());
        let longer: Vec<_> = words.filter(|word| word.len() > first_digits as usize).collect();
        let by_prefix = longer.chunk_by(|a, b| a[..first_digits as usize] == b[..first_digits as usize]);
        let expected = by_prefix.map(|words| words.iter().map(Vec::len).max().unwrap() as u32 - first_digits);
        let second = Tables::new(code, first_digits).second;
        let digits = second.iter().flat_map(|tables| std::iter::repeat_n(tables.digits, tables.count));
        assert_eq!(digits.collect::<Vec<_>>(), expected.collect::<Vec<_>>(), "{first_digits} {code:?}");
        assert!(second.iter().all(|tables| tables.count > 0));
    });
}

#[test]
fn every_decoder_refuses_damaged_digits_as_the_code_does() {
    for_codes(|code, rng| {
        let decoders = decoders(code, rng);
        for _ in 0..10 {
            let mut message = message(code, rng);
            message.truncate(4);
            let mut digits = code.encode(&message).unwrap();
            if let Some(place) = rng.choice(0..digits.len()) {
                digits[place] = rng.u32(..=code.radix());
            }
            digits.truncate(rng.usize(..=2 * digits.len()));
            for (method, decoder) in &decoders {
                let mut position = 0;
                let read = |_| {
                    let decoded = decoder.read(&digits, position)?;
                    position += decoded.length as usize;
                    Ok(decoded.symbol)
                };
                let symbols: Result<Vec<usize>, MessageError> = message.iter().map(read).collect();
                let taken = if symbols.is_ok() { &digits[..position] } else { &digits };
                assert_eq!(symbols, code.decode_exactly(taken, message.len()), "{method:?} {code:?}");
            }
        }
    });
}

#[test]
fn packed_bytes_are_the_digits_and_decode_to_the_message() {
    for_codes(|code, rng| {
        let message = message(code, rng);
        let mut digits = code.encode(&message).unwrap();
        digits.resize(digits.len().next_multiple_of(8), 0);
        for codec in codecs(code, rng) {
            let bytes = codec.encode(&message).unwrap();
            assert_eq!(bits_of(&bytes), digits);
            let mut decoded = vec![usize::MAX; message.len()];
            assert_eq!(codec.decode(&bytes, &mut decoded), Ok(()));
            assert_eq!(decoded, message);
        }
    });
}

#[test]
fn cut_damaged_and_overlong_bytes_are_refused_as_their_digits_are() {
    let mut seen = std::collections::HashSet::new();
    for_codes(|code, rng| {
        let message = message(code, rng);
        for codec in codecs(code, rng) {
            let mut bytes = codec.encode(&message).unwrap();
            match (rng.u8(..3), rng.choice(0..bytes.len())) {
                (0, Some(place)) => bytes.truncate(place),
                (1, Some(place)) => bytes[place] ^= 1 << rng.u8(..8),
                _ => bytes.push(rng.u8(..2)),
            }
            let bits = bits_of(&bytes);
            let is_filling = |rest: &[u32]| rest.len() < 8 && !rest.contains(&1);
            let expected = match code.decode_exactly(&bits, message.len()) {
                Err(MessageError::LeftOver { position }) if is_filling(&bits[position..]) => {
                    code.decode_exactly(&bits[..position], message.len())
                }
                outcome => outcome,
            };
            let mut decoded = vec![0; message.len()];
            assert_eq!(codec.decode(&bytes, &mut decoded).map(|()| decoded), expected, "{code:?}");
            seen.insert(expected.err().as_ref().map(std::mem::discriminant));
        }
    });
    assert_eq!(seen.len(), 4, "another message, a cut, an unused codeword and bits left over");
}

#[test]
fn a_code_too_deep_for_tables_is_refused_and_read_without_them() {
    let lengths: Vec<_> = (1..=200).map(Some).collect();
    let code = Code::new(2, &lengths).unwrap();
    assert_eq!(Tables::new(&code, 200).entries(), None);
    assert_eq!(Tables::new(&code, 100).entries(), Some(1 << 101));
    let error = Decoder::new(&code, Method::ONE_TABLE).unwrap_err();
    assert!(error.to_string().contains(&format!("limit of {MAX_TABLE_ENTRIES} entries")), "{error}");

    let digits = code.codeword(199).unwrap();
    let decoded = Decoder::without_tables(&code, Method::ONE_TABLE).read(&digits, 0).unwrap();
    assert_eq!((decoded.symbol, decoded.length, decoded.work), (199, 200, 1));
}

#[test]
fn the_largest_tables_are_built_and_one_entry_more_is_not() {
    let code = Code::new(2, &[1, 24].map(Some)).unwrap();
    let decoder = Decoder::new(&code, Method::ONE_TABLE).unwrap();
    assert_eq!(decoder.entries(), MAX_TABLE_ENTRIES);
    assert_eq!(decoder.read(&code.codeword(1).unwrap(), 0).unwrap().symbol, 1);
    let error = Decoder::new(&code, Method::Table { first_digits: 0 }).unwrap_err();
    assert_eq!(error, DecoderError::TooManyEntries);
}

#[test]
fn what_cannot_be_packed_is_refused() {
    let refusal = |radix, length, method| {
        PackedCodec::new(&Code::new(radix, &[Some(1), Some(length)]).unwrap(), method).unwrap_err()
    };
    assert_eq!(refusal(3, 1, Method::Walk), DecoderError::NotBinary { radix: 3 });
    assert_eq!(refusal(2, 57, Method::Search), DecoderError::TooLongToPack { longest: 57 });
    assert_eq!(refusal(2, 25, Method::ONE_TABLE), DecoderError::TooManyEntries);

    let code = Code::new(2, &[Some(1), None]).unwrap();
    let codec = PackedCodec::new(&code, Method::Walk).unwrap();
    for symbol in [1, 2] {
        assert_eq!(codec.encode(&[0, symbol]), Err(MessageError::NoCodeword { position: 1, symbol }));
    }
}
