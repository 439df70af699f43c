//! Chooses the column that holds the code, and holds its codewords against any lengths beside them.

use std::borrow::Cow;

use super::entries::{EntryColumn, Form};
use crate::code::Notation;
use crate::input::decisions::Decisions;
use crate::input::error::InputError;
use crate::input::grid::Grid;
use crate::input::names::{CodeHeading, Role, code_heading, mentions, role};
use crate::input::options::OptionKey;
use crate::input::table::columns::{Column, Columns, forced, is_declined, likeliest_labels, offer};
use crate::input::table::label_column::Template;
use crate::input::value::is_digits;
use crate::phrase::{Phrase, phrase};
use crate::text::{counted, quoted};

/// Below this radix, other numbers are seldom all in the digits of a codeword.
const WIDE_RADIX: u32 = 5;

/// What shows that a column is the code, from the weakest sign to the strongest. Codewords outrank lengths,
/// because lengths cannot show that one codeword begins another.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    /// The entries could be a code, but the heading speaks of something else, or of digits that they lack.
    Contrary,
    WholeNumbers,
    HeadedBits,
    HeadedLengths,
    /// The entries are written as only codewords are, or are as long as another column says.
    ShownCodewords,
    HeadedCodewords,
}

/// A column that may hold the code, with its first entries.
struct Candidate<'a> {
    column: usize,
    heading: Option<CodeHeading>,
    entries: EntryColumn<'a>,
    evidence: Evidence,
}

/// The column of the code, and what there is to say about it.
pub(in crate::input) struct Choice {
    pub column: usize,
    /// What its heading or a column beside it shows its entries to be.
    form: Option<Form>,
    /// The column of lengths that goes with its codewords.
    lengths: Option<usize>,
    /// Each is a reason for doubt.
    doubts: Vec<Phrase>,
}

impl Choice {
    /// Records the doubts, once the choice itself has been offered.
    pub fn report(self, decisions: &mut Decisions) {
        if !self.doubts.is_empty() {
            decisions.doubt(OptionKey::CodeColumn);
        }
        self.doubts.into_iter().for_each(|doubt| decisions.note(doubt));
    }
}

/// Chooses among the columns of a table of weights that look like a code. Its radix is not known here.
pub(in crate::input) fn beside_weights(
    grid: &Grid,
    columns: &[Column],
    codes: &[usize],
    forced: Option<usize>,
) -> Option<Choice> {
    let names: Vec<&str> = columns.iter().map(|column| &*column.name).collect();
    let table = CodeColumns { grid, columns, names: &names, notation: Notation::new(2) };
    table.choose(codes, forced, None)
}

/// Chooses the columns of a table of a code. Also returns what the entries are known to be, and the end of the
/// summary.
pub(super) fn choose(
    grid: &Grid,
    header: &[String],
    columns: &[Column],
    notation: Notation,
    decisions: &mut Decisions,
) -> Result<(Columns, Option<Form>, Phrase), InputError> {
    let width = columns.len();
    let wishes =
        [OptionKey::LabelColumn, OptionKey::CodeColumn].map(|key| forced(key, header, columns, decisions));
    let [forced_label, forced_code] = wishes.each_ref().map(|wish| wish.clone().ok().flatten());
    let captions: Vec<String> = (0..width).map(|column| caption(grid, columns, column)).collect();
    let names: Vec<&str> = captions.iter().map(String::as_str).collect();
    let table = CodeColumns { grid, columns, names: &names, notation };

    let numbered = forced_label.or_else(|| table.numeric_labels());
    let is_named_weights =
        |at: usize| role(names[at]) == Some(Role::Weight) && code_heading(names[at]).is_none();
    let open: Vec<usize> = (0..width).filter(|&at| Some(at) != numbered && !is_named_weights(at)).collect();
    let choice = table.choose(&open, forced_code, decisions.options().form());
    let code = choice.as_ref().map(|choice| choice.column);
    let taken = [code, choice.as_ref().and_then(|choice| choice.lengths)];
    let is_free = |at: usize| {
        let is_of_code = code_heading(names[at]).is_some() && !columns[at].profile.is_text() && at > 0;
        let is_comment = grid.raw(grid.cell(0, at)).trim_start().starts_with("// ");
        !taken.contains(&Some(at))
            && !is_comment
            && !is_of_code
            && !is_named_weights(at)
            && !is_constant(grid, columns, at)
    };
    let label = numbered
        .filter(|&at| Some(at) != code)
        .or_else(|| likeliest_labels(columns, is_free))
        .or_else(|| (0..code?).find(|&at| is_free(at) && columns[at].role == Some(Role::Label)))
        .filter(|_| !is_declined(OptionKey::LabelColumn, decisions));

    offer(OptionKey::LabelColumn, columns, label, |at| !columns[at].profile.is_empty(), decisions);
    offer(OptionKey::CodeColumn, columns, code, |at| columns[at].profile.values > 0, decisions);
    if let Some(error) = wishes.into_iter().find_map(Result::err) {
        return Err(error);
    }
    let Some(choice) = choice else {
        return Err(InputError::new("No column holds lengths or codewords: add one".into()));
    };
    let source = match names[choice.column] {
        _ if width == 2 && header.is_empty() && label.is_some() => Phrase::default(),
        "" => phrase!(" from {title}", title = columns[choice.column].title),
        name => phrase!(" from the column {name}", name = quoted(name)),
    };
    let origin = match label {
        Some(label) if !header.is_empty() && !names[label].is_empty() => {
            phrase!("{source}, with labels from {name}", source, name = quoted(names[label]))
        }
        Some(_) => phrase!("{source} with labels", source),
        None => phrase!("{source}, one for each symbol in order", source),
    };
    let chosen = Columns { label, values: choice.column, code: None, width };
    let form = choice.form;
    choice.report(decisions);
    Ok((chosen, form, origin))
}

/// A column's heading, or else the words that every row has before it, as in `Sign: k  Bits: 010`.
fn caption(grid: &Grid, columns: &[Column], column: usize) -> String {
    let words = match column.checked_sub(1).filter(|_| columns[column].name.is_empty()) {
        None => return columns[column].name.clone(),
        Some(before) if is_constant(grid, columns, before) => grid.text(grid.cell(0, before)).into(),
        Some(before) => {
            let Template { before, after, .. } = Template::of(grid, before);
            if grid.sought.is_named_by(&after) { after } else { before }
        }
    };
    words.trim_matches(|sign: char| !sign.is_alphanumeric()).into()
}

/// Whether a column has the same words in every row.
fn is_constant(grid: &Grid, columns: &[Column], column: usize) -> bool {
    let text = |row: usize| grid.raw(grid.cell(row, column)).trim_ascii();
    (columns.len() > 2 || grid.sought.is_named_by(text(0)))
        && grid.rows.len() > 1
        && columns[column].profile.values == 0
        && grid.sample(1).all(|row| text(row) == text(0))
}

/// The columns of a table, as they bear on its code.
struct CodeColumns<'a> {
    grid: &'a Grid<'a>,
    columns: &'a [Column],
    /// The heading of each column, or an empty text.
    names: &'a [&'a str],
    notation: Notation,
}

impl CodeColumns<'_> {
    fn texts(&self, column: usize, rows: impl Iterator<Item = usize>) -> Vec<Cow<'_, str>> {
        rows.map(|row| self.grid.text(self.grid.cell(row, column))).collect()
    }

    fn title(&self, column: usize) -> Phrase {
        if self.names[column].is_empty() {
            self.columns[column].title.clone()
        } else {
            quoted(self.names[column])
        }
    }

    /// The first column, if no column has words for labels and its entries all differ. They are then labels,
    /// unless they are codewords with their lengths beside them.
    fn numeric_labels(&self) -> Option<usize> {
        let Self { grid, columns, .. } = *self;
        let mut varied = (0..columns.len()).filter(|&at| !is_constant(grid, columns, at));
        let first = varied.next()?;
        let others: Vec<usize> = varied.collect();
        let has_words = |&at: &usize| columns[at].profile.is_text() || columns[at].role == Some(Role::Label);
        if columns[first].role == Some(Role::Label) && code_heading(self.names[first]).is_none() {
            return Some(first).filter(|_| !others.is_empty() && !columns[first].profile.is_text());
        }
        let is_headed =
            code_heading(self.names[first]).is_some() || role(self.names[first]) == Some(Role::Weight);
        if is_headed || has_words(&first) || others.iter().any(has_words) || others.is_empty() {
            return None;
        }
        let texts = self.texts(first, grid.sample(0));
        let entries = EntryColumn::new(&texts, self.notation);
        let is_measured = |&other: &usize| {
            let lengths = self.texts(other, grid.sample(0));
            disagreements(&entries, &EntryColumn::new(&lengths, self.notation), texts.len()).count() * 2
                < texts.len()
        };
        let are_codewords = entries.count(Form::Codewords) == texts.len()
            && !columns[first].profile.is_index
            && !grid.hints.is_pairs
            && others.iter().any(is_measured);
        let differ = (1..texts.len()).all(|row| !texts[..row].contains(&texts[row]));
        (!are_codewords && (differ || grid.hints.is_pairs)).then_some(first)
    }

    /// Chooses among the `open` columns, unless the caller has. A column of the `wanted` form comes first.
    fn choose(&self, open: &[usize], forced: Option<usize>, wanted: Option<Form>) -> Option<Choice> {
        let sample = self.grid.sample(0);
        let rows = sample.len();
        let listed = open.iter().copied().chain(forced.filter(|forced| !open.contains(forced)));
        let texts: Vec<_> = listed.map(|column| (column, self.texts(column, sample.clone()))).collect();
        let mut candidates: Vec<Candidate> =
            texts.iter().filter_map(|(column, texts)| self.candidate(*column, texts, forced)).collect();
        let pairs: Vec<Option<usize>> =
            candidates.iter().map(|words| lengths_of(words, &candidates, rows)).collect();
        for (candidate, pair) in candidates.iter_mut().zip(&pairs) {
            if pair.is_some() && candidate.heading != Some(CodeHeading::Beside) {
                let is_headed = candidate.heading == Some(CodeHeading::Codewords);
                candidate.evidence =
                    if is_headed { Evidence::HeadedCodewords } else { Evidence::ShownCodewords };
            }
        }
        let rank = |candidate: &&Candidate| {
            let is_wanted = wanted.is_some()
                && candidate.evidence > Evidence::Contrary
                && wanted == Some(candidate.form());
            // Of equals, the first with a heading is taken, and the last without one.
            let column = candidate.column as isize;
            let place = if candidate.heading.is_some() { -column } else { column };
            let is_huffman = mentions(self.names[candidate.column], "huffman*");
            (
                Some(candidate.column) == forced,
                is_wanted,
                candidate.evidence,
                is_huffman,
                candidate.varies(rows),
                place,
            )
        };
        let best = candidates.iter().max_by_key(rank)?;
        let is_open = forced.is_none() && wanted != Some(Form::Lengths);
        let mut doubts = Vec::from_iter(self.rival(best, &candidates, is_open).filter(|_| forced.is_none()));

        // Lengths that are named so have to agree, however few of them do.
        let paired = pairs[candidates.iter().position(|other| other.column == best.column)?];
        let headed = || {
            candidates
                .iter()
                .find(|other| other.evidence == Evidence::HeadedLengths)
                .map(|other| other.column)
        };
        let are_codewords = wanted.unwrap_or(best.form()) == Form::Codewords;
        let lengths = paired.or_else(headed).filter(|&lengths| are_codewords && lengths != best.column);
        doubts.extend(lengths.and_then(|lengths| self.contradiction(best.column, lengths)));
        let is_known = best.heading.and_then(CodeHeading::form).is_some() || paired.is_some();
        Some(Choice { column: best.column, form: is_known.then(|| best.form()), lengths, doubts })
    }

    fn candidate<'t>(
        &self,
        column: usize,
        texts: &'t [Cow<str>],
        forced: Option<usize>,
    ) -> Option<Candidate<'t>> {
        let heading = code_heading(self.names[column]);
        let entries = EntryColumn::new(texts, self.notation);
        let used = entries.used().count();
        let [are_lengths, are_codewords] =
            [Form::Lengths, Form::Codewords].map(|form| 2 * entries.count(form) > used);
        let is_shown = entries.are_plainly_codewords()
            || !are_lengths
            || (self.notation.radix < WIDE_RADIX
                && entries.guess(true).0 == Form::Codewords
                && entries.spend_budget(Form::Codewords))
            || (self.notation.radix == 2
                && entries.guess(true) == (Form::Codewords, false)
                && entries.used().any(|entry| entry == "0"));
        // If no column fits, the one that should is refused with its first bad entry.
        let is_last = column + 1 == self.columns.len()
            && (self.grid.hints.is_pairs || self.columns[column].profile.values > 0);
        let is_last_resort = Some(column) == forced || (is_last && self.columns.len() <= 2);
        let evidence = match heading {
            Some(CodeHeading::Codewords) if are_codewords => Evidence::HeadedCodewords,
            Some(CodeHeading::Lengths) if are_lengths => Evidence::HeadedLengths,
            Some(CodeHeading::Codewords | CodeHeading::Lengths) if used > 0 => Evidence::Contrary,
            _ if !are_lengths && !are_codewords => is_last_resort.then_some(Evidence::Contrary)?,
            Some(CodeHeading::Beside) => Evidence::Contrary,
            None if self.columns[column].role.is_some() => Evidence::Contrary,
            _ if are_codewords && is_shown => Evidence::ShownCodewords,
            _ if entries.guess(true).0 == Form::Lengths && entries.are_too_long() => Evidence::Contrary,
            Some(_) => Evidence::HeadedBits,
            None => Evidence::WholeNumbers,
        };
        Some(Candidate { column, heading, entries, evidence })
    }

    /// A note on another column that may as well be the code, or on the best one's own heading.
    fn rival(&self, best: &Candidate, candidates: &[Candidate], heeds_codewords: bool) -> Option<Phrase> {
        let taken = self.title(best.column);
        let others = || candidates.iter().filter(|other| other.column != best.column);
        let are_lengths = best.form() == Form::Lengths;
        let is_unread = |other: &&Candidate| {
            other.form() == Form::Codewords
                && (other.evidence > Evidence::Contrary
                    || other.heading == Some(CodeHeading::Codewords)
                        && self.columns[other.column].profile.values > 0)
        };
        if let Some(other) = others().find(is_unread).filter(|_| are_lengths && heeds_codewords) {
            let other = self.title(other.column);
            return Some(phrase!(
                "Took the lengths in {taken}, though {other} may hold codewords.",
                taken,
                other
            ));
        }
        let is_complete = best.evidence == Evidence::WholeNumbers
            && are_lengths
            && best.entries.spend_budget(Form::Lengths);
        let is_equal = |other: &&Candidate| {
            let are_both_codewords =
                other.evidence >= Evidence::ShownCodewords && best.evidence >= Evidence::ShownCodewords;
            (other.evidence == best.evidence && !is_complete) || are_both_codewords
        };
        if let Some(other) = others().find(is_equal) {
            let other = self.title(other.column);
            return Some(phrase!(
                "Took {taken} for the code, though {other} could be one too.",
                taken,
                other
            ));
        }
        let has_words = self.columns.iter().any(|column| column.profile.is_text());
        if best.evidence == Evidence::WholeNumbers
            && !are_lengths
            && self.notation.radix >= WIDE_RADIX
            && !has_words
            && self.columns[0].profile.could_be_labels
        {
            return Some(phrase!(
                "Took {taken} for codewords, though in this radix weights look the same.",
                taken
            ));
        }
        let is_misnamed = best.evidence == Evidence::Contrary && !self.names[best.column].is_empty();
        (is_misnamed && best.heading != Some(CodeHeading::Codewords))
            .then(|| phrase!("Took {taken} for the code, though it seems to hold something else.", taken))
    }

    /// A note on the rows whose length is not that of their codeword.
    fn contradiction(&self, codewords: usize, lengths: usize) -> Option<Phrase> {
        let grid = self.grid;
        // Nearly all rows of a large table pass this quick test.
        let plainly_agrees = |row: usize| {
            let word = grid.raw(grid.cell(row, codewords));
            is_digits(word) && grid.raw(grid.cell(row, lengths)).parse() == Ok(word.len())
        };
        let has_one_sign_to_a_digit = self.notation.separator().is_empty();
        let rows: Vec<usize> =
            (0..grid.rows.len()).filter(|&row| !(has_one_sign_to_a_digit && plainly_agrees(row))).collect();
        let [word_texts, length_texts] =
            [codewords, lengths].map(|column| self.texts(column, rows.iter().copied()));
        let [words, given] = [&word_texts, &length_texts].map(|texts| EntryColumn::new(texts, self.notation));
        // A row of totals has no codeword, and a table of weights may be in a radix that has two characters to a digit.
        let is_checked = |&row: &usize| {
            !word_texts[row].trim().is_empty()
                && (grid.sought.is_code() || !words.is_unfit(row, Form::Codewords))
        };
        let mut wrong = disagreements(&words, &given, rows.len()).filter(is_checked);
        let first = wrong.next()?;
        let digits = words.length(first, Form::Codewords)?;
        let others = match wrong.count() {
            0 => Phrase::default(),
            more => phrase!(" They differ in {more} too.", more = counted(more, "other row")),
        };
        let is_short = given.length(first, Form::Lengths) > Some(digits)
            && !self.columns[codewords].profile.has_zero_in_front;
        Some(phrase!(
            "On line {line}, the codeword {word} has {digits}, but its length is given as {length}.{others} \
             The codewords count{cause}.",
            line = grid.line(grid.cell(rows[first], codewords)),
            word = quoted(word_texts[first].trim()),
            digits = counted(digits, "digit"),
            length = quoted(length_texts[first].trim()),
            others,
            cause = if is_short { ", so put back any zeros that were lost in front" } else { "" }
        ))
    }
}

impl Candidate<'_> {
    fn form(&self) -> Form {
        if self.evidence >= Evidence::ShownCodewords {
            return Form::Codewords;
        }
        self.heading.and_then(CodeHeading::form).unwrap_or_else(|| self.entries.guess(true).0)
    }

    /// Whether its codewords differ in length. A table often sets a code of fixed length beside the one that matters.
    fn varies(&self, rows: usize) -> bool {
        let length = |row: usize| self.entries.length(row, Form::Codewords);
        self.evidence >= Evidence::ShownCodewords && (1..rows).any(|row| length(row) != length(0))
    }
}

/// The column that gives the lengths of most of a candidate's entries, if those can be codewords.
fn lengths_of(words: &Candidate, candidates: &[Candidate], rows: usize) -> Option<usize> {
    let may_be_codewords = match words.heading {
        Some(CodeHeading::Codewords) => true,
        Some(CodeHeading::Lengths) => false,
        _ => {
            words.entries.count(Form::Codewords) == words.entries.used().count()
                && words.form() == Form::Codewords
        }
    };
    let lengths = candidates.iter().filter(|other| {
        may_be_codewords && other.column != words.column && other.heading != Some(CodeHeading::Codewords)
    });
    let wrong =
        lengths.map(|other| (disagreements(&words.entries, &other.entries, rows).count(), other.column));
    wrong.min().filter(|&(wrong, _)| 2 * wrong < rows).map(|(_, column)| column)
}

/// The rows in which a codeword is not as long as the other column says.
fn disagreements(words: &EntryColumn, lengths: &EntryColumn, rows: usize) -> impl Iterator<Item = usize> {
    (0..rows).filter(|&row| words.length(row, Form::Codewords) != lengths.length(row, Form::Lengths))
}
