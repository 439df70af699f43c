//! Codewords in digits of one's own.

use bounded_huffman::code::Notation;
use bounded_huffman::code::own::WrittenCode;
use bounded_huffman::export::Format;
use bounded_huffman::input::{Labels, Options, read_text};
use bounded_huffman::{Error, OwnCode, Problem, Weights, check, solve};

use crate::random::Case;

/// Common ones, and ones that a spreadsheet, a compiler or a reader would take for something else.
const ALPHABETS: [&str; 15] = [
    "ACGT",
    "asdfghjkl;",
    "10",
    ".-",
    "-0+",
    "=@",
    "?/",
    "#/*",
    "()",
    "[]{}",
    "<=>",
    ":;",
    "aA",
    "🙂字é",
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
];

fn cases() -> impl Iterator<Item = Case> {
    let case = |(digits, is_reserved): (&str, bool)| {
        let weights = (0..100u64).map(|symbol| (symbol * symbol).into()).collect();
        Case::new(weights, |problem| problem.digits(digits.parse().unwrap()).reserve_last(is_reserved))
            .unwrap()
    };
    ALPHABETS.into_iter().flat_map(|digits| [(digits, false), (digits, true)]).map(case)
}

fn codewords(case: &Case) -> Vec<Option<String>> {
    (0..case.code.symbols()).map(|symbol| case.code.codeword_text(symbol)).collect()
}

#[test]
fn they_change_only_how_the_code_is_written() {
    let case = Case::of("9 5 4 2 1", |problem| problem.digits("ACGT".parse().unwrap()));
    assert_eq!(codewords(&case), ["A", "C", "G", "TA", "TC"].map(|text| Some(text.into())));
    assert_eq!(case.solution.lengths(), Case::of("9 5 4 2 1", |problem| problem.radix(4)).solution.lengths());

    let binary = Case::of("9 5 4", |problem| problem.digits("ACGT".parse().unwrap()).radix(2));
    assert_eq!(codewords(&binary), ["A", "CA", "CC"].map(|text| Some(text.into())));
    assert_eq!(solve(&case.problem.radix(5)), Err(Error::TooFewDigits { digits: 4, radix: 5 }));
}

#[test]
fn a_remedy_never_asks_for_more_digits_than_there_are() {
    let problem = Problem::new(Weights::from_counts(&[1; 5]).unwrap()).digits("ACGT".parse().unwrap());
    assert!(matches!(solve(&problem.max_length(1)), Err(Error::Infeasible { needed_radix: None, .. })));
}

#[test]
fn a_message_comes_back_through_its_text() {
    for Case { code, .. } in cases() {
        let message: Vec<usize> = (1..code.symbols()).collect();
        let text = code.notation().text(&code.encode(&message).unwrap());
        assert_eq!(code.decode(&code.notation().parse(&text).unwrap()).unwrap(), message);
    }
    let notation = Case::of("1 1", |problem| problem.digits("ACGT".parse().unwrap())).code.notation();
    assert_eq!(notation.parse("ga, T"), Ok(vec![2, 0, 3]));
    assert_eq!(notation.parse("GA0").unwrap_err().to_string(), "digit 3 is “0”: use the digits “ACGT”");
}

#[test]
fn an_export_has_them_and_opens_with_its_settings() {
    for case in cases() {
        let [csv, json] =
            [Format::Csv, Format::Json].map(|format| case.export(&Labels::numbered(100), format));
        for text in [&csv, &json] {
            assert_eq!(
                read_text(text, &Options::default()).unwrap().settings.as_ref(),
                Some(&case.problem.settings)
            );
        }
        let rows = csv::Reader::from_reader(csv.as_bytes()).into_records();
        let in_csv = rows.map(|row| row.unwrap()[3].strip_prefix('\'').map(String::from));
        assert_eq!(in_csv.collect::<Vec<_>>(), codewords(&case));
        let json: serde_json::Value = serde_json::from_str(&json).unwrap();
        let in_json =
            json["symbols"].as_array().unwrap().iter().map(|row| row["codeword"].as_str().map(String::from));
        assert_eq!(in_json.collect::<Vec<_>>(), codewords(&case));
    }
}

#[test]
fn a_code_in_them_is_read_and_checked() {
    for case in cases() {
        let settings = &case.problem.settings;
        let own = codewords(&case);
        let words: Vec<&str> = own.iter().map(|word| word.as_deref().unwrap_or("null")).collect();
        let labelled: Vec<String> =
            words.iter().zip(1..).map(|(word, number)| format!("{number} {word}")).collect();
        let exports = [Format::Csv, Format::Json].map(|format| case.export(&Labels::numbered(100), format));
        let lists =
            [words.join("\n"), words.join(", "), labelled.join("\n"), serde_json::to_string(&own).unwrap()];
        for text in lists.iter().chain(&exports) {
            let written = WrittenCode::read(text, settings.into(), None)
                .unwrap_or_else(|error| panic!("{error}\n{text}"));
            let code = written.for_table(100, &[]).unwrap();
            let verdict = check(&code, Some(&case.problem.weights), settings).unwrap();
            assert_eq!(
                (verdict.is_optimal, verdict.is_tie()),
                (Some(true), false),
                "{:?}\n{text}",
                verdict.faults
            );
        }
    }
}

#[test]
fn numerals_stand_for_them_and_a_mistake_is_blamed_on_itself() {
    let notation = Case::of("1 1", |problem| problem.digits("ACGT".parse().unwrap())).code.notation();
    let read = |text| WrittenCode::read(text, notation, None).map(|written| written.code);
    assert_eq!(read("0 1 2 30 31"), Ok(OwnCode::from_codewords(&["A", "C", "G", "TA", "TC"])));
    assert_eq!(read("1 1 1 2 2"), Ok(OwnCode::from_lengths(&[1, 1, 1, 2, 2])));
    assert!(read("A C G TA TX").unwrap_err().to_string().contains("“TX” is not a codeword"));
}

#[test]
fn a_column_headed_codeword_is_a_code_in_any_digits() {
    for [first, second] in [["A", "TC"], ["0", "21"]] {
        let text = format!("sym,count,codeword\na,9,{first}\nb,5,{second}");
        let table = read_text(&text, &Options::default()).unwrap();
        assert_eq!(table.labels, ["a", "b"].into_iter().collect());
        assert_eq!(table.code.unwrap().cells, [first, second].into_iter().collect());
    }
}

#[test]
fn a_codeword_is_never_taken_for_the_mark_of_an_unused_symbol() {
    let written = WrittenCode::read("0 NA NB null", Notation::new(36), None).unwrap();
    let expected = [Some("0"), Some("NA"), Some("NB"), None].map(|text| text.map(String::from));
    assert_eq!(written.code, OwnCode::Codewords(expected.into()));
}

#[test]
fn a_sign_among_them_is_not_taken_for_the_separator_of_an_export() {
    let text = "\"bounded-huffman version=1 digits=j;\",label,weight\n,a,2\n,b,1";
    let settings = read_text(text, &Options::default()).unwrap().settings.unwrap();
    assert_eq!(settings.digits.unwrap().as_str(), "j;");
}
