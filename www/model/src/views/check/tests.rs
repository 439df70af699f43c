//! Verdicts and their pictures, on small and large problems.

use std::rc::Rc;

use bounded_huffman::OwnCode;
use bounded_huffman::export::Format;

use super::judgement::{GetJudgement, Judgement, SAMPLES, Standing};
use super::overlay::Overlay;
use super::overview::Overview;
use super::overview_drawing::OverviewFigure;
use crate::figures::bar::BarLayout;
use crate::figures::by_hand::{BarParts, GridSpot, NodeGrid, Nodeset, Pose, Spending, caption};
use crate::figures::geometry::Room;
use crate::figures::grid::trade::Trade;
use crate::problem::job::{Example, Job};
use crate::problem::solving::Query;
use crate::testing::{test_settings, test_study, test_study_read_as};
use crate::text::without_markup;
use crate::views::export::GetFile;

const FOUR: &str = "a 5\nb 3\nc 1\nd 1";

fn query(code: &str) -> GetJudgement {
    GetJudgement { text: code.as_bytes().into(), options: Default::default() }
}

fn judged(weights: &str, settings: &[(&str, &str)], code: &str) -> Judgement {
    query(code).answer(&test_study(weights, settings), &|_| {}).unwrap().result.unwrap()
}

fn overview(judgement: &Judgement) -> &Rc<Overview> {
    match &judgement.overlay {
        Some(Overlay::Overview(overview, _)) => overview,
        _ => panic!("there is no overview for: {}", judgement.sentence),
    }
}

#[test]
fn a_fault_groups_its_lengths_and_not_its_codewords_or_labels() {
    let sentence = |code| judged("a 5\n20000 3", &[("max", "12000")], code).sentence;
    // So long a length would be taken for a weight unless it is confirmed.
    let mut lengths = query("[1, 12001]");
    lengths.options.set("codeAs", "lengths").unwrap();
    let study = test_study("a 5\n20000 3", &[("max", "12000")]);
    let sentence_of_lengths = lengths.answer(&study, &|_| {}).unwrap().result.unwrap().sentence;
    assert_eq!(
        sentence_of_lengths,
        "{*Not valid:} the codeword of “20000” is longer than the maximum length of 12\u{202f}000."
    );
    assert_eq!(
        sentence("10000 100001"),
        "{*Not valid:} the codeword 10000 of “a” begins the codeword 100001 of “20000”."
    );
}

#[test]
fn the_verdict_is_one_sentence() {
    for (code, sentence) in [
        ("1 2 3 3", "{*Optimal:} it costs 17, the least that these settings allow."),
        ("2 2 2 2", "{*Valid, but not optimal:} it costs 20, which is 18\u{202f}% more than the best, 17."),
        (
            "1 2 2 3",
            "{*Not valid:} the lengths overspend Kraft’s budget by {1/8}, so no codeword is left for “d”.",
        ),
        ("0 10 110 101", "{*Not valid:} the codeword 10 of “b” begins the codeword 101 of “d”."),
        ("1 2 3 4", "{*Not valid:} the codeword of “d” is longer than the maximum length of 3."),
        ("d 11\na 0\nb 10", "{*Not valid:} “c” has no codeword."),
    ] {
        assert_eq!(judged(FOUR, &[("max", "3")], code).sentence, sentence);
    }
}

#[test]
fn the_samples_show_what_their_titles_say() {
    let sentences = SAMPLES.map(|(_, code)| judged(&Example::first().text(), &[("max", "6")], code).sentence);
    for (sentence, point) in sentences.iter().zip(["not optimal", "overspend", "begins"]) {
        assert!(sentence.contains(point), "{sentence}");
    }
}

#[test]
fn a_tie_is_optimal_and_is_pointed_out() {
    let tie = judged("a 2\nb 2\nc 1\nd 1", &[], "1 2 3 3");
    assert!(tie.standing == Standing::Optimal && tie.sentence.contains("in a tie"));
    assert_eq!(tie.remarks, ["Yours gives “a” length 1, and the page’s gives it length 2. Both are right."]);
    assert_eq!(tie.overlay.unwrap().traded(), (2, 1));
    // Equal weights that have swapped their lengths make the same staircase.
    let swapped = judged("1 1 1", &[], "2 2 1");
    assert!(swapped.sentence.contains("in a tie"));
    assert_eq!(swapped.overlay.unwrap().traded(), (0, 0));
}

#[test]
fn labels_and_codewords_stay_as_they_were_written() {
    let code = r#"{"{1/2}": "100000", "{*b}": "1000001"}"#;
    let judgement = judged(r#"{"{1/2}": 2, "{*b}": 1}"#, &[], code);
    assert!(
        without_markup(&judgement.sentence)
            .ends_with("100000 of “{1/2}” begins the codeword 1000001 of “{*b}”.")
    );
}

#[test]
fn a_column_of_the_table_is_checked_unless_a_code_is_given() {
    let table = "symbol,count,length\na,5,2\nb,3,2\nc,1,2\nd,1,2";
    let of_column = judged(table, &[], " ");
    assert_eq!(of_column.reading, "Read 4 lengths from the column “length” of the weights.");
    assert_eq!(
        (of_column.standing, judged(table, &[], "1 2 3 3").standing),
        (Standing::Dearer, Standing::Optimal)
    );
    assert!(query("").answer(&test_study(FOUR, &[]), &|_| {}).is_none());
}

#[test]
fn without_weights_validity_is_judged_under_the_settings() {
    let alone =
        |code, max| query(code).answer_without_weights(&Job::new("".into(), test_settings(&[("max", max)])));
    let valid = alone("x 0\ny 10", "2").unwrap().result.unwrap();
    assert!(
        valid.standing == Standing::Valid
            && valid.overlay.is_none()
            && valid.reading == "Read 2 codewords with labels."
    );
    assert!(alone("x 0\ny 10", "1").unwrap().result.unwrap().sentence.contains("“y” is longer"));
    assert!(
        alone("1 2\n2 ? 3", "")
            .unwrap()
            .result
            .err()
            .unwrap()
            .message
            .starts_with("Line 2: “?” is not a length")
    );
}

#[test]
fn the_grid_holds_a_code_that_breaks_its_bounds_and_spends_what_it_spends() {
    for (settings, code, levels, spent) in [
        ([("max", "2"), ("radix", "2")], "1 2 3 3", 2..=3, "1"),
        ([("fringe", "0"), ("radix", "2")], "1 2 3 3", 2..=3, "1"),
        ([("max", "4"), ("radix", "3")], "1 1 1 2", 2..=2, "10/9"),
    ] {
        let study = test_study(FOUR, &settings);
        let Some(Overlay::Small(small)) = judged(FOUR, &settings, code).overlay else { panic!("{code}") };
        let (grid, own) = small.on_grid(&study.summary.into());
        assert_eq!((grid.levels(), Spending::new(&grid, &own).total.to_string()), (levels, spent.into()));
    }
}

#[test]
fn what_the_grid_cannot_hold_is_an_overview() {
    let missing = judged(FOUR, &[], "1 2 2 0");
    assert_eq!((overview(&missing).strips[3].taken, overview(&missing).strips[3].own), (Some((1, 3)), None));
    let deep = judged(FOUR, &[], "1 2 3 1000000000");
    assert!(overview(&deep).cut_off > 0 && overview(&deep).rows.len() < 30);
    assert_eq!(deep.overlay.as_ref().unwrap().traded(), (999_999_997, 0));
    assert_eq!(overview(&judged(FOUR, &[("min", "2")], "1 2 3 3")).strips[0].taken, Some((2, 2)));
    assert_eq!(overview(&judged("5 3 0", &[], "1 2 2")).strips[2].given, Some((1, 2)));
    assert_eq!(overview(&judged("5", &[("min", "0")], "20")).strips.len(), 1);
}

#[test]
fn one_node_among_50000_symbols_shows_in_a_small_answer() {
    let weights: String = (1..=50_000).map(|rank| format!("{}\n", 1_000_000_000 / rank)).collect();
    let study = test_study(&weights, &[("max", "18")]);
    let mut lengths: Vec<u32> = study.solution().lengths().iter().flatten().copied().collect();
    lengths[3000] += 1;
    let code = lengths.iter().map(u32::to_string).collect::<Vec<_>>().join(" ");
    let judgement = query(&code).answer(&study, &|_| {}).unwrap().result.unwrap();
    assert_eq!(
        (judgement.standing, judgement.overlay.as_ref().unwrap().traded()),
        (Standing::Dearer, (1, 0))
    );
    assert!(postcard::to_allocvec(&judgement).unwrap().len() < 8000);

    let overview = overview(&judgement);
    assert!(overview.strips.windows(2).all(|pair| pair[0].columns.end == pair[1].columns.start));
    assert_eq!((&overview.strips[0].columns, overview.strips.last().unwrap().columns.end), (&(0..1), 50_000));
    let figure = OverviewFigure { overview: overview.clone(), radix: 2, maximum: None };
    let layout = figure.layout(Room::new(1000.0, 400.0));
    let blocks = figure.blocks(&layout, Trade::Given);
    assert!(blocks.len() == 1 && blocks[0].width > 4.0 && blocks[0].height > 14.0, "{blocks:?}");
    assert!(overview.strips[layout.slot_at(blocks[0].centre().0)].columns.contains(&3000));
}

#[test]
fn a_jpeg_table_in_another_radix_is_pointed_out() {
    let judgement = judged(FOUR, &[("radix", "4")], "BITS = 0 3 1\nHUFFVAL = 0 1 2 3");
    assert!(judgement.remarks[0].starts_with("A JPEG table is binary"), "{:?}", judgement.remarks);
}

/// The tree of a code that was given as codewords.
fn tree_of(weights: &str, settings: &[(&str, &str)], code: &str) -> (NodeGrid, Nodeset, Spending) {
    let Some(Overlay::Small(small) | Overlay::Overview(_, Some(small))) =
        judged(weights, settings, code).overlay
    else {
        panic!("there is no tree for {code}")
    };
    let (grid, own) = small.on_grid(&test_study(weights, settings).summary.into());
    let spending = Spending::new(&grid, &own).with_codewords(&grid, small.codewords.as_ref().unwrap());
    (grid, own, spending)
}

#[test]
fn given_codewords_stand_at_their_own_places() {
    for (radix, code, sixteenths) in [
        ("2", "1 01 001 000", [8.0, 4.0, 2.0, 0.0]),
        ("2", "0 10 110 101", [0.0, 8.0, 12.0, 10.0]),
        ("2", "0 1 00 01", [0.0, 8.0, 0.0, 4.0]),
        ("4", "3 0 21 03", [12.0, 0.0, 9.0, 3.0]),
    ] {
        let (grid, _, spending) = tree_of(FOUR, &[("radix", radix)], code);
        for (column, share) in grid.columns.iter().zip(&spending.shares) {
            let symbol = column.symbol.unwrap();
            assert_eq!(share.codeword.as_deref(), code.split(' ').nth(symbol));
            assert!(share.has_leaf && share.start * 16.0 == sixteenths[symbol], "{code}");
        }
    }
}

#[test]
fn pointing_at_a_leaf_tells_of_its_clash() {
    for (code, column, ending) in [
        ("0 10 110 101", 1, "the codeword 10. It is on the path to “d”."),
        ("0 10 110 101", 2, "the codeword 110."),
        ("0 01 011 111", 1, "The path to it goes through “a”. It is on the path to “c”."),
        ("0 10 110 110", 3, "It is on one node with “c”."),
    ] {
        let (grid, own, spending) = tree_of(FOUR, &[], code);
        let told = caption(&grid, &own, &spending, GridSpot::symbol(Some(column))).unwrap();
        assert!(told.ends_with(ending), "{told}");
    }
}

#[test]
fn shares_overlap_exactly_where_codewords_clash_and_each_can_be_pointed_at() {
    let mut rng = fastrand::Rng::with_seed(5);
    let mut clashes = 0;
    for _ in 0..300 {
        let mut codeword = |name| {
            let digits: String = (0..rng.usize(1..=4)).map(|_| rng.digit(2)).collect();
            format!("{name},{digits}\n")
        };
        let code = format!("symbol,codeword\n{}", ["a", "b", "c", "d"].map(&mut codeword).concat());
        let (grid, own, spending) = tree_of(FOUR, &[], &code);
        assert_eq!(spending.has_clash(), judged(FOUR, &[], &code).standing == Standing::Invalid, "{code}");
        clashes += usize::from(spending.has_clash());
        let pose = Pose::new(&grid, &own, &spending);
        let layout = BarLayout::by_hand(&grid, Room::new(390.0, 260.0), &pose, BarParts::default());
        for (column, leaf) in pose.leaves.iter().enumerate() {
            let overlapping = pose.leaves.iter().filter(|other| {
                other.start < leaf.start + leaf.width && leaf.start < other.start + other.width
            });
            assert_eq!(overlapping.count() > 1, spending.shares[column].clash.is_some(), "{code}");
            for point in [layout.seat(leaf).0, layout.face(leaf).centre()] {
                assert_eq!(layout.column_at(&pose.leaves, point), Some(column), "{code}");
            }
        }
    }
    assert!((100..290).contains(&clashes), "{clashes}");
}

#[test]
fn codewords_that_the_grid_cannot_compare_still_have_their_tree() {
    let columns = |weights, settings, code| tree_of(weights, settings, code).0.columns.len();
    assert_eq!(columns(FOUR, &[], "a 00\nb 001"), 2);
    assert_eq!(columns(FOUR, &[("min", "2")], "0 01 011 111"), 4);
    assert_eq!(columns("5 3 0", &[], "1 00 01"), 3);
    assert!(matches!(judged(FOUR, &[], "1 2 2 0").overlay, Some(Overlay::Overview(_, None))));
}

#[test]
fn symbols_that_the_data_lacks_are_drawn_with_weight_0() {
    let code = OwnCode::from_codewords(&["0", "10", "", "101"]);
    let lengths = [Some(1), Some(2), None, Some(3)];
    let overlay = Overlay::new(&test_study("5 3", &[]), &code, &lengths, |symbol| format!("s{symbol}"));
    let Overlay::Overview(overview, Some(_)) = &overlay else { panic!("there is no tree") };
    assert_eq!((overview.strips[2].label.as_str(), overview.strips[2].best), ("s3", None));
    assert!(overlay.has_clash());
}

#[test]
fn a_verdict_on_a_doubtful_reading_says_so_first_until_it_is_confirmed() {
    let study = test_study("a 5\nb 3\nc 1", &[]);
    for code in [
        "0 10 11",
        "s,code,length\na,0,1\nb,10,2\nc,11,3",
        "s,shannon code,huffman code\na,00,0\nb,01,10\nc,110,11",
    ] {
        let mut query = query(code);
        let judge = |query: &GetJudgement| query.answer(&study, &|_| {}).unwrap().result.unwrap();
        let doubtful = judge(&query);
        assert!(
            doubtful.sentence.starts_with("{*In doubt:}") && doubtful.sentence.contains("would be optimal"),
            "{code}"
        );
        assert_eq!(doubtful.title(), "In doubt");
        doubtful.doubts.iter().for_each(|doubt| query.options.set(&doubt.key, &doubt.taken).unwrap());
        assert!(judge(&query).sentence.starts_with("{*Optimal:}"), "{code}");
    }
}

#[test]
fn codewords_beside_the_weights_outrank_their_lengths() {
    let clashing = judged("label,weight,length,codeword\na,5,1,0\nb,3,2,01\nc,1,2,11", &[], "");
    assert_eq!(clashing.reading, "Read 3 codewords from the column “codeword” of the weights.");
    assert_eq!(clashing.title(), "Not valid");
    assert_eq!(
        judged("label,weight,length,codeword\na,5,1,0\nb,3,2,10\nc,1,3,11", &[], "").title(),
        "In doubt"
    );
}

#[test]
fn a_jpeg_table_that_uses_all_ones_is_never_called_optimal() {
    let complete = "BITS = 1 1 2\nHUFFVAL = 0 1 2 3";
    assert_eq!(
        judged(FOUR, &[], complete).sentence,
        "{*Not valid in JPEG:} it uses the codeword of all ones, so libjpeg rejects it. Apart from that, it costs 17, \
         the least that these settings allow."
    );
    for settings in [[("max", "2")], [("reserveLast", "true")], [("radix", "3")]] {
        let judgement = judged(FOUR, &settings, complete);
        assert!(
            (judgement.sentence + &judgement.remarks.concat()).contains("libjpeg rejects it"),
            "{settings:?}"
        );
    }
    let allowed = judged(FOUR, &[("reserveLast", "true")], "BITS = 1 1 1 1\nHUFFVAL = 0 1 2 3");
    assert_eq!((allowed.standing, allowed.remarks), (Standing::Optimal, Vec::new()));
}

#[test]
fn an_incomplete_binary_code_is_warned_of() {
    let is_warned =
        |settings, code| judged(FOUR, settings, code).remarks.concat().contains("zlib and Brotli");
    assert!(is_warned(&[], "1 2 3 4"));
    assert!(!is_warned(&[], "1 2 3 3") && !is_warned(&[("radix", "3")], "1 1 2 2"));
}

#[test]
fn a_kept_code_is_priced_on_other_data() {
    let kept = GetFile::new(Format::Csv).answer(&test_study(FOUR, &[]), &|_| {}).unwrap();
    let at_home = judged(FOUR, &[], &kept);
    assert_eq!(
        (at_home.title(), at_home.remarks),
        ("Optimal", vec!["Open other data to see what this code costs there.".into()])
    );
    let elsewhere = judged("d 4\na 1", &[], &kept);
    assert!(
        elsewhere.sentence.contains("it costs 13, which is 160\u{202f}% more than the best, 5"),
        "{}",
        elsewhere.sentence
    );
    assert_eq!(
        elsewhere.remarks,
        ["The data lacks “b” and 1 more symbol of the code, which count with the weight 0."]
    );

    let text = test_study_read_as(b"ddddabce", &[("count", "bytes")], &[]);
    let uncovered = query(&kept).answer(&text, &|_| {}).unwrap().result.unwrap();
    assert!(
        uncovered.sentence.contains("e” has no codeword")
            && uncovered.remarks[0]
                .contains("12\u{202f}% of the data. On the rest, the code costs 38\u{202f}% more"),
        "{:?}",
        uncovered.remarks
    );
}
