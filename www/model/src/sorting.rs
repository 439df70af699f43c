//! One sort for all of the page's short lists. The standard library's is compiled anew for each type and
//! comparison, and each copy adds over a kilobyte to the download.

use std::cmp::Ordering;

/// Sorts stably. Keys that cannot be compared count as equal, so they should not include NaN.
pub fn sort_by_key<T, K: PartialOrd>(items: &mut [T], key: impl Fn(&T) -> K) {
    let compare = |a: usize, b: usize| key(&items[a]).partial_cmp(&key(&items[b])).unwrap_or(Ordering::Equal);
    let mut places = sorted_places(items.len(), &compare);
    for index in 0..items.len() {
        while places[index] != index {
            let place = places[index];
            items.swap(index, place);
            places.swap(index, place);
        }
    }
}

/// Where each index belongs.
#[inline(never)]
fn sorted_places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let (mut order, mut places): (Vec<usize>, _) = ((0..count).collect(), vec![0; count]);
    order.sort_by(|&a, &b| compare(a, b));
    order.into_iter().enumerate().for_each(|(place, index)| places[index] = place);
    places
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        let mut rng = fastrand::Rng::with_seed(1);
        for count in 0..200 {
            let mut ours: Vec<(u8, usize)> = (0..count).map(|index| (rng.u8(..9), index)).collect();
            let mut standard = ours.clone();
            super::sort_by_key(&mut ours, |item| f64::from(item.0));
            standard.sort_by_key(|item| item.0);
            assert_eq!(ours, standard);
        }
    }
}
