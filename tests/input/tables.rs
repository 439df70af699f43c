//! Labelled tables in text.

use bounded_huffman::input::visible;

use crate::{check, check_all, table};

const ETA: &str = "e=12 t=9 a=8";

#[test]
fn separators() {
    check_all(
        ETA,
        &[
            "e,12\nt,9\na,8",
            "e, 12\nt, 9\na, 8",
            "e;12;\nt;9;\na;8;\n;;",
            "e\t12\nt\t9\na\t8",
            "e 12\nt  9\na  8",
            "\"e\",\"12\"\n\"t\",\"9\"\n\"a\",\"8\"",
            "12,e\n9,t\n8,a",
            "12, \"e\"\n9, t\n8, a",
            "12, e\n9, t\n8, a",
            "     12 e\n      9 t\n      8 a",
            "e: 12\nt: 9\na: 8",
            "e=12\nt=9\na=8",
            "e:12,t:9,a:8",
            "e = 12; t = 9\na = 8",
            "e=12 t=9 a=8",
            "e => 12\nt => 9\na => 8",
            "'e': 12,\n't': 9,\n'a': 8,",
            "e 12 t 9 a 8",
            "e 12, t 9, a 8",
            "e - 12\nt - 9\na - 8",
            "| Letter | Count |\n|:--|--:|\n| e | 12 |\n| t | 9 |\n| a | 8 |",
            "L | N\n--|--\n`e` | 12\n`t` | **9**\n`a` | 8",
            "+---+----+\n| e | 12 |\n| t |  9 |\n| a |  8 |\n+---+----+",
            "e -> 12\nt -> 9\na -> 8",
            "- e: 12\n- t: 9\n- a: 8",
            "e：12\nt：9\na：8",
            "e 12\u{2028}t 9\u{2028}a 8",
            "┌───┬─────┐\n│ L ┆ N   │\n│ str ┆ u32 │\n╞═══╪═════╡\n│ e ┆ 12  │\n│ t ┆ 9   │\n│ a ┆ 8   │\n└───┴─────┘",
            "\\begin{tabular}{c|r}\nL & N \\\\ \\hline\n$e$ & 12\\% \\\\\nt & 9\\% \\\\ a & 8\\% \\\\\n\\end{tabular}",
            "sep=;\ne;12\nt;9\na;8",
        ],
    );
}

#[test]
fn titles_headers_and_footers() {
    check_all(
        ETA,
        &[
            "Letter,Count\ne,12\n\nt,9\n   \na,8\n\n",
            "English letters\n\nFoo,Bar\ne,12\nt,9\na,8",
            "English letters\ne,12\nt,9\na,8",
            "Table 1\nLetter Count\ne 12\nt 9\na 8",
            "Rows,3\nYear,2020\n\nletter,count\ne,12\nt,9\na,8",
            "Symbol,Measured\nletter,count\n-,(thousands)\ne,12\nt,9\na,8",
            "letter,count\ne,12\nt,9\nletter,count\na,8",
            "letter\tcount\ne\t12\nt\t9\na\t8\nSource: a book",
            "letter\ne    12\nt     9\na     8\nName: count, dtype: int64",
            "  letter  count\n0      e     12\n1      t      9\n2      a      8",
            ",letter,count\n0,e,12\n1,t,9\n2,a,8",
            "Letter  Relative frequency  Rank\ne  12  1\nt  9  2\na  8  3",
            "Letter\tRelative frequency\n\tTexts\tDictionaries\ne\t12\t1\nt\t9\t5\na\t8\t3",
            "letter n\n<chr> <int>\ne 12\nt 9\na 8",
            "e    12\nt     9\na     8\nLength: 3, dtype: int64",
            "Word,1990,2020\ne,12,1\nt,9,5\na,8,3",
            "\"letter\" \"n\"\n\"1\" \"e\" 12\n\"2\" \"t\" 9\n\"3\" \"a\" 8",
        ],
    );
    let summary = table("Letter,Percentage\nE,11.16%\nA,8.50%").reading.summary;
    assert_eq!(summary, "2 symbols; labels from Letter, weights from Percentage");
}

#[test]
fn ranks_are_not_weights() {
    check_all(
        ETA,
        &[
            "1 e 12\n2 t 9\n3 a 8",
            "1. e 12\n2. t 9\n3. a 8",
            "e,1,12\nt,2,9\na,3,8",
            "#,Letter,N\n1,e,12\n2,t,9\n3,a,8",
            "Platz;Buchstabe;x\n1.;e;12\n2.;t;9\n3.;a;8",
            "Rank,Letter,N\n7,e,12\n3,t,9\n20,a,8",
            "Letter,ASCII,N\ne,101,12\nt,116,9\na,97,8",
            "No.,Letter,No. of uses\n1,e,12\n2,t,9\n3,a,8",
            "e 0 12\nt 010 9\na 11 8",
            "letter,cumulative count,count\ne,12,12\nt,21,9\na,29,8",
        ],
    );
    check(&[
        ("1,e,12\n2,t,9\n2,a,9\n4,o,7", "e=12 t=9 a=9 o=7"),
        ("a 1\nb 2\nc 3", "a=1 b=2 c=3"),
        ("1 a\n2 b\n3 c", "a=1 b=2 c=3"),
    ]);
}

#[test]
fn two_columns_of_numbers() {
    check(&[
        ("0,120\n1,45\n2,33", "0=120 1=45 2=33"),
        ("1 200\n2 300\n3 150", "1=200 2=300 3=150"),
        ("65,120\n32,4000\n101,33", "65=120 32=4000 101=33"),
        ("65\t0.5\n32\t0.25", "65=0.5 32=0.25"),
        ("0.5 65\n0.25 32", "65=0.5 32=0.25"),
        ("    120 65\n     33 32\n      7 10", "65=120 32=33 10=7"),
        ("byte,count\n65,120", "65=120"),
        ("x,y\n12,7\n9,1", "12=7 9=1"),
        ("0x41 5\n0x20 3", "0x41=5 0x20=3"),
        ("0 7\n1 3\n2 9\na 4", "0=7 1=3 2=9 a=4"),
    ]);
}

#[test]
fn a_row_of_labels_above_a_row_of_weights() {
    check_all(
        ETA,
        &[
            "e,t,a\n12,9,8",
            " e  t  a\n12  9  8",
            "Letter\te\tt\ta\nCount\t12\t9\t8",
            ",e,t,a\nEnglish,12,9,8\nFrench,15,7,8",
            "x\n e  t\n12  9\n a\n 8",
            "e\n12\nt\n9\na\n8",
            "| e | t | a |\n|---|---|---|\n| 12 | 9 | 8 |",
        ],
    );
    check(&[
        ("a b 1 2\n9 7 5 3", "a=9 b=7 1=5 2=3"),
        ("0 1 2 3\n9 7 5 3", "0=9 1=7 2=5 3=3"),
        ("Symbol 7 3 5\nProbability 0.5 0.3 0.2", "7=0.5 3=0.3 5=0.2"),
        ("x 0 1 2\np(x) 1/2 1/4 1/4", "0=1/2 1=1/4 2=1/4"),
        ("a,b\n5,3", "a=5 b=3"),
    ]);
    let labels: Vec<String> = (0..5000).map(|index| format!("w{index}")).collect();
    let wide = table(&format!("{}\n{}", labels.join(","), vec!["7"; 5000].join(",")));
    assert_eq!((wide.weights.len(), &*wide.labels.get(4999)), (5000, "w4999"));
}

#[test]
fn groups_side_by_side() {
    check_all(
        "a=8 b=2 c=3 d=4 e=12",
        &[
            "a 8 d 4\nb 2 e 12\nc 3",
            "Letter,Count,,Letter,Count\na,8,,d,4\nb,2,,e,12\nc,3,,,",
            "a\t8\tc\t3\te\t12\nb\t2\td\t4",
            "Rank Letter N Rank Letter N\n1 a 8 4 d 4\n2 b 2 5 e 12\n3 c 3",
        ],
    );
    check(&[("a,8,vowel,0.8\nb,2,other,0.2\nc,1,other,0.1", "a=8 b=2 c=1")]);
}

#[test]
fn numbers_with_separators_inside() {
    check_all(
        "a=1234.5 b=56",
        &[
            "a;1.234,5\nb;56",
            "a 1,234.5\nb 56",
            "a,\"1,234.5\"\nb,56",
            "a\t1 234,5\nb\t56",
            "a 1 234,5\nb 56",
            "a: 1,234.5\nb: 56",
            "1234,5 a\n56 b",
        ],
    );
    check(&[
        ("E 17,40 %\nN 9,78 %", "E=17.4 N=9.78"),
        ("17,40 % E\n9,78 % N", "E=17.4 N=9.78"),
        ("a 1,5\nb 2,5", "a=1.5 b=2.5"),
        ("a;7,636%\nb;1,901%", "a=7.636 b=1.901"),
        ("a;12.345\nb;567", "a=12345 b=567"),
        ("a 1.125\nb 2", "a=1.125 b=2"),
    ]);
}

#[test]
fn labels_of_every_kind() {
    check(&[
        ("я 5\nкто-то 3\n😀 2\n漢 1", "я=5 кто-то=3 😀=2 漢=1"),
        ("New York 8\nRoute 66 5\nRome 2\nOslo 1\nBern 1", "New York=8 Route 66=5 Rome=2 Oslo=1 Bern=1"),
        ("New York 8 0.5\nRome 2 0.1\nOslo 1 0.1", "New York=8 Rome=2 Oslo=1"),
        ("Oslo,16\nRoute 66,37\nArea 51,4", "Oslo=16 Route 66=37 Area 51=4"),
        ("     48 GET /a 200\n      8 R&D\n      6 Route 66", "GET /a 200=48 R&D=8 Route 66=6"),
        ("2\t76\n;\t8", "2=76 ;=8"),
        ("a,5\n7,3\nb,2\n9,1", "a=5 7=3 b=2 9=1"),
        ("of 5\nthe 3\nall 90", "of=5 the=3 all=90"),
        ("Route 66\t5\nRoute 12\t7", "Route 66=5 Route 12=7"),
        ("  9\ne 5\n# 4\n, 3\n7 2\nt 1", " =9 e=5 #=4 ,=3 7=2 t=1"),
        (" ,9\ne,5\n#,4\n,,3\n\",2\nt,1", " =9 e=5 #=4 ,=3 \"=2 t=1"),
        ("\" \",9\n\",\",5\n\"\"\"\",4\n\"\n\",3", " =9 ,=5 \"=4 \n=3"),
        ("\"\t9\nthe\t5\n the\t4\nend\"\t3", "\"=9 the=5  the=4 end\"=3"),
        (":: 5\n : 4\na:b: 3", ":=5  =4 a:b=3"),
        ("| \\| | 5 |\n| a | 3 |", "|=5 a=3"),
        ("' ' 5\n'\\n' 3\n\"'\" 2", " =5 \n=3 '=2"),
        ("nan 9\nnull 5\n- 4\ninf 3\n#tag 2\nthe 1\nof 1", "nan=9 null=5 -=4 inf=3 #tag=2 the=1 of=1"),
        ("word\t9\ntotal\t5\ncount\t2", "word=9 total=5 count=2"),
        ("<img src=x>,5\n=1+1,3\n*/,1", "<img src=x>=5 =1+1=3 */=1"),
    ]);
}

#[test]
fn uniq_c_keeps_any_character() {
    let labels =
        [" ", "e", "n", "i", "r", "t", ",", "\"", "0", "#", "%", "\\", "*", "\u{85}", "\u{a0}", " x", "-"];
    let text: String = labels.iter().map(|label| format!("{:7} {label}\n", 500)).collect();
    assert_eq!(table(&text).labels.iter().collect::<Vec<_>>(), labels);
}

#[test]
fn invisible_labels_get_names() {
    for (label, shown) in [
        ("", "⟨empty⟩"),
        (" ", "⟨space⟩"),
        ("\t", "⟨tab⟩"),
        ("\r\n", "⟨return⟩⟨newline⟩"),
        ("\u{a0}", "⟨no-break space⟩"),
        ("\u{200d}", "⟨zero-width joiner⟩"),
        ("\u{1}", "⟨U+0001⟩"),
        ("a\u{202e}b", "a⟨U+202E⟩b"),
        ("\u{301}", "◌\u{301}"),
        (" a b ", "␣a b␣"),
        ("  ", "␣␣"),
        ("e\u{301}", "e\u{301}"),
        ("👩\u{200d}🔬", "👩\u{200d}🔬"),
        ("1\u{fe0f}\u{20e3}", "1\u{fe0f}\u{20e3}"),
    ] {
        assert_eq!(visible(label), shown);
    }
}
