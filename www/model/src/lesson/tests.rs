use super::chapters::chapter_text;
use super::control::Control;
use super::scene::ChapterText;
use crate::link::{Chapter, Link, Named, Place};
use crate::study::Session;

fn text_of(chapter: Chapter, place: &Place) -> Option<ChapterText> {
    chapter_text(chapter, &Session::local(place.job.clone()).expect("it is feasible"), place)
}

fn at(fragment: &str) -> Option<ChapterText> {
    let (link, faults) = Link::decode(fragment);
    assert_eq!(faults, [""; 0]);
    text_of(link.chapter().unwrap(), link.place())
}

fn values(control: Control) -> Vec<String> {
    match control {
        Control::Radix(least, most)
        | Control::Minimum(least, most)
        | Control::Maximum(least, most)
        | Control::Fringe(least, most) => (least..=most).map(|value| value.to_string()).collect(),
        Control::Penalty => {
            ["linear", "quadratic", "excessQuadratic", "exponential"].map(String::from).into()
        }
    }
}

#[test]
fn every_setting_of_a_chapters_controls_has_a_text_and_one_completes_it() {
    for &chapter in Chapter::ALL {
        let start = text_of(chapter, &chapter.start()).unwrap_or_else(|| panic!("{chapter:?} has no text"));
        assert!(!start.is_done, "{} starts done", chapter.name());
        let mut places = vec![chapter.start()];
        for &control in start.controls {
            let vary = |place: Place| {
                values(control).into_iter().map(move |value| {
                    let mut place = place.clone();
                    place.job.settings.set(control.setting(), &value);
                    place
                })
            };
            places = places.into_iter().flat_map(vary).collect();
        }
        let texts: Vec<ChapterText> = places
            .iter()
            .map(|place| text_of(chapter, place).unwrap_or_else(|| panic!("{chapter:?} has no text")))
            .collect();
        assert!(start.controls.is_empty() || texts.iter().any(|text| text.is_done), "{}", chapter.name());
    }
}

#[test]
fn the_figures_follow_the_settings() {
    let outcome = |fragment| at(fragment).unwrap().outcome;
    assert!(
        outcome("lesson=why&max=6").contains("from 128 entries to 64. The best code costs 252, which is 0.4")
    );
    assert_eq!(
        outcome("lesson=nodeset&max=3"),
        "{N} pays 6 × {1/4} + 4 × {1/8} = 2, and the code costs 235."
    );
    assert!(
        outcome("lesson=dummies&radix=5").contains("5, 9, 13, … leaves. So 10 symbols need 3 dummy symbols")
    );
}

#[test]
fn a_chapter_does_not_tell_of_another_problem() {
    assert!(at("lesson=nodeset&radix=3").is_none());
    assert!(at("lesson=why&weights=5,3,1").is_none());
}
