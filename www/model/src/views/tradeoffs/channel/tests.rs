use bounded_huffman::channel::LengthShares;

use super::*;
use crate::problem::solving::{Query, Study};
use crate::testing::{NINE, test_study, varied_studies};
use crate::text::NARROW_SPACE;

const BUSY: &str = "52 40 19 9 8 6 4 4 1";

fn queue(study: &Study, load: Option<f64>) -> Queue {
    GetQueue(load).answer(study, &|_| {}).unwrap()
}

fn buffer(study: &Study, rate: Option<f64>) -> Buffer {
    GetBuffer(rate).answer(study, &|_| {}).unwrap()
}

fn verdict(channel: &impl Channel) -> String {
    channel.verdict().replace(NARROW_SPACE, " ")
}

#[test]
fn the_offered_settings_give_the_best_code_once_they_have_been_text() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut gains = 0;
    for _ in 0..300 {
        let weights = (0..random.usize(1..40)).map(|_| format!("{}\n", (random.f64() * 9.0).exp2() as u32));
        let text: String = weights.chain(["0\n".into()]).collect();
        let mut pick = |choices: &[&'static str]| choices[random.usize(..choices.len())];
        let settings = [
            ("radix", pick(&["2", "2", "3"])),
            ("min", pick(&["0", "1", "2", "3"])),
            ("max", pick(&["", "7", "9", "1000000"])),
            ("fringe", pick(&["", "", "", "3"])),
            ("zeros", pick(&["skip", "code"])),
            ("penalty", pick(&["linear", "excessQuadratic"])),
        ];
        let study = test_study(&text, &settings);
        let Handle { least, most, .. } = buffer(&study, None).handle();
        let rate = least + (most - least) * random.f64();
        for rivals in [queue(&study, Some(random.f64())).rivals, buffer(&study, Some(rate)).rivals] {
            let changes = rivals.changes.iter().map(|(setting, text)| (setting.key(), text));
            let changed = test_study(&text, &settings.into_iter().chain(changes).collect::<Vec<_>>());
            let shares = LengthShares::new(&changed.problem().weights, changed.solution()).unwrap();
            assert_eq!(shares, rivals.better().unwrap_or(rivals.shortest()).shares, "{text} {settings:?}");
            gains += usize::from(rivals.better().is_some());
        }
    }
    assert!(gains > 150, "{gains}");
}

#[test]
fn a_long_run_of_the_queue_has_the_delay_of_the_formula() {
    let queue = queue(&test_study(BUSY, &[("penalty", "quadratic")]), Some(0.6));
    let run = Backlog::of_queue(&queue.rivals, queue.arrival_rate(0.6), 1_000_000);
    assert!(run.levels.len() > 1);
    for (rival, levels) in &run.levels {
        // A symbol has been sent once the digits that wait on its arrival, its own among them, have gone.
        let mean = levels.iter().sum::<f64>() / levels.len() as f64;
        assert!((mean / queue.delay(&rival.shares, 0.6) - 1.0).abs() < 0.02, "{}: {mean}", rival.name);
    }
}

#[test]
fn a_long_run_of_the_buffer_keeps_under_the_bound_and_not_far_under() {
    let buffer = buffer(&test_study(NINE, &[]), Some(3.0));
    for (rival, levels) in Backlog::of_buffer(&buffer.rivals, 3.0, 1_000_000).levels {
        for size in [0.0, 1.0, 2.0, 4.0] {
            let chance = levels.iter().filter(|&&level| level > size).count() as f64 / levels.len() as f64;
            let bound = buffer.chance(&rival.shares, size);
            assert!(
                chance <= bound && chance > bound / 10.0,
                "{} at {size}: {chance} against {bound}",
                rival.name
            );
        }
    }
}

#[test]
fn the_verdict_gives_the_gain_or_says_that_there_is_none() {
    let busy = test_study(BUSY, &[]);
    assert!(verdict(&queue(&busy, None)).contains("% less delay} than Huffman’s code"));
    assert!(
        verdict(&queue(&test_study("4 2 1 1", &[]), None))
            .starts_with("Huffman’s code is {*already the best}")
    );
    let nine = test_study(NINE, &[]);
    for (rate, words) in [
        (
            None,
            "With {*a buffer of 9 bits}, at most one tick in a million overflows under the best code. Huffman’s code needs 28",
        ),
        (Some(2.51), "{*grows for ever}"),
        (Some(4.0), "{*cannot overflow}"),
        (Some(7.0), "Huffman’s code is {*already the best}"),
    ] {
        let verdict = verdict(&buffer(&nine, rate));
        assert!(verdict.contains(words), "{verdict}");
    }
}

#[test]
fn a_code_is_called_huffmans_only_if_it_is() {
    for (setting, value, is_huffman) in [
        ("max", "7", true),
        ("min", "2", true),
        ("penalty", "quadratic", true),
        ("max", "6", false),
        ("min", "3", false),
        ("fringe", "2", false),
        ("reserveLast", "true", false),
    ] {
        let queue = queue(&test_study(NINE, &[(setting, value)]), None);
        let words = [queue.introduction(), queue.verdict(), queue.takeaway(), queue.reading(0.5)];
        assert!(words.iter().all(|words| words.contains("Huffman") == is_huffman), "{words:?}");
        assert_eq!(queue.rivals.scope().is_none(), is_huffman);
    }
}

#[test]
fn the_squared_length_is_shown_to_lose_where_it_does() {
    let study = test_study("500 220 130 70 40 22 12 6", &[("penalty", "quadratic")]);
    let queue = queue(&study, None);
    assert_eq!(queue.rivals.own().standing, Standing::Own);
    assert!(queue.takeaway().contains("% more delay"), "{}", queue.takeaway());
}

#[test]
fn every_problem_has_a_steady_state_at_first_and_all_along_its_handle() {
    for study in varied_studies() {
        let first = buffer(&study, None);
        let Handle { value, least, most, .. } = first.handle();
        assert!((least..=most).contains(&value), "{least} {value} {most}");
        for rate in [least, value, most] {
            assert!(!buffer(&study, Some(rate)).verdict().contains("for ever"), "{rate}");
        }
        for load in [f64::MIN_POSITIVE, 0.5, 1f64.next_down()] {
            let queue = queue(&study, Some(load));
            assert!(queue.delay(&queue.rivals.shortest().shares, queue.load).is_finite());
        }
    }
}
