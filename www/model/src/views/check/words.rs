//! What the page says of a code that has been checked.

use bounded_huffman::code::extra_share;
use bounded_huffman::code::own::{Fault, FaultKind, Form, WrittenCode};
use bounded_huffman::input::{Labels, visible};
use bounded_huffman::phrase::{Part, ToPhrase};
use bounded_huffman::{Settings, Verdict};

use super::decodability::decodability_in_words;
use super::judgement::Standing;
use crate::text::{
    WeightNotation, counted, grouped, literal, percent, quoted, width_markup, with_grouped_digits,
};

/// What the symbols of a check are called.
pub(super) enum Names<'a> {
    OfTable(&'a Labels),
    /// Without weights, they are the labels of the code, if it has any.
    OfCode(&'a [String]),
}

impl Names<'_> {
    /// A symbol in a sentence. It is not markup yet.
    pub fn of(&self, symbol: usize) -> String {
        match self {
            Self::OfTable(labels) if labels.are_given() => quoted(&visible(&labels.get(symbol))),
            Self::OfTable(_) | Self::OfCode([]) => format!("symbol {}", grouped(symbol + 1)),
            Self::OfCode(labels) => quoted(&visible(&labels[symbol])),
        }
    }
}

pub(super) fn standing_of(verdict: &Verdict) -> Standing {
    match verdict.is_optimal {
        _ if !verdict.is_valid() => Standing::Invalid,
        None => Standing::Valid,
        Some(false) => Standing::Dearer,
        Some(true) => Standing::Optimal,
    }
}

/// `column` is the title of the table's column, if the code is that.
pub(super) fn reading_in_words(written: &WrittenCode, column: Option<&str>) -> String {
    let (noun, other) =
        if written.form() == Form::Lengths { ("length", "codewords") } else { ("codeword", "lengths") };
    let entries = counted(written.entries(), noun);
    let what = match column {
        Some("") => format!("{entries} from a column of the weights"),
        Some(title) => format!("{entries} from the column {} of the weights", quoted(title)),
        None if written.is_first_of_several => format!("{entries} from the first of several JPEG tables"),
        None if written.is_jpeg => format!("{entries} from JPEG’s BITS and HUFFVAL"),
        None if written.labels.is_empty() => format!("{entries}, one for each symbol in order"),
        None => format!("{entries} with labels"),
    };
    let doubt = if written.is_in_doubt { format!(" They could also be {other}.") } else { String::new() };
    format!("Read {what}.{doubt}")
}

pub(super) fn verdict_in_words(verdict: &Verdict, names: &Names, notation: WeightNotation) -> String {
    let costs = verdict.cost.zip(verdict.best.as_ref().map(|best| best.cost()));
    let reason = match (verdict.faults.first(), costs) {
        (Some(fault), _) => fault_in_words(fault, names),
        (None, None) if verdict.is_complete => {
            "it is a prefix code within the bounds, and spends Kraft’s budget exactly".into()
        }
        (None, None) => "it is a prefix code within the bounds, with room for further codewords".into(),
        (None, Some((cost, _))) if verdict.is_optimal == Some(true) => {
            let tie =
                if verdict.is_tie() { ", in a tie with the different code that this page finds" } else { "" };
            format!("it costs {}, the least that these settings allow{tie}", notation.full(cost))
        }
        (None, Some((cost, best))) => {
            let own = notation.full(cost);
            let least = notation.full(best);
            match extra_share(cost, best).filter(|share| share.is_finite()) {
                _ if own == least => format!("it costs more than the best, {least}, by too little to show"),
                Some(share) => {
                    format!("it costs {own}, which is {} more than the best, {least}", percent(share, 2))
                }
                None => format!("it costs {own}, and the best costs {least}"),
            }
        }
    };
    format!("{{*{}:}} {reason}.", standing_of(verdict).title())
}

pub(super) fn remarks(
    verdict: &Verdict,
    written: &WrittenCode,
    names: &Names,
    settings: &Settings,
) -> Vec<String> {
    const MOST_FURTHER_FAULTS: usize = 2;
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
    match standing_of(verdict) {
        _ if written.is_jpeg && settings.radix != 2 => {
            remarks.push("A JPEG table is binary, and was judged in another radix. Set {D} to 2.".into())
        }
        // A reserved codeword leaves part of the budget unspent in the best code too.
        _ if settings.reserve_last => {}
        Standing::Dearer if written.is_jpeg => remarks.push(
            "JPEG leaves the codeword of all ones unused, and the best code here is free to use it. \
             Reserve it under “Own digits, and JPEG’s rule” to compare like with like."
                .into(),
        ),
        Standing::Dearer if !verdict.is_complete => {
            remarks.push("It leaves part of Kraft’s budget unspent.".into())
        }
        _ => {}
    }
    if !verdict.is_exact {
        remarks.push("The costs were compared in floating point.".into());
    }
    remarks
}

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
