//! The steps of the decomposition, and their place on the player after the first call's run.

use bounded_huffman::{Call, Width};

use crate::figures::grid::{call_picture, rectangle};
use crate::figures::picture::{Picture, Tone};
use crate::problem::calls::{CallPath, Part, Recursion};
use crate::problem::playback::{Frame, Memory, Milestone, Span};
use crate::problem::solving::Summary;
use crate::text::grouped;

/// The order in which the first call's parts appear, one a step after the opening step.
pub(super) const REVEALED: [Part; 4] = [Part::Gamma, Part::B, Part::Delta, Part::A];

/// A call, with its path from the root.
pub struct Visit<'a> {
    pub path: CallPath,
    pub call: &'a Call,
}

/// The steps of the decomposition: the first call part by part, each later call, and the whole.
pub struct Tour<'a> {
    summary: &'a Summary,
    /// The calls, in the order in which they are made.
    pub visits: Vec<Visit<'a>>,
}

impl Visit<'_> {
    /// The call's columns and its levels, in words.
    pub fn extent(&self) -> [String; 2] {
        let range = |noun: &str, first: usize, last: usize| match last.checked_sub(first) {
            None => format!("no {noun}s"),
            Some(0) => format!("{noun} {}", grouped(first)),
            Some(_) => format!("{noun}s {}–{}", grouped(first), grouped(last)),
        };
        let Call { columns, levels, .. } = self.call;
        [
            range("column", *columns.start(), *columns.end()),
            range("level", *levels.start() as usize, *levels.end() as usize),
        ]
    }

    pub fn width(&self, part: Part) -> &Width {
        let widths = &self.call.widths;
        match part {
            Part::A => &widths.a,
            Part::B => &widths.b,
            Part::Gamma => &widths.gamma,
            Part::Delta => &widths.delta,
        }
    }

    /// Why a part has no nodes, if it has none.
    pub fn emptiness(&self, part: Part) -> Option<&'static str> {
        let Call { levels, mid_level, nu, columns, .. } = self.call;
        self.width(part).is_zero().then(|| match part {
            _ if self.call.width.is_zero() => "nothing is owed",
            Part::A | Part::B if levels.start() == mid_level => "no level above the middle",
            Part::Delta if levels.end() == mid_level => "no level below the middle",
            Part::A if *nu == columns.clone().count() => "every column reaches the middle",
            Part::A => "the other columns have no node",
            Part::Delta if *nu > 0 => "no column passes the middle",
            _ => "no column reaches the middle",
        })
    }
}

impl<'a> Tour<'a> {
    pub fn new(summary: &'a Summary, root: &'a Call) -> Self {
        let mut visits = Vec::new();
        let mut waiting = vec![Visit { path: CallPath::default(), call: root }];
        while let Some(visit) = waiting.pop() {
            for (part, inner) in [(Recursion::Delta, &visit.call.delta), (Recursion::A, &visit.call.a)] {
                waiting.extend(inner.as_deref().map(|call| Visit { path: visit.path.then(part), call }));
            }
            visits.push(visit);
        }
        Self { summary, visits }
    }

    pub fn last_step(&self) -> usize {
        REVEALED.len() + self.visits.len()
    }

    /// The step that shows the call at a path, and that call.
    pub fn find(&self, path: &CallPath) -> Option<(usize, &'a Call)> {
        let index = self.visits.iter().position(|visit| visit.path == *path)?;
        Some((REVEALED.len() + index, self.visits[index].call))
    }

    pub fn visit(&self, step: usize) -> &Visit<'a> {
        self.visits.get(step.saturating_sub(REVEALED.len())).unwrap_or(&self.visits[0])
    }

    pub fn is_revealed(part: Part, step: usize) -> bool {
        REVEALED.iter().take(step).any(|&revealed| revealed == part)
    }

    pub fn marks(&self) -> Vec<Milestone> {
        let first = REVEALED.iter().map(|part| part.letter().to_owned());
        let later = self.visits[1..].iter().map(|visit| format!("in {}", visit.path.letters()));
        let labels = ["N".into()].into_iter().chain(first).chain(later).chain(["done".into()]);
        labels.enumerate().map(|(step, label)| Milestone { step, label }).collect()
    }

    /// The nodes of N in one part of a call.
    pub fn spans(&self, call: &Call, part: Part) -> Vec<Span> {
        let first = call.columns.start() - 1;
        let end = *call.columns.end();
        let columns = if part == Part::A { first..end - call.nu } else { end - call.nu..end };
        let rows = self.summary.nodeset().into_iter().filter(|row| {
            let side = row.level().cmp(&call.mid_level);
            call.levels.contains(&row.level())
                && match part {
                    Part::A | Part::B => side.is_lt(),
                    Part::Gamma => side.is_eq(),
                    Part::Delta => side.is_gt(),
                }
        });
        let spans =
            rows.map(|row| Span::on_level(row.level(), row.positions.start.max(columns.start)..columns.end));
        spans.filter(|span| !span.positions.is_empty()).collect()
    }

    /// The rectangle in which a later call will look for A or Δ.
    pub fn sought(&self, visit: &Visit, part: Part) -> Vec<Span> {
        let inner = if part == Part::A { &visit.call.a } else { &visit.call.delta };
        inner.as_deref().map(|call| rectangle(self.summary, call)).unwrap_or_default()
    }

    fn made_and_waiting(&self, step: usize) -> (&[Visit<'a>], &[Visit<'a>]) {
        self.visits.split_at((step.saturating_sub(REVEALED.len()) + 1).min(self.visits.len()))
    }

    /// Whether the algorithm knows of a call by this step, which it does once its caller has found its part.
    pub fn is_known(&self, visit: &Visit, step: usize) -> bool {
        let is_called =
            || self.made_and_waiting(step).0.iter().any(|caller| visit.path.is_called_by(&caller.path));
        visit.path.part().is_none_or(|part| Self::is_revealed(part.into(), step) && is_called())
    }

    /// What the algorithm knows at a step. Only the last shows all of N.
    pub fn picture(&self, step: usize) -> Picture {
        let summary = self.summary;
        let root = self.visits[0].call;
        let call = self.visit(step).call;
        let mut picture = call_picture(summary, call);
        let mut paint =
            |spans: Vec<Span>, tone: Tone| picture.paints.extend(spans.into_iter().map(|span| (span, tone)));
        if step == self.last_step() {
            for part in Part::ALL {
                paint(self.spans(root, part), Tone::Part(part));
            }
            return Picture { outline: summary.nodeset(), lengths: Some(summary.nodeset()), ..picture };
        }
        if step < REVEALED.len() {
            paint(rectangle(summary, root), Tone::Unknown);
        }
        let (made, waiting) = self.made_and_waiting(step);
        for (visit, part) in made.iter().flat_map(|visit| [Part::B, Part::Gamma].map(|part| (visit, part))) {
            let in_root = visit.path.first_part().map_or(part, Part::from);
            let tone = if std::ptr::eq(visit.call, call) { Tone::Part(part) } else { Tone::Faint(in_root) };
            if Self::is_revealed(part, step) {
                paint(self.spans(visit.call, part), tone);
            }
        }
        for visit in waiting.iter().filter(|visit| self.is_known(visit, step)) {
            if let Some(part) = visit.path.part() {
                paint(rectangle(summary, visit.call), Tone::Sought(part));
            }
        }
        picture
    }

    /// Whether the nodes of a part of this step's call are known, and not just its width.
    pub fn is_found(&self, part: Part, step: usize) -> bool {
        matches!(part, Part::B | Part::Gamma) || step == self.last_step()
    }

    /// The nodes of this step's call, and those that its own two calls will search, once both are known.
    pub fn nodes_to_search(&self, step: usize) -> Option<(usize, usize)> {
        let nodes = |call: &Call| call.columns.clone().count().saturating_mul(call.levels.clone().count());
        let call = self.visit(step).call;
        let inner = [&call.a, &call.delta].into_iter().flatten().map(|inner| nodes(inner)).sum();
        (step >= REVEALED.len()).then(|| (nodes(call), inner))
    }

    /// What the calls hold at the most.
    pub fn memory(&self) -> Memory {
        let linear = self.visits.iter().map(|visit| visit.call.peak_items).max().unwrap_or(0);
        Memory { plain: self.visits[0].call.listed_items, linear }
    }
}

/// The first call's run and the tour that follows it, on one scrubber.
///
/// Links number the steps of the two separately, so this translates between their numbers and the player's.
#[derive(Clone, Debug, PartialEq)]
pub struct Programme {
    run_steps: usize,
    pub last_step: usize,
    pub marks: Vec<Milestone>,
}

impl Programme {
    /// `run` is any frame of the first call. Either part can be left out.
    pub fn new(run: Option<&Frame>, tour: Option<&Tour>) -> Self {
        let run_steps = run.map_or(0, |run| run.last_step + 1);
        let tour_steps = tour.map_or(0, |tour| tour.last_step() + 1);
        // With the tour still to come, the run's last mark must not say that all is done.
        let first =
            run.iter().flat_map(|run| &run.marks).filter(|mark| tour.is_none() || mark.step + 1 < run_steps);
        let later = tour
            .into_iter()
            .flat_map(Tour::marks)
            .map(|mark| Milestone { step: run_steps + mark.step, ..mark });
        Self {
            run_steps,
            last_step: (run_steps + tour_steps).saturating_sub(1),
            marks: first.cloned().chain(later).collect(),
        }
    }

    /// The player's number for a step of the tour.
    pub fn step_of_tour(&self, step: usize) -> usize {
        self.run_steps + step
    }

    /// The call and the step that a link holds for one of the player's steps.
    pub fn call_and_step(&self, step: usize) -> (Option<CallPath>, usize) {
        step.checked_sub(self.run_steps).map_or((Some(CallPath::default()), step), |step| (None, step))
    }
}
