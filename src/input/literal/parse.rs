//! One lenient parser for the literals of JSON, Python, NumPy, MATLAB, R, C and Rust.

use super::tree::Node;
use crate::input::error::{InputError, check_limit};
use crate::input::grid::{Cell, Sought, Style};
use crate::input::lines::line_ends;
use crate::input::names::mentions;
use crate::input::value::{Kind, is_digits};
use crate::limits::{MAX_CELLS, MAX_NESTING};
use crate::phrase::phrase;

pub(in crate::input) struct Parser<'a> {
    source: &'a str,
    pub at: usize,
    pub nodes: Vec<Node>,
    /// The first expression that computes its items, such as `range(1, 9)` or `[1:5]`. It has to be
    /// refused, because the numbers written in it are not the weights.
    pub computed: Option<Cell>,
    pub sought: Sought,
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a str) -> Self {
        Self { source, at: 0, nodes: Vec::new(), computed: None, sought: Sought::Weights }
    }

    pub fn rest(&self) -> &'a [u8] {
        &self.source.as_bytes()[self.at..]
    }

    pub fn skip_while(&mut self, skips: fn(u8) -> bool) {
        self.at += self.rest().iter().take_while(|&&byte| skips(byte)).count();
    }

    pub fn skip_line(&mut self) {
        self.skip_while(|byte| byte != b'\n' && byte != b'\r');
    }

    /// Skips spaces, comments and MATLAB's `...` at the end of a line.
    pub fn skip_space(&mut self) {
        loop {
            self.skip_while(|byte| byte.is_ascii_whitespace());
            match self.rest() {
                [b'#' | b'%', ..] | [b'/', b'/', ..] | [b'.', b'.', b'.', b'\n' | b'\r', ..] => {
                    self.skip_line()
                }
                [b'/', b'*', rest @ ..] => {
                    self.at +=
                        2 + rest.windows(2).position(|two| two == b"*/").map_or(rest.len(), |end| end + 2);
                }
                [0xc2, 0xa0, ..] => self.at += 2,
                _ => return,
            }
        }
    }

    /// Adds the nodes of one value, which may be empty.
    pub fn value(&mut self, depth: usize) -> Result<(), InputError> {
        check_limit(self.nodes.len() * 2, MAX_CELLS, "cell")?;
        let start = self.at;
        self.word();
        let word = &self.source[start..self.at];
        let is_name = !word.starts_with(|sign: char| sign.is_ascii_digit());
        let value = match self.rest() {
            [b'(' | b'[' | b'{', ..] if is_name => return self.container(word, depth),
            [quote @ (b'"' | b'\''), ..] if matches!(word, "" | "b" | "u" | "L") => self.string(*quote)?,
            // The F of a hexadecimal codeword is no type.
            _ if self.sought.is_code() && self.sought.kind(word, false).is_value() => {
                Cell::plain(start..self.at)
            }
            _ => Cell::plain(start..start + without_type_suffix(word).len()),
        };
        self.nodes.push(Node { key: None, value, descendants: 0, is_container: false });
        Ok(())
    }

    fn word(&mut self) {
        let start = self.at;
        loop {
            self.skip_while(|byte| !ends_word(byte));
            self.at += match self.rest() {
                [b'/', b'/' | b'*', ..] => return,
                [b' ', b'/', b' ', ..] => 3,
                [b':', b':', ..] => 2,
                [b'/', ..] => 1,
                [b'\'', b'0'..=b'9', ..] if self.source.as_bytes()[start].is_ascii_digit() => 1,
                _ => return,
            };
        }
    }

    fn string(&mut self, quote: u8) -> Result<Cell, InputError> {
        let start = self.at + 1;
        let bytes = self.source.as_bytes();
        let mut end = start;
        while bytes.get(end) != Some(&quote) {
            match bytes.get(end) {
                None | Some(b'\n' | b'\r') => {
                    return Err(self.error(start, "a string is not closed: add its quote"));
                }
                Some(b'\\') => end += 2,
                Some(_) => end += 1,
            }
        }
        self.at = end + 1;
        Ok(Cell::new(start..end, Style::Escaped))
    }

    /// Parses a pair of brackets and their contents. `name` is the word before them, as in `Counter(…)`.
    fn container(&mut self, name: &str, depth: usize) -> Result<(), InputError> {
        let start = self.at;
        let index = self.nodes.len();
        let opener = self.rest()[0];
        if depth >= MAX_NESTING {
            let message = phrase!(
                "the brackets are past the limit of {MAX_NESTING} levels: flatten the list",
                MAX_NESTING
            );
            return Err(InputError::new(message).into_limit().on_line(self.line(start)));
        }
        let is_call = opener == b'(' && !name.is_empty();
        // In ASCII, `)` comes directly after `(`, while `]` and `}` come two after `[` and `{`.
        let closer = opener + if opener == b'(' { 1 } else { 2 };
        self.nodes.push(Node {
            key: None,
            value: Cell::plain(start..start),
            descendants: 0,
            is_container: true,
        });
        self.at += 1;
        let mut follows_comma = false;
        let mut is_computed = false;
        let mut has_semicolon = false;
        loop {
            self.skip_space();
            match self.rest().first() {
                Some(&byte) if byte == closer => break,
                None | Some(b')' | b']' | b'}') => {
                    let [opener, closer] = [opener, closer].map(char::from);
                    return Err(self.error(start, &format!("“{opener}” is not closed: add its “{closer}”")));
                }
                Some(&byte @ (b',' | b';')) => {
                    if follows_comma && byte == b',' {
                        self.value(depth)?;
                    }
                    has_semicolon |= byte == b';';
                    self.at += 1;
                    follows_comma = byte == b',';
                }
                Some(_) => {
                    is_computed |= self.item(is_call, depth + 1)? && opener != b'{' && name != "map";
                    follows_comma = false;
                }
            }
        }
        self.at += 1;
        self.nodes[index].value = Cell::plain(start..self.at);
        self.nodes[index].descendants = (self.nodes.len() - index - 1) as u32;
        // Rust repeats an item as in `[2; 5]`. Among weights, that is more often a column vector of MATLAB.
        let is_repetition = name == "vec!" || (self.sought.is_code() && self.nodes[index].descendants == 2);
        if is_computed || (has_semicolon && is_repetition) || (is_call && self.computes(name, index)) {
            self.computed.get_or_insert(Cell::plain(start - name.len()..self.at));
        } else if is_call {
            self.simplify_call(name, index, depth);
        }
        Ok(())
    }

    /// Parses a value, or a key and its value. Returns whether the item could also be a range, as `1:5`
    /// can.
    fn item(&mut self, in_call: bool, depth: usize) -> Result<bool, InputError> {
        let index = self.nodes.len();
        let starts_with_digit = self.rest()[0].is_ascii_digit();
        self.value(depth)?;
        self.skip_space();
        let is_range = starts_with_digit && matches!(self.rest(), [b':', b'0'..=b'9', ..]);
        self.at += match self.rest() {
            [b'=' | b'-', b'>', ..] => 2,
            [b':' | b'=', ..] => 1,
            _ => return Ok(false),
        };
        // C writes a key inside brackets, as in `['e'] = 12`, so a container of one item stands for that
        // item. For any other container, the key is its whole text.
        let key = self.nodes[index + usize::from(self.nodes[index].descendants == 1)].value;
        self.nodes.truncate(index);
        self.skip_space();
        self.value(depth)?;
        self.nodes[index].key = Some(key);
        if in_call
            && matches!(&*key.text(self.source), "dtype" | "shape" | "device" | "grad_fn" | "requires_grad")
        {
            self.nodes.truncate(index);
        }
        Ok(is_range)
    }

    /// Whether a call seems to compute something from numbers, as `range(9)` does. Calls such as
    /// `c(40, 20)` are known to only hold their arguments.
    fn computes(&self, name: &str, index: usize) -> bool {
        const HOLDERS: &str = "c of list* aslist array* tuple vector seq pair make_pair fraction decimal \
                               int* uint* long float* double* bigint number";
        // A string is a codeword whatever holds it, as in `bitarray('010')`.
        let is_codeword = |node: &Node| self.sought.is_code() && node.value.has_style(Style::Escaped);
        let is_number = |node: &Node| {
            node.key.is_none() && Kind::of(&node.value.text(self.source)).is_value() && !is_codeword(node)
        };
        self.nodes[index + 1..].iter().all(is_number) && !mentions(name, HOLDERS)
    }

    /// Replaces `np.int64(5)`, `array([…])`, `defaultdict(int, {…})` and `Fraction(1, 3)` by what they hold.
    fn simplify_call(&mut self, name: &str, index: usize, depth: usize) {
        let arguments = &self.nodes[index + 1..];
        if let ("Fraction", [top, bottom]) = (name, arguments) {
            let value = Cell::new(top.value.start()..bottom.value.end(), Style::Fraction);
            self.nodes.truncate(index);
            self.nodes.push(Node { key: None, value, descendants: 0, is_container: false });
            return;
        }
        let is_type = |node: &&Node| {
            !node.is_container && node.key.is_none() && Kind::of(&node.value.text(self.source)) == Kind::Text
        };
        let types =
            if name.ends_with("defaultdict") { arguments.iter().take_while(is_type).count() } else { 0 };
        let is_alone =
            |only: &&Node| types + 1 + only.descendants as usize == arguments.len() && only.key.is_none();
        if arguments.get(types).filter(is_alone).is_some_and(|only| only.is_container || depth > 0) {
            self.nodes.drain(index..=index + types);
        }
    }

    fn line(&self, at: usize) -> usize {
        line_ends(&self.source.as_bytes()[..at]) + 1
    }

    fn error(&self, at: usize, message: &str) -> InputError {
        InputError::new(message.into()).on_line(self.line(at)).at(at..at)
    }
}

pub(in crate::input) fn ends_word(byte: u8) -> bool {
    byte.is_ascii_whitespace()
        || matches!(byte, b',' | b';' | b':' | b'=' | b'/' | b'"' | b'\'')
        || matches!(byte, b'(' | b')' | b'[' | b']' | b'{' | b'}')
}

/// Drops the type from `10UL`, `0.5f`, `7u32` and `5n`.
fn without_type_suffix(word: &str) -> &str {
    const SUFFIXES: [&str; 19] = [
        "u", "l", "ul", "ll", "ull", "lu", "f", "d", "n", "u8", "u16", "u32", "u64", "u128", "usize", "i32",
        "i64", "f32", "f64",
    ];
    if is_digits(word) {
        return word;
    }
    let letters: &[u8] = if word.starts_with("0x") { b"uUlL" } else { b"uUlLfFdni" };
    let is_letter = |byte: u8| byte.is_ascii_alphabetic() && letters.contains(&byte);
    let Some(at) = word.bytes().position(is_letter) else { return word };
    let is_typed = word.starts_with(|sign: char| sign.is_ascii_digit() || sign == '.')
        && SUFFIXES.iter().any(|suffix| suffix.eq_ignore_ascii_case(&word[at..]));
    if is_typed { word[..at].trim_end_matches('_') } else { word }
}
