//! The words by which headers and total rows are recognised.

use super::code::Form;

/// What a column's name says that it holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Weight,
    Label,
    /// Numbers that are not weights: ranks, running sums, code lengths.
    Other,
}

/// The words that suggest each role, as [`mentions`] takes them. The first match wins, so `Other` appears
/// twice: "rank" outweighs any other word in a heading, while "code" gives way to all of them.
const ROLES: [(Role, &str); 4] = [
    (Role::Other, "rank* rang ranga platz index idx id pos position cum* kumul* length* len bits"),
    (
        Role::Weight,
        "count counts cnt freq* fréq* frec* weight* prob* percent* pct % share occur* hits anzahl häufig* \
         prozent anteil gewicht poids pourcent* porcent* частот* Частот* 频率 次数 頻度",
    ),
    (
        Role::Label,
        "letter* symbol* sym char chars character* word words token* label* name names key keys byte bytes \
         item* opcode* buchstabe* zeichen wort lettre* letra* mot буква Буква слово Слово",
    ),
    (Role::Other, "# no nr № ascii unicode code codeword codepoint year"),
];

const TOTALS: &str = "total* sum summe suma somme soma gesamt* insgesamt totaal razem all overall Σ ∑ \
                      итого Итого всего Всего 合计 合計 总计";

pub(super) fn role(name: &str) -> Option<Role> {
    let is_amount = mentions(name, "of") && mentions(name, "number no nr") && !mentions(name, "bits");
    let listed = || ROLES.iter().find(|(_, words)| mentions(name, words)).map(|(role, _)| *role);
    if is_amount { Some(Role::Weight) } else { listed() }
}

/// What a heading, a key or the name of an array says about a code.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum CodeHeading {
    Lengths,
    Codewords,
    /// “Bits” stands over lengths and over codewords.
    Bits,
    /// Something that is printed beside a code, such as “ASCII code” or “Total bits”.
    Beside,
}

impl CodeHeading {
    /// What the entries under the heading are, if it settles that.
    pub fn form(self) -> Option<Form> {
        match self {
            Self::Lengths => Some(Form::Lengths),
            Self::Codewords => Some(Form::Codewords),
            Self::Bits | Self::Beside => None,
        }
    }
}

pub(super) fn code_heading(name: &str) -> Option<CodeHeading> {
    const LENGTHS: &str =
        "len lens codelen* depth* size* codesize* huffsize nbit* läng* Läng* longueur* longitud*";
    const CODEWORDS: &str = "code* huffcode* huffman* encoding* vlc código* код* Код* 编码 码字";
    const BESIDE: &str = "ascii unicode utf* point codepoint* fixed block original uncompressed \
                          total* cost* weighted product* contribution* ideal average avg mean max* limit*";
    // A “variable-length code” is no length, and `codeLength` is one word.
    let names_lengths = (mentions(name, LENGTHS)
        || name.len() < 100 && name.to_ascii_lowercase().contains("length"))
        && !mentions(name, "variable*");
    let heading = match () {
        () if names_lengths => CodeHeading::Lengths,
        () if mentions(name, "bit bits") && !mentions(name, "codeword*") => CodeHeading::Bits,
        () if mentions(name, CODEWORDS) => CodeHeading::Codewords,
        () => return None,
    };
    Some(if mentions(name, BESIDE) || name.contains('×') { CodeHeading::Beside } else { heading })
}

pub(super) fn is_total(label: &str) -> bool {
    mentions(label, TOTALS)
}

/// Whether the name, or any word in it, is in the space-separated list `known`. A listed word that ends in
/// `*` matches as a prefix.
pub(super) fn mentions(name: &str, known: &str) -> bool {
    const LONGEST_NAME: usize = 100;
    if name.len() > LONGEST_NAME {
        return false;
    }
    let name = name.to_ascii_lowercase();
    let is_break = |sign: char| sign == ' ' || (sign.is_ascii_punctuation() && sign != '%');
    let is_known = |word: &str| {
        known
            .split(' ')
            .any(|known| known.strip_suffix('*').map_or(word == known, |stem| word.starts_with(stem)))
    };
    is_known(name.trim_ascii()) || name.split(is_break).any(is_known)
}
