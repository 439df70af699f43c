//! An exact dynamic program that shares nothing with Package-Merge, and brute force to check it.

use std::collections::HashMap;

#[derive(Debug, Clone)]
pub struct Case {
    /// The weights, heaviest first.
    pub weights: Vec<u64>,
    pub radix: u32,
    pub min: u32,
    pub max: u32,
    pub fringe: Option<u32>,
    /// Whether a node of the tree has to stay unused.
    pub is_reserved: bool,
    /// The cost of each length from `min` to `max`.
    pub prices: Vec<u128>,
}

/// The least cost, and the least height at that cost.
pub type Best = Option<(u128, u32)>;

impl Case {
    fn price(&self, length: u32) -> u128 {
        self.prices[(length - self.min) as usize]
    }

    pub fn cost(&self, lengths: &[u32]) -> u128 {
        self.weights
            .iter()
            .zip(lengths)
            .map(|(&weight, &length)| u128::from(weight) * self.price(length))
            .sum()
    }

    pub fn allows(&self, lengths: &[u32]) -> bool {
        let shortest = *lengths.iter().min().unwrap();
        let longest = *lengths.iter().max().unwrap();
        // Kraft's inequality: the inner nodes needed on each level, from the bottom up, end in one root.
        let at = |level| lengths.iter().filter(|&&length| length == level).count();
        let roots =
            (1..=longest).rev().fold(0, |below, level| (below + at(level)).div_ceil(self.radix as usize));
        // The tree is full if the nodes of every level make whole families.
        let whole =
            |below: usize, level| Some(below + at(level)).filter(|nodes| nodes % self.radix as usize == 0);
        let is_full = (1..=longest)
            .rev()
            .try_fold(0, |below, level| Some(whole(below, level)? / self.radix as usize))
            .is_some();
        roots + at(0) <= 1
            && !(self.is_reserved && is_full)
            && shortest >= self.min
            && longest <= self.max
            && self.fringe.is_none_or(|fringe| longest - shortest <= fringe)
    }

    pub fn dynamic_program(&self) -> Best {
        let reach = self.fringe.unwrap_or(self.max);
        let tops = if self.fringe.is_some() { self.min..=self.max } else { self.min..=self.min };
        tops.filter_map(|top| {
            let free = (self.radix as usize).saturating_pow(top);
            self.place(0, top, free, self.max.min(top + reach), &mut HashMap::new())
        })
        .min()
    }

    /// Places the symbols from `next` on, given `free` unused nodes on `level`.
    fn place(
        &self,
        next: usize,
        level: u32,
        free: usize,
        bottom: u32,
        memo: &mut HashMap<(usize, u32, usize), Best>,
    ) -> Best {
        let left = self.weights.len() - next;
        let free = free.min(left + usize::from(self.is_reserved));
        if left == 0 {
            return (free > 0 || !self.is_reserved).then_some((0, level));
        }
        if free == 0 {
            return None;
        }
        if let Some(&best) = memo.get(&(next, level, free)) {
            return best;
        }
        let here = self.place(next + 1, level, free - 1, bottom, memo);
        let here =
            here.map(|(cost, height)| (cost + u128::from(self.weights[next]) * self.price(level), height));
        let deeper =
            (level < bottom).then(|| self.place(next, level + 1, free * self.radix as usize, bottom, memo));
        let best = here.into_iter().chain(deeper.flatten()).min();
        memo.insert((next, level, free), best);
        best
    }

    pub fn brute_force(&self) -> Best {
        let choices = (self.max - self.min + 1) as usize;
        let every_assignment = (0..choices.pow(self.weights.len() as u32)).map(|code| {
            let length = |symbol| self.min + (code / choices.pow(symbol as u32) % choices) as u32;
            (0..self.weights.len()).map(length).collect::<Vec<_>>()
        });
        every_assignment
            .filter(|lengths| self.allows(lengths))
            .map(|lengths| (self.cost(&lengths), *lengths.iter().max().unwrap()))
            .min()
    }
}
