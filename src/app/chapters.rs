//! The lesson's chapters, and the problem and view that each starts from. Their text is in `lesson`.

use super::engine::Job;
use super::link::{Link, View};

pub struct Chapter {
    /// Its name in links.
    pub name: &'static str,
    pub title: &'static str,
    text: &'static str,
    settings: &'static [(&'static str, &'static str)],
    pub view: View,
    step: Option<usize>,
}

impl Chapter {
    pub fn find(name: &str) -> Option<usize> {
        CHAPTERS.iter().position(|chapter| chapter.name == name)
    }

    pub fn start(&self) -> Link {
        let mut link =
            Link::to(Job::new(self.text.into(), self.settings.iter().copied().collect()), self.view);
        link.step = self.step;
        link.extras.set("lesson", self.name);
        link
    }
}

const SIX_SYMBOLS: &str = "a 42\nb 23\nc 15\nd 11\ne 6\nf 3";
const EIGHT_SYMBOLS: &str = "a 50\nb 22\nc 13\nd 7\ne 4\nf 2\ng 1\nh 1";
const NINE_SYMBOLS: &str = "a 38\nb 24\nc 15\nd 9\ne 6\nf 4\ng 2\nh 1\ni 1";
const TEN_SYMBOLS: &str = "a 30\nb 21\nc 15\nd 11\ne 8\nf 6\ng 4\nh 3\ni 2\nj 1";

const fn chapter(
    name: &'static str,
    title: &'static str,
    text: &'static str,
    settings: &'static [(&'static str, &'static str)],
    view: View,
) -> Chapter {
    Chapter { name, title, text, settings, view, step: None }
}

pub static CHAPTERS: [Chapter; 12] = [
    chapter("why", "Why bound the lengths?", NINE_SYMBOLS, &[("max", "7")], View::Code),
    chapter("kraft", "Kraft’s inequality is a budget", SIX_SYMBOLS, &[("max", "4")], View::Budget),
    chapter("coins", "The Coin Collector", SIX_SYMBOLS, &[("max", "4")], View::Coins),
    chapter("nodeset", "A code is a set of nodes", SIX_SYMBOLS, &[("max", "4")], View::Packaging),
    Chapter {
        step: Some(0),
        ..chapter("packaging", "Package, merge, repeat", SIX_SYMBOLS, &[("max", "4")], View::Packaging)
    },
    chapter("by-hand", "Now by hand", SIX_SYMBOLS, &[("max", "4")], View::Practice),
    chapter(
        "dummies",
        "More digits, and dummies",
        TEN_SYMBOLS,
        &[("radix", "3"), ("max", "4")],
        View::Packaging,
    ),
    chapter("minimum", "A minimum length", NINE_SYMBOLS, &[("min", "1"), ("max", "6")], View::Packaging),
    chapter("penalties", "Other penalties", EIGHT_SYMBOLS, &[("max", "7"), ("t", "1")], View::Packaging),
    chapter("staircase", "Why a staircase?", NINE_SYMBOLS, &[("max", "6"), ("t", "1")], View::Packaging),
    chapter("space", "Four parts, little memory", NINE_SYMBOLS, &[("max", "6")], View::Decomposition),
    chapter("fringe", "Limiting the fringe", NINE_SYMBOLS, &[("fringe", "5")], View::Packaging),
];
