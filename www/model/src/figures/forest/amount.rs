//! Why the nodes have to add up to ρtot, as the first step of a run shows it.

use bounded_huffman::Width;

use crate::problem::solving::Summary;
use crate::text::{counted, grouped, width_markup};

/// Why the nodes have to add up to ρtot, as the first step of a run shows it: three claims with markup, and the
/// proportions of their bars.
#[derive(Clone, PartialEq)]
pub struct Amount {
    /// The number of codewords, dummies included.
    pub blocks: usize,
    /// The share of the blocks that fits into Kraft's budget.
    pub budget_share: f64,
    pub radix: u32,
    pub start: String,
    pub excess: String,
    pub freeing: String,
    pub conclusion: String,
}

impl Amount {
    /// `None` if codewords of the minimum length fit, so that nothing is owed.
    pub fn new(summary: &Summary) -> Option<Self> {
        let radix = summary.radix();
        let top = summary.top;
        let blocks = summary.columns();
        let width = |count: usize, level: u32| Width::on_level(radix, count, level);
        let excess = width(blocks, top).minus(&width(1, 0)).filter(|excess| !excess.is_zero())?;
        let excess = width_markup(&excess);
        let total = width_markup(&summary.total_width);
        let others = grouped(radix as usize - 1);
        let (times, quotient) = match radix {
            2 => (String::new(), total),
            _ => (format!("{others} × "), format!("{excess} ÷ {others} = {total}")),
        };
        let dummies = match summary.dummies {
            0 => String::new(),
            1 if summary.settings.reserve_last => " (1 is reserved)".into(),
            dummies if summary.settings.reserve_last => {
                format!(" (1 is reserved, and {} for dummies)", grouped(dummies - 1))
            }
            dummies => format!(" ({} for dummies)", grouped(dummies)),
        };
        Some(Self {
            blocks,
            budget_share: f64::from(radix).powi(top as i32) / blocks as f64,
            radix,
            start: format!(
                "{}{dummies} of length {top} take {} of the code tree each.",
                counted(blocks, "codeword"),
                width_markup(&width(1, top))
            ),
            excess: format!("too much by {excess}"),
            freeing: format!(
                "A node makes a codeword one digit longer. That frees {times}the node’s width {{rho}}, which on level {} is {}.",
                top + 1,
                width_markup(&width(1, top + 1))
            ),
            conclusion: format!("So the chosen nodes must add up to {{rhotot}} = {quotient}."),
        })
    }
}
