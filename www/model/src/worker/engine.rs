//! Turns the bytes of a request into the bytes of its reply, and says why when no reply comes.

use std::rc::Rc;

use bounded_huffman::input::InputError;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::question::Question;
use crate::problem::job::{Example, Job, Source};
use crate::problem::solving::{Dataset, Failure, Report, Study, solve_job};
use crate::views::export::CodeFile;

#[derive(Serialize, Deserialize)]
pub struct Request {
    pub job: Rc<Job>,
    pub wanted: Wanted,
}

#[derive(Serialize, Deserialize)]
pub enum Wanted {
    /// The job's [`Report`].
    Report,
    Answer(Box<Question>),
    /// A file, whose pieces come before an empty reply.
    File(CodeFile),
}

impl Request {
    /// Whether the worker is better restarted once nobody waits for the reply.
    pub fn is_long(&self) -> bool {
        matches!(&self.wanted, Wanted::Answer(question) if question.is_long())
    }

    pub fn encode(&self) -> Vec<u8> {
        postcard::to_allocvec(self).expect("every request is plain data")
    }
}

/// Keeps the last table and study, and answers one request at a time.
#[derive(Default)]
pub struct Engine {
    /// The last table, with a job that has it.
    read: Option<(Rc<Job>, ReadOutcome)>,
    solved: Option<(Rc<Job>, Report, Option<Study>)>,
}

type ReadOutcome = Result<Rc<Dataset>, InputError>;

/// Gives the bytes of the browser's copy of a request's data.
type ReadCopy<'a> = &'a dyn Fn() -> Result<Vec<u8>, Failure>;

impl Engine {
    /// Answers an encoded request with an encoded reply.
    pub fn serve(
        &mut self,
        request: &[u8],
        read_copy: ReadCopy,
        progress: &dyn Fn(f64),
        on_piece: &dyn Fn(&str),
    ) -> Vec<u8> {
        let request =
            postcard::from_bytes(request).map_err(|error| WorkerLoss::Fault(error.to_string()).into());
        let reply = request.and_then(|request| self.reply(&request, read_copy, progress, on_piece));
        reply.unwrap_or_else(|failure| encode_reply::<()>(Err(&failure)))
    }

    fn reply(
        &mut self,
        Request { job, wanted }: &Request,
        read_copy: ReadCopy,
        progress: &dyn Fn(f64),
        on_piece: &dyn Fn(&str),
    ) -> Result<Vec<u8>, Failure> {
        // What is out of date is freed first, so that two large tables are never held at once.
        self.solved.take_if(|(known, ..)| known != job);
        let read = match self.read.take().filter(|(known, _)| known.has_table_of(job)) {
            Some(read) => read,
            None => {
                let bytes = bytes_of(&job.source, read_copy)?;
                progress(0.1);
                (job.clone(), Dataset::read(&bytes, job))
            }
        };
        let (_, dataset) = self.read.insert(read);
        let (_, report, study) = self.solved.get_or_insert_with(|| {
            progress(0.6);
            let (report, study) = solve_job(dataset, job);
            (job.clone(), report, study)
        });
        Ok(match (wanted, study) {
            (Wanted::Report, _) => encode_reply(Ok(report)),
            (Wanted::Answer(question), Some(study)) => question.reply(study, progress),
            (Wanted::File(file), Some(study)) => encode_reply(file.write_in_pieces(study, on_piece).as_ref()),
            (_, None) => encode_reply(report.result.as_ref().map(|_| &())),
        })
    }
}

fn bytes_of(source: &Source, read_copy: ReadCopy) -> Result<Vec<u8>, Failure> {
    match source {
        Source::Inline(bytes) => Ok(bytes.to_vec()),
        _ if source.content_id().is_some() => read_copy(),
        Source::Large(file) => {
            let example = Example::titled(&file.name).ok_or_else(|| Failure::missing_file(&file.name))?;
            Ok(example.text().into_bytes())
        }
    }
}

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

#[cfg(test)]
mod tests {
    use std::cell::{Cell, RefCell};

    use bounded_huffman::export::Format;

    use super::decode_reply;
    use super::*;
    use crate::problem::job::Contents;
    use crate::problem::solving::{Column, GetColumns};
    use crate::testing::test_settings;
    use crate::worker::question::WorkerQuery;

    fn request(settings: &[(&str, &str)], wanted: Wanted) -> Vec<u8> {
        let source = Source::large("counts.txt", Contents::Copied("1-70000".parse().unwrap()));
        Request { job: Rc::new(Job::new(source, test_settings(settings))), wanted }.encode()
    }

    #[test]
    fn a_copy_is_read_once_for_all_its_settings_and_questions() {
        let mut engine = Engine::default();
        let reads = Cell::new(0);
        let read_copy = || {
            reads.set(reads.get() + 1);
            Ok(b"4 2 1 1".to_vec())
        };
        let mut serve = |request: Vec<u8>| engine.serve(&request, &read_copy, &|_| {}, &|_| {});
        for (max, cost) in [("3", 14.0), ("2", 16.0)] {
            let report: Report = decode_reply(&serve(request(&[("max", max)], Wanted::Report))).unwrap();
            assert_eq!(report.result.unwrap().cost, cost);
        }
        let columns: Vec<Column> =
            decode_reply(&serve(request(&[], Wanted::Answer(GetColumns(vec![1]).into_question().into()))))
                .unwrap();
        assert_eq!((columns[0].weight, reads.get()), (2.0, 1));
    }

    #[test]
    fn a_file_leaves_in_pieces_and_not_in_the_reply() {
        let written = RefCell::new(String::new());
        let serve = |max| {
            let request = request(&[("max", max)], Wanted::File(CodeFile::new(Format::Csv)));
            let keep = |piece: &str| written.borrow_mut().push_str(piece);
            Engine::default().serve(&request, &|| Ok(b"4 2 1 1".to_vec()), &|_| {}, &keep)
        };
        assert_eq!(serve("3"), encode_reply(Ok(&())));
        assert!(written.take().ends_with("4,1,3,'111,\r\n"));
        assert!(decode_reply::<()>(&serve("1")).is_err());
        assert_eq!(written.take(), "");
    }

    #[test]
    fn each_failure_names_its_own_cause() {
        let mut engine = Engine::default();
        let reply = engine.serve(
            &request(&[], Wanted::Report),
            &|| Err(Failure::unreadable_copy("NotFoundError")),
            &|_| {},
            &|_| {},
        );
        assert!(
            decode_reply::<Report>(&reply)
                .unwrap_err()
                .message
                .contains("could not read its copy of the data (NotFoundError)")
        );
        // The failure is not remembered, so opening the file again mends it.
        let reply = engine.serve(&request(&[], Wanted::Report), &|| Ok(b"1 1".to_vec()), &|_| {}, &|_| {});
        assert!(decode_reply::<Report>(&reply).unwrap().result.is_ok());

        let trap = "Uncaught RuntimeError: unreachable";
        assert_eq!(WorkerLoss::of_error(trap, None), WorkerLoss::OutOfMemory);
        assert_eq!(WorkerLoss::of_error(trap, Some("index 3".into())), WorkerLoss::Fault("index 3".into()));
        assert_eq!(WorkerLoss::of_error("TypeError: x", None), WorkerLoss::Fault("TypeError: x".into()));
    }
}
