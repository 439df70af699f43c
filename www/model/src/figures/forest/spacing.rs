//! How far across each position of the forest lies.
//!
//! Every node is equally wide as long as each has room for its name and its weight. Where one has not, it takes
//! that room from the others, and if there is too little for all, the list that is being worked on comes first.
//! Order is kept, so a package still stands on exactly what it holds.

use super::contents::{Forest, Item};
use crate::text::Font;

/// The share of the width that items may claim. The rest keeps the gaps and the other items in sight.
const CLAIMABLE: f64 = 0.97;
/// What a node claims in a call, when the packages need the rest.
const NODE_WITHOUT_TEXT: f64 = 4.0;

/// A rising line through points, each a position and its distance from the right edge.
#[derive(Clone, PartialEq)]
pub(super) struct Spacing(Vec<(f64, f64)>);

/// The least width of the stretch between two positions.
struct Claim {
    start: f64,
    end: f64,
    width: f64,
}

impl Spacing {
    pub fn new(forest: &Forest, font: Font, width: f64) -> Self {
        let window = forest.window.range();
        let even = Self(vec![(window.start, 0.0), (window.end, width)]);
        if forest.is_to_scale {
            return even;
        }
        let fits =
            |claims: &Vec<Claim>| claims.iter().map(|claim| claim.width).sum::<f64>() <= CLAIMABLE * width;
        let Some(claims) = claims_by_preference(forest, font).into_iter().find(fits) else { return even };

        let mut stretches = Vec::new();
        let mut reached = window.start;
        for claim in claims.into_iter().chain([Claim { start: window.end, end: window.end, width: 0.0 }]) {
            let gap = Claim { start: reached, end: claim.start, width: 0.0 };
            reached = claim.end;
            stretches.extend([gap, claim].into_iter().filter(|stretch| stretch.end > stretch.start));
        }
        let widths = |scale: f64| {
            stretches.iter().map(move |stretch| stretch.width.max(scale * (stretch.end - stretch.start)))
        };
        // Bisection finds the scale for the stretches that claim less than it gives them.
        let mut scales = 0.0..width / forest.window.extent;
        for _ in 0..40 {
            let middle = scales.start.midpoint(scales.end);
            if widths(middle).sum::<f64>() > width { scales.end = middle } else { scales.start = middle }
        }
        let mut distance = 0.0;
        let stops = stretches.iter().zip(widths(scales.start)).map(|(stretch, width)| {
            distance += width;
            (stretch.end, distance)
        });
        let stops: Vec<(f64, f64)> = [(window.start, 0.0)].into_iter().chain(stops).collect();
        if stops.len() > 1 { Self(stops) } else { even }
    }

    pub fn distance_of(&self, position: f64) -> f64 {
        self.interpolate(position, |stop| stop)
    }

    pub fn position_at(&self, distance: f64) -> f64 {
        self.interpolate(distance, |(position, distance)| (distance, position))
    }

    /// Beyond either end, the line goes on at its mean slope.
    fn interpolate(&self, value: f64, as_given_and_sought: fn((f64, f64)) -> (f64, f64)) -> f64 {
        let stops = &self.0;
        let next = stops.partition_point(|&stop| as_given_and_sought(stop).0 < value);
        let ends = if (1..stops.len()).contains(&next) { [next - 1, next] } else { [0, stops.len() - 1] };
        let [from, to] = ends.map(|index| as_given_and_sought(stops[index]));
        from.1 + (value - from.0) / (to.0 - from.0) * (to.1 - from.1)
    }
}

/// The sets of claims to try, the best first. Each is in the order of the positions.
fn claims_by_preference(forest: &Forest, font: Font) -> Vec<Vec<Claim>> {
    let window = forest.window.range();
    let claims = |width: &dyn Fn(&Item) -> Option<f64>| {
        let claim = |item: &Item| {
            let start = item.start.max(window.start);
            let end = (item.start + item.extent).min(window.end);
            Some(Claim { start, end, width: width(item)? * (end - start) / item.extent })
        };
        let mut claims: Vec<Claim> = forest.items.iter().filter_map(|item| claim(item)).collect();
        claims.sort_by(|a, b| a.start.total_cmp(&b.start));
        claims
    };
    let needed = |item: &Item| forest.width_needed(item, font);
    let is_listed = |item: &Item| Some(item.id.row) == forest.top;
    // A package that has just been made gets its room from what it holds.
    let for_roof = |item: &Item| {
        let mut roofs = forest.items.iter().rev().take_while(|roof| roof.id.row > item.id.row);
        let roof = roofs.find(|roof| (roof.start..roof.start + roof.extent).contains(&item.middle()));
        roof.map_or(0.0, |roof| needed(roof) / f64::from(forest.total.radix()))
    };
    let of_listed = |width: &dyn Fn(&Item) -> f64| {
        claims(&|item| is_listed(item).then(|| width(item).max(for_roof(item))))
    };
    if forest.forgets {
        // Where not all fit, the nodes with the longest numbers are the first to go without.
        let within = |digits: f64| {
            let is_kept =
                |item: &Item| item.id.is_package || needed(item) <= (digits + 0.9) * font.digit_width();
            of_listed(&|item| if is_kept(item) { needed(item) } else { NODE_WITHOUT_TEXT })
        };
        return [f64::INFINITY, 3.0, 2.0, 1.0, 0.0].map(within).into();
    }
    let of_nodes = claims(&|item| (!item.id.is_package).then(|| needed(item)));
    [of_nodes].into_iter().chain((forest.current == forest.top).then(|| of_listed(&needed))).collect()
}

/// The width at which every item on show has room for its text.
pub(super) fn ample_width(forest: &Forest, font: Font) -> f64 {
    claims_by_preference(forest, font)[0].iter().map(|claim| claim.width).sum::<f64>() / CLAIMABLE + 1.0
}
