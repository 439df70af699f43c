//! The keys of the options.

/// One of the reader's options. `docs/input.md` lists the values of each.
///
/// ```
/// use bounded_huffman::input::OptionKey;
///
/// assert_eq!(OptionKey::named("weightColumn"), Some(OptionKey::WeightColumn));
/// assert_eq!(OptionKey::Header.name(), "header");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum OptionKey {
    /// The column that holds the weights.
    WeightColumn,
    /// The column that holds the labels, if any does.
    LabelColumn,
    /// Whether the first row is a header.
    Header,
    /// What divides a line into cells.
    Separator,
    /// Whether a symbol is a row, a column or a single cell.
    Layout,
    /// Whether groups of columns that stand side by side are one table.
    Groups,
    /// Whether the decimal mark is the point or the comma.
    Decimal,
    /// Whether the weights of a repeated label are added up.
    Repeats,
    /// Whether an empty weight counts as 0 or is left out.
    Empty,
    /// Whether a row that is the total of the others is left out.
    Total,
    /// Whether lines that start with a comment sign are left out.
    Comments,
    /// The encoding of a file.
    Encoding,
    /// What to [count](super::Count), instead of reading a table.
    Count,
    /// The column that holds lengths or codewords of one's own, if any does.
    CodeColumn,
    /// The lines and cells that are switched off.
    Omit,
    /// Whether titles above the table and footers below it are left out.
    Margins,
    /// Whether a first number that counts the others is a weight.
    FirstNumber,
    /// Whether the numbers are weights or their logarithms.
    Logarithms,
    /// How symbols without labels are numbered.
    Numbering,
    /// Whether the bytes that do not occur are symbols too, when bytes are counted.
    Bytes,
    /// The one stretch of the text that is read, if the rest is not.
    Part,
    /// Whether the entries of a code are lengths or codewords.
    CodeAs,
}

/// Each key with its name and the caption of its control, in the order of the variants.
const TABLE: [(OptionKey, &str, &str); KEY_COUNT] = [
    (OptionKey::WeightColumn, "weightColumn", "Weights from"),
    (OptionKey::LabelColumn, "labelColumn", "Labels from"),
    (OptionKey::Header, "header", "First row"),
    (OptionKey::Separator, "separator", "Separator"),
    (OptionKey::Layout, "layout", "Layout"),
    (OptionKey::Groups, "groups", "Groups side by side"),
    (OptionKey::Decimal, "decimal", "Decimal mark"),
    (OptionKey::Repeats, "repeats", "Repeated labels"),
    (OptionKey::Empty, "empty", "Empty weights"),
    (OptionKey::Total, "total", "Total row"),
    (OptionKey::Comments, "comments", "Comment lines"),
    (OptionKey::Encoding, "encoding", "Encoding"),
    (OptionKey::Count, "count", "Read as"),
    (OptionKey::CodeColumn, "codeColumn", "My code from"),
    (OptionKey::Omit, "omit", "Switched off"),
    (OptionKey::Margins, "margins", "Titles and footers"),
    (OptionKey::FirstNumber, "firstNumber", "First number"),
    (OptionKey::Logarithms, "logarithms", "The numbers are"),
    (OptionKey::Numbering, "numbering", "Number the symbols"),
    (OptionKey::Bytes, "bytes", "The symbols are"),
    (OptionKey::Part, "part", "Selected part"),
    (OptionKey::CodeAs, "codeAs", "Entries"),
];

pub(in crate::input) const KEY_COUNT: usize = 22;

/// The name of each key, in order.
pub(super) const KEY_NAMES: [&str; KEY_COUNT] = {
    let mut names = [""; KEY_COUNT];
    let mut index = 0;
    while index < KEY_COUNT {
        assert!(TABLE[index].0 as usize == index, "the table must be in the order of the variants");
        names[index] = TABLE[index].1;
        index += 1;
    }
    names
};

impl OptionKey {
    /// The key with this name, if it is one of [`Options::KEYS`](super::Options::KEYS).
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|key| key.name() == name)
    }

    /// The key's name in [`Options::set`](super::Options::set) and in a [`Choice`](crate::input::Choice).
    pub fn name(self) -> &'static str {
        TABLE[self as usize].1
    }

    pub(in crate::input) fn title(self) -> &'static str {
        TABLE[self as usize].2
    }

    pub(in crate::input) fn all() -> impl Iterator<Item = Self> {
        TABLE.iter().map(|&(key, ..)| key)
    }
}
