//! Formulas whose stored results may be the placeholders of a script.

use super::books::*;
use crate::choice::read;

const ON_LOAD: &str = r#"calcId="124519" fullCalcOnLoad="1""#;

/// A sheet with the number 3, and then two formulas.
fn with_results([first, second]: [&str; 2], calculation: &str) -> Vec<u8> {
    let cells = number("A1", "3") + &formula("B1", first) + &formula("C1", second);
    xlsx_with(&[("S", &cells)], "", calculation)
}

fn warning(bytes: &[u8]) -> Option<String> {
    read(bytes, None).unwrap().warning
}

#[test]
fn zeros_that_await_a_calculation_are_refused() {
    for calculation in [ON_LOAD, r#"fullCalcOnLoad="true""#, r#"calcMode="manual" calcOnSave="0""#] {
        let message = read(&with_results(["0", "0"], calculation), None).unwrap_err().to_string();
        assert!(message.starts_with("the sheet “S” has a formula in B1 whose result is not in the file"));
        assert!(message.contains("recalculate it"));
    }
}

#[test]
fn real_results_open_without_a_word() {
    for (bytes, expected) in [
        (with_results(["0", "0"], r#"calcId="191029""#), "3,0,0\r\n"),
        (with_results(["0", "0"], r#"fullCalcOnLoad="0""#), "3,0,0\r\n"),
        (with_results(["6", "9"], ON_LOAD), "3,6,9\r\n"),
        (xlsx_with(&[("S", &number("A1", "0"))], "", ON_LOAD), "0\r\n"),
    ] {
        assert_eq!((csv(&bytes, None).as_str(), warning(&bytes)), (expected, None));
    }
}

#[test]
fn a_zero_among_the_results_of_a_script_opens_and_is_pointed_out() {
    let bytes = with_results(["6", "0"], ON_LOAD);
    assert_eq!(csv(&bytes, None), "3,6,0\r\n");
    assert!(warning(&bytes).unwrap().starts_with("The formula in C1 gives 0"));
}

#[test]
fn an_xls_sheet_whose_formulas_all_give_nothing_is_pointed_out() {
    const EMPTY_TEXT: [u8; 8] = [3, 0, 0, 0, 0, 0, 0xff, 0xff];
    let number = record(0x0203, &[&[0; 6][..], &3_f64.to_le_bytes()].concat());
    for (result, is_doubted) in
        [(EMPTY_TEXT, true), (0_f64.to_le_bytes(), true), (7_f64.to_le_bytes(), false)]
    {
        // The formula in B1 is `=7`.
        let formula =
            record(0x0006, &[&[0, 0, 1, 0, 0, 0][..], &result, &[0; 6], &[3, 0, 0x1e, 7, 0]].concat());
        let warning = warning(&xls(BIFF8, 1200, &[&number[..], &formula].concat()));
        assert_eq!(warning.map(|text| text.starts_with("The formula in B1")), is_doubted.then_some(true));
    }
}
