//! An exported JSON table, in any layout and with its keys in any order.

use std::borrow::Cow;

use super::contents::Saved;
use super::format::{FORMAT, check_version};
use crate::input::decisions::Decisions;
use crate::input::error::InputError;
use crate::input::grid::{Cell, Grid, Hints, Sought};
use crate::input::literal::{Node, Parser, Tree, flatten, skip_between_statements};

pub(super) fn read(text: &str) -> Option<Result<Saved, InputError>> {
    let json = Json(Grid::new(text, Hints::default(), Sought::Weights));
    Some(parse(&json)?.and_then(|nodes| json.table(Tree(&nodes))))
}

/// The symbols as a table, with their keys as its headings.
pub(super) fn cells<'a>(text: &'a str, decisions: &mut Decisions) -> Option<Result<Grid<'a>, InputError>> {
    let json = Json(Grid::new(text, Hints::default(), Sought::Weights));
    let symbols = |nodes: Vec<Node>| {
        flatten(text, json.member(Tree(&nodes), "symbols").ok_or_else(damaged)?.0, decisions)
    };
    Some(parse(&json)?.and_then(symbols))
}

fn parse(json: &Json) -> Option<Result<Vec<Node>, InputError>> {
    let text = json.0.source;
    let mut parser = Parser::new(text);
    skip_between_statements(&mut parser);
    if !parser.rest().starts_with(b"{") || !text.contains(FORMAT) {
        return None;
    }
    let parsed = parser.value(0);
    skip_between_statements(&mut parser);
    let names_format = |node: &Node| json.has_key(node, "format") && json.0.text(node.value) == FORMAT;
    if !parser.nodes.iter().any(names_format) {
        return None;
    }
    Some(match parsed {
        Ok(()) if parser.rest().is_empty() => Ok(parser.nodes),
        Err(error) if error.is_limit() => Err(error),
        _ => Err(json.locate(Cell::plain(parser.at..parser.at), damaged())),
    })
}

/// The text of the export. The grid has no rows, and is used only to look up the text and line of a cell.
struct Json<'a>(Grid<'a>);

impl Json<'_> {
    fn table(&self, root: Tree) -> Result<Saved, InputError> {
        // The version is checked first, because a newer format may differ in everything else.
        let version = self.member(root, "version").map(|version| self.text(version));
        check_version(&version.unwrap_or_default()).map_err(|error| error.on_line(1))?;
        let mut saved = Saved::default();
        if let Some(settings) = self.member(root, "settings") {
            let all =
                settings.children().try_for_each(|one| saved.set(self.0.raw(one.key()), self.setting(one)));
            all.and_then(|()| saved.parse_settings())
                .map_err(|error| self.locate(settings.node().value, error))?;
        }
        for symbol in self.member(root, "symbols").ok_or_else(damaged)?.children() {
            self.symbol(symbol, &mut saved).map_err(|error| self.locate(symbol.node().value, error))?;
        }
        Ok(saved)
    }

    /// The value of a setting as text, in the form that [`from_texts`](crate::settings_text::from_texts)
    /// reads. The items of an array are joined by commas.
    fn setting(&self, setting: Tree) -> String {
        let mut text = String::new();
        for node in setting.0.iter().filter(|node| !node.is_container) {
            text += self.0.text(node.value).trim_ascii();
            text.push(',');
        }
        text.pop();
        if text == "null" { String::new() } else { text }
    }

    fn symbol(&self, symbol: Tree, saved: &mut Saved) -> Result<(), InputError> {
        let Some(weight) = self.member(symbol, "weight") else {
            return Err(InputError::new("a symbol has no “weight”: give it one".into()));
        };
        let label = self.member(symbol, "label").map(|label| label.node().value);
        if !saved.weights.is_empty() && label.is_some() != saved.labels.are_given() {
            return Err(InputError::new(
                "only some symbols have a “label”: give one to all, or to none".into(),
            ));
        }
        // An unquoted decimal comma, as in `1,5`, parses as an extra member without a key.
        if symbol.children().any(|member| member.node().key.is_none()) {
            return Err(damaged());
        }
        if let Some(label) = label {
            saved.push_label(self.0.raw(label))?;
        }
        saved.push_weight(&self.text(weight), &self.0, weight.node().value)
    }

    fn member<'t>(&self, object: Tree<'t>, key: &str) -> Option<Tree<'t>> {
        object.children().find(|member| self.has_key(&member.node(), key))
    }

    fn has_key(&self, node: &Node, key: &str) -> bool {
        node.key.is_some_and(|cell| self.0.raw(cell) == key)
    }

    fn text(&self, value: Tree) -> Cow<'_, str> {
        self.0.text(value.node().value)
    }

    fn locate(&self, cell: Cell, error: InputError) -> InputError {
        error.on_line(self.0.line(cell))
    }
}

fn damaged() -> InputError {
    InputError::new("this export is damaged or cut off: export it again".into())
}
