use bounded_huffman::input::{Mark, OptionKey, Options, read_text};

use super::*;
use crate::problem::solving::Interpretation;

/// A text and the options that clicks have set on it.
struct Paste(&'static str, Options);

impl Paste {
    fn new(text: &'static str) -> Self {
        Self(text, Options::default())
    }

    fn interpretation(&self) -> Interpretation {
        read_text(self.0, &self.1).as_ref().map_or_else(Interpretation::from, Interpretation::from)
    }

    fn table(&self) -> SplitTable {
        SplitTable::new(&self.interpretation(), crate::state::TextBox::Weights)
    }

    /// Makes a change, and gives the symbols that are then read.
    fn click(&mut self, change: impl Fn(&SplitTable) -> Option<Change>) -> String {
        for (key, value) in change(&self.table()).unwrap().new_options(&self.1) {
            self.1.set(key.name(), &value).unwrap();
        }
        let table = read_text(self.0, &self.1).unwrap();
        let symbols =
            table.labels.iter().zip(&table.weights).map(|(label, weight)| format!("{label}={weight}"));
        symbols.collect::<Vec<_>>().join(" ")
    }
}

fn cell(row: usize, index: usize) -> impl Fn(&SplitTable) -> Option<Change> {
    move |table| table.rows[row].cells[index].change.clone()
}

fn head(index: usize, role: Role) -> impl Fn(&SplitTable) -> Option<Change> {
    move |table| Some(table.heads[index].as_ref()?.change_to(role))
}

#[test]
fn a_click_makes_numbers_the_weights_and_words_the_labels() {
    let mut paste = Paste::new("word,kind,old,new\nup,x,5,7\non,y,3,9");
    assert_eq!(paste.click(cell(1, 3)), "up=7 on=9");
    assert_eq!(paste.click(cell(0, 1)), "x=7 y=9");
    assert_eq!(paste.click(head(1, Role::LeftOut)), "1=7 2=9");
    assert_eq!(paste.click(head(3, Role::Labels)), "7=5 9=3");
    assert_eq!(paste.table().rows[1].cells[2].change, None);
}

#[test]
fn a_column_becomes_the_code() {
    let mut paste = Paste::new("a,5,2\nb,3,2\nc,1,1");
    assert_eq!(paste.click(head(2, Role::Code)), "a=5 b=3 c=1");
    assert_eq!(paste.table().marks(), [Mark::Weight, Mark::Label, Mark::Code]);
}

#[test]
fn a_header_without_a_corner_stands_over_its_columns() {
    let mut paste = Paste::new("   x  y\na  5  7\nb  3  9");
    let texts: Vec<String> = paste.table().rows.remove(0).cells.into_iter().map(|cell| cell.text).collect();
    assert_eq!(texts, ["", "x", "y"]);
    assert_eq!(paste.click(cell(0, 2)), "a=7 b=9");
}

#[test]
fn a_turned_table_has_its_heads_at_the_side() {
    let mut paste = Paste::new("Symbol a b c\nCount 5 3 1\nOther 2 4 9");
    assert!(paste.table().heads.is_empty());
    assert_eq!(
        paste.click(|table| Some(table.rows[2].head.as_ref()?.change_to(Role::Weights))),
        "a=2 b=4 c=9"
    );
    assert_eq!(paste.click(cell(0, 2)), "a=2 c=9");
}

#[test]
fn each_number_of_a_list_can_be_switched_off_and_on() {
    let mut paste = Paste::new("5, 3");
    assert_eq!(paste.click(cell(0, 0)), "1=3");
    assert!(paste.table().is_list);
    assert_eq!(paste.click(cell(0, 0)), "1=5 2=3");
}

#[test]
fn a_refusal_can_be_mended_in_the_table() {
    assert_eq!(Paste::new("a,5\nb,x\nc,2").click(|table| table.rows[1].change.clone()), "a=5 c=2");
    assert_eq!(Paste::new("4, x, 2").click(cell(0, 1)), "1=4 2=2");
    assert_eq!(Paste::new("Rank,Letter\n1,a\n2,b").click(cell(1, 0)), "a=1 b=2");
}

#[test]
fn a_row_has_a_box_only_if_that_does_something() {
    let units = Paste::new("letter n\n<chr> <int>\ne 12\nt 9").table().rows.remove(1);
    assert_eq!((units.is_used, units.change), (false, None));
    let unreached = Paste::new("Rank,Letter\n1,a\n2,b").table().rows.remove(1);
    assert!(unreached.is_used && unreached.change.is_some());
}

#[test]
fn menus_are_only_for_what_a_click_cannot_do() {
    let keys = |text: &'static str| {
        let interpretation = Paste::new(text).interpretation();
        let Menus { open, settled } = Menus::new(&interpretation, true);
        [open, settled].map(|menus| menus.into_iter().map(|menu| menu.0).collect::<Vec<_>>())
    };
    let settled = vec![OptionKey::Header, OptionKey::Separator, OptionKey::Layout];
    assert_eq!(keys("Title\nletter,count\na,5\nb,3"), [vec![], settled.clone()]);
    assert_eq!(keys("a,5\nb,3\nTotal,8"), [vec![OptionKey::Total], settled]);
}
