//! The code to check survives edits, Back and reloads.

use bounded_huffman::code::own::Form;
use bounded_huffman::limits::MAX_LINK_BYTES;
use bounded_huffman::settings_text::Setting;

use super::tab::Tab;
use crate::link::{CodeText, Link, View};
use crate::problem::job::{Contents, Source};
use crate::state::action::Action;

fn code(tab: &Tab) -> &CodeText {
    &tab.state.link.own.check
}

#[test]
fn edits_of_the_problem_keep_the_code() {
    let mut tab = Tab::open("weights=5,3,1&code=0,10,11&codeAs=lengths&view=check");
    let given = CodeText { source: "0,10,11".into(), form: Some(Form::Lengths) };
    tab.act(Action::set(Setting::Max, "4"));
    tab.type_in("5,3,2");
    tab.open_file("x 1\ny 2\nz 3");
    tab.act(Action::Explore(View::Code));
    tab.reload();
    assert_eq!(code(&tab), &given);
}

#[test]
fn back_returns_to_a_code_that_was_replaced_but_not_to_each_keystroke() {
    let mut tab = Tab::open("weights=5,3,1&view=check");
    for text in ["1", "1 2", "1 2 2"] {
        tab.act(Action::EditCode(text.into()));
    }
    tab.act(Action::ReadCodeAs(Some(Form::Lengths)));
    assert_eq!(tab.depth(), 0);
    tab.act(Action::EditCode("0,10,11".into()));
    assert_eq!(code(&tab).form, None);
    tab.back();
    assert_eq!(code(&tab), &CodeText { source: "1 2 2".into(), form: Some(Form::Lengths) });
}

#[test]
fn the_data_moves_to_the_code_and_back() {
    const TABLE: &str = "BITS 0 2\nHUFFVAL 0 1";
    let mut tab = Tab::open("");
    tab.open_file(TABLE);
    tab.act(Action::set(Setting::Min, "2"));
    let before = tab.state.link.clone();
    tab.act(Action::CheckDataAsCode);
    assert_eq!(
        (&code(&tab).source, tab.job().source, tab.state.link.own.view),
        (&TABLE.into(), "".into(), View::Check)
    );
    assert_eq!((tab.setting(Setting::Min), tab.setting(Setting::Max)), (Some("2"), None));
    tab.back();
    assert_eq!(tab.state.link, before);
}

#[test]
fn a_link_holds_the_largest_code_beside_the_largest_data_and_names_any_larger() {
    let text = "1\n".repeat(210_000);
    assert!(CodeText::fits_link(&text) && !CodeText::fits_link(&text.repeat(2)));
    let mut tab = Tab::open("view=check");
    tab.open_file(&"\n".repeat(64 << 10));
    tab.act(Action::EditCode(text.as_str().into()));
    assert!(tab.address().len() <= MAX_LINK_BYTES);
    assert!(
        Link::decode(&tab.address()[..500_000])
            .1
            .iter()
            .any(|fault| fault.contains("bytes of its code arrived"))
    );
    tab.reload();
    assert_eq!(code(&tab).source, text.as_str().into());

    let id = "1-2000000".parse().unwrap();
    tab.act(Action::EditCode(Source::large("Pasted code", Contents::Copied(id))));
    tab.reload();
    assert_eq!(code(&tab).source.content_id(), Some(id));
    assert!(!tab.state.link.to_share().is_self_contained());
}

#[test]
fn a_shared_link_has_the_code_only_where_it_is_on_show() {
    let shared =
        |view: &str| Link::decode(&format!("weights=1,1&code=1,1&view={view}")).0.to_share().encode();
    assert!(shared("check").contains("&code=1,1") && !shared("packaging").contains("code"));
}
