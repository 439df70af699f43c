//! Named values, kept as they were typed so that a mistake can be shown and mended.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Fields(Vec<(String, String)>);

impl Fields {
    pub fn get(&self, key: &str) -> Option<&str> {
        self.iter().find(|field| field.0 == key).map(|field| field.1)
    }

    pub fn set(&mut self, key: &str, value: &str) {
        self.remove(key);
        // Sorted, so that equal fields compare equal in whatever order they were set.
        let place = self.0.partition_point(|field| field.0.as_str() < key);
        self.0.insert(place, (key.into(), value.into()));
    }

    pub fn remove(&mut self, key: &str) {
        self.0.retain(|field| field.0 != key);
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }
}

impl<K: AsRef<str>, V: AsRef<str>> FromIterator<(K, V)> for Fields {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        let mut fields = Self::default();
        pairs.into_iter().for_each(|(key, value)| fields.set(key.as_ref(), value.as_ref()));
        fields
    }
}
