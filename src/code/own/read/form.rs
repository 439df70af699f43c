//! What the entries of a list are, and the headings that say so.

/// What the entries of a list are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Form {
    /// The lengths of the codewords.
    Lengths,
    /// The codewords themselves.
    Codewords,
}

/// What a heading, a key or the name of an array says of the values under it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Heading {
    Labels,
    Code(Form),
    /// "Bits" is written over lengths and over codewords.
    Bits,
}

impl Heading {
    pub fn of(title: &str) -> Option<Self> {
        const LONGEST: usize = 40;
        let title = if title.len() <= LONGEST { title.to_ascii_lowercase() } else { return None };
        let has = |words: &str| {
            let mut parts = title.split(|letter: char| !letter.is_ascii_alphabetic());
            parts.any(|part| words.split(' ').any(|word| word == part.strip_suffix('s').unwrap_or(part)))
        };
        if title.contains("length") || has("len codelen depth size codesize nbit") {
            Some(Self::Code(Form::Lengths))
        } else if has("code codeword huffcode encoding") {
            Some(Self::Code(Form::Codewords))
        } else if has("bit") {
            Some(Self::Bits)
        } else {
            has("label symbol sym char character letter name number").then_some(Self::Labels)
        }
    }

    pub fn form(self) -> Option<Form> {
        if let Self::Code(form) = self { Some(form) } else { None }
    }
}

/// Which of these headings is over the code. Codewords say more than lengths, unless lengths are asked for.
pub(super) fn code_column(headings: &[Option<Heading>], form: Option<Form>) -> Option<usize> {
    let wanted = [form.unwrap_or(Form::Codewords), Form::Codewords, Form::Lengths].map(Heading::Code);
    let column = |wanted| headings.iter().position(|&heading| heading == Some(wanted));
    wanted.into_iter().chain([Heading::Bits]).find_map(column)
}
