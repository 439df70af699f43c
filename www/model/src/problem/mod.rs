//! A problem, from what the user gave to its solution. Nothing here knows a figure, a view or a link.
//!
//! A large problem is solved in the worker, and only small things can cross from there. That is why a problem
//! has these forms:
//!
//! | Form | What it is |
//! |---|---|
//! | [`Job`](job::Job) | the data, how to read it, and the settings, as the user gave them. It only names a large file |
//! | [`Study`](solving::Study) | the job read and solved. It grows with n, and stays on the thread that made it |
//! | [`Summary`](solving::Summary) | the facts of a study that every view needs, which stay small however large n is |
//! | [`Advice`](solving::Advice) | the settings that the data calls for: those saved in an export, or a roomier maximum |
//! | [`Report`](solving::Report) | how a job ended, small enough to cross: the reading, the advice, and the summary or the failure |
//! | [`Solved`](solving::Solved) | what a view holds: the job, its summary, and a way to put a [`Query`](solving::Query) to its study |
//! | [`JobStatus`](solving::JobStatus) | how far one job has got: working, or after its report solved or failed |
//! | [`Solving`](solving::Solving) | the status of the latest job, with what the page shows of earlier ones meanwhile |
//!
//! [`playback`] tells a run step by step, [`calls`] names the calls of the O(n)-space algorithm, [`message`] is a text
//! to try the code on, and [`coins`] is the Coin Collector's problem, which needs no job.

pub mod calls;
pub mod coins;
pub mod job;
pub mod message;
pub mod playback;
pub mod solving;
