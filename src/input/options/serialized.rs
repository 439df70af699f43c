//! The serde form of the options, which is fixed so that stored options stay readable.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::key::{KEY_COUNT, OptionKey};

/// This has the name of the public type, because some formats write a struct's name.
#[derive(Default, Serialize, Deserialize)]
struct Options {
    /// One value for each key, in order. An option that is not set is empty.
    values: [String; KEY_COUNT],
}

impl Serialize for super::Options {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut form = Options::default();
        for key in OptionKey::all() {
            form.values[key as usize] = self.written(key).unwrap_or_default().into();
        }
        form.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for super::Options {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut options = Self::default();
        for (key, value) in OptionKey::all().zip(&Options::deserialize(deserializer)?.values) {
            options.parse(key, value).map_err(de::Error::custom)?;
        }
        Ok(options)
    }
}
