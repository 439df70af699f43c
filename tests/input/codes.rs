//! Codes go through the same reader as weights, in every form and with every means to overrule it.

use bounded_huffman::OwnCode;
use bounded_huffman::code::Notation;
use bounded_huffman::input::{CodeTable, InputError, Mark, Options, read_code, read_code_text};

use crate::{options, table};

fn read(text: &str, radix: u32, pairs: &str) -> Result<CodeTable, InputError> {
    read_code_text(text, Notation::new(radix), &options(pairs))
}

/// `a=0 b=10`, with a # before each length and a dash for an unused symbol, or else the error.
pub fn outline(result: &Result<CodeTable, InputError>) -> String {
    let written = match result {
        Ok(table) => &table.code,
        Err(error) => return error.to_string(),
    };
    let entries: Vec<Option<String>> = match &written.code {
        OwnCode::Lengths(lengths) => {
            lengths.iter().map(|length| length.map(|length| format!("#{length}"))).collect()
        }
        OwnCode::Codewords(codewords) => codewords.clone(),
        _ => unreachable!(),
    };
    let entry = |(index, entry): (usize, &Option<String>)| {
        let label = written.labels.get(index).map_or(String::new(), |label| format!("{label}="));
        label + entry.as_deref().filter(|entry| !entry.is_empty()).unwrap_or("-")
    };
    entries.iter().enumerate().map(entry).collect::<Vec<_>>().join(" ")
}

/// Each text has to give this code, and to leave no doubt.
#[track_caller]
fn check_all(radix: u32, expected: &str, texts: &[&str]) {
    let mismatch = |text: &&str| {
        let result = read(text, radix, "");
        let found = outline(&result);
        let doubts = result.ok().filter(|table| table.code.is_in_doubt).map(|table| table.reading.notes);
        (found != expected || doubts.is_some()).then(|| format!("{text:?}\n  found {found:?} {doubts:?}\n"))
    };
    let mismatches: String = texts.iter().filter_map(mismatch).collect();
    assert!(mismatches.is_empty(), "expected {expected:?}\n{mismatches}");
}

#[test]
fn lengths_may_have_exponents_or_wide_digits() {
    let saved_by_numpy = "1.000000000000000000e+00\n2.000000000000000000e+00\n2.000000000000000000e+00";
    check_all(2, "#1 #2 #2", &[saved_by_numpy, "1E+00, 2E+00, 2E+00", "１ ２ ２"]);
    assert!(outline(&read("1E+00, 2.5E+00, 2E+00", 2, "")).contains("“2.5E+00” is not a length"));
}

#[test]
fn labelled_codewords_are_read_in_any_form() {
    check_all(
        2,
        "a=0 b=10 c=11",
        &[
            "a->0\nb->10\nc->11",
            "a→0\nb→10\nc→11",
            "0 -> a\n10 -> b\n11 -> c",
            "a => 0\nb => 10\nc => 11",
            "a=0 b=10 c=11",
            "a:0,b:10,c:11",
            "a:0;b:10;c:11",
            "a = 0; b = 10; c = 11;",
            "a,0\nb,10\nc,11",
            "a;0\nb;10\nc;11",
            "a|0\nb|10\nc|11",
            "a\t0\nb\t10\nc\t11",
            "a - 0\nb - 10\nc - 11",
            "a 0, b 10, c 11",
            "(a, 0), (b, 10), (c, 11)",
            "(a, 0)\n(b, 10)\n(c, 11)",
            "a: 0,\nb: 10,\nc: 11",
            "'a': '0',\n'b': '10',\n'c': '11',",
            "\"a\",\"0\"\n\"b\",\"10\"\n\"c\",\"11\"",
            "- a: 0\n- b: 10\n- c: 11",
            "a: `0`\nb: `10`\nc: `11`",
            "| Symbol | Code |\n|---|---|\n| `a` | `0` |\n| `b` | `10` |\n| `c` | `11` |",
            "Symbol: a, Code: 0\nSymbol: b, Code: 10\nSymbol: c, Code: 11",
            "Symbol: a, Weight: 5, Code: 0\nSymbol: b, Weight: 3, Code: 10\nSymbol: c, Weight: 1, Code: 11",
            "char=a freq=5 code=0\nchar=b freq=3 code=10\nchar=c freq=1 code=11",
            "Character 'a' has code 0\nCharacter 'b' has code 10\nCharacter 'c' has code 11",
            "Code for a: 0\nCode for b: 10\nCode for c: 11",
            "The code of a is 0\nThe code of b is 10\nThe code of c is 11",
            "a (5): 0\nb (3): 10\nc (1): 11",
            "a: 0 (1 bit)\nb: 10 (2 bits)\nc: 11 (2 bits)",
            "a 0.5 0\nb 0.25 10\nc 0.25 11",
            "a 50% 0\nb 25% 10\nc 25% 11",
            "a 1/2 0 1\nb 1/4 10 2\nc 1/4 11 2",
            "a 0 5\nb 10 3\nc 11 1",
            "a 1 0\nb 2 10\nc 2 11",
            "The codewords are a = 0, b = 10 and c = 11.",
            "Let C(x) be a: 0, b: 10, c: 11.",
            "\\begin{tabular}{cc}\nSymbol & Codeword \\\\ \\hline\na & 0 \\\\\nb & 10 \\\\\nc & 11 \\\\\n\\end{tabular}",
            "\\begin{tabular}{cc}\nSymbol & Codeword \\\\ \\hline\n$a$ & \\texttt{0} \\\\\n$b$ & \\texttt{10} \\\\\n$c$ & \\texttt{11} \\\\\n\\end{tabular}",
            "┌───┬────┐\n│ s │code│\n├───┼────┤\n│ a │ 0  │\n│ b │ 10 │\n│ c │ 11 │\n└───┴────┘",
            "+---+----+\n| Char | Code |\n+---+----+\n| a | 0 |\n| b | 10 |\n| c | 11 |\n+---+----+",
            " Char | Huffman code \n----------------------\n 'a'  |           0\n 'b'  |          10\n 'c'  |          11",
            "  symbol code\n0      a    0\n1      b   10\n2      c   11",
            "Symbol\tWeight\tHuffman Code\na\t5\t0\nb\t3\t10\nc\t1\t11",
            "Symbol Weight Huffman Code\na 5 0\nb 3 10\nc 1 11",
            "Symbol Codeword Code length\na 0 1\nb 10 2\nc 11 2",
            "Bits Code     Value Symbol\n   1 0            0 'a'\n   2 10           2 'b'\n   2 11           3 'c'",
            "symbol a b c\ncode 0 10 11",
            "Symbol,a,b,c\nFrequency,45,13,12\nFixed-length codeword,00,01,10\nVariable-length codeword,0,10,11",
            "\ta\tb\tc\nFrequency\t45\t13\t12\nCodeword\t0\t10\t11",
            "a,b,c\n0,10,11",
            "| a | b | c |\n|--|--|--|\n| 0 | 10 | 11 |",
            "Symbol\nCode\na\n0\nb\n10\nc\n11",
            "a\n0\nb\n10\nc\n11",
            "{'a': [0], 'b': [1, 0], 'c': [1, 1]}",
            "{'a': (1, '0'), 'b': (2, '10'), 'c': (2, '11')}",
            "{'a': bitarray('0'), 'b': bitarray('10'), 'c': bitarray('11')}",
            "[['a', '0'], ['b', '10'], ['c', '11']]",
            "[('a', 5, '0'), ('b', 3, '10'), ('c', 1, '11')]",
            "{\"a\": {\"code\": \"0\", \"length\": 1}, \"b\": {\"code\": \"10\", \"length\": 2}, \"c\": {\"code\": \"11\", \"length\": 2}}",
            "{\"symbols\": [\"a\",\"b\",\"c\"], \"codes\": [\"0\",\"10\",\"11\"]}",
            "{\"0\": \"a\", \"10\": \"b\", \"11\": \"c\"}",
            "0 a\n10 b\n11 c",
            "0: a\n10: b\n11: c",
            "Map(3) {'a' => '0', 'b' => '10', 'c' => '11'}",
            "map[a:0 b:10 c:11]",
            "codes = {\n  \"a\": \"0\",  # most\n  \"b\": \"10\",\n  \"c\": \"11\",\n}",
            "{{'a', 0b0, 1}, {'b', 0b10, 2}, {'c', 0b11, 2}}",
            "- symbol: a\n  code: 0\n- symbol: b\n  code: 10\n- symbol: c\n  code: 11",
            "a: \"0\"\nb: \"10\"\nc: \"11\"",
            "3\na 0\nb 10\nc 11",
            "symbol,count,code,bits\na,5,0,5\nb,3,10,6\nc,1,11,2\nTotal,9,,13",
            "Zeichen;Häufigkeit;Codewort\na;0,5;0\nb;0,25;10\nc;0,25;11",
            "symbol,code\na,0\nb,1 0\nc,1 1",
            "symbol,code\na,'0\nb,'10\nc,'11",
            "# my code\na 0\nb 10\nc 11",
            "Huffman Codes are:\n\na 0\nb 10\nc 11\n",
            "```\na 0\nb 10\nc 11\n```",
            "a  :  0\nb  :  10\nc  :  11",
            "a：0\nb：10\nc：11",
            "a 0\r\nb 10\r\nc 11\r\n",
            "\u{feff}a 0\nb 10\nc 11",
            "**a**: 0\n**b**: 10\n**c**: 11",
            "rank,letter,p,codeword,l,p*l\n1,a,0.5,0,1,0.5\n2,b,0.25,10,2,0.5\n3,c,0.25,11,2,0.5",
            "[{\"char\":\"a\",\"bits\":\"0\"},{\"char\":\"b\",\"bits\":\"10\"},{\"char\":\"c\",\"bits\":\"11\"}]",
            "code[\"a\"] = \"0\"\ncode[\"b\"] = \"10\"\ncode[\"c\"] = \"11\"",
            "a\t\t0\nb\t10\nc\t11",
            "a=0b0, b=0b10, c=0b11",
            "a 0 b 10\nc 11",
            "Symbol  Code\n------  ----\na       0\nb       10\nc       11",
            "a: 0 | b: 10 | c: 11",
            "{a: 0, b: 10, c: 11}",
            "[a: 0, b: 10, c: 11]",
            "[a] 0\n[b] 10\n[c] 11",
        ],
    );
}

#[test]
fn lengths_are_read_in_any_form() {
    check_all(
        2,
        "#1 #2 #2",
        &[
            "1 2 2",
            "1,2,2",
            "1;2;2",
            "1\n2\n2",
            "lengths: 1, 2, 2",
            "lengths = 1, 2, 2",
            "Code lengths 1 2 2",
            "Huffman code lengths\n1 2 2",
            "Huffman code lengths:\n1, 2, 2",
            "length\n1\n2\n2",
            "(1, 2, 2)",
            "{1,2,2}",
            "c(1, 2, 2)",
            "[1] 1 2 2",
            "[1 2 2]",
            "l = [1; 2; 2]",
            "The lengths are 1, 2 and 2.",
            "vec![1, 2, 2]",
            "np.array([1, 2, 2])",
            "- 1\n- 2\n- 2",
            "lengths: 1,\n2, 2",
            "lengths: 1, 2,\n2",
            "1, 2,\n2",
            "1 2\n2",
            "1\n2 2",
            "L: 1 2 2",
            "len =\n\n   1   2   2\n",
            "array([1., 2., 2.])",
            "1|2|2",
            "[\n1, // a\n2, // b\n2 // c\n]",
            "1, // a\n2, // b\n2, // c",
            "bytes([1,2,2])",
            "new byte[] { 1, 2, 2 }",
            "[]uint8{1, 2, 2}",
            "Uint8Array(3) [ 1, 2, 2 ]",
            "\"1\",\"2\",\"2\"",
            "lengths: [1, 2, 2]",
            "1, 2, 2.",
            "Lengths [1, 2, 2]",
            "[[1, 2, 2]]",
            "1.0\n2.0\n2.0",
            "{\"maxLength\": 3, \"lengths\": [1, 2, 2]}",
            "let l: &[u8] = &[1, 2, 2];",
            "std::vector<int> l{1, 2, 2};",
        ],
    );
}

#[test]
fn bare_codewords_are_read_in_any_form() {
    check_all(
        2,
        "0 10 110 111",
        &[
            "0,10,110,111",
            "0 10 110 111",
            "0, 10, 110, 111",
            "{0, 10, 110, 111}",
            "C = {0, 10, 110, 111}",
            "codes: 0, 10, 110, 111",
            "0\n10\n110\n111",
            "'0' '10' '110' '111'",
            "\"0\", \"10\", \"110\", \"111\"",
            "[[0],[1,0],[1,1,0],[1,1,1]]",
            "Is the code {0, 10, 110, 111} optimal?",
            "$\\{0, 10, 110, 111\\}$",
            "0 10\n110 111",
            "0, 10,\n110, 111",
            "codeword,length\n0,1\n10,2\n110,3\n111,3",
            "1 0\n2 10\n3 110\n3 111",
            "0 1\n10 2\n110 3\n111 3",
            "0.5 0\n0.25 10\n0.125 110\n0.125 111",
            "count,code\n9,0\n5,10\n2,110\n1,111",
            "0b0 0b10 0b110 0b111",
            "{\"lengths\":[1,2,3,3],\"codewords\":[\"0\",\"10\",\"110\",\"111\"]}",
            "0|10|110|111",
        ],
    );
}

#[test]
fn labelled_lengths_are_read_in_any_form() {
    check_all(
        2,
        "0=#1 1=#2 2=#2",
        &[
            "0 1\n1 2\n2 2",
            "0: 1\n1: 2\n2: 2",
            "{0: 1, 1: 2, 2: 2}",
            "[(0,1),(1,2),(2,2)]",
            "symbol,length\n0,1\n1,2\n2,2",
            "value length\n0 1\n1 2\n2 2",
            "index,bits\n0,1\n1,2\n2,2",
            "symbol 0: length 1\nsymbol 1: length 2\nsymbol 2: length 2",
            "len[0] = 1\nlen[1] = 2\nlen[2] = 2",
            "{[0] = 1, [1] = 2, [2] = 2}",
            "litlen 0 1\nlitlen 1 2\nlitlen 2 2",
            "symbol 0 1 2\nlength 1 2 2",
            "0 50 1\n1 20 2\n2 20 2",
            "0,1\n1,2\n2,2",
            "0    1\n1    2\n2    2\ndtype: int64",
            "Symbol 0 -> 1 bits\nSymbol 1 -> 2 bits\nSymbol 2 -> 2 bits",
        ],
    );
    check_all(
        2,
        "a=#1 b=#2 c=#2",
        &[
            "a 1\nb 2\nc 2",
            "a 38 1\nb 24 2\nc 15 2",
            "a: 1 bit\nb: 2 bits\nc: 2 bits",
            "a b c\n1 2 2",
            "symbol,weight,length\na,5,1\nb,3,2\nc,1,2",
            "symbol,length,total bits\na,1,5\nb,2,6\nc,2,2",
            "Code lengths:\na 1\nb 2\nc 2",
            "Huffman code lengths\na 1\nb 2\nc 2",
            "char,code,length\na,0x0,1\nb,0x2,2\nc,0x3,2",
            "code,length\na,1\nb,2\nc,2",
            "char,ASCII code,length\na,97,1\nb,98,2\nc,99,2",
            "{\"lengths\": {\"a\": 1, \"b\": 2, \"c\": 2}}",
            "letter Bit_Count\na 1\nb 2\nc 2",
            "letter,number of bits\na,1\nb,2\nc,2",
            "node depth\na 1\nb 2\nc 2",
        ],
    );
}

#[test]
fn labels_may_be_numbers_signs_or_a_space() {
    check_all(
        2,
        "00=0 01=10 10=110 11=111",
        &[
            "00 0\n01 10\n10 110\n11 111",
            "00 -> 0\n01 -> 10\n10 -> 110\n11 -> 111",
            "{'00':'0','01':'10','10':'110','11':'111'}",
        ],
    );
    check_all(
        2,
        "0x41=0 0x42=10 0x43=11",
        &["0x41 0\n0x42 10\n0x43 11", "byte,code\n0x41,0\n0x42,10\n0x43,11"],
    );
    check_all(
        2,
        " =0 e=10 t=11",
        &[
            "  0\ne 10\nt 11",
            "' ' 0\n'e' 10\n't' 11",
            " : 0\ne: 10\nt: 11",
            " \t0\ne\t10\nt\t11",
            "SYM FREQ CODE\n  9 0\ne 5 10\nt 2 11",
            "' ': 0\n'e': 10\n't': 11",
            " =0\ne=10\nt=11",
            "\" \",0\ne,10\nt,11",
            "  -> 0\ne -> 10\nt -> 11",
        ],
    );
    check_all(
        2,
        "1=0 e=10 2=110 ,=111",
        &[
            "1 0\ne 10\n2 110\n, 111",
            "1: 0\ne: 10\n2: 110\n,: 111",
            "1\t0\ne\t10\n2\t110\n,\t111",
            "1,0\ne,10\n2,110\n,,111",
        ],
    );
}

#[test]
fn other_radixes_have_other_entries() {
    check_all(3, "a=0 b=1 c=20 d=21", &["a 0\nb 1\nc 20\nd 21", "s,code,len\na,0,1\nb,1,1\nc,20,2\nd,21,2"]);
    check_all(
        16,
        "a=0 b=9 c=F0 d=FA",
        &[
            "a 0\nb 9\nc F0\nd FA",
            "symbol code\na 0\nb 9\nc F0\nd FA",
            "a=0, b=9, c=F0, d=FA",
            "{a: 0, b: 9, c: F0, d: FA}",
            "a,0\nb,9\nc,F0\nd,FA",
        ],
    );
    check_all(16, "a=#1 b=#1 c=#2 d=#2", &["symbol length\na 1\nb 1\nc 2\nd 2"]);
    check_all(36, "one=0 two=Z0 six=ZZ", &["one 0\ntwo Z0\nsix ZZ", "word,code\none,0\ntwo,Z0\nsix,ZZ"]);
    check_all(
        256,
        "a=00 b=01 00 c=01 FF",
        &[
            "a 00\nb 01 00\nc 01 FF",
            "a: 00\nb: 01 00\nc: 01 FF",
            "symbol,code\na,00\nb,01 00\nc,01 FF",
            "a\t00\nb\t01 00\nc\t01 FF",
        ],
    );
}

#[test]
fn a_list_may_be_broken_into_lines() {
    check_all(2, "#3 #3 #3 #3 #2 #2", &["3 3 3\n3 2 2", "3 3\n3 3\n2 2", "3, 3, 3,\n3, 2, 2"]);
    check_all(2, "#2 #2 #3 #4 #5 #6 #6 #2", &["2 2 3 4\n5 6 6 2"]);
    check_all(2, "#2 #3 #4 #5 #5 #2 #2 #0", &["2 3 4 5\n5 2 2 0"]);
}

#[test]
fn codewords_outrank_lengths_in_any_order_of_columns() {
    let texts = [
        "Symbol  Codeword  Code length\na       0         1\nb       01        2\nc       11        2\n",
        "label,weight,length,codeword\na,5,1,0\nb,3,2,01\nc,1,2,11",
        "symbol,codeword,count,length\na,0,5,1\nb,01,3,2\nc,11,1,2",
        "a 5 0 1\nb 3 01 2\nc 1 11 2\n",
        "Character\tCount\tASCII code\tHuffman code\na\t5\t01100001\t0\nb\t3\t01100010\t01\nc\t1\t01100011\t11\n",
    ];
    check_all(2, "a=0 b=01 c=11", &texts);
    // The same holds for a code that stands beside the weights.
    for text in &texts[1..] {
        assert_eq!(table(text).code.unwrap().cells, ["0", "01", "11"].into_iter().collect(), "{text}");
    }
    assert_eq!(outline(&read(texts[1], 2, "codeAs=lengths")), "a=#1 b=#2 c=#2");
    assert_eq!(outline(&read(texts[1], 2, "codeColumn=weight labelColumn=none")), "#5 #3 #1");
}

#[test]
fn a_length_that_contradicts_its_codeword_is_pointed_out() {
    let text = "symbol,count,length,codeword\na,9,2,00\nb,5,2,01\nc,4,3,10\nd,1,2,11";
    let note =
        "On line 4, the codeword “10” has 2 digits, but its length is given as “3”. The codewords count.";
    let code = read(text, 2, "").unwrap();
    assert_eq!((code.reading.notes, code.code.is_in_doubt), (vec![note.into()], true));
    assert!(!read(text, 2, "codeColumn=4").unwrap().code.is_in_doubt);
    let weights = table(text).reading;
    assert!(weights.notes.contains(&note.into()) && weights.in_doubt());

    let stripped = read("sym,code,length\na,0,2\nb,1,2\nc,10,2\nd,11,2", 2, "").unwrap();
    assert!(stripped.reading.notes[0].ends_with(
        "They differ in 1 other row too. The codewords count, so put back any zeros that were lost in front."
    ));
}

#[test]
fn what_may_mean_something_else_is_in_doubt_and_says_why() {
    for (text, cause) in [
        ("0 10 11", "could also be lengths"),
        ("sym,shannon code,huffman code\na,00,0\nb,01,10\nc,110,11", "“shannon code” could be one too"),
        ("char,code,length\na,0,1\nb,2,2\nc,3,2", "“code” may hold codewords"),
        ("char,ASCII code\na,01100001\nb,01100010", "seems to hold something else"),
        ("a 1 38\nb 2 24\nc 2 15", "column 2 could be one too"),
        (
            "table has 0 codes of length 1\ntable has 2 codes of length 2\ntable has 3 codes of length 3",
            "how many codewords",
        ),
        ("length,count\n2,2\n3,3\n4,2", "how many codewords"),
        ("1: 0\n2: 2\n3: 3\n4: 2", "how many codewords"),
        ("Define Huffman Table 0x01\n  0 2 2 3 1 0 0 0\n  0 0 0 0 0 0 0 0", "how many codewords"),
        ("litlen 65 2\nlitlen 66 2\nlitlen 256 1\ndist 1 1\ndist 4 1", "several codes"),
        ("0-143: 8\n144-255: 9", "a range"),
        ("Length Symbols\n1 a\n2 b\n3 c d", "lists several"),
        ("2 3 4 5\n5 2 3 0", "could also be a table"),
    ] {
        let table = read(text, 2, "").unwrap();
        assert!(table.code.is_in_doubt, "{text}");
        assert!(
            table.reading.notes.iter().any(|note| note.contains(cause)),
            "{text}: {:?}",
            table.reading.notes
        );
    }
}

#[test]
fn an_expression_is_not_taken_for_its_numbers() {
    for text in [
        "[2; 5]",
        "vec![3; 8]",
        "np.full(8, 3)",
        "[3]*8",
        "[8] * 144 + [9] * 112",
        "rep(3, 8)",
        "Array(8).fill(3)",
    ] {
        assert!(outline(&read(text, 2, "")).contains("is not evaluated"), "{text}");
    }
}

#[test]
fn a_refusal_marks_its_cell_and_offers_remedies_that_work() {
    for (text, message, title, mended) in [
        ("a 0\nb 10\nc 11\nMean 1.5", "Line 4: “1.5” is not a codeword", "Leave out line 4", "a=0 b=10 c=11"),
        (
            "a 0\nb 10\n...\nz 11",
            "Line 3: “...” shows that the print is cut off",
            "Leave out line 3",
            "a=0 b=10 z=11",
        ),
        (
            "sym,code\na,1\nb,2\nc,2",
            "Line 3: “2” is not a codeword",
            "Entries: Are lengths",
            "a=#1 b=#2 c=#2",
        ),
        (
            "sym,count\na,1\nb,2\nc,2",
            "No column holds lengths or codewords",
            "My code from: count",
            "a=#1 b=#2 c=#2",
        ),
    ] {
        let error = read(text, 2, "").unwrap_err();
        assert!(error.to_string().starts_with(message), "{error}");
        let is_marked =
            error.preview().rows.iter().flat_map(|row| &row.cells).any(|cell| cell.mark == Mark::Fault);
        assert_eq!(is_marked, error.line().is_some());
        let remedy = error.remedies().iter().find(|remedy| remedy.title == title).expect(title);
        assert_eq!(outline(&read(text, 2, &format!("{}={}", remedy.key, remedy.value))), mended);
    }
}

#[test]
fn every_number_is_marked_or_counted_as_left_out() {
    let table = read("Table 7\n\nsym,count,code\na,5,0\nb,3,10\nc,1,11", 2, "").unwrap();
    let marks: Vec<Mark> = table.preview.rows[2].cells.iter().map(|cell| cell.mark).collect();
    assert_eq!(marks, [Mark::Label, Mark::LeftOut, Mark::Code]);
    assert_eq!(table.preview.left_out, 4);
    assert_eq!(table.reading.summary, "3 codewords from the column “code”, with labels from “sym”");
}

#[test]
fn a_file_is_decoded_and_a_binary_one_is_refused() {
    let read = |bytes: &[u8]| outline(&read_code(bytes, Notation::new(2), &Options::default()));
    let utf16: Vec<u8> = "\u{feff}ä 0\nb 10\nc 11".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(read(&utf16), "ä=0 b=10 c=11");
    assert!(read(b"PK\x03\x04").starts_with("This file is not text, so no code can be read"));
}

#[test]
fn a_jpeg_segment_is_read_from_a_dump_or_an_array() {
    check_all(
        2,
        "0x04=#1 0x02=#2 0x07=#3",
        &[
            "00000000: ffc4 0016 0001 0101 0000 0000 0000 0000  ................\n00000010: 0000 0000 0004 0207                      ........\n",
            "000000b0  01 ff c4 00 16 00 01 01  01 00 00 00 00 00 00 00  |................|\n000000c0  00 00 00 00 00 00 04 02  07                       |.........|\n",
            "unsigned char dht[] = {0xff,0xc4,0x00,0x16,0x00,1,1,1,0,0,0,0,0,0,0,0,0,0,0,0,0,4,2,7};",
        ],
    );
}

#[test]
fn a_code_for_other_data_keeps_the_symbols_that_this_data_lacks() {
    let beside = |text: &str, count: usize, labels: &[&str]| {
        let labels: Vec<_> = labels.iter().map(|&label| label.into()).collect();
        let matched = read(text, 2, "").unwrap().code.beside_table(count, &labels);
        matched.map(|matched| (matched.code, matched.absent)).map_err(|error| error.to_string())
    };
    let lengths = |lengths: &[u32], absent: &[usize]| Ok((OwnCode::from_lengths(lengths), absent.to_vec()));
    // The 7 of a text is the byte 0x37.
    assert_eq!(beside("e 1\n7 2\nz 3\nq 0", 2, &["0x37", "0x65"]), lengths(&[2, 1, 3], &[2]));
    assert_eq!(beside("1 2 3 3", 2, &[]), lengths(&[1, 2, 3, 3], &[2, 3]));
    let of_bytes = format!("{}1 2 2{}", "0 ".repeat(97), " 0".repeat(156));
    assert_eq!(beside(&of_bytes, 2, &["0x61", "0x63"]), lengths(&[1, 2, 2], &[98]));
    assert!(beside("a 1\nb 2\na 2", 2, &["a", "b"]).unwrap_err().contains("“a” is given twice"));
    assert!(
        beside("x 1\ny 2\nz 2", 2, &["a", "b"]).unwrap_err().contains("“x” is not a symbol of the weights")
    );
}
