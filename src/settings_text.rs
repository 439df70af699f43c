//! Settings as text: the keys and names that links, exports and the JavaScript API share.

use crate::limits::{MAX_LENGTH, MAX_MIN_LENGTH, MAX_RADIX};
use crate::text::quoted;
use crate::{Number, Penalty, Settings, Zeros};

/// Every key, in the order in which [`to_all_pairs`] writes them.
pub(crate) const KEYS: [&str; 8] = ["radix", "min", "max", "fringe", "penalty", "t", "values", "zeros"];

const PENALTY_NAMES: [&str; 5] = ["linear", "quadratic", "excessQuadratic", "exponential", "table"];

/// The name of a penalty. That of a function, which text cannot hold, is not read back.
pub(crate) fn penalty_name(penalty: &Penalty) -> &'static str {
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
pub(crate) fn penalty_named(name: &str) -> Result<Penalty, String> {
    let all = [
        Penalty::Linear,
        Penalty::Quadratic,
        Penalty::ExcessQuadratic,
        Penalty::Exponential { t: 1.0 },
        Penalty::Table(Vec::new()),
    ];
    all.into_iter().find(|penalty| penalty_name(penalty) == name).ok_or_else(|| {
        format!("there is no penalty {}: use one of {}", quoted(name), PENALTY_NAMES.join(", "))
    })
}

pub(crate) fn zeros_name(zeros: Zeros) -> &'static str {
    match zeros {
        Zeros::Skip => "skip",
        Zeros::Code => "code",
    }
}

pub(crate) fn zeros_named(name: &str) -> Result<Zeros, String> {
    [Zeros::Skip, Zeros::Code]
        .into_iter()
        .find(|&zeros| zeros_name(zeros) == name)
        .ok_or_else(|| format!("zeros cannot be {}: use skip or code", quoted(name)))
}

/// Every setting that has a value, the defaults included.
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
    ];
    KEYS.into_iter().zip(texts).filter_map(|(key, text)| Some((key, text?))).collect()
}

/// Text that parses back to an equal number. A float's forty digits can end in zeros and so pass
/// for exact; one more digit, far too small to move it, keeps it a float.
pub(crate) fn number_text(number: &Number) -> String {
    if number.ratio().is_some() { number.to_string() } else { number.to_string().replace("0e", "01e") }
}

/// The settings that differ from the defaults.
#[cfg(any(test, feature = "app"))]
pub(crate) fn to_pairs(settings: &Settings) -> Vec<(&'static str, String)> {
    let defaults = to_all_pairs(&Settings::default());
    to_all_pairs(settings).into_iter().filter(|pair| !defaults.contains(pair)).collect()
}

/// Reads settings as they were typed. A key that is absent or blank has its default, and `t` and
/// `values` are looked at only under their own penalty. Whether they fit together is for the solver to say.
#[cfg(any(test, feature = "app"))]
pub(crate) fn from_pairs<S: AsRef<str>>(get: impl Fn(&str) -> Option<S>) -> Result<Settings, String> {
    from_texts(&KEYS.map(|key| get(key).map_or_else(String::new, |text| text.as_ref().trim().into())))
}

/// The same, from trimmed texts in the order of [`KEYS`].
pub(crate) fn from_texts(
    [radix, min, max, fringe, penalty, t, values, zeros]: &[String; KEYS.len()],
) -> Result<Settings, String> {
    let defaults = Settings::default();
    Ok(Settings {
        radix: whole_number("radix", radix, MAX_RADIX)?.unwrap_or(defaults.radix),
        min_length: whole_number("minimum length", min, MAX_MIN_LENGTH)?.unwrap_or(defaults.min_length),
        max_length: bound("maximum length", max)?,
        max_fringe: bound("fringe", fringe)?,
        penalty: match if penalty.is_empty() { defaults.penalty } else { penalty_named(penalty)? } {
            Penalty::Exponential { .. } => Penalty::Exponential { t: exponent(t)? },
            Penalty::Table(_) => Penalty::Table(table(values)?),
            plain => plain,
        },
        zeros: if zeros.is_empty() { defaults.zeros } else { zeros_named(zeros)? },
    })
}

fn bound(setting: &str, text: &str) -> Result<Option<u32>, String> {
    let is_lifted = ["none", "inf", "infinity", "∞"].iter().any(|word| word.eq_ignore_ascii_case(text));
    if is_lifted { Ok(None) } else { whole_number(setting, text, MAX_LENGTH) }
}

fn whole_number(setting: &str, text: &str, limit: u32) -> Result<Option<u32>, String> {
    match text.parse() {
        Ok(value) if value <= limit => Ok(Some(value)),
        _ if text.is_empty() => Ok(None),
        _ if text.bytes().all(|byte| byte.is_ascii_digit()) => {
            Err(format!("the {setting} {} is past the limit of {limit}: lower it", quoted(text)))
        }
        _ => Err(format!("the {setting} cannot be {}: use a whole number, in digits only", quoted(text))),
    }
}

fn exponent(text: &str) -> Result<f64, String> {
    if text.is_empty() {
        return Err("the exponential penalty needs t: give a number above 0, such as 0.5".into());
    }
    text.parse().map(Number::to_f64).map_err(|why| format!("t = {} {why}", quoted(text)))
}

fn table(text: &str) -> Result<Vec<Number>, String> {
    if text.is_empty() {
        let remedy = "give the cost of each length from the minimum up, such as 0, 1, 4, 9";
        return Err(format!("the penalty table has no values: {remedy}"));
    }
    let has_commas = text.contains(',');
    let cells = text.trim_end_matches(',').split([if has_commas { ',' } else { ' ' }]);
    // Between commas a blank is an error: passing over it would shift the later values to other lengths.
    let cells = cells.map(str::trim).filter(|cell| has_commas || !cell.is_empty());
    cells
        .enumerate()
        .map(|(index, cell)| {
            cell.parse().map_err(|why| format!("penalty value {}, {}, {why}", index + 1, quoted(cell)))
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(link: &str) -> Result<Settings, String> {
        from_pairs(|key| link.split('&').find_map(|pair| pair.strip_prefix(key)?.strip_prefix('=')))
    }

    fn write(settings: &Settings) -> String {
        to_pairs(settings).iter().map(|(key, value)| format!("{key}={value}")).collect::<Vec<_>>().join("&")
    }

    #[test]
    fn pairs_come_back_as_they_were_written() {
        for link in [
            "",
            "radix=3&max=4&penalty=excessQuadratic",
            "min=0&fringe=0&penalty=quadratic&zeros=code",
            "penalty=exponential&t=0.1",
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
        ] {
            let message = read(link).unwrap_err();
            assert!(message.contains(expected), "{link}: {message}");
        }
    }
}
