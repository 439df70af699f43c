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

    /// Its position in the menu.
    fn index(self) -> usize;
}

/// For each `Key => field: Enum { Variant = ("name", "title"), … }`, declares the enum, its menu and its
/// field in [`Selections`]. Code that handles every option alike works with positions in the menu, so it
/// is compiled once and not once for each enum.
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

        /// The menu of an option. It is empty for the two columns, which take any name or number.
        pub(in crate::input) fn menu(key: OptionKey) -> Menu {
            match key {
                $(OptionKey::$key => &[$($entry,)+],)+
                OptionKey::WeightColumn | OptionKey::LabelColumn => &[],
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
                    OptionKey::WeightColumn | OptionKey::LabelColumn => None,
                }
            }

            /// Chooses the value at this position in the option's menu.
            pub(super) fn select(&mut self, key: OptionKey, index: Option<usize>) {
                match key {
                    $(OptionKey::$key => self.$field = index.and_then(|at| $value::ALL.get(at).copied()),)+
                    OptionKey::WeightColumn | OptionKey::LabelColumn => {}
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
        Windows1252 = ("windows-1252", "Windows-1252"),
    }
    Count => read_as: ReadAs {
        Table = ("none", "A table of weights"),
        Characters = ("characters", "Text: count its characters"),
        Words = ("words", "Text: count its words"),
        Bytes = ("bytes", "A file: count its bytes"),
    }
}

impl Separator {
    /// The character, for the separators that are a single one.
    pub(in crate::input) fn sign(self) -> Option<u8> {
        match self {
            Self::Tab => Some(b'\t'),
            Self::Semicolon => Some(b';'),
            Self::Pipe => Some(b'|'),
            Self::Comma => Some(b','),
            Self::Colon => Some(b':'),
            Self::Equals => Some(b'='),
            _ => None,
        }
    }
}
