//! Encodes symbols as digits, and decodes them again.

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

    fn read_symbol(&self, digits: &[u32], cursor: &mut usize) -> Result<usize, MessageError> {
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
