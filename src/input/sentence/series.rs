//! Finds the longest run of numbers whose gaps are all alike.

use super::gaps::{Span, after_conjunction, after_punctuation, is_joint, name_after, name_before};
use crate::input::interner::Interner;
use crate::input::lines::line_start;

pub(super) struct Series {
    /// A name for each weight, or none at all.
    pub names: Vec<Span>,
    pub weights: Vec<Span>,
    /// How many of the text's numbers are neither in the series nor in a name.
    others: usize,
}

impl Series {
    /// The longest series of two numbers or more.
    pub fn longest(text: &str, mut numbers: Vec<Span>) -> Option<Self> {
        numbers.retain(|number| !is_in_name(text, number));
        let numbers = &numbers[..];
        let gap = |index: usize| {
            let start = index.checked_sub(1).map_or(0, |before| numbers[before].end);
            start..numbers.get(index).map_or(text.len(), |number| number.start)
        };
        let before = |index: usize, is_first: bool| name_before(text, gap(index), &numbers[index], is_first);
        let after = |index: usize| name_after(text, gap(index + 1));
        let is_named_alike = |index: usize| {
            let pair = before(index - 1, true).zip(before(index, false));
            pair.is_some_and(|(earlier, later)| earlier.is_bound_like(&later))
        };

        let bare = longest_run(numbers.len(), |index| is_joint(&text[gap(index)]));
        let listed_names = listed_words(text, gap(bare.start), bare.len());
        let named = longest_run(numbers.len(), is_named_alike);
        let mut leading_names: Vec<Span> =
            named.clone().filter_map(|index| Some(before(index, index == named.start)?.span)).collect();
        shorten_first(text, &mut leading_names);
        let tagged = longest_run(numbers.len(), |index| after(index - 1).is_some() && after(index).is_some());
        let trailing_names: Vec<Span> = tagged.clone().filter_map(after).collect();

        // Of runs that are equally long, the last in this list is taken.
        let runs = [(tagged, trailing_names), (named, leading_names), (bare, listed_names)];
        let (run, names) = runs
            .into_iter()
            .filter(|(_, names)| are_distinct(text, names))
            .max_by_key(|(run, _)| run.len())?;
        (run.len() > 1).then(|| Self {
            names,
            others: numbers.len() - run.len(),
            weights: numbers[run].to_vec(),
        })
    }

    /// Whether the text is plainly this series. A table with a mistake in it must be refused, and not be read
    /// as far as it happens to be a series.
    pub fn is_plain(&self, text: &str) -> bool {
        let items = || self.names.iter().chain(&self.weights);
        let start = items().map(|item| item.start).min().unwrap_or(0);
        let end = items().map(|item| item.end).max().unwrap_or(0);
        let lead_in = &text[..start];
        let middle = &text[start..end];
        let rest = after_punctuation(&text[end..]);

        let own_line = &lead_in[line_start(lead_in.as_bytes(), lead_in.trim_end().len())..];
        let words = own_line.split(' ').filter(|word| word.starts_with(char::is_alphabetic)).count();
        let is_introduced =
            own_line.trim_end().ends_with(':') || (words > 1 && !own_line.contains(['\n', '\r', '=']));
        let has_full_stop = rest.starts_with(['.', '?', '。']) && !rest.starts_with("..");
        let is_written_out = middle.contains(char::is_alphabetic)
            || text.contains(['$', '\\'])
            || lead_in.ends_with("'(")
            || (middle.contains([',', ';', '，', '、']) && (is_introduced || has_full_stop));
        let goes_on_in_words =
            is_introduced && (rest.contains(['.', '?']) || rest.starts_with("respectively"));
        let is_finished = rest.is_empty() || has_full_stop || (goes_on_in_words && !rest.starts_with('.'));

        let count = |sign: char| text.matches(sign).count();
        let is_balanced = count('(') == count(')') && count('[') == count(']') && count('{') == count('}');
        let is_json = lead_in.contains('{') && lead_in.ends_with('"');
        is_written_out && is_finished && is_balanced && !is_json && self.weights.len() > self.others
    }
}

/// Whether a number is part of the name of the next, as the 1 of `P(1) = 0.5` is.
fn is_in_name(text: &str, number: &Span) -> bool {
    let rest = text[number.end..].trim_start_matches([')', ']', '}', '$', ' ']).strip_prefix(['=', ':']);
    rest.is_some_and(|rest| {
        !rest.trim_start_matches(' ').starts_with(|sign: char| sign.is_alphabetic() || sign.is_whitespace())
    })
}

/// The longest run of `count` items in which each is linked to the one before it.
fn longest_run(count: usize, is_linked: impl Fn(usize) -> bool) -> Span {
    let mut longest = 0..0;
    let mut start = 0;
    for index in 0..count {
        if index > 0 && !is_linked(index) {
            start = index;
        }
        if index + 1 - start > longest.len() {
            longest = start..index + 1;
        }
    }
    longest
}

/// The names that a lead-in lists before their weights, as in “a, b and c occur with”, if there are `count`.
fn listed_words(text: &str, lead_in: Span, count: usize) -> Vec<Span> {
    const FEWEST: usize = 3;
    let mut words = Vec::new();
    let mut rest = &text[lead_in.clone()];
    loop {
        rest = after_conjunction(after_punctuation(rest));
        let Some(first) = rest.chars().next() else { break };
        let length = rest
            .find(|sign: char| sign.is_whitespace() || ",;)]}$'\"\\".contains(sign))
            .unwrap_or(rest.len());
        let start = lead_in.end - rest.len();
        let length = length.max(first.len_utf8());
        words.push(start..start + length);
        rest = &rest[length..];
    }
    let is_linked = |index: usize| {
        let gap = &text[words[index - 1].end..words[index].start];
        gap.contains(|sign: char| sign == ',' || sign.is_alphabetic())
    };
    let run = longest_run(words.len(), is_linked);
    if run.len() == count && count >= FEWEST && are_distinct(text, &words[run.clone()]) {
        words[run].to_vec()
    } else {
        Vec::new()
    }
}

/// If every other name is one word, the words before the last of the first name belong to the lead-in.
fn shorten_first(text: &str, names: &mut [Span]) {
    if let [first, others @ ..] = names
        && others.iter().all(|name| !text[name.clone()].contains(' '))
        && let Some((_, word)) = text[first.clone()].rsplit_once(' ')
    {
        first.start = first.end - after_punctuation(word).len();
    }
}

fn are_distinct(text: &str, names: &[Span]) -> bool {
    let mut seen = Interner::with_capacity(names.len());
    names.iter().enumerate().all(|(count, name)| seen.intern(&text[name.clone()]) == count)
}
