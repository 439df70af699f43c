//! The choices that no click on the table can make.

use bounded_huffman::input::{Choice, OptionKey, Preview};

use crate::problem::solving::Interpretation;
use crate::text::counted;

/// The choices that no click on the table can make.
#[derive(Default)]
pub struct Menus<'a> {
    /// The menus that stay in sight: the choices in doubt, and the column of weights if there are several.
    pub open: Vec<(OptionKey, &'a Choice)>,
    /// The menus that stand below the table.
    pub settled: Vec<(OptionKey, &'a Choice)>,
}

impl<'a> Menus<'a> {
    /// `has_heads` says whether the table's own heads choose its columns.
    pub fn new(Interpretation { reading, preview, is_refused }: &'a Interpretation, has_heads: bool) -> Self {
        let mut menus = Self::default();
        for choice in &reading.choices {
            let Some(key) = OptionKey::named(&choice.key) else { continue };
            let is_plain_text =
                || preview.rows.iter().flat_map(|row| &row.cells).all(|cell| cell.text.is_ascii());
            match key {
                // Counting has a control of its own.
                OptionKey::Count => {}
                // A refusal offers its remedies instead.
                _ if choice.in_doubt && !is_refused => menus.open.push((key, choice)),
                OptionKey::WeightColumn if choice.options.len() > 2 && !is_refused => {
                    menus.open.push((key, choice))
                }
                OptionKey::WeightColumn | OptionKey::LabelColumn | OptionKey::CodeColumn if has_heads => {}
                // The rows that these left out have switches.
                OptionKey::Comments | OptionKey::Margins if choice.taken == "skip" => {}
                OptionKey::Encoding if choice.taken == "utf-8" && !is_refused && is_plain_text() => {}
                _ => menus.settled.push((key, choice)),
            }
        }
        menus
    }
}

pub fn left_out_in_words(preview: &Preview) -> String {
    match preview.left_out {
        0 => "No number is left out.".into(),
        1 => "1 number is left out.".into(),
        count => format!("{} are left out.", counted(count, "number")),
    }
}
