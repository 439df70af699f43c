//! The Bounded Huffman page. The same program is its worker. docs/architecture.md is the map.

mod browser;
mod figures;
mod problem;
mod shell;
mod state;
mod views;
mod widgets;
mod worker;

use shell::start_page;

fn main() {
    browser::lend_decoders();
    if web_sys::window().is_some() {
        start_page();
    } else {
        worker::start();
    }
}
