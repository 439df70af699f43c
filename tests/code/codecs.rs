//! The exported codecs, compiled and run. Each is built with a program that answers a script of requests, and its
//! answers have to be those of [`Code::encode`] and [`Code::decode_exactly`], which walk the tree.
//!
//! A request is a line of numbers: 0 and symbols to encode, or 1, a count and bytes to decode. An answer is a line of
//! bytes or symbols, or the reason for a refusal.

use std::fs;
use std::path::Path;

use bounded_huffman::code::decoder::Tables;
use bounded_huffman::code::{Code, MessageError};
use bounded_huffman::export::{Export, ExportError, FileKind, Language, codec_tables};
use bounded_huffman::input::{Labels, Options, read};
use bounded_huffman::{ErrorKind, Number, Problem};
use fastrand::Rng;

use crate::random::{AWKWARD, Case, for_cases};
use crate::sources::{Toolchain, run};

const REAL_FILE: &[u8] = include_bytes!("../../LICENSE-APACHE");

/// A code, and a message to send through its codec.
struct Trial {
    name: &'static str,
    case: Case,
    labels: Labels,
    first_bits: Option<u32>,
    message: Vec<usize>,
}

impl Trial {
    /// The message has every symbol with a codeword, in random order.
    fn new(name: &'static str, case: Case) -> Self {
        let coded = (0..case.code.codewords()).filter_map(|rank| case.code.symbol_at(rank));
        let mut message: Vec<usize> = coded.cycle().take(case.code.codewords() + 100).collect();
        Rng::with_seed(1).shuffle(&mut message);
        Self { name, labels: Labels::numbered(case.code.symbols()), case, first_bits: None, message }
    }

    fn of_real_file(name: &'static str, settle: fn(Problem) -> Problem) -> Self {
        let mut options = Options::default();
        options.set("count", "bytes").unwrap();
        options.set("bytes", "all").unwrap();
        let table = read(REAL_FILE, &options).unwrap();
        let message = REAL_FILE.iter().map(|&byte| byte.into()).collect();
        Self { labels: table.labels, message, ..Self::new(name, Case::new(table.weights, settle).unwrap()) }
    }

    fn source(&self, language: Language) -> Result<String, ExportError> {
        let Case { numbers, problem, code, .. } = &self.case;
        let export =
            Export::new(&self.labels, numbers, &problem.settings, code)?.with_first_bits(self.first_bits);
        Ok(export.file(FileKind::Codec(language))?.to_string())
    }
}

/// Weights whose code is one less deep than their number.
fn doubling(symbols: usize) -> Vec<Number> {
    (0..symbols).map(|symbol| (1u128 << symbol).into()).collect()
}

fn trials() -> Vec<Trial> {
    let free = |numbers| Case::new(numbers, |problem| problem).unwrap();
    let awkward =
        Case::new(doubling(AWKWARD.len()), |problem| problem.max_length(12).digits("?/".parse().unwrap()));
    vec![
        Trial::of_real_file("file", |problem| problem),
        Trial::of_real_file("one-table", |problem| problem.max_length(9)),
        Trial {
            first_bits: Some(4),
            ..Trial::of_real_file("reserved", |problem| problem.reserve_last(true))
        },
        Trial { labels: AWKWARD.iter().collect(), ..Trial::new("labels", awkward.unwrap()) },
        Trial::new("deep", free(doubling(34))),
        Trial::new("wide", free((0..700u32).map(Number::from).collect())),
        Trial {
            first_bits: Some(0),
            ..Trial::new("incomplete", Case::of("5 0 3 1", |problem| problem.min_length(5)))
        },
        Trial::new("lone", Case::of("0 7 0", |problem| problem)),
        Trial::new("empty", Case::of("0 7 0", |problem| problem.min_length(0))),
    ]
}

fn encoded(code: &Code, message: &[usize]) -> Result<Vec<usize>, MessageError> {
    let byte =
        |bits: &[u32]| bits.iter().zip((0..8).rev()).map(|(&bit, place)| (bit as usize) << place).sum();
    Ok(code.encode(message)?.chunks(8).map(byte).collect())
}

fn decoded(code: &Code, data: &[usize], count: usize) -> Result<Vec<usize>, MessageError> {
    let bits = data.iter().flat_map(|byte| (0..8).rev().map(move |place| (byte >> place & 1) as u32));
    let bits: Vec<u32> = bits.collect();
    match code.decode_exactly(&bits, count) {
        Err(MessageError::LeftOver { position })
            if bits.len() - position < 8 && !bits[position..].contains(&1) =>
        {
            code.decode_exactly(&bits[..position], count)
        }
        result => result,
    }
}

fn line(numbers: &[usize]) -> String {
    numbers.iter().map(usize::to_string).collect::<Vec<_>>().join(" ")
}

fn answer(result: Result<Vec<usize>, MessageError>) -> String {
    match result {
        Ok(numbers) => line(&numbers),
        Err(MessageError::NoCodeword { .. }) => "NoCodeword".into(),
        Err(MessageError::CutOff { .. }) => "Cut".into(),
        Err(MessageError::UnusedCodeword { .. }) => "Invalid".into(),
        Err(MessageError::LeftOver { .. }) => "LeftOver".into(),
        Err(other) => panic!("{other}"),
    }
}

/// Requests and their answers: the message whole, cut and lengthened, each symbol alone, and random bytes.
fn script(Trial { case: Case { code, .. }, message, .. }: &Trial) -> Vec<(String, String)> {
    let encoding = |symbols: &[usize]| (format!("0 {}", line(symbols)), answer(encoded(code, symbols)));
    let decoding =
        |data: &[usize], count| (format!("1 {count} {}", line(data)), answer(decoded(code, data, count)));
    let data = encoded(code, message).unwrap();
    let count = message.len();
    let mut script = vec![encoding(message), encoding(&[]), decoding(&data, count), decoding(&[], 0)];
    assert_eq!(script[2].1, line(message));

    let ends = (0..data.len()).filter(|&end| end < 20 || end == data.len() / 2 || end + 10 > data.len());
    for end in ends {
        script.push(decoding(&data[..end], count));
        assert_eq!(script[script.len() - 1].1, "Cut");
    }
    script.push(decoding(&[&data[..], &[0]].concat(), count));
    // One symbol more is tried, if the narrowest type holds it.
    let symbols = code.symbols() + usize::from(code.symbols() != 256);
    script.extend((0..symbols).map(|symbol| encoding(&[symbol])));
    script.extend((0..12).map(|size| decoding(&vec![0xff; size], 1)));
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let data: Vec<usize> = (0..rng.usize(..12)).map(|_| rng.usize(..256) >> rng.u32(..3)).collect();
        script.push(decoding(&data, rng.usize(..20)));
    }
    script
}

fn check(language: Language, toolchain: &Toolchain, main: &str) {
    let mut all_answers = Vec::new();
    for trial in trials() {
        let (requests, answers): (Vec<String>, Vec<String>) = script(&trial).into_iter().unzip();
        let input =
            Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("script-{language:?}-{}", trial.name));
        fs::write(&input, requests.join("\n") + "\n").unwrap();
        let main = main.replace("SCRIPT", &format!("{input:?}"));
        let printed =
            run(toolchain, &format!("codec-{}", trial.name), &trial.source(language).unwrap(), &main);
        assert_eq!(printed.lines().count(), answers.len(), "{}", trial.name);
        for ((printed, answer), request) in printed.lines().zip(&answers).zip(&requests) {
            assert!(
                printed.trim_end() == answer,
                "{}: {request:.99} gives {printed:.99}, not {answer:.99}",
                trial.name
            );
        }
        all_answers.extend(answers);
    }
    for reason in ["NoCodeword", "Cut", "Invalid", "LeftOver"] {
        assert!(all_answers.iter().any(|answer| answer == reason), "nothing was refused as {reason}");
    }
}

/// Every buffer has exactly the size that it needs, so that the sanitiser sees any step outside it.
#[test]
fn the_c_codec_agrees_with_the_tree_under_sanitisers() {
    let toolchain = Toolchain {
        commands: "cc -std=c99 -pedantic -Wall -Wextra -Wconversion -Wshadow -Werror \
                   -fsanitize=address,undefined -fno-sanitize-recover=all -x c main -o program; \
                   ASAN_OPTIONS=detect_leaks=0 ./program",
        ..Toolchain::C
    };
    let main = r#"
        #include <assert.h>
        #include <stdio.h>
        #include <stdlib.h>
        #include "table.h"
        static const char *const REASONS[] = {"", "NoCodeword", "NoRoom", "Cut", "Invalid", "LeftOver"};
        static char line[1 << 18];
        static size_t numbers[1 << 16];

        static code_status encode(const size_t *given, size_t count) {
            code_symbol *symbols = malloc(count * sizeof *symbols);
            for (size_t i = 0; i < count; i++) symbols[i] = (code_symbol)given[i];
            size_t capacity = (count * CODE_MAX_LENGTH + 7) / 8, size = 0;
            uint8_t *data = malloc(capacity);
            code_status status = code_encode(symbols, count, data, capacity, &size);
            for (size_t i = 0; i < size; i++) printf("%d ", data[i]);
            if (size > 0) {
                assert(code_encode(symbols, count, malloc(size), size, &size) == CODE_OK);
                assert(code_encode(symbols, count, malloc(size - 1), size - 1, &size) == CODE_NO_ROOM);
                assert(code_encode(symbols, count, malloc(size / 2), size / 2, &size) == CODE_NO_ROOM);
            }
            return status;
        }

        static code_status decode(const size_t *given, size_t size, size_t count) {
            uint8_t *data = size ? malloc(size) : NULL;
            for (size_t i = 0; i < size; i++) data[i] = (uint8_t)given[i];
            code_symbol *symbols = malloc(count * sizeof *symbols);
            code_status status = code_decode(data, size, symbols, count);
            for (size_t i = 0; status == CODE_OK && i < count; i++) printf("%d ", symbols[i]);
            return status;
        }

        int main(void) {
            FILE *script = fopen(SCRIPT, "r");
            while (fgets(line, sizeof line, script)) {
                size_t n = 0;
                for (char *at = line, *end; numbers[n] = strtoul(at, &end, 10), end != at; at = end) n++;
                puts(REASONS[numbers[0] ? decode(numbers + 2, n - 2, numbers[1]) : encode(numbers + 1, n - 1)]);
            }
        }
    "#;
    check(Language::C, &toolchain, main);
}

#[test]
fn the_rust_codec_agrees_with_the_tree() {
    let main = r#"
        pub mod table;
        fn print(result: Result<Vec<impl std::fmt::Display>, table::Error>) {
            match result {
                Ok(numbers) => numbers.iter().for_each(|number| print!("{number} ")),
                Err(error) => print!("{error:?}"),
            }
            println!();
        }
        fn main() {
            if table::CODE_MAX_LENGTH > 0 {
                assert_eq!(table::decode(&[0], usize::MAX), Err(table::Error::Cut));
            }
            for line in include_str!(SCRIPT).lines() {
                let words: Vec<&str> = line.split_whitespace().collect();
                if words[0] == "0" {
                    print(table::encode(&words[1..].iter().map(|word| word.parse().unwrap()).collect::<Vec<_>>()));
                } else {
                    let data: Vec<u8> = words[2..].iter().map(|word| word.parse().unwrap()).collect();
                    print(table::decode(&data, words[1].parse().unwrap()));
                }
            }
        }
    "#;
    check(Language::Rust, &Toolchain::RUST, main);
}

#[test]
fn the_python_codec_agrees_with_the_tree() {
    let main = r#"
from table import encode, decode
REASONS = {"has no": "NoCodeword", "ends": "Cut", "start no": "Invalid", "goes on": "LeftOver", "negative": "Count"}
def answer(function, *arguments):
    try:
        return function(*arguments)
    except ValueError as error:
        return [reason for words, reason in REASONS.items() if words in str(error)]
assert type(encode([])) is bytes
assert answer(encode, [-2]) == ["NoCodeword"] and answer(decode, b"", -1) == ["Count"]
with open(SCRIPT) as script:
    for line in script:
        request, *numbers = map(int, line.split())
        print(*(answer(decode, bytes(numbers[1:]), numbers[0]) if request else answer(encode, iter(numbers))))
"#;
    check(Language::Python, &Toolchain::PYTHON, main);
}

#[test]
fn the_file_has_the_entries_that_tables_counts() {
    let mut with_second_tables = 0;
    for_cases(300, |case, rng| {
        if case.code.radix() != 2 || case.code.longest() > 16 {
            return;
        }
        let first_bits = rng.u32(..12);
        let labels = Labels::numbered(case.numbers.len());
        let export = Export::new(&labels, &case.numbers, &case.problem.settings, &case.code).unwrap();
        let export = export.with_first_bits(Some(first_bits));
        let source = export.file(FileKind::Codec(Language::Python)).unwrap().to_string();
        let entries = source.split_once("CODE_TABLE = [").unwrap().1.matches(',').count();
        let tables = Tables::new(&case.code, first_bits);
        assert_eq!(Some(entries as u128), tables.entries());
        with_second_tables += usize::from(!tables.second.is_empty());
    });
    assert!(with_second_tables > 5);
}

#[test]
fn a_deep_code_gets_second_tables_and_a_deeper_one_a_remedy() {
    let code = |longest: usize| Case::new(doubling(longest + 1), |problem| problem).unwrap().code;
    for (longest, first_bits, entries) in
        [(1, 1, 2), (11, 11, 2048), (15, 11, 2064), (31, 16, 98_304), (46, 23, 1 << 24)]
    {
        let tables = codec_tables(&code(longest), None).unwrap();
        assert_eq!((tables.first_digits, tables.entries()), (first_bits, Some(entries)));
    }
    for longest in [47, 100] {
        let error = codec_tables(&code(longest as usize), Some(20)).unwrap_err();
        assert_eq!((error, error.kind()), (ExportError::TooDeep { longest }, ErrorKind::Limit));
        assert!(error.to_string().ends_with("set a maximum length of 32 or less"));
    }
    let too_many = ExportError::TooManyEntries { first_bits: 2, fitting_bits: 15 };
    assert_eq!(codec_tables(&code(30), Some(2)), Err(too_many));
}

#[test]
fn another_radix_has_no_codec() {
    let trial = Trial::new("ternary", Case::of("3 2 1", |problem| problem.radix(3)));
    for &language in Language::ALL {
        assert_eq!(trial.source(language), Err(ExportError::NotBinary { radix: 3 }));
    }
}

#[test]
fn every_kind_is_found_by_its_key() {
    for &kind in FileKind::ALL {
        assert_eq!(kind.key().parse(), Ok(kind));
    }
    assert_eq!(
        "go-codec".parse::<FileKind>().unwrap_err().to_string(),
        "there is no such format: use one of csv, json, c, rust, python, c-codec, rust-codec, python-codec, jpeg"
    );
}
