//! The code table as LaTeX.

use serde::{Deserialize, Serialize};

use super::text::{definitions, escaped, fitted, number};
use crate::figures::tree::Entry;
use crate::problem::solving::{Failure, Query, Study, shown_label};

/// A table of this many rows fills about fifty pages.
const MOST_ROWS: usize = 2000;
const LONGEST_CODEWORD: u32 = 64;
/// A longer table might not fit on one page, so it is one that can break.
const MOST_UNBROKEN_ROWS: usize = 40;
const TABLE_LABEL_ROOM: usize = 40;

/// The code table, with the symbols in input order.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetTexTable;

impl Query for GetTexTable {
    type Answer = Result<String, Failure>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        Ok(write_table(study)?)
    }
}

fn write_table(study: &Study) -> Result<String, String> {
    let rows = study.table.weights.len();
    if rows > MOST_ROWS || *study.summary.lengths.end() > LONGEST_CODEWORD {
        return Err(format!(
            "a LaTeX table is written for at most {MOST_ROWS} symbols and codewords of {LONGEST_CODEWORD} digits: \
             save it as CSV"
        ));
    }
    let mut body = String::new();
    for symbol in 0..rows {
        let entry = Entry::new(study, symbol);
        let code = match entry.rank {
            Some(_) => format!("${}$ & \\texttt{{{}}}", entry.length, escaped(&entry.codeword)),
            None => "-- &".into(),
        };
        let label = fitted(&shown_label(&study.table.labels.get(entry.symbol)), TABLE_LABEL_ROOM);
        let weight = study.summary.notation.full(entry.weight);
        body += &format!("  {} & ${}$ & {code} \\\\\n", escaped(&label), number(&weight));
    }
    let (packages, environment, repeat) = match rows > MOST_UNBROKEN_ROWS {
        true => ("booktabs,longtable", "longtable", " \\endhead"),
        false => ("booktabs", "tabular", ""),
    };
    Ok(format!(
        "% Needs \\usepackage{{{packages}}}.
{}\\begin{{{environment}}}{{lrrl}}
  \\toprule
  Symbol & Weight $p_i$ & Length $l_i$ & Codeword \\\\
  \\midrule{repeat}
{body}  \\bottomrule
\\end{{{environment}}}%
",
        definitions(&body)
    ))
}
