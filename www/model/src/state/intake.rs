//! What new data does to the settings: an example's give way, an export's are taken, and the user's stay.

use bounded_huffman::input::OptionKey;
use bounded_huffman::settings_text::{Setting, SettingsText};

use crate::link::Route;
use crate::problem::job::{Contents, Source};
use crate::problem::solving::{Advice, RoomierMaximum};
use crate::text::{counted, grouped, listed};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Intake {
    saved: SavedSettings,
    /// The example's settings that went back to their defaults.
    dropped: Vec<Setting>,
    raised: Option<RoomierMaximum>,
}

/// What is known of the settings inside the data, which an export has.
#[derive(Clone, Debug, Default, PartialEq)]
enum SavedSettings {
    /// The data came with a link, whose own settings count.
    #[default]
    Unread,
    /// The data is new, and its settings are to be taken once it is read. Those listed were chosen meanwhile, and stay.
    Awaited(Vec<Setting>),
    /// The data's settings were last seen to be these. Only a setting that changes in the text is taken again.
    Seen(SettingsText),
}

impl Intake {
    /// Puts new data in the place of the old.
    pub(super) fn take_in(&mut self, source: Source, route: &mut Route) {
        if is_same_file(&route.job.source, &source) {
            route.job.source = source;
            return;
        }
        route.forget_trials();
        let job = route.edit_job();
        // Choices about the old table's columns would misread a new one.
        let about_counting = [OptionKey::Count, OptionKey::Bytes].map(OptionKey::name);
        let old = std::mem::take(&mut job.options).pairs();
        for (key, value) in old.iter().filter(|(key, _)| about_counting.contains(key)) {
            job.options.set(key, value).expect("an option takes its own value");
        }
        job.wants_table = false;

        let dropped: Vec<Setting> =
            job.suggested.iter().copied().filter(|&setting| setting != Setting::Max).collect();
        dropped.iter().for_each(|&setting| job.choose(setting, None));
        // Emptying the box and then pasting is one change of data, and gets one notice.
        let was_empty = job.source.bytes().is_some_and(<[u8]>::is_empty);
        let dropped = if was_empty && dropped.is_empty() { self.dropped.clone() } else { dropped };
        job.source = source;
        *self = Self { saved: SavedSettings::Awaited(Vec::new()), dropped, raised: None };
    }

    pub(super) fn note_chosen(&mut self, changes: &SettingsText) {
        self.dismiss();
        if let SavedSettings::Awaited(chosen) = &mut self.saved {
            chosen.extend(changes.iter().map(|(setting, _)| setting));
        }
    }

    /// Once the user has chosen to count the data, it is no longer opened as an export.
    pub(super) fn note_counted(&mut self, is_counted: bool) {
        if is_counted && matches!(self.saved, SavedSettings::Awaited(_)) {
            self.saved = SavedSettings::Seen(SettingsText::default());
        }
    }

    /// Acts on what the data turned out to hold.
    pub(super) fn apply(&mut self, advice: &Advice, route: &mut Route) {
        if advice.is_counted_export && matches!(self.saved, SavedSettings::Awaited(_)) {
            return route.edit_job().options.set_count(None);
        }
        let before = route.job.clone();
        let mut job = before.clone();
        match (&advice.saved_settings, &self.saved) {
            // An export whose heading is being retyped has none for a moment.
            (None, SavedSettings::Seen(_)) => {}
            (None, _) => self.saved = SavedSettings::Seen(SettingsText::default()),
            (Some(saved), known) => {
                let is_taken = |&setting: &Setting| match known {
                    SavedSettings::Unread => false,
                    SavedSettings::Awaited(chosen) => !chosen.contains(&setting),
                    SavedSettings::Seen(seen) => seen.get(setting) != saved.get(setting),
                };
                let taken = Setting::ALL.iter().copied().filter(is_taken);
                taken.for_each(|setting| job.choose(setting, saved.get(setting)));
                self.saved = SavedSettings::Seen(saved.clone());
                self.dropped.clear();
            }
        }
        if let Some(roomier) = advice.roomier.filter(|_| job == before) {
            job.settings.set(Setting::Max, &roomier.new.to_string());
            self.raised = Some(roomier);
        }
        if job != before {
            *route.edit_job() = job;
        }
    }

    pub(super) fn dismiss(&mut self) {
        self.dropped = Vec::new();
        self.raised = None;
    }

    /// What was changed without being asked for, in words.
    pub fn notice(&self) -> Option<String> {
        let dropped = (!self.dropped.is_empty()).then(|| {
            let names = listed(self.dropped.iter().map(|&setting| name_of(setting).to_owned()).collect());
            let verb =
                if self.dropped.len() == 1 { "is back at its default" } else { "are back at their defaults" };
            format!("The example’s {names} {verb}.")
        });
        let raised = self.raised.map(|RoomierMaximum { symbols, old, new, unlimited }| {
            format!(
                "A maximum length of {old} is too tight for {}, so it is now {new}. With no maximum, the longest \
                 codeword would have length {}.",
                counted(symbols, "symbol"),
                grouped(unlimited as usize)
            )
        });
        let told: Vec<String> = dropped.into_iter().chain(raised).collect();
        (!told.is_empty()).then(|| format!("{} Settings that you choose yourself stay.", told.join(" ")))
    }
}

/// Whether a large file is the one that the problem already names, opened again because its copy was gone.
/// The reading and the settings that the link has for it still hold.
fn is_same_file(old: &Source, new: &Source) -> bool {
    old.file().zip(new.file()).is_some_and(|(old, new)| match old.contents {
        Contents::Copied(_) => old.contents == new.contents,
        Contents::Unknown => old.name == new.name,
        Contents::Example | Contents::Oversized(_) => false,
    })
}

fn name_of(setting: Setting) -> &'static str {
    match setting {
        Setting::Min => "minimum length",
        Setting::Fringe => "fringe limit",
        Setting::ReserveLast => "reserved codeword",
        _ => setting.key(),
    }
}
