//! Chooses the columns of the weights, of their labels, and of a code beside them.

use crate::input::code;
use crate::input::decisions::Decisions;
use crate::input::error::InputError;
use crate::input::grid::Grid;
use crate::input::names::{Role, mentions};
use crate::input::options::OptionKey;
use crate::input::table::columns::{Column, Columns, forced, is_declined, likeliest_labels, offer};
use crate::input::table::profile::Profile;
use crate::phrase::phrase;
use crate::text::counted;

pub(super) fn choose(
    grid: &Grid,
    header: &[String],
    columns: &[Column],
    decisions: &mut Decisions,
) -> Result<Columns, InputError> {
    let width = columns.len();
    let no_label = is_declined(OptionKey::LabelColumn, decisions);
    let no_code = is_declined(OptionKey::CodeColumn, decisions);
    let wishes = [OptionKey::WeightColumn, OptionKey::LabelColumn, OptionKey::CodeColumn]
        .map(|key| forced(key, header, columns, decisions));
    let [forced_weight, forced_label, forced_code] =
        wishes.each_ref().map(|wish| wish.clone().ok().flatten());
    let candidates = weight_candidates(columns, forced_label, forced_code, grid.hints.weight_column);
    let named = candidates.iter().find(|&&at| columns[at].role == Some(Role::Weight));
    let unpadded = candidates.iter().find(|&&at| !columns[at].profile.has_zero_in_front);
    let weight = forced_weight.or(named.or(unpadded).or(candidates.first()).copied());
    // Lengths to the left of the weights are what was counted, and so they are labels.
    let later_code = weight
        .and_then(|weight| (weight + 1..width).find(|&at| is_code(&columns[at]) && Some(at) != forced_label))
        .filter(|_| !no_code && width > 2 - usize::from(!header.is_empty()));
    let is_free = |at: usize| ![weight, forced_code.or(later_code)].contains(&Some(at));
    let label = forced_label.or_else(|| likeliest_labels(columns, is_free).filter(|_| !no_label));
    let is_spare = |at: &usize| ![weight, label].contains(&Some(*at)) && !no_code && weight.is_some();
    let codes: Vec<usize> = (0..width).filter(is_spare).filter(|&at| is_code(&columns[at])).collect();
    let choice =
        code::beside_weights(grid, columns, &codes, forced_code.filter(|&code| Some(code) != weight));
    let code = choice.as_ref().map(|choice| choice.column);

    let profile = |at: usize| &columns[at].profile;
    let suits_code = |at: usize| profile(at).values > 0 && !profile(at).has_fractions && Some(at) != weight;
    offer(OptionKey::WeightColumn, columns, weight, |at| profile(at).values > 0, decisions);
    offer(OptionKey::LabelColumn, columns, label, |at| !profile(at).is_empty(), decisions);
    offer(OptionKey::CodeColumn, columns, code, suits_code, decisions);
    if candidates.len() > 1 || weight.is_none() {
        decisions.doubt(OptionKey::WeightColumn);
    }
    if let Some(error) = wishes.into_iter().find_map(Result::err) {
        return Err(error);
    }
    let Some(weight) = weight else {
        let error = InputError::new("No column holds weights: add one".into());
        return Err(if columns.iter().any(is_code) { error.into_code() } else { error });
    };

    let title = &columns[weight].title;
    if candidates.len() > 1 {
        let columns = counted(candidates.len(), "column");
        decisions.note(phrase!("{columns} could be the weights; took {title}.", columns, title));
    }
    if profile(weight).is_index && profile(weight).values > 3 && columns[weight].role != Some(Role::Weight) {
        decisions
            .note(phrase!("Took {title} for the weights, though they count up by one as ranks do.", title));
    }
    let is_rank = |&at: &usize| at != weight && ![label, code].contains(&Some(at)) && profile(at).is_index;
    if let Some(rank) = (0..width).find(is_rank) {
        decisions.note(phrase!(
            "Took the numbers in {ranks} for ranks, not weights.",
            ranks = columns[rank].title
        ));
    }
    choice.into_iter().for_each(|choice| choice.report(decisions));
    Ok(Columns { label, values: weight, code, width })
}

/// Whether a column seems to hold lengths or codewords. A heading such as “code” also stands over ASCII codes.
fn is_code(Column { name, role, profile, .. }: &Column) -> bool {
    let Profile { values, texts, binary, has_fractions, .. } = *profile;
    let are_lengths = *role == Some(Role::Other) && mentions(name, "length* len bits") && !has_fractions;
    let are_codewords = binary == values
        && (profile.has_zero_in_front
            || mentions(name, "code* huffman")
            || (profile.could_be_labels && values > 2));
    // Codewords in another radix or in digits of one's own look like anything, so only a heading tells.
    let is_plainly_named = values + texts > 0 && mentions(name, "codeword*");
    is_plainly_named || values > 0 && texts == 0 && (are_lengths || are_codewords)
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
