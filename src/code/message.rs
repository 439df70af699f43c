//! A message on its way through a code: typed text is split into symbols, those are encoded as digits, and
//! digits are decoded again.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::{Bound, Range};

use super::canonical::Code;
use super::error::MessageError;
use super::tree::NodeKind;

impl Code {
    /// The codewords of the symbols, one after another.
    ///
    /// # Errors
    /// If a symbol has no codeword.
    pub fn encode(&self, message: &[usize]) -> Result<Vec<u32>, MessageError> {
        let mut digits = Vec::new();
        for (position, &symbol) in message.iter().enumerate() {
            digits.extend(self.codeword(symbol).ok_or(MessageError::NoCodeword { position, symbol })?);
        }
        Ok(digits)
    }

    /// The symbols that the digits stand for.
    ///
    /// # Errors
    /// If a digit is not below D, the digits start no codeword or end inside one, or the only
    /// codeword is empty.
    pub fn decode(&self, digits: &[u32]) -> Result<Vec<usize>, MessageError> {
        self.decode_each(digits).collect()
    }

    /// [Decodes](Self::decode) the digits one symbol at a time, and ends after the first error.
    ///
    /// ```
    /// use bounded_huffman::code::{Code, MessageError};
    ///
    /// let code = Code::new(2, &[1, 2, 2].map(Some))?;
    /// let decoded: Vec<_> = code.decode_each(&[1, 0, 1]).collect();
    /// assert_eq!(decoded, [Ok(1), Err(MessageError::CutOff { position: 2 })]);
    /// # Ok::<(), bounded_huffman::code::LengthsError>(())
    /// ```
    pub fn decode_each(&self, digits: &[u32]) -> impl Iterator<Item = Result<usize, MessageError>> {
        let mut next = Some(0);
        std::iter::from_fn(move || {
            let mut position = next.take()?;
            if self.longest() == 0 {
                return Some(Err(MessageError::CountNeeded));
            }
            let symbol = (position < digits.len()).then(|| self.read_symbol(digits, &mut position))?;
            next = symbol.is_ok().then_some(position);
            Some(symbol)
        })
    }

    /// Decodes a message of `count` symbols. This works for the empty codeword too.
    ///
    /// # Errors
    /// If the digits are not exactly `count` codewords.
    pub fn decode_exactly(&self, digits: &[u32], count: usize) -> Result<Vec<usize>, MessageError> {
        let mut position = 0;
        let message =
            (0..count).map(|_| self.read_symbol(digits, &mut position)).collect::<Result<_, _>>()?;
        if position == digits.len() { Ok(message) } else { Err(MessageError::LeftOver { position }) }
    }

    pub(super) fn read_symbol(&self, digits: &[u32], cursor: &mut usize) -> Result<usize, MessageError> {
        let position = *cursor;
        let mut node = self.root();
        loop {
            match self.kind(node) {
                NodeKind::Leaf(symbol) => return Ok(symbol),
                NodeKind::Unused => {
                    return Err(MessageError::UnusedCodeword { position, length: *cursor - position });
                }
                NodeKind::Inner => {}
            }
            let &digit = digits.get(*cursor).ok_or(MessageError::CutOff { position })?;
            let bad =
                || MessageError::BadDigit { position: *cursor, text: digit.to_string(), radix: self.radix() };
            node = self.child(node, digit).ok_or_else(bad)?;
            *cursor += 1;
        }
    }
}

/// One symbol of a typed message.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Piece {
    /// The symbol's index.
    pub symbol: usize,
    /// The bytes of the message that name the symbol.
    pub bytes: Range<usize>,
}

/// Labels and their symbols.
type Dictionary<'a> = BTreeMap<Cow<'a, str>, usize>;

impl Code {
    /// Cuts a message into symbols, taking the longest label that has a codeword each time.
    ///
    /// Where none matches, a blank is passed over and letters are tried in the other case.
    /// Of equal labels the first is taken.
    ///
    /// ```
    /// use bounded_huffman::code::Code;
    ///
    /// let code = Code::new(2, &[2, 2, 2, 2].map(Some))?;
    /// let pieces = code.split("the Teeth", ["t", "h", "th", "e"])?;
    /// assert_eq!(pieces.iter().map(|piece| piece.symbol).collect::<Vec<_>>(), [2, 3, 0, 3, 3, 2]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// At the first other character where no label with a codeword starts.
    pub fn split<'a, L: Into<Cow<'a, str>>>(
        &self,
        message: &str,
        labels: impl IntoIterator<Item = L>,
    ) -> Result<Vec<Piece>, MessageError> {
        let spellings =
            [message.into(), recased(message, char::to_lowercase), recased(message, char::to_uppercase)];
        let pairs = BytePairs::of(&spellings);
        let mut coded = Dictionary::new();
        let mut skipped = Dictionary::new();
        for (symbol, label) in labels.into_iter().map(Into::into).enumerate() {
            if !label.is_empty() && label.len() <= message.len() && pairs.may_spell(&label) {
                let dictionary = if self.rank(symbol).is_some() { &mut coded } else { &mut skipped };
                dictionary.entry(label).or_insert(symbol);
            }
        }

        let mut pieces = Vec::new();
        let mut at = 0;
        while let Some(character) = message[at..].chars().next() {
            let find = |dictionary, spellings: &[String]| {
                spellings.iter().find_map(|spelling| longest_label(dictionary, &spelling[at..]))
            };
            // If the text as typed matches a skipped label, other cases are not tried. Otherwise a skipped
            // "A" would be encoded as "a".
            let tried =
                &spellings[..if find(&skipped, &spellings[..1]).is_some() { 1 } else { spellings.len() }];
            if let Some((length, symbol)) = find(&coded, tried) {
                pieces.push(Piece { symbol, bytes: at..at + length });
                at += length;
                continue;
            }
            let position = || message[..at].chars().count();
            if let Some((length, _)) = find(&skipped, tried) {
                return Err(MessageError::SkippedLabel {
                    position: position(),
                    label: message[at..at + length].into(),
                });
            }
            if !character.is_whitespace() {
                return Err(MessageError::UnknownText { position: position(), character });
            }
            at += character.len_utf8();
        }
        Ok(pieces)
    }
}

/// The message in one case. Letters whose length in bytes would change are left alone, so that offsets stay
/// valid in the original.
fn recased<I: ExactSizeIterator<Item = char>>(message: &str, case: fn(char) -> I) -> String {
    let recase = |letter: char| {
        let mut other = case(letter);
        other
            .next()
            .filter(|first| other.len() == 0 && first.len_utf8() == letter.len_utf8())
            .unwrap_or(letter)
    };
    message.chars().map(recase).collect()
}

/// The length in bytes and the symbol of the longest label that the text starts with.
fn longest_label(dictionary: &Dictionary<'_>, mut text: &str) -> Option<(usize, usize)> {
    loop {
        let (label, &symbol) =
            dictionary.range::<str, _>((Bound::Unbounded, Bound::Included(text))).next_back()?;
        // This is the last label that sorts no later than the text. Any label that is a prefix of the text
        // is also a prefix of this one, so the search can go on in the part that they share.
        let shared =
            text.chars().zip(label.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum();
        if shared == label.len() {
            return Some((shared, symbol));
        }
        text = &text[..shared];
    }
}

/// The set of adjacent byte pairs in a message. A label with any other pair cannot occur in it. This rules
/// out most of a million labels cheaply, whereas indexing them all would be too slow to do on every
/// keystroke.
struct BytePairs(Vec<bool>);

impl BytePairs {
    fn of(texts: &[String]) -> Self {
        let mut seen = vec![false; 1 << 16];
        texts.iter().flat_map(|text| Self::pairs(text)).for_each(|pair| seen[pair] = true);
        Self(seen)
    }

    fn may_spell(&self, label: &str) -> bool {
        Self::pairs(label).all(|pair| self.0[pair])
    }

    fn pairs(text: &str) -> impl Iterator<Item = usize> {
        text.as_bytes().windows(2).map(|pair| usize::from(pair[0]) << 8 | usize::from(pair[1]))
    }
}
