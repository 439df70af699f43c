use super::*;
use crate::figures::tree::query::{Focus, GetTree};
use crate::problem::solving::{Query, Study};
use crate::testing::{test_study, varied_studies};

const SCREENS: [(f64, f64); 3] = [(1054.0, 370.0), (369.0, 315.0), (1200.0, 195.0)];

fn with_layout(study: &Study, (width, height): (f64, f64), check: impl Fn(&TreeLayout)) {
    let canvas = TreeCanvas::new(Size { width, height, scale: 1.0 }, &study.summary);
    let query =
        GetTree { focus: Focus::Whole, folded: Vec::new(), width: canvas.width(), levels: canvas.levels() };
    check(&TreeLayout::new(canvas, &query.answer(study, &|_| {}), study.summary.max_length));
}

#[test]
fn tips_stay_on_the_canvas_and_apart_and_each_can_be_pointed_at() {
    for (study, screen) in varied_studies().iter().flat_map(|study| SCREENS.map(|screen| (study, screen))) {
        with_layout(study, screen, |layout| {
            assert!(!layout.branches.is_empty());
            let mut left = layout.canvas.gutter;
            for (index, branch) in layout.branches.iter().enumerate() {
                let area = layout.area(index);
                assert_eq!(layout.branch_at(area.centre()), Some(index));
                assert!(
                    branch.parent.is_none_or(|parent| layout.point(index).1 - layout.point(parent).1 >= 18.9)
                );
                if branch.shape != BranchShape::Fork {
                    assert!(area.x >= left && area.y >= 0.0 && area.y + area.height <= screen.1, "{area:?}");
                    left = area.x + area.width;
                }
            }
            assert!(left <= screen.0);
        });
    }
}

#[test]
fn the_maximum_length_has_a_row_only_when_it_is_near() {
    for (limit, depths) in [("4", 0..=4), ("1000000", 0..=2)] {
        let study = test_study("2, 1, 1", &[("max", limit)]);
        with_layout(&study, SCREENS[0], |layout| assert_eq!(layout.depths, depths));
    }
}

#[test]
fn arrow_keys_follow_the_edges_and_run_along_the_tips() {
    with_layout(&test_study("2, 1, 1", &[]), SCREENS[0], |layout| {
        let mut at = 0;
        for (key, prefix) in
            [("Up", ""), ("Down", "0"), ("Right", "10"), ("Right", "11"), ("Up", "1"), ("Left", "0")]
        {
            at = layout.neighbour(at, &format!("Arrow{key}")).unwrap();
            assert_eq!(layout.branches[at].prefix, prefix);
        }
    });
}
