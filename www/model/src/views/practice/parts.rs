//! The third exercise: the nodes of N as the student sorts them into A, B, Γ and Δ, and their marking.

use super::assignment::{Assignment, node_span};
use crate::figures::by_hand::{GridNode, NodeGrid};
use crate::figures::drawing::Drawing;
use crate::figures::geometry::Room;
use crate::figures::grid::draw_blank_lengths;
use crate::figures::picture::{Picture, Tone};
use crate::problem::calls::Part;
use crate::problem::playback::{Span, Status};
use crate::text::{Feedback, counted, width_markup};

const PROMPT: &str = "The outline is {N}. Work out {lmid} = ⌊({lmin} + {lmax} + 1) / 2⌋, then choose a part and \
                      pick its nodes, until every node of {N} has its letter.";

#[derive(Clone, Debug, PartialEq)]
pub struct Lettering {
    /// Each node of N, with the part that it was given.
    pub marks: Vec<(GridNode, Option<Part>)>,
    /// The part that the next pick gives.
    pub brush: Part,
    pub verdict: Feedback,
    /// The node that the verdict is about.
    pub culprit: Option<GridNode>,
    /// Whether the marks are known to be right.
    pub is_solved: bool,
}

impl Lettering {
    pub fn new(assignment: &Assignment) -> Self {
        let marks = assignment.nodes(&assignment.lengths()).into_iter().map(|node| (node, None)).collect();
        Self {
            marks,
            brush: Part::A,
            verdict: Feedback::Open(PROMPT.into()),
            culprit: None,
            is_solved: false,
        }
    }

    pub fn reveal(&mut self, assignment: &Assignment) {
        for (node, mark) in &mut self.marks {
            *mark = assignment.part_of(*node);
        }
        self.verdict = Feedback::Open(parts_in_words(assignment));
        self.culprit = None;
        self.is_solved = true;
    }

    fn reopen(&mut self) {
        self.verdict = Feedback::Open(PROMPT.into());
        self.culprit = None;
        self.is_solved = false;
    }

    /// Gives a node the brush's part or takes it away, and says what became of the node.
    pub fn pick(&mut self, node: GridNode) -> String {
        let Some((_, mark)) = self.marks.iter_mut().find(|mark| mark.0 == node) else {
            return "is not in {N}, so it belongs to no part".into();
        };
        *mark = Some(self.brush).filter(|&part| *mark != Some(part));
        let told = mark.map_or("has no letter now".into(), |part| format!("is marked {}", part.letter()));
        self.reopen();
        told
    }

    /// Gives the brush's part to every node that has none.
    pub fn fill(&mut self) {
        for (_, mark) in &mut self.marks {
            mark.get_or_insert(self.brush);
        }
        self.reopen();
    }

    pub fn check(&mut self, assignment: &Assignment) {
        let wrong: Vec<(GridNode, Part)> = self
            .marks
            .iter()
            .filter_map(|&(node, mark)| Some((node, mark.filter(|_| mark != assignment.part_of(node))?)))
            .collect();
        let blank = self.marks.iter().filter(|mark| mark.1.is_none()).count();
        self.culprit = wrong.first().map(|wrong| wrong.0);
        self.is_solved = wrong.is_empty() && blank == 0;
        self.verdict = match wrong.first() {
            Some(&(node, part)) => Feedback::Wrong(format!(
                "The node of “{}” on level {} cannot be in {{{}}}: {}. In all, {} the wrong letter.",
                assignment.name(node.0),
                node.1,
                part.name(),
                objection(assignment, node, part),
                nodes_have(wrong.len())
            )),
            None if blank > 0 => {
                Feedback::Wrong(format!("No letter is wrong, but {} none yet.", nodes_have(blank)))
            }
            None => Feedback::Right(parts_in_words(assignment)),
        };
    }
}

/// "1 node has" or "3 nodes have".
fn nodes_have(nodes: usize) -> String {
    format!("{} {}", counted(nodes, "node"), if nodes == 1 { "has" } else { "have" })
}

/// Why a node is not in a part.
fn objection(assignment: &Assignment, (column, level): GridNode, part: Part) -> String {
    let mid_level = assignment.root.mid_level;
    let length = assignment.summary().length_of(column);
    let middle = format!("{{lmid}} = {mid_level}");
    match part {
        Part::Gamma => format!("that is the row on {middle}"),
        Part::Delta => format!("that lies below {middle}"),
        _ if level >= mid_level => format!("that lies above {middle}"),
        Part::A => format!("its column goes down to level {length}, so it reaches {middle}"),
        Part::B => format!("its column stops at level {length}, short of {middle}"),
    }
}

/// The solution in words.
pub fn parts_in_words(assignment: &Assignment) -> String {
    let root = &assignment.root;
    let tour = assignment.tour();
    let width = |part: Part| width_markup(tour.visits[0].width(part));
    format!(
        "{{nnu}} = {} columns reach {{lmid}} = {}. {{A}}, {{B}}, {{Gamma}} and {{Delta}} are {} + {} = {} wide.",
        root.nu,
        root.mid_level,
        [Part::A, Part::B, Part::Gamma].map(width).join(" + "),
        width(Part::Delta),
        width_markup(&root.width)
    )
}

/// The nodes of a code with these lengths, outlined if they form a staircase.
pub fn code_picture(assignment: &Assignment, lengths: &[u32]) -> Picture {
    let nodes = assignment.nodes(lengths);
    let runs = nodes.chunk_by(|a, b| (a.0 + 1, a.1) == *b);
    let rows: Vec<Span> = runs.map(|run| Span::on_level(run[0].1, run[0].0..run[0].0 + run.len())).collect();
    Picture {
        paints: rows.iter().map(|row| (row.clone(), Tone::Is(Status::Chosen))).collect(),
        outline: if lengths.is_sorted() { rows.clone() } else { Vec::new() },
        lengths: Some(rows),
        ..Picture::default()
    }
}

/// The grid on a worksheet: with a blank line for the lengths, or solved and with its four parts.
pub fn worksheet_grid(assignment: &Assignment, is_solved: bool) -> Drawing {
    const WIDTH: f64 = 660.0;
    let summary = assignment.summary();
    let grid = NodeGrid {
        lengths: Some(summary.top..=summary.bottom()),
        ..NodeGrid::local(&assignment.solved).expect("an exercise is small")
    };
    let layout = grid.layout(Room::new(WIDTH, grid.layout(Room::new(WIDTH, WIDTH)).heights.usual));
    if !is_solved {
        return grid.draw(&layout, &Picture::default()).under(draw_blank_lengths(&layout));
    }
    let lengths = assignment.lengths();
    let marked = assignment.nodes(&lengths).into_iter();
    let paints = marked.filter_map(|node| Some((node_span(node), Tone::Part(assignment.part_of(node)?))));
    grid.draw(&layout, &Picture { paints: paints.collect(), ..code_picture(assignment, &lengths) })
}
