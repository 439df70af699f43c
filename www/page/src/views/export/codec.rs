//! The row of the Export dialog that offers an encoder and a decoder.

use bounded_huffman::export::{FileKind, Language};
use model::problem::solving::Solved;
use model::state::Action;
use model::views::export::{CodeFile, CodecTables, GetCodecTables};
use yew::prelude::*;

use super::offer::Offer;
use super::row::{Control, Row};
use crate::problem::answers::use_answer;
use crate::widgets::Select;

const TITLE: &str = "Codec";

/// Offers the codec in each language, or says why there is none. `first_bits` is the Decoding view's.
#[hook]
pub fn use_codec_row(solved: &Solved, first_bits: Option<u32>, dispatch: &Callback<Action>) -> Row {
    let answer = use_answer(solved, GetCodecTables(first_bits));
    let tables = match answer.as_deref().map(Result::as_ref).transpose() {
        Ok(tables) => tables,
        Err(failure) => return Row::new(TITLE, &failure.message, Vec::new()),
    };
    let button = |&language: &Language| {
        let file = CodeFile::new(FileKind::Codec(language)).with_first_bits(first_bits);
        Control::save(language.format().name(), Some("codec"), Offer::code(solved, file))
    };
    let menu = tables.map(|tables| Control::Other(first_table_menu(tables, dispatch)));
    Row::new(TITLE, "An encoder and a table decoder.", Language::ALL.iter().map(button).chain(menu).collect())
}

fn first_table_menu(tables: &CodecTables, dispatch: &Callback<Action>) -> Html {
    let options: Vec<_> =
        tables.choices.iter().map(|(bits, title)| (bits.to_string(), title.clone())).collect();
    let on_change = dispatch.reform(|bits: String| Action::SetFirstDigits(bits.parse().ok()));
    html! {
        <div class="row-menu">
            <Select label="First table" class="inline" {options} value={tables.first_bits.to_string()} {on_change} />
        </div>
    }
}
