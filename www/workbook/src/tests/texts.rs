//! Labels keep every character.

use super::books::*;

#[test]
fn white_space_is_kept_without_a_mark() {
    for (written, label) in [
        (" ", " "),
        ("\t", "\t"),
        ("\n", "\n"),
        ("\r", "\r"),
        ("\r\n", "\n"),
        ("&#13;", "\r"),
        ("<![CDATA[ ]]>", " "),
        (" é &amp; b  ", " é & b  "),
    ] {
        let inline = format!(r#"<c r="A1" t="inlineStr"><is><t>{written}</t></is></c>"#);
        let cells = inline + r#"<c r="B1" t="s"><v>0</v></c>"# + &text("C1", " ");
        let expected = format!("\"{label}\",\"{label}\",\" \"\r\n");
        assert_eq!(csv(&xlsx_with(&[("S", &cells)], written, ""), None), expected);
    }
}

#[test]
fn a_space_between_runs_is_kept_under_any_prefix() {
    let runs = "<x:r><x:t>a</x:t></x:r><x:r><x:t> </x:t></x:r>\n<x:r><x:t>b</x:t></x:r>";
    let cell = format!(r#"<c r="A1" t="inlineStr"><is>{runs}</is></c>"#);
    assert_eq!(csv(&xlsx(&[("S", &cell)]), None), "a b\r\n");
}

/// The record of a text in the first row. `text` has the bytes that follow its length.
fn label(column: u8, length: u8, text: &[u8]) -> Vec<u8> {
    record(0x0204, &[&[0, 0, column, 0, 0, 0, length, 0], text].concat())
}

#[test]
fn the_texts_of_biff8_are_unicode_under_any_code_page() {
    let cells = [label(0, 4, b"\x00caf\xe9"), label(1, 2, b"\x01a\x00\x57\x5b")].concat();
    for code_page in [1200, 1252, 1251, 932, 437, 65001] {
        assert_eq!(csv(&xls(BIFF8, code_page, &cells), None), "café,a字\r\n", "{code_page}");
    }
}

#[test]
fn the_texts_of_biff5_follow_the_code_page() {
    assert_eq!(csv(&xls(BIFF5, 1251, &label(0, 2, b"\xe4\xe0")), None), "да\r\n");
}
