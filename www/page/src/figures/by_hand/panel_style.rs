//! How a panel tells the style sheet how high it would like to be.

use model::figures::by_hand::Heights;

/// Tells the style sheet how high a panel would like to be. The drawing follows the height that its box gets.
pub fn panel_style(Heights { least, usual }: Heights) -> String {
    format!("--least:{least:.0};--usual:{usual:.0}")
}
