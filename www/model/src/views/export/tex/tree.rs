//! The whole code tree as TikZ.

use bounded_huffman::code::{Node, NodeKind};

use super::figure::{DIGIT, Figure, LABEL_ROOM, MOST_LEVELS, MOST_SYMBOLS, check_size, decimal};
use super::text::{escaped, fitted, number, set_width};
use crate::problem::solving::{Study, label};
use crate::text::counted;

const WEIGHT_ROOM: usize = 7;
const GUTTER: f64 = 12.0;

const STYLES: &str = "    fork/.style={circle, draw=black!65, inner sep=0pt, minimum size=1.8mm},
    box/.style={rounded corners=2pt, minimum size=5mm, inner sep=2pt, text height=1.6ex, text depth=.4ex},
    leaf/.style={box, draw=chosenhue, fill=chosenhue!22},
    unused/.style={box, draw=black!50, densely dashed, text=black!65},
    branch/.style={draw=black!50},
    digit/.style={pos=0.6, fill=white, inner sep=1pt, font=\\scriptsize\\ttfamily},
    weight/.style={yshift=-4.6mm, font=\\footnotesize, text=black!65},
    level/.style={anchor=east, font=\\footnotesize},
";

pub fn write(study: &Study) -> Result<String, String> {
    check_size(study.summary.symbols, MOST_SYMBOLS, "symbols")?;
    let code = study.code();
    check_size(code.longest() as usize, MOST_LEVELS, "levels")?;
    let mut tree = Tree { study, figure: Figure::default(), tips: 0.0, widest: 3 };
    tree.figure
        .add("% The leaves stand at x = 1, 2, ... and y is the depth. A node is named after its prefix.");
    for depth in 0..=code.longest() {
        tree.figure.node("level", "", (0.3, depth.into()), &format!("$l = {depth}$"));
    }
    tree.draw(code.root(), "root");

    let tip = (tree.widest as f64 * DIGIT + 4.0).ceil();
    let options = format!("    x={}mm, y=-11mm, font=\\small,\n{STYLES}", decimal(tip));
    let caption =
        format!("An optimal code for {}, each over its weight.", counted(code.codewords(), "symbol"));
    Ok(tree.figure.finish(&caption, &options, GUTTER + tip * tree.tips))
}

struct Tree<'a> {
    study: &'a Study,
    figure: Figure,
    /// The leaves and the boxes of unused leaves so far.
    tips: f64,
    /// The widest text on any of them, in digits.
    widest: usize,
}

impl Tree<'_> {
    /// Draws a node and all that is under it, and gives its x.
    fn draw(&mut self, node: Node, name: &str) -> f64 {
        let (code, y) = (self.study.code(), f64::from(node.depth()));
        if let NodeKind::Leaf(symbol) = code.kind(node) {
            let weight =
                self.study.summary.notation.short(self.study.table.weights[symbol].to_f64(), WEIGHT_ROOM);
            self.widest = self.widest.max(set_width(&weight));
            let x = self.tip("leaf", name, y, &fitted(&label(&self.study.table, symbol), LABEL_ROOM));
            self.figure.node("weight", "", (x, y), &format!("${}$", number(&weight)));
            return x;
        }
        let (used, mut edges, mut places) = (code.used_children(node), Vec::new(), Vec::new());
        for (child, digit) in code.children(node).zip(0..=used) {
            let child_name = format!("{name}-{digit}");
            let mut digits = escaped(&code.notation().text(&[digit]));
            // The unused children come last, and share one box.
            places.push(match code.radix() - digit {
                _ if digit < used => self.draw(child, &child_name),
                1 => self.tip("unused", &child_name, y + 1.0, ""),
                count => {
                    digits += "\\dots";
                    self.tip("unused", &child_name, y + 1.0, &format!("×{count}"))
                }
            });
            let anchor = if code.kind(child) == NodeKind::Inner { "" } else { ".north" };
            edges
                .push(format!("\\path[branch] ({name}) -- node[digit] {{{digits}}} ({child_name}{anchor});"));
        }
        let x = f64::midpoint(places[0], places[places.len() - 1]);
        self.figure.node("fork", name, (x, y), "");
        edges.iter().for_each(|edge| self.figure.add(edge));
        x
    }

    fn tip(&mut self, style: &str, name: &str, y: f64, text: &str) -> f64 {
        (self.tips, self.widest) = (self.tips + 1.0, self.widest.max(set_width(text)));
        self.figure.node(style, name, (self.tips, y), &escaped(text));
        self.tips
    }
}
