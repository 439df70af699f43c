//! Sardinas and Patterson's test of whether some string of digits can be read in two ways.
//!
//! Two readings of one string grow side by side, and the one that is behind always takes the next codeword. All
//! that matters for their future is the *overhang*: the digits by which the other is ahead. They meet when it is
//! empty. An overhang is the end of a codeword, so there are only so many. Taking them in order of the string's
//! length, as Dijkstra's algorithm does, makes the first meeting a shortest one.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use crate::limits::MAX_AMBIGUITY_STEPS;

/// A string of digits that two different messages share.
///
/// ```
/// use bounded_huffman::{OwnCode, Settings, check};
///
/// let verdict = check(&OwnCode::from_codewords(&["0", "01", "10"]), None, &Settings::default())?;
/// let ambiguity = verdict.ambiguity.unwrap();
/// assert_eq!(ambiguity.digits, [0, 1, 0]);
/// assert_eq!(ambiguity.readings, [[0, 2], [1, 0]]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ambiguity {
    /// The string, which [`Notation::text`](crate::code::Notation::text) writes. It is a shortest one, unless the
    /// search reached [its limit](MAX_AMBIGUITY_STEPS).
    pub digits: Vec<u32>,
    /// The two messages, as indexes of symbols. The first starts with the shorter codeword.
    pub readings: [Vec<usize>; 2],
}

/// The search reached its limit before it had an answer.
pub(super) struct PastLimit;

/// Finds a string with two readings, if there is one. `order` has the used symbols in the dictionary order of
/// their codewords.
pub(super) fn find(codewords: &[Vec<u32>], order: &[usize]) -> Result<Option<Ambiguity>, PastLimit> {
    let mut distinct = order.to_vec();
    distinct.dedup_by_key(|symbol| &codewords[*symbol]);
    let mut search = Search {
        codewords,
        order: &distinct,
        moves: Vec::new(),
        shortest: HashMap::new(),
        queue: BinaryHeap::new(),
        steps_left: MAX_AMBIGUITY_STEPS,
    };
    // Equal codewords come first, so that they are found whatever the limit.
    let equals = order.windows(2).filter(|pair| codewords[pair[0]] == codewords[pair[1]]);
    if let Some(pair) = equals.min_by_key(|pair| codewords[pair[0]].len()) {
        search.start(pair[0], pair[1])?;
    }
    let outcome = search.start_all().and_then(|()| search.run());
    match search.shortest.get(&[][..]) {
        Some(&meeting) => Ok(Some(search.ambiguity(meeting))),
        None => outcome.map(|()| None),
    }
}

/// One more codeword for the reading that is behind.
#[derive(Clone, Copy)]
struct Move<'a> {
    after: Origin,
    symbol: usize,
    overhang: &'a [u32],
    /// The digits in the reading that is now ahead.
    length: usize,
}

#[derive(Clone, Copy)]
enum Origin {
    /// The other reading is this one symbol.
    Symbol(usize),
    Move(usize),
}

struct Search<'a> {
    codewords: &'a [Vec<u32>],
    /// One symbol for each different codeword, in dictionary order.
    order: &'a [usize],
    moves: Vec<Move<'a>>,
    /// For each overhang, the move that reaches it with the shortest string so far.
    shortest: HashMap<&'a [u32], usize>,
    /// The moves that have yet to be followed, each after its length.
    queue: BinaryHeap<Reverse<(usize, usize)>>,
    steps_left: usize,
}

impl<'a> Search<'a> {
    /// Starts from every pair in which one codeword begins another.
    fn start_all(&mut self) -> Result<(), PastLimit> {
        let codewords = self.codewords;
        let mut prefixes: Vec<usize> = Vec::new();
        for &symbol in self.order {
            while prefixes.pop_if(|last| !codewords[symbol].starts_with(&codewords[*last])).is_some() {}
            prefixes.iter().try_for_each(|&prefix| self.start(prefix, symbol))?;
            prefixes.push(symbol);
        }
        Ok(())
    }

    fn start(&mut self, prefix: usize, longer: usize) -> Result<(), PastLimit> {
        let codeword = &self.codewords[longer];
        let overhang = &codeword[self.codewords[prefix].len()..];
        self.offer(Move { after: Origin::Symbol(prefix), symbol: longer, overhang, length: codeword.len() })
    }

    /// Follows the moves until the readings meet or no move is left.
    fn run(&mut self) -> Result<(), PastLimit> {
        while let Some(Reverse((_, index))) = self.queue.pop() {
            let overhang = self.moves[index].overhang;
            if overhang.is_empty() {
                break;
            }
            if self.shortest.get(overhang) == Some(&index) {
                self.follow(index)?;
            }
        }
        Ok(())
    }

    /// Offers each codeword that begins the overhang of a move, and each that the overhang begins.
    fn follow(&mut self, index: usize) -> Result<(), PastLimit> {
        let Move { overhang, length, .. } = self.moves[index];
        let codewords = self.codewords;
        let after = Origin::Move(index);
        let mut matching = self.order;
        for (place, digit) in overhang.iter().enumerate() {
            self.spend(1)?;
            let digit_of = |symbol: usize| codewords[symbol].get(place);
            matching = &matching[matching.partition_point(|&symbol| digit_of(symbol) < Some(digit))..];
            matching = &matching[..matching.partition_point(|&symbol| digit_of(symbol) == Some(digit))];
            let Some((&symbol, longer)) = matching.split_first() else { break };
            if codewords[symbol].len() == place + 1 {
                self.offer(Move { after, symbol, overhang: &overhang[place + 1..], length })?;
                matching = longer;
            }
        }
        matching.iter().try_for_each(|&symbol| {
            let overhang = &codewords[symbol][overhang.len()..];
            self.offer(Move { after, symbol, overhang, length: length + overhang.len() })
        })
    }

    /// Keeps a move, unless its overhang has been reached with a string that is no longer.
    fn offer(&mut self, next: Move<'a>) -> Result<(), PastLimit> {
        self.spend(1 + next.overhang.len())?;
        let index = self.moves.len();
        let known = self.shortest.entry(next.overhang).or_insert(index);
        if *known == index || next.length < self.moves[*known].length {
            *known = index;
            self.moves.push(next);
            self.queue.push(Reverse((next.length, index)));
        }
        Ok(())
    }

    fn spend(&mut self, steps: usize) -> Result<(), PastLimit> {
        self.steps_left = self.steps_left.checked_sub(steps).ok_or(PastLimit)?;
        Ok(())
    }

    /// Plays the moves that lead to a meeting again.
    fn ambiguity(&self, meeting: usize) -> Ambiguity {
        let mut symbols = Vec::new();
        let mut origin = Origin::Move(meeting);
        let first = loop {
            match origin {
                Origin::Symbol(symbol) => break symbol,
                Origin::Move(index) => {
                    symbols.push(self.moves[index].symbol);
                    origin = self.moves[index].after;
                }
            }
        };
        let mut readings = [vec![first], Vec::new()];
        let mut lengths = [self.codewords[first].len(), 0];
        for symbol in symbols.into_iter().rev() {
            let behind = usize::from(lengths[1] < lengths[0]);
            readings[behind].push(symbol);
            lengths[behind] += self.codewords[symbol].len();
        }
        let digits = readings[0].iter().flat_map(|&symbol| &self.codewords[symbol]).copied().collect();
        Ambiguity { digits, readings }
    }
}
