//! Ordinary journeys on which the user's work must survive.

use bounded_huffman::export::Format;
use bounded_huffman::settings_text::Setting;

use super::tab::Tab;
use crate::link::{Answers, Chapter, Exercise, ProblemKind, View};
use crate::problem::job::{ContentHasher, Contents, Example, KeptFiles, Source};
use crate::problem::solving::{Advice, Query};
use crate::state::action::Action;
use crate::testing::test_study;
use crate::views::export::GetFile;

const MINE: &str = "x 9\ny 5\nz 1";

fn powers(count: usize) -> String {
    (1..=count).map(|rank| format!("s{rank} {}\n", 1_000_000 / (rank * rank))).collect()
}

fn large_file(name: &str, contents: &[u8]) -> Source {
    let mut hasher = ContentHasher::default();
    hasher.add(contents);
    Source::large(name, Contents::Copied(hasher.finish()))
}

fn exported_csv(settings: &[(&str, &str)]) -> String {
    GetFile::new(Format::Csv).answer(&test_study("a 8\nb 4\nc 2\nd 1\ne 1", settings), &|_| {}).unwrap()
}

#[test]
fn the_lesson_and_the_exercises_leave_the_users_problem_alone() {
    let mut tab = Tab::open("");
    tab.type_in(MINE);
    let mine = tab.job();
    tab.act(Action::OpenChapter(Chapter::Why));
    tab.act(Action::set(Setting::Max, "4"));
    tab.reload();
    assert_eq!(tab.state.link.route().job.settings.get(Setting::Max), Some("4"));
    tab.act(Action::Explore(View::Practice));
    tab.act(Action::ShowView(View::Packaging));
    assert_eq!(tab.state.link.route().job, mine);
}

#[test]
fn back_returns_to_answers_that_were_left_or_replaced() {
    for action in [
        Action::OpenExercise(Exercise::Packages, 2),
        Action::EnterSeed("7".into()),
        Action::ChooseKind(ProblemKind::Quadratic),
        Action::ReplaceAnswers(Answers::default()),
    ] {
        let mut tab = Tab::open("view=practice");
        let answers = "22_,2_a".parse::<Answers>().unwrap();
        tab.act(Action::EditAnswers(answers.clone()));
        tab.reload();
        tab.act(action);
        assert_eq!((tab.depth(), &tab.state.link.own.practice.answers), (1, &Answers::default()));
        tab.back();
        assert_eq!(tab.state.link.own.practice.answers, answers);
    }
}

#[test]
fn a_shared_chapter_or_exercise_does_not_give_the_users_data_away() {
    let mut tab = Tab::open("");
    tab.type_in("secret 9\nother 1");
    for action in [Action::OpenChapter(Chapter::Kraft), Action::Explore(View::Practice)] {
        tab.act(action);
        assert!(tab.address().contains("secret"));
        assert!(!tab.state.link.to_share().encode().contains("secret"));
    }
}

#[test]
fn back_tells_two_large_files_of_one_name_apart() {
    let first = large_file("counts.csv", b"first");
    let second = large_file("counts.csv", b"second");
    let mut tab = Tab::open("");
    tab.act(Action::OpenData(first.clone()));
    tab.act(Action::OpenData(second.clone()));
    tab.reload();
    assert_eq!(tab.job().source, second);
    tab.back();
    assert_eq!(tab.job().source, first);
}

#[test]
fn a_large_file_that_is_not_kept_is_warned_of() {
    let file = large_file("counts.csv", b"first");
    let mut tab = Tab::open("");
    tab.act(Action::OpenData(file.clone()));
    tab.act(Action::ListKeptFiles(file.content_id().into_iter().collect()));
    assert_eq!(tab.state.storage_warning(), None);
    tab.act(Action::ListKeptFiles(KeptFiles::default()));
    assert!(tab.state.storage_warning().unwrap().contains("After a reload"));
}

#[test]
fn a_file_that_a_link_only_names_takes_the_links_settings() {
    let mut tab = Tab::open("v=1&file=counts.csv&max=12&view=code");
    tab.act(Action::OpenData(large_file("counts.csv", b"first")));
    assert_eq!((tab.setting(Setting::Max), tab.state.link.own.view), (Some("12"), View::Code));
}

#[test]
fn an_exports_settings_are_taken_once() {
    let csv = exported_csv(&[("max", "3")]);
    let mut tab = Tab::open("");
    tab.open_file(&csv);
    assert_eq!(tab.setting(Setting::Max), Some("3"));
    tab.act(Action::set(Setting::Max, "4"));

    // The text box has turned the file's CRLF into LF.
    let shown = tab.job().source.text(&tab.job().options).unwrap();
    tab.type_in(&shown.replace("a,8", "a,9"));
    assert_ne!(tab.job().source.text(&tab.job().options).unwrap(), shown);
    assert_eq!(tab.setting(Setting::Max), Some("4"));
    tab.reload();
    tab.type_in(&shown);
    assert_eq!(tab.setting(Setting::Max), Some("4"));

    tab.open_file(&csv);
    assert_eq!(tab.setting(Setting::Max), Some("3"));
}

#[test]
fn an_examples_maximum_gives_way_to_data_that_it_cannot_hold() {
    let mut tab = Tab::open("");
    tab.open_file(&powers(100));
    let summary = tab.status().unwrap().solved.unwrap().summary;
    let unlimited = *test_study(&powers(100), &[]).summary.lengths.end();
    let maximum = summary.settings.max_length.unwrap();
    assert!(7 < maximum && maximum < unlimited, "{maximum} of {unlimited}");
    let notice = tab.state.intake.notice().unwrap();
    assert!(notice.contains(&format!("6 is too tight for 100 symbols, so it is now {maximum}.")), "{notice}");

    tab.back();
    assert_eq!((tab.job(), tab.state.intake.notice()), (Example::first().job(), None));
}

#[test]
fn an_examples_other_settings_give_way_and_the_users_stay() {
    let mut tab = Tab::open("");
    tab.act(Action::ChooseExample(Example::titled("The paper’s Figure 2").unwrap()));
    tab.act(Action::set(Setting::Min, "1"));
    tab.reload();
    tab.open_file(MINE);
    assert_eq!([Setting::Radix, Setting::Min].map(|setting| tab.setting(setting)), [None, Some("1")]);
    assert!(tab.state.intake.notice().unwrap().starts_with("The example’s radix is back at its default."));
}

#[test]
fn a_maximum_that_the_user_or_a_link_chose_stays_though_no_code_fits() {
    let mut chosen = Tab::open("");
    chosen.act(Action::set(Setting::Max, "5"));
    for mut tab in [chosen, Tab::open("v=1&weights=3,2,1&max=5")] {
        tab.open_file(&powers(100));
        assert_eq!((tab.setting(Setting::Max), tab.state.intake.notice()), (Some("5"), None));
        assert!(tab.status().unwrap().failure.is_some());
    }
}

#[test]
fn advice_on_an_earlier_job_changes_nothing() {
    let mut tab = Tab::open("");
    let earlier = tab.job();
    tab.act(Action::OpenData(large_file("counts.csv", b"first")));
    let before = tab.state.clone();
    let saved_settings = Some([(Setting::Radix, "5")].into_iter().collect());
    tab.act(Action::ApplyAdvice(earlier.into(), Advice { saved_settings, roomier: None }));
    assert_eq!(tab.state, before);
}

#[test]
fn typing_and_stepping_add_nothing_to_the_history() {
    let mut tab = Tab::open("v=1&weights=30,20,10");
    tab.type_in("30,20,10,5");
    tab.act(Action::set(Setting::Max, "3"));
    tab.act(Action::GoToStep(2));
    assert_eq!((tab.depth(), tab.address()), (0, "v=1&weights=30,20,10,5&max=3&view=packaging&step=2"));
}

#[test]
fn a_paste_over_the_whole_table_can_be_undone() {
    let mut tab = Tab::open("v=1&weights=30,20,10");
    tab.type_in("");
    tab.type_in(MINE);
    tab.back();
    assert_eq!(tab.job().source, "30,20,10".into());

    let mut tab = Tab::open("v=1&weights=1,1,1,1,1,1");
    tab.type_in("1,1");
    assert_eq!(tab.depth(), 1);
}
