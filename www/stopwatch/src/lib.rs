//! Times the library's decoders.
//!
//! This is a crate of its own because Cargo sets the optimisation by crate. The site is compiled for size, but the
//! workspace's manifest has this crate compiled for speed, and with it the decoders' loops, which are inlined here.

use std::hint::black_box;

use bounded_huffman::code::MessageError;
use bounded_huffman::code::decoder::PackedCodec;
use web_time::{Duration, Instant};

/// A turn lasts at least this long.
const TURN: Duration = Duration::from_millis(20);

/// Decodes the bytes into `message` over and over for one turn, and gives the symbols decoded in a second.
///
/// Browsers round their clock, to anything from 0.1 to 100 ms. A turn starts on a tick and ends with the first pass
/// after another, so its time is out by no more than a tick or a pass, whichever is shorter.
///
/// # Errors
/// If the bytes are not a message of that length.
// Inlined into its caller, it would be compiled for size again.
#[inline(never)]
pub fn time_decoding(codec: &PackedCodec, bytes: &[u8], message: &mut [usize]) -> Result<f64, MessageError> {
    let start = next_tick();
    let mut symbols = 0.0;
    loop {
        codec.decode(black_box(bytes), message)?;
        symbols += message.len() as f64;
        let elapsed = start.elapsed();
        if elapsed >= TURN {
            return Ok(symbols / elapsed.as_secs_f64());
        }
    }
}

fn next_tick() -> Instant {
    let before = Instant::now();
    loop {
        let now = Instant::now();
        if now > before {
            return now;
        }
    }
}
