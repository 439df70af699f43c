use std::cell::{Cell, RefCell};

use bounded_huffman::code::MessageError;
use bounded_huffman::code::decoder::PackedCodec;

use super::message::{Origin, SYMBOLS, message};
use super::plan::candidates;
use super::*;
use crate::problem::job::Job;
use crate::problem::solving::{Solved, Study};
use crate::testing::{test_settings, test_study, test_study_read_as};
use crate::text::NARROW_SPACE;
use crate::views::tradeoffs::Effect;

const NINE: &str = "38 24 15 9 6 4 2 1 1";
const QUERY: GetSpeeds = GetSpeeds { first_digits: None };

/// The results of a race in which every decoder is as fast as any other. The first pass of each is real.
fn even_race(query: GetSpeeds, study: &Study) -> Speeds {
    let sent = message(study).0;
    let has_decoded = RefCell::new(Vec::new());
    let stopwatch = |codec: &PackedCodec, bytes: &[u8], decoded: &mut [usize]| {
        let address = std::ptr::from_ref(codec).addr();
        if has_decoded.borrow().contains(&address) {
            decoded.copy_from_slice(&sent);
        } else {
            has_decoded.borrow_mut().push(address);
            codec.decode(bytes, decoded)?;
        }
        Ok(1e8)
    };
    query.race(study, &stopwatch, &|_| {}).unwrap()
}

fn labels(speeds: &Speeds, series: Series) -> String {
    let labels: Vec<String> = speeds.sweep(series).iter().map(|point| point.code.label()).collect();
    labels.join(", ")
}

fn halving(symbols: u32) -> String {
    (0..symbols).map(|power| format!("{} ", 3u128 << power)).collect()
}

#[test]
fn the_tables_are_timed_under_maxima_and_the_search_under_minima() {
    let speeds = even_race(GetSpeeds { first_digits: Some(5) }, &test_study(NINE, &[("max", "6")]));
    assert_eq!(labels(&speeds, Series::Table), "no bounds, max 6, max 5, max 4");
    assert_eq!(labels(&speeds, Series::TwoTables { first_bits: 5 }), "no bounds, max 6");
    assert_eq!(labels(&speeds, Series::Search), "no bounds, min 3, min 4");
    assert_eq!(labels(&speeds, Series::Walk), "no bounds");
    assert_eq!(
        speeds.reading(speeds.sweep(Series::Table)[1]).replace(NARROW_SPACE, " "),
        "One table, with maximum 6: 100 million symbols a second (100 to 100), at 2.52 bits a symbol, \
         0.4 % over the least. Its entries take 256 bytes."
    );
}

#[test]
fn a_point_applies_the_code_that_was_timed_and_the_users_own_is_among_them() {
    let cases: [&[(&str, &str)]; 5] = [
        &[],
        &[("min", "6")],
        &[("fringe", "2"), ("penalty", "quadratic")],
        &[("min", "2"), ("penalty", "excessQuadratic")],
        &[("min", "0"), ("max", "5"), ("penalty", "table"), ("values", "0 1/3 1 2 4 8 16")],
    ];
    for settings in cases {
        let study = test_study(NINE, settings);
        let speeds = even_race(QUERY, &study);
        assert!(
            speeds.measurements.iter().any(|point| point.code.is_code_of(&study.summary)),
            "{settings:?}"
        );
        for point in &speeds.measurements {
            let Effect::Apply(changes) = point.effect() else { panic!("a point applies its bounds") };
            let changes = changes.iter().map(|(setting, text)| (setting.key(), text));
            let summary =
                test_study(NINE, &settings.iter().copied().chain(changes).collect::<Vec<_>>()).summary;
            assert!(point.code.is_code_of(&summary), "{settings:?} {point:?}");
            assert_eq!(point.code.mean_length, summary.mean_length);
        }
    }
}

#[test]
fn a_deep_code_is_timed_as_far_as_the_decoders_go() {
    let study = test_study(&halving(90), &[]);
    assert!(candidates(&study, &|_| {}).iter().all(|candidate| candidate.code.longest() <= 56));
    let speeds = even_race(QUERY, &study);
    assert!(labels(&speeds, Series::Table).starts_with("max 22, "));
    assert_eq!(labels(&speeds, Series::Walk), "max 56");
    assert!(speeds.notes(&study.summary).join(" ").ends_with(
        "up to 56 bits. Tables of over 16 MB are left out. Your code is not among those that were timed."
    ));
}

#[test]
fn counted_data_is_the_message_in_its_own_order() {
    let text = "Ein Bär, 字 für 字";
    let spelt = |study: &Study| {
        let (message, origin) = message(study);
        let Origin::Data { symbols, is_whole: true, .. } = origin else { panic!("{origin:?}") };
        assert!(message.len() > SYMBOLS / 2 && message.len() % symbols == 0);
        message[..symbols]
            .iter()
            .map(|&symbol| study.table.labels.get(symbol).into_owned())
            .collect::<String>()
    };
    let wide: Vec<u8> =
        "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    for data in [text.as_bytes(), format!("\u{feff}{text}").as_bytes(), &wide] {
        assert_eq!(spelt(&test_study_read_as(data, &[("count", "characters")], &[])), text);
    }
    assert_eq!(spelt(&test_study_read_as(b"\xff\0\xffa", &[("count", "bytes")], &[])), "0xFF0x000xFF0x61");
    assert_eq!(message(&test_study_read_as(text.as_bytes(), &[("count", "words")], &[])).1, Origin::Sample);
}

#[test]
fn long_data_gives_pieces_from_all_over_it() {
    let text = "字".repeat(500_001) + &"語".repeat(500_001);
    let (message, origin) = message(&test_study_read_as(text.as_bytes(), &[("count", "characters")], &[]));
    assert!(matches!(origin, Origin::Data { symbols: 333_000..334_000, is_whole: false, .. }), "{origin:?}");
    let share = message.iter().sum::<usize>() as f64 / message.len() as f64;
    assert!((share - 0.5).abs() < 0.011, "{share}");
}

#[test]
fn a_sample_follows_the_weights_and_is_always_the_same() {
    let study = test_study("0 6 0 3 1 0", &[]);
    let sample = message(&study).0;
    for (symbol, share) in [0.0, 0.6, 0.0, 0.3, 0.1, 0.0].into_iter().enumerate() {
        let drawn = sample.iter().filter(|&&drawn| drawn == symbol).count() as f64 / SYMBOLS as f64;
        assert!((drawn - share).abs() <= share / 50.0, "{symbol}: {drawn}");
    }
    assert!(sample == message(&study).0);
}

#[test]
fn a_wrong_symbol_or_a_refusal_in_any_turn_ends_the_race() {
    let study = test_study("1 1", &[]);
    let turn = Cell::new(0);
    let lazy = |codec: &PackedCodec, bytes: &[u8], decoded: &mut [usize]| {
        let last = decoded[SYMBOLS - 1];
        codec.decode(bytes, decoded)?;
        if turn.replace(turn.get() + 1) == 7 {
            decoded[SYMBOLS - 1] = last;
        }
        Ok(1.0)
    };
    let fault = QUERY.race(&study, &lazy, &|_| {}).unwrap_err().replace(NARROW_SPACE, " ");
    assert!(fault.ends_with("symbol 1 000 000 is not the one that was encoded"), "{fault}");
    let fault =
        QUERY.race(&study, &|_, _, _| Err(MessageError::CutOff { position: 0 }), &|_| {}).unwrap_err();
    assert!(fault.contains("is cut off"), "{fault}");
}

#[test]
fn the_first_round_does_not_count_and_progress_rises_to_the_end() {
    let turn = Cell::new(0);
    // There are three decoders, and each round is faster than the one before.
    let stopwatch = |codec: &PackedCodec, bytes: &[u8], decoded: &mut [usize]| {
        codec.decode(bytes, decoded).map(|()| f64::from(turn.replace(turn.get() + 1) / 3))
    };
    let done = Cell::new(0.0);
    let speeds = QUERY
        .race(&test_study("1 1", &[]), &stopwatch, &|share| assert!(share > done.replace(share)))
        .unwrap();
    assert_eq!(done.get(), 1.0);
    assert_eq!(speeds.measurements[0].speed, Speed { low: 3.0, median: 5.0, high: 7.0 });
    assert!(speeds.takeaway().contains("nothing to gain"));
}

#[test]
fn only_a_clear_difference_is_called_a_gain() {
    let even = even_race(QUERY, &test_study(NINE, &[]));
    let takeaway = |changes: &[(&str, f64, f64)]| {
        let mut speeds = even.clone();
        for &(label, low, median) in changes {
            let is_meant = |point: &&mut Measurement| point.code.label() == label;
            let point = speeds.measurements.iter_mut().find(is_meant).unwrap();
            point.speed = Speed { low: low * 1e8, median: median * 1e8, high: median * 1e8 };
        }
        speeds.takeaway().replace(NARROW_SPACE, " ")
    };
    for changes in [&[][..], &[("max 5", 1.05, 1.05)], &[("max 5", 0.9, 2.0)]] {
        assert!(takeaway(changes).contains("gain nothing"), "{changes:?}");
    }
    assert_eq!(
        takeaway(&[("max 6", 1.5, 1.5), ("max 5", 2.0, 2.0), ("max 4", 2.1, 2.1)]),
        "Here {lmax} = 5 makes one table {*2× as fast}, for 1.2 % more bits. The search gains nothing clear from a minimum."
    );
    assert!(
        takeaway(&[("min 4", 3.0, 3.0)])
            .starts_with("Here {lmin} = 4 makes the search {*3× as fast}, for 59 % more")
    );
}

#[test]
fn a_maximum_is_not_praised_without_the_second_table_that_rivals_it() {
    let mut speeds = even_race(GetSpeeds { first_digits: Some(5) }, &test_study(NINE, &[]));
    speeds.measurements[0].speed = Speed { low: 5e7, median: 5e7, high: 5e7 };
    assert!(speeds.takeaway().contains("more bits; two tables are 2× as fast for no more bits."));
}

#[test]
fn other_radices_and_a_lone_symbol_are_not_measured() {
    let refusal =
        |text, settings| QUERY.race(&test_study(text, settings), &|_, _, _| Ok(1.0), &|_| {}).unwrap_err();
    assert!(refusal(NINE, &[("radix", "3")]).contains("Set the radix to 2"));
    assert!(refusal("5", &[]).contains("only one symbol"));
}

#[test]
fn speeds_outlast_a_change_of_bounds_and_no_other() {
    let subject = |text: &str, settings| {
        Subject::of(&Solved::local(Job::new(text.into(), test_settings(settings))).unwrap())
    };
    let first = subject(NINE, &[("max", "6")]);
    assert!(first == subject(NINE, &[("min", "3"), ("fringe", "1")]));
    assert!(first != subject(NINE, &[("max", "6"), ("penalty", "quadratic")]));
    assert!(first != subject("1 2 3", &[("max", "6")]));
}
