use bounded_huffman::code::Code;
use bounded_huffman::export::{Export, ExportError, Format};
use bounded_huffman::input::{Labels, Options, Table, read, read_text};
use bounded_huffman::{Number, Penalty, Problem, Settings, solve};
use serde_json::Value;

use crate::random::{AWKWARD, Case, for_cases};

fn open(text: &str) -> Table {
    read(text.as_bytes(), &Options::default()).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn assert_opens_as(text: &str, labels: &Labels, case: &Case) {
    let table = open(text);
    assert_eq!((&table.labels, &table.weights), (labels, &case.numbers), "{text}");
    assert_eq!(table.settings.as_ref(), Some(&case.problem.settings));
}

fn sample() -> (Labels, Case) {
    (
        ["e", "=1+1", "é;\n", "z"].into_iter().collect(),
        Case::of("12 0.25 1/3 0", |problem| problem.max_length(4)),
    )
}

#[test]
fn export_then_import_gives_the_same_problem() {
    for_cases(300, |case, rng| {
        let is_labelled = rng.u8(..4) > 0;
        let mut label =
            || (0..rng.usize(1..3)).map(|_| AWKWARD[rng.usize(..AWKWARD.len())]).collect::<String>();
        let count = case.numbers.len();
        let labels =
            if is_labelled { (0..count).map(|_| label()).collect() } else { Labels::numbered(count) };
        assert_opens_as(&case.export(&labels, Format::Csv), &labels, case);
        let json = case.export(&labels, Format::Json);
        assert_opens_as(&json, &labels, case);

        let value: Value = serde_json::from_str(&json).unwrap();
        let rows = value["symbols"].as_array().unwrap();
        assert_eq!(rows.len(), count);
        for (symbol, row) in rows.iter().enumerate() {
            assert_eq!(row["label"].as_str(), is_labelled.then(|| labels.get(symbol)).as_deref());
            assert_eq!(row["length"].as_u64(), case.code.length(symbol).map(u64::from));
            assert_eq!(row["codeword"].as_str(), case.code.codeword_text(symbol).as_deref());
        }
        // This sorts the keys, and so puts the version last.
        assert_opens_as(&value.to_string(), &labels, case);
    });
}

#[test]
fn a_spreadsheet_finds_only_text_and_short_numbers() {
    let (labels, case) = sample();
    let expected = [
        "\u{feff}label,weight,length,codeword,bounded-huffman version=1 radix=2 min=1 max=4 penalty=linear zeros=skip",
        "e,12,1,'0,",
        "'=1+1,0.25,2,'10,",
        "\"é;\\n\",'1/3,2,'11,",
        "z,0,,,",
    ];
    assert_eq!(case.export(&labels, Format::Csv), expected.join("\r\n") + "\r\n");

    let case = Case::new(vec![123_456_789_012u64.into(); AWKWARD.len()], |problem| problem).unwrap();
    let csv = case.export(&AWKWARD.iter().collect(), Format::Csv);
    assert_eq!(csv.lines().count(), AWKWARD.len() + 1);
    for (line, label) in csv.lines().skip(1).zip(AWKWARD) {
        let is_word =
            ["a;=1+1", "a,b", "ends\\", "tail ", "two\nlines", "é\u{2066}b", "é", "字", "👩‍🔬", "กิน", "Total"];
        let cell = line.trim_start_matches('"');
        assert!(cell.starts_with(['\'', '\\']) != is_word.contains(label), "{line}");
        assert!(line.contains(",'123456789012,"), "{line}");
    }
}

#[test]
fn no_format_holds_a_hidden_character() {
    let case = Case::new(vec![1.into(); AWKWARD.len()], |problem| problem).unwrap();
    for &format in Format::ALL {
        let text = case.export(&AWKWARD.iter().collect(), format);
        assert!(text.contains("gnp"), "the labels are missing from {text}");
        let is_hidden = |mark: char| mark.is_control() || "\u{2028}\u{202e}\u{2066}\u{feff}".contains(mark);
        assert!(!text.trim_start_matches('\u{feff}').lines().any(|line| line.contains(is_hidden)), "{text}");
    }
}

#[test]
fn a_table_saved_again_by_a_spreadsheet_opens() {
    let (labels, case) = sample();
    let settings = "bounded-huffman version=1 max=4";
    for text in [
        format!(
            "\u{feff}label;weight;length;codeword;{settings}\r\ne;12;1;'0;\r\n'=1+1;0,25;2;'10;\r\n\"é;\\n\";'1/3;2;'11;\r\nz;0;;;\r\n;;;;\r\n"
        ),
        format!("My code, 2020\n\nlabel,weight,{settings}\ne,12\n=1+1,0.25\né;\\n,1/3\nz,0"),
        format!("label\tweight\t{settings}\re\t12\r=1+1\t2.5E-01\ré;\\n\t1/3\rz\t0"),
        format!(
            "\"Weight\",\"label\",\"{settings}\"\n12,\"e\"\n0.25,\"'=1+1\"\n\"'1/3\",\"é;\\n\"\n\n0,\"z\"\n"
        ),
    ] {
        assert_opens_as(&text, &labels, &case);
        let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(read(&utf16, &Options::default()).unwrap().labels, labels);
    }
    assert_opens_as(&format!("```json\n// mine\n{}```", case.export(&labels, Format::Json)), &labels, &case);
    let sorted = open(&format!("number,weight,{settings}\n2,9\n1,4"));
    assert_eq!(sorted.labels, ["2", "1"].into_iter().collect());
}

#[test]
fn a_newer_or_damaged_export_is_refused_with_its_line() {
    let (labels, case) = sample();
    let [csv, json] = [Format::Csv, Format::Json].map(|format| case.export(&labels, format));
    let newer = "Line 1: this export has format version 2, and this bounded-huffman reads up to version 1";
    for (text, expected) in [
        (csv.replace("version=1", "version=2 colour=red"), newer),
        (json.replace("\"version\": 1", "\"version\": 2").replace("\"weight\"", "\"mass\""), newer),
        (csv.replace("max=4", "max=four"), "Line 1: the maximum length cannot be “four”"),
        (csv.replace("max=4", "most=4"), "Line 1: “most” is not a setting"),
        (csv.replace("0.25", "-1"), "Line 3: the weight “-1” is negative"),
        (csv.replace("0.25", "0,25"), "Line 3: the row has more cells"),
        (csv.replace("\\n\"", "\\n"), "Line 4: a quoted cell"),
        (csv.replace("\\n", "\\x"), "Line 4: “é;\\x” has a broken escape"),
        (json.replace("0.25", "much"), "Line 7: the weight “much” is not a number"),
        (json.replace("\"label\": \"z\", ", ""), "Line 9: only some symbols"),
        (json.replace("\n  ]\n}\n", ""), "Line 9: this export is damaged or cut off"),
        (
            json.replace("\"symbols\": ", &format!("\"x\": {}", "[".repeat(99))),
            "Line 5: the brackets are past the limit",
        ),
    ] {
        let message = read_text(&text, &Options::default()).unwrap_err().to_string();
        assert!(message.starts_with(expected), "{message}");
    }
}

#[test]
fn a_mangled_export_gives_a_table_or_a_message() {
    let (labels, case) = sample();
    let mut rng = fastrand::Rng::with_seed(4180);
    let mut tables = 0;
    let mut refusals = 0;
    for format in [Format::Csv, Format::Json].repeat(2000) {
        let mut text: Vec<char> = case.export(&labels, format).chars().collect();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..text.len());
            let junk = AWKWARD[rng.usize(..AWKWARD.len())].chars();
            text.splice(at..text.len().min(at + rng.usize(..6)), junk);
        }
        match read_text(&String::from_iter(text), &Options::default()) {
            Ok(table) => {
                assert_eq!(table.labels.len(), table.weights.len());
                tables += 1;
            }
            Err(error) => {
                assert!(error.to_string().contains(": "));
                refusals += 1;
            }
        }
    }
    assert!(tables > 100 && refusals > 100, "{tables} tables and {refusals} refusals");
}

#[test]
fn a_penalty_function_is_saved_as_a_table_that_gives_the_same_code() {
    let case =
        Case::of("90 9 4 2 1 1", |problem| problem.penalty(Penalty::function(|length| length.pow(3).into())));
    let settings = open(&case.export(&Labels::numbered(6), Format::Json)).settings.unwrap();
    assert_eq!(solve(&Problem { settings, ..case.problem }).unwrap(), case.solution);
}

#[test]
fn parts_that_do_not_match_or_fit_are_refused() {
    let refusal = |labels, code: &Code| {
        let weights = vec![Number::from(1); code.symbols()];
        Export::new(&Labels::numbered(labels), &weights, &Settings::default(), code).err()
    };
    assert_eq!(refusal(2, &Code::new(2, &[Some(1)]).unwrap()), Some(ExportError::Mismatch));
    assert_eq!(refusal(1, &Code::new(3, &[Some(1)]).unwrap()), Some(ExportError::Mismatch));
    let reserving = Case::of("1 1", |problem| problem.reserve_last(true));
    let labels = Labels::numbered(2);
    let full = Code::new(2, &[Some(1); 2]).unwrap();
    let export = Export::new(&labels, &reserving.numbers, &reserving.problem.settings, &full);
    assert_eq!(export.err(), Some(ExportError::Mismatch));
    assert_eq!(
        refusal(300_000, &Code::new(2, &vec![Some(1000); 300_000]).unwrap()),
        Some(ExportError::TooManyDigits)
    );
}
