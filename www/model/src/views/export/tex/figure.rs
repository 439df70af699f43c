//! What the three figures share: the frame of a `tikzpicture`, the styles of the tones, and the legend.

use super::text::{definitions, escaped, sentence};
use crate::figures::geometry::at;
use crate::figures::picture::Tone;
use crate::text::grouped;

/// TeX holds no length over 5.75 m and only so many nodes. No page could show more than this anyway.
pub const MOST_SYMBOLS: usize = 64;
pub const MOST_LEVELS: usize = 32;
/// Labels are cut to the width of this many digits.
pub const LABEL_ROOM: usize = 14;
/// The width of a digit in `\small`, in millimetres as all lengths here are.
pub const DIGIT: f64 = 1.7;
/// The line of LaTeX's `article` class. A wider figure is scaled to the line.
const LINE_WIDTH: f64 = 121.0;

/// The page's light colours, from www/styles/theme.css.
const COLOURS: [(&str, &str); 6] = [
    ("chosenhue", "0B63A8"),
    ("packagehue", "E69F00"),
    ("ahue", "00785A"),
    ("bhue", "5546B8"),
    ("gammahue", "C9B800"),
    ("deltahue", "D9532F"),
];

#[derive(Default)]
pub struct TikzFigure {
    body: String,
    /// The tones that the body uses, in the order of their first use.
    tones: Vec<Tone>,
}

impl TikzFigure {
    pub fn add(&mut self, line: &str) {
        self.body.extend(["  ", line, "\n"]);
    }

    pub fn node(&mut self, style: &str, name: &str, (x, y): (f64, f64), text: &str) {
        let name = if name.is_empty() { String::new() } else { format!(" ({name})") };
        self.add(&format!("\\node[{style}]{name} at {} {{{text}}};", point(x, y)));
    }

    /// The name of a tone's style, which the figure will define and explain.
    pub fn style_of(&mut self, tone: Tone) -> &'static str {
        if !self.tones.iter().any(|known| known.class() == tone.class()) {
            self.tones.push(tone);
        }
        tone.class()
    }

    /// Explains the tones in a line that starts under the lower left corner of all that is drawn.
    pub fn legend(&mut self) {
        self.add("% The legend.\n  \\coordinate (key) at ([yshift=-4mm]current bounding box.south west);");
        for tone in self.tones.clone().into_iter().filter(|&tone| tone != Tone::Idle) {
            self.add(&format!(
                "\\path (key.east) node[swatch, {}] (key) {{}} (key.east) node[meaning] (key) {{{}}};",
                tone.class(),
                escaped(tone.meaning())
            ));
        }
    }

    /// `options` are the figure's units and its own styles, a line each.
    pub fn finish(self, caption: &str, options: &str, width: f64) -> String {
        let mut picture = format!("\\begin{{tikzpicture}}[\n{options}");
        for tone in &self.tones {
            picture += &format!("    {}/.style={{{}}},\n", tone.class(), look_of(*tone));
        }
        if !self.tones.is_empty() {
            picture += "    swatch/.style={anchor=west, minimum size=2.6mm, inner sep=0pt},
    meaning/.style={anchor=west, font=\\footnotesize, inner xsep=1.5mm, text height=1.6ex, text depth=.4ex},\n";
        }
        picture += "  ]\n";
        for (name, colour) in COLOURS {
            if picture.contains(&format!("={name}")) {
                picture += &format!("  \\definecolor{{{name}}}{{HTML}}{{{colour}}}\n");
            }
        }
        let (open, close) =
            if width > LINE_WIDTH { ("\\resizebox{\\linewidth}{!}{%\n", "}") } else { ("", "") };
        format!(
            "% Needs \\usepackage{{tikz}}.\n% \\caption{{{}}}\n{}{open}{picture}{}\\end{{tikzpicture}}{close}%\n",
            sentence(caption),
            definitions(&self.body),
            self.body
        )
    }
}

fn look_of(tone: Tone) -> &'static str {
    match tone.class() {
        "idle" => "fill=black!6, text=black!65",
        "outside" => "draw=black!15, text=black!45",
        "forgotten" => "draw=black!30, densely dotted, text opacity=0",
        "unknown" => "draw=black!30, fill=black!6",
        "sought-a" => "draw=ahue, densely dashed, fill=ahue!8",
        "sought-delta" => "draw=deltahue, densely dashed, fill=deltahue!8",
        "listed" => "draw=black",
        "packaged" => "draw=packagehue, fill=packagehue!22",
        "dropped" => "draw=black!50, densely dashed, text=black!55",
        "chosen" => "draw=chosenhue, fill=chosenhue!22",
        "part-a" => "draw=ahue, fill=ahue!25",
        "part-b" => "draw=bhue, fill=bhue!22",
        "part-gamma" => "draw=gammahue, fill=gammahue!35",
        "part-delta" => "draw=deltahue, fill=deltahue!32",
        _ => "draw=chosenhue!40, fill=chosenhue!10",
    }
}

/// A number to one decimal place, without a needless ".0".
pub fn decimal(value: f64) -> String {
    at(value).trim_end_matches(".0").into()
}

pub fn point(x: f64, y: f64) -> String {
    format!("({},{})", decimal(x), decimal(y))
}

/// Refuses a figure that has more than the `most` of something.
pub fn check_size(count: usize, most: usize, things: &str) -> Result<(), String> {
    if count <= most {
        return Ok(());
    }
    Err(format!(
        "TikZ is written for at most {most} {things}, and this has {}: save it as SVG",
        grouped(count)
    ))
}
