//! Reads a link from a URL fragment. Keys are matched as strings only here and in `decode_route`.

use std::collections::BTreeSet;

use bounded_huffman::limits::MAX_LINK_BYTES;
use percent_encoding::percent_decode_str;

use super::chapter::Chapter;
use super::contents::{Framing, Link, OWN_PREFIX, OpenChapter, VERSION};
use super::decode_route::{Field, RouteReader};
use super::named::Named;
use super::route::Route;
use crate::text::{grouped, quoted};

/// More faults than this would bury the page.
const MOST_FAULTS: usize = 3;

impl Link {
    /// Reads as much of a fragment as makes sense, and says what did not.
    pub fn decode(fragment: &str) -> (Self, Vec<String>) {
        if fragment.len() > MAX_LINK_BYTES {
            let fault =
                format!("It is past the limit of {} bytes; share a file instead.", grouped(MAX_LINK_BYTES));
            return (Self::default(), vec![fault]);
        }
        let pairs = fragment.trim_start_matches('#').split('&').filter(|pair| !pair.is_empty());
        let pairs: Vec<(&str, &str)> = pairs.map(|pair| pair.split_once('=').unwrap_or((pair, ""))).collect();
        let mut reader = LinkReader::new(&pairs);
        let mut seen = BTreeSet::new();
        let mut faults = Vec::new();
        for (key, value) in pairs {
            if has_broken_escape(value) {
                faults.push(format!("{} has a broken %-escape.", quoted(key)));
            }
            let field = Field { key, bytes: percent_decode_str(value).collect() };
            if let Err(fault) = reader.read(key, &field) {
                faults.push(fault);
            } else if !seen.insert(key) {
                faults.push(format!("“{key}” is given twice; the last one counts."));
            }
        }
        let link = reader.finish(&mut faults);
        faults.truncate(MOST_FAULTS);
        (link, faults)
    }
}

/// Builds a link key by key, and passes the keys of a route on to the reader of that route.
struct LinkReader {
    chapter: Option<Chapter>,
    shown: RouteReader,
    /// The user's own route, if a chapter is on show.
    own: RouteReader,
    framing: Framing,
}

impl LinkReader {
    /// Looks ahead for the chapter and for data, because they decide what the other keys start from.
    fn new(pairs: &[(&str, &str)]) -> Self {
        let mut lessons = pairs.iter().rev().filter(|&&(key, _)| key == "lesson");
        let chapter =
            lessons.find_map(|(_, name)| Chapter::named(&percent_decode_str(name).decode_utf8_lossy()));
        let keys = || pairs.iter().map(|&(key, _)| key);
        Self {
            chapter,
            shown: RouteReader::new(chapter.map_or_else(Route::default, Chapter::start), keys()),
            own: RouteReader::new(Route::default(), keys().filter_map(|key| key.strip_prefix(OWN_PREFIX))),
            framing: Framing::default(),
        }
    }

    fn read(&mut self, key: &str, field: &Field) -> Result<(), String> {
        match key {
            "v" if field.text() == VERSION => {}
            "v" => return Err(field.refusal("1: it may come from a newer version of this page")),
            "lesson" if Chapter::named(&field.text()).is_some() => {}
            "lesson" => return Err(field.refusal("the name of a chapter, such as why")),
            "present" => self.framing.is_presenting = field.text() != "0",
            "embed" => self.framing.is_embedded = field.text() != "0",
            "from" => self.framing.first_step = Some(field.whole_number()?),
            "to" => self.framing.last_step = Some(field.whole_number()?),
            _ => match key.strip_prefix(OWN_PREFIX).filter(|_| self.chapter.is_some()) {
                Some(key) => self.own.read(key, field)?,
                None => self.shown.read(key, field)?,
            },
        }
        Ok(())
    }

    fn finish(self, faults: &mut Vec<String>) -> Link {
        let route = self.shown.finish(faults);
        let framing = self.framing;
        match self.chapter {
            Some(chapter) => {
                Link { own: self.own.finish(faults), lesson: Some(OpenChapter { chapter, route }), framing }
            }
            None => Link { own: route, lesson: None, framing },
        }
    }
}

fn has_broken_escape(value: &str) -> bool {
    let is_escape =
        |rest: &str| rest.as_bytes().get(..2).is_some_and(|pair| pair.iter().all(u8::is_ascii_hexdigit));
    !value.split('%').skip(1).all(is_escape)
}
