//! What the source says. tests/browser/tex.test.js compiles it.

use super::query::{GetTex, TexKind};
use super::text::{escaped, fitted, number, sentence};
use crate::link::Link;
use crate::problem::solving::Query;
use crate::testing::test_study;

const FIVE: &str = "a 9\nb 5\nc 2\nd 1\ne 1";

fn tex(kind: TexKind, text: &str, settings: &[(&str, &str)], fragment: &str) -> Result<String, String> {
    let query = GetTex::new(kind, &Link::decode(fragment).0);
    query.answer(&test_study(text, settings), &|_| {}).map_err(|failure| failure.message)
}

fn of_five(kind: TexKind, fragment: &str) -> String {
    tex(kind, FIVE, &[("max", "3")], fragment).unwrap()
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
fn the_grid_is_that_of_the_step_on_show() {
    let cells = |fragment: &str, tone: &str| {
        of_five(TexKind::Grid, fragment).matches(&format!("[cell, {tone}")).count()
    };
    assert_eq!([cells("step=0", "idle"), cells("step=1", "listed"), cells("", "chosen")], [10, 5, 8]);
    assert_eq!(
        [cells("view=decomposition", "part-"), cells("view=decomposition&call=N&step=1", "listed")],
        [8, 5]
    );
    assert!(
        of_five(TexKind::Grid, "")
            .contains(r"\path[staircase] (5.5,0.5) -| (1.5,1.5) -| (1.5,2.5) -| cycle;")
    );
}

#[test]
fn the_forest_has_its_items_and_its_cut() {
    let [early, late] = ["step=2", ""].map(|fragment| of_five(TexKind::Forest, fragment));
    assert_eq!((early.matches(r"\path[item").count(), early.matches(r"\path[package").count()), (5, 2));
    assert!(!early.contains(r"\path[cut]") && late.contains(r"\path[cut]"));
    assert_eq!(late.matches(r"\path[item, chosen]").count(), 8);
}

#[test]
fn the_tree_and_the_table_hold_the_code() {
    assert!(of_five(TexKind::Tree, "").contains(r"\node[leaf] (root-1-0-1) at (3,3) {c};"));
    assert!(of_five(TexKind::Table, "").contains(r"c & $2$ & $3$ & \texttt{101} \\"));
    let sparse = tex(TexKind::Tree, FIVE, &[("radix", "256")], "").unwrap();
    assert_eq!(sparse.matches(r"\node[unused]").count(), 1);
    assert!(tex(TexKind::Table, &weights(41), &[], "").unwrap().contains(r"\begin{longtable}"));
}

#[test]
fn what_is_too_large_for_tex_is_refused_with_its_bound() {
    for (kind, most, bound) in
        [(TexKind::Grid, 64, "64"), (TexKind::Tree, 64, "64"), (TexKind::Table, 2000, "2000")]
    {
        assert!(tex(kind, &weights(most), &[], "").is_ok());
        assert!(tex(kind, &weights(most + 1), &[], "").unwrap_err().contains(bound));
    }
    assert!(tex(TexKind::Forest, &weights(200), &[], "").unwrap_err().contains("640"));
    assert!(tex(TexKind::Tree, FIVE, &[("min", "33")], "").unwrap_err().contains("32 levels"));
}
