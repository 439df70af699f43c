//! Labels, numbers and sentences as LaTeX source, in plain ASCII but for accented Latin letters.
//!
//! All of it has to compile under pdflatex with no package and in the default font encoding, OT1.

use crate::text::{Markup, NARROW_SPACE, NO_BREAK_SPACE, shortened};

/// Lets a document say for itself how to set a character that pdflatex cannot.
const CODEPOINT: &str = "\\providecommand{\\codepoint}{\\texttt{U+}\\texttt}%\n";
/// Latin letters for which OT1 has no glyph or accent, or LaTeX no command.
const BEYOND_OT1: &str = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
const GREEK: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho \
                     varsigma sigma tau upsilon varphi chi psi omega";

/// The command that sets a character in maths.
fn maths_command(character: char) -> Option<&'static str> {
    Some(match character {
        'α'..='ω' if character != 'ο' => return GREEK.split(' ').nth(character as usize - 'α' as usize),
        'Γ' => "Gamma",
        'Δ' => "Delta",
        '⟨' => "langle",
        '⟩' => "rangle",
        '∅' => "emptyset",
        '∞' => "infty",
        '×' => "times",
        '÷' => "div",
        '·' => "cdot",
        _ => return None,
    })
}

/// A character as running text, if pdflatex can set it.
fn spelled(character: char) -> Option<String> {
    let source = match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => return Some(format!("\\{character}")),
        // After `\\` or a rule, these would start an argument.
        '[' | '*' => return Some(format!("{{{character}}}")),
        '\\' => "\\textbackslash{}",
        '~' => "\\textasciitilde{}",
        '^' => "\\textasciicircum{}",
        '<' => "\\textless{}",
        '>' => "\\textgreater{}",
        '|' => "\\textbar{}",
        '\'' => "\\textquotesingle{}",
        '`' => "\\textasciigrave{}",
        '"' => "\\texttt{\\char34}",
        '␣' => "\\textvisiblespace{}",
        '…' => "\\dots{}",
        '−' => "$-$",
        '–' => "\\textendash{}",
        '—' => "\\textemdash{}",
        '‘' => "\\textquoteleft{}",
        '’' => "\\textquoteright{}",
        '“' => "\\textquotedblleft{}",
        '”' => "\\textquotedblright{}",
        NARROW_SPACE => "\\,",
        NO_BREAK_SPACE => "~",
        ' '..='~' | 'À'..='ž' if !BEYOND_OT1.contains(character) && maths_command(character).is_none() => {
            return Some(character.into());
        }
        _ => return maths_command(character).map(|command| format!("$\\{command}$")),
    };
    Some(source.into())
}

/// Anyone's text, to be set as it is.
pub fn escaped(text: &str) -> String {
    let mut source = String::new();
    let mut previous = ' ';
    for character in text.chars() {
        // Two hyphens would become a dash, and two commas a quotation mark.
        if character == previous && matches!(character, '-' | ',') {
            source += "\\/";
        }
        source += &spelled(character).unwrap_or_else(|| format!("\\codepoint{{{:04X}}}", character as u32));
        previous = character;
    }
    source
}

/// About how many digits wide a text is once it is set.
fn set_width(text: &str) -> usize {
    text.chars().map(|character| if spelled(character).is_some() { 1 } else { "U+0000".len() }).sum()
}

/// A label, cut to be at most this many digits wide.
pub fn fitted(label: &str, room: usize) -> String {
    let mut cuts = (0..=room).rev().map(|characters| shortened(label, characters));
    cuts.find(|cut| set_width(cut) <= room).unwrap_or_default()
}

/// The definition that a body needs, if any.
pub fn definitions(body: &str) -> &'static str {
    if body.contains("\\codepoint") { CODEPOINT } else { "" }
}

/// A number as the page writes it, such as "2/3", "296k" or "1e−5", for use in maths. A Greek letter may
/// name it.
pub fn number(text: &str) -> String {
    let mut source = String::new();
    for character in text.chars() {
        match (character, maths_command(character)) {
            (_, Some(command)) => source += &format!("\\{command} "),
            ('−', _) => source.push('-'),
            (NARROW_SPACE | ' ', _) => source += "\\,",
            ('e', _) => source += "{\\cdot}10^{",
            ('k' | 'M' | 'G' | 'T', _) => source += &format!("\\mathrm{{{character}}}"),
            _ => source.push(character),
        }
    }
    source + if text.contains('e') { "}" } else { "" }
}

/// A sentence of the page, with its markup as maths.
pub fn sentence(markup: &str) -> String {
    let mut source = String::new();
    for piece in Markup::parse(markup) {
        source += &match piece {
            Markup::Text(text) | Markup::Strong(text) => escaped(text),
            Markup::Variable(name) => format!("${name}$"),
            Markup::Term(term) => match (number(term.letter), term.subscript) {
                (letter, "") => format!("${}$", letter.trim_end()),
                (letter, "i" | "ν") => format!("${letter}_{}$", number(term.subscript)),
                (letter, word) => format!("${}_{{\\mathrm{{{word}}}}}$", letter.trim_end()),
            },
            Markup::Fraction(top, bottom) => format!("${top}/{bottom}$"),
            Markup::Power(base, exponent) => format!("${base}^{{{exponent}}}$"),
            Markup::Subscript(base, subscript) => format!("{base}$_{{{subscript}}}$"),
        };
    }
    source
}
