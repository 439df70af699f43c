//! Which values of a setting a sweep visits.

use std::ops::RangeInclusive;

/// If the problem's own value is at most this far past the last one that changes the code, the values
/// between them are visited too.
const BRIDGED: u32 = 4;

/// At most `most` of the values, ends included: every one at first, then ever further apart.
/// The two ends are given even if `most` is less than 2.
pub fn thinned(values: RangeInclusive<u32>, most: usize) -> Vec<u32> {
    let (first, last) = values.into_inner();
    let most = most.max(2);
    let mut chosen = vec![first];
    let mut value = first;
    while value < last {
        let (reached, whole) = (f64::from(value - first) + 1.0, f64::from(last - first) + 1.0);
        let left = (most - chosen.len()) as f64;
        let next = ((reached * (whole / reached).powf(1.0 / left)).round() as u32 - 1).saturating_add(first);
        value = if f64::from(last - value) <= left { value + 1 } else { next.clamp(value + 1, last) };
        chosen.push(value);
    }
    chosen
}

/// The values of a limit that a sweep visits, tightest first.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Limits {
    /// `None` is no limit.
    pub values: Vec<Option<u32>>,
    /// The index of the problem's own value.
    pub current: usize,
    /// Whether some values were passed over.
    pub is_thinned: bool,
}

impl Limits {
    /// A sample of the values, and `own` wherever that lies.
    pub fn around(own: u32, values: RangeInclusive<u32>, most: usize) -> Self {
        let is_thinned = values.end().saturating_sub(*values.start()) as usize >= most;
        let mut sample = thinned(values, most);
        let current = sample.binary_search(&own).unwrap_or_else(|place| {
            sample.insert(place, own);
            place
        });
        Self { values: sample.into_iter().map(Some).collect(), current, is_thinned }
    }

    /// A sample of the values, `own` wherever that lies, and at the end no limit.
    pub fn up_to_none(own: Option<u32>, values: RangeInclusive<u32>, most: usize) -> Self {
        let (first, last) = values.into_inner();
        let values =
            first..=own.filter(|&own| own <= last.saturating_add(BRIDGED)).map_or(last, |own| own.max(last));
        let mut limits = Self::around(own.unwrap_or(*values.end()), values, most);
        limits.values.push(None);
        limits.current += usize::from(own.is_none());
        limits
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thinning_keeps_both_ends_and_the_order() {
        assert_eq!(thinned(3..=3, 5), [3]);
        assert_eq!(thinned(3..=7, 5), [3, 4, 5, 6, 7]);
        for (last, most) in [(8, 5), (40, 7), (40, 36), (1_000_000_000, 14)] {
            let sample = thinned(3..=last, most);
            assert_eq!((sample[0], sample[sample.len() - 1], sample.len()), (3, last, most));
            assert!(sample.is_sorted_by(|a, b| a < b));
        }
    }
}
