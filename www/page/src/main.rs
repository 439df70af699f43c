//! The Bounded Huffman page. The same program is its worker. docs/architecture.md is the map.

mod browser;
mod figures;
mod problem;
mod shell;
mod state;
mod views;
mod widgets;
mod worker;

fn main() {
    browser::lend_decoders();
    if web_sys::window().is_some() {
        shell::start_page();
    } else {
        worker::start();
    }
}
