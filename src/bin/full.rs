//! The full build of the page, which takes over when a view needs it.

fn main() {
    bounded_huffman::app::start_full_page();
}
