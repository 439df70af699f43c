//! Ordinary journeys: the user's problem and the code to check survive edits, Back and reloads, and presenting
//! starts at the right step.

use bounded_huffman::code::own::Form;
use bounded_huffman::export::{Export, Format};
use bounded_huffman::input::{Count, OptionKey};
use bounded_huffman::limits::MAX_LINK_BYTES;
use bounded_huffman::settings_text::Setting;

use super::tab::Tab;
use crate::link::{Answers, Chapter, CodeText, Exercise, Link, ProblemKind, View};
use crate::problem::job::{ContentHasher, Contents, Example, KeptFiles, Source};
use crate::problem::solving::Advice;
use crate::state::action::Action;
use crate::state::reducer::State;
use crate::testing::test_study;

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
    let study = test_study("a 8\nb 4\nc 2\nd 1\ne 1", settings);
    let export =
        Export::new(&study.table.labels, &study.table.weights, &study.summary.settings, study.code());
    export.unwrap().text(Format::Csv)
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
    tab.act(Action::ApplyAdvice(earlier.into(), Advice { saved_settings, ..Advice::default() }));
    assert_eq!(tab.state, before);
}

#[test]
fn typing_and_stepping_add_nothing_to_the_history() {
    let mut tab = Tab::open("v=1&weights=30,20,10");
    tab.type_in("30,20,10,5");
    tab.act(Action::set(Setting::Max, "3"));
    tab.act(Action::GoToStep(2));
    assert_eq!((tab.depth(), tab.address()), (0, "v=2&weights=30,20,10,5&max=3&view=packaging&step=2&end=1"));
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

fn code(tab: &Tab) -> &CodeText {
    &tab.state.link.own.check
}

#[test]
fn edits_of_the_problem_keep_the_code() {
    let mut tab = Tab::open("weights=5,3,1&code=0,10,11&codeAs=lengths&view=check");
    let mut given = CodeText::new("0,10,11".into());
    given.options.set_form(Some(Form::Lengths));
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
    tab.act(Action::SetCodeOption(OptionKey::CodeAs, "lengths".into()));
    assert_eq!(tab.depth(), 0);
    tab.act(Action::EditCode("0,10,11".into()));
    assert_eq!(code(&tab).options.form(), None);
    tab.back();
    assert_eq!((&code(&tab).source, code(&tab).options.form()), (&"1 2 2".into(), Some(Form::Lengths)));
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

fn assert_leads(from: &str, action: Action, to: &str) {
    let mut state = State::new(from, Default::default());
    state.apply(action);
    assert_eq!(*state.link, Link::decode(to).0, "from {from}");
}

#[test]
fn a_run_that_stands_at_its_opening_picture_is_presented_from_the_start() {
    assert_leads("", Action::Present(true), "present=1&step=0");
    assert_leads("view=decomposition", Action::Present(true), "present=1&view=decomposition&call=N&step=0");
    assert_leads("present=1&view=code", Action::ShowView(View::Packaging), "present=1&step=0");
}

#[test]
fn a_chosen_moment_is_kept() {
    for fragment in ["step=7", "view=decomposition&step=2", "view=code", "from=3&to=5"] {
        assert_leads(fragment, Action::Present(true), &format!("present=1&{fragment}"));
    }
    assert_leads("present=1", Action::Present(false), "");
    assert_leads("view=code", Action::ShowView(View::Packaging), "");
    assert_eq!(State::new("present=1", Default::default()).link.player().step, None);
}

/// What the page counts in the data, or else its refusal.
fn counted(tab: &Tab) -> Result<Option<Count>, String> {
    let status = tab.status().unwrap();
    status.failure.map_or(Ok(status.interpretation.counted), |failure| Err(failure.message))
}

const PROSE: &str = "It was the best of times, it was the worst of times";

#[test]
fn prose_and_binary_files_are_counted_until_a_table_is_asked_for() {
    let mut tab = Tab::open("");
    tab.open_file(PROSE);
    assert_eq!(counted(&tab), Ok(Some(Count::Characters)));
    tab.act(Action::SetCount(None));
    tab.reload();
    assert!(counted(&tab).unwrap_err().starts_with("No weights were found"));

    tab.act(Action::OpenData(Source::Inline(b"\x7fELF\x02\x01\0\0\xff".as_slice().into())));
    assert_eq!(counted(&tab), Ok(Some(Count::Bytes)));
    tab.open_file(MINE);
    assert_eq!(counted(&tab), Ok(None));
    tab.open_file(
        "7. Nobody may take the last biscuit without first offering it to everybody else at the table.",
    );
    assert_eq!(counted(&tab), Ok(Some(Count::Characters)));
    tab.open_file("the first symbol of this source which has a rather long name,5\nanother,3");
    assert_eq!(counted(&tab), Ok(None));
    tab.open_file("apple 5\npear 3x\nplum 2");
    assert!(counted(&tab).unwrap_err().contains("“3x”"));
}

#[test]
fn an_export_opens_as_one_while_characters_are_counted() {
    let export = "label,weight,length,codeword,bounded-huffman version=1 radix=3\na,5,1,'0,\nb,3,1,'1,";
    let mut tab = Tab::open("text=abc&count=characters");
    tab.open_file(export);
    assert_eq!((counted(&tab), tab.setting(Setting::Radix)), (Ok(None), Some("3")));
    tab.act(Action::SetCount(Some(Count::Characters)));
    assert_eq!(counted(&tab), Ok(Some(Count::Characters)));
}

#[test]
fn a_kept_code_and_its_settings_outlast_the_data() {
    let mut tab = Tab::open("");
    tab.act(Action::KeepCode("1 2 2".into()));
    let maximum = tab.setting(Setting::Max).map(String::from);
    tab.open_file(&powers(60));
    tab.reload();
    assert_eq!((tab.state.link.own.view, &code(&tab).source), (View::Check, &"1 2 2".into()));
    assert_eq!(tab.setting(Setting::Max), maximum.as_deref());
}

#[test]
fn the_reading_of_a_code_is_in_the_link_and_follows_an_edit() {
    let mut tab = Tab::open("weights=5,3,1&code=x%0A1%202%202%0Ay&code.part=2&codeAs=lengths&view=check");
    tab.act(Action::EditCode("w\nx\n1 2 2\ny".into()));
    assert!(tab.address().contains("&code.part=3:1-3:6&codeAs=lengths"), "{}", tab.address());
}
