//! A code as someone gives it.

/// A code to be [checked](crate::check()), with an entry for each symbol in input order.
///
/// `None`, the length 0 and the empty codeword all mark an unused symbol, as does the lack of an entry at the
/// end. The exception is a code for one symbol under a minimum length of 0, whose codeword is empty.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OwnCode {
    /// The lengths of the codewords.
    Lengths(Vec<Option<u32>>),
    /// The codewords, in the [`Notation`](crate::code::Notation) of the settings.
    Codewords(Vec<Option<String>>),
}

impl OwnCode {
    /// The code with these lengths.
    pub fn from_lengths(lengths: &[u32]) -> Self {
        Self::Lengths(lengths.iter().copied().map(Some).collect())
    }

    /// The code with these codewords.
    pub fn from_codewords(codewords: &[&str]) -> Self {
        Self::Codewords(codewords.iter().map(|&codeword| Some(codeword.into())).collect())
    }
}
