use bounded_huffman::code::{Code, MessageError, Notation};
use bounded_huffman::input::Labels;

use crate::random::for_cases;

#[test]
fn decoding_undoes_encoding() {
    for_cases(400, |case, rng| {
        let code = &case.code;
        let message: Vec<usize> =
            (0..rng.usize(..30)).map(|_| code.symbol_at(rng.usize(..code.codewords())).unwrap()).collect();
        let text = code.notation().text(&code.encode(&message).unwrap());
        let digits = code.notation().parse(&text).unwrap();
        assert_eq!(code.decode_exactly(&digits, message.len()).as_ref(), Ok(&message));
        assert_eq!(
            code.decode(&digits),
            if code.longest() > 0 { Ok(message) } else { Err(MessageError::CountNeeded) }
        );
    });
}

#[test]
fn faults_in_digits_have_a_position() {
    let code = Code::new(3, &[Some(1), Some(2), Some(2), None]).unwrap();
    let fault = |digits: &[u32]| code.decode(digits).unwrap_err().to_string();
    assert_eq!(fault(&[0, 2]), "digit 2 starts no codeword: change it");
    assert_eq!(fault(&[0, 1, 2, 0]), "digits 2 to 3 start no codeword: change one of them");
    assert_eq!(fault(&[1, 0, 1]), "the codeword that starts at digit 3 is cut off: add digits to finish it");
    assert_eq!(fault(&[1, 3]), "digit 2 is “3”: use the digits 0 to 2");
    assert_eq!(code.decode_exactly(&[0, 0], 1), Err(MessageError::LeftOver { position: 1 }));
    assert_eq!(code.decode_exactly(&[0], usize::MAX), Err(MessageError::CutOff { position: 1 }));
    assert_eq!(code.encode(&[0, 3]), Err(MessageError::NoCodeword { position: 1, symbol: 3 }));
    assert_eq!(code.encode(&[4]), Err(MessageError::NoCodeword { position: 0, symbol: 4 }));
}

#[test]
fn the_empty_codeword_needs_a_count() {
    let code = Code::new(2, &[None, Some(0)]).unwrap();
    assert_eq!(code.encode(&[1, 1, 1]), Ok(vec![]));
    assert_eq!(code.decode_exactly(&[], 3), Ok(vec![1, 1, 1]));
    assert_eq!(code.decode_each(&[0]).collect::<Vec<_>>(), [Err(MessageError::CountNeeded)]);
}

#[test]
fn digits_are_readable_in_every_radix() {
    for (radix, text) in
        [(10, "019"), (16, "01F"), (36, "01Z"), (37, "0 1 36"), (256, "00 01 FF"), (65_536, "0 1 65535")]
    {
        assert_eq!(Notation::new(radix).text(&[0, 1, radix - 1]), text);
    }
    assert_eq!(Notation::new(256).parse(" 0aFf|10\n"), Ok(vec![10, 255, 16]));
    for (radix, text, position, bad) in [
        (2, "01 2", 2, "2"),
        (2, "0é", 1, "é"),
        (256, "00 ABC", 2, "C"),
        (256, "+1", 0, "+1"),
        (100, "99, 100", 1, "100"),
    ] {
        assert_eq!(
            Notation::new(radix).parse(text),
            Err(MessageError::BadDigit { position, text: bad.into(), radix })
        );
    }
}

fn symbols(code: &Code, message: &str, labels: &Labels) -> Result<Vec<usize>, MessageError> {
    Ok(code.split(message, labels.iter())?.iter().map(|piece| piece.symbol).collect())
}

#[test]
fn a_message_is_cut_at_the_longest_labels() {
    let code = Code::new(2, &[Some(4); 12]).unwrap();
    assert_eq!(symbols(&code, "12 1 21", &Labels::numbered(12)), Ok(vec![11, 0, 1, 0]));
    let labels = ["", " ", "é", "🙂", "é", "Я"].into_iter().collect();
    assert_eq!(symbols(&code, "É 🙂\nя", &labels), Ok(vec![2, 1, 3, 5]));
    assert_eq!(
        symbols(&code, "é🙂ß", &labels),
        Err(MessageError::UnknownText { position: 2, character: 'ß' })
    );
}

#[test]
fn a_skipped_label_is_named() {
    let code = Code::new(2, &[Some(1), None, None]).unwrap();
    let labels = ["a", "A", "aa"].into_iter().collect();
    assert_eq!(symbols(&code, "aa", &labels), Ok(vec![0, 0]));
    assert_eq!(
        symbols(&code, "aA", &labels),
        Err(MessageError::SkippedLabel { position: 1, label: "A".into() })
    );
}

#[test]
fn splitting_agrees_with_trying_every_label() {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut word =
        |most| (0..rng.usize(1..most)).map(|_| ['a', 'é', 'è'][rng.usize(..3)]).collect::<String>();
    let code = Code::new(2, &[Some(4); 16]).unwrap();
    for _ in 0..500 {
        let labels: Vec<String> = (0..13).map(|_| word(5)).chain(["a", "é", "è"].map(String::from)).collect();
        let message = word(30);
        let mut at = 0;
        for piece in code.split(&message, &labels).unwrap() {
            let matching = (0..16).rev().filter(|&symbol| message[at..].starts_with(&labels[symbol]));
            assert_eq!(Some(piece.symbol), matching.max_by_key(|&symbol| labels[symbol].len()));
            assert_eq!(piece.bytes, at..at + labels[piece.symbol].len());
            at = piece.bytes.end;
        }
        assert_eq!(at, message.len());
    }
}
