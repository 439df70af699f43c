//! The order of a merged list: one bit an item, set for a package and clear for a coin.

/// Which items of a list are packages. With it, a list can be unpacked without keeping its items.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Pattern {
    words: Vec<Word>,
    len: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Word {
    bits: u32,
    packages_before: u32,
}

const WORD_BITS: usize = u32::BITS as usize;

impl Pattern {
    pub fn push(&mut self, is_package: bool) {
        if self.len.is_multiple_of(WORD_BITS) {
            self.words.push(Word { bits: 0, packages_before: self.packages_before(self.len) as u32 });
        }
        self.words[self.len / WORD_BITS].bits |= u32::from(is_package) << (self.len % WORD_BITS);
        self.len += 1;
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// The packages among the first `count` items.
    pub fn packages_before(&self, count: usize) -> usize {
        let Some(last) = count.checked_sub(1) else { return 0 };
        let word = self.words[last / WORD_BITS];
        (word.packages_before + (word.bits << (WORD_BITS - 1 - last % WORD_BITS)).count_ones()) as usize
    }

    /// The coins among the first `count` items.
    pub fn coins_before(&self, count: usize) -> usize {
        count - self.packages_before(count)
    }
}
