//! Codes to try on the first example.

/// Each with its title.
pub const SAMPLES: [(&str, &str); 3] = [
    ("A good guess", "1 3 3 4 4 4 5 6 6"),
    ("Huffman’s, cut off at 6 bits", "1 2 3 4 5 6 6 6 6"),
    ("Codewords with a slip", "00 01 100 101 110 1110 1011 111110 111111"),
];
