//! Cells know where they lie: a weight can be found in its text, and a part of the text can be read alone.

use bounded_huffman::code::Notation;
use bounded_huffman::input::{Count, Options, read, read_code_text, read_text};

use crate::{codes, options, outline};

fn spellings<'a>(text: &'a str, pairs: &str) -> Vec<Option<&'a str>> {
    let table = read_text(text, &options(pairs)).unwrap();
    (0..table.weights.len()).map(|symbol| table.place_of(symbol).map(|place| &text[place])).collect()
}

#[test]
fn each_weight_is_found_where_it_is_written() {
    for text in [
        "40, 20, 7",
        "\u{feff}größe;Anzahl\r\nä;40\r\nö; 20 \r\nü;7\r\nTotal;67",
        "{\"40\": 40, \"7\": 20u, \"x\": \"7\"}",
        "a 40% # was 20\nb 20%\nc 7%*",
        "a\tb\tc\n40\t20\t7",
        "<table><tr><td>a<td><b title=40>40</b><tr><td>b<td>20<tr><td>c<td> 7 </table>",
        "\\hline $\\alpha$ & $40$ \\\\ \\hline\nb\\& & 20 \\\\ c & 7 \\\\",
        "┌───┬────┐\n│ a │ 40 │\n│ b │ 20 │\n│ c │  7 │\n└───┴────┘",
        "甲：40\n乙：20\n丙：7",
        "Let P(a) = 40, P(b) = 20 and P(c) = 7.",
        "label,weight,length,codeword,bounded-huffman version=1\na,40,1,'0,\nb,'20,2,'10,\nc,7,2,'11,",
        r#"{"format": "bounded-huffman", "version": 1, "symbols": [{"weight": "40"}, {"weight": "20"}, {"weight": 7}]}"#,
    ] {
        assert_eq!(spellings(text, ""), ["40", "20", "7"].map(Some), "{text}");
    }
    let table = read(b"\xe4 40\nb 7", &Options::default()).unwrap();
    assert_eq!(table.place_of(0), Some("ä ".len().."ä 40".len()));
}

#[test]
fn a_weight_that_is_not_written_has_no_place() {
    assert_eq!(spellings("a 3\nb 5\na 2\nc 1", "repeats=sum"), [None, Some("5"), Some("1")]);
    assert_eq!(spellings("a,3\nb,\nc,1", ""), [Some("3"), None, Some("1")]);
    assert_eq!(spellings("12", "count=characters"), [None, None]);
}

/// The options that select the first `selected` of a text.
fn selecting(text: &str, selected: &str) -> Options {
    let start = text.find(selected).unwrap();
    options(&format!("part={}", Options::part_of(text, start..start + selected.len())))
}

const MIXED: &str =
    "Übung 3.\r\nA source has (2/5,1/5,1/5,1/5). Are (2,2,2,2) or\nlitlen 65 1\nlitlen 66 1\ndist 1 x\n";

#[test]
fn only_the_selected_part_is_read() {
    let mut options = selecting(MIXED, "2/5,1/5,1/5,1/5");
    let table = read_text(MIXED, &options).unwrap();
    assert_eq!(table.place_of(0).map(|place| &MIXED[place]), Some("2/5"));
    assert_eq!(table.preview.left_out, 10);
    assert_eq!(
        table.reading.notes,
        ["Read only the selected part, “2/5,1/5,1/5,1/5”, and left out 10 numbers around it."]
    );
    assert_eq!(outline(Ok(table)), "2/5 1/5 1/5 1/5");
    options.set_count(Some(Count::Characters));
    assert_eq!(outline(read_text(MIXED, &options)), ",=3 /=4 1=3 2=1 5=4");

    let code = |pairs: &str| codes::outline(&read_code_text(MIXED, Notation::new(2), &crate::options(pairs)));
    assert_eq!(code("part=3-4"), "65=#1 66=#1");
    assert!(code("part=3-99").starts_with("Line 5: "));
    assert!(code("part=70-80").starts_with("The selected part is empty"));
    assert!(Options::default().set("part", "3 to 4").unwrap_err().to_string().contains("such as 3-7"));
}

#[test]
fn the_selected_part_follows_an_edit() {
    let old = "see 9: 5 3 1; or 2";
    for (new, expected) in [
        ("new\nsee 9: 5 3 1; or 2", "5 3 1"),
        ("see 9: 15 3 1; or 2", "15 3 1"),
        ("see 9: 5 3 10; or 2", "5 3 10"),
        ("see 9: 5 1; or 2", "5 1"),
        ("see 9: 5 3 1; or 2 4", "5 3 1"),
    ] {
        let mut options = selecting(old, "5 3 1");
        options.follow_edit(old, new);
        assert_eq!(outline(read_text(new, &options)), expected);
    }
}
