//! What stands between two numbers of a sentence: punctuation that divides them, a name, and the signs that
//! bind the name to its number.

use std::ops::Range;

/// The words that join the last item to a series.
const CONJUNCTIONS: [&str; 8] = ["and ", "or ", "und ", "et ", "y ", "и ", "和", "\\& "];
/// The words with which a sentence leads up to its first name.
const LEAD_INS: [&str; 12] =
    ["are", "is", "be", "let", "with", "given", "where", "suppose", "that", "if", "have", "has"];
/// LaTeX's ways to space out and enclose a series.
const LATEX: [&str; 15] = [
    "\\qquad", "\\quad", "\\left", "\\right", "\\text", "\\\\", "\\ ", "\\,", "\\;", "\\{", "\\}", "\\(",
    "\\)", "\\[", "\\]",
];

pub(super) type Span = Range<usize>;

/// The text after the spaces, punctuation and brackets that it starts with.
pub(super) fn after_punctuation(mut text: &str) -> &str {
    loop {
        text = text
            .trim_start_matches(|sign: char| sign.is_whitespace() || ",;()[]{}$'\"`~&，、".contains(sign));
        // Clojure and Ruby put a colon before a name.
        let keyword = text.strip_prefix(':').filter(|name| name.starts_with(char::is_alphabetic));
        match keyword.or_else(|| LATEX.iter().find_map(|command| text.strip_prefix(command))) {
            Some(rest) => text = rest,
            None => return text,
        }
    }
}

pub(super) fn after_conjunction(text: &str) -> &str {
    let rest = CONJUNCTIONS.iter().find_map(|word| text.strip_prefix(word));
    rest.map_or(text, after_punctuation)
}

/// The text after its last word such as “are”.
pub(super) fn after_lead_in(text: &str) -> &str {
    let is_lead_in =
        |word: &str| word.ends_with(':') || LEAD_INS.iter().any(|known| known.eq_ignore_ascii_case(word));
    let word_ends = text.rmatch_indices(' ').map(|(at, _)| at);
    let mut lead_ins = word_ends.filter(|&at| text[..at].rsplit(' ').next().is_some_and(is_lead_in));
    lead_ins.next().map_or(text, |at| after_punctuation(&text[at..]))
}

/// Whether the gap only joins two items of a list. A line end alone does not, since it also ends a title.
pub(super) fn is_joint(gap: &str) -> bool {
    after_conjunction(after_punctuation(gap)).is_empty()
        && !(gap.trim().is_empty() && gap.contains(['\n', '\r']))
}

/// A name with the signs that bind it to its number, such as `=` or `(`.
pub(super) struct Name<'a> {
    pub span: Span,
    pub binder: &'a str,
}

impl Name<'_> {
    pub fn is_bound_like(&self, other: &Self) -> bool {
        let is_sign = |byte: &u8| *byte != b' ';
        self.binder.bytes().filter(is_sign).eq(other.binder.bytes().filter(is_sign))
    }
}

/// The name at the end of a gap, as in `, and P(c) = `. The gap before the first item of a series ends its
/// lead-in. Any other must start with something that divides two items.
pub(super) fn name_before<'a>(text: &'a str, gap: Span, number: &Span, is_first: bool) -> Option<Name<'a>> {
    // A dollar sign opens a formula only if another closes it. Otherwise it is a currency.
    let is_formula = text[number.end..].starts_with('$');
    let is_binding = |sign: char| " \t=:([{'\".-–>→≈".contains(sign) || (sign == '$' && is_formula);
    let whole = &text[gap.clone()];
    let unbound = whole.trim_end_matches(is_binding);
    let is_bound = unbound.len() < whole.len();
    let unbound = unbound.strip_suffix(" is").unwrap_or(unbound).trim_end_matches('$');
    let name = match is_first {
        true => after_lead_in(after_punctuation(unbound.rsplit(['\n', '\r', ',', '$']).next()?)),
        false => after_conjunction(after_punctuation(unbound)),
    };
    // Lisp quotes a name that follows a function, as in `(leaf 'a 4)`.
    let name = after_punctuation(name.rsplit(" '").next()?);
    let divider = &unbound[..unbound.len() - name.len()];
    let is_divided = is_first || !divider.trim().is_empty();
    let span = gap.start + divider.len()..gap.start + unbound.len();
    (is_divided && is_bound && is_name(name)).then(|| Name { span, binder: &whole[unbound.len()..] })
}

/// The name at the start of a gap, as in ` (a), ` or ` for a and `.
pub(super) fn name_after(text: &str, gap: Span) -> Option<Span> {
    let whole = &text[gap.clone()];
    let (rest, name) = match whole.strip_prefix(" for ") {
        Some(rest) => (rest, rest.split([' ', ',', ';', '.', '\n', '\r']).next()?),
        None => {
            let rest = whole.trim_start_matches([' ', '(', '.', '\'']);
            (rest, rest.split_once(')')?.0)
        }
    };
    let start = gap.end - rest.len();
    is_name(name).then_some(start..start + name.len())
}

fn is_name(text: &str) -> bool {
    const LONGEST_NAME: usize = 60;
    const FUNCTIONS: [&str; 6] = ["sqrt", "log", "exp", "pow", "range", "abs"];
    (1..=LONGEST_NAME).contains(&text.len())
        && !text.contains(['\n', '\r', ',', ';'])
        && !text.starts_with('.')
        && !FUNCTIONS.contains(&text)
}
