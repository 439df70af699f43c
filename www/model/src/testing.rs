//! Short ways to a study, for tests.

use bounded_huffman::settings_text::{Setting, SettingsText};

use crate::job::Job;
use crate::study::{Dataset, Study, solve_job};

/// Settings from their keys in a link. A blank key is passed over.
pub fn test_settings(pairs: &[(&str, &str)]) -> SettingsText {
    let given = pairs.iter().filter(|(key, _)| !key.is_empty());
    given.map(|&(key, text)| (Setting::named(key).expect("it is the key of a setting"), text)).collect()
}

/// Solves a table on the spot.
pub fn test_study(text: &str, settings: &[(&str, &str)]) -> Study {
    let job = Job::new(text.into(), test_settings(settings));
    let (report, study) = solve_job(&Dataset::read(text.as_bytes(), &job.options), &job);
    study.unwrap_or_else(|| panic!("{:?}", report.result))
}
