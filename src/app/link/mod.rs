//! The state that a link holds, and its form in the URL fragment. docs/links.md lists the keys.

use std::ops::RangeInclusive;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

use super::chapters::{CHAPTERS, Chapter};
use super::engine::{Job, Source};
use super::examples;
use super::fields::Fields;
use crate::input::Options;
use crate::limits::MAX_LINK_BYTES;
use crate::settings_text;
use crate::trace::Stride;

/// A link without a version is version 1.
const VERSION: &str = "1";
/// Keys that one view or mode reads for itself.
const EXTRA_KEYS: &[&str] = &[
    "call", "present", "embed", "from", "to", "lesson", "lengths", "coins", "base", "amount", "exercise",
    "seed", "chart",
];
/// Longer data carries its size, so that a link cut short in transit is noticed.
const UNCHECKED_BYTES: usize = 200;
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b',').remove(b'.').remove(b'/').remove(b'-').remove(b'_').remove(b':');

/// What fills the stage.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum View {
    #[default]
    Packaging,
    Decomposition,
    Code,
    Tradeoffs,
    Budget,
    Coins,
    Practice,
}

impl View {
    const ALL: [Self; 7] = [
        Self::Packaging,
        Self::Decomposition,
        Self::Code,
        Self::Tradeoffs,
        Self::Budget,
        Self::Coins,
        Self::Practice,
    ];

    /// Whether it has a problem of its own, and leaves the user's alone.
    pub fn has_own_problem(self) -> bool {
        matches!(self, Self::Coins | Self::Practice)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Packaging => "packaging",
            Self::Decomposition => "decomposition",
            Self::Code => "code",
            Self::Tradeoffs => "tradeoffs",
            Self::Budget => "budget",
            Self::Coins => "coins",
            Self::Practice => "practice",
        }
    }
}

/// A problem, and a place in one of its views.
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub(crate) job: Job,
    pub(crate) view: View,
    /// `None` is the last step.
    pub(crate) step: Option<usize>,
    pub(crate) stride: Stride,
    pub(crate) extras: Fields,
}

impl Link {
    pub(crate) fn to(job: Job, view: View) -> Self {
        Self { job, view, step: None, stride: Stride::Level, extras: Fields::default() }
    }

    pub(crate) fn is_on(&self, extra: &str) -> bool {
        self.extras.get(extra).is_some_and(|value| value != "0")
    }

    /// The steps that an embedded page is held to.
    pub(crate) fn step_range(&self) -> RangeInclusive<usize> {
        let step = |key: &str| self.extras.get(key).and_then(|step| step.parse().ok());
        step("from").unwrap_or(0)..=step("to").unwrap_or(usize::MAX)
    }

    /// The same place on the ordinary page: neither embedded nor presented.
    pub(crate) fn on_its_own(&self) -> Self {
        let mut link = self.clone();
        ["embed", "from", "to", "present"].into_iter().for_each(|key| link.extras.remove(key));
        link
    }

    /// Reads as much of a fragment as makes sense, and says what did not.
    pub fn decode(fragment: &str) -> (Self, Vec<String>) {
        let mut link = Self::to(examples::first().job(), View::default());
        if fragment.len() > MAX_LINK_BYTES {
            return (
                link,
                vec![format!("It is past the limit of {MAX_LINK_BYTES} bytes; share a file instead.")],
            );
        }
        let mut faults = Vec::new();
        let pairs = fragment.trim_start_matches('#').split('&').filter(|pair| !pair.is_empty());
        let pairs: Vec<(&str, &str)> = pairs.map(|pair| pair.split_once('=').unwrap_or((pair, ""))).collect();
        if pairs.iter().any(|&(key, _)| matches!(key, "weights" | "text" | "file")) {
            link.job.settings = Fields::default();
        } else if let Some(chapter) =
            pairs.iter().find(|pair| pair.0 == "lesson").and_then(|pair| Chapter::find(pair.1))
        {
            link = CHAPTERS[chapter].start();
        }
        let mut seen = Vec::new();
        for (key, value) in pairs {
            if has_broken_escape(value) {
                faults.push(format!("“{}” has a broken %-escape.", shortened(key)));
            }
            let is_repeat = seen.contains(&key);
            match link.set(key, &percent_decode_str(value).collect::<Vec<u8>>()) {
                Err(fault) => faults.push(fault),
                Ok(()) if is_repeat => faults.push(format!("“{key}” is given twice; the last one counts.")),
                Ok(()) => seen.push(key),
            }
        }
        if let Some(size) = link.extras.get("size").and_then(|size| size.parse::<usize>().ok()) {
            let found =
                if seen.contains(&"weights") || seen.contains(&"text") { link.job.source.len() } else { 0 };
            if found < size {
                faults.push(format!("It was cut short: {found} of the {size} bytes of its data arrived."));
            }
        }
        link.extras.remove("size");
        faults.truncate(3);
        (link, faults)
    }

    fn set(&mut self, key: &str, bytes: &[u8]) -> Result<(), String> {
        let value = &*String::from_utf8_lossy(bytes);
        let refuse = |expected: &str| format!("“{key}” is “{}”, but has to be {expected}.", shortened(value));
        match key {
            "v" if value == VERSION => {}
            "v" => return Err(refuse("1: it may come from a newer version of this page")),
            "weights" | "text" => self.job.source = Source::Inline(bytes.into()),
            "view" => {
                let view = View::ALL.into_iter().find(|view| view.name() == value);
                self.view = view.ok_or_else(|| {
                    refuse("packaging, decomposition, code, tradeoffs, budget, coins or practice")
                })?;
            }
            "step" => self.step = Some(value.parse().map_err(|_| refuse("a whole number"))?),
            "by" => {
                self.stride = match value {
                    "level" => Stride::Level,
                    "package" => Stride::Package,
                    _ => return Err(refuse("level or package")),
                };
            }
            "from" | "to" | "size" if value.parse::<usize>().is_err() => {
                return Err(refuse("a whole number"));
            }
            "lesson" if Chapter::find(value).is_none() => {
                return Err(refuse("the name of a chapter, such as why"));
            }
            "size" | "file" => self.extras.set(key, value),
            _ if EXTRA_KEYS.contains(&key) => self.extras.set(key, value),
            _ if settings_text::KEYS.contains(&key) => self.job.settings.set(key, value),
            _ if Options::KEYS.contains(&key) => {
                self.job.options.set(key, value).map_err(|error| format!("{error}."))?;
            }
            _ => return Err(format!("“{}” is not a setting of this page.", shortened(key))),
        }
        Ok(())
    }

    /// The fragment, without its `#`. Data too large for a link is only named.
    pub fn encode(&self) -> String {
        let mut fragment = format!("v={VERSION}");
        let mut push = |key: &str, value: &[u8]| {
            fragment.extend(["&", key, "="]);
            fragment.extend(percent_encode(value, ESCAPED));
        };
        match &self.job.source {
            Source::Inline(bytes) => {
                if bytes.len() > UNCHECKED_BYTES {
                    push("size", bytes.len().to_string().as_bytes());
                }
                let is_bare_list = bytes.iter().all(|byte| byte.is_ascii_digit() || b",./".contains(byte));
                push(if is_bare_list { "weights" } else { "text" }, bytes);
            }
            Source::Large(file) => push("file", file.name.as_bytes()),
        }
        self.job.options.pairs().iter().for_each(|(key, value)| push(key, value.as_bytes()));
        for (key, value) in self.job.settings.iter().chain(self.extras.iter()) {
            push(key, value.as_bytes());
        }
        if self.stride == Stride::Package {
            push("by", b"package");
        }
        push("view", self.view.name().as_bytes());
        if let Some(step) = self.step {
            push("step", step.to_string().as_bytes());
        }
        fragment
    }
}

fn has_broken_escape(value: &str) -> bool {
    let is_escape =
        |rest: &str| rest.as_bytes().get(..2).is_some_and(|pair| pair.iter().all(u8::is_ascii_hexdigit));
    !value.split('%').skip(1).all(is_escape)
}

fn shortened(text: &str) -> String {
    const MOST_CHARS: usize = 24;
    text.chars().take(MOST_CHARS).chain((text.chars().count() > MOST_CHARS).then_some('…')).collect()
}

#[cfg(test)]
mod tests;
