//! The steps of the decomposition: the first call part by part, each later call, and the whole.

use bounded_huffman::{Call, Width};

use crate::call_path::{CallPath, Recursion};
use crate::playback::{Mark, Span};
use crate::stage::{Part, Picture, Tone, call_picture};
use crate::study::Summary;
use crate::text::{counted, grouped, width_markup};

/// The order in which the first call's parts appear, one a step after the opening step.
const REVEALED: [Part; 4] = [Part::Gamma, Part::B, Part::Delta, Part::A];

/// A call, with its path from the root.
pub struct Visit<'a> {
    pub path: CallPath,
    pub call: &'a Call,
}

pub struct Tour<'a> {
    summary: &'a Summary,
    /// In the order in which they are made.
    pub visits: Vec<Visit<'a>>,
}

impl Visit<'_> {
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
        [&widths.a, &widths.b, &widths.gamma, &widths.delta][part as usize]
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
        let (mut visits, mut waiting) = (Vec::new(), vec![Visit { path: CallPath::default(), call: root }]);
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

    pub fn marks(&self) -> Vec<Mark> {
        let first = REVEALED.iter().map(|part| part.letter().to_owned());
        let later = self.visits[1..].iter().map(|visit| format!("in {}", visit.path.letters()));
        let labels = ["N".into()].into_iter().chain(first).chain(later).chain(["done".into()]);
        labels.enumerate().map(|(step, label)| Mark { step, label }).collect()
    }

    /// The nodes of N in one part of a call.
    pub fn spans(&self, call: &Call, part: Part) -> Vec<Span> {
        let (first, end) = (call.columns.start() - 1, *call.columns.end());
        let columns = if part == Part::A { first..end - call.nu } else { end - call.nu..end };
        let rows = self.summary.nodeset().into_iter().filter(|row| {
            let side = row.level().cmp(&call.mid_level);
            call.levels.contains(&row.level())
                && [side.is_lt(), side.is_lt(), side.is_eq(), side.is_gt()][part as usize]
        });
        let spans =
            rows.map(|row| Span::on_level(row.level(), row.positions.start.max(columns.start)..columns.end));
        spans.filter(|span| !span.positions.is_empty()).collect()
    }

    pub fn picture(&self, step: usize) -> Picture {
        let call = self.visit(step).call;
        let mut picture = call_picture(self.summary, call);
        let mut paint = |call: &Call, part: Part, tone: Tone| {
            picture.paints.extend(self.spans(call, part).into_iter().map(|span| (span, tone)));
        };
        for part in Part::ALL {
            let is_revealed = Self::is_revealed(part, step);
            if !is_revealed || !std::ptr::eq(call, self.visits[0].call) {
                paint(self.visits[0].call, part, Tone::Faint(part));
            }
        }
        for part in Part::ALL.into_iter().filter(|&part| Self::is_revealed(part, step)) {
            paint(call, part, Tone::Part(part));
        }
        Picture { outline: self.summary.nodeset(), lengths: Some(self.summary.nodeset()), ..picture }
    }

    fn conclusion(&self) -> String {
        let root = self.visits[0].call;
        let direct = match root.nu {
            0 => "No column reaches the middle level".into(),
            nu if root.widths.b.is_zero() => {
                format!("{{Gamma}} follows from {{nnu}} = {} alone", grouped(nu))
            }
            nu => format!("{{B}} and {{Gamma}} follow from {{nnu}} = {} alone", grouped(nu)),
        };
        let rest = match (&root.a, &root.delta) {
            (None, None) => "nothing else is left",
            (Some(_), None) => "{A} is a smaller problem of the same kind",
            (None, Some(_)) => "{Delta} is a smaller problem of the same kind",
            (Some(_), Some(_)) => "{A} and {Delta} are smaller problems of the same kind",
        };
        let calls = counted(self.visits.len(), "call");
        format!(
            "{direct}, and {rest}, so {calls} can find all of {{N}} without remembering what is in any package."
        )
    }

    pub fn sentence(&self, step: usize) -> String {
        let visit = self.visit(step);
        let Call { mid_level, nu, width, .. } = visit.call;
        let (total, columns) = (width_markup(width), counted(*nu, "column"));
        if width.is_zero() {
            return "Codewords of the minimum length are enough, so {N} is empty, and so are its four parts."
                .into();
        }
        if step == self.last_step() {
            return self.conclusion();
        }
        let Some(&part) = step.checked_sub(1).and_then(|index| REVEALED.get(index)) else {
            let [columns, levels] = visit.extent();
            return match step {
                0 => format!(
                    "One run whose packages keep just four numbers pays {total} and learns two things about the middle \
                     level {{lmid}} = {mid_level}: {{N}} has {{nnu}} = {} of its nodes there, and a width {{psi}} = {} below it.",
                    grouped(*nu),
                    width_markup(visit.width(Part::Delta))
                ),
                _ => format!(
                    "The call for {} pays {total} from {columns} and {levels}, finds {{nnu}} = {} on its own \
                     {{lmid}} = {mid_level}, and {}.",
                    visit.path.name(),
                    grouped(*nu),
                    match (&visit.call.a, &visit.call.delta) {
                        (None, None) => "has nothing left to recurse on",
                        (Some(_), None) => "recurses on its {A}",
                        (None, Some(_)) => "recurses on its {Delta}",
                        (Some(_), Some(_)) => "recurses on its {A} and its {Delta}",
                    }
                ),
            };
        };
        let width = width_markup(visit.width(part));
        match (visit.emptiness(part), part) {
            (Some(reason), _) => format!("{{{}}} is empty here: {reason}.", part.name()),
            (_, Part::Gamma) => format!(
                "{{N}} is a staircase, so its nodes on level {mid_level} must be in the last {columns}: they are {{Gamma}}, of width {width}."
            ),
            (_, Part::B) => format!(
                "Every node above a chosen one is chosen too, so those {columns} are full above {{Gamma}}: this rectangle is {{B}}, of width {width}."
            ),
            (_, Part::Delta) => format!(
                "Below level {mid_level}, only those {columns} can go on: {{Delta}} is their lightest set of nodes of width {{psi}} = {width}."
            ),
            (_, Part::A) => format!(
                "What is left of {total} is {width}: {{A}} is the lightest set of that width above level {mid_level}, in the other columns."
            ),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::test_study;

    #[test]
    fn the_conclusion_names_only_parts_that_exist() {
        for (weights, max, start) in [
            (
                "38 24 15 9 6 4 2 1 1",
                "6",
                "{B} and {Gamma} follow from {nnu} = 4 alone, and {A} and {Delta} are",
            ),
            ("3 2 1", "2", "{Gamma} follows from {nnu} = 2 alone, and nothing else is left, so 1 call"),
            ("1 1 1 1", "4", "No column reaches the middle level, and {A} is a smaller problem"),
        ] {
            let study = test_study(weights, &[("max", max)]);
            let conclusion = Tour::new(&study.summary, study.calls().unwrap()).conclusion();
            assert!(conclusion.starts_with(start), "{conclusion}");
        }
    }

    #[test]
    fn the_painted_parts_have_the_widths_that_the_solver_found() {
        let study = test_study("38 24 15 9 6 4 2 1 1", &[("max", "6")]);
        let tour = Tour::new(&study.summary, study.calls().unwrap());
        assert_eq!(
            tour.visits.iter().map(|visit| visit.path.to_string()).collect::<Vec<_>>(),
            ["N", "NA", "NAD", "ND", "NDD"]
        );
        for (visit, part) in tour.visits.iter().flat_map(|visit| Part::ALL.map(|part| (visit, part))) {
            let spans = tour.spans(visit.call, part);
            let painted = spans.iter().fold(Width::zero(2), |sum, span| {
                sum.plus(&Width::on_level(2, span.positions.len(), span.level()))
            });
            assert_eq!(&painted, visit.width(part));
            assert_eq!(visit.emptiness(part).is_some(), spans.is_empty());
        }
    }
}
