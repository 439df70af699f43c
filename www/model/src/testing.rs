//! Short ways to a study, for tests.

use bounded_huffman::settings_text::{Setting, SettingsText};

use crate::figures::by_hand::NodeGrid;
use crate::problem::job::{Example, Job, Source};
use crate::problem::solving::{Dataset, Query, Solved, Study, solve_job};

/// The weights of the first example.
pub const NINE: &str = "a 38\nb 24\nc 15\nd 9\ne 6\nf 4\ng 2\nh 1\ni 1";

/// Settings from their keys in a link. A blank key is passed over.
pub fn test_settings(pairs: &[(&str, &str)]) -> SettingsText {
    let given = pairs.iter().filter(|(key, _)| !key.is_empty());
    given.map(|&(key, text)| (Setting::named(key).expect("it is the key of a setting"), text)).collect()
}

/// Solves a table on the spot.
pub fn test_study(text: &str, settings: &[(&str, &str)]) -> Study {
    test_study_read_as(text.as_bytes(), &[], settings)
}

/// Solves data that is read with these options.
pub fn test_study_read_as(data: &[u8], options: &[(&str, &str)], settings: &[(&str, &str)]) -> Study {
    let mut job = Job::new(Source::Inline(data.into()), test_settings(settings));
    options
        .iter()
        .for_each(|(key, value)| job.options.set(key, value).expect("it is an option of the reader"));
    let (report, study) = solve_job(&Dataset::read(data, &job), &job);
    study.unwrap_or_else(|| panic!("{:?}", report.result))
}

/// The study of some data's bytes, counted.
pub fn study_of_bytes(data: &[u8]) -> Study {
    test_study_read_as(data, &[("count", "bytes")], &[])
}

pub fn ask<Q: Query>(study: &Study, query: Q) -> Q::Answer {
    query.answer(study, &|_| {})
}

/// Solves one of the page's examples.
pub fn example_study(title: &str) -> Study {
    let example = Example::titled(title).expect("it is the title of an example");
    let job = example.job();
    solve_job(&Dataset::read(example.text().as_bytes(), &job), &job).1.expect("an example has a code")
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

/// The nodes on offer for a table that is small enough to be coded by hand.
pub fn test_grid(text: &str, settings: &[(&str, &str)]) -> NodeGrid {
    let solved = Solved::local(Job::new(text.into(), test_settings(settings))).expect("it has a solution");
    NodeGrid::local(&solved).expect("it is small enough")
}

/// Calls `check` with random problems, each with a set of nodes of any width and with one of the width ρtot.
#[cfg(test)]
pub fn random_nodesets(seed: u64, mut check: impl FnMut(&NodeGrid, crate::figures::by_hand::Nodeset)) {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut solvable = 0;
    for _ in 0..600 {
        let weights: Vec<String> = (0..rng.usize(2..14)).map(|_| rng.u32(1..30).to_string()).collect();
        let radix = [2, 2, 3, 4, 5][rng.usize(..5)];
        let min = rng.u32(0..3);
        let max = min + rng.u32(1..6);
        let values = convex_values(&mut rng, max - min + 1);
        let penalties = [
            ("linear", ("", "")),
            ("quadratic", ("", "")),
            ("excessQuadratic", ("", "")),
            ("exponential", ("t", "1")),
            ("table", ("values", values.as_str())),
        ];
        let (penalty, parameter) = penalties[rng.usize(..5)];
        let settings = test_settings(&[
            ("radix", &radix.to_string()),
            ("min", &min.to_string()),
            ("max", &max.to_string()),
            ("penalty", penalty),
            parameter,
        ]);
        let Some(solved) = Solved::local(Job::new(weights.join(",").as_str().into(), settings)) else {
            continue;
        };
        solvable += 1;
        let grid = NodeGrid::local(&solved).unwrap();
        let mut nodes: Vec<_> = (0..grid.columns.len())
            .flat_map(|column| grid.levels().map(move |level| (column, level)))
            .collect();
        rng.shuffle(&mut nodes);
        check(&grid, nodes[..rng.usize(..=nodes.len())].iter().copied().collect());
        let mut owed = grid.summary.total_width.clone();
        nodes.retain(|&(_, level)| {
            let rest = owed.minus(&bounded_huffman::Width::on_level(radix, 1, level));
            rest.map(|rest| owed = rest).is_some()
        });
        check(&grid, if owed.is_zero() { nodes.into_iter().collect() } else { grid.best() });
    }
    assert!(solvable > 300, "only {solvable} problems have a solution");
}

/// The values of a convex penalty. Some of its steps are equal, and the first may be 0, so that ties between
/// nodes come up.
#[cfg(test)]
fn convex_values(rng: &mut fastrand::Rng, count: u32) -> String {
    let mut value = 0;
    let mut rise = 0;
    let next = |_| {
        rise += rng.u32(..3);
        value += rise;
        value.to_string()
    };
    (0..count).map(next).collect::<Vec<_>>().join(",")
}
