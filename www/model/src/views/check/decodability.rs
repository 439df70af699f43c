//! What the page says of whether a code that is no prefix code can be decoded all the same.

use bounded_huffman::code::Notation;
use bounded_huffman::code::own::{Ambiguity, FaultKind};
use bounded_huffman::{Settings, Verdict};

use crate::text::{counted, literal, shortened_in_middle};

/// A longer reading is cut short.
const MOST_NAMED: usize = 8;
/// The most characters of a string or a codeword that are shown.
const LONGEST_STRING: usize = 48;

/// The remark, with markup. A prefix code needs none. `name` gives a symbol's name without markup.
pub(super) fn decodability_in_words(
    verdict: &Verdict,
    settings: &Settings,
    name: impl Fn(usize) -> String,
) -> Option<String> {
    let has_clash = verdict.faults.iter().any(|fault| fault.kind() == FaultKind::Prefix);
    let remark = match (&verdict.ambiguity, verdict.is_uniquely_decodable) {
        (Some(ambiguity), _) => return Some(ambiguity_in_words(ambiguity, verdict, settings.into(), name)),
        (None, Some(true)) if has_clash => {
            "The code can still be decoded, though only by looking ahead: no string has two readings."
        }
        (None, Some(true)) => return None,
        (None, Some(false)) => "Looking ahead cannot help: with these lengths, some string has two readings.",
        (None, None) => {
            "Whether the code can still be decoded by looking ahead is undecided: the search for a string with two \
             readings reached its limit."
        }
    };
    Some(remark.into())
}

fn ambiguity_in_words(
    ambiguity: &Ambiguity,
    verdict: &Verdict,
    notation: Notation,
    name: impl Fn(usize) -> String,
) -> String {
    let text = |digits: &[u32]| shortened_in_middle(&notation.text(digits), LONGEST_STRING);
    let told = |reading: &Vec<usize>| {
        let mut rest = &ambiguity.digits[..];
        let mut codewords = Vec::new();
        let mut names = Vec::new();
        for &symbol in reading.iter().take(MOST_NAMED) {
            let length = verdict.lengths[symbol].unwrap_or_default() as usize;
            codewords.push(text(rest.split_off(..length).unwrap_or_default()));
            names.push(name(symbol));
        }
        let names = names.join(", ");
        match reading.len() {
            1 => names,
            ..=MOST_NAMED => format!("{names} ({})", codewords.join("·")),
            count => format!("{names} and {}", counted(count - MOST_NAMED, "more symbol")),
        }
    };
    let [first, second] = ambiguity.readings.each_ref().map(told);
    let string = text(&ambiguity.digits);
    literal(&format!("The code cannot always be decoded: {string} reads both as {first} and as {second}."))
}

#[cfg(test)]
mod tests {
    use bounded_huffman::{OwnCode, check};

    use super::*;
    use crate::text::without_markup;

    fn remark(code: &OwnCode) -> Option<String> {
        let settings = Settings::default();
        let name = |symbol: usize| ["a", "{*b}", "c", "d"][symbol].to_owned();
        let remark = decodability_in_words(&check(code, None, &settings).unwrap(), &settings, name)?;
        Some(without_markup(&remark))
    }

    fn of_codewords(codewords: &[&str]) -> String {
        remark(&OwnCode::from_codewords(codewords)).unwrap_or_default()
    }

    #[test]
    fn both_readings_are_given_by_name_and_by_codeword() {
        assert_eq!(
            of_codewords(&["0", "01", "10"]),
            "The code cannot always be decoded: 010 reads both as a, c (0·10) and as {*b}, a (01·0)."
        );
        assert!(of_codewords(&["0", "11", "11"]).ends_with("11 reads both as {*b} and as c."));
        let long = of_codewords(&["0", &"0".repeat(500)]);
        assert!(long.len() < 200 && long.contains("a, a and 492 more symbols"), "{long}");
    }

    #[test]
    fn each_other_outcome_has_its_remark_and_a_prefix_code_has_none() {
        assert!(of_codewords(&["0", "01", "011", "111"]).contains("only by looking ahead"));
        assert!(of_codewords(&["0", &"0".repeat(10_000)]).contains("undecided"));
        assert!(remark(&OwnCode::from_lengths(&[1, 1, 2])).unwrap().contains("cannot help"));
        assert_eq!(of_codewords(&["0", "10", "11"]), "");
        assert_eq!(remark(&OwnCode::from_lengths(&[1, 2, 2])), None);
    }
}
