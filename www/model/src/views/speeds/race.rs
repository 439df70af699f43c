//! Times the decoders against each other, and checks what they decode.

use std::rc::Rc;

use bounded_huffman::code::MessageError;
use bounded_huffman::code::decoder::PackedCodec;
use serde::{Deserialize, Serialize};

use super::message::message;
use super::plan::{Candidate, Series, candidates};
use super::results::{Measurement, Speed, Speeds};
use super::words::why_not_measured;
use crate::problem::solving::{Failure, Query, Study};
use crate::text::{grouped, with_grouped_digits};

/// How often each decoder is timed. They take turns, so that whatever else the device does slows them all alike.
pub const ROUNDS: usize = 9;
/// The share of the progress that goes to solving, and as much again to building the decoders.
const PREPARING: f64 = 0.05;

/// Measures the decoders on the study's weights, under a range of bounds.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetSpeeds {
    /// The bits that index the first of two tables, if the user has chosen them.
    pub first_digits: Option<u32>,
}

impl Query for GetSpeeds {
    type Answer = Result<Speeds, Failure>;
    const IS_LONG: bool = true;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Self::Answer {
        self.race(study, &stopwatch::time_decoding, progress).map_err(Failure::from)
    }
}

/// Decodes bytes into a message, and gives the symbols decoded in a second.
pub(super) type Stopwatch<'a> = &'a dyn Fn(&PackedCodec, &[u8], &mut [usize]) -> Result<f64, MessageError>;

/// One decoder of one code.
struct Contestant<'a> {
    candidate: &'a Candidate,
    series: Series,
    codec: PackedCodec<'a>,
    bytes: Rc<[u8]>,
    speeds: Vec<f64>,
}

impl GetSpeeds {
    pub(super) fn race(
        &self,
        study: &Study,
        stopwatch: Stopwatch,
        progress: &dyn Fn(f64),
    ) -> Result<Speeds, String> {
        if let Some(reason) = why_not_measured(&study.summary) {
            return Err(reason);
        }
        let (message, origin) = message(study);
        let candidates = candidates(study, &|done| progress(PREPARING * done));
        let mut contestants = Vec::new();
        for (index, candidate) in candidates.iter().enumerate() {
            contestants.extend(self.contestants(candidate, &message)?);
            progress(PREPARING * (1.0 + (index + 1) as f64 / candidates.len() as f64));
        }

        // One more round comes first and does not count, because a browser optimises code only after it has run.
        let turns = (ROUNDS + 1) * contestants.len();
        let mut decoded = vec![0; message.len()];
        for turn in 0..turns {
            let index = turn % contestants.len();
            contestants[index].take_turn(stopwatch, &message, &mut decoded)?;
            progress(1.0 - (1.0 - 2.0 * PREPARING) * (turns - turn - 1) as f64 / turns as f64);
        }
        let measurement = |Contestant { candidate, series, speeds, .. }: Contestant| Measurement {
            code: candidate.facts.clone(),
            series,
            table_bytes: candidate.table_bytes(series),
            speed: Speed::of(&speeds[1..]),
        };
        Ok(Speeds { origin, measurements: contestants.into_iter().map(measurement).collect() })
    }

    /// The decoders of one code, which share its bytes.
    fn contestants<'a>(
        &self,
        candidate: &'a Candidate,
        message: &[usize],
    ) -> Result<Vec<Contestant<'a>>, String> {
        let mut contestants: Vec<Contestant> = Vec::new();
        for series in candidate.series(self.first_digits) {
            let codec = PackedCodec::new(&candidate.code, series.method()).map_err(with_grouped_digits)?;
            let bytes = match contestants.first() {
                Some(first) => first.bytes.clone(),
                None => codec.encode(message).map_err(with_grouped_digits)?.into(),
            };
            contestants.push(Contestant { candidate, series, codec, bytes, speeds: Vec::new() });
        }
        Ok(contestants)
    }
}

impl Contestant<'_> {
    fn take_turn(
        &mut self,
        stopwatch: Stopwatch,
        message: &[usize],
        decoded: &mut [usize],
    ) -> Result<(), String> {
        let fault =
            |what: String| format!("a decoder has hit a fault of its own, so no speed is shown: {what}");
        // The last decoder's symbols must not pass for this one's.
        decoded.fill(usize::MAX);
        let speed = stopwatch(&self.codec, &self.bytes, decoded)
            .map_err(|error| fault(with_grouped_digits(error)))?;
        if let Some(place) = decoded.iter().zip(message).position(|(decoded, sent)| decoded != sent) {
            return Err(fault(format!("symbol {} is not the one that was encoded", grouped(place + 1))));
        }
        self.speeds.push(speed);
        Ok(())
    }
}
