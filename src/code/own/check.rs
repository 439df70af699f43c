//! Judges a code: first whether it is valid, and then whether any valid code costs less.

use super::error::CheckError;
use super::fault::{Cause, Fault, FaultKind};
use super::given::OwnCode;
use super::kraft::{Budget, budget};
use super::prefix::prefix_faults;
use super::verdict::Verdict;
use crate::code::notation::Notation;
use crate::limits::MAX_SYMBOLS;
use crate::solver::comparison::ByLength;
use crate::solver::error::Error;
use crate::solver::problem::Weights;
use crate::solver::problem::{Problem, Settings, Zeros};
use crate::solver::solve;

/// Says whether a code is valid under the settings, and whether it is optimal for the weights.
/// Without weights it judges validity alone. Costs are compared exactly wherever [`solve`] is exact.
///
/// ```
/// use bounded_huffman::{OwnCode, Settings, Weights, check};
///
/// let weights = Weights::from_counts(&[2, 2, 1, 1])?;
/// let settings = Settings::default();
/// let verdict = check(&OwnCode::from_lengths(&[1, 2, 3, 3]), Some(&weights), &settings)?;
/// assert_eq!((verdict.is_optimal, verdict.cost), (Some(true), Some(12.0)));
/// assert!(verdict.is_tie()); // The solver gives 2, 2, 2, 2.
///
/// let verdict = check(&OwnCode::from_codewords(&["01", "1", "010"]), None, &settings)?;
/// assert_eq!(verdict.faults[0].symbols, [0, 2]);
/// assert_eq!(verdict.faults[0].to_string(), "the codeword 01 of symbol 1 begins the codeword 010 of symbol 3");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the request makes no sense or is past a [limit](crate::limits). A faulty code is no error, and neither
/// are settings that leave room for no code.
pub fn check(code: &OwnCode, weights: Option<&Weights>, settings: &Settings) -> Result<Verdict, CheckError> {
    // Any settings that make sense have room for no symbols.
    let max_length = settings.check(0)?;
    let mut holder_of_last = None;
    let (mut lengths, mut faults) = match code {
        OwnCode::Lengths(lengths) => (lengths.clone(), Vec::new()),
        OwnCode::Codewords(texts) => {
            let notation = Notation::from(settings);
            let codewords = digits_of(texts, notation)?;
            let is_last = |digits: &Vec<u32>| digits.iter().all(|&digit| digit + 1 == settings.radix);
            holder_of_last = codewords.iter().position(|digits| !digits.is_empty() && is_last(digits));
            let length =
                |(text, digits): (&Option<String>, &Vec<u32>)| text.as_ref().map(|_| digits.len() as u32);
            let lengths = texts.iter().zip(&codewords).map(length).collect();
            (lengths, prefix_faults(&codewords, notation))
        }
    };
    fit_to_symbols(&mut lengths, weights)?;
    let needs_codeword =
        |symbol| settings.zeros == Zeros::Code || weights.is_some_and(|weights| !weights.is_zero(symbol));
    let may_be_empty = |symbol| settings.min_length == 0 && (weights.is_none() || needs_codeword(symbol));
    clear_unused(&mut lengths, may_be_empty);

    let budget = budget(settings.radix, &lengths);
    let is_complete = matches!(budget, Budget::Spent);
    if let Budget::Overspent { excess, unplaced } = budget {
        faults.push(Fault { cause: Cause::Overspent(excess), symbols: unplaced });
    }
    // Lengths that spend the whole budget cannot avoid the last codeword, and neither can the empty codeword.
    if is_complete && (matches!(code, OwnCode::Lengths(_)) || lengths.contains(&Some(0))) {
        holder_of_last = (0..lengths.len()).max_by_key(|&symbol| lengths[symbol]);
    }
    if let Some(symbol) = holder_of_last.filter(|_| settings.reserve_last) {
        faults.push(Fault { cause: Cause::Reserved, symbols: vec![symbol] });
    }
    faults.extend(bounds_faults(&lengths, settings, max_length));
    // Without weights any symbol may be unused, but not all of them.
    let is_blank = weights.is_none() && lengths.iter().all(Option::is_none);
    let is_missing = |symbol: usize| lengths[symbol].is_none() && (is_blank || needs_codeword(symbol));
    faults.extend(fault_of(Cause::Missing, lengths.len(), is_missing));

    let mut verdict =
        Verdict { faults, lengths, is_complete, is_optimal: None, is_exact: true, cost: None, best: None };
    if let Some(weights) = weights {
        weigh(&mut verdict, &Problem { weights: weights.clone(), settings: settings.clone() })?;
    }
    Ok(verdict)
}

fn digits_of(texts: &[Option<String>], notation: Notation) -> Result<Vec<Vec<u32>>, CheckError> {
    let parse = |(symbol, text): (usize, &Option<String>)| {
        let text = text.as_deref().unwrap_or_default();
        notation.parse(text).map_err(|_| CheckError::BadCodeword {
            symbol,
            text: text.into(),
            expected: notation.description(),
        })
    };
    texts.iter().enumerate().map(parse).collect()
}

/// Gives each weight one entry. Unused symbols at the end may be left out of either list.
fn fit_to_symbols(lengths: &mut Vec<Option<u32>>, weights: Option<&Weights>) -> Result<(), CheckError> {
    let symbols = weights.map_or(lengths.len(), Weights::len);
    if symbols == 0 {
        return Err(CheckError::Empty);
    }
    if symbols > MAX_SYMBOLS {
        return Err(Error::TooManySymbols.into());
    }
    if lengths.iter().skip(symbols).flatten().any(|&length| length > 0) {
        return Err(CheckError::TooManyEntries { entries: lengths.len(), weights: symbols });
    }
    lengths.resize(symbols, None);
    Ok(())
}

/// Turns each length of 0 into `None`, unless it is the empty codeword of a code for one symbol.
fn clear_unused(lengths: &mut [Option<u32>], may_be_empty: impl Fn(usize) -> bool) {
    for (symbol, length) in lengths.iter_mut().enumerate() {
        length.take_if(|length| *length == 0 && !may_be_empty(symbol));
    }
    if lengths.iter().flatten().count() > 1 {
        lengths.iter_mut().for_each(|length| *length = length.filter(|&length| length > 0));
    }
}

/// Finds the lengths that break a bound. `max_length` is the maximum, or else the end of the penalty table.
fn bounds_faults(lengths: &[Option<u32>], settings: &Settings, max_length: Option<u32>) -> Vec<Fault> {
    let is_too_short = |symbol: usize| lengths[symbol].is_some_and(|length| length < settings.min_length);
    let mut faults = Vec::new();
    faults.extend(fault_of(Cause::TooShort(settings.min_length), lengths.len(), is_too_short));
    if let Some(limit) = max_length {
        let cause =
            if settings.max_length.is_some() { Cause::TooLong(limit) } else { Cause::Unpriced(limit) };
        let is_too_long = |symbol: usize| lengths[symbol].is_some_and(|length| length > limit);
        faults.extend(fault_of(cause, lengths.len(), is_too_long));
    }
    let used = || lengths.iter().flatten().copied();
    if let (Some(limit), Some(shortest), Some(longest)) = (settings.max_fringe, used().min(), used().max())
        && longest - shortest > limit
    {
        let first_with = |length| lengths.iter().position(|&other| other == Some(length));
        let symbols = [shortest, longest].into_iter().filter_map(first_with).collect();
        faults.push(Fault { cause: Cause::Fringe { shortest, longest, limit }, symbols });
    }
    faults
}

fn fault_of(cause: Cause, count: usize, is_at_fault: impl Fn(usize) -> bool) -> Option<Fault> {
    let symbols: Vec<usize> = (0..count).filter(|&symbol| is_at_fault(symbol)).collect();
    (!symbols.is_empty()).then_some(Fault { cause, symbols })
}

/// Adds the costs to a verdict that has its faults.
fn weigh(verdict: &mut Verdict, problem: &Problem) -> Result<(), Error> {
    verdict.is_optimal = Some(false);
    verdict.best = match solve(problem) {
        Ok(best) => Some(best),
        Err(Error::Infeasible { .. } | Error::TableTooShort { .. }) => None,
        Err(error) => return Err(error),
    };
    let is_priced = |&length: &u32| problem.settings.has_price(length);
    let is_any_missing = verdict.faults.iter().any(|fault| fault.kind() == FaultKind::Missing);
    if is_any_missing || !verdict.lengths.iter().flatten().all(is_priced) {
        return Ok(());
    }
    let own = ByLength::new(problem, &verdict.lengths);
    verdict.cost = Some(own.cost());
    if let Some(best) = verdict.best.as_ref().filter(|_| verdict.faults.is_empty()) {
        let comparison = own.compare(best)?;
        verdict.is_optimal = Some(comparison.is_as_cheap);
        verdict.is_exact = comparison.is_exact;
        if comparison.is_as_cheap {
            // Equal costs may have been summed in different orders, and should not differ by that rounding.
            verdict.cost = Some(best.cost());
        }
    }
    Ok(())
}
