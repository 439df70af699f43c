//! The Web Worker that takes large jobs, charts and exports off the main thread.

fn main() {
    bounded_huffman::app::start_worker();
}
