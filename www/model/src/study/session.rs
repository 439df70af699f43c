//! What the views hold of a job: its session once it is solved, and its status until then.

use std::rc::Rc;

use bounded_huffman::Problem;
use bounded_huffman::input::check_size;

use super::dataset::Dataset;
use super::failure::Failure;
use super::interpretation::Interpretation;
use super::query::Query;
use super::report::{Findings, Report, solve_job};
use super::solved::Study;
use super::summary::Summary;
use crate::job::{Contents, Job};

/// A solved job. Two sessions are equal only if one is a clone of the other.
#[derive(Clone)]
pub struct Session {
    pub job: Rc<Job>,
    pub summary: Rc<Summary>,
    /// The study, if it is on this thread and not in the worker.
    study: Option<Rc<Study>>,
}

impl PartialEq for Session {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.summary, &other.summary)
    }
}

impl Session {
    /// Solves a job at once, if it is small and has a code.
    pub fn local(job: Job) -> Option<Self> {
        JobStatus::without_worker(&Rc::new(job))?.session
    }

    pub fn is_local(&self) -> bool {
        self.study.is_some()
    }

    /// The answer to a query, if the study is on this thread.
    pub fn answer_now<Q: Query>(&self, query: &Q) -> Option<Q::Answer> {
        self.study.as_ref().map(|study| query.answer(study, &|_| {}))
    }

    /// The problem, if the study is on this thread.
    pub fn problem(&self) -> Option<&Problem> {
        self.study.as_deref().map(Study::problem)
    }
}

/// How far one job has got. All of it is about that job, and never about an earlier one.
#[derive(Clone, PartialEq)]
pub struct JobStatus {
    pub job: Rc<Job>,
    pub session: Option<Session>,
    pub interpretation: Rc<Interpretation>,
    pub findings: Option<Findings>,
    pub failure: Option<Failure>,
    /// The share done, while the worker is at it.
    pub progress: Option<f64>,
}

impl JobStatus {
    pub fn working(job: &Rc<Job>, done: f64) -> Self {
        let interpretation = Rc::default();
        Self {
            job: job.clone(),
            session: None,
            interpretation,
            findings: None,
            failure: None,
            progress: Some(done),
        }
    }

    pub fn finished(
        job: &Rc<Job>,
        Report { interpretation, findings, result }: Report,
        study: Option<Study>,
    ) -> Self {
        let failure = result.as_ref().err().cloned();
        let session = result.ok().map(|summary| Session {
            job: job.clone(),
            summary: Rc::new(summary),
            study: study.map(Rc::new),
        });
        Self {
            job: job.clone(),
            session,
            interpretation: Rc::new(interpretation),
            findings,
            failure,
            progress: None,
        }
    }

    /// The final status of a job that needs no worker, because it is small or its data is not available.
    pub fn without_worker(job: &Rc<Job>) -> Option<Self> {
        let (report, study) = match job.source.file() {
            None => solve_job(&Dataset::read(job.local_bytes()?, &job.options), job),
            Some(file) => match file.contents {
                Contents::Copied(_) | Contents::Example => return None,
                Contents::Oversized(size) => {
                    ((&check_size(size.try_into().unwrap_or(usize::MAX)).err()?).into(), None)
                }
                Contents::Unknown => (Failure::missing_file(&file.name).into(), None),
            },
        };
        Some(Self::finished(job, report, study))
    }
}
