//! Encodings, and counting.

use bounded_huffman::input::{read, read_text, set_decoder};

use crate::{options, outline};

fn outline_of(bytes: &[u8], pairs: &str) -> String {
    outline(read(bytes, &options(pairs)))
}

#[test]
fn every_encoding_gives_the_same_table() {
    let text = "Zeichen;Anzahl\r\nä;5\r\n€;3\r\n";
    let marked = format!("\u{feff}{text}");
    let mut files = vec![b"Zeichen;Anzahl\r\n\xe4;5\r\n\x80;3\r\n".to_vec()];
    for text in [text, &marked] {
        files.push(text.into());
        files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    for file in files {
        assert_eq!(outline_of(&file, ""), "ä=5 €=3", "{file:?}");
    }
}

#[test]
fn a_guessed_encoding_is_noted_and_can_be_overruled() {
    assert!(read(b"\xe4 5", &options("")).unwrap().reading.notes[0].contains("Windows-1252"));
    assert_eq!(outline_of("ä 5".as_bytes(), "encoding=windows-1252"), "Ã¤=5");
    assert!(
        outline_of(b"a 5\n\xe4 5", "encoding=utf-8").starts_with("Line 2: the bytes are not valid UTF-8")
    );
    let one_stray_byte = ["ä 5\nö 4\nü 3\n".as_bytes(), b"\xdf 2"].concat();
    assert!(outline_of(&one_stray_byte, "").starts_with("Line 4: the bytes are not valid UTF-8"));
    assert!(outline_of(b"\xff\xfe5\0\0\xd8", "").contains("not valid UTF-16"));
}

#[test]
fn other_encodings_go_through_the_decoder_that_was_lent() {
    // This decoder knows only the Cyrillic letters of Windows-1251.
    set_decoder(|encoding, bytes| {
        let decode = |&byte: &u8| match byte {
            0xc0.. => char::from_u32(0x410 + u32::from(byte - 0xc0)).unwrap(),
            0x80.. => char::REPLACEMENT_CHARACTER,
            _ => byte.into(),
        };
        (encoding == "windows-1251").then(|| bytes.iter().map(decode).collect())
    });
    assert_eq!(outline_of(b"\xff,5\n\xe6,3", "encoding=windows-1251"), "я=5 ж=3");
    assert!(
        outline_of(b"a,5\n\x98,3", "encoding=windows-1251").starts_with("Line 2: the bytes are not valid")
    );
    assert!(outline_of(b"\xb5\xc4,5", "encoding=gbk").contains("no decoder for gbk"));
}

#[test]
fn files_that_are_not_text_are_named() {
    assert!(outline_of(b"PK\x03\x04 1 2 3", "").contains("workbook"));
    assert!(outline_of(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01", "").contains("not text"));
}

#[test]
fn counting() {
    assert_eq!(outline_of(b"\xff\0\xffA", "count=bytes"), "0x00=1 0x41=1 0xFF=2");
    assert_eq!(outline_of("\u{feff}b😀 b".as_bytes(), "count=characters"), " =1 b=2 😀=1");
    assert_eq!(
        outline_of("“Don't go,” I said—'go-kart, go!'".as_bytes(), "count=words"),
        "Don't=1 go=2 I=1 said=1 go-kart=1"
    );
    assert_eq!(outline(read_text("ä", &options("count=bytes"))), "0xA4=1 0xC3=1");
    assert!(outline_of(b"...", "count=words").contains("no words"));

    let words: String = (0..3000).map(|index| format!("w{} ", index % 1000)).collect();
    let table = read_text(&words, &options("count=words")).unwrap();
    assert_eq!(table.reading.summary, "1,000 symbols; counted from 3,000 words");
    assert!(table.weights.iter().all(|&weight| weight == 3.into()));
}
