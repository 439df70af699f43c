use std::rc::Rc;

use super::controls::Control;
use super::telling::{Telling, tell};
use crate::app::chapters::{CHAPTERS, Chapter};
use crate::app::engine::Standing;
use crate::app::link::Link;

fn told(link: &Link) -> Option<Telling> {
    let session = Standing::local(&Rc::new(link.job.clone())).unwrap().session.expect("it is feasible");
    tell(&CHAPTERS[Chapter::find(link.extras.get("lesson").unwrap()).unwrap()], &session, link)
}

fn at(fragment: &str) -> Option<Telling> {
    let (link, faults) = Link::decode(fragment);
    assert_eq!(faults, [""; 0]);
    told(&link)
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
fn every_setting_of_a_chapters_controls_is_told_and_one_completes_it() {
    for chapter in &CHAPTERS {
        let start = told(&chapter.start()).expect(chapter.name);
        assert!(!start.is_done, "{} starts done", chapter.name);
        let mut links = vec![chapter.start()];
        for &control in start.controls {
            let vary = |link: Link| {
                values(control).into_iter().map(move |value| {
                    let mut link = link.clone();
                    link.job.settings.set(control.key(), &value);
                    link
                })
            };
            links = links.into_iter().flat_map(vary).collect();
        }
        let tellings: Vec<Telling> = links.iter().map(|link| told(link).expect(chapter.name)).collect();
        assert!(
            start.controls.is_empty() || tellings.iter().any(|telling| telling.is_done),
            "{}",
            chapter.name
        );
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
