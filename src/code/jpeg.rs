//! The usual way to limit a Huffman code, which is quick but not optimal (ITU-T T.81, Annex K, Figure K.3).

use super::figures::probabilities;
use crate::{Error, Problem, Settings, Weights, Zeros, solve};

/// A binary Huffman code, ready to be cut down to any maximum length as JPEG encoders do it.
///
/// JPEG also keeps the codeword of all ones free. That is left out, so that the result compares
/// fairly with [`solve`].
///
/// ```
/// use bounded_huffman::code::JpegRepair;
/// use bounded_huffman::{Weights, Zeros};
///
/// let repair = JpegRepair::new(&Weights::from_counts(&[16, 8, 4, 2, 1, 1])?, Zeros::Skip)?;
/// assert_eq!(repair.lengths(4)?, [1, 2, 4, 4, 4, 4].map(Some));
/// assert_eq!(repair.mean_length(4)?, 2.0);
/// # Ok::<(), bounded_huffman::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct JpegRepair {
    symbols: usize,
    /// The symbols that get codewords, heaviest first, with their probabilities.
    ranked: Vec<(u32, f64)>,
    /// The number of Huffman codewords of each length: the standard's BITS.
    counts: Vec<usize>,
}

impl JpegRepair {
    /// Builds the Huffman code.
    ///
    /// # Errors
    /// If that is past a [limit](crate::limits).
    pub fn new(weights: &Weights, zeros: Zeros) -> Result<Self, Error> {
        let huffman = solve(&Problem::new(weights.clone()).zeros(zeros))?;
        let mut counts = vec![0; huffman.longest() as usize + 1];
        huffman.lengths().iter().flatten().for_each(|&length| counts[length as usize] += 1);
        let probabilities: Vec<f64> = probabilities(weights).collect();
        let heaviest_first = weights.lightest_first(zeros == Zeros::Code).into_iter().rev();
        let ranked = heaviest_first.map(|symbol| (symbol, probabilities[symbol as usize])).collect();
        Ok(Self { symbols: weights.len(), ranked, counts })
    }

    /// The repaired lengths, in input order.
    ///
    /// # Errors
    /// If the symbols do not fit in codewords of this length.
    pub fn lengths(&self, max_length: u32) -> Result<Vec<Option<u32>>, Error> {
        let mut lengths = vec![None; self.symbols];
        for (&(symbol, _), length) in self.ranked.iter().zip(self.shortest_first(max_length)?) {
            lengths[symbol as usize] = Some(length);
        }
        Ok(lengths)
    }

    /// The mean of the repaired lengths.
    ///
    /// # Errors
    /// As for [`lengths`](Self::lengths).
    pub fn mean_length(&self, max_length: u32) -> Result<f64, Error> {
        let pairs = self.ranked.iter().zip(self.shortest_first(max_length)?);
        Ok(pairs.map(|(&(_, probability), length)| probability * f64::from(length)).sum())
    }

    fn shortest_first(&self, max_length: u32) -> Result<impl Iterator<Item = u32>, Error> {
        Settings { max_length: Some(max_length), ..Settings::default() }.check(self.ranked.len())?;
        let mut counts = self.counts.clone();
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
        Ok(counts.into_iter().zip(0..).flat_map(|(count, length)| std::iter::repeat_n(length, count)))
    }
}
