//! What is said of the speeds, before and after they are measured.

use bounded_huffman::limits::MAX_PACKED_LENGTH;

use super::message::{Origin, SYMBOLS};
use super::plan::{CodeFacts, MOST_TABLE_BYTES, Purpose, Series};
use super::race::ROUNDS;
use super::results::{Measurement, Speed, Speeds};
use crate::problem::solving::Summary;
use crate::text::{counted, grouped, listed, percent, range_in_words, significant, size_in_words, strong};
use crate::views::tradeoffs::{excess, percentage};

pub const TITLE: &str = "Size against speed";

/// A processor may learn the branches of a message that is shorter than this, when it is decoded over and over.
const FEWEST_UNLEARNT_SYMBOLS: usize = 100_000;

/// Why a problem has no speeds, if it has none.
pub fn why_not_measured(summary: &Summary) -> Option<String> {
    if summary.radix() != 2 {
        Some(format!(
            "The decoders that are timed read bits from bytes, and this code has {} digits, which a computer would \
             first have to pack in some way of its own. Set the radix to 2 to measure.",
            grouped(summary.radix() as usize)
        ))
    } else if summary.symbols < 2 {
        Some("With only one symbol a decoder has nothing to find, and so there is nothing to time.".into())
    } else {
        None
    }
}

/// What the button will do, with markup.
pub fn introduction(summary: &Summary) -> String {
    let is_own_data = summary.sizes.is_some_and(|sizes| !sizes.is_of_words);
    format!(
        "A lower {{lmax}} shrinks a decoder’s table, and a higher {{lmin}} shortens its search. Whether that saves time \
         depends on the data and the device. This encodes {} under a range of bounds, and times real decoders \
         on it. It takes a few seconds.",
        if is_own_data { "your own data" } else { "a sample of your weights" }
    )
}

impl Series {
    pub fn name(self) -> &'static str {
        match self {
            Self::Table => "One table",
            Self::TwoTables { .. } => "Two tables",
            Self::Search => "Search",
            Self::Walk => "Tree walk",
        }
    }
}

impl CodeFacts {
    /// What stands beside its points.
    pub fn label(&self) -> String {
        match (self.purpose, self.bounds.max_length) {
            (Purpose::Loosest, None) => "no bounds".into(),
            (Purpose::Loosest | Purpose::Maximum, Some(max)) => format!("max {max}"),
            (Purpose::Minimum, _) => format!("min {}", self.bounds.min_length),
            _ => format!("lengths {}", range_in_words(&self.lengths)),
        }
    }

    /// "maximum 11", "minimum 5 and fringe 2", "no bounds".
    fn bounds_in_words(&self) -> String {
        let min = Some(self.bounds.min_length).filter(|&min| min > 1);
        let limits =
            [("minimum", min), ("maximum", self.bounds.max_length), ("fringe", self.bounds.max_fringe)];
        let set =
            limits.iter().filter_map(|(noun, limit)| Some(format!("{noun} {}", grouped((*limit)? as usize))));
        let set: Vec<String> = set.collect();
        if set.is_empty() { "no bounds".into() } else { listed(set) }
    }
}

fn millions(speed: f64) -> String {
    significant(speed / 1e6, 3)
}

fn times(speed: Speed, baseline: Speed) -> String {
    format!("{}× as fast", significant(speed.median / baseline.median, 2))
}

impl Speeds {
    /// The values of a point, as plain text.
    pub fn reading(&self, point: &Measurement) -> String {
        let Measurement { code, series, speed, .. } = point;
        let tables = point.table_bytes.map(|bytes| match bytes {
            ..1024 => format!(" Its entries take {bytes} bytes."),
            _ => format!(" Its entries take {}.", size_in_words(bytes)),
        });
        let size = match self.extra_size(point) {
            0.0 => "the least".into(),
            share => format!("{} over the least", percentage(share)),
        };
        format!(
            "{}, with {}: {} million symbols a second ({} to {}), at {} bits a symbol, {size}.{}",
            series.name(),
            code.bounds_in_words(),
            millions(speed.median),
            millions(speed.low),
            millions(speed.high),
            significant(code.mean_length, 4),
            tables.unwrap_or_default()
        )
    }

    /// "{lmax} = 11 makes one table 2.5× as fast, for 0.64 % more bits", if the sweep has a gain.
    fn gain_in_words(&self, series: Series) -> Option<String> {
        let gain = self.gain(series)?;
        let start = *self.sweep(series).first()?;
        let (bound, decoder) = match series {
            Series::Search => (format!("{{lmin}} = {}", gain.code.bounds.min_length), "the search"),
            _ => (format!("{{lmax}} = {}", gain.code.bounds.max_length?), "one table"),
        };
        let baseline = start.code.bounds.max_length.filter(|_| series == Series::Table);
        let baseline = baseline.map(|max| format!(" as at {max}")).unwrap_or_default();
        let price = match excess(gain.code.mean_length, start.code.mean_length) {
            0.0 => "no more".into(),
            share => format!("{} more", percentage(share)),
        };
        Some(format!(
            "{bound} makes {decoder} {}{baseline}, for {price} bits",
            strong(&times(gain.speed, start.speed))
        ))
    }

    /// What a second table gains instead of a maximum, if that is clear.
    fn two_tables_in_words(&self) -> Option<String> {
        let one = *self.sweep(Series::Table).first()?;
        let is_rival =
            |point: &&Measurement| matches!(point.series, Series::TwoTables { .. }) && point.code == one.code;
        let two =
            self.measurements.iter().find(is_rival).filter(|two| two.speed.is_clearly_above(one.speed))?;
        Some(format!("; two tables are {} for no more bits", times(two.speed, one.speed)))
    }

    fn origin_in_words(&self) -> String {
        let Origin::Data { symbols, are_bytes, is_whole } = self.origin else {
            return format!("a seeded sample of {} symbols from your weights", grouped(SYMBOLS));
        };
        let amount = counted(symbols, if are_bytes { "byte" } else { "character" });
        if is_whole { format!("your own {amount}") } else { format!("{amount} from all over your data") }
    }

    /// What was gained, with markup.
    pub fn takeaway(&self) -> String {
        let has = |purpose| self.measurements.iter().any(|point| point.code.purpose == purpose);
        let rival = self.two_tables_in_words().unwrap_or_default();
        let table = self.gain_in_words(Series::Table).map(|gain| format!("{gain}{rival}"));
        match (table, self.gain_in_words(Series::Search)) {
            (Some(table), Some(search)) => format!("Here {table}. And {search}."),
            (Some(table), None) => format!("Here {table}. The search gains nothing clear from a minimum."),
            (None, Some(search)) => format!("Here {search}. The table gains nothing clear from a maximum."),
            (None, None) if has(Purpose::Maximum) || has(Purpose::Minimum) => {
                "Here the bounds {*gain nothing}: neither the table nor the search is clearly faster under any."
                    .into()
            }
            (None, None) => "The codewords have one length without any bounds, so there is {*nothing to gain}.".into(),
        }
    }

    /// What has to be known to read the speeds rightly, beside a problem that now has this summary.
    pub fn notes(&self, summary: &Summary) -> Vec<String> {
        let spreads: Vec<f64> = self.measurements.iter().map(|point| point.speed.spread()).collect();
        let widest = spreads.iter().copied().fold(0.0, f64::max);
        let mean = spreads.iter().sum::<f64>() / spreads.len() as f64;
        let mut notes = vec![
            "Click or tap a point to apply its bounds.".into(),
            format!(
                "These speeds are this device’s, in this browser, on {}. Every decoded symbol was checked.",
                self.origin_in_words()
            ),
            format!(
                "A point is the median of {ROUNDS} runs, and its whisker spans their middle half: ±{} on average, \
                 and ±{} at most.",
                percent(mean, 2),
                percent(widest, 2)
            ),
        ];
        for series in self.series() {
            if let Series::TwoTables { first_bits } = series {
                notes
                    .push(format!("Of two tables, the first takes {}.", counted(first_bits as usize, "bit")));
            }
        }
        if matches!(self.origin, Origin::Data { symbols: ..FEWEST_UNLEARNT_SYMBOLS, .. }) {
            notes.push(
                "A processor can learn so short a message by heart, which flatters the search and the walk."
                    .into(),
            );
        }
        let loosest = self
            .measurements
            .first()
            .map(|point| &point.code)
            .filter(|code| code.purpose == Purpose::Loosest);
        if loosest.is_some_and(|code| code.bounds.max_length.is_some()) {
            notes.push(format!("The decoders take codewords of up to {MAX_PACKED_LENGTH} bits."));
        }
        if self.sweep(Series::Table).first().is_none_or(|point| point.code.purpose != Purpose::Loosest) {
            notes.push(format!("Tables of over {} are left out.", size_in_words(MOST_TABLE_BYTES)));
        }
        if !self.measurements.iter().any(|point| point.code.is_code_of(summary)) {
            notes.push("Your code is not among those that were timed.".into());
        }
        notes
    }
}
