//! The large files of which the browser keeps copies, and the bound on them.

use bounded_huffman::limits::MAX_INPUT_BYTES;

use super::content_id::ContentId;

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
