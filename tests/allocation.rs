//! `code_lengths_into` allocates nothing once it is warm, and `codewords_into` never does. The allocator counts for
//! the whole program, so this test has a program to itself.

use bounded_huffman::{BitOrder, Scratch, code_lengths, code_lengths_into, codewords_into};
use peak_alloc::PeakAlloc;

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

fn allocated(work: impl FnOnce()) -> usize {
    ALLOCATOR.reset_peak_usage();
    let before = ALLOCATOR.peak_usage();
    work();
    ALLOCATOR.peak_usage().saturating_sub(before)
}

#[test]
fn a_warm_codec_allocates_nothing() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut problem = |_| {
        let bits = rng.u32(1..=64);
        let counts: Vec<u64> =
            (0..rng.usize(..=288)).map(|_| rng.u64(..) >> (64 - rng.u32(1..=bits))).collect();
        (counts, rng.u32(9..=60))
    };
    let problems: Vec<(Vec<u64>, u32)> = (0..2_000).map(&mut problem).collect();
    let mut lengths = Vec::new();
    let mut scratch = Scratch::default();
    let mut allocated_by = |counts: &[u64], max_length: u32| {
        allocated(|| code_lengths_into(counts, max_length, &mut lengths, &mut scratch).unwrap())
    };
    // The limit does not bind here, though it does later.
    assert!(allocated_by(&[u64::MAX; 288], 60) > 0);
    assert_eq!(
        problems.iter().map(|(counts, max_length)| allocated_by(counts, *max_length)).sum::<usize>(),
        0
    );

    for (counts, _) in &problems {
        let lengths = code_lengths(counts, 15).unwrap();
        let write = || {
            codewords_into(&lengths, BitOrder::LsbFirst, &mut [0u16; 288][..lengths.len()]).unwrap();
            codewords_into(&lengths, BitOrder::MsbFirst, &mut [0u32; 288][..lengths.len()]).unwrap();
        };
        assert_eq!(allocated(write), 0);
    }
}
