//! The first lines of a file, as the Export dialog previews them.

use std::fmt;

use serde::{Deserialize, Serialize};

const MOST_LINES: usize = 100;
const MOST_BYTES: usize = 12_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Opening {
    pub text: String,
    /// Whether the file has no more than this.
    pub is_whole: bool,
}

impl Opening {
    /// This much of a file has the same opening as all of it. The rest is room for one more character.
    pub(super) const ENOUGH_BYTES: usize = MOST_BYTES + 8;

    pub fn of(file: &str) -> Self {
        let start = without_mark(cut(file, MOST_BYTES));
        let text: String = start.split_inclusive('\n').take(MOST_LINES).collect();
        Self { is_whole: text.len() == without_mark(file).len(), text }
    }
}

/// A file's text without its byte-order mark, which means nothing on a screen or a clipboard.
pub fn without_mark(file: &str) -> &str {
    file.strip_prefix('\u{feff}').unwrap_or(file)
}

/// The whole characters in the first bytes of a text.
fn cut(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

/// Takes text until it is full, and then stops its writer.
pub(super) struct Capped {
    pub text: String,
    most_bytes: usize,
}

impl Capped {
    pub fn new(most_bytes: usize) -> Self {
        Self { text: String::new(), most_bytes }
    }
}

impl fmt::Write for Capped {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let taken = cut(text, self.most_bytes - self.text.len());
        self.text.push_str(taken);
        if taken.len() == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}

#[cfg(test)]
mod tests {
    use std::fmt::Write;

    use super::*;

    #[test]
    fn an_opening_ends_with_its_lines() {
        let hundred = "a\r\n".repeat(MOST_LINES);
        let opening = |is_whole| Opening { text: hundred.clone(), is_whole };
        assert_eq!(Opening::of(&format!("\u{feff}{hundred}")), opening(true));
        assert_eq!(Opening::of(&format!("{hundred}b")), opening(false));
    }

    #[test]
    fn a_long_line_is_cut_between_characters_and_known_to_go_on() {
        for lead in ["", "a", "ab", "abc", "\u{feff}"] {
            let file = lead.to_owned() + &"😀".repeat(MOST_BYTES);
            let mut start = Capped::new(Opening::ENOUGH_BYTES);
            assert!(start.write_str(&file).is_err());
            let opening = Opening::of(&start.text);
            assert_eq!(opening, Opening::of(&file));
            assert!(!opening.is_whole && opening.text.ends_with('😀') && opening.text.len() <= MOST_BYTES);
        }
    }
}
