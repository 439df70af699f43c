//! Generated source is built with a program that prints each label's bytes and codeword's digits.

use std::fs;
use std::path::Path;
use std::process::Command;

use bounded_huffman::export::Format;
use bounded_huffman::input::{Labels, Options, read};

use crate::random::{AWKWARD, Case};

/// A program is `main` with `@` replaced by digit `k` of codeword `i`.
struct Language {
    toolchain: Toolchain,
    main: &'static str,
    /// From `CODE_WORDS`, and from `CODE_DIGITS`.
    digit: [&'static str; 2],
    /// A program that prints `CODE_ALPHABET` and `CODE_TEXTS`, an entry to a line.
    print_texts: &'static str,
}

/// How a program `main` is built and run beside an exported file `table`.
pub struct Toolchain {
    pub format: Format,
    pub commands: &'static str,
    /// The program that `commands` needs, and how to get it.
    pub tool: &'static str,
    pub remedy: &'static str,
}

impl Toolchain {
    pub const C: Self = Self {
        format: Format::C,
        commands: "cc -std=c99 -pedantic -Wall -Wextra -Werror -x c main -o program; ./program",
        tool: "cc",
        remedy: "install a C compiler (on Debian: sudo apt-get install build-essential)",
    };
    pub const RUST: Self = Self {
        format: Format::Rust,
        commands: "rustc --edition 2021 -D warnings main -o program; ./program",
        tool: "rustc",
        remedy: "install Rust from rustup.rs, and put it on the PATH",
    };
    pub const PYTHON: Self = Self {
        format: Format::Python,
        commands: "python3 -X utf8 -B -W error main",
        tool: "python3",
        remedy: "install Python 3 (on Debian: sudo apt-get install python3)",
    };
}

/// Fails if the tool cannot be run, since a check that did not run must not pass.
fn require_tool(Toolchain { tool, remedy, format, .. }: &Toolchain) {
    let runs = Command::new(tool).arg("--version").output().is_ok_and(|output| output.status.success());
    assert!(runs, "{tool} is needed to check the {} export, and does not run: {remedy}", format.name());
}

/// Builds a program beside the exported source, and gives what it prints.
pub fn run(toolchain: &Toolchain, name: &str, source: &str, main: &str) -> String {
    require_tool(toolchain);
    let extension = toolchain.format.extension();
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("export-{extension}-{name}"));
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join(format!("table.{extension}")), source).unwrap();
    fs::write(folder.join("main"), main).unwrap();
    let output = Command::new("sh").args(["-ec", toolchain.commands]).current_dir(&folder).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// In a comment, these digits would make a trigraph in C and declare an encoding in Python.
fn check_own_digits(language: &Language) {
    for (digits, name) in [("?/", "trigraph"), ("coding=é", "encoding")] {
        let case = Case::of("9 9 9 9 9 9 9 9 0", |problem| problem.digits(digits.parse().unwrap()));
        let source = case.export(&Labels::numbered(9), language.toolchain.format);
        let texts = (0..9).map(|symbol| case.code.codeword_text(symbol).unwrap_or_default());
        let expected: Vec<String> = digits.chars().map(String::from).chain(texts).collect();
        assert_eq!(
            run(&language.toolchain, name, &source, language.print_texts).lines().collect::<Vec<_>>(),
            expected
        );
    }
}

/// With all 256 bytes as symbols, a byte is the index of its own codeword, whether or not the others occur.
fn check_all_bytes(language: &Language) {
    let mut options = Options::default();
    options.set("count", "bytes").unwrap();
    options.set("bytes", "all").unwrap();
    let table = read(b"eeeeeeee\xFF\xFF\xFF\0 ", &options).unwrap();
    let source =
        Case::new(table.weights, |problem| problem).unwrap().export(&table.labels, language.toolchain.format);
    // C's export gives the sizes of its labels only if one holds a NUL.
    let main = language.main.replace('@', language.digit[0]).replace("CODE_LABEL_SIZES[i]", "4");
    let printed = run(&language.toolchain, "bytes", &source, &main);

    let line = |byte: u8| {
        let label: String = format!("0x{byte:02X}").bytes().map(|letter| format!("{letter} ")).collect();
        let digits = match byte {
            b'e' => " 0",
            0xFF => " 1 0",
            0 => " 1 1 0",
            b' ' => " 1 1 1",
            _ => "",
        };
        format!("{label}:{digits}")
    };
    assert_eq!(printed.lines().collect::<Vec<_>>(), (0..=255).map(line).collect::<Vec<_>>());
}

fn check(language: &Language) {
    check_own_digits(language);
    check_all_bytes(language);
    let steep = || (0..AWKWARD.len()).map(|symbol| ((1u64 << symbol) - 1).into()).collect::<Vec<_>>();
    // Codewords that fit in 64 bits, that just do, and that do not; then the empty codeword.
    let shapes = [(2, 1, steep()), (256, 8, steep()), (2, 65, steep()), (4096, 6, steep()), (10, 1, steep())];
    let alone = (0..AWKWARD.len()).map(|symbol| u32::from(symbol == 3).into()).collect();
    for (radix, min_length, numbers) in shapes.into_iter().chain([(2, 0, alone)]) {
        let case = Case::new(numbers, |problem| problem.radix(radix).min_length(min_length)).unwrap();
        let source = case.export(&AWKWARD.iter().collect::<Labels>(), language.toolchain.format);
        let is_long = f64::from(radix).log2() * f64::from(case.code.longest()) > 64.0;

        let main = language.main.replace('@', language.digit[usize::from(is_long)]);
        let printed = run(&language.toolchain, &format!("{radix}-{min_length}"), &source, &main);

        let line = |(symbol, label): (usize, &&str)| {
            let bytes = label.bytes().map(|byte| format!("{byte} "));
            let digits = case.code.codeword(symbol).into_iter().flatten().map(|digit| format!(" {digit}"));
            bytes.chain([":".into()]).chain(digits).collect::<String>()
        };
        let expected: Vec<String> = AWKWARD.iter().enumerate().map(line).collect();
        assert_eq!(printed.lines().collect::<Vec<_>>(), expected);
    }
}

#[test]
fn the_reversed_codewords_have_their_first_digit_last() {
    let case = Case::of("9 4 2 1", |problem| problem);
    let source = case.export(&Labels::numbered(4), Format::Python);
    let reversed = source.split("CODE_WORDS_REVERSED = [").nth(1).unwrap();
    assert_eq!(reversed.split_whitespace().collect::<String>(), "0x0,#00x1,#100x3,#1100x7,#111]");
}

#[test]
fn c_compiles_without_warnings_and_holds_the_code() {
    check(&Language {
        toolchain: Toolchain::C,
        main: r#"
            #include <stdio.h>
            #include "table.h"
            uint64_t power(int exponent) { return exponent ? CODE_RADIX * power(exponent - 1) : 1; }
            int main(void) {
                for (int i = 0; i < CODE_SYMBOLS; i++) {
                    for (int k = 0; k < CODE_LABEL_SIZES[i]; k++) printf("%d ", (unsigned char)CODE_LABELS[i][k]);
                    printf(":");
                    for (int k = 0; k < CODE_LENGTHS[i]; k++) printf(" %d", (int)(@));
                    printf("\n");
                }
            }
        "#,
        digit: [
            "CODE_WORDS[i] / power(CODE_LENGTHS[i] - 1 - k) % CODE_RADIX",
            "CODE_DIGITS[CODE_STARTS[i] + k]",
        ],
        print_texts: r#"
            #include <stdio.h>
            #include "table.h"
            int main(void) {
                for (int i = 0; i < CODE_RADIX; i++) puts(CODE_ALPHABET[i]);
                for (int i = 0; i < CODE_SYMBOLS; i++) puts(CODE_TEXTS[i]);
            }
        "#,
    });
}

#[test]
fn rust_compiles_without_warnings_and_holds_the_code() {
    check(&Language {
        toolchain: Toolchain::RUST,
        main: r#"
            pub mod table;
            use table::*;
            fn main() {
                for i in 0..CODE_SYMBOLS {
                    CODE_LABELS[i].bytes().for_each(|byte| print!("{byte} "));
                    print!(":");
                    let length = CODE_LENGTHS[i] as usize;
                    assert!(length < CODE_MAX_LENGTH + 1 && CODE_RADIX > 1);
                    (0..length).for_each(|k| print!(" {}", @));
                    println!();
                }
            }
        "#,
        digit: [
            "CODE_WORDS[i] as usize / CODE_RADIX.pow((length - 1 - k) as u32) % CODE_RADIX",
            "CODE_DIGITS[CODE_STARTS[i] as usize + k]",
        ],
        print_texts: r#"
            #[allow(dead_code)]
            mod table;
            fn main() {
                table::CODE_ALPHABET.iter().chain(&table::CODE_TEXTS).for_each(|text| println!("{text}"));
            }
        "#,
    });
}

#[test]
fn python_runs_without_warnings_and_holds_the_code() {
    check(&Language {
        toolchain: Toolchain::PYTHON,
        main: "from table import *\n\
            for i in range(CODE_SYMBOLS): print(*CODE_LABELS[i].encode(), ':', *[@ for k in range(CODE_LENGTHS[i])])",
        digit: [
            "CODE_WORDS[i] // CODE_RADIX ** (CODE_LENGTHS[i] - 1 - k) % CODE_RADIX",
            "CODE_DIGITS[CODE_STARTS[i] + k]",
        ],
        print_texts: "from table import *\nfor text in CODE_ALPHABET + CODE_TEXTS: print(text)",
    });
}
