//! Chooses the column of labels and the column of weights.

use crate::input::decisions::Decisions;
use crate::input::error::InputError;
use crate::input::grid::{Cell, Grid, SAMPLE};
use crate::input::names::{Role, role};
use crate::input::options::{ColumnRef, OptionKey};
use crate::input::reading::ChoiceOption;
use crate::input::value::{Kind, Written, is_digits};
use crate::text::{counted, excerpt, quoted};

/// What the first cells of a column hold.
#[derive(Default)]
pub(super) struct Profile {
    values: usize,
    texts: usize,
    /// The numbers count up by one, or are ranks with ties.
    pub is_index: bool,
    /// The numbers are whole and all different.
    pub could_be_labels: bool,
    /// The numbers are whole, and each is above the one before.
    pub ascends: bool,
    pub has_fractions: bool,
    /// How many numbers end in a point, as in a numbered list.
    dotted: usize,
    /// Some number has a leading zero, as the codeword `010` does, so the column is unlikely to hold
    /// weights.
    has_zero_in_front: bool,
}

impl Profile {
    pub fn of_column(grid: &Grid, from: usize, column: usize) -> Self {
        Self::new(grid, &mut grid.sample(from).map(|row| grid.cell(row, column)))
    }

    pub fn new(grid: &Grid, cells: &mut dyn Iterator<Item = Cell>) -> Self {
        let mut profile = Self::default();
        let mut wholes: Vec<u64> = Vec::new();
        for cell in cells.take(SAMPLE) {
            let text = grid.text(cell);
            let kind = Kind::of(&text);
            profile.texts += usize::from(kind == Kind::Text);
            if kind.is_value() {
                profile.values += 1;
                let written = Written::new(&text);
                profile.dotted += usize::from(written.digits.ends_with('.'));
                profile.has_zero_in_front |=
                    written.digits.len() > 1 && written.digits.starts_with('0') && is_digits(written.digits);
                wholes.extend(
                    written.digits.trim_end_matches('.').parse::<u64>().ok().filter(|_| !written.is_percent),
                );
            }
        }
        profile.has_fractions = wholes.len() < profile.values;
        let Some(&start) = wholes.first().filter(|_| !profile.has_fractions) else { return profile };
        let is_in_place = |at: usize| wholes[at].checked_sub(start) == Some(at as u64);
        let ties = (1..wholes.len()).filter(|&at| start == 1 && wholes[at] == wholes[at - 1]).count();
        let placed = (0..wholes.len()).filter(|&at| is_in_place(at)).count();
        profile.is_index =
            placed + ties >= wholes.len() && placed > ties && (placed > 2 || (placed == 2 && start <= 1));
        profile.could_be_labels = (1..wholes.len()).all(|at| !wholes[..at].contains(&wholes[at]));
        profile.ascends = wholes.windows(2).all(|pair| pair[0] < pair[1]);
        profile
    }

    pub fn is_text(&self) -> bool {
        self.texts > self.values
    }

    pub fn is_empty(&self) -> bool {
        self.texts + self.values == 0
    }
}

pub(super) struct Columns {
    pub label: Option<usize>,
    pub weight: usize,
    /// The number of columns. A row may have stray cells past them.
    pub width: usize,
    /// The end of the summary, which says where the labels and weights came from.
    pub origin: String,
}

struct Column {
    title: String,
    role: Option<Role>,
    profile: Profile,
}

impl Columns {
    pub fn of_list(header: &[String]) -> Self {
        let origin = match header {
            [] => "a list of weights".into(),
            names => format!("weights from {}", excerpt(names.join(" ").trim())),
        };
        Self { label: None, weight: 0, width: 1, origin }
    }

    pub fn choose(grid: &Grid, header: &[String], decisions: &mut Decisions) -> Result<Self, InputError> {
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
                None => format!("column {}", column + 1),
            };
            let profile = Profile::of_column(grid, 0, column);
            let is_numbering = column == 0 && profile.is_index && profile.dotted == profile.values;
            let role = name.and_then(|name| role(name)).or(is_numbering.then_some(Role::Other));
            Column { title, role, profile }
        };
        let columns: Vec<Column> = (0..width).map(describe).collect();

        let no_label = matches!(decisions.forced_column(OptionKey::LabelColumn), Some(ColumnRef::NoColumn));
        let forced_label =
            if no_label { Ok(None) } else { forced(OptionKey::LabelColumn, header, &columns, decisions) };
        let forced_weight = forced(OptionKey::WeightColumn, header, &columns, decisions);
        let known = |forced: &Result<Option<usize>, InputError>| forced.as_ref().ok().copied().flatten();
        let candidates = weight_candidates(&columns, known(&forced_label), grid.hints.weight_column);
        let named = candidates.iter().find(|&&at| columns[at].role == Some(Role::Weight));
        let unpadded = candidates.iter().find(|&&at| !columns[at].profile.has_zero_in_front);
        let detected = named.or(unpadded).or(candidates.first());
        let weight = known(&forced_weight).or(detected.copied());
        let label = known(&forced_label).or_else(|| label_column(&columns, weight).filter(|_| !no_label));
        offer(&columns, label, weight, candidates.len() > 1, decisions);
        forced_label.and(forced_weight)?;
        let Some(weight) = weight else {
            decisions.doubt(OptionKey::WeightColumn);
            return Err(InputError::new(
                "No column holds weights: add one, or choose the column to use".into(),
            ));
        };

        let title = &columns[weight].title;
        if candidates.len() > 1 {
            decisions
                .note(format!("{} could be the weights; took {title}.", counted(candidates.len(), "column")));
        }
        let Column { role, profile, .. } = &columns[weight];
        if profile.is_index && profile.values > 3 && *role != Some(Role::Weight) {
            decisions.note(format!("Took {title} for the weights, though they count up by one as ranks do."));
        }
        let is_rank = |&at: &usize| at != weight && Some(at) != label && columns[at].profile.is_index;
        if let Some(rank) = (0..width).find(is_rank) {
            decisions.note(format!("Took the numbers in {} for ranks, not weights.", columns[rank].title));
        }
        let origin = match label {
            Some(label) => format!("labels from {}, weights from {title}", columns[label].title),
            None => format!("weights from {title}"),
        };
        Ok(Self { label, weight, width, origin })
    }
}

/// The columns that may hold the weights, the likeliest first.
fn weight_candidates(columns: &[Column], label: Option<usize>, hint: Option<usize>) -> Vec<usize> {
    let is_possible = |&at: &usize| match columns[at].role {
        _ if Some(at) == label => false,
        Some(Role::Weight) => !columns[at].profile.is_text() || columns[at].profile.values > 0,
        Some(Role::Other) => false,
        _ => columns[at].profile.values > 0 && (!columns[at].profile.is_text() || at + 1 == columns.len()),
    };
    let mut candidates: Vec<usize> = (0..columns.len()).filter(is_possible).collect();
    // Each preference below narrows the candidates, unless it would leave none.
    let mut narrow = |keeps: &dyn Fn(usize) -> bool| {
        if candidates.iter().any(|&at| keeps(at)) {
            candidates.retain(|&at| keeps(at));
        }
    };
    let is_named = |at: usize| columns[at].role == Some(Role::Weight);
    narrow(&|at| !columns[at].profile.is_text());
    narrow(&|at| columns[at].role != Some(Role::Label));
    if let Some(hint) = hint.filter(|&hint| hint == 1 || !columns[0].profile.is_index) {
        narrow(&|at| at == hint);
    }
    narrow(&|at| {
        is_named(at)
            || !columns[at].profile.is_index
            || (at + 1 == columns.len() && columns[0].profile.is_index && at == 1)
    });
    narrow(&|at| at > 0 || is_named(at) || (columns[0].profile.texts == 0 && !columns[0].profile.is_index));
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

fn label_column(columns: &[Column], weight: Option<usize>) -> Option<usize> {
    let find = |suits: &dyn Fn(&Column) -> bool| {
        (0..columns.len()).find(|&at| Some(at) != weight && suits(&columns[at]))
    };
    find(&|column| column.role == Some(Role::Label))
        .or_else(|| find(&|column| column.profile.is_text() && column.role != Some(Role::Other)))
        .or_else(|| find(&|column| column.profile.texts > 0))
        .or_else(|| find(&|column| column.profile.could_be_labels && column.role != Some(Role::Weight)))
        .or_else(|| {
            find(&|column| columns.len() == 2 && !column.profile.has_fractions && column.role.is_none())
        })
}

/// The column that the caller chose by its number or its name.
fn forced(
    key: OptionKey,
    header: &[String],
    columns: &[Column],
    decisions: &Decisions,
) -> Result<Option<usize>, InputError> {
    const MOST_LISTED: usize = 20;
    let Some(wanted) = decisions.forced_column(key) else { return Ok(None) };
    wanted.find(header, columns.len()).map(Some).ok_or_else(|| {
        let names =
            header.iter().take(MOST_LISTED).map(|name| format!(", {}", quoted(name))).collect::<String>();
        let (key, wanted, last) = (key.name(), quoted(wanted.written()), columns.len());
        InputError::new(format!("{key} {wanted} is not a column: use one of 1 to {last}{names}"))
    })
}

fn offer(
    columns: &[Column],
    label: Option<usize>,
    weight: Option<usize>,
    in_doubt: bool,
    decisions: &mut Decisions,
) {
    for (key, taken) in [(OptionKey::WeightColumn, weight), (OptionKey::LabelColumn, label)] {
        let is_label = key == OptionKey::LabelColumn;
        let suits = |at: usize| {
            Some(at) == taken || columns[at].profile.values > 0 || (is_label && columns[at].profile.texts > 0)
        };
        let option =
            |at: usize| ChoiceOption { value: (at + 1).to_string(), title: columns[at].title.clone() };
        let mut options: Vec<ChoiceOption> = (0..columns.len()).filter(|&at| suits(at)).map(option).collect();
        let none = if is_label { ColumnRef::NoColumn.written() } else { "" };
        if is_label || taken.is_none() {
            options.push(ChoiceOption { value: none.into(), title: "No column".into() });
        }
        if options.len() > 1 || decisions.forced_column(key).is_some() {
            decisions.offer(
                key,
                taken.map_or(none.into(), |at| (at + 1).to_string()),
                options,
                in_doubt && !is_label,
            );
        }
    }
}
