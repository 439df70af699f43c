//! Each chart's numbers as CSV: a row for each point, and an empty cell where there is no bound or no number.

use bounded_huffman::code::decoder::Tables;
use bounded_huffman::export::csv_text;
use bounded_huffman::tradeoffs::Point;

use super::bounds::BoundsMap;
use super::curves::{Fringes, Maxima, Minima};
use super::ideals::Ideals;
use super::repairs::{Repairs, repair_loss};
use super::sweep::SweepResult;
use super::windows::Windows;
use super::words::{excess, is_linear};
use crate::problem::solving::Summary;

pub trait ChartNumbers {
    /// The heading of each column.
    fn headings(&self) -> Vec<&'static str>;

    /// The cells of each row, ready for the file.
    fn rows(&self) -> Vec<Vec<String>>;

    /// The file, with the line ends and the byte-order mark of an exported code table.
    fn csv(&self) -> String {
        let rows = self.rows().into_iter().map(|cells| cells.join(","));
        let lines = [self.headings().join(",")].into_iter().chain(rows);
        let text: String = lines.map(|line| line + "\r\n").collect();
        if text.is_ascii() { text } else { format!("\u{feff}{text}") }
    }
}

/// A chart whose numbers could not be worked out has an empty file.
impl<N: ChartNumbers> ChartNumbers for Result<N, String> {
    fn headings(&self) -> Vec<&'static str> {
        self.as_ref().map(N::headings).unwrap_or_default()
    }

    fn rows(&self) -> Vec<Vec<String>> {
        self.as_ref().map(N::rows).unwrap_or_default()
    }
}

/// A number with all its digits, in a form that spreadsheets read.
pub(super) fn number(value: f64) -> String {
    match value.abs() {
        0.0 => "0".into(),
        1e-6..1e16 => value.to_string(),
        size if size.is_finite() => format!("{value:e}"),
        _ => String::new(),
    }
}

fn whole(value: Option<u32>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

fn code_headings(summary: &Summary) -> Vec<&'static str> {
    let mean = if is_linear(summary) { "mean_length" } else { "mean_penalty" };
    vec!["cost", mean, "extra_cost_percent", "shortest", "longest"]
}

/// The cells under [`code_headings`]. The extra cost is measured against `baseline`.
fn code_cells(summary: &Summary, outcome: &SweepResult, baseline: Option<Point>) -> Vec<String> {
    let Ok(point) = outcome else { return vec![String::new(); code_headings(summary).len()] };
    vec![
        number(point.cost),
        number(point.cost / summary.total_weight),
        baseline.map(|best| number(100.0 * excess(point.cost, best.cost))).unwrap_or_default(),
        point.shortest.to_string(),
        point.longest.to_string(),
    ]
}

impl ChartNumbers for Maxima {
    fn headings(&self) -> Vec<&'static str> {
        [vec!["max"], code_headings(&self.sweep.summary), vec!["table_entries", "entropy", "table_bytes"]]
            .concat()
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let summary = &self.sweep.summary;
        let entries = |point: &Point| f64::from(summary.radix()).powi(point.longest as i32);
        let row = |(&max, outcome): (_, &SweepResult)| {
            let entries = outcome.as_ref().map_or(f64::NAN, entries);
            let bytes = entries * f64::from(Tables::ENTRY_BYTES);
            let beside = vec![number(entries), number(self.entropy), number(bytes)];
            [vec![whole(max)], code_cells(summary, outcome, self.unbounded), beside].concat()
        };
        self.sweep.limits.values.iter().zip(&self.sweep.outcomes).map(row).collect()
    }
}

fn comparisons_cell(outcome: &SweepResult) -> Vec<String> {
    vec![number(outcome.as_ref().map_or(f64::NAN, Point::mean_comparisons))]
}

impl ChartNumbers for Minima {
    fn headings(&self) -> Vec<&'static str> {
        [vec!["min"], code_headings(&self.0.summary), vec!["mean_comparisons"]].concat()
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let sweep = &self.0;
        let baseline = self.loosest().filter(|_| !self.is_by_length());
        let row = |(&min, outcome)| {
            [vec![whole(min)], code_cells(&sweep.summary, outcome, baseline), comparisons_cell(outcome)]
                .concat()
        };
        sweep.limits.values.iter().zip(&sweep.outcomes).map(row).collect()
    }
}

impl ChartNumbers for Fringes {
    fn headings(&self) -> Vec<&'static str> {
        [vec!["fringe"], code_headings(&self.0.summary), vec!["mean_comparisons"]].concat()
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let sweep = &self.0;
        let row = |(&fringe, outcome)| {
            [
                vec![whole(fringe)],
                code_cells(&sweep.summary, outcome, sweep.lifted()),
                comparisons_cell(outcome),
            ]
            .concat()
        };
        sweep.limits.values.iter().zip(&sweep.outcomes).map(row).collect()
    }
}

impl ChartNumbers for BoundsMap {
    fn headings(&self) -> Vec<&'static str> {
        [vec!["min", "max"], code_headings(&self.summary)].concat()
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let row = |(cell, outcome)| {
            let (min, max) = self.bounds_of(cell);
            let baseline = self.baselines[cell / self.maxima.values.len()];
            [vec![whole(min), whole(max)], code_cells(&self.summary, outcome, baseline)].concat()
        };
        self.cells.iter().enumerate().map(row).collect()
    }
}

impl ChartNumbers for Windows {
    fn headings(&self) -> Vec<&'static str> {
        [vec!["min", "max"], code_headings(&self.summary), vec!["winner"]].concat()
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let best = self.listed[self.winner].outcome.clone().ok();
        let row = |index: usize| {
            let window = &self.listed[index];
            let bounds = vec![window.min.to_string(), window.max.to_string()];
            let is_winner = vec![(index == self.winner).to_string()];
            [bounds, code_cells(&self.summary, &window.outcome, best), is_winner].concat()
        };
        (0..self.listed.len()).map(row).collect()
    }
}

impl ChartNumbers for Repairs {
    fn headings(&self) -> Vec<&'static str> {
        vec!["max", "optimal_mean_length", "jpeg_mean_length", "extra_length_percent"]
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let Ok(comparison) = &self.comparison else { return Vec::new() };
        let stops = comparison.limits.values.iter().zip(&comparison.repairs);
        stops
            .map(|(&max, repair)| {
                let loss = 100.0 * repair_loss(repair);
                vec![whole(max), number(repair.optimal), number(repair.repaired), number(loss)]
            })
            .collect()
    }
}

impl ChartNumbers for Ideals {
    fn headings(&self) -> Vec<&'static str> {
        vec!["rank", "label", "probability", "length", "ideal_length"]
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let rows = self.symbols.iter().map(|symbol| {
            vec![
                (symbol.column + 1).to_string(),
                csv_text(&symbol.label),
                number(symbol.probability),
                symbol.length.to_string(),
                number(symbol.ideal),
            ]
        });
        rows.collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::solving::{Query, Study};
    use crate::testing::{test_study, varied_studies};
    use crate::views::tradeoffs::{
        GetBounds, GetBuffer, GetFringes, GetIdeals, GetMaxima, GetMinima, GetQueue, GetRepairs, GetWindows,
    };

    fn lines<Q: Query<Answer: ChartNumbers>>(query: Q, study: &Study) -> Vec<String> {
        query.answer(study, &|_| {}).csv().split_terminator("\r\n").map(Into::into).collect()
    }

    /// Huffman's lengths for these weights are 1, 2, 3 and 3, and cost 28. Four of 2 cost 32.
    const FOUR: &str = "a 8\nb 4\nc 2\nd 2";

    #[test]
    fn each_chart_gives_the_numbers_that_it_draws() {
        let study = test_study(FOUR, &[]);
        let flat = format!("32,2,{},2,2", 100.0 * excess(32.0, 28.0));
        assert!(flat.starts_with("32,2,14.2857"));
        let best = "28,1.75,0,1,3";
        let code = "cost,mean_length,extra_cost_percent,shortest,longest";
        assert_eq!(
            lines(GetMaxima, &study),
            [
                format!("max,{code},table_entries,entropy,table_bytes"),
                format!("2,{flat},4,1.75,16"),
                format!("3,{best},8,1.75,32"),
                format!(",{best},8,1.75,32")
            ]
        );
        assert_eq!(
            lines(GetFringes, &study),
            [
                format!("fringe,{code},mean_comparisons"),
                format!("0,{flat},1"),
                format!("1,{flat},1"),
                format!("2,{best},1.75"),
                format!(",{best},1.75")
            ]
        );
        assert_eq!(
            lines(GetMinima, &study),
            [format!("min,{code},mean_comparisons"), format!("1,{best},1.75"), format!("2,{flat},1")]
        );
        let bounds = lines(GetBounds, &study);
        assert_eq!(bounds[0], format!("min,max,{code}"));
        assert!(bounds.contains(&format!("1,3,{best}")) && bounds.contains(&format!("2,3,{flat}")));
        let windows = lines(GetWindows, &study);
        assert_eq!(windows[..2], [format!("min,max,{code},winner"), "1,2,32,2,0,2,2,true".into()]);
        assert_eq!(lines(GetRepairs, &study)[1..], ["2,2,2,0", "3,1.75,1.75,0", ",1.75,1.75,0"]);
        assert_eq!(lines(GetIdeals, &study)[1..3], ["1,a,0.5,1,1", "2,b,0.25,2,2"]);
    }

    #[test]
    fn labels_stay_text() {
        let study = test_study(r#"{"=1+1": 2, "é,\"x\"": 2, "@a": 0}"#, &[("zeros", "code"), ("radix", "4")]);
        assert_eq!(
            lines(GetIdeals, &study),
            [
                "\u{feff}rank,label,probability,length,ideal_length",
                "1,'=1+1,0.5,1,0.5",
                "2,\"é,\"\"x\"\"\",0.5,1,0.5",
                "3,'@a,0,1,"
            ]
        );
    }

    #[test]
    fn every_row_is_full_and_every_number_is_finite() {
        let priced = test_study(FOUR, &[("penalty", "table"), ("values", "-3, -3, 0")]);
        for study in varied_studies().into_iter().filter(|study| study.summary.symbols < 100).chain([priced])
        {
            let files = [
                lines(GetMaxima, &study),
                lines(GetMinima, &study),
                lines(GetQueue(None), &study),
                lines(GetBuffer(None), &study),
                lines(GetFringes, &study),
                lines(GetBounds, &study),
                lines(GetWindows, &study),
                lines(GetRepairs, &study),
                lines(GetIdeals, &study),
            ];
            for file in files {
                let headings: Vec<&str> = file[0].split(',').collect();
                assert!(file.len() > 1, "{headings:?}");
                for line in &file[1..] {
                    assert_eq!(line.split(',').count(), headings.len(), "{line}");
                    for (heading, cell) in headings.iter().zip(line.split(',')) {
                        let is_number = cell.len() < 30 && cell.parse().is_ok_and(f64::is_finite);
                        assert!(
                            is_number || cell.is_empty() || ["label", "winner", "code"].contains(heading),
                            "{line}"
                        );
                    }
                }
            }
        }
    }
}
