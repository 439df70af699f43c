//! A coin table as it was typed, mistakes and all, and the ready-made tables. In a link a table is
//! `coins=1:30_1/2:19,11&base=2&amount=3/2`.

use std::ops::RangeInclusive;

use bounded_huffman::{Number, Width};

pub const RADIXES: RangeInclusive<u32> = 2..=10;
/// Either of these ends a row in a link. The page writes the first, which needs no escape.
const ROW_ENDS: [char; 2] = ['_', ';'];

#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub radix: String,
    pub amount: String,
    pub rows: Vec<DraftRow>,
}

/// The coins of one width.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct DraftRow {
    pub width: String,
    pub weights: String,
}

impl DraftRow {
    pub fn weights(&self) -> impl Iterator<Item = &str> {
        let is_gap = |letter: char| letter == ',' || letter.is_whitespace() || ROW_ENDS.contains(&letter);
        self.weights.split(is_gap).filter(|weight| !weight.is_empty())
    }
}

impl Draft {
    pub fn new(radix: &str, amount: &str, coins: &str) -> Self {
        let row = |text: &str| {
            let (width, weights) = text.split_once(':').unwrap_or((text, ""));
            DraftRow { width: width.into(), weights: weights.replace(',', ", ") }
        };
        let rows = coins.split(ROW_ENDS).filter(|text| !text.is_empty()).map(row);
        Self { radix: radix.into(), amount: amount.into(), rows: rows.collect() }
    }

    pub fn radix(&self) -> Option<u32> {
        self.radix.parse().ok().filter(|radix| RADIXES.contains(radix))
    }

    /// The draft as it would come back from a link, which drops spare spaces and commas.
    pub fn tidied(&self) -> Self {
        Self::new(&self.radix, &self.amount, &self.coins())
    }

    /// The rows in the form that a link has them.
    pub fn coins(&self) -> String {
        let row = |row: &DraftRow| {
            let width = row.width.replace(ROW_ENDS, " ").replace(':', " ");
            format!("{}:{}", width.trim(), row.weights().collect::<Vec<_>>().join(","))
        };
        self.rows.iter().map(row).collect::<Vec<_>>().join(&ROW_ENDS[0].to_string())
    }

    /// This table in another radix: each width keeps its exponent, and the amount its digits.
    pub fn in_radix(&self, radix: u32) -> Self {
        let converted = |text: &String| {
            let width = self.radix().and_then(|old| width(text, old).ok());
            width.map_or(text.clone(), |width| {
                let digits = width.exponents().map(|exponent| width.digit(exponent).into());
                Width::from_counts(radix, width.exponents().start, digits).to_string()
            })
        };
        let rows = self.rows.iter().map(|row| DraftRow { width: converted(&row.width), ..row.clone() });
        Self { radix: radix.to_string(), amount: converted(&self.amount), rows: rows.collect() }
    }

    /// The table with an empty row added, one step narrower than the last.
    pub fn with_new_row(&self) -> Self {
        let narrower = || {
            let radix = self.radix()?;
            let last = width(&self.rows.last()?.width, radix).ok()?;
            Some(Width::from_counts(radix, last.exponents().start - 1, [1]).to_string())
        };
        let mut draft = self.clone();
        draft.rows.push(DraftRow { width: narrower().unwrap_or("1".into()), weights: String::new() });
        draft
    }
}

/// Reads a number. The error completes a sentence that starts with the text.
pub fn number(text: &str) -> Result<Number, String> {
    text.trim().replace('−', "-").parse::<Number>().map_err(|error| error.to_string())
}

/// Reads a sum of powers of the radix. The error completes a sentence that starts with the text.
pub fn width(text: &str, radix: u32) -> Result<Width, String> {
    let value = number(text)?;
    if value.is_negative() {
        return Err("is negative: only weights can be".into());
    }
    let (top, bottom) = value.to_fraction().ok_or("has too many digits: use a shorter number")?;
    Width::from_fraction(radix, top, bottom).ok_or_else(|| {
        format!(
            "cannot be made of powers of {{D}} = {radix}, such as {radix}, 1, {{1/{radix}}} and {{1/{}}}",
            radix * radix
        )
    })
}

/// A ready-made coin table, chosen to make one point.
pub struct Preset {
    pub title: &'static str,
    /// What to look at.
    pub point: &'static str,
    pub radix: &'static str,
    pub amount: &'static str,
    pub coins: &'static str,
}

impl Preset {
    pub fn draft(&self) -> Draft {
        Draft::new(self.radix, self.amount, self.coins)
    }
}

pub static PRESETS: [Preset; 5] = [
    Preset {
        title: "All three cases",
        point: "Paying with as few coins as you can is not the lightest way.",
        radix: "2",
        amount: "13/8",
        coins: "1:30,34_1/2:19,11_1/4:6,12,4,9_1/8:5,2,10,3",
    },
    Preset {
        title: "Three to a package",
        point: "With {D} = 3, Case 1 can take two items at once, and Case 2a can drop two.",
        radix: "3",
        amount: "14/9",
        coins: "1:28,31_1/3:7,12,5,10,16_1/9:1,4,2,6,3,2,8",
    },
    Preset {
        title: "Negative weights",
        point: "You would like to spend every coin below zero, but the widths must still come out exactly.",
        radix: "2",
        amount: "3/2",
        coins: "1:-2,6_1/2:4,-3,1_1/4:-5,2,7,-1",
    },
    Preset {
        title: "Ties",
        point: "Several selections are equally light. On a tie, Package-Merge puts a coin before a package.",
        radix: "2",
        amount: "1",
        coins: "1:8_1/2:4,4_1/4:1,3,5",
    },
    Preset {
        title: "No exact change",
        point: "There is more than enough on the table. Is that all it takes?",
        radix: "2",
        amount: "7/4",
        coins: "1:7,9_1/4:2,5",
    },
];
