//! Writes a picture as an SVG file. It uses only the attributes of SVG 1.1, which is as much as slide programs know.

use crate::figures::drawing::{Block, Colour, Drawing, Label, Role, Run, Shape, hues};
use crate::figures::geometry::{Area, at};
use crate::figures::paper::{Print, draw_legend};
use crate::text::without_markup;

const MARGIN: f64 = 12.0;
const GAP_BETWEEN_PARTS: f64 = 10.0;
/// For programs that ignore the embedded font, the others are those nearest to it in width.
const FONTS: &str = "'Source Sans 3', Calibri, Carlito, Arial, sans-serif";

pub fn write_svg(print: &Print, caption: &str, is_dark: bool, font_faces: &str) -> String {
    let width = print.parts.iter().map(|part| part.room.width).fold(0.0, f64::max);
    let legend = draw_legend(&print.note, &print.legend, width);
    let mut writer = SvgWriter { source: String::new(), is_dark };
    let mut y = MARGIN;
    for (drawing, id) in print.parts.iter().map(|part| (part, "")).chain([(&legend, " id=\"legend\"")]) {
        writer.drawing(drawing, id, y);
        y += drawing.room.height + GAP_BETWEEN_PARTS;
    }
    let width = at(width + 2.0 * MARGIN);
    let height = at(y - GAP_BETWEEN_PARTS + MARGIN);
    // Without `xml:space`, librsvg drops the space between a word and the variable after it.
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="{FONTS}" stroke-linejoin="round" xml:space="preserve">
<desc>{}</desc>
<style type="text/css">{}</style>
<rect width="{width}" height="{height}" fill="#{}"/>
{}</svg>
"##,
        escaped(&without_markup(caption)),
        escaped(font_faces),
        hues::PAPER.hex(is_dark),
        writer.source
    )
}

/// Anyone's text, for an element or an attribute. XML has no way to hold most control characters.
fn escaped(text: &str) -> String {
    let mut source = String::new();
    for character in text.chars() {
        match character {
            '&' => source += "&amp;",
            '<' => source += "&lt;",
            '>' => source += "&gt;",
            '"' => source += "&quot;",
            '\t' | '\n' | '\r' => source.push(character),
            ..' ' | '\u{fffe}' | '\u{ffff}' => source.push(char::REPLACEMENT_CHARACTER),
            _ => source.push(character),
        }
    }
    source
}

struct SvgWriter {
    source: String,
    is_dark: bool,
}

impl SvgWriter {
    fn drawing(&mut self, drawing: &Drawing, id: &str, y: f64) {
        self.source += &format!("<g{id} transform=\"translate({} {})\">\n", at(MARGIN), at(y));
        drawing.layers.iter().for_each(|layer| self.shapes(layer));
        self.source += "</g>\n";
    }

    fn shapes(&mut self, shapes: &[Shape]) {
        for shape in shapes.iter().filter(|shape| !shape.is_blank()) {
            match shape {
                Shape::Block(block) => self.block(block),
                Shape::Line(role, path) => {
                    self.source += &format!("<path d=\"{}\"{}/>\n", path.svg_data(), self.paint(role));
                }
                Shape::Label(label) => self.label(label),
                // A picture at rest has no group that is half faded.
                Shape::Group(group) => self.shapes(&group.shapes),
            }
        }
    }

    fn block(&mut self, Block { role, area, radius, subject, contents }: &Block) {
        let Area { x, y, width, height } = *area;
        let [x, y, width, height, radius] = [x, y, width, height, *radius].map(at);
        let paint = self.paint(role);
        let rectangle =
            format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}"{paint}/>"#);
        let attributes = subject.attributes();
        if attributes.is_empty() && contents.is_empty() {
            return self.source.extend([&rectangle, "\n"]);
        }
        let attribute = |(name, value): &(&str, String)| format!(" {name}=\"{}\"", escaped(value));
        self.source += &format!("<g{}>{rectangle}\n", attributes.iter().map(attribute).collect::<String>());
        self.shapes(contents);
        self.source += "</g>\n";
    }

    fn label(&mut self, label: &Label) {
        let role = label.role;
        let (x, y) = label.at;
        let mut attributes = format!(
            r#" x="{}" y="{}" font-size="{}" text-anchor="{}""#,
            at(x),
            at(label.baseline()),
            at(role.font.size()),
            role.anchor.svg_name()
        );
        if role.is_bold {
            attributes += r#" font-weight="bold""#;
        }
        if label.is_turned {
            attributes += &format!(r#" transform="rotate(-90 {} {})""#, at(x), at(y));
        }
        let span = |(run, shift): (Run, f64)| {
            let size = run.is_script().then(|| format!(r#" font-size="{}""#, at(Run::SCRIPT_FONT.size())));
            let style = if run.is_italic { r#" font-style="italic""# } else { "" };
            match (size, style, shift) {
                (None, "", 0.0) => escaped(&run.text),
                (size, ..) => format!(
                    r#"<tspan dy="{}"{}{style}>{}</tspan>"#,
                    at(shift),
                    size.unwrap_or_default(),
                    escaped(&run.text)
                ),
            }
        };
        let contents: String = label.shifted_runs().map(span).collect();
        // SVG 1.1 paints a stroke over the letters, so they are written once more on top of their halo.
        for role in role.stroke.map(|_| role).into_iter().chain([role.unstroked()]) {
            self.source += &format!("<text{attributes}{}>{contents}</text>\n", self.paint(&role));
        }
    }

    fn paint(&self, role: &Role) -> String {
        let colour = |name: &str, colour: Colour| {
            let opacity =
                (colour.opacity < 100).then(|| format!(r#" {name}-opacity="0.{:02}""#, colour.opacity));
            format!(r##" {name}="#{}"{}"##, colour.hex(self.is_dark), opacity.unwrap_or_default())
        };
        let mut paint = role.fill.map_or(r#" fill="none""#.into(), |fill| colour("fill", fill));
        if let Some(stroke) = role.stroke {
            paint += &format!(r#"{} stroke-width="{}""#, colour("stroke", stroke), at(role.thickness));
            paint.extend(
                role.dashes.map(|(dash, gap)| format!(r#" stroke-dasharray="{} {}""#, at(dash), at(gap))),
            );
        }
        paint
    }
}
