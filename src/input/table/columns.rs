//! Chooses the columns of the labels, of the weights, and of a code of one's own.

use super::profile::Profile;
use crate::input::decisions::Decisions;
use crate::input::error::InputError;
use crate::input::grid::Grid;
use crate::input::names::{Role, mentions, role};
use crate::input::options::{ColumnRef, OptionKey};
use crate::input::reading::ChoiceOption;
use crate::input::shown::Mark;
use crate::input::symbols::CodeColumn;
use crate::phrase::{Phrase, phrase};
use crate::text::{counted, excerpt, quoted};

pub(in crate::input) struct Columns {
    pub label: Option<usize>,
    pub weight: usize,
    pub code: Option<usize>,
    code_title: String,
    /// The number of columns. A row may have stray cells past them.
    pub width: usize,
    /// The end of the summary, which says where the labels and weights came from.
    pub origin: Phrase,
}

struct Column {
    title: Phrase,
    role: Option<Role>,
    profile: Profile,
}

impl Column {
    /// Whether it seems to hold lengths or codewords. A heading such as “code” also stands over ASCII codes.
    fn is_code(&self) -> bool {
        let Profile { values, texts, binary, has_fractions, .. } = self.profile;
        let title = self.title.to_string();
        let is_named = self.role == Some(Role::Other);
        let are_lengths = is_named && mentions(&title, "length* len bits") && !has_fractions;
        let are_codewords = binary == values
            && (self.profile.has_zero_in_front
                || mentions(&title, "code* huffman")
                || (self.profile.could_be_labels && values > 2));
        // Codewords in another radix or in digits of one's own look like anything, so only a heading tells.
        let is_plainly_named = values + texts > 0 && mentions(&title, "codeword*");
        is_plainly_named || values > 0 && texts == 0 && (are_lengths || are_codewords)
    }
}

impl Columns {
    pub fn mark(&self, column: usize) -> Mark {
        match Some(column) {
            _ if column == self.weight => Mark::Weight,
            column if column == self.label => Mark::Label,
            column if column == self.code => Mark::Code,
            _ => Mark::LeftOut,
        }
    }

    pub(super) fn code_cells(&self, grid: &Grid) -> Option<CodeColumn> {
        let column = self.code?;
        let text = |row: usize| grid.text(grid.cell(row, column)).trim().to_string();
        Some(CodeColumn { title: self.code_title.clone(), cells: (0..grid.rows.len()).map(text).collect() })
    }

    pub(super) fn of_list(header: &[String]) -> Self {
        let origin = match header {
            [] => "a list of weights".into(),
            names => phrase!("weights from {names}", names = excerpt(names.join(" ").trim())),
        };
        Self { label: None, weight: 0, code: None, code_title: String::new(), width: 1, origin }
    }

    pub(super) fn choose(
        grid: &Grid,
        header: &[String],
        decisions: &mut Decisions,
    ) -> Result<Self, InputError> {
        let width = if header.len() > 1 {
            header.len()
        } else {
            grid.usual_width(0).max(1 + usize::from(grid.hints.is_pairs))
        };
        let describe = |column: usize| {
            let name = header.get(column).filter(|name| !name.is_empty());
            let title = match name {
                Some(name) => excerpt(name),
                None if grid.hints.is_pairs && column < 2 => ["the keys", "the values"][column].into(),
                None => phrase!("column {number}", number = column + 1),
            };
            let profile = Profile::of_column(grid, 0, column);
            let is_numbering = column == 0 && profile.is_index && profile.dotted == profile.values;
            let role = name.and_then(|name| role(name)).or(is_numbering.then_some(Role::Other));
            Column { title, role, profile }
        };
        let columns: Vec<Column> = (0..width).map(describe).collect();

        let is_refused = |key: OptionKey| decisions.forced_column(key) == Some(&ColumnRef::NoColumn);
        let no_label = is_refused(OptionKey::LabelColumn);
        let no_code = is_refused(OptionKey::CodeColumn);
        let wishes = [OptionKey::WeightColumn, OptionKey::LabelColumn, OptionKey::CodeColumn]
            .map(|key| forced(key, header, &columns, decisions));
        let [forced_weight, forced_label, forced_code] =
            wishes.each_ref().map(|wish| wish.clone().ok().flatten());
        let candidates = weight_candidates(&columns, forced_label, forced_code, grid.hints.weight_column);
        let named = candidates.iter().find(|&&at| columns[at].role == Some(Role::Weight));
        let unpadded = candidates.iter().find(|&&at| !columns[at].profile.has_zero_in_front);
        let weight = forced_weight.or(named.or(unpadded).or(candidates.first()).copied());
        // Lengths to the left of the weights are what was counted, and so they are labels.
        let later_code = weight.and_then(|weight| {
            (weight + 1..width).find(|&at| columns[at].is_code() && Some(at) != forced_label)
        });
        let code =
            forced_code.or(later_code.filter(|_| !no_code && width > 2 - usize::from(!header.is_empty())));
        let label = forced_label.or_else(|| label_column(&columns, [weight, code]).filter(|_| !no_label));
        let earlier_code =
            || (0..width).find(|&at| columns[at].is_code() && ![weight, label].contains(&Some(at)));
        let code = code
            .or_else(|| earlier_code().filter(|_| !no_code && weight.is_some()))
            .filter(|&code| Some(code) != weight);
        offer(&columns, [weight, label, code], candidates.len() > 1, decisions);
        if let Some(error) = wishes.into_iter().find_map(Result::err) {
            return Err(error);
        }
        let Some(weight) = weight else {
            decisions.doubt(OptionKey::WeightColumn);
            let error = InputError::new("No column holds weights: add one".into());
            return Err(if columns.iter().any(Column::is_code) { error.into_code() } else { error });
        };

        let title = &columns[weight].title;
        if candidates.len() > 1 {
            decisions.note(phrase!(
                "{columns} could be the weights; took {title}.",
                columns = counted(candidates.len(), "column"),
                title
            ));
        }
        let Column { role, profile, .. } = &columns[weight];
        if profile.is_index && profile.values > 3 && *role != Some(Role::Weight) {
            decisions.note(phrase!(
                "Took {title} for the weights, though they count up by one as ranks do.",
                title
            ));
        }
        let is_rank =
            |&at: &usize| at != weight && ![label, code].contains(&Some(at)) && columns[at].profile.is_index;
        if let Some(rank) = (0..width).find(is_rank) {
            decisions.note(phrase!(
                "Took the numbers in {ranks} for ranks, not weights.",
                ranks = columns[rank].title
            ));
        }
        let origin = match label {
            Some(label) => {
                phrase!("labels from {labels}, weights from {title}", labels = columns[label].title, title)
            }
            None => phrase!("weights from {title}", title),
        };
        let code_title = code.map(|code| columns[code].title.to_string()).unwrap_or_default();
        Ok(Self { label, weight, code, code_title, width, origin })
    }
}

/// The columns that may hold the weights, the likeliest first.
fn weight_candidates(
    columns: &[Column],
    label: Option<usize>,
    code: Option<usize>,
    hint: Option<usize>,
) -> Vec<usize> {
    let is_possible = |&at: &usize| match columns[at].role {
        _ if [label, code].contains(&Some(at)) => false,
        Some(Role::Weight) => !columns[at].profile.is_text() || columns[at].profile.values > 0,
        Some(Role::Other) => false,
        _ => columns[at].profile.values > 0 && (!columns[at].profile.is_text() || at + 1 == columns.len()),
    };
    let mut candidates: Vec<usize> = (0..columns.len()).filter(is_possible).collect();

    let is_named = |at: usize| columns[at].role == Some(Role::Weight);
    narrow(&mut candidates, |at| !columns[at].profile.is_text());
    narrow(&mut candidates, |at| columns[at].role != Some(Role::Label));
    if let Some(hint) = hint.filter(|&hint| hint == 1 || !columns[0].profile.is_index) {
        narrow(&mut candidates, |at| at == hint);
    }
    narrow(&mut candidates, |at| {
        is_named(at)
            || !columns[at].profile.is_index
            || (at + 1 == columns.len() && columns[0].profile.is_index && at == 1)
    });
    narrow(&mut candidates, |at| {
        at > 0 || is_named(at) || (columns[0].profile.texts == 0 && !columns[0].profile.is_index)
    });
    // If no column holds text, the first column probably holds the labels, so it is tried last for the
    // weights.
    let has_labels = label.is_some()
        || columns.iter().any(|column| column.profile.is_text() || column.role == Some(Role::Label));
    if !has_labels && candidates.len() > 1 && candidates[0] == 0 && columns[0].profile.could_be_labels {
        candidates.rotate_left(1);
    }
    if candidates.is_empty() {
        candidates.extend(
            hint.filter(|&hint| hint < columns.len() && (hint > 0 || columns[0].role != Some(Role::Other))),
        );
    }
    candidates
}

/// Keeps the candidates that a preference favours, unless that would leave none.
fn narrow(candidates: &mut Vec<usize>, is_favoured: impl Fn(usize) -> bool) {
    if candidates.iter().any(|&at| is_favoured(at)) {
        candidates.retain(|&at| is_favoured(at));
    }
}

/// The likeliest column of labels among those that are not `taken`.
fn label_column(columns: &[Column], taken: [Option<usize>; 2]) -> Option<usize> {
    let free = || (0..columns.len()).filter(|&at| !taken.contains(&Some(at))).map(|at| (at, &columns[at]));
    // A byte histogram has no character for many of its rows, but a number for all of them.
    let has_gaps = columns.iter().any(|column| column.role == Some(Role::Label) && column.profile.blanks > 1);
    free()
        .find(|(_, column)| {
            has_gaps && column.profile.ascends && column.profile.blanks == 0 && column.role.is_none()
        })
        .or_else(|| free().find(|(_, column)| column.role == Some(Role::Label)))
        .or_else(|| free().find(|(_, column)| column.profile.is_text() && column.role != Some(Role::Other)))
        .or_else(|| free().find(|(_, column)| column.profile.texts > 0))
        .or_else(|| {
            free().find(|(_, column)| column.profile.could_be_labels && column.role != Some(Role::Weight))
        })
        .or_else(|| {
            free().find(|(_, column)| {
                columns.len() == 2 && !column.profile.has_fractions && column.role.is_none()
            })
        })
        .map(|(at, _)| at)
}

/// The column that the caller chose by its number or its name.
fn forced(
    key: OptionKey,
    header: &[String],
    columns: &[Column],
    decisions: &Decisions,
) -> Result<Option<usize>, InputError> {
    const MOST_LISTED: usize = 20;
    let wanted = decisions.forced_column(key).filter(|&wanted| *wanted != ColumnRef::NoColumn);
    let Some(wanted) = wanted else { return Ok(None) };
    wanted.find(header, columns.len()).map(Some).ok_or_else(|| {
        let numbers = phrase!("1 to {last}", last = columns.len());
        let names = header.iter().take(MOST_LISTED).map(|name| quoted(name));
        let known = Phrase::joined([numbers].into_iter().chain(names), ", ");
        let key = key.name();
        let wanted = quoted(wanted.written());
        InputError::new(phrase!("{key} {wanted} is not a column: use one of {known}", key, wanted, known))
    })
}

/// Records the choices of the weights, the labels and the code, in that order.
fn offer(columns: &[Column], taken: [Option<usize>; 3], in_doubt: bool, decisions: &mut Decisions) {
    let keys = [OptionKey::WeightColumn, OptionKey::LabelColumn, OptionKey::CodeColumn];
    for (key, own) in keys.into_iter().zip(taken) {
        let is_weights = key == OptionKey::WeightColumn;
        let suits = |at: usize| {
            let Profile { values, texts, has_fractions, .. } = columns[at].profile;
            match key {
                _ if Some(at) == own => true,
                OptionKey::WeightColumn => values > 0,
                OptionKey::LabelColumn => values + texts > 0,
                _ => values > 0 && !has_fractions && Some(at) != taken[0],
            }
        };
        let option =
            |at: usize| ChoiceOption { value: (at + 1).to_string(), title: columns[at].title.to_string() };
        let mut options: Vec<ChoiceOption> = (0..columns.len()).filter(|&at| suits(at)).map(option).collect();
        let none = if is_weights { "" } else { ColumnRef::NoColumn.written() };
        if !is_weights || own.is_none() {
            options.push(ChoiceOption { value: none.into(), title: "No column".into() });
        }
        if options.len() > 1 || decisions.forced_column(key).is_some() {
            let own = own.map_or(none.into(), |at| (at + 1).to_string());
            decisions.offer(key, own, options, in_doubt && is_weights);
        }
    }
}
