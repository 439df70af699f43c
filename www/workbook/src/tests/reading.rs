use bounded_huffman::input::{Options, read_text};

use super::books::*;
use crate::cell::Position;
use crate::choice::read;

/// The options that the page sets for a sheet.
fn sheet_options() -> Options {
    let mut options = Options::default();
    options.set("separator", "comma").unwrap();
    options.set("decimal", "point").unwrap();
    options
}

#[test]
fn each_format_opens_on_the_first_visible_sheet_with_numbers() {
    for name in ["letters.xlsx", "letters.ods", "letters.xls"] {
        let sheet = read(&fixture(name), None).unwrap();
        assert_eq!(sheet.titles, ["About", "Scratch (hidden)", "Letters", "Kinds"], "{name}");
        assert_eq!((sheet.index, sheet.warning), (2, None), "{name}");
        let table = read_text(str::from_utf8(&sheet.csv).unwrap(), &sheet_options()).unwrap();
        let symbols = table.weights.iter().enumerate();
        let symbols: Vec<_> =
            symbols.map(|(at, weight)| format!("{}={weight}", table.labels.get(at))).collect();
        assert_eq!(symbols, ["é=1.234", " =567", "a,\"b\"=0.3", "#=12"], "{name}");
        assert_eq!(csv(&fixture(name), Some(1)), "x,1\r\ny,1\r\n", "{name}");
    }
}

#[test]
fn dates_times_and_errors_are_not_weights() {
    for (name, time) in
        [("letters.xlsx", "12:30:00"), ("letters.ods", "PT12H30M00S"), ("letters.xls", "12:30:00")]
    {
        let kinds = csv(&fixture(name), Some(3));
        assert_eq!(kinds, format!("2024-03-01,2024-03-01T12:30:00,{time},\"#DIV/0!\",0.174\r\n"), "{name}");
        for field in kinds.split(',').take(4) {
            let table = format!("name,weight\na,5\nb,{field}\nc,7\n");
            assert!(read_text(&table, &sheet_options()).is_err(), "{field}");
        }
    }
    assert_eq!(csv(&xlsx(&[("S", r#"<c r="A1" t="b"><v>1</v></c>"#)]), None), "TRUE\r\n");
}

#[test]
fn numbers_have_the_digits_that_a_spreadsheet_shows() {
    for (stored, shown) in [
        ("0.30000000000000004", "0.3"),
        ("1.2339999999999999", "1.234"),
        ("2.9999999999999996", "3"),
        ("0.33333333333333331", "0.333333333333333"),
        ("9007199254740991", "9007199254740991"),
        ("1.5E+20", "150000000000000000000"),
        ("1E-300", "1e-300"),
        ("-0", "0"),
    ] {
        assert_eq!(csv(&xlsx(&[("S", &number("A1", stored))]), None), format!("{shown}\r\n"));
    }
}

#[test]
fn random_sheets_come_back_through_the_csv_crate() {
    let mut random = fastrand::Rng::with_seed(1);
    let signs = ['a', 'é', '7', ' ', ',', '"', '\n', '\t', '#', ';', '<', '😀'];
    for _ in 0..200 {
        let rows = random.u32(1..6);
        let columns = random.u32(2..6);
        let top = random.u32(..2000);
        let left = random.u32(..2000);
        let mut expected = vec![Vec::new(); rows as usize];
        let mut cells = Vec::new();
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
            let is_corner = [(0, 0), (rows - 1, columns - 1)].contains(&(row, column));
            let length = random.usize(usize::from(is_corner)..4);
            let field: String = (0..length).map(|_| signs[random.usize(..signs.len())]).collect();
            cells.push(text(&Position { row: top + row, column: left + column }.to_string(), &field));
            expected[row as usize].push(field);
        }
        random.shuffle(&mut cells);
        let written = csv(&xlsx(&[("S", &cells.concat())]), None);
        let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(written.as_bytes());
        let found: Vec<Vec<String>> = reader.deserialize().map(Result::unwrap).collect();
        assert_eq!(found, expected);
    }
}

#[test]
fn a_lone_cell_in_the_far_corner_is_a_table_of_one_cell() {
    assert_eq!(csv(&xlsx(&[("S", &number("XFD1048576", "7"))]), None), "7\r\n");
    let last_row = ods_rows(1, &(ods_cells(16_383, None) + &ods_cells(1, Some(7))));
    assert_eq!(csv(&ods(&ods_table("S", &(ods_rows(1_048_575, "") + &last_row))), None), "7\r\n");
}

#[test]
fn repeated_cells_are_written_out_but_the_empty_rest_of_a_sheet_is_not() {
    let rows = ods_rows(2, &(ods_cells(3, Some(5)) + &ods_cells(16_381, None)))
        + &ods_rows(1_048_574, &ods_cells(16_384, None));
    assert_eq!(csv(&ods(&ods_table("S", &rows)), None), "5,5,5\r\n5,5,5\r\n");
}

#[test]
fn indented_xml_reads_the_same() {
    let label = r#"<table:table-cell office:value-type="string"><text:p>a b</text:p></table:table-cell>"#;
    let row = ods_rows(1, &format!("\n  {label}\n  <!-- a count -->{}\n", ods_cells(1, Some(5))));
    assert_eq!(csv(&ods(&ods_table("S", &row)), None), "a b,5\r\n");
}

#[test]
fn text_without_a_type_is_kept() {
    let row = format!("<table:table-cell><text:p>a</text:p></table:table-cell>{}", ods_cells(1, Some(5)));
    assert_eq!(csv(&ods(&ods_table("S", &ods_rows(1, &row))), None), "a,5\r\n");
}

#[test]
fn hidden_sheets_and_then_text_are_the_last_resorts() {
    let words = text("A1", "some words");
    let numbers = number("A1", "1");
    let first = |sheets: &[(&str, &str)]| read(&xlsx(sheets), None).unwrap().index;
    assert_eq!(first(&[("Hidden", &numbers), ("Words", &words), ("As text", &text("A1", "12"))]), 2);
    assert_eq!(first(&[("Words", &words), ("Hidden", &numbers)]), 1);
    assert_eq!(first(&[("Empty", ""), ("Words", &words), ("More", &words)]), 1);
}

#[test]
fn a_refused_sheet_is_named_and_the_next_one_opens() {
    let book = xlsx(&[("Sums", r#"<c r="B2"><f>1+1</f></c>"#), ("Counts", &number("A1", "1"))]);
    let sheet = read(&book, None).unwrap();
    assert_eq!(sheet.index, 1);
    assert!(
        sheet
            .warning
            .unwrap()
            .starts_with("This is the sheet “Counts”, because the sheet “Sums” has a formula in B2")
    );
}
