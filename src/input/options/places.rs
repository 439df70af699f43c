//! The options that point into the text: `omit`, the places that are switched off, and `part`, the stretch that
//! is read.

use std::fmt;
use std::ops::Range;

use crate::input::error::InputError;
use crate::input::lines::{Cursor, line_end};
use crate::input::shown::Place;
use crate::phrase::phrase;
use crate::text::quoted;

impl Place {
    fn parse(text: &str) -> Option<Self> {
        let number = |text: &str| text.trim().parse().ok().filter(|&number: &usize| number > 0);
        Some(match text.split_once(':') {
            Some((line, character)) => Self { line: number(line)?, character: Some(number(character)?) },
            None => Self { line: number(text)?, character: None },
        })
    }
}

/// Different places, in the order of the text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(in crate::input) struct Places(Vec<Place>);

impl Places {
    pub(super) fn parse(text: &str) -> Result<Self, InputError> {
        let mut places = Self::default();
        for item in text.split(',').filter(|item| !item.trim().is_empty()) {
            let Some(place) = Place::parse(item) else {
                let item = quoted(item);
                return Err(InputError::new(phrase!(
                    "omit cannot hold {item}: use a line such as 7, or a line and a character such as 7:15",
                    item
                )));
            };
            places.insert(place);
        }
        Ok(places)
    }

    pub(super) fn written(&self) -> String {
        self.0.iter().map(Place::to_string).collect::<Vec<_>>().join(",")
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    fn insert(&mut self, place: Place) {
        if let Err(index) = self.0.binary_search(&place) {
            self.0.insert(index, place);
        }
    }

    pub(super) fn toggle(&mut self, place: Place) {
        match self.0.binary_search(&place) {
            Ok(index) => _ = self.0.remove(index),
            Err(index) => self.0.insert(index, place),
        }
    }

    /// The places that the text has, each with its byte offset.
    pub fn offsets(&self, text: &str) -> Vec<(usize, Place)> {
        let mut cursor = Cursor::new(text);
        let find = |&place: &Place| Some((cursor.find(place.line, place.character.unwrap_or(1))?, place));
        self.0.iter().filter_map(find).collect()
    }

    /// Moves the places along with an edit of the text. Those in the part that was replaced are forgotten.
    pub(super) fn after_edit(&self, old: &str, new: &str) -> Self {
        let (head, tail) = unchanged_ends(old, new);
        let mut places = Self::default();
        let mut cursor = Cursor::new(new);
        for (offset, place) in self.offsets(old) {
            let offset = match old.len() - offset {
                rest if rest <= tail => new.len() - rest,
                _ if offset < head => offset,
                _ => continue,
            };
            let (line, character) = cursor.position(offset);
            places.insert(Place { line, character: place.character.and(Some(character)) });
        }
        places
    }
}

/// A stretch of the text. It is written `3:5-7:20`, which ends before that character, or `3-7` for whole lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::input) struct Part {
    start: Place,
    end: Place,
}

impl Part {
    pub(super) fn parse(text: &str) -> Result<Option<Self>, InputError> {
        if text.trim().is_empty() {
            return Ok(None);
        }
        let (start, end) = text.split_once('-').unwrap_or((text, text));
        let part = Place::parse(start).zip(Place::parse(end)).map(|(start, end)| Self { start, end });
        part.map(Some).ok_or_else(|| {
            InputError::new(phrase!(
                "part cannot be {text}: use a line, lines such as 3-7, or lines and characters such as 3:5-7:20",
                text = quoted(text)
            ))
        })
    }

    pub(super) fn of(text: &str, bytes: Range<usize>) -> Self {
        let mut cursor = Cursor::new(text);
        let [start, end] = [bytes.start, bytes.end].map(|offset| {
            let boundary = (0..=offset.min(text.len())).rfind(|&at| text.is_char_boundary(at));
            let (line, character) = cursor.position(boundary.unwrap_or(0));
            Place { line, character: Some(character) }
        });
        Self { start, end }
    }

    /// The bytes of the part, as far as the text has them.
    pub fn bytes(self, text: &str) -> Range<usize> {
        let offset = |line: usize, character: usize| {
            let mut cursor = Cursor::new(text);
            let Some(start) = cursor.find(line, 1) else { return text.len() };
            cursor.find(line, character).unwrap_or_else(|| line_end(text.as_bytes(), start))
        };
        let start = offset(self.start.line, self.start.character.unwrap_or(1));
        start..offset(self.end.line, self.end.character.unwrap_or(usize::MAX)).max(start)
    }

    /// Moves the part along with an edit of the text. An edit that touches an end of it comes to lie inside.
    pub(super) fn after_edit(self, old: &str, new: &str) -> Self {
        let (head, tail) = unchanged_ends(old, new);
        let Range { start, end } = self.bytes(old);
        let from_end = |offset: usize| new.len() - (old.len() - offset).min(tail);
        let start = if start > head && old.len() - start <= tail { from_end(start) } else { start.min(head) };
        let end = if end < head { end } else { from_end(end) };
        Self::of(new, start..end)
    }
}

impl fmt::Display for Part {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}-{}", self.start, self.end)
    }
}

/// How many bytes an edit has left as they were, at the start of the text and at its end.
fn unchanged_ends(old: &str, new: &str) -> (usize, usize) {
    let is_same = |(one, other): &(char, char)| one == other;
    let bytes = |(character, _): (char, char)| character.len_utf8();
    let head: usize = old.chars().zip(new.chars()).take_while(is_same).map(bytes).sum();
    let ends = old[head..].chars().rev().zip(new[head..].chars().rev());
    (head, ends.take_while(is_same).map(bytes).sum())
}
