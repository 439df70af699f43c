//! The finished code: its whole tree as TikZ, and its table as LaTeX.

use bounded_huffman::code::{Node, NodeKind};
use bounded_huffman::input::visible;

use super::figure::{DIGIT, LABEL_ROOM, MOST_LEVELS, MOST_SYMBOLS, TikzFigure, check_size, decimal};
use super::text::{definitions, escaped, fitted, number, set_width};
use crate::figures::tree::Entry;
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

pub fn write_tree(study: &Study) -> Result<String, String> {
    check_size(study.summary.symbols, MOST_SYMBOLS, "symbols")?;
    let code = study.code();
    check_size(code.longest() as usize, MOST_LEVELS, "levels")?;
    let mut tree = TreeWriter { study, figure: TikzFigure::default(), tips: 0.0, widest: 3 };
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

struct TreeWriter<'a> {
    study: &'a Study,
    figure: TikzFigure,
    /// The leaves and the boxes of unused leaves so far.
    tips: f64,
    /// The widest text on any leaf or box, in digits.
    widest: usize,
}

impl TreeWriter<'_> {
    /// Draws a node and all that is under it, and gives its x.
    fn draw(&mut self, node: Node, name: &str) -> f64 {
        let code = self.study.code();
        let y = f64::from(node.depth());
        if let NodeKind::Leaf(symbol) = code.kind(node) {
            let weight =
                self.study.summary.notation.short(self.study.table.weights[symbol].to_f64(), WEIGHT_ROOM);
            self.widest = self.widest.max(set_width(&weight));
            let x = self.tip("leaf", name, y, &fitted(&label(&self.study.table, symbol), LABEL_ROOM));
            self.figure.node("weight", "", (x, y), &format!("${}$", number(&weight)));
            return x;
        }
        let used = code.used_children(node);
        let mut edges = Vec::new();
        let mut places = Vec::new();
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
        self.tips += 1.0;
        self.widest = self.widest.max(set_width(text));
        self.figure.node(style, name, (self.tips, y), &escaped(text));
        self.tips
    }
}

/// A table of this many rows fills about fifty pages.
const MOST_ROWS: usize = 2000;
const LONGEST_CODEWORD: u32 = 64;
/// A longer table might not fit on one page, so it is one that can break.
const MOST_UNBROKEN_ROWS: usize = 40;
const TABLE_LABEL_ROOM: usize = 40;

/// The code table, with the symbols in input order.
pub fn write_table(study: &Study) -> Result<String, String> {
    let rows = study.table.weights.len();
    if rows > MOST_ROWS || *study.summary.lengths.end() > LONGEST_CODEWORD {
        return Err(format!(
            "a LaTeX table is written for at most {MOST_ROWS} symbols and codewords of {LONGEST_CODEWORD} digits: \
             save it as CSV"
        ));
    }
    let mut body = String::new();
    for symbol in 0..rows {
        let entry = Entry::new(study, symbol);
        let code = match entry.rank {
            Some(_) => format!("${}$ & \\texttt{{{}}}", entry.length, escaped(&entry.codeword)),
            None => "-- &".into(),
        };
        let label = fitted(&visible(&study.table.labels.get(entry.symbol)), TABLE_LABEL_ROOM);
        let weight = study.summary.notation.full(entry.weight);
        body += &format!("  {} & ${}$ & {code} \\\\\n", escaped(&label), number(&weight));
    }
    let (packages, environment, repeat) = match rows > MOST_UNBROKEN_ROWS {
        true => ("booktabs,longtable", "longtable", " \\endhead"),
        false => ("booktabs", "tabular", ""),
    };
    Ok(format!(
        "% Needs \\usepackage{{{packages}}}.
{}\\begin{{{environment}}}{{lrrl}}
  \\toprule
  Symbol & Weight $p_i$ & Length $l_i$ & Codeword \\\\
  \\midrule{repeat}
{body}  \\bottomrule
\\end{{{environment}}}%
",
        definitions(&body)
    ))
}
