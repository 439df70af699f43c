//! What the source says. tests/browser/tex.test.js compiles it.

use super::text::{escaped, fitted, number, sentence};
use super::tikz::points;
use super::{GetFrames, GetTexTable};
use crate::figures::forest::{GetForest, Look};
use crate::figures::grid::{Zoom, frame_picture};
use crate::figures::tree::TreeZoom;
use crate::link::Link;
use crate::problem::playback::{StepCursor, Stride};
use crate::problem::solving::{GetFrame, Query, Study};
use crate::testing::{example_study, test_study};
use crate::text::Font;
use crate::views::export::{GetPicture, PictureFile, PictureFormat, PrintedSteps, StudyPicture};

fn five() -> Study {
    test_study("a 9\nb 5\nc 2\nd 1\ne 1", &[("max", "3")])
}

fn tikz(study: &Study, picture: StudyPicture) -> PictureFile {
    GetPicture { picture, format: PictureFormat::Tikz, caption: String::new() }
        .answer(study, &|_| {})
        .unwrap()
}

fn grid(study: &Study, step: Option<usize>) -> PictureFile {
    let cursor = StepCursor { stride: Stride::Level, step };
    let frame = GetFrame { call: None, cursor }.answer(study, &|_| {}).unwrap();
    tikz(study, StudyPicture::Grid(frame_picture(&study.summary, &frame, None), Zoom::default()))
}

fn forest(study: &Study, step: Option<usize>) -> PictureFile {
    let cursor = StepCursor { stride: Stride::Level, step };
    tikz(study, StudyPicture::Forest(GetForest { call: None, cursor, look: Look::default() }))
}

fn tree(study: &Study) -> PictureFile {
    tikz(study, StudyPicture::Tree(TreeZoom::default()))
}

fn weights(count: usize) -> String {
    (1..=count).map(|weight| format!("{weight} ")).collect()
}

#[test]
fn labels_stay_text() {
    for (label, source) in [
        ("50% a_b & #1 $", r"50\% a\_b \& \#1 \$"),
        (r"\end{x}", r"\textbackslash{}end\{x\}"),
        ("^^5c~<", r"\textasciicircum{}\textasciicircum{}5c\textasciitilde{}\textless{}"),
        ("[1]*", "{[}1]{*}"),
        ("---,,!`", r"-\/-\/-,\/,!\textasciigrave{}"),
        ("é×ω", r"é$\times$$\omega$"),
        ("þ中😀\n", r"\codepoint{00FE}\codepoint{4E2D}\codepoint{1F600}\codepoint{000A}"),
    ] {
        assert_eq!(escaped(label), source);
    }
    assert_eq!([fitted("abcdef", 4), fitted("中文字符", 14)], ["abc…", "中文…"]);
}

#[test]
fn numbers_and_terms_are_maths() {
    assert_eq!(
        ["1.5e−7", "296k", "12\u{202f}345"].map(number),
        [r"1.5{\cdot}10^{-7}", r"296\mathrm{k}", r"12\,345"]
    );
    assert_eq!(
        sentence("{rhotot} is {2^-9}, {pi} {{mu}"),
        r"$\rho_{\mathrm{tot}}$ is $2^{-9}$, $p_i$ \{mu\}"
    );
}

#[test]
fn the_smallest_type_is_six_points() {
    assert_eq!(Font::ALL.map(points), [6.0, 7.0, 7.0, 8.0, 9.0]);
}

#[test]
fn the_grid_is_that_of_the_step_on_show_and_names_its_nodes() {
    let cells = |step, tone: &str| grid(&five(), step).text.matches(&format!(r"\node[cell, {tone}]")).count();
    assert_eq!([cells(Some(0), "idle"), cells(Some(1), "listed"), cells(None, "chosen")], [10, 5, 8]);
    let last = grid(&five(), None);
    assert!(last.text.contains(r"\node[cell, chosen] (3-2)") && last.text.contains(r"\path[staircase]"));
    assert_eq!(last.remark, "");
}

#[test]
fn the_forest_has_its_items_and_its_cut() {
    // The legend follows in a scope of its own.
    let [early, late] =
        [Some(2), None].map(|step| forest(&five(), step).text.split("{scope}").next().unwrap().to_owned());
    assert_eq!(
        (early.matches(r"\path[item, node").count(), early.matches(r"\path[item, package").count()),
        (5, 2)
    );
    assert!(!early.contains(r"\path[cut]") && late.contains(r"\path[cut]"));
    assert_eq!(late.matches(r"\path[item, node, chosen]").count(), 8);
}

#[test]
fn the_tree_and_the_table_hold_the_code() {
    assert!(tree(&five()).text.contains(r"\node[leaf] (root-1-0-1)"));
    let table = |study: &Study| GetTexTable.answer(study, &|_| {}).map_err(|failure| failure.message);
    assert!(table(&five()).unwrap().contains(r"c & $2$ & $3$ & \texttt{101} \\"));
    assert_eq!(tree(&test_study("9 5 2 1 1", &[("radix", "256")])).text.matches(r"\node[unused]").count(), 1);
    assert!(table(&test_study(&weights(41), &[])).unwrap().contains(r"\begin{longtable}"));
    assert!(table(&test_study(&weights(2000), &[])).is_ok());
    assert!(table(&test_study(&weights(2001), &[])).unwrap_err().contains("2000"));
}

#[test]
fn a_picture_that_is_too_wide_is_split_or_says_what_it_leaves_out() {
    let letters = example_study("English letters");
    let split = grid(&letters, None);
    assert_eq!(
        (split.text.matches(r"\begin{tikzpicture}").count(), split.text.matches(r"\node[cell").count()),
        (2, 130)
    );
    assert!(split.remark.contains("2 parts"), "{}", split.remark);
    assert!(forest(&letters, None).remark.contains("left out"));
    assert!(grid(&test_study(&weights(300), &[]), None).remark.contains("left out"));
    for symbols in [26, 40, 64] {
        let file = tree(&test_study(&weights(symbols), &[]));
        assert_eq!(file.text.matches(r"\node[leaf]").count(), symbols, "{}", file.remark);
        assert!(file.remark.contains("parts"));
    }
}

#[test]
fn a_run_has_a_frame_for_each_step() {
    let frames = GetFrames(PrintedSteps::new(&Link::default()));
    let file = frames.answer(&example_study("Nine symbols, six bits"), &|_| {}).unwrap();
    assert_eq!((file.text.matches(r"\begin{frame}").count(), file.remark.as_str()), (23, ""));
    assert!(frames.answer(&example_study("English letters"), &|_| {}).unwrap().remark.contains("two parts"));
}
