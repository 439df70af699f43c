use bounded_huffman::limits::MAX_INPUT_BYTES;

use super::books::*;
use crate::choice::read;
use crate::refusal::Refusal;

fn refusal(bytes: &[u8]) -> Refusal {
    read(bytes, None).unwrap_err()
}

#[track_caller]
fn assert_says(bytes: &[u8], words: &str) {
    let message = refusal(bytes).to_string();
    assert!(message.contains(words), "{message}");
}

#[test]
fn other_archives_and_formats_are_named() {
    assert_eq!(refusal(&zipped(&[("counts.csv", "a,1")])), Refusal::NotAWorkbook);
    assert_eq!(refusal(&zipped(&[("word/document.xml", "")])), Refusal::NotAWorkbook);
    assert_eq!(refusal(&zipped(&[("xl/shirt.svg", "")])), Refusal::NotAWorkbook);
    let writer_document = zipped(&[("mimetype", "application/vnd.oasis.opendocument.text")]);
    assert_eq!(refusal(&writer_document), Refusal::NotAWorkbook);
    assert_eq!(refusal(&zipped(&[("xl/workbook.bin", "")])), Refusal::BinaryFormat);
}

#[test]
fn a_compound_file_without_a_workbook_is_named() {
    let mut bytes = fixture("letters.xls");
    let name: Vec<u8> = "Workbook".bytes().flat_map(|letter| [letter, 0]).collect();
    let at = bytes.windows(name.len()).position(|window| window == name).unwrap();
    bytes[at] = b'F';
    assert_eq!(refusal(&bytes), Refusal::NotAWorkbook);
}

#[test]
fn a_compound_file_that_calamine_cannot_read_is_damaged_only_if_it_has_a_workbook() {
    for (name, expected) in [("Installer", Refusal::NotAWorkbook), ("Workbook", Refusal::Damaged)] {
        let mut bytes = compound_file(name, b"?");
        // The root now says that there are no small streams, at which calamine stops.
        bytes[2 * 4096 + 116..][..4].copy_from_slice(&[0xfe, 0xff, 0xff, 0xff]);
        assert_eq!(refusal(&bytes), expected);
    }
}

#[test]
fn another_archive_that_breaks_off_is_still_no_workbook() {
    for name in ["META-INF/MANIFEST.MF", "word/document.xml"] {
        let bytes = zipped(&[("[Content_Types].xml", ""), (name, "text")]);
        assert_eq!(refusal(&bytes[..bytes.len() - 30]), Refusal::NotAWorkbook);
    }
    assert_eq!(refusal(&zipped(&[("[Content_Types].xml", ""), ("xl/styles.xml", "")])), Refusal::Damaged);
}

#[test]
fn a_password_is_named() {
    assert_eq!(refusal(&fixture("password.xlsx")), Refusal::Encrypted);
    let manifest = "<manifest:file-entry><manifest:encryption-data/></manifest:file-entry>";
    assert_eq!(refusal(&zipped(&[ODS_TYPE, ("META-INF/manifest.xml", manifest)])), Refusal::Encrypted);
}

#[test]
fn a_file_that_breaks_off_is_damaged() {
    for name in ["letters.xlsx", "letters.ods"] {
        let bytes = fixture(name);
        for length in (4..bytes.len() - 1).step_by(97) {
            assert_eq!(refusal(&bytes[..length]), Refusal::Damaged, "{length} bytes of {name}");
        }
    }
    assert_eq!(refusal(&xlsx(&[("S", "<c r=\"A1\"><v>1")])), Refusal::Damaged);
}

#[test]
fn unclosed_elements_are_damaged() {
    let table = r#"<table:table table:name="S">"#;
    assert_eq!(refusal(&ods_with_content(table)), Refusal::Damaged);
    assert_eq!(refusal(&ods(table)), Refusal::Damaged);
    let note = r#"<table:table-cell office:value-type="string"><office:annotation></table:table-cell>"#;
    assert_eq!(refusal(&ods(&ods_table("S", &ods_rows(1, note)))), Refusal::Damaged);
}

#[test]
fn a_small_archive_may_not_unpack_past_the_limit() {
    let half = " ".repeat(MAX_INPUT_BYTES / 2);
    let bytes = xlsx(&[("A", &half), ("B", &half)]);
    assert!(bytes.len() < 1 << 20);
    assert_eq!(refusal(&bytes), Refusal::UnpacksTooLarge);
}

#[test]
fn a_shared_text_may_not_be_repeated_past_the_limit() {
    let cells = r#"<c t="s"><v>0</v></c>"#.repeat(129);
    assert_says(
        &xlsx_with(&[("S", &cells)], &"a".repeat(1 << 20), ""),
        "more than the limit of 128 MB of text",
    );
}

#[test]
fn cells_that_are_far_apart_or_repeated_are_counted_before_they_are_expanded() {
    let corners = number("A1", "1") + &number("XFD1048576", "2");
    let words =
        "the sheet “S” reaches from A1 to XFD1048576, which is more than the limit of 32 million cells";
    assert_says(&xlsx(&[("S", &corners)]), words);
    assert_says(&ods(&ods_table("S", &ods_rows(1_048_576, &ods_cells(16_384, Some(1))))), words);
    assert_says(&ods(&ods_table("S", &ods_rows(u32::MAX, &ods_cells(u32::MAX, Some(1))))), "32 million");
    let rows = ods_rows(1_000_000, &ods_cells(20, Some(1)));
    assert_eq!(refusal(&ods(&(ods_table("A", &rows) + &ods_table("B", &rows)))), Refusal::TooManyCells);
}

#[test]
fn a_formula_without_its_result_is_named() {
    let words = "the sheet “S” has a formula in B1 whose result is not in the file";
    let cells = number("A1", "1") + r#"<c r="B1"><f>A1*2</f><v/></c>"#;
    assert_says(&xlsx(&[("S", &cells), ("Hidden", &number("A1", "1"))]), words);
    let cells = ods_cells(1, Some(1)) + r#"<table:table-cell table:formula="of:=[.A1]*2"/>"#;
    assert_says(&ods(&ods_table("S", &ods_rows(1, &cells))), words);
}

#[test]
fn an_error_that_calamine_does_not_know_is_named() {
    assert_says(&xlsx(&[("S", r#"<c r="A1" t="e"><v>#SPILL!</v></c>"#)]), "the error #SPILL!");
}

#[test]
fn empty_workbooks_and_sheets_are_named() {
    for bytes in [xlsx(&[]), xlsx(&[("A", ""), ("B", &text("A1", ""))]), ods(&ods_table("S", ""))] {
        assert_eq!(refusal(&bytes), Refusal::Empty);
    }
    let book = xlsx(&[(&"é".repeat(99), ""), ("B", &number("A1", "1"))]);
    let message = read(&book, Some(0)).unwrap_err().to_string();
    assert_eq!(message, format!("the sheet “{}…” is empty.", "é".repeat(60)));
}
