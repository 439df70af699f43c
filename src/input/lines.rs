//! Finds the ends of lines, which may be LF, CRLF or CR.

/// Where the line that contains `from` ends.
#[inline]
pub(super) fn line_end(bytes: &[u8], from: usize) -> usize {
    bytes[from..].iter().position(|byte| matches!(byte, b'\n' | b'\r')).map_or(bytes.len(), |at| from + at)
}

/// Where the line that contains `from` starts.
pub(super) fn line_start(bytes: &[u8], from: usize) -> usize {
    bytes[..from].iter().rposition(|byte| matches!(byte, b'\n' | b'\r')).map_or(0, |at| at + 1)
}

/// Where the next line starts, given the end of one.
#[inline]
pub(super) fn next_line(bytes: &[u8], end: usize) -> usize {
    end + if bytes[end..].starts_with(b"\r\n") { 2 } else { 1 }
}

/// The number of line ends. A CRLF counts as one.
pub(super) fn line_ends(bytes: &[u8]) -> usize {
    // Short pieces are summed in single bytes, which the compiler turns into vector instructions.
    const PIECE: usize = 128;
    let Some((last, firsts)) = bytes.split_last() else { return 0 };
    let is_end = |(&byte, &next): (&u8, &u8)| u8::from((byte == b'\n') | ((byte == b'\r') & (next != b'\n')));
    let in_piece =
        |(piece, nexts): (&[u8], &[u8])| usize::from(piece.iter().zip(nexts).map(is_end).sum::<u8>());
    let before_last: usize = firsts.chunks(PIECE).zip(bytes[1..].chunks(PIECE)).map(in_piece).sum();
    before_last + usize::from(matches!(last, b'\n' | b'\r'))
}

/// Converts between byte offsets and positions, which are a line and a character, both from 1. It is quick
/// when it is asked in the order of the text.
pub(super) struct Cursor<'a> {
    text: &'a str,
    offset: usize,
    position: (usize, usize),
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, offset: 0, position: (1, 1) }
    }

    pub fn position(&mut self, offset: usize) -> (usize, usize) {
        if offset < self.offset {
            *self = Self::new(self.text);
        }
        let passed = &self.text[self.offset..offset];
        let (line, character) = self.position;
        self.position = match line_ends(passed.as_bytes()) {
            0 => (line, character + passed.chars().count()),
            ends => (line + ends, passed[line_start(passed.as_bytes(), passed.len())..].chars().count() + 1),
        };
        self.offset = offset;
        self.position
    }

    /// The offset of a position that is not before the last one, if the text has it.
    pub fn find(&mut self, line: usize, character: usize) -> Option<usize> {
        let bytes = self.text.as_bytes();
        while self.position.0 < line {
            let start = next_line(bytes, line_end(bytes, self.offset));
            self.offset = start.min(bytes.len());
            self.position = (self.position.0 + 1, 1);
            if start > bytes.len() {
                return None;
            }
        }
        while self.position.1 < character {
            let next = self.text[self.offset..].chars().next().filter(|next| !matches!(next, '\n' | '\r'))?;
            self.offset += next.len_utf8();
            self.position.1 += 1;
        }
        Some(self.offset)
    }
}
