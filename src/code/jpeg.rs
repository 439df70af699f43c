//! JPEG's way to limit a Huffman code, which is quick but not optimal (ITU-T T.81, Annex K.2).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::figures::probabilities;
use crate::solver::arithmetic::Mass;
use crate::{Error, Settings, Weights, Zeros};

/// A binary Huffman code, ready to be cut down to any maximum length as JPEG encoders do it.
///
/// It follows Figures K.1 to K.4 of the standard. Their ties make a deeper tree than is necessary, and they
/// hand out the repaired lengths by a symbol's old length and then by its position, not by its weight.
///
/// ```
/// use bounded_huffman::code::JpegRepair;
/// use bounded_huffman::{Weights, Zeros};
///
/// let weights = Weights::from_counts(&[16, 8, 4, 2, 1, 1])?;
/// let repair = JpegRepair::new(&weights, Zeros::Skip)?;
/// assert_eq!(repair.lengths(4)?, [1, 2, 4, 4, 4, 4].map(Some));
/// assert_eq!(repair.mean_length(4)?, 2.0);
/// assert_eq!(JpegRepair::reserving_last(&weights, Zeros::Skip)?.lengths(16)?, [1, 2, 3, 4, 5, 6].map(Some));
/// # Ok::<(), bounded_huffman::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct JpegRepair {
    symbols: usize,
    /// The symbols that get codewords, in the order of the standard's HUFFVAL.
    listed: Vec<u32>,
    /// For each place in `listed` and for its end, the probability of the symbols from there on.
    tails: Vec<f64>,
    /// The number of Huffman codewords of each length, a reserved one included: the standard's BITS.
    counts: Vec<usize>,
}

impl JpegRepair {
    /// Builds the Huffman code. It may use the codeword of all ones, which JPEG keeps free, so that it compares
    /// fairly with [`solve`](crate::solve).
    ///
    /// # Errors
    /// None arises from any [`Weights`].
    pub fn new(weights: &Weights, zeros: Zeros) -> Result<Self, Error> {
        Ok(Self::build(weights, zeros, false))
    }

    /// Builds the code as libjpeg does, with the codeword of all ones kept free. That codeword goes to a further
    /// symbol with a count of 1, or among other numbers with the least that they can express.
    ///
    /// # Errors
    /// None arises from any [`Weights`].
    pub fn reserving_last(weights: &Weights, zeros: Zeros) -> Result<Self, Error> {
        Ok(Self::build(weights, zeros, true))
    }

    fn build(weights: &Weights, zeros: Zeros, reserves_last: bool) -> Self {
        let is_coded = |&symbol: &usize| zeros == Zeros::Code || !weights.is_zero(symbol);
        let coded: Vec<usize> = (0..weights.len()).filter(is_coded).collect();
        let probabilities: Vec<f64> = probabilities(weights).collect();
        let sizes = if !weights.is_exact() {
            // The bits of a float that is not negative rise with its value.
            let bits = coded.iter().map(|&symbol| u128::from(probabilities[symbol].to_bits()));
            let least = bits.clone().filter(|&bits| bits > 0).min().filter(|_| reserves_last);
            let float = |bits: u128| f64::from_bits(bits as u64);
            code_sizes(bits.chain(least).collect(), |a, b| (float(a) + float(b)).to_bits().into())
        } else {
            let counts = coded.iter().map(|&symbol| weights.multiple(symbol));
            code_sizes(counts.chain(reserves_last.then_some(1)).collect(), Mass::plus)
        };

        let mut counts = vec![0; sizes.iter().max().map_or(0, |&longest| longest as usize) + 1];
        sizes.iter().for_each(|&size| counts[size as usize] += 1);
        let mut by_size: Vec<(u32, u32)> =
            sizes.iter().zip(&coded).map(|(&size, &symbol)| (size, symbol as u32)).collect();
        by_size.sort_by_key(|&(size, _)| size);
        let listed: Vec<u32> = by_size.into_iter().map(|(_, symbol)| symbol).collect();
        let mut tails = vec![0.0; listed.len() + 1];
        for (place, &symbol) in listed.iter().enumerate().rev() {
            tails[place] = tails[place + 1] + probabilities[symbol as usize];
        }
        Self { symbols: weights.len(), listed, tails, counts }
    }

    /// The depth of the Huffman code. A maximum length of this or more changes nothing.
    pub fn longest(&self) -> u32 {
        self.counts.len() as u32 - 1
    }

    /// The repaired lengths, in input order.
    ///
    /// # Errors
    /// If the symbols, with any reserved codeword, do not fit in codewords of this length.
    pub fn lengths(&self, max_length: u32) -> Result<Vec<Option<u32>>, Error> {
        let runs = self.repaired_counts(max_length)?.into_iter().zip(0..);
        let shortest_first = runs.flat_map(|(count, length)| std::iter::repeat_n(length, count));
        let mut lengths = vec![None; self.symbols];
        // A reserved codeword is the last, and is left over here.
        for (&symbol, length) in self.listed.iter().zip(shortest_first) {
            lengths[symbol as usize] = Some(length);
        }
        Ok(lengths)
    }

    /// The mean of the repaired lengths.
    ///
    /// # Errors
    /// If the symbols, with any reserved codeword, do not fit in codewords of this length.
    pub fn mean_length(&self, max_length: u32) -> Result<f64, Error> {
        // Each length adds a bit to all the symbols that are longer than it.
        let mut mean = 0.0;
        let mut placed = 0;
        for count in self.repaired_counts(max_length)? {
            placed += count;
            mean += self.tails.get(placed).unwrap_or(&0.0);
        }
        Ok(mean)
    }

    /// Figure K.3: the number of codewords of each length, once none is longer than the maximum.
    fn repaired_counts(&self, max_length: u32) -> Result<Vec<usize>, Error> {
        let mut counts = self.counts.clone();
        let reserve_last = counts.iter().sum::<usize>() > self.listed.len();
        Settings { max_length: Some(max_length), reserve_last, ..Settings::default() }
            .check(self.listed.len())?;
        for deepest in (max_length as usize + 1..counts.len()).rev() {
            // Remove two sibling leaves. One takes their parent's place, and the other becomes the sibling
            // of the deepest leaf above that level. Such a leaf exists because the symbols fit.
            while counts[deepest] > 0
                && let Some(host) = counts[..deepest - 1].iter().rposition(|&count| count > 0)
            {
                counts[deepest] -= 2;
                counts[deepest - 1] += 1;
                counts[host] -= 1;
                counts[host + 1] += 2;
            }
        }
        Ok(counts)
    }
}

/// The greatest in the derived order is the next to be merged.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Subtree {
    frequency: Reverse<u128>,
    /// The standard has no frequencies of 0. Its tie would make a chain of them, so the older go first.
    age_if_zero: Reverse<u32>,
    position: u32,
    node: u32,
}

impl Subtree {
    fn new(frequency: u128, position: u32, node: u32) -> Self {
        let age_if_zero = Reverse(if frequency == 0 { node } else { 0 });
        Self { frequency: Reverse(frequency), age_if_zero, position, node }
    }
}

/// Figure K.1: the depth of each symbol in Huffman's tree. Of equal frequencies the later is taken first, and a
/// subtree has the position of the one that was taken first for it.
fn code_sizes(frequencies: Vec<u128>, add: impl Fn(u128, u128) -> u128) -> Vec<u32> {
    let symbols = frequencies.len();
    let leaves = frequencies.into_iter().zip(0..).map(|(frequency, at)| Subtree::new(frequency, at, at));
    let mut heap: BinaryHeap<Subtree> = leaves.collect();
    let mut parents = vec![0; 2 * symbols - 1];
    for node in symbols as u32..parents.len() as u32 {
        let [first, second] =
            [(); 2].map(|()| heap.pop().expect("there is one more subtree than merges left"));
        parents[first.node as usize] = node;
        parents[second.node as usize] = node;
        heap.push(Subtree::new(add(first.frequency.0, second.frequency.0), first.position, node));
    }
    // A parent comes after its children, so going backwards turns each parent into a depth.
    let mut depths = parents;
    for node in (0..depths.len() - 1).rev() {
        depths[node] = depths[depths[node] as usize] + 1;
    }
    depths.into_iter().take(symbols).map(|depth| depth.max(1)).collect()
}
