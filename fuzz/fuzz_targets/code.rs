//! Any text gives a code or a message, and any code that is read gets a verdict or a message.

#![no_main]

use std::borrow::Cow;

use bounded_huffman::code::own::{Form, WrittenCode, is_jpeg_table};
use bounded_huffman::{Problem, Weights, check};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let labels = ["a", "b", " ", "0x01", "a"].map(Cow::from);
    let weights = Weights::from_counts(&[5, 3, 0, 1, 1]).unwrap();
    let problem = || Problem::new(weights.clone());
    for (Problem { settings, .. }, form) in [
        (problem(), None),
        (problem().radix(16), Some(Form::Lengths)),
        (problem().radix(256), None),
        (problem().radix(100), Some(Form::Codewords)),
        (problem().digits("-;[=é#".parse().unwrap()).reserve_last(true), None),
    ] {
        let Ok(written) = WrittenCode::read(text, (&settings).into(), form) else { continue };
        assert_eq!(written.is_jpeg, is_jpeg_table(text));
        assert!(written.labels.is_empty() || written.labels.len() == written.entries());
        if let Ok(matched) = written.beside_table(weights.len(), &labels) {
            assert!(matched.absent.iter().all(|&entry| entry < written.entries()));
        }
        let alone = check(&written.code, None, &settings).unwrap();
        assert!(alone.faults.iter().all(|fault| fault.to_string().len() < 600));
        for labels in [&labels[..], &[]] {
            let Ok(code) = written.for_table(weights.len(), labels) else { continue };
            let Ok(verdict) = check(&code, Some(&weights), &settings) else { continue };
            assert!(!verdict.is_valid() || verdict.cost >= verdict.best.map(|best| best.cost()));
        }
    }
});
