//! Compresses standard input to a gzip file on standard output, with one block of literals and no matches.
//!
//! `cargo run --example gzip < README.md | gzip -d`

use std::error::Error;
use std::io::{Read, Write, stdin, stdout};

use bounded_huffman::{BitOrder, code_lengths, codewords};

const END_OF_BLOCK: usize = 256;
/// The order in which RFC 1951 lists the lengths of the code for lengths.
const LISTING: [usize; 19] = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

fn main() -> Result<(), Box<dyn Error>> {
    let mut data = Vec::new();
    stdin().read_to_end(&mut data)?;
    Ok(stdout().write_all(&compress(&data)?)?)
}

/// The bytes of the gzip file.
pub fn compress(data: &[u8]) -> Result<Vec<u8>, Box<dyn Error>> {
    let symbols = || data.iter().map(|&byte| usize::from(byte)).chain([END_OF_BLOCK]);

    let mut counts = [0usize; END_OF_BLOCK + 1];
    symbols().for_each(|symbol| counts[symbol] += 1);
    let lengths = code_lengths(&counts, 15)?;
    let words = codewords(&lengths, BitOrder::LsbFirst)?;

    // The lengths are sent in a code of their own. The last is that of the one distance, which is not used.
    let sent_lengths = || lengths.iter().map(|&length| usize::from(length)).chain([0]);
    let mut length_counts = [0u16; LISTING.len()];
    sent_lengths().for_each(|length| length_counts[length] += 1);
    let header_lengths = code_lengths(&length_counts, 7)?;
    let header_words = codewords(&header_lengths, BitOrder::LsbFirst)?;

    // RFC 1952's header says DEFLATE, and gives no name, time or system.
    let mut file = vec![0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff];
    let mut free_bits = 0;
    let mut write = |value: u32, bits: u8| {
        for bit in 0..bits {
            if free_bits == 0 {
                file.push(0);
                free_bits = 8;
            }
            let last = file.len() - 1;
            file[last] |= ((value >> bit & 1) as u8) << (8 - free_bits);
            free_bits -= 1;
        }
    };
    // This is the last block. It has its own codes, for 257 + 0 literals, 1 + 0 distances and 4 + 15 lengths.
    for (value, bits) in [(1, 1), (2, 2), (0, 5), (0, 5), (15, 4)] {
        write(value, bits);
    }
    LISTING.iter().for_each(|&length| write(header_lengths[length].into(), 3));
    sent_lengths().for_each(|length| write(header_words[length], header_lengths[length]));
    symbols().for_each(|symbol| write(words[symbol], lengths[symbol]));

    file.extend(crc32(data).to_le_bytes());
    file.extend((data.len() as u32).to_le_bytes());
    Ok(file)
}

fn crc32(data: &[u8]) -> u32 {
    let shift = |crc: u32, _| (crc >> 1) ^ if crc & 1 == 1 { 0xedb8_8320 } else { 0 };
    !data.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift))
}
