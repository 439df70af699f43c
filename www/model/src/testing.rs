//! Short ways to a study, for tests.

use bounded_huffman::settings_text::{Setting, SettingsText};

use crate::problem::job::Job;
use crate::problem::solving::{Dataset, Study, solve_job};

/// The weights of the first example.
pub const NINE: &str = "a 38\nb 24\nc 15\nd 9\ne 6\nf 4\ng 2\nh 1\ni 1";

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

/// Codes of every shape: bushy, deep, wide, with a long stem, and with one symbol.
pub fn varied_studies() -> Vec<Study> {
    let zipf =
        |count: u32| (1..=count).map(|rank| format!("word{rank} {}\n", 1_000_000 / rank)).collect::<String>();
    let doubling = (0..90).map(|power| format!("{}\n", 1u128 << power)).collect::<String>();
    let radixes = ["2", "3", "4", "10", "16", "256", "65536"].into_iter();
    let bushy =
        radixes.flat_map(|radix| [7, 26, 2000].map(|count| test_study(&zipf(count), &[("radix", radix)])));
    let odd = [
        test_study(&doubling, &[]),
        test_study(&doubling, &[("radix", "10"), ("max", "1000000")]),
        test_study(NINE, &[("min", "1000")]),
        test_study("5", &[]),
        test_study("5", &[("min", "0")]),
    ];
    bushy.chain(odd).collect()
}
