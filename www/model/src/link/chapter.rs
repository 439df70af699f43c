//! The lesson's chapters, and the problem and view that each starts from. Their text is in `lesson`.

use bounded_huffman::settings_text::Setting;

use super::named::{Named, View};
use super::place::Place;
use crate::job::Job;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Chapter {
    Why,
    Kraft,
    Coins,
    Nodeset,
    Packaging,
    ByHand,
    Dummies,
    Minimum,
    Penalties,
    Staircase,
    Space,
    Fringe,
}

const SIX_SYMBOLS: &str = "a 42\nb 23\nc 15\nd 11\ne 6\nf 3";
const EIGHT_SYMBOLS: &str = "a 50\nb 22\nc 13\nd 7\ne 4\nf 2\ng 1\nh 1";
const NINE_SYMBOLS: &str = "a 38\nb 24\nc 15\nd 9\ne 6\nf 4\ng 2\nh 1\ni 1";
const TEN_SYMBOLS: &str = "a 30\nb 21\nc 15\nd 11\ne 8\nf 6\ng 4\nh 3\ni 2\nj 1";

/// The chapters in the order of the lesson, each with its name in links and its title.
const CHAPTERS: [(Chapter, &str, &str); 12] = [
    (Chapter::Why, "why", "Why bound the lengths?"),
    (Chapter::Kraft, "kraft", "Kraft’s inequality is a budget"),
    (Chapter::Coins, "coins", "The Coin Collector"),
    (Chapter::Nodeset, "nodeset", "A code is a set of nodes"),
    (Chapter::Packaging, "packaging", "Package, merge, repeat"),
    (Chapter::ByHand, "by-hand", "Now by hand"),
    (Chapter::Dummies, "dummies", "More digits, and dummies"),
    (Chapter::Minimum, "minimum", "A minimum length"),
    (Chapter::Penalties, "penalties", "Other penalties"),
    (Chapter::Staircase, "staircase", "Why a staircase?"),
    (Chapter::Space, "space", "Four parts, little memory"),
    (Chapter::Fringe, "fringe", "Limiting the fringe"),
];

impl Named for Chapter {
    const ALL: &'static [Self] = &{
        let (mut all, mut index) = ([Self::Why; CHAPTERS.len()], 0);
        while index < all.len() {
            all[index] = CHAPTERS[index].0;
            index += 1;
        }
        all
    };

    fn name(self) -> &'static str {
        CHAPTERS[self as usize].1
    }
}

impl Chapter {
    pub fn title(self) -> &'static str {
        CHAPTERS[self as usize].2
    }

    /// Its number in the lesson, from 1.
    pub fn number(self) -> usize {
        self as usize + 1
    }

    pub fn previous(self) -> Option<Self> {
        Some(Self::ALL[(self as usize).checked_sub(1)?])
    }

    pub fn next(self) -> Option<Self> {
        Self::ALL.get(self as usize + 1).copied()
    }

    pub fn start(self) -> Place {
        use Setting::{Exponent, Fringe, Max, Min, Radix};
        let place = |text: &str, settings: &[(Setting, &str)], view: View| {
            Place::new(Job::new(text.into(), settings.iter().copied().collect()), view)
        };
        let six_symbols = |view: View| place(SIX_SYMBOLS, &[(Max, "4")], view);
        match self {
            Self::Why => place(NINE_SYMBOLS, &[(Max, "7")], View::Code),
            Self::Kraft => six_symbols(View::Budget),
            Self::Coins => six_symbols(View::Coins),
            Self::Nodeset => six_symbols(View::Packaging),
            Self::Packaging => Place { step: Some(0), ..six_symbols(View::Packaging) },
            Self::ByHand => six_symbols(View::Practice),
            Self::Dummies => place(TEN_SYMBOLS, &[(Radix, "3"), (Max, "4")], View::Packaging),
            Self::Minimum => place(NINE_SYMBOLS, &[(Min, "1"), (Max, "6")], View::Packaging),
            Self::Penalties => place(EIGHT_SYMBOLS, &[(Max, "7"), (Exponent, "1")], View::Packaging),
            Self::Staircase => place(NINE_SYMBOLS, &[(Max, "6"), (Exponent, "1")], View::Packaging),
            Self::Space => place(NINE_SYMBOLS, &[(Max, "6")], View::Decomposition),
            Self::Fringe => place(NINE_SYMBOLS, &[(Fringe, "5")], View::Packaging),
        }
    }
}
