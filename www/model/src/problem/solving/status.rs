//! What the page holds of a job while it is being solved, and afterwards.

use std::rc::Rc;

use bounded_huffman::Problem;
use bounded_huffman::input::check_size;

use super::query::Query;
use super::report::{Advice, Failure, Interpretation, Report, solve_job};
use super::study::{Dataset, Study};
use super::summary::Summary;
use crate::problem::job::{Contents, Example, Job};

/// Two solved jobs are equal only if one is a clone of the other.
#[derive(Clone)]
pub struct Solved {
    pub job: Rc<Job>,
    pub summary: Rc<Summary>,
    /// The study, if it is on this thread and not in the worker.
    study: Option<Rc<Study>>,
}

impl PartialEq for Solved {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.summary, &other.summary)
    }
}

impl Solved {
    /// Solves a job at once, if it is small and has a code.
    pub fn local(job: Job) -> Option<Self> {
        JobStatus::without_worker(&Rc::new(job))?.solved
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

/// Every field is about `job`, and never about an earlier job.
#[derive(Clone, PartialEq)]
pub struct JobStatus {
    pub job: Rc<Job>,
    pub solved: Option<Solved>,
    pub interpretation: Rc<Interpretation>,
    pub advice: Option<Advice>,
    pub failure: Option<Failure>,
    /// The share done, while the worker is at it.
    pub progress: Option<f64>,
}

impl JobStatus {
    pub fn working(job: &Rc<Job>, done: f64) -> Self {
        Self {
            job: job.clone(),
            solved: None,
            interpretation: Rc::default(),
            advice: None,
            failure: None,
            progress: Some(done),
        }
    }

    pub fn finished(
        job: &Rc<Job>,
        Report { interpretation, advice, result }: Report,
        study: Option<Study>,
    ) -> Self {
        let failure = result.as_ref().err().cloned();
        let solved = result.ok().map(|summary| Solved {
            job: job.clone(),
            summary: Rc::new(summary),
            study: study.map(Rc::new),
        });
        Self {
            job: job.clone(),
            solved,
            interpretation: Rc::new(interpretation),
            advice,
            failure,
            progress: None,
        }
    }

    /// The final status of a job that needs no worker, because it is small or its data is not available.
    pub fn without_worker(job: &Rc<Job>) -> Option<Self> {
        let (report, study) = match job.source.file() {
            None => solve_job(&Dataset::read(job.local_bytes()?, job), job),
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

/// The fields after `status` stand in for the parts that it lacks.
#[derive(Clone, PartialEq)]
pub struct Solving {
    pub status: JobStatus,
    /// This job once it is solved, and until then the last one that was.
    pub last_good: Option<Solved>,
    /// The first example, once a job has failed with no good one before it, as a link's can.
    pub first_example: Option<Solved>,
    /// How the job's data is read. It stays while the same data is read or solved anew, so that the control
    /// which was just used keeps the focus.
    pub interpretation: Rc<Interpretation>,
}

impl Solving {
    pub fn after(before: Option<&Self>, status: JobStatus) -> Self {
        let last_good = status.solved.clone().or_else(|| before?.last_good.clone());
        let needs_example = last_good.is_none() && status.failure.is_some();
        let first_example = before
            .and_then(|before| before.first_example.clone())
            .or_else(|| needs_example.then(|| Solved::local(Example::first().job()))?);
        let awaits_same_data =
            |before: &&Self| status.progress.is_some() && before.status.job.source == status.job.source;
        let interpretation = before
            .filter(awaits_same_data)
            .map_or(&status.interpretation, |before| &before.interpretation)
            .clone();
        Self { status, last_good, first_example, interpretation }
    }
}
