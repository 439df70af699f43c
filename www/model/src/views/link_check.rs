//! The faults of a link that show only once its problem is solved: values that are well formed, but name a step,
//! a call, a node or a column that the problem does not have.

use std::rc::Rc;

use bounded_huffman::input::OptionKey;
use serde::{Deserialize, Serialize};

use super::budget::nodeset_from_link;
use crate::figures::by_hand::NodeGrid;
use crate::link::{ChosenLevels, Entered, GetLastStep, HandChoice, Lengths, Link};
use crate::problem::calls::CallPath;
use crate::problem::job::Job;
use crate::problem::solving::{Query, Study};
use crate::text::{grouped, quoted};

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct GetLinkFaults {
    from: Option<(usize, GetLastStep)>,
    call: Option<CallPath>,
    lengths: Option<String>,
    nodes: Option<String>,
    /// The options that choose a column, with their values.
    columns: Vec<(String, String)>,
}

impl GetLinkFaults {
    /// It is `None` if the link holds nothing of the kind.
    pub fn new(link: &Link) -> Option<Self> {
        let route = link.route();
        let mut query = Self {
            from: link.framing.first_step.and_then(|from| Some((from, GetLastStep::of_player(link)?))),
            call: route.decomposition.call.clone().filter(|call| call.depth() > 0),
            columns: chosen_columns(&route.job),
            ..Self::default()
        };
        match &route.budget.by_hand {
            Some(HandChoice::Lengths(lengths)) => query.lengths = Some(lengths.text(Lengths::to_string)),
            Some(HandChoice::Nodes(levels)) => query.nodes = Some(levels.text(ChosenLevels::to_string)),
            None => {}
        }
        (query != Self::default()).then_some(query)
    }

    fn step_fault(&self, study: &Study) -> Option<String> {
        let (from, query) = self.from.as_ref()?;
        let last = query.answer(study, &|_| {}).filter(|last| last < from)?;
        Some(format!("“from” is {}, but the last step is {}.", grouped(*from), grouped(last)))
    }

    fn call_fault(&self, study: &Study) -> Option<String> {
        let call = self.call.as_ref()?;
        let is_made = study.calls().is_some_and(|root| call.find(root).is_some());
        (!is_made)
            .then(|| format!("“call” is {}, but this problem has no such call.", quoted(&call.to_string())))
    }

    fn choice_fault(&self, study: &Study) -> Option<String> {
        let (key, choice) = match (&self.lengths, &self.nodes) {
            (Some(lengths), _) => ("lengths", HandChoice::Lengths(Entered::read(lengths))),
            (_, nodes) => ("nodes", HandChoice::Nodes(Entered::read(nodes.as_ref()?))),
        };
        let Ok(columns) = NodeGrid::query(&study.summary) else {
            return Some(format!("“{key}” is given, but this problem is too large for a code by hand."));
        };
        let summary = Rc::new(study.summary.clone());
        let grid = NodeGrid { summary, columns: columns.answer(study, &|_| {}), lengths: None };
        nodeset_from_link(&grid, Some(&choice)).err()
    }

    /// A table refuses a column that it lacks, and lists any that it was told to take. Other data passes over them.
    fn column_faults(&self, study: &Study) -> impl Iterator<Item = String> {
        let choices = &study.table.reading.choices;
        let unused = self.columns.iter().filter(|(key, _)| choices.iter().all(|choice| choice.key != *key));
        unused.map(|(key, value)| {
            format!("“{key}” is {}, but the data has no columns to choose from.", quoted(value))
        })
    }
}

/// The columns that a job asks for. Counting leaves them aside, and a plain list is its own first column.
fn chosen_columns(job: &Job) -> Vec<(String, String)> {
    let needs_columns = |key: &str, value: &str| match OptionKey::named(key) {
        Some(OptionKey::WeightColumn) => value != "1",
        Some(OptionKey::LabelColumn | OptionKey::CodeColumn) => value != "none",
        _ => false,
    };
    let pairs = job.options.pairs().into_iter().filter(|_| job.options.count().is_none());
    pairs.filter(|(key, value)| needs_columns(key, value)).map(|(key, value)| (key.into(), value)).collect()
}

impl Query for GetLinkFaults {
    type Answer = Vec<String>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Vec<String> {
        let faults = [self.choice_fault(study), self.call_fault(study), self.step_fault(study)];
        self.column_faults(study).chain(faults.into_iter().flatten()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::link::{Chapter, Named};
    use crate::problem::solving::JobStatus;

    /// All that the page says against a link.
    fn faults(fragment: &str) -> String {
        let (link, mut faults) = Link::decode(fragment);
        let status = JobStatus::without_worker(&Rc::new(link.route().job.clone())).unwrap();
        faults.extend(status.failure.map(|failure| failure.message));
        if let Some((solved, query)) = status.solved.zip(GetLinkFaults::new(&link)) {
            faults.extend(solved.answer_now(&query).unwrap());
        }
        faults.join(" ")
    }

    #[test]
    fn a_value_that_the_problem_does_not_have_is_named_in_every_view() {
        for (fragment, fault) in [
            ("lengths=a,b", "“lengths” have to be 9 whole numbers from 1 to 6"),
            ("lengths=1,2&view=code", "“lengths” have to be 9 whole numbers"),
            ("lengths=1,2,3,4,5,6,7,8,8&view=budget", "“lengths” have to be"),
            ("lesson=kraft&lengths=9", "“lengths” have to be 6 whole numbers"),
            ("nodes=x", "“nodes” have to be 9 lists of levels"),
            ("nodes=,,,,,,,,99&view=check", "“nodes” have to be 9 lists of levels"),
            ("call=NAAAA&view=decomposition", "“call” is “NAAAA”, but this problem has no such call"),
            ("call=NDA", "“call” is “NDA”"),
            ("weights=5,3,1&weightColumn=7", "“weightColumn” is “7”"),
            ("weights=5,3,1&weightColumn=count", "“weightColumn” is “count”"),
            ("weights=5,3,1&labelColumn=2", "“labelColumn” is “2”"),
            ("weightColumn=7", "Column “7” is not a column"),
            ("from=23", "“from” is 23, but the last step is 22"),
            ("from=18&to=21&view=decomposition", "“from” is 18, but the last step is 9"),
            ("from=27&joined=1&view=decomposition", "“from” is 27, but the last step is 26"),
            ("from=99&view=coins", "“from” is 99"),
            ("from=5&to=2", "“to” is 2, but cannot be less than “from”, which is 5"),
            ("to=-1", "“to” is “-1”"),
        ] {
            assert!(faults(fragment).contains(fault), "{fragment}: {}", faults(fragment));
        }
        let many = format!("weights={}1&lengths=1,2", "1,".repeat(70));
        assert!(faults(&many).contains("too large for a code by hand"));
    }

    #[test]
    fn a_column_is_taken_or_named_whatever_the_form_of_the_data() {
        for data in [
            "5,3,1",
            "5%0A3%0A1",
            "a%205%0Ab%203",
            "a,b,c%0A5,3,1",
            "a:5,b:3",
            "%7B%22a%22:5,%22b%22:3%7D",
            "%5B5,3,1%5D",
            "label,weight,length,codeword,bounded-huffman%20version=1%0Aa,5,1,'0,%0Ab,3,1,'1,",
        ] {
            let told = faults(&format!("text={data}&weightColumn=17"));
            assert!(told.contains("“17”"), "{data}: {told}");
        }
    }

    #[test]
    fn values_that_fit_are_not_named() {
        let chapters = Chapter::ALL.iter().map(|chapter| format!("lesson={}", chapter.name()));
        let fitting = [
            "from=22&to=99",
            "from=18&to=21&joined=1&view=decomposition",
            "call=NAD&view=decomposition",
            "weightColumn=2&labelColumn=1",
            "weights=5,3,1&weightColumn=1&labelColumn=none",
            "text=a,b,c%0A5,3,1&weightColumn=2",
            "text=abracadabra&count=characters&weightColumn=3",
            "weights=5,3,1,1&max=3&nodes=,3,2.3,2",
        ];
        for fragment in chapters.chain(fitting.map(String::from)) {
            assert_eq!(faults(&fragment), "", "{fragment}");
        }
    }
}
