//! The lean build of the page: all that the first picture needs, and no more.

fn main() {
    bounded_huffman::app::start_lean_page();
}
