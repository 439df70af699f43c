//! Scrolls the text box to a change that was made elsewhere, as by dragging a bar.

use model::problem::job::is_edit_of;
use web_sys::HtmlTextAreaElement;

/// Scrolls the text box to a change that was made elsewhere, as by dragging a bar. The box already holds `new`.
fn reveal_change(text_box: &HtmlTextAreaElement, old: &str, new: &str) {
    let difference = new.char_indices().zip(old.chars()).find(|&((_, new), old)| new != old);
    let end = difference.map_or(new.len(), |((at, changed), _)| at + changed.len_utf8());
    let top = text_box.scroll_top();
    let height = text_box.client_height();
    if !is_edit_of(old, new) || text_box.scroll_height() <= height {
        return;
    }
    // A text area does not say where a line is. With the rest cut off, the changed line is the last, and its
    // foot is the foot of the text, unless that is less than one box high.
    text_box.set_value(&new[..end]);
    let least_top = text_box.scroll_height() - height;
    text_box.set_value(new);
    let most_top = if least_top == 0 { 0 } else { least_top + height / 2 };
    text_box.set_scroll_top(top.clamp(least_top, most_top));
}
