//! The value of the option `omit`: places in the text that the caller switched off.

use crate::input::error::InputError;
use crate::input::lines::Cursor;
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
        let is_same = |(one, other): &(char, char)| one == other;
        let bytes = |(character, _): (char, char)| character.len_utf8();
        let head: usize = old.chars().zip(new.chars()).take_while(is_same).map(bytes).sum();
        let ends = old[head..].chars().rev().zip(new[head..].chars().rev());
        let tail: usize = ends.take_while(is_same).map(bytes).sum();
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
