//! Times the three codes of real DEFLATE blocks, all solved in turn, against sorting their counts, and their
//! codewords against their lengths.

use std::cell::RefCell;
use std::hint::black_box;

use bounded_huffman::code::Word;
use bounded_huffman::{
    BitOrder, Problem, Scratch, Weights, code_lengths, code_lengths_into, codewords, codewords_into, solve,
    solve_plain,
};

use crate::timing::{race, time};

/// The name of each code, its key in a block, and its maximum length.
const CODES: [(&str, &str, u32); 4] = [
    ("literals", "literal", 15),
    ("literals", "literal", 11),
    ("distances", "distance", 15),
    ("code lengths", "header", 7),
];

fn counts_of(code: &str) -> Vec<Vec<u32>> {
    let blocks: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../tests/data/deflate_blocks.json")).unwrap();
    let counts = blocks.iter().map(|block| serde_json::from_value::<Vec<u32>>(block[code].clone()).unwrap());
    counts.filter(|counts| counts.iter().any(|&count| count > 0)).collect()
}

/// What any solver has to do first, done in the usual way.
fn sorted_keys(counts: &[u32]) -> Vec<u64> {
    let used = counts.iter().zip(0..).filter(|&(&count, _)| count > 0);
    let mut keys: Vec<u64> = used.map(|(&count, index)| u64::from(count) << 20 | index).collect();
    keys.sort_unstable();
    keys
}

pub fn against_sorting() {
    for (name, code, max_length) in CODES {
        let blocks = counts_of(code);
        assert!(!blocks.is_empty(), "{name}: there are no blocks");
        let wide: Vec<Vec<u64>> =
            blocks.iter().map(|counts| counts.iter().map(|&count| count.into()).collect()).collect();
        let problem =
            |counts: &[u64]| Problem::new(Weights::from_counts(counts).unwrap()).max_length(max_length);
        let memory = RefCell::new((Vec::new(), Scratch::default()));
        let solve_into = |counts: &[u32]| {
            let (lengths, scratch) = &mut *memory.borrow_mut();
            code_lengths_into(black_box(counts), max_length, lengths, scratch).unwrap();
            black_box(lengths);
        };
        let mut binding = 0;
        for (counts, wide_counts) in blocks.iter().zip(&wide) {
            solve_into(counts);
            let (lengths, _) = &*memory.borrow();
            let cost: u64 =
                wide_counts.iter().zip(lengths).map(|(count, &length)| count * u64::from(length)).sum();
            assert_eq!(
                cost as f64,
                solve_plain(&problem(wide_counts)).unwrap().cost(),
                "{name}: the costs differ"
            );
            binding +=
                usize::from(solve(&problem(wide_counts).max_length(None)).unwrap().longest() > max_length);
        }
        let [into_time, solve_time, sort_time] = race([
            &|| blocks.iter().for_each(|counts| solve_into(counts)),
            &|| wide.iter().for_each(|counts| drop(black_box(solve(&problem(black_box(counts)))))),
            &|| blocks.iter().for_each(|counts| drop(black_box(sorted_keys(black_box(counts))))),
        ]);
        println!(
            "{name:<13}lmax {max_length:>2}, binding in {binding:>3} of {}: code_lengths_into {} {:.2}× the sort  solve {:.2}×",
            blocks.len(),
            time(into_time / blocks.len() as f64),
            into_time / sort_time,
            solve_time / sort_time,
        );
    }
}

pub fn codewords_against_lengths() {
    for (name, code, max_length) in CODES {
        let blocks = counts_of(code);
        let lengths: Vec<Vec<u8>> =
            blocks.iter().map(|counts| code_lengths(counts, max_length).unwrap()).collect();
        let memory = RefCell::new((Vec::new(), Scratch::default()));
        let find_lengths = || {
            let (lengths, scratch) = &mut *memory.borrow_mut();
            for counts in &blocks {
                code_lengths_into(black_box(counts), max_length, lengths, scratch).unwrap();
                black_box(&lengths);
            }
        };
        let [lengths_time, narrow_time, wide_time, vector_time] = race([
            &find_lengths,
            &|| write_codewords(&lengths, &mut [0u16; 288]),
            &|| write_codewords(&lengths, &mut [0u32; 288]),
            &|| {
                lengths
                    .iter()
                    .for_each(|lengths| drop(black_box(codewords(black_box(lengths), BitOrder::LsbFirst))))
            },
        ]);
        println!(
            "{name:<13}lmax {max_length:>2}: code_lengths_into {}  codewords_into {:.2}× as u16, {:.2}× as u32  codewords {:.2}×",
            time(lengths_time / blocks.len() as f64),
            narrow_time / lengths_time,
            wide_time / lengths_time,
            vector_time / lengths_time,
        );
    }
}

fn write_codewords(blocks: &[Vec<u8>], words: &mut [impl Word]) {
    for lengths in blocks {
        codewords_into(black_box(lengths), BitOrder::LsbFirst, &mut words[..lengths.len()]).unwrap();
        black_box(&words);
    }
}
