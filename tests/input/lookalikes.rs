//! Inputs that look like something else: each is read rightly, or else is not read in silence.

use bounded_huffman::input::{Count, Options, read_text, suited_count};

use crate::{check, options, outline, table};

#[test]
fn these_are_read_rightly() {
    let in_table =
        |cell: &str| format!("<table><tr><th>name<th>count<tr><td>oak<td>{cell}<tr><td>elm<td>30</table>");
    check(&[
        ("Level\n\nCount\n\n0\n\n53\n\n1\n\n28\n\n2\n\n14\n", "0=53 1=28 2=14"),
        ("Tree\nCount\nCode\noak\n5\n0\nelm\n3\n10\nfir\n1\n11", "oak=5 elm=3 fir=1"),
        ("某信源有5种符号，其概率依次是0.35，0.25，0.2，0.12，0.08。\n", "0.35 0.25 0.2 0.12 0.08"),
        ("SYMBOL WEIGHT CODE\nt 9 10\no 5 110\nk 2 111\n  14 0\n", "t=9 o=5 k=2  =14"),
        ("Name,2020\nAnn,120\nBob,90\n", "Ann=120 Bob=90"),
        ("the\t50\n\"I\t40\nof\t30\nsaid\"\t20\n", "the=50 \"I=40 of=30 said\"=20"),
        (&in_table("<span style=\"display: none\">7003<span>1</span>2</span>1200"), "oak=1200 elm=30"),
        (&in_table("1200<b hidden>5</b>"), "oak=1200 elm=30"),
        (&in_table("1.2×10<sup>3</sup>"), "oak=1200 elm=30"),
        ("- 40\n- 20\n- 20\n", "40 20 20"),
        ("counts:\n  * 40\n  * 20\n", "40 20"),
        ("a->5\nb->3", "a=5 b=3"),
        ("a: 5 | b: 3", "a=5 b=3"),
    ]);
}

#[test]
fn these_are_in_doubt_and_say_why() {
    for (text, cause) in [
        ("a\t1 1/2\nb\t2 1/4\n", "mixed number"),
        ("a,3 1/2\nb,1 1/4\nc,7 3/4", "mixed number"),
        ("Country,2019\nPeru,120\nChad,90\nFiji,8", "header with a year"),
        ("the,50\n\"I,40\nof,30\nsaid\",20\nand,10\n", "look like rows"),
        ("Size\nCount\n8\n53\n2\n28\n5\n14\n", "above the table"),
        ("  word n\n1 the 9\n2 of 5\n# ℹ 90 more rows", "comment line"),
    ] {
        let reading = table(text).reading;
        assert!(
            reading.in_doubt() && reading.notes.iter().any(|note| note.contains(cause)),
            "{text}: {:?}",
            reading.notes
        );
    }
    assert_eq!(
        outline(read_text("Country,2019\nPeru,120\nChad,90\nFiji,8", &options("header=yes"))),
        "Peru=120 Chad=90 Fiji=8"
    );
}

#[test]
fn a_print_that_is_cut_off_is_refused() {
    for text in [
        "0      912\n1      340\n      ... \n99     403\nLength: 100, dtype: int64\n",
        "a,5\n…,…\nz,1",
        "a 5\n⋮\nz 1",
    ] {
        assert!(outline(read_text(text, &Options::default())).contains("the print is cut off"), "{text}");
    }
    check(&[("the 5\n... 3\nof 1", "the=5 ...=3 of=1")]);
}

#[test]
fn prose_and_binary_files_suit_counting_and_a_faulty_table_does_not() {
    let suited = |bytes: &[u8]| suited_count(bytes, &Options::default());
    let utf16: Vec<u8> =
        "\u{feff}It was the best of times".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for text in [
        &include_bytes!("../../LICENSE-APACHE")[..],
        include_bytes!("../../LICENSE-MIT"),
        include_bytes!("../../src/phrase.rs"),
        b"to be or not to be",
        b"Gr\xfc\xdfe aus K\xf6ln und aus Bonn",
        b"ACGTTGCAAGCTTAGCATCGATCGGATTACAGGCAT",
        &utf16,
        b"Notes of 3 May 2021, version 1.2\nEverybody who came to the meeting had read the draft,\nand nobody objected to any part of it.",
        b"When the rain stopped, we went out to see the river\nwhich had risen overnight, and had carried off the bridge\nso that nobody could cross, not even the postman",
    ] {
        assert_eq!(suited(text), Some(Count::Characters), "{:.40}", String::from_utf8_lossy(text));
    }
    let noise: Vec<u8> = std::iter::repeat_with({
        let mut rng = fastrand::Rng::with_seed(1);
        move || rng.u8(..)
    })
    .take(5000)
    .collect();
    for bytes in
        [&noise[..], &[0; 512], include_bytes!("../data/workbooks/letters.xlsx"), b"%PDF-1.4\n1 0 obj"]
    {
        assert_eq!(suited(bytes), Some(Count::Bytes));
    }
    for text in [
        &b""[..],
        b"apple",
        b"40, 20, x, 14",
        b"These are the trees that were counted along the northern road in the spring of that year,\n\
         leaving out all those which had been planted since the last survey was taken.\n\noak 5\nelm -3\nfir 2",
        b"the quick brown fox 5\njumps over the lazy dog 3x",
        b"name,city\nAnnabelle Lee,Kingdom by the Sea\nRobinson Crusoe,York",
        b"\xc3\xa4 5\n\xc3\xb6 3\n\xc3\xbc 2\n\xff 1",
        br#"{"format": "bounded-huffman", "version": "a later one than this, which has no numbers at all"}"#,
    ] {
        assert_eq!(suited(text), None, "{}", String::from_utf8_lossy(text));
    }
}

#[test]
fn all_bytes_can_be_symbols() {
    let table = read_text("aab", &options("count=bytes bytes=all")).unwrap();
    assert_eq!((table.weights.len(), &*table.labels.get(97)), (256, "0x61"));
    let weights: Vec<String> = table.weights[96..100].iter().map(ToString::to_string).collect();
    assert_eq!(weights, ["0", "2", "1", "0"]);
}
