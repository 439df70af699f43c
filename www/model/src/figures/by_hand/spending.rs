//! A set of nodes, set against Kraft's budget and against the best code.

use bounded_huffman::Width;
use bounded_huffman::code::Code;

use super::clash::Clash;
use super::nodes::{NodeGrid, Nodeset};

pub struct Spending {
    /// The share of each column.
    pub shares: Vec<Share>,
    pub total: Width,
    pub cost: f64,
    pub is_optimal: bool,
}

/// One symbol's block of the budget.
pub struct Share {
    /// `None` if the column has a hole. The width is then no power of D, and no codeword has it.
    pub length: Option<u32>,
    pub width: Width,
    /// Where the block begins, when the shortest codewords are placed first and the columns with holes last.
    /// A codeword that was given has its own place.
    pub start: f64,
    /// Whether it has a length, and ends within the budget.
    pub has_leaf: bool,
    pub codeword: Option<String>,
    pub clash: Option<Clash>,
}

impl Spending {
    pub fn new(grid: &NodeGrid, chosen: &Nodeset) -> Self {
        let radix = grid.radix();
        let top = grid.top();
        let share = |column: usize| {
            let free = |width: Width, level| {
                width
                    .minus(&grid.freed_on(level))
                    .expect("a whole column frees less than the shortest codeword takes")
            };
            let width = chosen.levels_in(column).fold(Width::on_level(radix, 1, top), free);
            Share {
                length: chosen.length_of(top, column),
                width,
                start: 0.0,
                has_leaf: false,
                codeword: None,
                clash: None,
            }
        };
        let mut shares: Vec<Share> = (0..grid.columns.len()).map(share).collect();

        let mut total = Width::zero(radix);
        let budget = Width::new(radix, 1, 0);
        let mut in_order: Vec<&mut Share> = shares.iter_mut().collect();
        in_order.sort_by_key(|share| share.length.unwrap_or(u32::MAX));
        for share in in_order {
            share.start = total.to_f64();
            total = total.plus(&share.width);
            share.has_leaf = share.length.is_some() && total <= budget;
        }

        let lengths: Vec<_> = shares.iter().map(|share| share.length.filter(|_| share.has_leaf)).collect();
        if let Ok(code) = Code::new(radix, &lengths) {
            let code = code.with_digits(grid.summary.settings.digits.clone());
            shares
                .iter_mut()
                .enumerate()
                .for_each(|(column, share)| share.codeword = code.codeword_text(column));
        }
        let cost = grid.cost_of(chosen);
        // The two costs are summed in different orders, so they may differ by rounding.
        let is_optimal =
            shares.iter().all(|share| share.has_leaf) && cost <= grid.summary.cost * (1.0 + 1e-12);
        Self { shares, total, cost, is_optimal }
    }

    /// Moves each share to the place of its column's codeword, which has to be of the column's length.
    pub fn with_codewords(mut self, grid: &NodeGrid, codewords: &[Vec<u32>]) -> Self {
        let radix = f64::from(grid.radix());
        for ((share, digits), clash) in self.shares.iter_mut().zip(codewords).zip(Clash::of_each(codewords)) {
            share.start = digits.iter().rfold(0.0, |rest, &digit| (f64::from(digit) + rest) / radix);
            share.has_leaf = true;
            share.codeword = Some(grid.summary.code_notation().text(digits));
            share.clash = clash;
        }
        self.is_optimal &= !self.has_clash();
        self
    }

    pub fn has_clash(&self) -> bool {
        self.shares.iter().any(|share| share.clash.is_some())
    }
}
