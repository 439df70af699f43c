//! The tables that a study's exported codec has, and the others that it could have.

use bounded_huffman::code::Code;
use bounded_huffman::code::decoder::Tables;
use bounded_huffman::export::codec_tables;
use serde::{Deserialize, Serialize};

use crate::problem::solving::{Failure, Query, Study};
use crate::text::{counted, grouped};

/// Asks for the codec's tables, given the bits of the first table in the Decoding view.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetCodecTables(pub Option<u32>);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct CodecTables {
    /// The bits that index the first table of the file.
    pub first_bits: u32,
    /// Each number of bits with which the tables fit, and what they then take.
    pub choices: Vec<(u32, String)>,
}

impl Query for GetCodecTables {
    type Answer = Result<CodecTables, Failure>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        let code = study.code();
        let first_bits = codec_tables(code, if_fitting(code, self.0)).map_err(Failure::of)?.first_digits;
        let choice = |bits| Some((bits, title(&codec_tables(code, Some(bits)).ok()?)?));
        let choices = (first_bits.min(1)..=code.longest()).filter_map(choice).collect();
        Ok(CodecTables { first_bits, choices })
    }
}

/// The Decoding view also shows tables that are too large to write. The library then chooses others.
pub(super) fn if_fitting(code: &Code, first_bits: Option<u32>) -> Option<u32> {
    first_bits.filter(|_| codec_tables(code, first_bits).is_ok())
}

fn title(tables: &Tables) -> Option<String> {
    let bits = counted(tables.first_digits as usize, "bit");
    let bytes = grouped(tables.bytes()? as usize);
    let count = 1 + tables.second.iter().map(|second| second.count).sum::<usize>();
    Some(format!("{bits}: {bytes} bytes in {}", counted(count, "table")))
}

#[cfg(test)]
mod tests {
    use bounded_huffman::export::{FileKind, Language};

    use super::*;
    use crate::testing::{NINE, test_study};
    use crate::views::export::{CodeFile, GetFile};

    #[test]
    fn each_choice_says_what_its_tables_take() {
        let tables = GetCodecTables(Some(3)).answer(&test_study(NINE, &[("max", "6")]), &|_| {}).unwrap();
        assert_eq!(tables.first_bits, 3);
        assert_eq!(tables.choices[2], (3, "3 bits: 64 bytes in 2 tables".into()));
        assert_eq!(tables.choices[5..], [(6, "6 bits: 256 bytes in 1 table".into())]);
    }

    #[test]
    fn the_file_has_the_first_table_that_the_dialog_names() {
        let powers: Vec<String> = (0..27).map(|power| (1u32 << power).to_string()).collect();
        let study = test_study(&powers.join(" "), &[]);
        for (wanted, expected) in [(None, 13), (Some(12), 12), (Some(1), 13), (Some(99), 13)] {
            let tables = GetCodecTables(wanted).answer(&study, &|_| {}).unwrap();
            assert_eq!(tables.first_bits, expected);
            assert!(tables.choices.iter().map(|choice| choice.0).eq(3..=23));
            let file = CodeFile::new(FileKind::Codec(Language::Python)).with_first_bits(wanted);
            let text = GetFile(file).answer(&study, &|_| {}).unwrap();
            assert!(text.contains(&format!("CODE_FIRST_BITS = {expected} ")));
        }
    }

    #[test]
    fn another_radix_is_told_the_remedy() {
        let refusal = GetCodecTables(None).answer(&test_study(NINE, &[("radix", "3")]), &|_| {}).unwrap_err();
        assert_eq!(refusal.message, "A codec is for binary codes, and the radix is 3: set it to 2.");
    }
}
