//! Reads a file of the lesson's prose. docs/lesson.md describes the format.

use std::collections::BTreeMap;

/// The text for each `$name` in a script, with markup.
pub type Facts = BTreeMap<&'static str, String>;

/// A title, the paragraphs under it, and further passages that each have a heading.
#[derive(Clone, Copy)]
pub struct Script(pub(super) &'static str);

impl Script {
    pub fn title(self) -> &'static str {
        self.0.lines().next().unwrap_or_default().trim_start_matches("# ")
    }

    /// The paragraphs between the title and the first heading.
    pub fn lead(self, facts: &Facts) -> Vec<String> {
        self.passages().next().map(|(_, text)| paragraphs(text, facts)).unwrap_or_default()
    }

    /// The paragraphs under a heading; none if there is no such heading.
    pub(super) fn passage(self, heading: &str, facts: &Facts) -> Vec<String> {
        let found = self.passages().find(|&(name, _)| name == heading);
        found.map(|(_, text)| paragraphs(text, facts)).unwrap_or_default()
    }

    /// Each heading with its text, starting with the title.
    pub(super) fn passages(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let parts = self.0.split("\n## ").filter_map(|part| part.split_once('\n'));
        parts.map(|(heading, text)| (heading.trim(), text))
    }
}

fn paragraphs(text: &str, facts: &Facts) -> Vec<String> {
    let lines: Vec<&str> = text.lines().map(str::trim).collect();
    let paragraphs = lines.split(|line| line.is_empty()).filter(|lines| !lines.is_empty());
    paragraphs.map(|lines| filled(&lines.join(" "), facts)).collect()
}

/// Puts its fact in the place of each `$name`. A name without a fact stays as it is, so that the mistake shows.
fn filled(paragraph: &str, facts: &Facts) -> String {
    let mut pieces = paragraph.split('$');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let end = piece.find(|letter: char| !letter.is_ascii_lowercase() && letter != '_');
        let (name, rest) = piece.split_at(end.unwrap_or(piece.len()));
        match facts.get(name) {
            Some(value) => text.extend([value, rest]),
            None => text.extend(["$", piece]),
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_script_saved_on_windows_reads_the_same() {
        let script =
            Script("# Title\r\n\r\nOne\r\n$cost.\r\n\r\nTwo $typo\r\n\r\n## Then\r\n\r\n$cost_of\r\n");
        let facts = Facts::from([("cost", "5".to_owned()), ("cost_of", "6".to_owned())]);
        assert_eq!(script.title(), "Title");
        assert_eq!(script.lead(&facts), ["One 5.", "Two $typo"]);
        assert_eq!(script.passage("Then", &facts), ["6"]);
    }
}
