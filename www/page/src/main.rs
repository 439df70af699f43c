//! The Bounded Huffman page. The same program is its worker. docs/architecture.md is the map.

mod browser;
mod by_hand;
mod decoder;
mod dialogs;
mod engine;
mod input;
mod lesson;
mod shell;
mod stage;
mod storage;
mod views;
mod widgets;
mod worker;

fn main() {
    decoder::lend();
    if web_sys::window().is_some() {
        shell::start();
    } else {
        worker::start();
    }
}
