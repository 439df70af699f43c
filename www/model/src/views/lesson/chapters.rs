//! Puts each chapter's script and figure together.

use super::exhibit::{Exhibit, Figure};
use super::script::Script;
use super::{codes, payments, runs, trees};
use crate::link::{Chapter, Route};
use crate::problem::solving::Solved;

macro_rules! script {
    ($name:literal) => {
        Script(include_str!(concat!("../../../../lesson/", $name, ".md")))
    };
}

pub const OPENING: Script = script!("opening");
/// What stands between the two parts of the lesson.
pub const ADDITIONS: Script = script!("additions");
pub const CLOSING: Script = script!("closing");

/// `None` if the route is not one that the figure can show.
type Stage = fn(&Solved, &Route) -> Option<Exhibit>;

fn contents(chapter: Chapter) -> (Script, Stage) {
    match chapter {
        Chapter::Why => (script!("why"), trees::why),
        Chapter::Huffman => (script!("huffman"), trees::huffman),
        Chapter::Repair => (script!("repair"), codes::repair),
        Chapter::Kraft => (script!("kraft"), codes::kraft),
        Chapter::Nodeset => (script!("nodeset"), codes::nodeset),
        Chapter::Coins => (script!("coins"), payments::coins),
        Chapter::Exchange => (script!("exchange"), payments::exchange),
        Chapter::Packaging => (script!("packaging"), runs::packaging),
        Chapter::Staircase => (script!("staircase"), codes::staircase),
        Chapter::ByHand => (script!("by-hand"), runs::by_hand),
        Chapter::Dummies => (script!("dummies"), trees::dummies),
        Chapter::Minimum => (script!("minimum"), runs::minimum),
        Chapter::Penalties => (script!("penalties"), runs::penalties),
        Chapter::Forgetting => (script!("forgetting"), runs::forgetting),
        Chapter::Space => (script!("space"), runs::space),
        Chapter::Fringe => (script!("fringe"), trees::fringe),
    }
}

pub fn script_of(chapter: Chapter) -> Script {
    contents(chapter).0
}

/// The text around a figure, with markup. Its numbers are those of the chapter's start, and do not change.
#[derive(Default)]
pub struct SectionText {
    pub lead: Vec<String>,
    pub task: String,
    /// What follows from the figure, once it has been tried.
    pub conclusion: Vec<String>,
    /// What stands in for the lead and the conclusion while presenting.
    pub slide: String,
}

impl SectionText {
    pub fn new(chapter: Chapter) -> Self {
        let facts = Exhibit::of(chapter, &chapter.start()).map(|exhibit| exhibit.facts).unwrap_or_default();
        let script = script_of(chapter);
        Self {
            lead: script.lead(&facts),
            task: script.passage("Try it", &facts).join(" "),
            conclusion: script.passage("Then", &facts),
            slide: script.passage("On a slide", &facts).join(" "),
        }
    }
}

impl Exhibit {
    /// `None` if the route holds more than the figure's own controls can make, as a link may.
    pub fn of(chapter: Chapter, route: &Route) -> Option<Self> {
        let start = chapter.start();
        if route.job.source != start.job.source {
            return None;
        }
        let exhibit = contents(chapter).1(&Solved::local(route.job.clone())?, route)?;
        let mut undone = route.clone();
        exhibit.control.iter().for_each(|control| control.undo(&mut undone, &start));
        match exhibit.figure {
            Figure::ByHand(..) => undone.budget.by_hand = None,
            Figure::Coins(_) => {
                (undone.coins.picked, undone.player.step) = (start.coins.picked.clone(), start.player.step)
            }
            Figure::Run => undone.player.is_to_scale = false,
            // The exercise sets its own problem, and keeps its own answers.
            Figure::Exercise
                if (route.view, &route.practice.exercise) == (start.view, &start.practice.exercise) =>
            {
                undone = start.clone()
            }
            Figure::Exercise | Figure::Tree(_) | Figure::Grid | Figure::Parts => {}
        }
        (undone == start).then_some(exhibit)
    }

    /// How things stand, with markup.
    pub fn outcome(&self, chapter: Chapter) -> String {
        script_of(chapter).passage(&format!("When {}", self.state), &self.facts).join(" ")
    }
}
