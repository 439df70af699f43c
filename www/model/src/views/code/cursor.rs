//! Keys that move through a list.

use std::ops::Range;

/// Where a key leads in a list of `count` items, of which `shown` are in sight.
pub fn moved(key: &str, from: Option<usize>, shown: &Range<usize>, count: usize) -> Option<usize> {
    let step = match key {
        "Home" => return (count > 0).then_some(0),
        "End" => return count.checked_sub(1),
        "ArrowDown" | "ArrowRight" => 1,
        "ArrowUp" | "ArrowLeft" => -1,
        "PageDown" => shown.len() as isize,
        "PageUp" => -(shown.len() as isize),
        _ => return None,
    };
    let from = from.filter(|from| shown.contains(from));
    Some(from.map_or(shown.start, |from| from.saturating_add_signed(step)).min(count.checked_sub(1)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_start_in_sight_and_stop_at_the_ends() {
        for (key, from, to) in [
            ("ArrowDown", None, Some(90)),
            ("ArrowDown", Some(3), Some(90)),
            ("ArrowUp", Some(90), Some(89)),
            ("PageUp", Some(95), Some(85)),
            ("PageDown", Some(95), Some(99)),
            ("Home", Some(95), Some(0)),
            ("End", None, Some(99)),
            ("x", Some(95), None),
        ] {
            assert_eq!(moved(key, from, &(90..100), 100), to, "{key} from {from:?}");
        }
        assert_eq!(moved("ArrowDown", None, &(0..0), 0), None);
    }
}
