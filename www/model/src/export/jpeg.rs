//! A study's code as a table of JPEG, and the settings that such a table takes.

use bounded_huffman::export::JpegTable;
use bounded_huffman::settings_text::{Setting, SettingsText};
use serde::{Deserialize, Serialize};

use crate::study::{Failure, Query, Study, Summary};

/// Asks for BITS and HUFFVAL as source code.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetJpegTable;

impl Query for GetJpegTable {
    type Answer = Result<String, Failure>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        Ok(JpegTable::new(study.code(), &study.table.labels).map_err(|error| error.to_string())?.to_string())
    }
}

/// The changes that bring the code within JPEG's rules. There are none if it keeps them, or if it has more
/// symbols than any table, so that no setting would help.
pub fn jpeg_changes(summary: &Summary) -> Option<SettingsText> {
    const MOST_SYMBOLS: usize = 256;
    let settings = &summary.settings;
    let keeps_rules =
        settings.radix == 2 && settings.reserve_last && *summary.lengths.end() <= JpegTable::MAX_LENGTH;
    if keeps_rules || summary.symbols > MOST_SYMBOLS {
        return None;
    }
    let mut changes = SettingsText::from_iter([(Setting::Radix, "2"), (Setting::ReserveLast, "true")]);
    // A lower maximum stays, as long as it still leaves room for a code.
    let has_room = |max: u32| max <= JpegTable::MAX_LENGTH && summary.symbols < 1 << max;
    if !settings.max_length.is_some_and(has_room) {
        changes.set(Setting::Max, &JpegTable::MAX_LENGTH.to_string());
    }
    Some(changes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::test_study;

    #[test]
    fn the_offered_changes_lead_to_a_table() {
        for (settings, max) in
            [([("max", "3")], None), ([("max", "2")], Some("16")), ([("radix", "3")], Some("16"))]
        {
            let changes = jpeg_changes(&test_study("5 3 1 1", &settings).summary).unwrap();
            assert_eq!(changes.get(Setting::Max), max);
            let changed = changes.iter().map(|(setting, text)| (setting.key(), text));
            let study = test_study("5 3 1 1", &settings.into_iter().chain(changed).collect::<Vec<_>>());
            assert_eq!(jpeg_changes(&study.summary), None);
            assert!(GetJpegTable.answer(&study, &|_| {}).unwrap().contains("HUFFVAL[4]"));
        }
    }
}
