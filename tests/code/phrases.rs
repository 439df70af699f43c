//! Messages hand over their facts, and print as they always did.

use bounded_huffman::code::own::{Form, WrittenCode};
use bounded_huffman::code::{Code, Notation};
use bounded_huffman::input::{Options, check_size, read_text};
use bounded_huffman::phrase::{Part, ToPhrase};
use bounded_huffman::settings_text::{Setting, SettingsText};
use bounded_huffman::{ErrorKind, OwnCode, Problem, Settings, Weights, check, solve};

/// The message with each of its numbers in angle brackets.
fn marked(message: impl ToPhrase) -> String {
    message.to_phrase().text_with(|number| format!("<{number}>"))
}

#[test]
fn the_solver_marks_its_numbers() {
    let problem = Problem::new(Weights::from_counts(&[1; 20_000]).unwrap()).max_length(14);
    let error = solve(&problem).unwrap_err();
    assert_eq!(
        marked(&error),
        "<20000> symbols do not fit in binary codewords of length <14>: \
         raise the maximum to <15>, or the radix to <3>"
    );
    assert_eq!(error.to_string(), marked(&error).replace(['<', '>'], ""));
}

#[test]
fn the_users_text_is_one_part_whatever_it_holds() {
    let error = read_text("a;5\nb;x ”20000 {text}\nc;3", &Options::default()).unwrap_err();
    assert_eq!(
        error.to_phrase().parts(),
        [
            Part::Words("Line ".into()),
            Part::Number(2),
            Part::Words(": “".into()),
            Part::Excerpt("x ”20000 {text}".into()),
            Part::Words("” is not a number: write it like 12, 0.25, 1e-3 or 1/3.".into()),
        ]
    );
}

#[test]
fn a_table_marks_its_counts_and_not_its_headings() {
    let rows: String = (0..2_000).map(|row| format!("w{row},{}\n", 5 + row % 7)).collect();
    let table = read_text(&format!("word,count 20000\n{rows}w0,3"), &Options::default()).unwrap();
    assert_eq!(table.reading.summary, "2,001 symbols; labels from word, weights from count 20000");
    assert_eq!(marked(&table.summary), "<2001> symbols; labels from word, weights from count 20000");
    let notes: Vec<String> = table.notes.iter().map(marked).collect();
    assert_eq!(notes, ["Kept <1> row with a repeated label apart, starting with “w0”."]);
    assert_eq!(table.reading.notes, ["Kept 1 row with a repeated label apart, starting with “w0”."]);
}

#[test]
fn a_codeword_is_no_number() {
    let code = OwnCode::from_codewords(&["10000", "100001"]);
    let verdict = check(&code, None, &Settings::default()).unwrap();
    assert_eq!(
        marked(&verdict.faults[0]),
        "the codeword 10000 of symbol <1> begins the codeword 100001 of symbol <2>"
    );
    let error = WrittenCode::read("a 1 70000", Notation::new(65_536), Some(Form::Codewords)).unwrap_err();
    assert!(
        marked(&error)
            .ends_with("use the numbers 0 to <65535>, with spaces between them, or change the radix"),
        "{error}"
    );
}

#[test]
fn a_settings_error_names_its_setting() {
    for (setting, text, penalty) in [
        (Setting::Radix, "70000", ""),
        (Setting::Min, "x", ""),
        (Setting::Max, "x", ""),
        (Setting::Fringe, "x", ""),
        (Setting::Penalty, "x", ""),
        (Setting::Exponent, "x", "exponential"),
        (Setting::Values, "x", "table"),
        (Setting::Zeros, "x", ""),
        (Setting::ReserveLast, "x", ""),
        (Setting::Digits, "x", ""),
    ] {
        let typed = SettingsText::from_iter([(Setting::Penalty, penalty), (setting, text)]);
        let error = typed.read().unwrap_err();
        assert_eq!(error.setting(), setting);
        assert_eq!(typed.parse(), Err(error.to_string()));
    }
    let error = SettingsText::from_iter([(Setting::Radix, "70000")]).read().unwrap_err();
    assert_eq!(marked(error), "the radix “70000” is past the limit of <65536>: lower it");
}

#[test]
fn errors_have_a_kind() {
    assert_eq!(check_size(usize::MAX).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(read_text("", &Options::default()).unwrap_err().kind(), ErrorKind::Invalid);
    assert_eq!(Code::new(2, &[Some(1); 3]).unwrap_err().kind(), ErrorKind::Infeasible);
    let error = check(&OwnCode::from_lengths(&[]), None, &Settings::default()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Invalid);
}
