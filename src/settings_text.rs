//! Settings as text: the keys and names that links, exports and the JavaScript API share.

use std::fmt;

use crate::limits::{MAX_LENGTH, MAX_MIN_LENGTH, MAX_RADIX};
use crate::phrase::{Phrase, ToPhrase, phrase};
use crate::text::quoted;
use crate::{Digits, Number, Penalty, Settings, Zeros};

/// Every key, in the order in which [`to_all_pairs`] writes them.
pub(crate) const KEYS: [&str; 10] =
    ["radix", "min", "max", "fringe", "penalty", "t", "values", "zeros", "reserveLast", "digits"];

/// One of the settings that text can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Setting {
    /// `radix`: the number of different digits, D.
    Radix,
    /// `min`: the minimum length of a codeword, lmin.
    Min,
    /// `max`: the maximum length of a codeword, lmax.
    Max,
    /// `fringe`: the fringe limit d.
    Fringe,
    /// `penalty`: the name of the penalty.
    Penalty,
    /// `t`: the exponent of the exponential penalty.
    Exponent,
    /// `values`: the costs of a penalty table.
    Values,
    /// `zeros`: whether symbols of weight 0 get codewords.
    Zeros,
    /// `reserveLast`: whether the codeword whose digits are all D − 1 stays unused.
    ReserveLast,
    /// `digits`: the characters that codewords are written with.
    Digits,
}

impl Setting {
    /// Every setting, in the order in which exports write them.
    pub const ALL: &'static [Self] = &[
        Self::Radix,
        Self::Min,
        Self::Max,
        Self::Fringe,
        Self::Penalty,
        Self::Exponent,
        Self::Values,
        Self::Zeros,
        Self::ReserveLast,
        Self::Digits,
    ];

    /// The setting's key in links and exports.
    pub fn key(self) -> &'static str {
        KEYS[self as usize]
    }

    /// The setting that has this key.
    pub fn named(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|setting| setting.key() == key)
    }
}

/// Settings as a person typed them, kept as text so that a mistake can be shown and mended.
///
/// ```
/// use bounded_huffman::settings_text::{Setting, SettingsText};
///
/// let mut typed = SettingsText::from_iter([(Setting::Radix, "3"), (Setting::Max, "four")]);
/// assert!(typed.parse().unwrap_err().contains("use a whole number"));
/// typed.set(Setting::Max, "4");
/// assert_eq!(typed.parse()?.max_length, Some(4));
/// # Ok::<(), String>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct SettingsText(Vec<(Setting, String)>);

impl SettingsText {
    /// The text of a setting, if it has been given one.
    pub fn get(&self, setting: Setting) -> Option<&str> {
        self.iter().find(|&(own, _)| own == setting).map(|(_, text)| text)
    }

    /// Gives a setting its text.
    pub fn set(&mut self, setting: Setting, text: &str) {
        self.remove(setting);
        // The list stays sorted, so that equal settings compare equal in whatever order they were set.
        let place = self.0.partition_point(|&(own, _)| own < setting);
        self.0.insert(place, (setting, text.into()));
    }

    /// Returns a setting to its default.
    pub fn remove(&mut self, setting: Setting) {
        self.0.retain(|&(own, _)| own != setting);
    }

    /// The settings that have a text, in the order of [`Setting::ALL`].
    pub fn iter(&self) -> impl Iterator<Item = (Setting, &str)> {
        self.0.iter().map(|(setting, text)| (*setting, text.as_str()))
    }

    /// Reads the texts. A setting that is absent or blank has its default, and `t` and `values` are
    /// looked at only under their own penalty. With `digits`, the default radix is their number. Whether the
    /// settings fit together is for the solver to say.
    ///
    /// # Errors
    /// If a text makes no sense. The message names it, and the remedy.
    pub fn parse(&self) -> Result<Settings, String> {
        self.read().map_err(|error| error.to_string())
    }

    /// Reads the texts as [`parse`](Self::parse) does, with an error that keeps its facts.
    ///
    /// # Errors
    /// If a text makes no sense.
    pub fn read(&self) -> Result<Settings, SettingsError> {
        from_texts(&std::array::from_fn(|index| self.get(Setting::ALL[index]).unwrap_or("").trim().into()))
    }
}

impl<T: AsRef<str>> FromIterator<(Setting, T)> for SettingsText {
    fn from_iter<I: IntoIterator<Item = (Setting, T)>>(texts: I) -> Self {
        let mut settings = Self::default();
        texts.into_iter().for_each(|(setting, text)| settings.set(setting, text.as_ref()));
        settings
    }
}

impl From<&Settings> for SettingsText {
    /// Writes the settings that differ from the defaults.
    fn from(settings: &Settings) -> Self {
        let radix = default_radix(settings.digits.as_ref());
        let defaults = to_all_pairs(&Settings { radix, ..Settings::default() });
        let changed = to_all_pairs(settings).into_iter().filter(|pair| !defaults.contains(pair));
        changed.filter_map(|(key, text)| Some((Setting::named(key)?, text))).collect()
    }
}

/// The text of a setting that makes no sense. Its message names the mistake and the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SettingsError {
    setting: Setting,
    message: Phrase,
}

impl SettingsError {
    /// The setting whose text is at fault.
    pub fn setting(&self) -> Setting {
        self.setting
    }
}

impl ToPhrase for SettingsError {
    fn to_phrase(&self) -> Phrase {
        self.message.clone()
    }
}

impl fmt::Display for SettingsError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message.fmt(out)
    }
}

impl std::error::Error for SettingsError {}

const PENALTY_NAMES: [&str; 5] = ["linear", "quadratic", "excessQuadratic", "exponential", "table"];

/// The name of a penalty. That of a function, which text cannot hold, is not read back.
pub fn penalty_name(penalty: &Penalty) -> &'static str {
    match penalty {
        Penalty::Linear => PENALTY_NAMES[0],
        Penalty::Quadratic => PENALTY_NAMES[1],
        Penalty::ExcessQuadratic => PENALTY_NAMES[2],
        Penalty::Exponential { .. } => PENALTY_NAMES[3],
        Penalty::Table(_) => PENALTY_NAMES[4],
        Penalty::Function(_) => "function",
    }
}

/// The penalty of this name, with its `t` or its values still to be filled in.
pub(crate) fn penalty_named(name: &str) -> Result<Penalty, Phrase> {
    let all = [
        Penalty::Linear,
        Penalty::Quadratic,
        Penalty::ExcessQuadratic,
        Penalty::Exponential { t: 1.0 },
        Penalty::Table(Vec::new()),
    ];
    all.into_iter().find(|penalty| penalty_name(penalty) == name).ok_or_else(|| {
        phrase!(
            "there is no penalty {name}: use one of {known}",
            name = quoted(name),
            known = PENALTY_NAMES.join(", ")
        )
    })
}

/// The name of a way to treat symbols of weight 0: `skip` or `code`.
pub fn zeros_name(zeros: Zeros) -> &'static str {
    match zeros {
        Zeros::Skip => "skip",
        Zeros::Code => "code",
    }
}

pub(crate) fn zeros_named(name: &str) -> Result<Zeros, Phrase> {
    [Zeros::Skip, Zeros::Code]
        .into_iter()
        .find(|&zeros| zeros_name(zeros) == name)
        .ok_or_else(|| phrase!("zeros cannot be {name}: use skip or code", name = quoted(name)))
}

/// Reads the text of `reserveLast`.
///
/// # Errors
/// If it is neither blank nor a word for yes or no. The message names the remedy.
pub fn is_reserved(text: &str) -> Result<bool, String> {
    reservation(text).map_err(|message| message.to_string())
}

fn reservation(text: &str) -> Result<bool, Phrase> {
    match text.trim() {
        "true" | "yes" | "1" => Ok(true),
        "false" | "no" | "0" | "" => Ok(false),
        other => Err(phrase!("reserveLast cannot be {text}: use true or false", text = quoted(other))),
    }
}

/// The radix where none is given.
pub(crate) fn default_radix(digits: Option<&Digits>) -> u32 {
    digits.map_or(Settings::default().radix, Digits::count)
}

/// Every setting that has a value, the defaults included. `reserveLast` is left out unless it is set, so that a
/// release without that setting still opens the file.
pub(crate) fn to_all_pairs(settings: &Settings) -> Vec<(&'static str, String)> {
    let (t, values) = match &settings.penalty {
        Penalty::Exponential { t } => (Some(t.to_string()), None),
        Penalty::Table(values) => (None, Some(values.iter().map(number_text).collect::<Vec<_>>().join(","))),
        _ => (None, None),
    };
    let texts = [
        Some(settings.radix.to_string()),
        Some(settings.min_length.to_string()),
        settings.max_length.map(|length| length.to_string()),
        settings.max_fringe.map(|fringe| fringe.to_string()),
        Some(penalty_name(&settings.penalty).into()),
        t,
        values,
        Some(zeros_name(settings.zeros).into()),
        settings.reserve_last.then(|| "true".into()),
        settings.digits.as_ref().map(|digits| digits.as_str().into()),
    ];
    KEYS.into_iter().zip(texts).filter_map(|(key, text)| Some((key, text?))).collect()
}

/// Text that parses back to an equal number. A float's forty digits can end in zeros and so pass
/// for exact; one more digit, far too small to move it, keeps it a float.
pub fn number_text(number: &Number) -> String {
    if number.ratio().is_some() { number.to_string() } else { number.to_string().replace("0e", "01e") }
}

/// Reads settings from trimmed texts in the order of [`KEYS`], as [`SettingsText::read`] does.
pub(crate) fn from_texts(
    [radix, min, max, fringe, penalty, t, values, zeros, reserve_last, digits]: &[String; KEYS.len()],
) -> Result<Settings, SettingsError> {
    let blame = |setting| move |message| SettingsError { setting, message };
    let defaults = Settings::default();
    let digits = own_digits(digits).map_err(blame(Setting::Digits))?;
    let radix = whole_number("radix", radix, MAX_RADIX).map_err(blame(Setting::Radix))?;
    let min_length = whole_number("minimum length", min, MAX_MIN_LENGTH).map_err(blame(Setting::Min))?;
    let max_length = bound("maximum length", max).map_err(blame(Setting::Max))?;
    let max_fringe = bound("fringe", fringe).map_err(blame(Setting::Fringe))?;
    let penalty = if penalty.is_empty() { Ok(defaults.penalty) } else { penalty_named(penalty) };
    let penalty = match penalty.map_err(blame(Setting::Penalty))? {
        Penalty::Exponential { .. } => {
            Penalty::Exponential { t: exponent(t).map_err(blame(Setting::Exponent))? }
        }
        Penalty::Table(_) => Penalty::Table(table(values).map_err(blame(Setting::Values))?),
        plain => plain,
    };
    let zeros = if zeros.is_empty() { Ok(defaults.zeros) } else { zeros_named(zeros) };
    Ok(Settings {
        radix: radix.unwrap_or(default_radix(digits.as_ref())),
        min_length: min_length.unwrap_or(defaults.min_length),
        max_length,
        max_fringe,
        penalty,
        zeros: zeros.map_err(blame(Setting::Zeros))?,
        reserve_last: reservation(reserve_last).map_err(blame(Setting::ReserveLast))?,
        digits,
    })
}

fn own_digits(text: &str) -> Result<Option<Digits>, Phrase> {
    (!text.is_empty()).then(|| text.parse::<Digits>().map_err(|error| error.to_phrase())).transpose()
}

fn bound(setting: &str, text: &str) -> Result<Option<u32>, Phrase> {
    let is_lifted = ["none", "inf", "infinity", "∞"].iter().any(|word| word.eq_ignore_ascii_case(text));
    if is_lifted { Ok(None) } else { whole_number(setting, text, MAX_LENGTH) }
}

fn whole_number(setting: &str, text: &str, limit: u32) -> Result<Option<u32>, Phrase> {
    match text.parse() {
        Ok(value) if value <= limit => Ok(Some(value)),
        _ if text.is_empty() => Ok(None),
        _ if text.bytes().all(|byte| byte.is_ascii_digit()) => Err(phrase!(
            "the {setting} {text} is past the limit of {limit}: lower it",
            setting,
            text = quoted(text),
            limit
        )),
        _ => Err(phrase!(
            "the {setting} cannot be {text}: use a whole number, in digits only",
            setting,
            text = quoted(text)
        )),
    }
}

fn exponent(text: &str) -> Result<f64, Phrase> {
    if text.is_empty() {
        return Err("the exponential penalty needs t: give a number above 0, such as 0.5".into());
    }
    text.parse().map(Number::to_f64).map_err(|why| phrase!("t = {text} {why}", text = quoted(text), why))
}

fn table(text: &str) -> Result<Vec<Number>, Phrase> {
    if text.is_empty() {
        let remedy = "give the cost of each length from the minimum up, such as 0, 1, 4, 9";
        return Err(phrase!("the penalty table has no values: {remedy}", remedy));
    }
    let has_commas = text.contains(',');
    let cells = text.trim_end_matches(',').split([if has_commas { ',' } else { ' ' }]);
    // Between commas a blank is an error: passing over it would shift the later values to other lengths.
    let cells = cells.map(str::trim).filter(|cell| has_commas || !cell.is_empty());
    cells
        .enumerate()
        .map(|(index, cell)| {
            cell.parse::<Number>().map_err(|why| {
                phrase!("penalty value {place}, {cell}, {why}", place = index + 1, cell = quoted(cell), why)
            })
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(link: &str) -> Result<Settings, String> {
        let pairs = link.split('&').filter_map(|pair| pair.split_once('='));
        pairs.map(|(key, text)| (Setting::named(key).unwrap(), text)).collect::<SettingsText>().parse()
    }

    fn write(settings: &Settings) -> String {
        let texts = SettingsText::from(settings);
        texts.iter().map(|(setting, text)| format!("{}={text}", setting.key())).collect::<Vec<_>>().join("&")
    }

    #[test]
    fn pairs_come_back_as_they_were_written() {
        for link in [
            "",
            "radix=3&max=4&penalty=excessQuadratic",
            "min=0&fringe=0&penalty=quadratic&zeros=code",
            "penalty=exponential&t=0.1",
            "reserveLast=true&digits=ACGT",
            "radix=2&digits=ACGT",
            "penalty=table&values=-1,1/3,2.5",
        ] {
            assert_eq!(write(&read(link).unwrap()), link);
        }
    }

    #[test]
    fn blanks_and_unused_parameters_leave_the_defaults() {
        assert_eq!(read("radix= 2 &max= &fringe=None&t=x&values=x"), Ok(Settings::default()));
        assert_eq!(read("penalty=table&values=0  1 4"), read("penalty=table&values=0, 1, 4,"));
    }

    #[test]
    fn a_bad_value_is_named_with_its_remedy() {
        for (link, expected) in [
            ("max=2.5", "the maximum length cannot be “2.5”: use a whole number"),
            ("min=-1", "the minimum length cannot be “-1”"),
            ("radix=99999999999", "past the limit of 65536"),
            ("penalty=cubic", "use one of linear, quadratic, excessQuadratic, exponential, table"),
            ("penalty=exponential", "needs t"),
            ("penalty=exponential&t=NaN", "t = “NaN” is not a number"),
            ("penalty=table&values=0,,4", "penalty value 2"),
            ("zeros=yes", "use skip or code"),
            ("reserveLast=maybe", "use true or false"),
            ("digits=A", "from 2 to 64 digits of your own, not 1"),
            ("digits=ACGA", "have “A” twice"),
            ("digits=A C", "“⟨space⟩” cannot be a digit"),
            ("digits=👍🏽👎", "does not stand on its own"),
            ("digits=A,C", "“,” cannot be a digit"),
            ("digits=a\u{202e}", "“⟨U+202E⟩” cannot be a digit"),
        ] {
            let message = read(link).unwrap_err();
            assert!(message.contains(expected), "{link}: {message}");
        }
    }
}
