//! Whatever is pointed at or focused. It lights up wherever it appears.

use crate::problem::playback::Span;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pointed {
    pub spans: Vec<Span>,
    /// The column of the symbol concerned, if it is just one.
    pub column: Option<usize>,
    /// What it is, in a sentence with markup.
    pub caption: String,
}

impl Pointed {
    pub fn meets(&self, spans: &[Span]) -> bool {
        self.spans.iter().any(|pointed| spans.iter().any(|span| span.meets(pointed)))
    }
}
