//! Reads the keys of a link that describe one route.

use std::borrow::Cow;
use std::str::FromStr;

use bounded_huffman::input::OptionKey;
use bounded_huffman::limits::MAX_INPUT_BYTES;
use bounded_huffman::settings_text::{Setting, SettingsText};

use super::code_text::CodeText;
use super::entered::Entered;
use super::hand_choice::HandChoice;
use super::named::{Exercise, Named, View};
use super::route::Route;
use crate::problem::coins::{Draft, PRESETS};
use crate::problem::job::{ContentId, Contents, Example, Job, Source};
use crate::text::{quoted, with_grouped_digits};

/// One key of a link, and its value with the escapes undone.
pub(super) struct Field<'a> {
    pub key: &'a str,
    pub bytes: Vec<u8>,
}

impl Field<'_> {
    pub fn text(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(&self.bytes)
    }

    pub(crate) fn refusal(&self, expected: &str) -> String {
        format!("“{}” is {}, but has to be {expected}.", self.key, quoted(&self.text()))
    }

    pub(crate) fn whole_number<T: FromStr>(&self) -> Result<T, String> {
        self.parsed("a whole number")
    }

    fn parsed<T: FromStr>(&self, expected: &str) -> Result<T, String> {
        self.text().parse().map_err(|_| self.refusal(expected))
    }

    fn named<T: Named>(&self) -> Result<T, String> {
        T::named(&self.text()).ok_or_else(|| self.refusal(&T::names()))
    }
}

/// Builds a route key by key. Values that depend on other keys wait here until `finish`.
#[derive(Default)]
pub(super) struct RouteReader {
    route: Route,
    /// The bytes of `weights` or `text` that arrived.
    arrived: u64,
    size: Option<u64>,
    code_size: Option<u64>,
    file: Option<String>,
    copy: Option<ContentId>,
    coins: Option<String>,
    base: Option<String>,
    amount: Option<String>,
}

impl RouteReader {
    /// Without data of its own a link changes `start`. With it, every setting starts at its default.
    pub fn new<'a>(start: Route, mut keys: impl Iterator<Item = &'a str>) -> Self {
        let has_data = keys.any(|key| matches!(key, "weights" | "text" | "file"));
        let blank = || Route::new(Job::new("".into(), SettingsText::default()), View::default());
        Self { route: if has_data { blank() } else { start }, ..Self::default() }
    }

    pub fn read(&mut self, key: &str, field: &Field) -> Result<(), String> {
        let route = &mut self.route;
        let text = &*field.text();
        match key {
            "weights" | "text" => {
                route.job.source = Source::Inline(field.bytes.as_slice().into());
                self.arrived = field.bytes.len() as u64;
            }
            "size" => self.size = Some(field.whole_number()?),
            "file" => self.file = Some(text.into()),
            "copy" => self.copy = Some(field.parsed("as the page wrote it")?),
            "suggested" => {
                let named: Option<Vec<Setting>> = text.split(',').map(Setting::named).collect();
                let named = named.ok_or_else(|| field.refusal("a list of settings, such as radix,max"))?;
                route.job.suggested =
                    Setting::ALL.iter().copied().filter(|setting| named.contains(setting)).collect();
            }
            "view" => route.view = field.named()?,
            "step" => route.player.step = Some(field.whole_number()?),
            "by" => route.player.stride = field.named()?,
            "scale" => route.player.is_to_scale = text != "0",
            "call" => {
                route.decomposition.call = Some(field.parsed("N, then A or D for each call, such as NAD")?)
            }
            "chart" => route.tradeoffs.chart = Some(field.named()?),
            "lengths" => route.budget.by_hand = Some(HandChoice::Lengths(Entered::read(text))),
            "nodes" => route.budget.by_hand = Some(HandChoice::Nodes(Entered::read(text))),
            "code" => route.check.source = Source::Inline(field.bytes.as_slice().into()),
            "codeSize" => self.code_size = Some(field.whole_number()?),
            "codeCopy" => route.check.source = CodeText::copy(field.parsed("as the page wrote it")?),
            "codeAs" => route.check.form = Some(field.named()?),
            "coins" => self.coins = Some(text.into()),
            "picked" => {
                let index = |number: &str| number.parse::<usize>().ok()?.checked_sub(1);
                let picked: Option<_> = text.split_terminator(',').map(index).collect();
                route.coins.picked =
                    picked.ok_or_else(|| field.refusal("a list of coins, counted from 1"))?;
            }
            "base" => self.base = Some(text.into()),
            "amount" => self.amount = Some(text.into()),
            "exercise" => route.practice.exercise = Entered::or_text(Exercise::named(text), text),
            "seed" => route.practice.seed = Entered::read(text),
            "kind" => route.practice.kind = field.named()?,
            "answers" => route.practice.answers = field.parsed("as the page wrote it")?,
            _ => match (Setting::named(key), OptionKey::named(key)) {
                (Some(setting), _) => route.job.choose(setting, Some(text)),
                (_, Some(option)) => {
                    route.job.options.set(option.name(), text).map_err(with_grouped_digits)?
                }
                _ => return Err(format!("{} is not a setting of this page.", quoted(field.key))),
            },
        }
        Ok(())
    }

    pub fn finish(self, faults: &mut Vec<String>) -> Route {
        let mut route = self.route;
        if let Some(name) = &self.file {
            let contents = match (self.copy, self.size) {
                (Some(id), _) => Contents::Copied(id),
                (_, Some(size)) if size > MAX_INPUT_BYTES as u64 => Contents::Oversized(size),
                _ if Example::titled(name).is_some() => Contents::Example,
                _ => Contents::Unknown,
            };
            route.job.source = Source::large(name, contents);
        } else if let Some(size) = self.size.filter(|&size| self.arrived < size) {
            faults.push(cut_short("data", self.arrived, size));
        }
        let arrived = route.check.source.size().unwrap_or_default();
        if let Some(size) = self.code_size.filter(|&size| arrived < size) {
            faults.push(cut_short("code", arrived, size));
        }
        // Without `coins`, the first preset fills in whatever the link leaves out.
        let preset = &PRESETS[0];
        let (coins, amount) =
            self.coins.as_deref().map_or((preset.coins, preset.amount), |coins| (coins, ""));
        let radix = self.base.as_deref().unwrap_or(preset.radix);
        let amount = self.amount.as_deref().unwrap_or(amount);
        route.coins.table = Draft::new(radix, amount, coins).tidied();
        route
    }
}

fn cut_short(what: &str, arrived: u64, size: u64) -> String {
    let arrived = with_grouped_digits(arrived);
    let size = with_grouped_digits(size);
    format!("It was cut short: {arrived} of the {size} bytes of its {what} arrived.")
}
