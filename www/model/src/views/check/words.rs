//! What the page says of a code that has been checked.

use bounded_huffman::code::extra_share;
use bounded_huffman::code::own::{Cause, Fault, FaultKind, Form, WrittenCode};
use bounded_huffman::input::{Count, Table};
use bounded_huffman::phrase::{Part, ToPhrase};
use bounded_huffman::{OwnCode, Settings, Verdict};

use super::decodability::decodability_in_words;
use super::judgement::Standing;
use crate::problem::solving::{label, shown_label};
use crate::text::{
    WeightNotation, counted, grouped, literal, percent, quoted, width_markup, with_grouped_digits,
};

/// What the symbols of a check are called.
pub(super) enum Names<'a> {
    /// The table's symbols come first, and then the entries of the code that are `absent` from it.
    OfTable { table: &'a Table, of_code: &'a [String], absent: &'a [usize] },
    /// Without weights, they are the labels of the code, if it has any.
    OfCode(&'a [String]),
}

impl Names<'_> {
    /// A symbol's label as it is shown, or else its number.
    fn label_or_number(&self, symbol: usize) -> Result<String, usize> {
        let in_code = |labels: &[String], entry: usize| {
            labels.get(entry).map(|label| shown_label(label)).ok_or(entry + 1)
        };
        match *self {
            Self::OfTable { table, of_code, absent } => match symbol.checked_sub(table.labels.len()) {
                Some(index) => in_code(of_code, absent[index]),
                None if table.labels.are_given() => Ok(label(table, symbol)),
                None => Err(symbol + 1),
            },
            Self::OfCode(labels) => in_code(labels, symbol),
        }
    }

    /// A symbol in a picture.
    pub fn label(&self, symbol: usize) -> String {
        self.label_or_number(symbol).unwrap_or_else(|number| number.to_string())
    }

    /// A symbol in a sentence. It is not markup yet.
    fn of(&self, symbol: usize) -> String {
        self.label_or_number(symbol)
            .map_or_else(|number| format!("symbol {}", grouped(number)), |label| quoted(&label))
    }
}

/// What was judged, if the code is a column of the weights.
pub(super) fn column_in_words(written: &WrittenCode, title: &str, is_column_in_doubt: bool) -> String {
    let (noun, other) =
        if written.form() == Form::Lengths { ("length", "codewords") } else { ("codeword", "lengths") };
    let entries = counted(written.entries(), noun);
    let column = if title.is_empty() { "a column".into() } else { format!("the column {}", quoted(title)) };
    let of_form = if written.is_in_doubt { format!(" They could also be {other}.") } else { String::new() };
    let of_column =
        if is_column_in_doubt { " The note under the weights says what speaks against it." } else { "" };
    format!("Read {entries} from {column} of the weights.{of_form}{of_column}")
}

/// A verdict, with all that it takes to put it in words.
pub(super) struct Findings<'a> {
    pub verdict: &'a Verdict,
    pub written: &'a WrittenCode,
    pub names: Names<'a>,
    pub settings: &'a Settings,
}

impl Findings<'_> {
    pub fn standing(&self) -> Standing {
        match self.verdict.is_optimal {
            _ if !self.verdict.is_valid() => Standing::Invalid,
            _ if self.takes_jpegs_last() => Standing::NotForJpeg,
            None => Standing::Valid,
            Some(false) => Standing::Dearer,
            Some(true) => Standing::Optimal,
        }
    }

    /// Whether the code is a JPEG table that reaches the codeword of all ones. Its codewords are binary and
    /// canonical, so it does if it has no budget to spare, whatever the radix that it is judged in.
    fn takes_jpegs_last(&self) -> bool {
        let OwnCode::Lengths(lengths) = &self.written.code else { return false };
        let share = |&length: &u32| 0.5f64.powf(length.into());
        self.written.is_jpeg && lengths.iter().flatten().map(share).sum::<f64>() >= 1.0
    }

    pub fn sentence(&self, notation: WeightNotation, is_in_doubt: bool) -> String {
        let standing = self.standing();
        let reason = match self.verdict.faults.first() {
            Some(fault) => fault_in_words(fault, &self.names),
            None if standing == Standing::NotForJpeg => {
                format!("{ALL_ONES}. Apart from that, {}", self.cost_in_words(notation))
            }
            None => self.cost_in_words(notation),
        };
        if !is_in_doubt {
            return format!("{{*{}:}} {reason}.", standing.title());
        }
        let would = match standing {
            Standing::Invalid => "not be valid",
            Standing::NotForJpeg => "not be valid in JPEG",
            Standing::Valid => "be valid",
            Standing::Dearer => "be valid, but not optimal",
            Standing::Optimal => "be optimal",
        };
        format!(
            "{{*In doubt:}} the text may mean something else. As it was read, the code would {would}: {reason}."
        )
    }

    /// What there is to say of a valid code.
    fn cost_in_words(&self, notation: WeightNotation) -> String {
        let verdict = self.verdict;
        match verdict.cost.zip(verdict.best.as_ref().map(|best| best.cost())) {
            None if verdict.is_complete => {
                "it is a prefix code within the bounds, and spends Kraft’s budget exactly".into()
            }
            None => "it is a prefix code within the bounds, with room for further codewords".into(),
            Some((cost, _)) if verdict.is_optimal == Some(true) => {
                let tie = if verdict.is_tie() {
                    ", in a tie with the different code that this page finds"
                } else {
                    ""
                };
                format!("it costs {}, the least that these settings allow{tie}", notation.full(cost))
            }
            Some((cost, best)) => {
                let own = notation.full(cost);
                let least = notation.full(best);
                match extra_share(cost, best).filter(|share| share.is_finite()) {
                    _ if own == least => {
                        format!("it costs more than the best, {least}, by too little to show")
                    }
                    Some(share) => {
                        format!("it costs {own}, which is {} more than the best, {least}", percent(share, 2))
                    }
                    None => format!("it costs {own}, and the best costs {least}"),
                }
            }
        }
    }

    pub fn remarks(&self) -> Vec<String> {
        const MOST_FURTHER_FAULTS: usize = 2;
        let Self { verdict, names, settings, .. } = self;
        // Each other kind of fault says more than one more pair of codewords would.
        let (pairs, others): (Vec<&Fault>, Vec<&Fault>) =
            verdict.faults.iter().skip(1).partition(|fault| fault.kind() == FaultKind::Prefix);
        let further = others.iter().chain(&pairs);
        let mut remarks: Vec<String> = further
            .take(MOST_FURTHER_FAULTS)
            .map(|fault| format!("Also, {}.", fault_in_words(fault, names)))
            .collect();
        if others.len() + pairs.len() > MOST_FURTHER_FAULTS {
            remarks.push("There are further faults.".into());
        }
        remarks.extend(decodability_in_words(verdict, settings, |symbol| names.of(symbol)));
        remarks.extend(tie_in_words(verdict, names));
        remarks.extend(self.other_data_in_words());
        remarks.extend(self.formats_in_words());
        if !verdict.is_exact {
            remarks.push("The costs were compared in floating point.".into());
        }
        remarks
    }

    /// Where the code's symbols are not those of the data, as when it was made for other data.
    fn other_data_in_words(&self) -> Vec<String> {
        let Names::OfTable { table, absent, .. } = self.names else { return Vec::new() };
        let mut remarks = Vec::new();
        let missing = self.verdict.faults.first().filter(|fault| fault.cause == Cause::Missing);
        let missing = missing.filter(|_| table.counted.is_some() || !absent.is_empty());
        remarks.extend(missing.and_then(|missing| self.rest_in_words(table, &missing.symbols)));
        if !absent.is_empty() {
            let first = literal(&self.names.of(table.labels.len()));
            remarks.push(match absent.len() - 1 {
                0 => format!("The data lacks {first}, which counts with the weight 0."),
                more => format!(
                    "The data lacks {first} and {} of the code, which count with the weight 0.",
                    counted(more, "more symbol")
                ),
            });
        }
        if let Some(count) = missing.and(table.counted) {
            let first_step = if count == Count::Bytes { "take" } else { "count bytes, take" };
            remarks.push(format!(
                "For a code that can write any file, {first_step} all 256 bytes, and give codewords to those of \
                 weight 0 before you keep it."
            ));
        }
        remarks
    }

    /// How much of the data has no codeword, and how the code compares with the best one on the rest.
    fn rest_in_words(&self, table: &Table, missing: &[usize]) -> Option<String> {
        let weight = |symbol: usize| table.weights.get(symbol).map_or(0.0, |weight| weight.to_f64());
        let total: f64 = (0..table.weights.len()).map(weight).sum();
        let share = missing.iter().copied().map(weight).sum::<f64>() / total;
        let own = &self.verdict.lengths;
        let cost_of_rest = |lengths: &[Option<u32>]| {
            let rest = (0..own.len()).filter(|&symbol| own[symbol].is_some() && weight(symbol) > 0.0);
            rest.map(|symbol| Some(weight(symbol) * self.settings.cost_of(lengths[symbol]?)?.to_f64())).sum()
        };
        let costs: [Option<f64>; 2] = [own, self.verdict.best.as_ref()?.lengths()].map(cost_of_rest);
        let extra = extra_share(costs[0]?, costs[1]?).filter(|extra| extra.is_finite() && share < 1.0)?;
        let extra = if extra > 0.0 { percent(extra, 2) } else { "no".into() };
        Some(format!(
            "That is {} of the data. On the rest, the code costs {extra} more than the best one does.",
            percent(share, 2)
        ))
    }

    /// What the decoders of real formats would make of the code.
    fn formats_in_words(&self) -> Vec<String> {
        let Self { verdict, written, settings, .. } = self;
        let standing = self.standing();
        let mut remarks = Vec::new();
        if written.is_jpeg && settings.radix != 2 {
            remarks.push("A JPEG table is binary, and was judged in another radix. Set {D} to 2.".into());
        }
        if standing == Standing::Invalid && self.takes_jpegs_last() {
            remarks.push(format!("As a JPEG table, {ALL_ONES}."));
        }
        // A reserved codeword leaves part of the budget unspent in the best code too.
        if settings.reserve_last || verdict.is_complete || !verdict.is_valid() {
            return remarks;
        }
        if written.is_jpeg {
            let remark = "JPEG leaves the codeword of all ones unused, and the best code here is free to use it. \
                          Reserve it under “Own digits, and JPEG’s rule” to compare like with like.";
            remarks.extend((standing == Standing::Dearer && settings.radix == 2).then(|| remark.into()));
        } else if settings.radix == 2 {
            remarks.push(
                "It leaves part of Kraft’s budget unspent, and the decoders of zlib and Brotli refuse most such codes.".into(),
            );
        } else if standing == Standing::Dearer {
            remarks.push("It leaves part of Kraft’s budget unspent.".into());
        }
        remarks
    }
}

const ALL_ONES: &str = "it uses the codeword of all ones, so libjpeg rejects it";

/// One place where two optimal codes differ.
fn tie_in_words(verdict: &Verdict, names: &Names) -> Option<String> {
    let best = verdict.best.as_ref().filter(|_| verdict.is_tie())?.lengths();
    let symbol = verdict.lengths.iter().zip(best).position(|(own, best)| own != best)?;
    let [own, best] = [verdict.lengths[symbol], best[symbol]].map(|length| {
        length.map_or("no codeword".into(), |length| format!("length {}", grouped(length as usize)))
    });
    let name = literal(&names.of(symbol));
    Some(format!("Yours gives {name} {own}, and the page’s gives it {best}. Both are right."))
}

fn fault_in_words(fault: &Fault, names: &Names) -> String {
    let markup = |part: &Part| match part {
        Part::Symbol(symbol) => literal(&names.of(*symbol)),
        Part::Width(width) => match width.to_string().parse::<u64>() {
            Ok(whole) => with_grouped_digits(whole),
            Err(_) => width_markup(width),
        },
        _ => literal(&with_grouped_digits(part)),
    };
    fault.to_phrase().parts().iter().map(markup).collect()
}
