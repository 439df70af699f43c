//! Where two readings are possible, the reader says which it took and can be overruled.

use bounded_huffman::input::{Options, read_text};

use crate::{options, outline, table};

/// The text, its reading, a part of the note, the option that overrules it, and the reading then.
const DOUBTS: &[[&str; 5]] = &[
    ["1,5 2,5", "1.5 2.5", "“1,5” “2,5”", "separator=any", "1 5 2 5"],
    ["1,234", "1 234", "one number", "separator=line", "1234"],
    ["12,7\n9,1", "12.7 9.1", "one number", "separator=comma", "12=7 9=1"],
    ["item 1,5\nthing 2,7", "item=1.5 thing=2.7", "“item 1” “5”", "separator=comma", "item 1=5 thing 2=7"],
    ["a 1,234\nb 5", "a=1234 b=5", "as 1234", "decimal=comma", "a=1.234 b=5"],
    ["a;1.234\nb;5", "a=1.234 b=5", "as 1.234", "decimal=comma", "a=1234 b=5"],
    ["a 0.1\nb 2\na 1/3", "a=0.1 b=2 a=1/3", "repeated label", "repeats=sum", "a=13/30 b=2"],
    ["a,5\nb,\nc,3", "a=5 b=0 c=3", "line 2", "empty=skip", "a=5 c=3"],
    ["a,\nb,5\nc,3", "a=0 b=5 c=3", "line 1", "empty=skip", "b=5 c=3"],
    ["5,,3", "5 0 3", "empty weight", "empty=skip", "5 3"],
    ["a,5\nb,3\nTotal,8", "a=5 b=3", "Left out “Total”", "total=keep", "a=5 b=3 Total=8"],
    [
        "a,60.1%\nb,39.8%\nSumme,100%",
        "a=60.1 b=39.8",
        "Left out “Summe”",
        "total=keep",
        "a=60.1 b=39.8 Summe=100",
    ],
    ["All,8\na,5\nb,3", "a=5 b=3", "Left out “All”", "total=keep", "All=8 a=5 b=3"],
    ["a,5\nb,3\nTotal,8\nc,4", "a=5 b=3 c=4", "Left out “Total”", "total=keep", "a=5 b=3 Total=8 c=4"],
    ["a,5\nb,3\nTotal,90", "a=5 b=3", "Left out “Total”", "total=keep", "a=5 b=3 Total=90"],
    ["1 1 2 4", "1 1 2 4", "total of the others", "total=skip", "1 1 2"],
    ["a 5\nb 3\ntotal 2", "a=5 b=3 total=2", "not the sum", "total=skip", "a=5 b=3"],
    ["L;French;German\na;7;6\nb;1;2", "a=7 b=1", "took French", "weightColumn=german", "a=6 b=2"],
    ["a 7 6\nb 1 2", "a=7 b=1", "took column 2", "weightColumn=3", "a=6 b=2"],
    ["40 20\n14 10", "40=20 14=10", "one list", "layout=list", "40 20 14 10"],
    ["a 8 c 4\nb 2 d 1", "a=8 b=2 c=4 d=1", "2 groups", "groups=separate", "a=8 b=2"],
    [
        "a,oops\nb,5",
        "b=5",
        "header",
        "header=no",
        "Line 1: “oops” is not a number: write it like 12, 0.25, 1e-3 or 1/3.",
    ],
];

#[test]
fn doubts_are_noted_and_can_be_overruled() {
    for &[text, reading, note, option, overruled] in DOUBTS {
        let table = table(text);
        let (key, _) = option.split_once('=').unwrap();
        assert!(
            table.reading.notes.iter().any(|found| found.contains(note)),
            "{text:?}: {:?}",
            table.reading.notes
        );
        assert!(table.reading.choices.iter().any(|choice| choice.key == key && choice.in_doubt), "{text:?}");
        assert_eq!(outline(Ok(table)), reading, "{text:?}");
        assert_eq!(outline(read_text(text, &options(option))), overruled, "{text:?}");
    }
}

#[test]
fn plain_input_raises_no_doubt() {
    for text in [
        "40,20,14,10,8,5,3",
        "100,200,300",
        "0.4, 0.3",
        "5\n3",
        "a 5\nb 3",
        "letter,count\na,5\nb,3",
        "{'a': 1.125}",
    ] {
        let reading = table(text).reading;
        assert!(
            reading.notes.is_empty() && reading.choices.iter().all(|choice| !choice.in_doubt),
            "{reading:?}"
        );
    }
}

#[test]
fn whatever_is_left_out_is_noted() {
    for (text, note) in [
        ("My title\nletter,count\na,5", "Left out 1 line above the table, on line 1: “My title”."),
        ("a,5\nb,3\nSource: me", "Left out 1 line below the table, on line 3: “Source: me”."),
        ("a,5\n# b,3\n# c,1\nd,2", "Left out 2 comment lines, the first on line 2: “# b,3”."),
        ("apple,unknown\npear,5", "Took 1 row for the header, on line 1: “apple,unknown”."),
        ("a: 5 b: x c: 3", "Kept 1 label with a separator inside, on line 1: “b: x c”."),
        (
            "{'a': 1, 'b': 2, 'c': 3, 'd': 4}",
            "Took the values for the weights, though they count up by one as ranks do.",
        ),
        ("5\n\n3", "Left out 1 blank line between the weights, on line 2."),
        ("a,5*\nb,3", "Ignored 1 footnote mark, on line 1: “5*”."),
        ("{\"n\": 8,\n\"w\": [5, 3]}", "Left out 1 item beside the table, on line 1: “n”."),
    ] {
        assert_eq!(table(text).reading.notes, [note]);
    }
}

#[test]
fn sure_readings_can_be_overruled_too() {
    for (text, option, reading) in [
        ("a,x,5\nb,y,3", "labelColumn=2", "x=5 y=3"),
        ("a,5\nb,3", "labelColumn=none", "5 3"),
        ("x,2020\na,5\nb,3", "header=yes", "a=5 b=3"),
        ("a,5\n# b,3", "comments=keep", "a=5 # b=3"),
        ("L,one,two\nx,1,2\ny,3,4", "layout=columns weightColumn=y", "one=3 two=4"),
        ("Rank,L\n1,a\n2,b", "weightColumn=Rank", "a=1 b=2"),
    ] {
        assert_eq!(outline(read_text(text, &options(option))), reading);
    }
}

#[test]
fn options_are_checked_and_listed() {
    let mut options = options("separator=; header=true count=none");
    assert_eq!(options.pairs(), [("header", "yes".into()), ("separator", "semicolon".into())]);
    assert_eq!(
        options.set("total", "drop").unwrap_err().to_string(),
        "total cannot be “drop”: use one of skip, keep."
    );
    assert!(options.set("colour", "red").unwrap_err().to_string().contains("weightColumn"));
    options.set("header", "").unwrap();
    options.set("separator", "auto").unwrap();
    assert_eq!(options, Options::default());
}
