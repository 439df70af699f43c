//! What crosses to the page stays small, however long the labels are.

use bounded_huffman::export::Format;
use serde::Serialize;

use crate::problem::job::Job;
use crate::problem::message::Message;
use crate::problem::playback::{StepCursor, Stride};
use crate::problem::solving::{Dataset, GetColumns, GetFrame, GetLists, Query, Study, label, solve_job};
use crate::testing::{test_settings, test_study};
use crate::views::check::GetJudgement;
use crate::views::code::{GetRows, Order};
use crate::views::export::{CodeFile, GetFile, GetOpening};
use crate::views::tradeoffs::GetIdeals;

const LABEL_BYTES: usize = 200_000;

fn long_labels(bytes: usize) -> String {
    let [a, b, c] = ["a", "b", "c"].map(|letter| letter.repeat(bytes));
    format!(r#"{{"{a}": 5, "{b}": 2, "{c}": 1}}"#)
}

fn assert_small<T: Serialize>(value: &T) {
    let size = postcard::to_allocvec(value).unwrap().len();
    assert!(size < LABEL_BYTES / 10, "{} has {size} bytes", std::any::type_name::<T>());
}

fn ask<Q: Query>(study: &Study, query: Q) -> Q::Answer {
    query.answer(study, &|_| {})
}

#[test]
fn long_labels_are_cut_in_every_answer_and_whole_in_a_file() {
    let table = long_labels(LABEL_BYTES);
    let job = Job::new(table.as_str().into(), test_settings(&[]));
    let (report, study) = solve_job(&Dataset::read(table.as_bytes(), &job), &job);
    let study = study.unwrap();
    assert_eq!(label(&study.table, 0), "a".repeat(100) + "…");

    assert_small(&report);
    assert_small(&ask(&study, GetColumns(vec![0, 1, 2])));
    assert_small(&ask(&study, GetLists));
    for step in 0..10 {
        let cursor = StepCursor { stride: Stride::Package, step: Some(step) };
        assert_small(&ask(&study, GetFrame { call: None, cursor }));
    }
    assert_small(&ask(&study, GetRows { order: Order::default(), places: 0..3 }));
    assert_small(&ask(&study, Message::Sample));
    assert_small(&ask(&study, Message::Digits("0 10 11".into())));
    assert_small(&ask(&study, GetIdeals));
    assert_small(&ask(&study, GetOpening(CodeFile::new(Format::Csv))));

    let file = ask(&study, GetFile::new(Format::Csv)).unwrap();
    assert!(file.contains(&"c".repeat(LABEL_BYTES)));
    for code in [file.clone(), file.replace("ccc,", "ccd,"), "1 2 2".into()] {
        assert_small(&ask(
            &study,
            GetJudgement { text: code.as_bytes().into(), options: Default::default() },
        ));
    }
}

#[test]
fn a_decoded_message_is_cut_and_still_counted_in_full() {
    let study = test_study(&long_labels(4000), &[]);
    assert_eq!(ask(&study, Message::Digits("0".into())).text, "a".repeat(4000));
    let transcript = ask(&study, Message::Digits("0".repeat(100_000)));
    assert_eq!(transcript.symbol_count, 100_000);
    assert!(transcript.text.len() < 500_000 && transcript.text.ends_with('…'));
}
