//! The preview shows what became of each cell, and its switches change that.

use bounded_huffman::input::{Mark, Options, Preview, Switch, read_text};

use crate::{options, outline, table};

/// A line for each row: its line number, and each cell after the initial of its mark.
fn sketch(preview: &Preview) -> String {
    let initial = |mark: Mark| match mark {
        Mark::LeftOut => '-',
        mark => format!("{mark:?}").chars().next().unwrap(),
    };
    let rows = preview.rows.iter().map(|row| {
        let cells: Vec<String> =
            row.cells.iter().map(|cell| format!("{}{}", initial(cell.mark), cell.text)).collect();
        format!("{}: {}", row.line, cells.join("|"))
    });
    rows.collect::<Vec<_>>().join("\n")
}

fn flip(options: &mut Options, switch: &Option<Switch>) {
    match switch.as_ref().unwrap() {
        Switch::Omit(place) => options.set("omit", &options.omit_toggled(*place)).unwrap(),
        Switch::Set(key, value) => options.set(key, value).unwrap(),
    }
}

#[test]
fn each_cell_is_marked() {
    for (text, expected) in [
        (
            "My title\nletter,count,length\n# of 2020\ne,12,1\nt,9,1\nTotal,21,",
            "1: -My title\n2: Hletter|Hcount|Hlength\n3: -# of 2020\n4: Le|W12|C1\n5: Lt|W9|C1\n6: -Total|-21|-",
        ),
        ("Symbol a b\nCount 5 3", "1: HSymbol|La|Lb\n2: HCount|W5|W3"),
        ("int w[2] = {\n5, 3};", "1: -int w[2] = {\n2: W5|W3"),
        ("a: 5 # 7\nb: 3", "1: La|W5 # 7\n1: -# 7\n2: Lb|W3"),
    ] {
        assert_eq!(sketch(&table(text).preview), expected);
    }
    assert_eq!(sketch(read_text("a,5\nb,x", &options("")).unwrap_err().preview()), "1: La|W5\n2: Lb|Fx");
    assert_eq!(sketch(read_text("w =\n[5, 3", &options("")).unwrap_err().preview()), "1: -w =\n2: F[5, 3");
}

#[test]
fn a_row_switch_takes_a_row_out_or_puts_it_back() {
    for (text, row, switched) in [
        ("a,5\nb,3\nc,2", 1, "a=5 c=2"),
        ("{\"a\": 5, \"b\": 3, \"c\": 2}", 1, "a=5 c=2"),
        ("[{\"s\": \"a\", \"count\": 5},\n{\"s\": \"b\", \"count\": 3}]", 1, "b=3"),
        ("a,5\nb,3\nTotal,8", 2, "a=5 b=3 Total=8"),
        ("a,5\n# b,3\nc,1", 1, "a=5 # b=3 c=1"),
        ("3\n5 3 2", 0, "3 5 3 2"),
        (",0\na,5\nb,3", 0, "=0 a=5 b=3"),
        ("grade\n3 21\n2 14\n7 9", 0, "grade=0 3=21 2=14 7=9"),
    ] {
        let mut options = Options::default();
        let first = table(text);
        flip(&mut options, &first.preview.rows[row].switch);
        let second = read_text(text, &options);
        assert_eq!(outline(second.clone()), switched, "{text:?}");
        if options.pairs()[0].0 == "omit" {
            flip(&mut options, &second.unwrap().preview.rows[row].switch);
            assert_eq!(options, Options::default(), "{text:?}");
        }
    }
}

#[test]
fn a_cell_switch_leaves_out_its_symbol_alone() {
    for (text, row, cell, switched) in [
        ("5, 3, 9", 0, 1, "5 9"),
        ("Symbol a b c\nCount 5 3 1", 1, 2, "a=5 c=1"),
        ("Symbol a b c\nCount 5 3 1", 0, 3, "a=5 b=3"),
        ("a 8 c 4\nb 2 d 1", 0, 3, "a=8 b=2 d=1"),
    ] {
        let mut options = Options::default();
        flip(&mut options, &table(text).preview.rows[row].cells[cell].switch);
        let without = read_text(text, &options).unwrap();
        assert_eq!(without.preview.rows[row].cells[cell].mark, Mark::LeftOut);
        flip(&mut options, &without.preview.rows[row].cells[cell].switch);
        assert_eq!((&*outline(Ok(without)), options), (switched, Options::default()));
    }
}

#[test]
fn a_cell_names_its_column_as_the_options_do() {
    for (text, row, cell, reading) in [
        ("   x  y\na  5  7\nb  3  9", 0, 1, "a=7 b=9"),
        ("Symbol a b c\nCount 5 3 1\nOther 2 4 9", 2, 1, "a=2 b=4 c=9"),
    ] {
        let column = table(text).preview.rows[row].cells[cell].column.unwrap();
        assert_eq!(outline(read_text(text, &options(&format!("weightColumn={column}")))), reading);
    }
}

#[test]
fn a_large_table_shows_its_ends_and_its_fault() {
    let rows: Vec<String> = (0..5_000).map(|index| format!("w{index},{},{index}", 7 + index % 5)).collect();
    let preview = table(&format!("word,count,id\n{}", rows.join("\r\n"))).preview;
    let hidden: usize = preview.rows.iter().map(|row| row.more_rows).sum();
    assert_eq!((preview.rows.len(), hidden, preview.left_out), (205, 4_796, 5_000));
    assert_eq!(preview.rows[204].line, 5_001);

    let error = read_text(&rows.join("\n").replace("w3000,7", "w3000,x"), &options("")).unwrap_err();
    let faults: Vec<_> = error.preview().rows.iter().filter(|row| row.cells[0].mark == Mark::Fault).collect();
    assert_eq!((faults.len(), faults[0].line), (1, 3_001));
    assert_eq!(error.remedies()[0].symbols, 4_999);

    let list = table(&"5, ".repeat(10_000)).preview;
    assert_eq!((list.rows.len(), list.rows[0].cells.len() + list.rows[0].more_cells), (1, 10_001));
}
