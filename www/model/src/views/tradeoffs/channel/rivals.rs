//! The codes that are set against each other on a channel, and the way from the best of them to its packaging.

use bounded_huffman::channel::LengthShares;
use bounded_huffman::settings_text::{Setting, SettingsText, penalty_name};
use bounded_huffman::{Error, Penalty, Problem, Settings, solve};
use serde::{Deserialize, Serialize};

use crate::problem::solving::{Study, Summary};
use crate::text::range_in_words;
use crate::views::tradeoffs::controls::limit_settings;

/// Why a code is shown.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Standing {
    /// It has the least mean length within the bounds.
    Shortest,
    /// It does better on this channel than any other within the bounds.
    Best,
    /// It is neither, but the problem's penalty gives it.
    Own,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Rival {
    pub standing: Standing,
    /// Its name in a legend.
    pub name: String,
    /// Its lengths, one by one if they are few.
    pub lengths: String,
    pub shares: LengthShares,
}

#[derive(Serialize, Deserialize)]
pub struct Rivals {
    pub summary: Summary,
    /// The shortest code, then the best and the problem's own, each only if it differs from those before it.
    pub codes: Vec<Rival>,
    /// Whether the shortest code is Huffman's, which it is unless a bound or a reserved codeword rules that out.
    is_huffman: bool,
    /// The changes of setting that make the best code the problem's.
    pub changes: SettingsText,
    /// What those changes set, with markup: "the penalty 9·l + l²". It is `None` if no code has a steady state.
    means: Option<String>,
    /// The index in `codes` of the problem's own.
    own: usize,
}

/// What a search has found.
pub(super) struct Best {
    pub lengths: Vec<Option<u32>>,
    pub settings: Settings,
    /// What makes the solver find it, in words.
    pub means: String,
}

impl Rivals {
    /// `search` gets the shortest code, and gives the best. It gives `None` if no code has a steady state.
    pub(super) fn new(
        study: &Study,
        search: impl FnOnce(&LengthShares) -> Result<Option<Best>, Error>,
    ) -> Result<Self, Error> {
        let problem = study.problem();
        let radix = problem.settings.radix;
        let linear = problem.clone().penalty(Penalty::Linear);
        let shortest = solve(&linear)?;
        let plain = Problem::new(problem.weights.clone()).radix(radix).zeros(problem.settings.zeros);
        let huffman = solve(&plain.min_length(problem.settings.min_length.min(1)));
        let is_huffman = huffman.is_ok_and(|huffman| huffman.lengths() == shortest.lengths());
        let found = search(&LengthShares::new(&problem.weights, &shortest)?)?;
        let is_steady = found.is_some();
        let best = found.filter(|best| best.lengths != shortest.lengths()).unwrap_or_else(|| Best {
            lengths: shortest.lengths().to_vec(),
            settings: linear.settings,
            means: "the linear penalty".into(),
        });

        let own_lengths = study.solution().lengths();
        let mut entries =
            vec![(Standing::Shortest, if is_huffman { "Huffman" } else { "Shortest" }, shortest.lengths())];
        for entry in [(Standing::Best, "Best", &best.lengths[..]), (Standing::Own, "Yours", own_lengths)] {
            if entries.iter().all(|known| known.2 != entry.2) {
                entries.push(entry);
            }
        }
        let rival = |&(standing, name, lengths): &(Standing, &str, &[Option<u32>])| {
            let shares = LengthShares::of_lengths(&problem.weights, radix, lengths)?;
            Ok(Rival { standing, name: name.into(), lengths: lengths_in_brief(lengths), shares })
        };
        Ok(Self {
            summary: study.summary.clone(),
            codes: entries.iter().map(rival).collect::<Result<_, Error>>()?,
            is_huffman,
            changes: changes_to(&best.settings, &problem.settings),
            own: entries.iter().take_while(|entry| entry.2 != own_lengths).count(),
            means: is_steady.then_some(best.means),
        })
    }

    pub fn shortest(&self) -> &Rival {
        &self.codes[0]
    }

    /// The best code, unless that is the shortest.
    pub fn better(&self) -> Option<&Rival> {
        self.codes.iter().find(|rival| rival.standing == Standing::Best)
    }

    /// The code that the problem's penalty gives.
    pub fn own(&self) -> &Rival {
        &self.codes[self.own]
    }

    /// What to call the shortest code within a sentence.
    pub fn shortest_name(&self) -> &'static str {
        if self.is_huffman { "Huffman’s code" } else { "the shortest code" }
    }

    /// The heading of a code's row in the table.
    pub fn title(&self, rival: &Rival) -> String {
        let name = match rival.standing {
            Standing::Shortest if self.is_huffman => "Huffman’s code",
            Standing::Shortest => "Shortest code",
            Standing::Best => "Best code",
            Standing::Own => return "Your code".into(),
        };
        let is_own =
            rival.standing == self.own().standing && self.summary.settings.penalty != Penalty::Linear;
        if is_own { format!("{name} (yours)") } else { name.into() }
    }

    /// What stands in for Huffman's code, where that is ruled out.
    pub fn scope(&self) -> Option<&'static str> {
        (!self.is_huffman).then_some(
            "Your settings rule out Huffman’s code. The shortest code is the one of least mean length that they allow.",
        )
    }

    /// How the solver comes to the best code, if there is one.
    pub fn recipe(&self) -> Option<String> {
        Some(format!("Package-Merge finds the best code under {}.", self.means.as_ref()?))
    }

    /// The title of the button that makes the [`changes`](Self::changes).
    pub fn offer(&self) -> &'static str {
        let is_in_use = self.own().standing == self.better().unwrap_or(self.shortest()).standing;
        if is_in_use { "See how it is found" } else { "Use it, and see how" }
    }
}

fn lengths_in_brief(lengths: &[Option<u32>]) -> String {
    const MOST_LISTED: usize = 12;
    let coded = || lengths.iter().flatten().copied();
    if coded().count() > MOST_LISTED {
        return range_in_words(&(coded().min().unwrap_or(0)..=coded().max().unwrap_or(0)));
    }
    let mut sorted: Vec<u32> = coded().collect();
    sorted.sort();
    sorted.iter().map(u32::to_string).collect::<Vec<_>>().join(" ")
}

/// A search changes only the penalty and the maximum. The text keeps every digit of their values.
fn changes_to(best: &Settings, own: &Settings) -> SettingsText {
    let mut changes = SettingsText::default();
    if best.max_length != own.max_length {
        changes = limit_settings(&[(Setting::Max, best.max_length)]);
    }
    changes.set(Setting::Penalty, penalty_name(&best.penalty));
    for (setting, text) in SettingsText::from(best).iter() {
        if matches!(setting, Setting::Exponent | Setting::Values) {
            changes.set(setting, text);
        }
    }
    changes
}
