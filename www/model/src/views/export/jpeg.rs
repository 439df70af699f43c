//! A study's code as a JPEG table, which takes certain settings.

use bounded_huffman::Penalty;
use bounded_huffman::export::{JpegTable, ValueRule};
use bounded_huffman::settings_text::{Setting, SettingsText, penalty_name};
use serde::{Deserialize, Serialize};

use crate::problem::solving::{Failure, Query, Study, Summary};
use crate::text::listed;

/// Asks for BITS and HUFFVAL as source code, with the values by this rule or else by the likeliest.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetJpegTable(pub Option<ValueRule>);

impl Query for GetJpegTable {
    type Answer = Result<String, Failure>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        let labels = &study.table.labels;
        let rule = self.0.unwrap_or_else(|| JpegTable::likeliest_rule(labels));
        Ok(JpegTable::with_rule(study.code(), labels, rule).map_err(Failure::of)?.to_string())
    }
}

/// What stands between a code and its JPEG table.
#[derive(Debug, PartialEq)]
pub enum JpegOffer {
    Ready,
    /// These changes bring the code within JPEG's rules, and the sentence names them.
    Changes(SettingsText, String),
    /// No setting would help.
    TooManySymbols,
}

impl JpegOffer {
    pub fn new(summary: &Summary) -> Self {
        const LONGEST: u32 = JpegTable::MAX_LENGTH;
        let settings = &summary.settings;
        if summary.symbols > JpegTable::MAX_SYMBOLS {
            return Self::TooManySymbols;
        }
        if settings.radix == 2 && settings.reserve_last && *summary.lengths.end() <= LONGEST {
            return Self::Ready;
        }
        // A lower maximum stays, as long as it still leaves room for a code.
        let kept = settings.max_length.filter(|&max| max <= LONGEST && summary.symbols < 1 << max);
        let is_min_too_high = settings.min_length > LONGEST;
        let is_unpriced = matches!(settings.penalty, Penalty::Table(_))
            && settings.cost_of(kept.unwrap_or(LONGEST)).is_none();
        let all = [
            (settings.radix != 2, Setting::Radix, "2", "the radix 2"),
            (settings.radix != 2 && settings.digits.is_some(), Setting::Digits, "", "the digits 0 and 1"),
            (is_min_too_high, Setting::Min, "1", "a minimum length of 1"),
            (kept.is_none(), Setting::Max, "16", "a maximum length of 16"),
            (is_unpriced, Setting::Penalty, penalty_name(&Penalty::Linear), "the linear penalty"),
            (!settings.reserve_last, Setting::ReserveLast, "true", "the last codeword reserved"),
        ];
        let needed = all.iter().filter(|change| change.0);
        let names = listed(needed.clone().map(|change| change.3.into()).collect());
        Self::Changes(needed.map(|change| (change.1, change.2)).collect(), format!("It takes {names}."))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::test_study;

    #[test]
    fn the_offered_changes_lead_to_a_table() {
        for (settings, count) in [
            (&[("max", "3")][..], 1),
            (&[("max", "2")], 2),
            (&[("radix", "3")], 3),
            (&[("digits", "ACGT")], 4),
            (&[("min", "17")], 3),
            (&[("radix", "4"), ("penalty", "table"), ("values", "1,2")], 4),
        ] {
            let JpegOffer::Changes(changes, _) = JpegOffer::new(&test_study("5 3 1 1", settings).summary)
            else {
                panic!("{settings:?} need changes");
            };
            assert_eq!(changes.iter().count(), count, "{settings:?}");
            let changed = changes.iter().map(|(setting, text)| (setting.key(), text));
            let study = test_study("5 3 1 1", &settings.iter().copied().chain(changed).collect::<Vec<_>>());
            assert_eq!(JpegOffer::new(&study.summary), JpegOffer::Ready);
            assert!(GetJpegTable(None).answer(&study, &|_| {}).unwrap().contains("HUFFVAL[4]"));
        }
        assert_eq!(JpegOffer::new(&test_study(&"7 ".repeat(257), &[]).summary), JpegOffer::TooManySymbols);
    }
}
