//! Weights as they stand in exercises, lecture notes, web pages and the output of programs.

use bounded_huffman::input::read_text;

use crate::{check, check_all, options, outline, table};

#[test]
fn a_first_number_that_plainly_counts_the_rest_is_left_out() {
    let long: Vec<String> = (0..40).map(|index| (index * 7919 % 997 + 50).to_string()).collect();
    check_all(&long.join(" "), &[&format!("40\n{}", long.join("\n")), &format!("40 {}", long.join(" "))]);
    check_all("5 3 2", &["3\n5 3 2", "3\n5,3,2", "3 2\n5\n3\n2", "3\n5 3\n2"]);
    check_all(
        "a=5 b=3 c=2",
        &[
            "3\na 5\nb 3\nc 2",
            "3\na: 5\nb: 3\nc: 2",
            "3\nabc\n5 3 2",
            "3\na b c\n5 3 2",
            "3\nsymbol,count\na,5\nb,3\nc,2",
        ],
    );
    check(&[("3 0.5 0.3 0.2", "0.5 0.3 0.2")]);
    assert_eq!(outline(read_text("3\n5 3 2", &options("firstNumber=weight"))), "3 5 3 2");
}

#[test]
fn a_first_number_that_may_be_a_count_is_kept_in_doubt() {
    let falling: Vec<String> = (0..=30).rev().map(|weight| weight.to_string()).collect();
    let in_link = format!("30,{}", vec!["7,900"; 15].join(","));
    for text in ["3,2,1,1", "3\n5\n3\n2", "[3, 0.5, 0.3, 0.2]", "2,0.5,0.5", &falling.join("\n"), &in_link] {
        let table = table(text);
        assert_eq!(table.weights[0].to_string(), (table.weights.len() - 1).to_string(), "{text:?}");
        assert!(table.reading.choices.iter().any(|choice| choice.key == "firstNumber" && choice.in_doubt));
        let counted = read_text(text, &options("firstNumber=count")).unwrap();
        assert_eq!(counted.weights, table.weights[1..]);
    }
}

#[test]
fn sentences() {
    check_all(
        "0.5 0.3 0.2",
        &[
            "The probabilities are 0.5, 0.3, 0.2",
            "A source emits three symbols with probabilities 0.5, 0.3 and 0.2.",
            "Take the distribution {0.5, 0.3, 0.2}. (a) Find its code. (b) Find its entropy.",
            "0.5, 0.3, 0.2.",
            "Die Wahrscheinlichkeiten sind 0,5; 0,3 und 0,2.",
            "概率分别为0.5，0.3和0.2。",
            "'(0.5 0.3 0.2)",
        ],
    );
    check_all(
        "a=5 b=3 c=2",
        &[
            "a = 5, b = 3, and c = 2.",
            "The weights are a=5, b=3, c=2",
            "Frequencies: a 5, b 3 and c 2",
            "a(5), b(3), c(2)",
            "a (5%), b (3%), c (2%)",
            "a[5], b[3], c[2]",
            "a - 5, b - 3, c - 2",
            "5 (a), 3 (b) and 2 (c)",
            "The letters a, b and c occur with weights 5, 3 and 2, respectively.",
            "'((a 5) (b 3) (c 2))",
            "((a . 5) (b . 3) (c . 2))",
            "(define pairs '((a 5) (b 3) (c 2)))",
            "'((5 a) (3 b) (2 c))",
            "{:a 5 :b 3 :c 2}",
        ],
    );
    check(&[
        ("P(x1) = 0.6, P(x2) = 0.3, and P(x3) = 0.1.", "P(x1)=0.6 P(x2)=0.3 P(x3)=0.1"),
        ("p(1) = 0.6, p(2) = 0.3 and p(3) = 0.1.", "p(1)=0.6 p(2)=0.3 p(3)=0.1"),
        ("Bosnia and Herzegovina=5, New York=3", "Bosnia and Herzegovina=5 New York=3"),
        ("new Map([[65, 9], [32, 4]])", "65=9 32=4"),
    ]);
    assert!(table("A source has 3 symbols, of weights 5, 3 and 2.").reading.in_doubt());
}

#[test]
fn typeset_numbers() {
    check_all(
        "1/2 1/4 1/8",
        &[
            "½ ¼ ⅛",
            "1⁄2, 1⁄4, 1⁄8",
            "2^-1, 2^{-2}, 2^(-3)",
            "2⁻¹ 2⁻² 2⁻³",
            "[2**-1, 2**-2, 1/2**3]",
            r"$\frac{1}{2}, \dfrac14, \frac{1}{2^3}$",
            r"\left\{\frac{1}{2}, \frac{1}{4}, \frac{1}{8}\right\}",
        ],
    );
    check(&[
        (r"$p_1 = \frac{1}{3},\ p_2 = \frac{2}{3}$", "p_1=1/3 p_2=2/3"),
        ("| a | $\\frac13$ |\n| b | 1½ |\n| c | 2.5×10^3 |", "a=1/3 b=3/2 c=2500"),
        ("a,5²\nb,3", "a=5 b=3"),
    ]);
    assert!(outline(read_text("a,2^-9999\nb,1", &options("header=no"))).starts_with("Line 1"));
}

#[test]
fn the_size_of_an_array_is_no_weight() {
    check_all(
        "5 3 2",
        &[
            "var w = [3]float64{\n\t5, // n\n\t3,\n\t2,\n}",
            "w := [...]int{5, 3, 2}",
            "const w = [_]u32{ 5, 3, 2 };",
            "int w[3] {5,3,2};",
            "std::array<int, 3> w{5, 3, 2};",
        ],
    );
}

#[test]
fn data_frames() {
    check_all(
        "oak=31 birch=17 yew=4",
        &[
            "tree\noak      31\nbirch    17\nyew       4\nName: count, dtype: int64",
            "       count\ntree        \noak       31\nbirch     17\nyew        4",
            ",0\noak,31\nbirch,17\nyew,4",
            "# A tibble: 3 × 2\n  tree      n\n  <chr> <int>\n1 oak      31\n2 birch    17\n3 yew       4",
            ",1 / 1,1 / 2\noak,31,7\nbirch,17,9\nyew,4,2",
        ],
    );
    check(&[("grade\n3    210\n2    140\n4     95\nName: count, dtype: int64", "3=210 2=140 4=95")]);
}

#[test]
fn turned_tables_that_are_wrapped_or_merged() {
    check_all(
        "a=6 b=3 c=2 d=1",
        &[
            "Letter a b\nCount 6 3\nLetter c d\nCount 2 1",
            "Letter\ta\tb\tc\nCount\t6\t3\t2\n\nLetter\td\nCount\t1",
            "- symbol: a\n  count: 6\n- symbol: b\n  count: 3\n- symbol: c\n  count: 2\n- symbol: d\n  count: 1",
            "| Input | Symbol | a | b | c | d | Sum |\n| | Weight | 6 | 3 | 2 | 1 | = 12 |",
            "Input\tSymbol\ta\tb\tc\td\tSum\nWeights\t6\t3\t2\t1\t= 12\nOutput\tCodewords\t0\t10\t110\t111\t",
        ],
    );
}

#[test]
fn columns_that_are_lined_up() {
    check_all("n=1204 r=93 x=3", &["Letter\tCount\nn\t\t1204\nr\t93\nx\t\t\t3", "n\t\t1204\nr\t93\nx\t\t3"]);
    let histogram = "Value Char Occurrences Fraction\n 10               20   0.100000\n \
                     32               60   0.300000\n 65   A          120   0.600000\n";
    let report = format!(
        "{histogram}\nTotal:           200   1.000000\n\nEntropy = 1.295462 bits per byte.\n\n\
         Optimum compression would reduce the size\nof this 200 byte file by 83 percent.\n"
    );
    check_all("10=20 32=60 65=120", &[histogram, &report]);
    // An empty cell of a spreadsheet is not padding.
    check(&[("a\t5\t1\nb\t\t2\nc\t3\t9", "a=5 b=0 c=3")]);
}

#[test]
fn html_tables() {
    check(&[
        (
            "<table>\n<tr><th>Sign</th><th>Share</th></tr>\n<tr><td>&amp;</td><td>55%</td></tr>\n\
             <tr><td><b>+</b></td><td>30%</td></tr>\n<tr><td>&lt;</td><td>15%</td></tr>\n</table>",
            "&=55 +=30 <=15",
        ),
        (
            "<TABLE border=1><TR><TD>&auml;<TD>5<TR><TD title=\"a>b\">&#x42;<!-- <td>7 --><TD>3</TABLE>",
            "ä=5 B=3",
        ),
        (
            "<tr><th rowspan=2>In<th>Symbol<td>a<td>b<td>c<tr><th>Weight<td>5<td>2<sup>-2</sup><td>1",
            "a=5 b=1/4 c=1",
        ),
        ("<tr> 9\n<td> 5\n<th> 3", "<tr>=9 <td>=5 <th>=3"),
    ]);
    let footnote = "<tr><td>a<td>5<tr><td>b<td>3<sup>2</sup>";
    assert!(outline(read_text(footnote, &options(""))).contains("is not a number"));
}

#[test]
fn a_quoted_cell_may_hold_line_breaks_separators_and_digits() {
    let csv = "place,count\n\"Hall 3,4\neast\",9\nGate,2\n";
    check_all("Hall 3,4\neast=9 Gate=2", &[csv, &format!("```csv\n{csv}```"), &format!("Visits\n{csv}  \n")]);
}

#[test]
fn numbers_in_quotes() {
    check_all(
        "a=5 b=3",
        &[
            "a: \"5\"\nb: \"3\"",
            "a: '5'\nb: 3",
            "a: \"5\" # most\nb:\u{a0}\"3\"",
            "a = \"5\"\nb = \"3\"",
            "'a','5'\n'b','3'",
        ],
    );
}

#[test]
fn logarithms_are_offered_in_the_base_that_makes_probabilities() {
    for (text, base) in [
        ("a\t-0.6931\nb\t-1.3863\nc\t-1.3863", "e"),
        ("a -1\nb -2\nc -2\nd -inf", "2"),
        ("-0.30103, -0.30103", "10"),
    ] {
        let error = read_text(text, &options("")).unwrap_err();
        assert_eq!((&*error.remedies()[0].key, &*error.remedies()[0].value), ("logarithms", base));
        let table = read_text(text, &options(&format!("logarithms={base}"))).unwrap();
        assert!((table.weights[0].to_f64() - 0.5).abs() < 1e-4 && !table.reading.in_doubt());
    }
    assert!(outline(read_text("-1 -9999", &options("logarithms=e"))).contains("outside the range"));
}

#[test]
fn symbols_without_labels_can_be_numbered() {
    for (pairs, expected) in [("", "5 3"), ("numbering=0", "0=5 1=3"), ("numbering=bytes", "0x00=5 0x01=3")] {
        assert_eq!(outline(read_text("5 3", &options(pairs))), expected);
    }
    assert_eq!(outline(read_text("a 5\nb 3", &options("numbering=0"))), "a=5 b=3");
    let bytes = table(&"7,".repeat(256));
    let others = table(&"7,".repeat(255));
    assert_eq!(
        (&*bytes.labels.get(32), bytes.reading.in_doubt(), others.reading.in_doubt()),
        ("33", true, false)
    );
}

#[test]
fn a_further_column_holds_a_code() {
    for (text, pairs, symbols, code) in [
        ("symbol,count,length\na,5,1\nb,3,2\nc,1,0", "", "a=5 b=3 c=1", "1 2 0"),
        ("a 5 1\nb 3 00\nc 1 01\nTotal 9 -", "", "a=5 b=3 c=1", "1 00 01"),
        ("count,bits\n5,1\n3,2\n1,3", "", "5 3 1", "1 2 3"),
        ("Symbol a b c\nWeight 5 3 1\nLength 1 2 2", "", "a=5 b=3 c=1", "1 2 2"),
        ("a,5,2\nb,3,2\nc,1,1", "codeColumn=3", "a=5 b=3 c=1", "2 2 1"),
        ("a,2,5\nb,2,3\nc,1,1", "codeColumn=2", "a=5 b=3 c=1", "2 2 1"),
        ("symbol,count,length\na,5,1\nb,3,2", "codeColumn=none", "a=5 b=3", ""),
        ("length,count\n3,50\n4,20\n9,7", "", "3=50 4=20 9=7", ""),
        ("letter,count,code\nA,5,65\nB,3,66", "", "A=5 B=3", ""),
    ] {
        let table = read_text(text, &options(pairs)).unwrap();
        let cells = table.code.as_ref().map(|code| code.cells.iter().collect::<Vec<_>>().join(" "));
        assert_eq!((&*cells.unwrap_or_default(), &*outline(Ok(table))), (code, symbols), "{text:?}");
    }
    let jpeg = "BITS = 0 3 0 0 0 0 0 0 0 0 0 0 0 0 0 0\nHUFFVAL = 2 0 1";
    assert!(read_text(jpeg, &options("")).unwrap_err().is_code());
    assert!(read_text("symbol,length\na,1\nb,1", &options("")).unwrap_err().is_code());
}
