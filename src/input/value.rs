//! Numbers as people write them: `17,40 %`, `1'234`, `9.6%*`.

use super::typeset;
use crate::limits::MAX_NUMBER_CHARS;
use crate::{Number, ParseNumberError};

/// What a cell holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// Nothing, or a dash or `null` that stands for nothing.
    Empty,
    Number,
    /// What a failed calculation leaves in place of a number: `NaN`, `inf`, `#DIV/0!`.
    Failed,
    Text,
}

impl Kind {
    pub fn of(text: &str) -> Self {
        const FAILURES: [&str; 9] =
            ["nan", "inf", "infinity", "∞", "n/a", "na", "#n/a", "#name?", "undefined"];
        // This needs only the start of a long cell. With that many digits it will be refused as too long a
        // number, whatever follows them.
        if is_digits(text.get(..=MAX_NUMBER_CHARS).unwrap_or(text)) {
            return Self::Number;
        }
        let text = text.trim();
        if matches!(text, "" | "-" | "–" | "—" | "null" | "NULL" | "None" | "nil") {
            return Self::Empty;
        }
        let written = Written::new(text);
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        if written.fits('.') || written.fits(',') {
            Self::Number
        } else if FAILURES.iter().any(|failure| failure.eq_ignore_ascii_case(unsigned))
            || (text.starts_with('#') && text.ends_with('!') && !text.contains(' '))
        {
            Self::Failed
        } else {
            Self::Text
        }
    }

    /// Whether it was meant as a number.
    pub fn is_value(self) -> bool {
        matches!(self, Self::Number | Self::Failed)
    }
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The text of a number, without the spaces, percent sign, footnote mark or comment around it.
pub(super) struct Written<'a> {
    pub digits: &'a str,
    pub is_percent: bool,
    pub has_footnote: bool,
    pub has_comment: bool,
}

impl<'a> Written<'a> {
    #[inline]
    pub fn new(text: &'a str) -> Self {
        let written = Self { digits: text, is_percent: false, has_footnote: false, has_comment: false };
        let is_bare = text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
        if is_bare { written } else { Self::stripped(written) }
    }

    fn stripped(mut written: Self) -> Self {
        // Lists are usually written with a space after each comma.
        let text = written.digits.trim_ascii();
        if is_digits(text) {
            return Self { digits: text, ..written };
        }
        let comment = text.as_bytes().windows(3).position(|three| three == b" # " || three == b" //");
        written.has_comment = comment.is_some();
        let mut rest = &text[..comment.unwrap_or(text.len())];
        rest = rest
            .trim_start_matches(|sign: char| sign.is_whitespace() || "~≈*\u{200e}\u{feff}".contains(sign));
        // A total is often written `= 1`, and a formula stands between dollar signs.
        rest = rest.strip_prefix("= ").unwrap_or(rest);
        rest = rest.strip_prefix('$').and_then(|rest| rest.trim_end().strip_suffix('$')).unwrap_or(rest);
        if rest.contains('⁻') {
            return Self { digits: rest.trim_end(), ..written };
        }
        while let Some((at, last)) = rest.char_indices().next_back() {
            let mut end = at;
            match last {
                '\\' if written.is_percent => {}
                '%' | '％' | '٪' if !written.is_percent => written.is_percent = true,
                '*' | '†' | '‡' | '§' | '¹' | '²' | '³' | '⁴'..='⁹' => {
                    written.has_footnote = true
                }
                ']' => match rest.rfind('[') {
                    Some(open) => (end, written.has_footnote) = (open, true),
                    None => break,
                },
                ',' | ';' | '\u{200b}' | '\u{200e}' => {}
                _ if last.is_whitespace() => {}
                _ => break,
            }
            rest = &rest[..end];
        }
        if let Some(number) = rest.strip_prefix('%') {
            rest = number;
            written.is_percent = true;
        }
        Self { digits: rest, ..written }
    }

    /// Whether it is a number when `mark` is the decimal mark.
    pub fn fits(&self, mark: char) -> bool {
        self.is_plain(mark)
            || self.respell(mark, &mut |_| {})
            || (mark == '.' && typeset::value(self.digits).is_some())
    }

    /// Whether [`Number`] can parse it as it stands, like `12` or `0.25`.
    fn is_plain(&self, mark: char) -> bool {
        let point = self.digits.bytes().position(|byte| !byte.is_ascii_digit());
        point.map_or(!self.digits.is_empty(), |at| {
            mark == '.' && self.digits.as_bytes()[at] == b'.' && is_digits(&self.digits[at + 1..])
        })
    }

    /// The value when `mark` is the decimal mark. `buffer` saves an allocation for each number.
    #[inline]
    pub fn parse(&self, mark: char, buffer: &mut String) -> Result<Number, ParseNumberError> {
        // Most weights are counts, and one pass over their digits is enough.
        const MOST_DIGITS: usize = 19;
        let append =
            |count: u64, digit: u8| digit.is_ascii_digit().then(|| count * 10 + u64::from(digit - b'0'));
        let is_short = (1..=MOST_DIGITS).contains(&self.digits.len());
        match is_short.then(|| self.digits.bytes().try_fold(0, append)).flatten() {
            Some(count) => Ok(count.into()),
            None => self.parse_any(mark, buffer),
        }
    }

    fn parse_any(&self, mark: char, buffer: &mut String) -> Result<Number, ParseNumberError> {
        if self.is_plain(mark) {
            return self.digits.parse();
        }
        if let Some(hex) = self.digits.strip_prefix("0x") {
            return u64::from_str_radix(hex, 16).map(Number::from).map_err(|_| ParseNumberError::Malformed);
        }
        buffer.clear();
        if self.respell(mark, &mut |sign| buffer.push(sign)) {
            buffer.parse()
        } else {
            typeset::value(self.digits).ok_or(ParseNumberError::Malformed)
        }
    }

    fn respell(&self, mark: char, out: &mut impl FnMut(char)) -> bool {
        let Some((top, bottom)) = self.digits.split_once('/') else {
            return respell_decimal(self.digits, mark, out);
        };
        let top_fits = respell_decimal(top.trim(), mark, out);
        out('/');
        top_fits && respell_decimal(bottom.trim(), mark, out)
    }
}

/// Sends a decimal to `out` in the spelling that [`Number`] parses. Returns false if the text is not a
/// decimal.
fn respell_decimal(text: &str, mark: char, out: &mut impl FnMut(char)) -> bool {
    let mut signs = text.chars().map(to_ascii).peekable();
    signs.next_if(|sign| matches!(sign, '-' | '+')).into_iter().for_each(&mut *out);
    let may_group = signs.peek() != Some(&'0');
    // `digits` counts all digits so far, and `run` counts those since the last thousands separator.
    let mut digits = 0;
    let mut run = 0;
    let mut separator = None;
    while let Some(sign) = signs.next_if(|&sign| sign != mark && !matches!(sign, 'e' | 'E')) {
        if sign.is_ascii_digit() {
            out(sign);
            digits += 1;
            run += 1;
            continue;
        }
        let is_group = match separator {
            None => {
                may_group && (1..=3).contains(&run) && matches!(sign, ',' | '.' | ' ' | '\'' | '_' | '\u{a0}')
            }
            // Indian grouping has pairs before the last three digits: 12,34,567.
            Some(earlier) => earlier == sign && (run == 3 || (run == 2 && sign == ',' && digits <= 6)),
        };
        if !is_group {
            return false;
        }
        run = 0;
        separator = Some(sign);
    }
    if separator.is_some() && run != 3 {
        return false;
    }
    let mut in_exponent = false;
    let mut before = ' ';
    for (at, sign) in signs.enumerate() {
        match sign {
            '0'..='9' => digits += 1,
            'e' | 'E' if digits > 0 && !in_exponent => {
                in_exponent = true;
                digits = 0;
            }
            '-' | '+' if matches!(before, 'e' | 'E') => {}
            _ if sign == mark && at == 0 => {}
            _ => return false,
        }
        out(if sign == mark { '.' } else { sign });
        before = sign;
    }
    digits > 0
}

/// Maps the digits and signs of other scripts to ASCII, and narrow or figure spaces to the no-break space.
pub(super) fn to_ascii(sign: char) -> char {
    let shifted = |from: char, to: u8| char::from(to + (sign as u32 - from as u32) as u8);
    match sign {
        '＋'..='９' => shifted('＋', b'+'),
        '٠'..='٩' => shifted('٠', b'0'),
        '۰'..='۹' => shifted('۰', b'0'),
        '०'..='९' => shifted('०', b'0'),
        '−' | '–' => '-',
        '٫' => '.',
        '’' | '٬' => '\'',
        '\u{2007}' | '\u{2009}' | '\u{202f}' => '\u{a0}',
        _ => sign,
    }
}

/// The number as a float. This is faster than [`Number::to_f64`], and precise enough to compare sums.
pub(super) fn approximately(number: Number) -> f64 {
    match number.ratio() {
        // A processor converts 64 bits in one step, and 128 in many.
        Some(ratio) if ratio.denominator == 1 && ratio.exponent == 0 && ratio.numerator >> 63 == 0 => {
            ratio.numerator as i64 as f64
        }
        Some(ratio) if ratio.denominator == 1 && ratio.exponent.abs() < 200 => {
            ratio.numerator as f64 * 10f64.powi(ratio.exponent)
        }
        _ => number.to_f64(),
    }
}
