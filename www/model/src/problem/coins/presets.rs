//! Ready-made coin tables, each chosen to make one point.

use super::draft::Draft;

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
