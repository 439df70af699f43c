//! Draws the lesson's small code tree, with each leaf over its symbol's weight and codeword.

use std::rc::Rc;

use model::figures::geometry::{Area, at};
use model::text::Font;
use model::views::lesson::{Joint, LeafTone, SmallTree, TreeLeaf};
use yew::prelude::*;

use crate::widgets::{svg, use_motion, use_size};

const GUTTER: f64 = 52.0;
const ROOT_Y: f64 = 16.0;
const LEAF_RADIUS: f64 = 11.0;
/// The room under the deepest level, for the weights and the codewords.
const FOOT: f64 = 62.0;

#[derive(Properties, PartialEq)]
pub struct TreeFigureProps {
    pub tree: Rc<SmallTree>,
}

#[component]
pub fn TreeFigure(props: &TreeFigureProps) -> Html {
    let (node, size) = use_size();
    let tree = use_motion(props.tree.clone());
    let plot = Area { x: GUTTER, y: ROOT_Y, width: size.width - GUTTER, height: size.height - ROOT_Y - FOOT };
    let painter = TreePainter { tree: &tree, plot };
    html! {
        <div class="small-tree explorer" ref={node} style={format!("--depth:{}", tree.depth)}>
            if size.width > 0.0 {
                <svg role="img" aria-label={props.tree.description()} viewBox={format!("0 0 {} {}", at(size.width), at(size.height))}>
                    {painter.draw()}
                </svg>
            }
        </div>
    }
}

struct TreePainter<'a> {
    tree: &'a SmallTree,
    /// The area from the root down to the deepest level.
    plot: Area,
}

impl TreePainter<'_> {
    fn y(&self, level: f64) -> f64 {
        self.plot.y + self.plot.height * level / f64::from(self.tree.depth)
    }

    fn point(&self, joint: &Joint) -> (f64, f64) {
        (self.plot.x + self.plot.width * joint.across, self.y(joint.level))
    }

    fn draw(&self) -> Html {
        let each = |draw: fn(&Self, &TreeLeaf) -> Html| {
            svg::group("", self.tree.leaves.iter().map(|leaf| draw(self, leaf)).collect())
        };
        let level = |level: u32| svg::text("note start", (2.0, self.y(level.into())), format!("l = {level}"));
        let parts = vec![
            self.bounds(),
            svg::group("", (1..=self.tree.depth).map(level).collect()),
            each(Self::guide),
            self.branches("branch", false),
            self.branches("branch unused", true),
            each(Self::labels),
            each(Self::leaf),
            self.foot(),
        ];
        svg::group("", parts)
    }

    /// The levels that a leaf may not be on are shaded.
    fn bounds(&self) -> Html {
        let Some(allowed) = &self.tree.allowed else { return Html::default() };
        let right = self.plot.x + self.plot.width;
        let floor = self.plot.y + self.plot.height + LEAF_RADIUS + 5.0;
        let between = |y: f64, end: f64| Area { x: 0.0, y, width: right, height: (end - y).max(0.0) };
        let top = self.y(allowed.start() - 0.5).max(0.0);
        let bottom = self.y(allowed.end() + 0.5).min(floor);
        let line = |y: f64| format!("M0 {}H{}", at(y), at(right));
        let shapes = vec![
            svg::rect("barred", between(0.0, top), 0.0),
            svg::rect("barred", between(bottom, floor), 0.0),
            svg::path("bound", if top > 0.0 { line(top) + &line(bottom) } else { line(bottom) }),
            svg::text("note start bound-name", (GUTTER - 18.0, bottom - 9.0), "limit"),
        ];
        svg::group("", shapes)
    }

    /// The branches make one path, because edges that are drawn over each other look ragged.
    fn branches(&self, class: &str, of_dummies: bool) -> Html {
        let leaves = self.tree.leaves.iter().filter(|leaf| (leaf.tone == LeafTone::Dummy) == of_dummies);
        let line = |leaf: &TreeLeaf| svg::line_through(leaf.branch.iter().map(|joint| self.point(joint)));
        svg::path(class, leaves.map(line).collect())
    }

    fn guide(&self, leaf: &TreeLeaf) -> Html {
        let (x, y) = self.point(&leaf.branch[0]);
        svg::path("guide", format!("M{} {}V{}", at(x), at(y), at(self.plot.y + self.plot.height + 20.0)))
    }

    fn labels(&self, leaf: &TreeLeaf) -> Html {
        let mut shapes = Vec::new();
        for (height, joint) in leaf.branch.iter().enumerate() {
            let (x, y) = self.point(joint);
            if let Some((digit, parent)) = joint.digit.zip(leaf.branch.get(height + 1)) {
                let (parent_x, parent_y) = self.point(parent);
                let middle = (f64::midpoint(x, parent_x), f64::midpoint(y, parent_y) - 1.0);
                shapes.push(svg::text("digit", middle, digit.to_string()));
            }
            if let Some(sum) = &joint.sum {
                let width = Font::Name.width(sum) + 12.0;
                let area = Area { x: x - width / 2.0, y: y - 10.0, width, height: 20.0 };
                shapes.extend([svg::rect("fork", area, 10.0), svg::text("sum", (x, y), sum.clone())]);
            }
        }
        svg::group(tone(leaf), shapes)
    }

    fn leaf(&self, leaf: &TreeLeaf) -> Html {
        let (x, y) = self.point(&leaf.branch[0]);
        let radius = LEAF_RADIUS.min(self.column_width() / 2.0 - 0.5);
        let area = Area { x, y, width: 0.0, height: 0.0 }.inset(-radius);
        svg::group(
            tone(leaf),
            vec![svg::rect("leaf", area, radius), svg::text("name", (x, y), leaf.name.clone())],
        )
    }

    fn column_width(&self) -> f64 {
        self.plot.width / self.tree.leaves.len() as f64
    }

    /// Lengths stand in for codewords that are too wide for their columns.
    fn foot(&self) -> Html {
        let leaves = &self.tree.leaves;
        let y = self.plot.y + self.plot.height + 31.0;
        let is_spelled = |leaf: &TreeLeaf| Font::Note.width(&leaf.codeword) + 4.0 <= self.column_width();
        let has_codewords = leaves.iter().all(is_spelled) && !leaves[0].codeword.is_empty();
        let mut shapes = vec![
            svg::text("note start", (2.0, y), "weight"),
            svg::text("note start", (2.0, y + 20.0), if has_codewords { "code" } else { "length" }),
        ];
        for leaf in leaves {
            let x = self.point(&leaf.branch[0]).0;
            let length = leaf.branch[0].level.round() as u32;
            let text = if has_codewords { leaf.codeword.clone() } else { length.to_string() };
            shapes.extend([
                svg::text("", (x, y), leaf.weight.clone()),
                svg::text("spelled", (x, y + 20.0), text),
            ]);
        }
        svg::group("", shapes)
    }
}

fn tone(leaf: &TreeLeaf) -> &'static str {
    match leaf.tone {
        LeafTone::Placed => "placed",
        LeafTone::Next => "joined-next",
        LeafTone::TooDeep => "too-deep",
        LeafTone::Dummy => "unused",
    }
}
