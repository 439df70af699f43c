//! Codes as people write them.

use std::borrow::Cow;

use bounded_huffman::code::own::{Form, WrittenCode, is_jpeg_table};
use bounded_huffman::code::{Code, Notation};
use bounded_huffman::export::{Export, Format};
use bounded_huffman::input::Labels;
use bounded_huffman::{Number, OwnCode, Problem, Weights, check, solve};

/// The entries with their labels, as in "a=0 b=10". Lengths have a # before them, and an unused symbol is a dash.
fn shown(code: &OwnCode, labels: &[String]) -> String {
    let values: Vec<Option<String>> = match code {
        OwnCode::Lengths(lengths) => {
            lengths.iter().map(|length| length.map(|length| format!("#{length}"))).collect()
        }
        OwnCode::Codewords(codewords) => codewords.clone(),
        _ => unreachable!(),
    };
    let entry = |(index, value): (usize, &Option<String>)| {
        labels.get(index).map_or(String::new(), |label| format!("{label}=")) + value.as_deref().unwrap_or("-")
    };
    values.iter().enumerate().map(entry).collect::<Vec<_>>().join(" ")
}

fn read(text: &str, radix: u32) -> String {
    WrittenCode::read(text, Notation::new(radix), None)
        .map_or_else(|error| error.to_string(), |written| shown(&written.code, &written.labels))
}

fn matched(text: &str, count: usize, labels: &[&str]) -> String {
    let labels: Vec<Cow<str>> = labels.iter().map(|&label| label.into()).collect();
    let code = WrittenCode::read(text, Notation::new(2), None).unwrap().for_table(count, &labels);
    code.map_or_else(|error| error.to_string(), |code| shown(&code, &[]))
}

#[test]
fn bare_lists_are_read_in_any_dress() {
    for text in [
        "1 2 0 2",
        "1, 2, 0, 2,",
        "1\r\n2\r\n0\r\n2\r\n",
        "1\t2\t0\t2",
        "[1, 2, 0, 2]",
        "lengths: 1 2 0 2",
        "Code lengths\n1\n2\n0\n2",
        "static const uint8_t len[4] = {\n  0x01, 2, /* unused */ 0, 2 // last\n};",
        "const L: [u8; 4] = [1, 2, 0, 2];",
        "array([1, 2, 0, 2], dtype=uint8)",
        r#"{"lengths": [1, 2, 0, 2], "cost": 9}"#,
    ] {
        assert_eq!(read(text, 2), "#1 #2 #0 #2", "{text}");
    }
    for text in [
        "00 01 - 1",
        "00\n01\n-\n1",
        r#"["00", "01", null, "1"]"#,
        "['00', '01', None, '1']",
        "{0b00, 0b01, -, 0b1}",
        "'00\n'01\n-\n'1",
    ] {
        assert_eq!(read(text, 2), "00 01 - 1", "{text}");
    }
    assert_eq!(read("00, 01 00, 01 FF", 256), "00 01 00 01 FF");
    assert_eq!(WrittenCode::read("00\n01 00\n01 FF", Notation::new(256), None).unwrap().entries(), 3);
    assert_eq!(read("1 2 2", 256), "#1 #2 #2");
}

#[test]
fn labels_are_read_in_any_dress() {
    for text in [
        "a 0\nb 10\nc 11",
        "a: 0\nb: 10\nc: 11",
        "a -> 0\nb -> 10\nc -> 11",
        "'a' = \"0\"\n'b' = \"10\"\n'c' = \"11\"",
        "a=0, b=10, c=11",
        "a 0 b 10 c 11",
        "a 5 0\nb 2 10\nc 1 11",
        "Huffman codes:\na 0\nb 10\nc 11",
        r#"{"a": "0", "b": "10", "c": "11"}"#,
        "{a=0, b=10, c=11}",
        "[('a', '0'), ('b', '10'), ('c', '11')]",
        r#"[{"symbol": "a", "code": "0"}, {"symbol": "b", "code": "10"}, {"symbol": "c", "code": "11"}]"#,
        "Char Code Freq\na 0 5\nb 10 2\nc 11 1",
        "| Symbol | Weight | Huffman code |\n|---|--:|---|\n| a | 5 | 0 |\n| b | 2 | 10 |\n| c | 1 | 11 |",
        "word,length,codeword\na,1,0\nb,2,10\nc,2,11",
    ] {
        assert_eq!(read(text, 2), "a=0 b=10 c=11", "{text}");
    }
    assert_eq!(read("65 1\n66 2\n67 2", 2), "65=#1 66=#2 67=#2");
    assert_eq!(
        read("  000\n, 001\n( 010\n) 011\n# 100\n' 1010\ne 1011\nNew York 110\nf(x) 1110\n- 1111", 2),
        " =000 ,=001 (=010 )=011 #=100 '=1010 e=1011 New York=110 f(x)=1110 -=1111"
    );
    assert_eq!(read(r#"{"\u00e4": "0", "\n": "10", "code": "11"}"#, 2), "ä=0 \n=10 code=11");
}

#[test]
fn a_list_that_could_be_either_says_so_and_can_be_overruled() {
    for (text, radix, form, is_in_doubt) in [
        ("0 10 11", 2, Form::Codewords, true),
        ("1 1", 2, Form::Lengths, true),
        ("1 1 2 2 2", 3, Form::Lengths, true),
        ("10 10 10 10 11 11", 2, Form::Lengths, true),
        ("00 01 1", 2, Form::Codewords, false),
        ("1 2 2", 2, Form::Lengths, false),
        ("lengths = [0, 10, 11]", 2, Form::Lengths, false),
    ] {
        let written = WrittenCode::read(text, Notation::new(radix), None).unwrap();
        assert_eq!((written.form(), written.is_in_doubt), (form, is_in_doubt), "{text}");
    }
    assert_eq!(
        WrittenCode::read("0 10 11", Notation::new(2), Some(Form::Lengths)).unwrap().code,
        OwnCode::from_lengths(&[0, 10, 11])
    );
    let cells = ["1", "", "10"].map(Cow::from);
    assert_eq!(
        shown(&WrittenCode::of_column("Code length", &cells, Notation::new(2), None).unwrap().code, &[]),
        "#1 - #10"
    );
    assert_eq!(
        WrittenCode::of_column("Codeword", &cells, Notation::new(2), None).unwrap().form(),
        Form::Codewords
    );
}

#[test]
fn a_mistake_is_named_with_its_line() {
    for (text, message) in [
        ("2 2\n3 x 3", "line 2: “x” is not a length: use a whole number"),
        ("2 2 -3 3", "line 1: “-3” is not a length"),
        ("00\r01\r12", "line 3: “12” is not a codeword: use the digits 0 and 1"),
        ("a 0\nb\nc 11", "line 2: “b” stands alone"),
        ("x = [1, 2,\n2", "line 1: “[” is not closed"),
        ("[[1, 2, 2],\n[1, 1]]", "line 1: there are several lists"),
        (" \n", "the code has 0 symbols"),
    ] {
        assert!(read(text, 2).starts_with(message), "{text}: {}", read(text, 2));
    }
}

#[test]
fn labels_find_their_symbols_in_any_order() {
    assert_eq!(matched("c 11\na 0", 3, &["a", "b", "c"]), "0 - 11");
    assert_eq!(matched("space 0\n0x41 10\n66 11", 3, &["B", "A", " "]), "11 10 0");
    assert_eq!(matched("a 0\na 10", 2, &["a", "a"]), "0 10");
    assert_eq!(matched("2: 0\n1: 10", 2, &[]), "10 0");
    assert_eq!(matched("1: 0\n0: 10", 2, &[]), "10 0");
    assert_eq!(matched("x 0\ny 10", 2, &[]), "0 10");
    assert!(matched("a 0\nz 10", 2, &["a", "b"]).starts_with("line 2: “z” is not a symbol of the weights"));
    assert!(matched("a 0\na 10", 2, &["a", "b"]).starts_with("line 2: “a” is given twice"));
}

#[test]
fn an_exported_table_is_read_as_its_own_optimal_code() {
    let names =
        ["e", "a,b\n", "=1+1", " ", "\"", "'", "\\", "007", "code", "}", "ä", "#", "'q'", "a;b", "unused"];
    let weights: Vec<Number> = (0..names.len() as u64).rev().map(Number::from).collect();
    for (labels, radix) in
        [(names.iter().collect(), 2), (Labels::numbered(names.len()), 3), (names.iter().collect(), 256)]
    {
        let problem = Problem::new(Weights::from_numbers(&weights).unwrap()).radix(radix).min_length(2);
        let code = Code::new(radix, solve(&problem).unwrap().lengths()).unwrap();
        let export = Export::new(&labels, &weights, &problem.settings, &code).unwrap();
        let given: Vec<Cow<str>> = labels.iter().filter(|_| labels.are_given()).collect();
        for format in [Format::Csv, Format::Json] {
            for form in [None, Some(Form::Lengths)] {
                let written = WrittenCode::read(&export.text(format), Notation::new(radix), form).unwrap();
                assert_eq!(written.form(), form.unwrap_or(Form::Codewords));
                assert!(given.is_empty() || written.labels == given, "{:?}", written.labels);
                let own = written.for_table(names.len(), &given).unwrap();
                let verdict = check(&own, Some(&problem.weights), &problem.settings).unwrap();
                assert_eq!((verdict.is_optimal, verdict.is_tie()), (Some(true), false));
            }
        }
    }
}

const JPEG_TABLES: [&str; 10] = [
    "BITS = 0, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0\nHUFFVAL = 2, 0, 10",
    "BITS: [0, 2, 1]\nHUFFVAL: [0x02, 0x00, 0x0a]",
    "BITS X'00 02 01 00 00 00 00 00 00 00 00 00 00 00 00 00'\nHUFFVAL X'02 00 0A'",
    "static const UINT8 bits_dc_luminance[17] =\n  { /* 0-base */ 0, 0, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 };\n\
     static const UINT8 val_dc_luminance[] = { 2, 0, 10 };",
    "[0, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]\n[2, 0, 10]",
    "FF C4 00 16 00 00 02 01 00 00 00 00 00 00 00 00\n00 00 00 00 00 02 00 0A",
    "ffc4001610000201000000000000000000000000000200 0a",
    "10 00 02 01 00 00 00 00 00 00 00 00 00 00 00 00 00 02 00 0A",
    "  Destination ID = 0\n  Codes of length 01 bits (000 total): \n  Codes of length 02 bits (002 total): 02\n    00\n\
     Codes of length 03 bits (001 total): 0A\n  Total number of codes: 003",
    "DC BITS: 0 2 1 0 0 0 0 0 0 0 0 0 0 0 0 0\nDC HUFFVAL: 02 00 0A",
];

#[test]
fn a_jpeg_table_is_read_in_the_forms_that_people_have() {
    for text in JPEG_TABLES {
        assert!(is_jpeg_table(text), "{text}");
        assert_eq!(read(text, 2), "0x02=#2 0x00=#2 0x0A=#3", "{text}");
        assert!(!WrittenCode::read(text, Notation::new(2), None).unwrap().is_first_of_several, "{text}");
    }
    for text in [JPEG_TABLES[3], JPEG_TABLES[5], JPEG_TABLES[8]] {
        assert!(
            WrittenCode::read(&[text, text].join("\n"), Notation::new(2), None).unwrap().is_first_of_several,
            "{text}"
        );
    }
    let text = JPEG_TABLES[0];
    assert_eq!(matched(text, 11, &[]), "#2 - #2 - - - - - - - #3");
    assert_eq!(matched(text, 3, &["0x0a", "0", "2"]), "#3 #2 #2");
    assert_eq!(matched("BITS 1 1\nHUFFVAL 1 0", 2, &["a", "b"]), "#2 #1");
    assert!(
        read("BITS 0 3\nHUFFVAL 1 2", 2)
            .starts_with("line 2: BITS counts 3 codewords, but HUFFVAL has 2 values")
    );
    assert!(read(text.lines().next().unwrap(), 2).contains("add HUFFVAL"));
    assert!(read("FF C4 00 1F 00 00 01", 2).starts_with("line 1: the DHT segment ends"));
}

#[test]
fn weights_are_not_taken_for_a_jpeg_table() {
    let sixteen = "1 ".repeat(16);
    for text in [
        "",
        "bits 5\nvalue 3",
        "the 9\nbits 5\nhuffval 3",
        "bits,value\n1,2\n3,4",
        "10 20 30",
        &sixteen.repeat(2),
        &format!("[{sixteen}]\n[{sixteen}]"),
        &"01 ".repeat(32),
    ] {
        assert!(!is_jpeg_table(text), "{text}");
    }
}

#[test]
fn no_mangled_text_panics() {
    let mut rng = fastrand::Rng::with_seed(7);
    let others =
        ["a: 0\nb 10\n, 11", "sym,code\n\"a\"\"\",'0\nä,1", "x[2] = {{\"a\", 0b1}, /* → */ ['\\'', 00]};"];
    let mut codes = 0;
    for _ in 0..30_000 {
        let mut letters: Vec<char> =
            rng.choice([JPEG_TABLES.as_slice(), &others].concat()).unwrap().chars().collect();
        for _ in 0..rng.usize(1..5) {
            let at = rng.usize(..letters.len());
            letters[at] = rng.choice("01 \n\r\t,:=[]{}\"'\\#/*→äxF-".chars().collect::<Vec<_>>()).unwrap();
        }
        letters.truncate(rng.usize(..2 * letters.len()));
        let text: String = letters.into_iter().collect();
        if let Ok(written) =
            WrittenCode::read(&text, Notation::new(rng.choice([2, 16, 100, 256]).unwrap()), None)
        {
            assert!(written.labels.is_empty() || written.labels.len() == written.entries(), "{text}");
            codes += usize::from(written.for_table(12, &[]).is_ok());
        }
    }
    assert!(codes > 1000, "{codes}");
}
