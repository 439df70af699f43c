//! Gives each distinct label a number, without a `String` for each.

use std::hash::{BuildHasher, Hasher, RandomState};

use super::labels::Labels;
use crate::solver::sort::rank;

fn hash(state: &RandomState, label: &str) -> u64 {
    let mut hasher = state.build_hasher();
    hasher.write(label.as_bytes());
    hasher.finish()
}

/// A quick test that returns false only if all labels differ. Sorting their hashes causes far fewer cache
/// misses than interning them does.
pub(super) fn may_repeat(labels: &Labels) -> bool {
    // Labels that were made to collide only fail this test, so a weak hash will do. This one is FNV-1a.
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    let hashes: Vec<u64> =
        labels.iter().map(|label| label.bytes().fold(0xcbf2_9ce4_8422_2325, mix)).collect();
    rank(&hashes).0.windows(2).any(|pair| pair[0] == pair[1])
}

pub(super) struct Interner {
    labels: Labels,
    /// A hash table with linear probing. A slot holds the hash in its high 32 bits, and the label's number
    /// plus one in its low 32 bits. A free slot is 0.
    slots: Vec<u64>,
    hasher: RandomState,
}

impl Interner {
    pub fn with_capacity(labels: usize) -> Self {
        let slots = vec![0; (labels * 3 / 2 + 8).next_power_of_two()];
        Self { labels: Labels::default(), slots, hasher: RandomState::new() }
    }

    pub fn len(&self) -> usize {
        self.labels.len()
    }

    /// Returns the number of a label, adding the label if it is new. Numbers follow the order of first
    /// appearance.
    pub fn intern(&mut self, label: &str) -> usize {
        if self.len() * 4 >= self.slots.len() * 3 {
            self.grow();
        }
        let hash = hash(&self.hasher, label) >> 32;
        let mask = self.slots.len() - 1;
        let mut at = hash as usize & mask;
        while self.slots[at] != 0 {
            let number = self.slots[at] as u32 as usize - 1;
            if self.slots[at] >> 32 == hash && self.labels.given(number) == Some(label) {
                return number;
            }
            at = (at + 1) & mask;
        }
        self.labels.push(label);
        self.slots[at] = hash << 32 | self.len() as u64;
        self.len() - 1
    }

    pub fn into_labels(self) -> Labels {
        self.labels
    }

    fn grow(&mut self) {
        let mut slots = vec![0; self.slots.len() * 2];
        let mask = slots.len() - 1;
        for &slot in self.slots.iter().filter(|&&slot| slot != 0) {
            let mut at = (slot >> 32) as usize & mask;
            while slots[at] != 0 {
                at = (at + 1) & mask;
            }
            slots[at] = slot;
        }
        self.slots = slots;
    }
}
