//! What every chart says about its numbers, and what choosing a point of it does.

use bounded_huffman::settings_text::SettingsText;

pub trait Commentary {
    /// One sentence, with markup.
    fn takeaway(&self) -> String;

    /// What has to be known to read the chart rightly, with markup.
    fn notes(&self) -> Vec<String>;

    /// A button to go with it.
    fn offer(&self) -> Option<(&'static str, Effect)> {
        None
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    /// Changes these settings.
    Apply(SettingsText),
    /// Plays the packaging of the problem with these settings changed.
    Play(SettingsText),
}
