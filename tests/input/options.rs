//! The options keep their string interface and their serde form, and the typed view agrees with both.

use bounded_huffman::input::{Count, OptionKey, Options, read_text};

use crate::{options, outline};

#[test]
fn every_key_is_found_by_its_name() {
    for &name in Options::KEYS {
        assert_eq!(OptionKey::named(name).map(OptionKey::name), Some(name));
    }
    assert_eq!(OptionKey::named("count"), Some(OptionKey::Count));
    assert_eq!(OptionKey::named("Count"), None);
}

#[test]
fn the_typed_count_is_the_option_count() {
    let mut typed = Options::default();
    for &count in Count::ALL {
        typed.set_count(Some(count));
        assert_eq!(typed, options(&format!("count={}", count.name())));
        assert_eq!(typed.count(), Some(count));
    }
    assert_eq!(
        Count::ALL.iter().map(|count| count.name()).collect::<Vec<_>>(),
        ["characters", "words", "bytes"]
    );
    typed.set_count(None);
    assert_eq!((typed.count(), typed), (None, options("count=none")));
}

#[test]
fn a_column_is_kept_as_it_was_written() {
    let pairs = options("weightColumn=+02 labelColumn=Auto").pairs();
    assert_eq!(pairs, [("weightColumn", "+02".into()), ("labelColumn", "Auto".into())]);
    assert_ne!(options("weightColumn=02"), options("weightColumn=2"));
}

#[test]
fn a_heading_may_look_like_a_number_or_like_none() {
    let text = "word,none,2020,2\na,7,6,5\nb,1,2,3";
    for (pairs, reading) in [
        ("weightColumn=2020", "a=6 b=2"),
        ("weightColumn=2", "a=7 b=1"),
        ("weightColumn=none", "a=7 b=1"),
        ("weightColumn=4 labelColumn=none", "5 3"),
        ("weightColumn=4 labelColumn=None", "7=5 1=3"),
    ] {
        assert_eq!(outline(read_text(text, &options(&format!("header=yes {pairs}")))), reading, "{pairs}");
    }
}

#[test]
fn a_refused_value_changes_nothing() {
    let mut kept = options("layout=list");
    assert!(kept.set("layout", "diagonal").is_err());
    assert_eq!(kept, options("layout=list"));
}

#[test]
fn omitted_places_follow_an_edit() {
    for (old, omit, new, expected) in [
        ("a 5\nb 3\nc 2", "2", "z 9\na 5\nb 3\nc 2", "3"),
        ("a 5\nb 3\nc 2", "2", "a 5\nb 3\nc 2\nd 1", "2"),
        ("a 5\nb 3\nc 2", "2,3", "a 5\nc 2", "2"),
        ("é 5, 3, 2", "1:6", "é 1500, 3, 2", "1:9"),
        ("5, 3, 2", "1:4", "5, 2", ""),
    ] {
        let mut edited = options(&format!("omit={omit}"));
        edited.follow_edit(old, new);
        assert_eq!(edited, options(&format!("omit={expected}")), "{new:?}");
    }
    assert!(Options::default().set("omit", "2,x").unwrap_err().to_string().contains("“x”"));
}

#[cfg(feature = "serde")]
#[test]
fn later_options_fit_into_the_serde_form() {
    let mut later = options("count=words omit=2,3:4 numbering=bytes");
    later.set("codeColumn", "two\nlines\\n").unwrap();
    let json = serde_json::to_value(&later).unwrap();
    assert_eq!(json["values"].as_array().unwrap().len(), 13);
    assert_eq!(serde_json::from_value::<Options>(json).unwrap(), later);
}

#[cfg(feature = "serde")]
#[test]
fn the_serde_form_is_one_string_for_each_key() {
    let all = "weightColumn=02 labelColumn=none header=no separator=first-space layout=list groups=separate \
               decimal=comma repeats=sum empty=skip total=keep comments=skip encoding=utf-16be count=words";
    for (pairs, json) in [
        ("", r#"{"values":["","","","","","","","","","","","",""]}"#),
        (
            all,
            r#"{"values":["02","none","no","first-space","list","separate","comma","sum","skip","keep","skip","utf-16be","words"]}"#,
        ),
    ] {
        assert_eq!(serde_json::to_string(&options(pairs)).unwrap(), json);
        assert_eq!(serde_json::from_str::<Options>(json).unwrap(), options(pairs));
    }
    let unknown = r#"{"values":["","","maybe","","","","","","","","","",""]}"#;
    assert!(serde_json::from_str::<Options>(unknown).unwrap_err().to_string().contains("use one of yes, no"));
}
