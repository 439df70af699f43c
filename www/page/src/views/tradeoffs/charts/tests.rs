use model::figures::drawing::Shape;
use model::figures::geometry::Room;
use model::problem::solving::{Query, Study};
use model::testing::{example_study, test_study};
use model::text::NARROW_SPACE;
use model::views::tradeoffs::{
    Channel, Effect, GetBounds, GetBuffer, GetFringes, GetIdeals, GetMaxima, GetMinima, GetQueue, GetRepairs,
    GetWindows,
};

use crate::views::tradeoffs::chart::{Chart, DrawnChart};
use crate::views::tradeoffs::plot::roles::REPAIRED;

const NINE: &str = "a 38\nb 24\nc 15\nd 9\ne 6\nf 4\ng 2\nh 1\ni 1";
const PANEL: Room = Room::new(334.0, 240.0);

type Settings<'a> = &'a [(&'a str, &'a str)];

fn chart<Q: Query<Answer: Chart>>(query: Q, study: &Study) -> Box<dyn Chart> {
    Box::new(query.answer(study, &|_| {}))
}

fn charts(study: &Study) -> [Box<dyn Chart>; 7] {
    [
        chart(GetMaxima, study),
        chart(GetRepairs, study),
        chart(GetBounds, study),
        chart(GetIdeals, study),
        chart(GetFringes, study),
        chart(GetWindows, study),
        chart(GetMinima, study),
    ]
}

/// The two charts of the queue and the two of the buffer, or those of them that have numbers.
fn channel_charts(study: &Study, load: Option<f64>, rate: Option<f64>) -> Vec<Box<dyn Chart>> {
    fn both(channel: impl Channel + Chart + 'static) -> [Box<dyn Chart>; 2] {
        [Box::new(channel.backlog()), Box::new(channel)]
    }
    let queue = GetQueue(load).answer(study, &|_| {}).map(both);
    let buffer = GetBuffer(rate).answer(study, &|_| {}).map(both);
    queue.into_iter().chain(buffer).flatten().collect()
}

/// Those charts at the ends of their handles and between them, and all the other charts.
fn every_chart(study: &Study) -> Vec<Box<dyn Chart>> {
    let handles = [(None, None), (Some(0.01), Some(0.01)), (Some(0.99), Some(2.52)), (Some(0.5), Some(4.0))];
    handles
        .into_iter()
        .flat_map(|(load, rate)| channel_charts(study, load, rate))
        .chain(charts(study))
        .collect()
}

/// The study that an effect leads to.
fn after(text: &str, settings: Settings, effect: &Effect) -> Study {
    let (Effect::Apply(changes) | Effect::Play(changes)) = effect;
    test_study(
        text,
        &settings
            .iter()
            .copied()
            .chain(changes.iter().map(|(setting, text)| (setting.key(), text)))
            .collect::<Vec<_>>(),
    )
}

#[test]
fn takeaways_carry_the_problems_own_numbers() {
    let takeaways =
        charts(&test_study(NINE, &[("max", "6")])).map(|chart| chart.takeaway().replace(NARROW_SPACE, " "));
    let expected = [
        "{lmax} = 6 costs {*0.4 % more} than Huffman’s code, and cuts the decoding table from 128 entries to 64 (256 bytes).",
        "JPEG’s way of limiting lengths comes out {*0.79 % longer} than the optimum at {lmax} = 6, and 9.6 % longer at 4.",
        "Your bounds cost {*0.4 % more} than Huffman’s code; a fixed length of 4 would cost 59 % more.",
        "The mean length is {*0.097 bits above} the ideal; “e” is furthest off, at 3 bits instead of 4.06.",
        "The fringe is 4; {d} = 3 would cost {*0.79 % more}, and cut the longest search from 5 comparisons to 4.",
        "No fringe limit is set; {d} = 3 would leave 3 windows to solve, and the best would be that of {*lengths 2 to 5}.",
        "{lmin} = 3 would cost {*20 % more}, and cut the search from 1.52 comparisons a symbol to 1.02.",
    ];
    assert_eq!(takeaways, expected);
}

#[test]
fn it_is_said_plainly_when_there_is_nothing_to_compare() {
    let repair = |text, settings: Settings| chart(GetRepairs, &test_study(text, settings)).takeaway();
    assert!(repair("16 8 4 2 1 1", &[]).contains("loses nothing"));
    assert!(repair("5 5 5 5", &[]).contains("nothing to do"));
    assert!(repair(NINE, &[("radix", "3")]).contains("binary only"));
    let by_row = chart(GetBounds, &test_study(NINE, &[("penalty", "excessQuadratic")]));
    assert!(by_row.takeaway().contains("rows cannot be compared"));
}

#[test]
fn a_price_below_rounding_is_not_called_nothing() {
    let halving: Vec<String> = (0..90).map(|power| (3u128 << power).to_string()).collect();
    let takeaway = chart(GetMaxima, &test_study(&halving.join(", "), &[("max", "80")])).takeaway();
    assert!(takeaway.contains("costs {*<0.0001"), "{takeaway}");
}

#[test]
fn choosing_a_spot_gives_the_cost_that_it_reads() {
    let cases: [Settings; 4] = [
        &[("max", "6")],
        &[("fringe", "2"), ("penalty", "quadratic")],
        &[("fringe", "3"), ("penalty", "excessQuadratic")],
        &[("fringe", "2"), ("min", "0"), ("penalty", "table"), ("values", "0 1/3 1 2 4 8 16")],
    ];
    for settings in cases {
        let [maxima, _, bounds, _, fringes, windows, minima] = charts(&test_study(NINE, settings));
        // Under a penalty that is measured from the minimum, that chart reads lengths and not costs.
        let minima = Some(minima).filter(|minima| minima.takeaway().contains("cost"));
        for chart in [maxima, bounds, fringes, windows].into_iter().chain(minima) {
            let spots = chart.draw(PANEL).unwrap().spots;
            let choices: Vec<_> =
                spots.iter().filter_map(|spot| Some((&spot.reading, spot.effect.as_ref()?))).collect();
            assert!(choices.len() > 1);
            for (reading, effect) in choices {
                let summary = after(NINE, settings, effect).summary;
                let cost = format!("cost {}", summary.notation.full(summary.cost));
                assert!(
                    [",", ";"].iter().any(|end| reading.contains(&(cost.clone() + end))),
                    "{reading}: {cost}"
                );
            }
        }
    }
}

/// The shapes hold whole pixels, so it is `nearest_pixel` that fails on a coordinate which is not finite.
#[test]
fn awkward_problems_are_drawn_at_any_size_in_finite_numbers() {
    let cases: [(&str, Settings); 11] = [
        ("7", &[]),
        ("7", &[("min", "0")]),
        ("3 0 0 1", &[("zeros", "code"), ("min", "0")]),
        (NINE, &[("min", "1000")]),
        (NINE, &[("max", "1000000"), ("fringe", "1000000000")]),
        (NINE, &[("radix", "256"), ("min", "200")]),
        (NINE, &[("penalty", "table"), ("values", "0 0 0 0")]),
        (NINE, &[("penalty", "table"), ("values", "-9 -8 -6 -3 1")]),
        (NINE, &[("penalty", "exponential"), ("t", "250")]),
        ("1e300 1 1 1 1", &[("penalty", "exponential"), ("t", "20")]),
        ("1e-300 2e-300 9e-300 1e-290", &[("max", "2")]),
    ];
    for (text, settings) in cases {
        let mut drawn = 0;
        for chart in every_chart(&test_study(text, settings)) {
            let mut words = chart.takeaway();
            for (width, height) in [(0.0, 0.0), (90.0, 90.0), (334.0, 240.0), (1500.0, 800.0)] {
                let Some(drawing) = chart.draw(Room::new(width, height)) else { continue };
                drawn += 1;
                assert!(drawing.current < drawing.spots.len());
                words.extend(drawing.spots.iter().map(|spot| spot.reading.as_str()));
                words += &format!("{:?}", drawing.drawing);
            }
            assert!(
                !words.contains("NaN") && !words.contains('∞'),
                "{text} {settings:?}: {}",
                chart.takeaway()
            );
        }
        // Each chart fits at the two larger sizes, but that of JPEG may have nothing to draw.
        assert!(drawn >= 44, "{text} {settings:?}: {drawn} drawings");
    }
}

#[test]
fn every_chart_is_legible_in_every_room() {
    let examples = [
        "Nine symbols, six bits",
        "The paper’s Figure 1",
        "The paper’s Figure 2",
        "English letters",
        "The least delay in a queue",
        "A buffer that seldom overflows",
    ];
    let rooms = [
        PANEL,
        Room::new(508.0, 290.0),
        Room::new(290.0, 165.0).projected(),
        Room::new(900.0, 380.0).projected(),
    ];
    let mut labels = 0;
    let mut faults = Vec::new();
    for title in examples {
        for chart in every_chart(&example_study(title)) {
            for drawn in rooms.into_iter().filter_map(|room| chart.draw(room)) {
                labels += drawn.drawing.labels().count();
                let width = drawn.drawing.room.width;
                faults.extend(
                    drawn.drawing.illegible_labels().iter().map(|fault| format!("{title}, {width}: {fault}")),
                );
            }
        }
    }
    assert!(faults.is_empty() && labels > 1000, "of {labels} labels:\n{}", faults.join("\n"));
}

#[test]
fn a_bar_of_the_jpeg_chart_stands_where_its_label_says() {
    let drawing = chart(GetRepairs, &test_study(NINE, &[("max", "6")])).draw(PANEL).unwrap().drawing;
    let tick = |text: &str| {
        drawing.labels().filter(|label| label.text == text).min_by(|a, b| a.at.0.total_cmp(&b.at.0))
    };
    let [zero, ten] = ["0", "10"].map(|text| tick(text).unwrap().at.1);
    let bars = drawing.shapes().filter_map(|shape| match shape {
        Shape::Block(block) if block.role == REPAIRED => Some(10.0 * block.area.height / (zero - ten)),
        _ => None,
    });
    assert!(drawing.labels().any(|label| label.text.starts_with("+9.6")));
    assert!((bars.fold(0.0, f64::max) - 9.6).abs() < 0.15);
}

#[test]
fn pointer_and_keys_find_the_cells_of_the_heat_map() {
    let map: DrawnChart = chart(GetBounds, &test_study(NINE, &[("max", "6")])).draw(PANEL).unwrap();
    for (index, spot) in map.spots.iter().enumerate() {
        assert_eq!(map.spot_at(spot.area.centre()), Some(index));
    }
    assert_eq!(map.spot_at((0.0, 0.0)), None);
    let walk = |keys: &[&str]| {
        &map.spots[keys.iter().fold(None, |at, key| map.spot_after(at, key)).unwrap()].reading
    };
    assert!(walk(&["ArrowUp", "ArrowUp"]).starts_with("Minimum 1, maximum 6:"));
    assert!(walk(&["ArrowUp", "ArrowDown", "ArrowLeft"]).starts_with("Minimum 2, maximum 5:"));
    assert!(walk(&["End", "ArrowRight"]).starts_with("Minimum 4, no maximum:"));
}
