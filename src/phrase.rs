//! Messages in parts, for a caller that writes numbers or names symbols in its own way.
//!
//! Errors, the faults of a code and the notes on a table are English sentences with facts in them. A
//! [`Phrase`] keeps those facts apart from the words, so that nobody has to find them again in the text.
//!
//! ```
//! use bounded_huffman::phrase::{Part, ToPhrase};
//! use bounded_huffman::{Problem, Weights, solve};
//!
//! let error = solve(&Problem::new(Weights::from_counts(&[2, 1])?).radix(70_000)).unwrap_err();
//! let phrase = error.to_phrase();
//! assert!(phrase.parts().contains(&Part::Number(70_000)));
//! assert_eq!(phrase.to_string(), error.to_string());
//! assert_eq!(
//!     phrase.text_with(|number| format!("{number:#x}")),
//!     "the radix 0x11170 is past the limit of 0x10000: lower it"
//! );
//! # Ok::<(), bounded_huffman::Error>(())
//! ```

use std::fmt;

use crate::Width;

/// A message, or a piece of one, as its words and the facts between them. It prints as the plain message.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Phrase(Vec<Part>);

/// A run of words or one fact in a [`Phrase`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Part {
    /// The library's own words and punctuation.
    Words(String),
    /// A whole number, such as a length, a limit or a line. It prints as `20000`.
    Number(u64),
    /// How many there are of the things that the next word names. It prints as `20,000`.
    Count(u64),
    /// A piece of the user's input, such as a cell, a heading or a codeword. It has been shortened and made
    /// [`visible`](crate::input::visible). Any quotation marks belong to the words around it.
    Excerpt(String),
    /// A symbol, by its index from 0. It prints counted from 1, as `symbol 1`.
    Symbol(usize),
    /// A share of Kraft's budget. It prints as a fraction.
    Width(Width),
}

/// Something that can be said as a [`Phrase`]. An error gives the message that it prints.
pub trait ToPhrase {
    /// The words and facts that say it.
    fn to_phrase(&self) -> Phrase;
}

/// Builds a [`Phrase`] as `format!` builds a string. Each `{name}` of the template is filled from an argument
/// `name` or `name = value`, which can be anything that has [`ToPhrase`].
macro_rules! phrase {
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        // This makes the compiler refuse a blank without an argument, and an argument without a blank.
        let _ = format_args!(concat!($template) $(, $name = "")*);
        let facts = [$((stringify!($name), $crate::phrase::phrase!(@fact $name $(= $value)?))),*];
        $crate::phrase::Phrase::filled($template, &facts)
    }};
    (@fact $name:ident) => { $crate::phrase::ToPhrase::to_phrase(&$name) };
    (@fact $name:ident = $value:expr) => { $crate::phrase::ToPhrase::to_phrase(&$value) };
}
pub(crate) use phrase;

impl Phrase {
    /// The words and facts, in the order in which they are read.
    pub fn parts(&self) -> &[Part] {
        &self.0
    }

    /// The message, with each whole number written by `write_number`. Digits in the user's own text stay
    /// as they are.
    pub fn text_with(&self, write_number: impl Fn(u64) -> String) -> String {
        let write = |part: &Part| match *part {
            Part::Number(number) | Part::Count(number) => write_number(number),
            Part::Symbol(index) => format!("symbol {}", write_number(index as u64 + 1)),
            _ => part.to_string(),
        };
        self.0.iter().map(write).collect()
    }

    /// The work of [`phrase!`], which has checked that the names match.
    pub(crate) fn filled(template: &str, facts: &[(&str, Self)]) -> Self {
        let mut phrase = Self::default();
        let mut rest = template;
        while let Some((words, blank)) = rest.split_once('{') {
            let (name, after) = blank.split_once('}').expect("each blank of a template is closed");
            let (_, fact) = facts.iter().find(|(known, _)| *known == name).expect("each blank has a fact");
            phrase.append(words.into());
            phrase.append(fact.clone());
            rest = after;
        }
        phrase.append(rest.into());
        phrase
    }

    /// The phrases one after another, with the separator between them.
    pub(crate) fn joined(phrases: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        let mut joined = Self::default();
        for (index, phrase) in phrases.into_iter().enumerate() {
            if index > 0 {
                joined.append(separator.into());
            }
            joined.append(phrase);
        }
        joined
    }

    /// Runs of words that meet become one part, so that equal messages have equal parts.
    fn append(&mut self, other: Self) {
        for part in other.0 {
            match (self.0.last_mut(), part) {
                (Some(Part::Words(last)), Part::Words(words)) => last.push_str(&words),
                (_, part) => self.0.push(part),
            }
        }
    }
}

impl From<Part> for Phrase {
    fn from(part: Part) -> Self {
        Self(vec![part])
    }
}

impl From<&str> for Phrase {
    /// A phrase of words alone.
    fn from(words: &str) -> Self {
        if words.is_empty() { Self::default() } else { Part::Words(words.into()).into() }
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|part| write!(out, "{part}"))
    }
}

impl fmt::Display for Part {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Words(text) | Self::Excerpt(text) => out.write_str(text),
            Self::Number(number) => write!(out, "{number}"),
            Self::Count(count) => out.write_str(&with_commas(*count)),
            Self::Symbol(index) => write!(out, "symbol {}", index + 1),
            Self::Width(width) => write!(out, "{width}"),
        }
    }
}

fn with_commas(count: u64) -> String {
    let mut text = count.to_string();
    for at in (1..text.len()).rev().skip(2).step_by(3) {
        text.insert(at, ',');
    }
    text
}

impl ToPhrase for Phrase {
    fn to_phrase(&self) -> Phrase {
        self.clone()
    }
}

impl ToPhrase for Part {
    fn to_phrase(&self) -> Phrase {
        self.clone().into()
    }
}

impl ToPhrase for str {
    fn to_phrase(&self) -> Phrase {
        self.into()
    }
}

impl ToPhrase for String {
    fn to_phrase(&self) -> Phrase {
        self.as_str().into()
    }
}

impl ToPhrase for u32 {
    fn to_phrase(&self) -> Phrase {
        Part::Number(u64::from(*self)).into()
    }
}

impl ToPhrase for u64 {
    fn to_phrase(&self) -> Phrase {
        Part::Number(*self).into()
    }
}

impl ToPhrase for usize {
    fn to_phrase(&self) -> Phrase {
        Part::Number(*self as u64).into()
    }
}

impl<T: ToPhrase + ?Sized> ToPhrase for &T {
    fn to_phrase(&self) -> Phrase {
        T::to_phrase(self)
    }
}
