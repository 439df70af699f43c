//! Judges a code: first whether it is valid, and then whether any valid code costs less.

use std::fmt;

use super::ambiguity::{self, PastLimit};
use super::kraft::{Budget, budget};
use super::verdict::{Cause, Fault, FaultKind, Verdict};
use crate::code::notation::Notation;
use crate::limits::MAX_SYMBOLS;
use crate::phrase::{Phrase, ToPhrase, phrase};
use crate::solver::comparison::ByLength;
use crate::text::{counted, quoted};
use crate::{Error, ErrorKind, Problem, Settings, Weights, Zeros, solve};

/// A code to be [checked](crate::check()), with an entry for each symbol in input order.
///
/// `None`, the length 0 and the empty codeword all mark an unused symbol, as does the lack of an entry at the
/// end. The exception is a code for one symbol under a minimum length of 0, whose codeword is empty.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OwnCode {
    /// The lengths of the codewords.
    Lengths(Vec<Option<u32>>),
    /// The codewords, in the [`Notation`](crate::code::Notation) of the settings.
    Codewords(Vec<Option<String>>),
}

impl OwnCode {
    /// The code with these lengths.
    pub fn from_lengths(lengths: &[u32]) -> Self {
        Self::Lengths(lengths.iter().copied().map(Some).collect())
    }

    /// The code with these codewords.
    pub fn from_codewords(codewords: &[&str]) -> Self {
        Self::Codewords(codewords.iter().map(|&codeword| Some(codeword.into())).collect())
    }
}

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
    let mut search = Ok(None);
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
            let order = dictionary_order(&codewords);
            let faults = prefix_faults(&codewords, &order, notation);
            if !faults.is_empty() {
                search = ambiguity::find(&codewords, &order);
            }
            (lengths, faults)
        }
    };
    fit_to_symbols(&mut lengths, weights)?;
    let needs_codeword =
        |symbol| settings.zeros == Zeros::Code || weights.is_some_and(|weights| !weights.is_zero(symbol));
    let may_be_empty = |symbol| settings.min_length == 0 && (weights.is_none() || needs_codeword(symbol));
    clear_unused(&mut lengths, may_be_empty);

    let budget = budget(settings.radix, &lengths);
    let is_complete = matches!(budget, Budget::Spent);
    let is_uniquely_decodable = match &search {
        // McMillan's theorem needs no search.
        _ if matches!(budget, Budget::Overspent { .. }) => Some(false),
        Ok(ambiguity) => Some(ambiguity.is_none()),
        Err(PastLimit) => None,
    };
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

    let mut verdict = Verdict {
        faults,
        lengths,
        is_complete,
        is_uniquely_decodable,
        ambiguity: search.ok().flatten(),
        is_optimal: None,
        is_exact: true,
        cost: None,
        best: None,
    };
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

/// The used symbols, so that each codeword comes directly before all those that it begins. An empty codeword
/// stands for an unused symbol.
fn dictionary_order(codewords: &[Vec<u32>]) -> Vec<usize> {
    let mut order: Vec<usize> =
        (0..codewords.len()).filter(|&symbol| !codewords[symbol].is_empty()).collect();
    order.sort_by_key(|&symbol| &codewords[symbol]);
    order
}

/// A million equal codewords are one mistake, and should not make a million faults.
const MOST_PAIRS: usize = 100;

/// Pairs each codeword with the shortest one that begins it.
fn prefix_faults(codewords: &[Vec<u32>], order: &[usize], notation: Notation) -> Vec<Fault> {
    let mut used = order.iter().copied();
    let mut faults = Vec::new();
    let Some(mut first) = used.next() else { return faults };
    for symbol in used {
        if !codewords[symbol].starts_with(&codewords[first]) {
            first = symbol;
        } else if faults.len() < MOST_PAIRS {
            let [prefix, codeword] = [first, symbol].map(|symbol| shown(&codewords[symbol], notation));
            let is_same = codewords[first].len() == codewords[symbol].len();
            let cause = if is_same { Cause::Shared { codeword } } else { Cause::Prefix { prefix, codeword } };
            faults.push(Fault { cause, symbols: vec![first, symbol] });
        }
    }
    faults
}

fn shown(digits: &[u32], notation: Notation) -> String {
    const MOST_DIGITS: usize = 32;
    match digits.get(..MOST_DIGITS) {
        Some(start) if digits.len() > MOST_DIGITS => notation.text(start) + "…",
        _ => notation.text(digits),
    }
}

/// A request to [`check`](crate::check()) that makes no sense. What is wrong with a code that can be judged
/// is a [`Fault`], and no error.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum CheckError {
    /// The settings are invalid, or the problem is past a [limit](crate::limits).
    Problem(Error),
    /// The code has no entries, and there are no weights either.
    Empty,
    /// A codeword is given past the last weight.
    TooManyEntries {
        /// How many entries the code has.
        entries: usize,
        /// How many weights there are.
        weights: usize,
    },
    /// A codeword is not written in the digits of the radix.
    BadCodeword {
        /// The index of the codeword's symbol, from 0.
        symbol: usize,
        /// The codeword as it was written.
        text: String,
        /// The digits, [in words](crate::code::Notation::description).
        expected: String,
    },
}

impl CheckError {
    /// Which kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Problem(error) => error.kind(),
            _ => ErrorKind::Invalid,
        }
    }
}

impl From<Error> for CheckError {
    fn from(error: Error) -> Self {
        Self::Problem(error)
    }
}

impl ToPhrase for CheckError {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::Problem(error) => error.to_phrase(),
            Self::Empty => "the code is empty: give at least one length or codeword".into(),
            Self::TooManyEntries { entries, weights } => phrase!(
                "the code is for {entries}, but the weights are for {weights}: \
                 give each symbol a weight, or give no weights",
                entries = counted(*entries, "symbol"),
                weights = counted(*weights, "symbol")
            ),
            Self::BadCodeword { symbol, text, expected } => phrase!(
                "codeword {place} is {text}: use {expected}, or change the radix",
                place = symbol + 1,
                text = quoted(text),
                expected
            ),
        }
    }
}

impl fmt::Display for CheckError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}

impl std::error::Error for CheckError {}
