//! An exported JSON table, in any layout and with its keys in any order.

use std::borrow::Cow;

use super::super::encoding::line_ends;
use super::super::error::InputError;
use super::{FORMAT, Saved, check_version, unescape};
use crate::limits::MAX_NESTING;

type Outcome<T = ()> = Result<T, InputError>;

pub(super) fn read(text: &str) -> Option<Outcome<Saved>> {
    if !text.trim_start().starts_with('{') || !text.contains(FORMAT) {
        return None;
    }
    // The version comes first, wherever it stands, since a newer format may differ in all else.
    let (mut is_export, mut version) = (false, None);
    let mut json = Json { rest: text };
    let scanned = json.object(&mut |json, key| {
        match key {
            "format" => is_export = json.scalar()? == FORMAT,
            "version" => version = Some(json.scalar()?),
            _ => json.skip(1)?,
        }
        Ok(())
    });
    if !is_export {
        return None;
    }
    if let Some(error) =
        version.as_deref().or(scanned.is_ok().then_some("")).and_then(|text| check_version(text).err())
    {
        return Some(Err(error.on_line(1)));
    }
    let saved = scanned.and_then(|()| json.end()).and_then(|()| {
        json.rest = text;
        read_table(&mut json)
    });
    Some(
        saved.map_err(|error| error.on_line(line_ends(&text.as_bytes()[..text.len() - json.rest.len()]) + 1)),
    )
}

fn read_table(json: &mut Json<'_>) -> Outcome<Saved> {
    let mut saved = Saved::default();
    json.object(&mut |json, key| match key {
        "settings" => saved.set_settings(&read_settings(json)?),
        "symbols" => json.array(&mut |json| read_symbol(json, &mut saved)),
        _ => json.skip(1),
    })?;
    Ok(saved)
}

fn read_settings(json: &mut Json<'_>) -> Outcome<Vec<(String, String)>> {
    let mut pairs = Vec::new();
    json.object(&mut |json, key| {
        let mut values = Vec::new();
        if key == "values" {
            json.array(&mut |json| json.scalar().map(|value| values.push(value)))?;
        } else if !json.take("null") {
            values.push(json.scalar()?);
        }
        pairs.push((key.into(), values.join(",")));
        Ok(())
    })?;
    Ok(pairs)
}

fn read_symbol(json: &mut Json<'_>, saved: &mut Saved) -> Outcome {
    let (mut label, mut weight) = (None, None);
    json.object(&mut |json, key| {
        match key {
            "label" => label = Some(json.scalar()?),
            "weight" => weight = Some(json.scalar()?),
            _ => json.skip(3)?,
        }
        Ok(())
    })?;
    if !saved.weights.is_empty() && label.is_some() != saved.labels.are_given() {
        return Err(InputError::new("only some symbols have a “label”: give one to all, or to none".into()));
    }
    if let Some(label) = label {
        saved.labels.push(&label);
    }
    saved.push_weight(&weight.ok_or_else(|| InputError::new("a symbol has no “weight”: give it one".into()))?)
}

/// Walks through JSON without building it, so that a million symbols take no more than their table.
struct Json<'a> {
    rest: &'a str,
}

impl<'a> Json<'a> {
    fn take(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_ascii_start();
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, token: &str) -> Outcome {
        if self.take(token) { Ok(()) } else { Err(damaged(&format!("“{token}”"))) }
    }

    fn end(&mut self) -> Outcome {
        self.rest = self.rest.trim_start();
        if self.rest.is_empty() { Ok(()) } else { Err(damaged("its end")) }
    }

    fn sequence(&mut self, [open, close]: [&str; 2], item: &mut dyn FnMut(&mut Self) -> Outcome) -> Outcome {
        self.expect(open)?;
        while !self.take(close) {
            item(self)?;
            if !self.take(",") {
                return self.expect(close);
            }
        }
        Ok(())
    }

    fn array(&mut self, item: &mut dyn FnMut(&mut Self) -> Outcome) -> Outcome {
        self.sequence(["[", "]"], item)
    }

    fn object(&mut self, member: &mut dyn FnMut(&mut Self, &str) -> Outcome) -> Outcome {
        self.sequence(["{", "}"], &mut |json| {
            let key = json.scalar()?;
            json.expect(":")?;
            member(json, &key)
        })
    }

    /// A string's contents, or a number or a word as it is written.
    fn scalar(&mut self) -> Outcome<Cow<'a, str>> {
        if !self.take("\"") {
            let size = self
                .rest
                .bytes()
                .take_while(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(byte))
                .count();
            let word;
            (word, self.rest) = self.rest.split_at(size);
            return if word.is_empty() { Err(damaged("a string or a number")) } else { Ok(word.into()) };
        }
        let mut is_escaped = false;
        let end = self.rest.bytes().position(|byte| {
            let is_end = byte == b'"' && !is_escaped;
            is_escaped = byte == b'\\' && !is_escaped;
            is_end
        });
        let (contents, rest) = self.rest.split_at(end.ok_or_else(|| damaged("a closing quote"))?);
        self.rest = &rest[1..];
        unescape(contents)
    }

    fn skip(&mut self, depth: usize) -> Outcome {
        match self.rest.trim_ascii_start().bytes().next() {
            Some(b'{' | b'[') if depth >= MAX_NESTING => Err(InputError::new(format!(
                "the nesting is past the limit of {MAX_NESTING} levels: flatten it"
            ))
            .into_limit()),
            Some(b'{') => self.object(&mut |json, _| json.skip(depth + 1)),
            Some(b'[') => self.array(&mut |json| json.skip(depth + 1)),
            _ => self.scalar().map(drop),
        }
    }
}

fn damaged(expected: &str) -> InputError {
    InputError::new(format!("this export is damaged or cut off where {expected} should be: export it again"))
}
