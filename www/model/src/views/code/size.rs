//! What the code makes of the size of data that was counted.

use crate::problem::solving::{Sizes, Summary};
use crate::text::{counted, grouped, percent, significant};

/// "11 358 bytes become 6510 (57 %)", and a sentence or two on what that leaves out. Neither has markup.
pub fn size_change_in_words(summary: &Summary) -> Option<(String, String)> {
    let sizes = summary.sizes?;
    let radix = summary.radix();
    let change = format!(
        "{} {} {} ({})",
        counted(sizes.bytes_before, "byte"),
        if sizes.bytes_before == 1 { "becomes" } else { "become" },
        summary.notation.full(sizes.bytes_after(radix)),
        share_left(&sizes, radix)
    );
    let mut terms = String::from("The code’s table is not included.");
    if sizes.is_of_words {
        terms += " Spaces and punctuation are not coded, so the text cannot be restored.";
    }
    if radix != 2 {
        terms += &format!(
            " Each digit in base {} is packed into {} bits.",
            grouped(radix as usize),
            significant(f64::from(radix).log2(), 4)
        );
    }
    Some((change, terms))
}

fn share_left(sizes: &Sizes, radix: u32) -> String {
    let share = sizes.bytes_after(radix) / sizes.bytes_before as f64;
    // Two digits would make 100 % of a small gain or loss.
    percent(share, if share < 0.99 { 2 } else { 3 })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{test_study, test_study_read_as};
    use crate::text::NARROW_SPACE;

    fn told(data: &[u8], count: &str, settings: &[(&str, &str)]) -> String {
        let study = test_study_read_as(data, &[("count", count)], settings);
        let (change, terms) = size_change_in_words(&study.summary).unwrap();
        format!("{change}. {terms}").replace(NARROW_SPACE, " ")
    }

    #[test]
    fn the_size_after_is_that_of_the_codewords_whatever_the_penalty() {
        // The lengths are 1, 2 and 2 under both penalties, which makes 14 bits of each ten bytes.
        let data = "aaaaaabbcc".repeat(1001);
        for penalty in ["linear", "quadratic"] {
            assert_eq!(
                told(data.as_bytes(), "bytes", &[("penalty", penalty)]),
                "10 010 bytes become 1752 (18 %). The code’s table is not included."
            );
        }
        assert_eq!(size_change_in_words(&test_study("5 3 1", &[]).summary), None);
    }

    #[test]
    fn the_size_before_is_that_of_the_file() {
        let text = "éé字a".repeat(8);
        let wide: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert!(told(text.as_bytes(), "characters", &[]).starts_with("64 bytes become 6 "));
        assert!(told(&wide, "characters", &[]).starts_with("66 bytes become 6 "));
        let words = told(b"to be, or not to be", "words", &[]);
        assert!(words.starts_with("19 bytes become 2 ") && words.contains("punctuation are not coded"));
    }

    #[test]
    fn other_digits_are_packed_into_bits() {
        let data = "abc".repeat(100);
        for (radix, after, bits) in [("3", "60 (20", "1.585"), ("4", "75 (25", "2"), ("256", "300 (100", "8")]
        {
            let told = told(data.as_bytes(), "bytes", &[("radix", radix)]);
            assert!(told.starts_with(&format!("300 bytes become {after} %)")), "{told}");
            assert!(told.ends_with(&format!("base {radix} is packed into {bits} bits.")), "{told}");
        }
    }
}
