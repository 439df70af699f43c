//! Text that has to fit into a number of characters.

/// The text, cut with an ellipsis to at most `room` characters; empty if not even one fits.
pub fn shortened(text: &str, room: usize) -> String {
    match room {
        _ if text.chars().count() <= room => text.into(),
        0..=2 => String::new(),
        _ => text.chars().take(room - 1).chain(['…']).collect(),
    }
}

/// The text, cut in the middle to about `room` characters. That suits codewords, whose neighbours differ at the end.
pub fn shortened_in_middle(text: &str, room: usize) -> String {
    let count = text.chars().count();
    let kept = room / 2;
    if count <= 2 * kept + 1 {
        return text.into();
    }
    text.chars().take(kept).chain(['…']).chain(text.chars().skip(count - kept)).collect()
}

/// What a person typed, in quotation marks and short enough for a sentence. It is not markup yet.
pub fn quoted(text: &str) -> String {
    const MOST_CHARACTERS: usize = 24;
    format!("“{}”", shortened(text, MOST_CHARACTERS))
}
