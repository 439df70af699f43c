//! Bad values and limits.

use bounded_huffman::input::{InputError, read, read_text};
use bounded_huffman::limits::{
    MAX_CELLS, MAX_COLUMNS, MAX_INPUT_BYTES, MAX_NESTING, MAX_NUMBER_CHARS, MAX_SYMBOLS,
};

use crate::{options, outline, table};

fn refusal(text: &str, pairs: &str) -> InputError {
    match read_text(text, &options(pairs)) {
        Err(error) => error,
        table => panic!("{text:?} was read as {}", outline(table)),
    }
}

#[test]
fn a_bad_value_is_named_with_its_line() {
    for (text, line, part) in [
        ("a,5\nb,-3", 2, "“-3” is negative"),
        ("a,5\r\nb,−3", 2, "is negative"),
        ("a,NaN\nb,3", 1, "“NaN” is not a number"),
        ("a 5\rb inf\rc 1", 2, "“inf”"),
        ("5\n#DIV/0!\n3", 2, "“#DIV/0!”"),
        ("4o\n5\n3", 1, "“4o”"),
        ("4o,5,3", 1, "“4o”"),
        ("40,20,abc,10", 1, "“abc”"),
        ("40 20\n14 x 3\n1 2 3 4", 2, "“x”"),
        ("5\n\nfive\n3", 3, "“five”"),
        ("letter,count\na,about 5\nb,3", 2, "“about 5”"),
        ("foo,bar\na,oops\nb,3", 2, "“oops”"),
        ("a\t5\nb\tabout 3", 2, "“about 3”"),
        ("a, 5\nb, about 3", 2, "“about 3”"),
        ("a 5\nb 3\nc oops", 3, "“oops”"),
        ("a,5,0.3\nb,oops,0.2", 2, "“oops”"),
        ("a,1/0", 1, "divides by zero"),
        ("1e999 1", 1, "outside the range"),
        ("a;1.5\nb;2,5\nc;3.5", 2, "decimal mark"),
        ("letter,count\na,5\nb,1,234", 3, "more cells"),
        ("letter,count\na,1,234\nb,2,345", 2, "more cells"),
        ("a 5 0.5\nb 0.3\nc 2 0.2", 2, "too few cells"),
        ("a\t5\nb 3\nc\t2", 2, "lacks the separator"),
        ("{\"a\": 5,\n\"b\": NaN}", 2, "“NaN”"),
        ("{\"a\": 5, \"b\": 1,234}", 1, "“234”"),
        ("{\"a\": 5, \"b\": 3", 1, "“{” is not closed"),
        ("[\n\"a, 5]", 2, "string is not closed"),
        ("[1, 2, ..., 9]", 1, "“...”"),
        ("range(1, 10)", 1, "“range(1, 10)” is not evaluated"),
        ("w = [\nsqrt(4), 3]", 2, "“sqrt(4)” is not evaluated"),
        ("c(1:5)", 1, "“c(1:5)” is not evaluated"),
        ("vec![1; 8]", 1, "is not evaluated"),
        ("a 5 million\nb 300 thousand", 1, "“5 million”"),
        ("[1, [2, 3], 4]", 1, "“[2, 3]”"),
    ] {
        let error = refusal(text, "");
        assert!(
            error.to_string().contains(part) && error.line() == Some(line) && !error.is_limit(),
            "{text:?}: {error}"
        );
    }
}

#[test]
fn input_without_weights() {
    for (text, part) in [
        (" \n", "is empty"),
        ("[]", "No weights"),
        ("letter,count", "No weights"),
        ("letter,count\na,\nb,", "No weights"),
        ("Rank,Letter\n1,a\n2,b", "No column holds weights"),
        ("1. the\n2. of\n3. and", "No column holds weights"),
        ("a\t$1,200\nb\t$3,400", "No weights"),
        ("{\"a\": null}", "Every weight is empty"),
    ] {
        let error = refusal(text, "");
        assert!(error.to_string().contains(part), "{text:?}: {error}");
    }
}

#[test]
fn a_failed_reading_offers_choices() {
    let prose = refusal("It was a dark night.", "");
    assert!(prose.choices().iter().any(|choice| choice.key == "count" && choice.in_doubt));
    let missing = refusal("L,French\na,5", "weightColumn=Dutch");
    assert_eq!(
        missing.to_string(),
        "weightColumn “Dutch” is not a column: use one of 1 to 2, “L”, “French”."
    );
    assert!(missing.choices().iter().any(|choice| choice.key == "weightColumn"));
}

#[test]
fn limits_are_named() {
    let past = |text: &str, part: &str| {
        let error = refusal(text, "");
        assert!(error.is_limit() && error.to_string().contains(part), "{error}");
    };
    past(&"1 ".repeat(MAX_SYMBOLS + 1), "4,000,000 symbols");
    past(&"1\n".repeat(2 * MAX_SYMBOLS), "4,000,000 symbols");
    past(&format!("1,1{}1", ",".repeat(MAX_CELLS)), "32,000,000 cells");
    past(&format!("a{}\n", ",1".repeat(MAX_COLUMNS)).repeat(3), "10,000 columns");
    past(&"[".repeat(MAX_NESTING + 1), "64 levels");
    past(&format!("1\n0.{}", "1".repeat(MAX_NUMBER_CHARS)), "1000 characters");
    past(&"1".repeat(10 * MAX_NUMBER_CHARS), "1000 characters");
    assert!(read(&vec![0; MAX_INPUT_BYTES + 1], &options("count=bytes")).unwrap_err().is_limit());
    assert_eq!(
        table(&format!("{}1, 2{}", "[".repeat(MAX_NESTING), "]".repeat(MAX_NESTING))).weights.len(),
        2
    );
}
