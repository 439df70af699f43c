//! How the labels become the values of a JPEG table, as the Export dialog shows it.

use bounded_huffman::export::{JpegError, JpegTable, ValueRule};
use serde::{Deserialize, Serialize};

use crate::link::Named;
use crate::problem::solving::{Failure, Query, Study, label};
use crate::text::shortened;

/// The examples come from both ends, because rules often agree on the first labels, such as 0, 1 and 2.
const EXAMPLES_AT_EACH_END: usize = 3;
const LABEL_CHARS: usize = 16;

/// Asks what this rule, or else the likeliest, makes of the labels.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetJpegValues(pub Option<ValueRule>);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct JpegValues {
    pub detected: ValueRule,
    /// An error is a sentence that says why there is no table.
    pub examples: Result<ValueExamples, String>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct ValueExamples {
    /// Labels with their values, in input order.
    pub pairs: Vec<(String, u8)>,
    /// How many more values the table has.
    pub more: usize,
}

impl Query for GetJpegValues {
    type Answer = JpegValues;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> JpegValues {
        let labels = &study.table.labels;
        let detected = JpegTable::likeliest_rule(labels);
        let rule = self.0.unwrap_or(detected);
        let examples = JpegTable::with_rule(study.code(), labels, rule)
            .map(|table| examples(study, &table))
            .map_err(|error| refusal(study, error, rule));
        JpegValues { detected, examples }
    }
}

fn examples(study: &Study, table: &JpegTable) -> ValueExamples {
    let symbols = (0..).map_while(|rank| study.code().symbol_at(rank));
    let mut values: Vec<(usize, u8)> = symbols.zip(table.huffval.iter().copied()).collect();
    values.sort_unstable();
    let more = values.len().saturating_sub(2 * EXAMPLES_AT_EACH_END);
    if more > 0 {
        values.drain(EXAMPLES_AT_EACH_END..EXAMPLES_AT_EACH_END + more);
    }
    let pairs = values.into_iter().map(|(symbol, value)| (shown(study, symbol), value));
    ValueExamples { pairs: pairs.collect(), more }
}

fn refusal(study: &Study, error: JpegError, rule: ValueRule) -> String {
    match error {
        JpegError::UnfitLabel { symbol } => {
            format!("The label “{}” is not {}.", shown(study, symbol), words(rule).wanted)
        }
        JpegError::SameValue { symbol, earlier } => format!(
            "The labels “{}” and “{}” would have the same value.",
            shown(study, earlier),
            shown(study, symbol)
        ),
        _ => Failure::of(error).message,
    }
}

fn shown(study: &Study, symbol: usize) -> String {
    shortened(&label(&study.table, symbol), LABEL_CHARS)
}

impl JpegValues {
    /// The rule's entry in the menu.
    pub fn title_of(&self, rule: ValueRule) -> String {
        format!("{}{}", rule.name(), if rule == self.detected { " (detected)" } else { "" })
    }
}

impl Named for ValueRule {
    const ALL: &'static [Self] = Self::ALL;

    fn name(self) -> &'static str {
        words(self).name
    }
}

struct RuleWords {
    name: &'static str,
    /// What each label has to be.
    wanted: &'static str,
}

fn words(rule: ValueRule) -> RuleWords {
    let (name, wanted) = match rule {
        ValueRule::RunSize => ("run/size labels", "a run and a size such as 0/1 or F/A, nor EOB or ZRL"),
        ValueRule::Hexadecimal => ("hexadecimal labels", "a hexadecimal number from 0 to FF"),
        ValueRule::Decimal => ("decimal labels", "a decimal number from 0 to 255"),
        ValueRule::Characters => ("character codes", "one character of ASCII or Latin-1"),
        ValueRule::NumbersAndCharacters => {
            ("numbers and characters", "a number from 0 to 255, nor one character of ASCII or Latin-1")
        }
        _ => ("positions, from 0", "among the first 256"),
    };
    RuleWords { name, wanted }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::test_study;

    fn values(labels: &str, rule: Option<ValueRule>) -> JpegValues {
        let rows = labels.split(' ').zip(1..).map(|(label, count)| format!("\"{label}\": {count}"));
        let table = format!("{{{}}}", rows.collect::<Vec<_>>().join(", "));
        GetJpegValues(rule).answer(&test_study(&table, &[("reserveLast", "true")]), &|_| {})
    }

    #[test]
    fn the_examples_are_the_first_and_last_labels_with_their_values() {
        let JpegValues { detected, examples } = values("0 1 2 3 4 9 A B", None);
        let pairs = [("0", 0), ("1", 1), ("2", 2), ("9", 9), ("A", 10), ("B", 11)];
        let pairs = pairs.map(|(label, value)| (label.into(), value)).into();
        assert_eq!((detected, examples), (ValueRule::Hexadecimal, Ok(ValueExamples { pairs, more: 2 })));
    }

    #[test]
    fn a_rule_that_does_not_fit_names_the_label() {
        let refusal = |labels, rule| values(labels, Some(rule)).examples.unwrap_err();
        assert_eq!(
            refusal("0 1 A", ValueRule::Decimal),
            "The label “A” is not a decimal number from 0 to 255."
        );
        assert_eq!(
            refusal("a b A", ValueRule::Hexadecimal),
            "The labels “a” and “A” would have the same value."
        );
    }

    #[test]
    fn each_rule_has_a_name_of_its_own() {
        for &rule in ValueRule::ALL {
            assert_eq!(ValueRule::named(rule.name()), Some(rule));
        }
    }
}
