//! A problem, from what the user gave to its solution. Nothing here knows a figure, a view or a link.
//!
//! A large problem is solved in the worker, and only small things can cross from there. That is why a problem
//! has these forms:
//!
//! | Form | What it is | Size |
//! |---|---|---|
//! | [`Job`](job::Job) | the data, how to read it, and the settings, as the user gave them | that of the data |
//! | [`Study`](solving::Study) | the job read and solved. It stays on the thread that made it | grows with n |
//! | [`Summary`](solving::Summary) | the facts of a study that every view needs | small |
//! | [`Solved`](solving::Solved) | what a view holds: the job, its summary, and a way to put a [`Query`](solving::Query) to its study | small |
//! | [`JobStatus`](solving::JobStatus) | how far a job has got: working, solved or failed | small |
//!
//! The worker tells how a job ended in a [`Report`](solving::Report), which becomes its status, and
//! [`Solving`](solving::Solving) follows the statuses of one job after another.
//! [`playback`] tells a run step by step, [`calls`] names the calls of the O(n)-space algorithm, and [`coins`] is the
//! Coin Collector's problem, which needs no job.

pub mod calls;
pub mod coins;
pub mod job;
pub mod playback;
pub mod solving;
