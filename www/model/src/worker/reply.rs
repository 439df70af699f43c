//! The bytes in which the worker answers: a `Result` of the answer or a failure, in postcard.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::problem::solving::Failure;

/// A reply is a `Result` of the answer or a failure, in postcard.
pub(super) fn encode_reply<A: Serialize>(reply: Result<&A, &Failure>) -> Vec<u8> {
    postcard::to_allocvec(&reply).expect("every answer is plain data")
}

pub fn decode_reply<A: DeserializeOwned>(bytes: &[u8]) -> Result<A, Failure> {
    postcard::from_bytes(bytes).unwrap_or_else(|error| Err(WorkerLoss::Fault(error.to_string()).into()))
}

/// Why the worker gave no answer.
#[derive(Clone, Debug, PartialEq)]
pub enum WorkerLoss {
    NotStarted,
    OutOfMemory,
    /// A bug, with its message.
    Fault(String),
}

impl WorkerLoss {
    /// The cause of an error that a running worker reports, given the message of its panic if it had one.
    /// Rust traps without a panic when it cannot allocate, and JavaScript throws a `RangeError`.
    pub fn of_error(message: &str, panic: Option<String>) -> Self {
        let signs = ["unreachable", "allocation failed", "out of memory"];
        match panic {
            Some(panic) => Self::Fault(panic),
            None if signs.iter().any(|sign| message.to_ascii_lowercase().contains(sign)) => Self::OutOfMemory,
            None => Self::Fault(message.into()),
        }
    }
}

impl From<WorkerLoss> for Failure {
    fn from(loss: WorkerLoss) -> Self {
        Self::from(match loss {
            WorkerLoss::NotStarted => {
                "the background worker could not start, and large data, charts and exports need it: reload the page".to_owned()
            }
            WorkerLoss::OutOfMemory => "the browser ran out of memory: close other tabs, or try less data".into(),
            WorkerLoss::Fault(message) => format!("the solver has hit a fault of its own: “{message}”"),
        })
    }
}
