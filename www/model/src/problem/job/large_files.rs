//! Which large files the browser keeps copies of, within a bound. A file is named by what is in it, so that two
//! files of one name are never confused.

use std::fmt;
use std::str::FromStr;

use bounded_huffman::limits::MAX_INPUT_BYTES;
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::Xxh3Default;

/// The 128-bit XXH3 hash of some bytes, and their number. Links hold it, so the hash must not change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ContentId {
    hash: u128,
    size: u64,
}

/// Works out a [`ContentId`] piece by piece. The browser's own hashes take no pieces, and are
/// missing on pages that are served without HTTPS.
#[derive(Default)]
pub struct ContentHasher {
    hasher: Xxh3Default,
    size: u64,
}

impl ContentId {
    pub fn size(self) -> u64 {
        self.size
    }
}

impl ContentHasher {
    pub fn add(&mut self, bytes: &[u8]) {
        self.hasher.update(bytes);
        self.size += bytes.len() as u64;
    }

    pub fn finish(&self) -> ContentId {
        ContentId { hash: self.hasher.digest128(), size: self.size }
    }
}

impl fmt::Display for ContentId {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:032x}-{}", self.hash, self.size)
    }
}

impl FromStr for ContentId {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let (hash, size) = text.split_once('-').ok_or(())?;
        Ok(Self { hash: u128::from_str_radix(hash, 16).map_err(drop)?, size: size.parse().map_err(drop)? })
    }
}

/// The copies have room for four of the largest inputs.
const MOST_BYTES: u64 = 4 * MAX_INPUT_BYTES as u64;
const MOST_FILES: usize = 32;

/// The files of which there are copies. The most recently used comes first.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct KeptFiles(Vec<ContentId>);

impl FromIterator<ContentId> for KeptFiles {
    fn from_iter<I: IntoIterator<Item = ContentId>>(ids: I) -> Self {
        Self(ids.into_iter().collect())
    }
}

impl KeptFiles {
    pub fn ids(&self) -> &[ContentId] {
        &self.0
    }

    pub fn bytes(&self) -> u64 {
        self.0.iter().map(|id| id.size()).sum()
    }

    /// Puts a file first, and returns those that have to go to make room for it.
    pub fn mark_used(&mut self, id: ContentId) -> Vec<ContentId> {
        self.0.retain(|&other| other != id);
        self.0.insert(0, id);
        let mut surplus = Vec::new();
        while self.0.len() > MOST_FILES || self.0.len() > 1 && self.bytes() > MOST_BYTES {
            surplus.extend(self.0.pop());
        }
        surplus
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn id_of(pieces: &[&[u8]]) -> ContentId {
        let mut hasher = ContentHasher::default();
        pieces.iter().for_each(|piece| hasher.add(piece));
        hasher.finish()
    }

    #[test]
    fn an_id_depends_on_the_bytes_alone() {
        // The hash of no bytes is the one in xxHash's own test vectors.
        assert_eq!(id_of(&[]).to_string(), "99aa06d3014798d86001c324468d497f-0");
        let id = id_of(&[b"a 1\n", b"b 2\n"]);
        assert_eq!(id, id_of(&[b"a 1\nb 2\n"]));
        assert_ne!(id, id_of(&[b"a 1\nb 3\n"]));
        assert_eq!(id.to_string().parse(), Ok(id));
    }

    fn id(hash: usize, size: usize) -> ContentId {
        format!("{hash:x}-{size}").parse().unwrap()
    }

    #[test]
    fn the_least_recently_used_goes_when_there_is_no_room() {
        let large = |hash| id(hash, MAX_INPUT_BYTES);
        let mut kept = KeptFiles::default();
        assert!([1, 2, 3, 4, 1].into_iter().all(|hash| kept.mark_used(large(hash)).is_empty()));
        assert_eq!(kept.mark_used(id(5, 70_000)), [large(2)]);

        let mut kept: KeptFiles = (0..MOST_FILES).map(|hash| id(hash, 70_000)).collect();
        assert_eq!(kept.mark_used(id(99, 70_000)), [id(MOST_FILES - 1, 70_000)]);
    }
}
