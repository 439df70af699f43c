//! The serde form of the options, which is fixed so that stored options stay readable.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::key::OptionKey;
use crate::escapes::unescape;

/// Formats such as postcard do not store the length of an array, so it can never grow.
const SLOTS: usize = 13;

/// This has the name of the public type, because some formats write a struct's name.
#[derive(Default, Serialize, Deserialize)]
struct Options {
    /// One value for each of the first keys, in order. An option that is not set is empty. Each further
    /// option that is set adds a line `key=value` to the last of them.
    values: [String; SLOTS],
}

impl Serialize for super::Options {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut form = Options::default();
        for key in OptionKey::all() {
            let Some(value) = self.written(key) else { continue };
            match form.values.get_mut(key as usize) {
                Some(slot) => *slot = value,
                None => {
                    let value = value.replace('\\', "\\\\").replace('\n', "\\n");
                    form.values[SLOTS - 1].extend(["\n", key.name(), "=", &value]);
                }
            }
        }
        form.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for super::Options {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let [firsts @ .., last] = &Options::deserialize(deserializer)?.values;
        let mut lines = last.split('\n');
        let mut options = Self::default();
        for (key, value) in OptionKey::all().zip(firsts.iter().map(String::as_str).chain(lines.next())) {
            options.parse(key, value).map_err(de::Error::custom)?;
        }
        for line in lines {
            let (key, value) = line.split_once('=').unwrap_or((line, ""));
            options.set(key, &unescape(value)).map_err(de::Error::custom)?;
        }
        Ok(options)
    }
}
