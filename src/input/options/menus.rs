//! The options whose values come from a fixed menu, each as an enum.

use super::key::OptionKey;

/// The name and the title of each value of an option, in the order of its enum's variants.
pub(in crate::input) type Menu = &'static [(&'static str, &'static str)];

/// The value of an option that has a menu.
pub(in crate::input) trait MenuValue: Copy + 'static {
    const KEY: OptionKey;
    /// Every value, in the order of the menu.
    const ALL: &'static [Self];

    /// The value that the caller chose for this option, if any.
    fn chosen(selections: &Selections) -> Option<Self>;

    /// The value's position in the menu.
    fn index(self) -> usize;

    /// The value's name, as a caller sets it.
    fn name(self) -> &'static str {
        menu(Self::KEY)[self.index()].0
    }
}

/// For each `Key => field: Enum { Variant = ("name", "title"), … }`, declares the enum, its menu and its
/// field in [`Selections`]. Code that handles every option alike works with positions in the menu.
macro_rules! menus {
    ($($key:ident => $field:ident: $value:ident { $($variant:ident = $entry:expr,)+ })+) => {
        $(
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            pub(in crate::input) enum $value {
                $($variant,)+
            }

            impl MenuValue for $value {
                const KEY: OptionKey = OptionKey::$key;
                const ALL: &'static [Self] = &[$(Self::$variant,)+];

                fn chosen(selections: &Selections) -> Option<Self> {
                    selections.$field
                }

                fn index(self) -> usize {
                    self as usize
                }
            }
        )+

        /// The menu of an option. It is empty for the columns, `omit` and `part`, whose values are open.
        pub(in crate::input) fn menu(key: OptionKey) -> Menu {
            match key {
                $(OptionKey::$key => &[$($entry,)+],)+
                _ => &[],
            }
        }

        /// What the caller chose from each menu. `None` leaves the option to be detected.
        #[derive(Clone, Debug, Default, PartialEq, Eq)]
        pub(in crate::input) struct Selections {
            $(pub(super) $field: Option<$value>,)+
        }

        impl Selections {
            /// The position of the chosen value in the option's menu.
            pub(super) fn index(&self, key: OptionKey) -> Option<usize> {
                match key {
                    $(OptionKey::$key => self.$field.map($value::index),)+
                    _ => None,
                }
            }

            /// Chooses the value at this position in the option's menu.
            pub(super) fn select(&mut self, key: OptionKey, index: Option<usize>) {
                match key {
                    $(OptionKey::$key => self.$field = index.and_then(|at| $value::ALL.get(at).copied()),)+
                    _ => {}
                }
            }
        }
    };
}

menus! {
    Header => header: FirstRow {
        Header = ("yes", "Is a header"),
        Data = ("no", "Is data"),
    }
    // Of two separators that read a text equally well, the earlier one is taken.
    Separator => separator: Separator {
        Tab = ("tab", "Tab"),
        Semicolon = ("semicolon", "Semicolon"),
        Pipe = ("pipe", "Vertical bar"),
        Comma = ("comma", "Comma"),
        Colon = ("colon", "Colon"),
        Equals = ("equals", "Equals sign"),
        Space = ("space", "Spaces"),
        FirstSpace = ("first-space", "The first space of a line"),
        LastSpace = ("last-space", "The last space of a line"),
        WideSpace = ("wide-space", "Two or more spaces"),
        GroupedSpace = ("grouped-space", "Spaces, except inside 1 234"),
        Any = ("any", "Commas, spaces and the like"),
        Line = ("line", "Line ends only"),
        Tabs = ("tabs", "One or more tabs"),
        Aligned = ("aligned", "Columns that line up"),
        Brackets = ("brackets", "Brackets, as in JSON or C"),
        Html = ("html", "The tags of an HTML table"),
        Sentence = ("sentence", "The words of a sentence"),
        Numbers = ("numbers", "Anything: take the numbers"),
    }
    Layout => layout: Layout {
        Rows = ("rows", "One symbol to a row"),
        Columns = ("columns", "One symbol to a column"),
        List = ("list", "Every cell is a weight"),
    }
    Groups => groups: Groups {
        Join = ("join", "Are one table"),
        Separate = ("separate", "Are separate columns"),
    }
    Decimal => decimal: DecimalMark {
        Point = ("point", "Point: 1,234.5"),
        Comma = ("comma", "Comma: 1.234,5"),
    }
    Repeats => repeats: Repeats {
        Keep = ("keep", "Stay separate symbols"),
        Sum = ("sum", "Are added up"),
    }
    Empty => empty: EmptyWeights {
        Zero = ("zero", "Count as 0"),
        Skip = ("skip", "Are left out"),
    }
    Total => total: TotalRow {
        Skip = ("skip", "Is left out"),
        Keep = ("keep", "Is a symbol"),
    }
    Comments => comments: Comments {
        Skip = ("skip", "Are left out"),
        Keep = ("keep", "Are data"),
    }
    Encoding => encoding: Encoding {
        Utf8 = ("utf-8", "UTF-8"),
        Utf16Le = ("utf-16le", "UTF-16, little-endian"),
        Utf16Be = ("utf-16be", "UTF-16, big-endian"),
        Windows1252 = ("windows-1252", "Windows-1252 (Western)"),
        // The encodings from here on need a decoder from outside, which knows them by these names of the
        // Encoding Standard.
        Gbk = ("gbk", "GBK (Simplified Chinese)"),
        Big5 = ("big5", "Big5 (Traditional Chinese)"),
        ShiftJis = ("shift_jis", "Shift_JIS (Japanese)"),
        EucJp = ("euc-jp", "EUC-JP (Japanese)"),
        EucKr = ("euc-kr", "EUC-KR (Korean)"),
        Windows874 = ("windows-874", "Windows-874 (Thai)"),
        Windows1250 = ("windows-1250", "Windows-1250 (Central European)"),
        Windows1251 = ("windows-1251", "Windows-1251 (Cyrillic)"),
        Windows1253 = ("windows-1253", "Windows-1253 (Greek)"),
        Windows1254 = ("windows-1254", "Windows-1254 (Turkish)"),
        Windows1255 = ("windows-1255", "Windows-1255 (Hebrew)"),
        Windows1256 = ("windows-1256", "Windows-1256 (Arabic)"),
        Windows1257 = ("windows-1257", "Windows-1257 (Baltic)"),
        Windows1258 = ("windows-1258", "Windows-1258 (Vietnamese)"),
        Koi8R = ("koi8-r", "KOI8-R (Cyrillic)"),
        Macintosh = ("macintosh", "Mac OS Roman"),
    }
    Count => read_as: ReadAs {
        Table = ("none", "A table of weights"),
        Characters = ("characters", "Text: count its characters"),
        Words = ("words", "Text: count its words"),
        Bytes = ("bytes", "A file: count its bytes"),
    }
    Margins => margins: Margins {
        Skip = ("skip", "Are left out"),
        Keep = ("keep", "Are data"),
    }
    FirstNumber => first_number: FirstNumber {
        Count = ("count", "Counts the symbols"),
        Weight = ("weight", "Is a weight"),
    }
    Logarithms => logarithms: Logarithms {
        No = ("no", "Weights"),
        Natural = ("e", "Natural logarithms"),
        Binary = ("2", "Logarithms to base 2"),
        Common = ("10", "Logarithms to base 10"),
    }
    Numbering => numbering: Numbering {
        FromOne = ("1", "From 1"),
        FromZero = ("0", "From 0"),
        Bytes = ("bytes", "As bytes, from 0x00"),
    }
    Bytes => bytes: ByteSet {
        Occurring = ("occurring", "The bytes that occur"),
        All = ("all", "All 256 bytes, in order"),
    }
    CodeAs => code_as: CodeAs {
        Lengths = ("lengths", "Are lengths"),
        Codewords = ("codewords", "Are codewords"),
    }
}

impl Separator {
    /// The character, for the separators that are a single one.
    pub(in crate::input) fn sign(self) -> Option<u8> {
        match self {
            Self::Tab | Self::Tabs => Some(b'\t'),
            Self::Semicolon => Some(b';'),
            Self::Pipe => Some(b'|'),
            Self::Comma => Some(b','),
            Self::Colon => Some(b':'),
            Self::Equals => Some(b'='),
            _ => None,
        }
    }
}
