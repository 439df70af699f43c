//! The decisions that a caller may take out of the reader's hands.

use super::error::InputError;
use crate::text::quoted;

/// Overrules parts of a reading. Whatever is not set is detected.
///
/// ```
/// use bounded_huffman::input::{Options, read_text};
///
/// let mut options = Options::default();
/// options.set("labelColumn", "none")?;
/// assert_eq!(options.pairs(), [("labelColumn", "none".to_string())]);
/// assert!(!read_text("a 3\nb 1", &options)?.labels.are_given());
/// # Ok::<(), bounded_huffman::input::InputError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Options {
    /// In the order of [`Options::KEYS`]; empty where unset.
    values: [String; Options::KEYS.len()],
}

/// An index into [`Options::KEYS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    WeightColumn,
    LabelColumn,
    Header,
    Separator,
    Layout,
    Groups,
    Decimal,
    Repeats,
    Empty,
    Total,
    Comments,
    Encoding,
    Count,
}

/// The title of each key, and its values with their titles. The column keys take any value.
const MENUS: [(&str, &[(&str, &str)]); Options::KEYS.len()] = [
    ("Weights from", &[]),
    ("Labels from", &[]),
    ("First row", &[("yes", "Is a header"), ("no", "Is data")]),
    (
        "Separator",
        &[
            ("tab", "Tab"),
            ("semicolon", "Semicolon"),
            ("pipe", "Vertical bar"),
            ("comma", "Comma"),
            ("colon", "Colon"),
            ("equals", "Equals sign"),
            ("space", "Spaces"),
            ("first-space", "The first space of a line"),
            ("last-space", "The last space of a line"),
            ("wide-space", "Two or more spaces"),
            ("grouped-space", "Spaces, except inside 1 234"),
            ("any", "Commas, spaces and the like"),
            ("line", "Line ends only"),
        ],
    ),
    (
        "Layout",
        &[
            ("rows", "One symbol to a row"),
            ("columns", "One symbol to a column"),
            ("list", "Every cell is a weight"),
        ],
    ),
    ("Groups side by side", &[("join", "Are one table"), ("separate", "Are separate columns")]),
    ("Decimal mark", &[("point", "Point: 1,234.5"), ("comma", "Comma: 1.234,5")]),
    ("Repeated labels", &[("keep", "Stay separate symbols"), ("sum", "Are added up")]),
    ("Empty weights", &[("zero", "Count as 0"), ("skip", "Are left out")]),
    ("Total row", &[("skip", "Is left out"), ("keep", "Is a symbol")]),
    ("Comment lines", &[("skip", "Are left out"), ("keep", "Are data")]),
    (
        "Encoding",
        &[
            ("utf-8", "UTF-8"),
            ("utf-16le", "UTF-16, little-endian"),
            ("utf-16be", "UTF-16, big-endian"),
            ("windows-1252", "Windows-1252"),
        ],
    ),
    (
        "Read as",
        &[
            ("none", "A table of weights"),
            ("characters", "Text: count its characters"),
            ("words", "Text: count its words"),
            ("bytes", "A file: count its bytes"),
        ],
    ),
];

impl Key {
    pub fn name(self) -> &'static str {
        Options::KEYS[self as usize]
    }

    pub fn title(self) -> &'static str {
        MENUS[self as usize].0
    }

    pub fn menu(self) -> &'static [(&'static str, &'static str)] {
        MENUS[self as usize].1
    }
}

impl Options {
    /// Every key that [`set`](Self::set) takes. `docs/input.md` lists their values.
    pub const KEYS: &'static [&'static str] = &[
        "weightColumn",
        "labelColumn",
        "header",
        "separator",
        "layout",
        "groups",
        "decimal",
        "repeats",
        "empty",
        "total",
        "comments",
        "encoding",
        "count",
    ];

    /// Sets one option. An empty value returns it to detection.
    ///
    /// # Errors
    /// If the key or the value is unknown. The message lists the known ones.
    pub fn set(&mut self, key: &str, value: &str) -> Result<(), InputError> {
        let Some(index) = Self::KEYS.iter().position(|known| *known == key) else {
            let known = Self::KEYS.join(", ");
            return Err(InputError::new(format!("{} is not an option: use one of {known}", quoted(key))));
        };
        let menu = MENUS[index].1;
        let value = if menu.is_empty() { value.to_string() } else { spelled_out(key, value) };
        if !menu.is_empty() && !value.is_empty() && menu.iter().all(|(known, _)| *known != value) {
            let known = menu.iter().map(|(known, _)| *known).collect::<Vec<_>>().join(", ");
            return Err(InputError::new(format!("{key} cannot be {}: use one of {known}", quoted(&value))));
        }
        self.values[index] = value;
        Ok(())
    }

    /// The options that are set, in the order of [`KEYS`](Self::KEYS).
    pub fn pairs(&self) -> Vec<(&'static str, String)> {
        let all = Self::KEYS.iter().zip(&self.values);
        all.filter(|(_, value)| !value.is_empty()).map(|(key, value)| (*key, value.clone())).collect()
    }

    pub(super) fn get(&self, key: Key) -> Option<&str> {
        Some(self.values[key as usize].as_str()).filter(|value| !value.is_empty())
    }
}

/// Turns the short forms that people try, such as `;` and `true`, into the listed values.
fn spelled_out(key: &str, value: &str) -> String {
    let value = value.to_ascii_lowercase();
    match value.as_str() {
        "auto" => "",
        "none" if key == Key::Count.name() => "",
        "true" => "yes",
        "false" => "no",
        "." => "point",
        "," => "comma",
        ";" => "semicolon",
        "\t" => "tab",
        "|" => "pipe",
        ":" => "colon",
        "=" => "equals",
        " " => "space",
        "utf8" => "utf-8",
        other => other,
    }
    .to_string()
}
