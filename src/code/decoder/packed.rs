//! The three decoders as a codec runs them: over bits that are packed into bytes, a machine word at a time.
//!
//! Everything that `decode` calls for a symbol is `#[inline]`. So the loops are compiled in the crate that uses them,
//! with that crate's optimisation, even where this one is built for size.

use super::cost::Method;
use super::error::DecoderError;
use super::table::{BuiltTables, Entry, Found};
use crate::code::{Code, MessageError};
use crate::limits::MAX_PACKED_LENGTH;

/// Writes a binary code's symbols as bytes, and reads them back by one [`Method`].
///
/// The first bit is the most significant of the first byte, and the last byte is filled with zeros.
///
/// ```
/// use bounded_huffman::code::Code;
/// use bounded_huffman::code::decoder::{Method, PackedCodec};
///
/// let code = Code::new(2, &[1, 2, 3, 3].map(Some))?;
/// let codec = PackedCodec::new(&code, Method::ONE_TABLE)?;
/// let bytes = codec.encode(&[3, 0, 1, 2])?;
/// assert_eq!(bytes, [0b111_0_10_11, 0b0_0000000]);
///
/// let mut message = [0; 4];
/// codec.decode(&bytes, &mut message)?;
/// assert_eq!(message, [3, 0, 1, 2]);
/// assert!(codec.decode(&bytes[..1], &mut message).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct PackedCodec<'a> {
    code: &'a Code,
    /// One for each length, from the shortest to the longest.
    borders: Vec<Border>,
    finder: Finder,
}

/// What a method needs to find a symbol, beside the borders.
#[derive(Clone, Debug)]
enum Finder {
    Walk { tree: Vec<Entry> },
    Table(BuiltTables),
    Search { symbols_by_rank: Vec<u32> },
}

/// Where the codewords of one length end. A *window* is the next bits of a message, from the top of a word down.
#[derive(Clone, Copy, Debug)]
struct Border {
    length: u32,
    /// The greatest window that starts with a codeword of this length or a shorter one.
    last_window: u64,
    /// What a codeword of this length exceeds its rank by.
    excess: u64,
}

impl<'a> PackedCodec<'a> {
    /// Builds what the method needs: the tree, the tables or the borders.
    ///
    /// # Errors
    /// If the code is not binary, or a codeword or the tables are past a [limit](crate::limits).
    pub fn new(code: &'a Code, method: Method) -> Result<Self, DecoderError> {
        if code.radix() != 2 {
            return Err(DecoderError::NotBinary { radix: code.radix() });
        }
        if code.longest() > MAX_PACKED_LENGTH {
            return Err(DecoderError::TooLongToPack { longest: code.longest() });
        }
        let finder = match method {
            Method::Walk => Finder::Walk { tree: BuiltTables::tree(code).entries },
            Method::Table { first_digits } => Finder::Table(BuiltTables::new(code, first_digits)?),
            Method::Search => {
                let symbols = (0..code.codewords()).filter_map(|rank| code.symbol_at(rank));
                Finder::Search { symbols_by_rank: symbols.map(|symbol| symbol as u32).collect() }
            }
        };
        Ok(Self { code, borders: borders(code), finder })
    }

    /// The codewords of the symbols, one after another.
    ///
    /// # Errors
    /// If a symbol has no codeword.
    pub fn encode(&self, message: &[usize]) -> Result<Vec<u8>, MessageError> {
        let shortest = self.code.shortest();
        let mut bytes = Vec::new();
        // The lowest `waiting` bits of the buffer are not written yet.
        let mut buffer = 0u64;
        let mut waiting = 0;
        for (position, &symbol) in message.iter().enumerate() {
            let coded = self.code.rank(symbol).zip(self.code.length(symbol));
            let (rank, length) = coded.ok_or(MessageError::NoCodeword { position, symbol })?;
            let codeword = rank as u64 + self.borders[(length - shortest) as usize].excess;
            buffer = buffer << length | codeword;
            waiting += length;
            while waiting >= 8 {
                waiting -= 8;
                bytes.push((buffer >> waiting) as u8);
            }
        }
        if waiting > 0 {
            bytes.push((buffer << (8 - waiting)) as u8);
        }
        Ok(bytes)
    }

    /// Fills `message` with the symbols that the bytes stand for. Their number has to be known, because the zeros
    /// that fill the last byte may be codewords too.
    ///
    /// # Errors
    /// If the bytes are not exactly what [`encode`](Self::encode) gives for that many symbols. The error's position
    /// is in bits.
    #[inline]
    pub fn decode(&self, bytes: &[u8], message: &mut [usize]) -> Result<(), MessageError> {
        match &self.finder {
            Finder::Walk { tree } => self.decode_by(bytes, message, |window| walk(tree, window)),
            Finder::Table(tables) => self.decode_by(bytes, message, |window| look_up(tables, window)),
            Finder::Search { symbols_by_rank } => {
                self.decode_by(bytes, message, |window| search(&self.borders, symbols_by_rank, window))
            }
        }
    }

    /// The loop that all methods share. `find` gives the symbol that a window starts with, and its length.
    #[inline]
    fn decode_by(
        &self,
        bytes: &[u8],
        message: &mut [usize],
        find: impl Fn(u64) -> Option<(usize, u32)>,
    ) -> Result<(), MessageError> {
        let end = 8 * bytes.len() as u64;
        let mut position = 0;
        // A window is loaded once for as many symbols as are sure to be in it, so short codes load less often.
        let symbols_in_window = MAX_PACKED_LENGTH / self.code.longest().max(1);
        for symbols in message.chunks_mut(symbols_in_window as usize) {
            let mut window = window_at(bytes, position);
            for slot in symbols {
                let found = find(window).filter(|&(_, length)| position + u64::from(length) <= end);
                let Some((symbol, length)) = found else { return Err(self.fault_at(bytes, position)) };
                *slot = symbol;
                window <<= length;
                position += u64::from(length);
            }
        }
        if end - position >= 8 || window_at(bytes, position) != 0 {
            return Err(MessageError::LeftOver { position: position as usize });
        }
        Ok(())
    }

    /// Why no codeword could be read at a position.
    #[cold]
    fn fault_at(&self, bytes: &[u8], position: u64) -> MessageError {
        let window = window_at(bytes, position);
        let left = 8 * bytes.len() as u64 - position;
        let bits = (0..left.min(MAX_PACKED_LENGTH.into())).map(|place| (window << place >> 63) as u32);
        let position = position as usize;
        match self.code.read_symbol(&bits.collect::<Vec<_>>(), &mut 0) {
            Err(MessageError::UnusedCodeword { length, .. }) => {
                MessageError::UnusedCodeword { position, length }
            }
            _ => MessageError::CutOff { position },
        }
    }
}

fn borders(code: &Code) -> Vec<Border> {
    let mut first_codeword = 0;
    let border = |length| {
        let ranks = code.ranks_of_length(length);
        let end = first_codeword + ranks.len() as u64;
        let excess = first_codeword - ranks.start as u64;
        first_codeword = 2 * end;
        // The end of a complete code is 2^64, which wraps round to 0.
        Border { length, last_window: end.unbounded_shl(u64::BITS - length).wrapping_sub(1), excess }
    };
    (code.shortest()..=code.longest()).map(border).collect()
}

/// The window at a position in bits, with zeros past the end. At least its first 57 bits are the message's.
#[inline]
fn window_at(bytes: &[u8], position: u64) -> u64 {
    let rest = &bytes[(position / 8) as usize..];
    let word = rest.first_chunk().copied().unwrap_or_else(|| {
        let mut word = [0; 8];
        word[..rest.len()].copy_from_slice(rest);
        word
    });
    u64::from_be_bytes(word) << (position % 8)
}

/// The number that the first bits of a window make.
#[inline]
fn first_bits(window: u64, count: u32) -> u64 {
    window.unbounded_shr(u64::BITS - count)
}

#[inline]
fn walk(tree: &[Entry], mut window: u64) -> Option<(usize, u32)> {
    let mut node = 0;
    loop {
        match tree[node + first_bits(window, 1) as usize].found() {
            Found::Symbol { symbol, length } => return Some((symbol, length)),
            Found::Table { start, .. } => node = start,
            Found::Unused => return None,
        }
        window <<= 1;
    }
}

#[inline]
fn look_up(tables: &BuiltTables, window: u64) -> Option<(usize, u32)> {
    let mut found = tables.entries[first_bits(window, tables.first_digits) as usize].found();
    if let Found::Table { start, digits } = found {
        found = tables.entries[start + first_bits(window << tables.first_digits, digits) as usize].found();
    }
    let Found::Symbol { symbol, length } = found else { return None };
    Some((symbol, length))
}

#[inline]
fn search(borders: &[Border], symbols_by_rank: &[u32], window: u64) -> Option<(usize, u32)> {
    let border = borders.iter().find(|border| window <= border.last_window)?;
    let rank = first_bits(window, border.length) - border.excess;
    Some((symbols_by_rank[rank as usize] as usize, border.length))
}
