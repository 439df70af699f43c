//! Exports that are written piece by piece.

use std::fmt;

use bounded_huffman::export::{Export, Format};
use bounded_huffman::input::Labels;

use crate::random::{AWKWARD, Case, for_cases};

/// Takes pieces until it has this many, and counts those that are offered afterwards.
struct Sink {
    room: usize,
    pieces: Vec<String>,
    refused: usize,
}

impl fmt::Write for Sink {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        if self.pieces.len() == self.room {
            self.refused += 1;
            return Err(fmt::Error);
        }
        self.pieces.push(piece.into());
        Ok(())
    }
}

#[test]
fn a_file_comes_in_small_pieces_until_one_is_refused() {
    let case = Case::new((1..=2000u64).map(Into::into).collect(), |problem| problem).unwrap();
    let labels: Labels = (0..2000).map(|symbol| format!("é{symbol}")).collect();
    let export = Export::new(&labels, &case.numbers, &case.problem.settings, &case.code).unwrap();
    for &format in Format::ALL {
        let mut whole = Sink { room: usize::MAX, pieces: Vec::new(), refused: 0 };
        export.write_to(format, &mut whole).unwrap();
        assert_eq!(whole.pieces.concat(), export.text(format));
        assert!(whole.pieces.iter().all(|piece| piece.len() < 200));

        for room in [0, 1, 50, whole.pieces.len() - 1] {
            let mut part = Sink { room, pieces: Vec::new(), refused: 0 };
            assert!(export.write_to(format, &mut part).is_err());
            assert_eq!(part.refused, 1);
        }
    }
}

#[test]
fn csv_has_a_byte_order_mark_exactly_if_it_is_not_ascii() {
    let is_marked = |csv: String| {
        let rest = csv.strip_prefix('\u{feff}');
        assert_eq!(rest.is_some(), !rest.unwrap_or(&csv).is_ascii(), "{csv}");
        rest.is_some()
    };
    // Some of these labels are outside ASCII only until they are escaped.
    let case = Case::of("2 1", |problem| problem);
    for label in AWKWARD {
        is_marked(case.export(&["a", label].into_iter().collect(), Format::Csv));
    }
    assert!(!is_marked(case.export(&["a", "b\u{202e}"].into_iter().collect(), Format::Csv)));
    for_cases(100, |case, _| {
        is_marked(case.export(&Labels::numbered(case.numbers.len()), Format::Csv));
    });
    let greek = Case::of("2 1", |problem| problem.digits("αβ".parse().unwrap()));
    assert!(is_marked(greek.export(&Labels::numbered(2), Format::Csv)));
}
