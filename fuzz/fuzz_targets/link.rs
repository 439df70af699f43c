//! Any fragment decodes to a link, and that link survives being written and read again.

#![no_main]

use bounded_huffman_model::link::Link;

libfuzzer_sys::fuzz_target!(|fragment: &str| {
    let (link, _) = Link::decode(fragment);
    assert_eq!(Link::decode(&link.encode()), (link, Vec::new()));
});
