use super::Message;
use crate::problem::solving::Study;
use crate::testing::{ask, study_of_bytes, test_study, test_study_read_as, varied_studies};

#[test]
fn the_sample_reads_back_from_its_text_and_from_its_digits() {
    let mut studies = varied_studies();
    studies.retain(|study| study.code().longest() > 0);
    assert!(!studies.is_empty());
    for study in &studies {
        let sample = ask(study, Message::Sample);
        assert!(sample.symbol_count >= 8 && sample.fault.is_none());
        assert_eq!(ask(study, Message::Text(sample.text.clone())), sample);
        assert_eq!(Message::Digits(sample.digits.clone()).played(study), Message::Sample.played(study));
    }
}

#[test]
fn a_fault_comes_after_what_could_be_read() {
    let study = test_study("a 5\nb 2\nc 1\nd 1\né 0", &[("radix", "3")]);
    for (message, read, culprit, place) in [
        (Message::Text("ab?c".into()), 2, "?", "character 3"),
        (Message::Text("aé".into()), 1, "é", "character 2"),
        (Message::Digits("0 1 22 0".into()), 2, "22", "Digits 3 to 4"),
        (Message::Digits("0 2x".into()), 1, "x", "Digit 3"),
        (Message::Digits("22x".into()), 0, "22", "Digits 1 to 2"),
        (Message::Digits("012".into()), 2, "2…", "digit 3"),
        (Message::Text("a".repeat(5000) + "b"), 0, "b", "at most 5000"),
    ] {
        let transcript = ask(&study, message);
        let fault = transcript.fault.unwrap();
        assert_eq!((transcript.symbol_count, fault.culprit.as_str()), (read, culprit));
        assert!(fault.message.contains(place), "{}", fault.message);
    }
}

#[test]
fn a_text_is_encoded_by_its_bytes_and_decoded_again() {
    let study = study_of_bytes("café au lait\0".as_bytes());
    let encoded = ask(&study, Message::Text("fé \\x00\\xC3".into()));
    assert_eq!((encoded.symbol_count, &encoded.fault), (6, &None));
    assert_eq!(ask(&study, Message::Digits(encoded.digits.clone())), encoded);
}

#[test]
fn a_byte_without_a_codeword_is_named_with_its_remedy() {
    let fault = |study: &Study, text: &str| {
        let transcript = ask(study, Message::Text(text.into()));
        (transcript.symbol_count, transcript.fault.unwrap().message)
    };
    let (read, message) = fault(&study_of_bytes("café".as_bytes()), "éaè");
    assert!(
        read == 3 && message.starts_with("The byte 0xA8 of “è” at character 3 has no codeword"),
        "{message}"
    );
    assert!(message.contains("all 256"));
    let all =
        |zeros| test_study_read_as(b"abc", &[("count", "bytes"), ("bytes", "all")], &[("zeros", zeros)]);
    assert!(fault(&all("skip"), "A").1.ends_with("or give codewords to symbols of weight 0."));
    assert_eq!(ask(&all("code"), Message::Text("A字".into())).symbol_count, 4);
}

#[test]
fn the_sample_of_bytes_is_a_text_where_the_data_allows() {
    for (data, text) in [
        ("the quick brown fox".as_bytes(), "to be or not to be"),
        ("\nБыть или не быть".as_bytes(), "Быть или не б"),
        (b"\0\0\xFF", "\\x00\\xFF\\x00\\x00\\xFF\\xFF\\x00\\xFF"),
    ] {
        let study = study_of_bytes(data);
        let sample = ask(&study, Message::Sample);
        assert_eq!(sample.text, text);
        assert_eq!(ask(&study, Message::Text(text.into())), sample);
    }
}
