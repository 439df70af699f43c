//! A refusal offers only what works.

use bounded_huffman::input::{Options, read, read_text};

use crate::{options, outline};

#[test]
fn the_first_remedy_mends_the_cause() {
    for (text, pairs, title, reading) in [
        ("a,5\nb,oops\nc,3", "", "Leave out line 2", "a=5 c=3"),
        ("40,20,abc,10", "", "Leave out “abc”", "40 20 10"),
        ("a;1.5\nb;2,5\nc;3.5", "", "Leave out line 2", "a=1.5 c=3.5"),
        ("Rank,Letter\n1,a\n2,b", "", "Weights from: Rank", "a=1 b=2"),
        ("abba", "", "Count its characters", "a=2 b=2"),
        ("a,5\nb,3", "separator=tab", "Separator: undo “tab”", "a=5 b=3"),
        ("range(1, 10)", "", "Take the numbers in this text", "1 10"),
    ] {
        let mut options = options(pairs);
        let error = read_text(text, &options).unwrap_err();
        let remedy = &error.remedies()[0];
        options.set(&remedy.key, &remedy.value).unwrap();
        assert_eq!((&*remedy.title, &*outline(read_text(text, &options))), (title, reading));
    }
}

#[test]
fn nothing_is_offered_that_would_be_refused_too() {
    let keys = |bytes: &[u8]| {
        let error = read(bytes, &Options::default()).unwrap_err();
        error.remedies().iter().map(|remedy| format!("{}={}", remedy.key, remedy.value)).collect::<Vec<_>>()
    };
    assert_eq!(keys(b"a,5\nb,x\nc,y"), ["separator=numbers"]);
    assert_eq!(keys(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01"), ["count=bytes"]);
    assert_eq!(keys(b" \n"), [""; 0]);
}
