//! How a panel tells the style sheet how high it would like to be.

use model::figures::by_hand::Heights;

/// The drawing then follows the height that its box is given.
pub fn panel_style(Heights { least, usual }: Heights) -> String {
    format!("--least:{least:.0};--usual:{usual:.0}")
}
