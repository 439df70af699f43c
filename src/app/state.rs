//! The page's one reducer. Whatever can be derived from this state is not kept in it.

use std::rc::Rc;

use yew::Reducible;

use super::engine::{Job, LargeFile, Source};
use super::examples::EXAMPLES;
use super::fields::Fields;
use super::link::{Link, View};
use crate::input::Options;
use crate::trace::Stride;

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub link: Rc<Link>,
    /// Rises with each move that the browser's Back button should undo.
    pub visit: u32,
    pub notice: Option<String>,
    pub popup: Option<Popup>,
    /// Whether settings saved inside the source, as in an export, are yet to be applied.
    pub adopts_settings: bool,
    /// The last source too large for a link, so that Back can return to it.
    pub kept_file: Option<Rc<LargeFile>>,
    /// The fragment of the place that the lesson was entered from.
    pub before_lesson: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Popup {
    Keys,
    Share,
    Export,
}

impl Popup {
    pub const ALL: [Self; 3] = [Self::Keys, Self::Share, Self::Export];
}

pub enum Action {
    /// Goes to a new place: an example, a chapter, an exercise.
    Open(Rc<Link>),
    /// Follows the address bar.
    Restore(String),
    LeaveLesson,
    EditSource(Source),
    SetOption(String, String),
    SetSettings(Fields),
    AdoptSettings(Fields),
    ShowView(View),
    GoToStep(usize),
    SetStride(Stride, usize),
    /// Plays the packaging of one call, or with `None` goes back to a step of the decomposition.
    PlayCall(Option<String>, usize),
    SetExtra(&'static str, Option<String>),
    Notify(Option<String>),
    ShowPopup(Option<Popup>),
}

impl Action {
    pub fn open(link: Link) -> Self {
        Self::Open(Rc::new(link))
    }
}

impl State {
    pub fn new(fragment: &str, kept_file: Option<Rc<LargeFile>>) -> Self {
        let link = Rc::new(Link::decode("").0);
        let mut state = Self {
            link,
            visit: 0,
            notice: None,
            popup: None,
            adopts_settings: false,
            kept_file,
            before_lesson: None,
        };
        state.restore(fragment);
        state
    }

    fn restore(&mut self, fragment: &str) {
        let (mut link, faults) = Link::decode(fragment);
        self.notice = (!faults.is_empty()).then(|| format!("This link is damaged. {}", faults.join(" ")));
        if let Some(name) = link.extras.get("file").map(str::to_owned) {
            link.extras.remove("file");
            let example =
                || EXAMPLES.iter().find(|example| example.title == name).map(|example| example.job().source);
            match self.kept_file.clone().filter(|file| file.name == name).map(Source::Large).or_else(example)
            {
                Some(source) => link.job.source = source,
                None => {
                    link.job.source = Source::from("");
                    self.notice =
                        Some(format!("“{name}” was too large for a link to hold. Open or paste it again."));
                }
            }
        }
        self.adopts_settings = false;
        self.link = Rc::new(link);
    }

    fn open(&mut self, link: Rc<Link>) {
        let [was_learning, is_learning] = [&self.link, &link].map(|link| link.extras.get("lesson").is_some());
        if is_learning && !was_learning {
            self.before_lesson = Some(self.link.encode());
        }
        (self.link, self.notice, self.adopts_settings) = (link, None, false);
        self.visit += 1;
    }

    fn leave_lesson(&mut self) {
        let fragment = self.before_lesson.take().unwrap_or_default();
        self.restore(&fragment);
        self.visit += 1;
    }

    /// The job, for an edit that makes the current step and call meaningless.
    fn edit_job(&mut self) -> &mut Job {
        let link = Rc::make_mut(&mut self.link);
        link.step = None;
        link.extras.remove("call");
        link.extras.remove("lengths");
        &mut link.job
    }

    fn edit_source(&mut self, source: Source) {
        if let Source::Large(file) = &source {
            self.kept_file = Some(file.clone());
        }
        (self.adopts_settings, self.notice) = (true, None);
        // A file can be dropped where nothing would show it.
        if self.link.view.has_own_problem() || self.link.extras.get("lesson").is_some() {
            self.set_extra("lesson", None);
            self.move_to(View::Packaging, None, None);
        }
        if !self.link.job.source.resembles(&source) {
            // Choices about the old table's columns would misread a new one.
            let counting = self.link.job.options.pairs().into_iter().find(|(key, _)| *key == "count");
            self.edit_job().options = Options::default();
            if let Some((key, value)) = counting {
                self.set_option(key, &value);
            }
        }
        self.edit_job().source = source;
    }

    fn set_option(&mut self, key: &str, value: &str) {
        self.notice = self.edit_job().options.set(key, value).err().map(|error| error.to_string());
    }

    fn set_extra(&mut self, key: &str, value: Option<&str>) {
        let extras = &mut Rc::make_mut(&mut self.link).extras;
        match value {
            Some(value) => extras.set(key, value),
            None => extras.remove(key),
        }
    }

    fn move_to(&mut self, view: View, call: Option<&str>, step: Option<usize>) {
        self.visit += 1;
        self.set_extra("call", call);
        let link = Rc::make_mut(&mut self.link);
        (link.view, link.step) = (view, step);
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        let state = &mut *Rc::make_mut(&mut self);
        match action {
            Action::Open(link) => state.open(link),
            Action::LeaveLesson => state.leave_lesson(),
            Action::Restore(fragment) => state.restore(&fragment),
            Action::EditSource(source) => state.edit_source(source),
            Action::SetOption(key, value) => state.set_option(&key, &value),
            Action::SetSettings(changes) => {
                changes.iter().for_each(|(key, value)| state.edit_job().settings.set(key, value));
            }
            Action::AdoptSettings(settings) => {
                state.adopts_settings = false;
                state.edit_job().settings = settings;
            }
            Action::ShowView(view) => state.move_to(view, None, None),
            Action::GoToStep(step) => Rc::make_mut(&mut state.link).step = Some(step),
            Action::SetStride(stride, step) => {
                let link = Rc::make_mut(&mut state.link);
                (link.stride, link.step) = (stride, Some(step));
            }
            Action::PlayCall(call, step) => state.move_to(View::Decomposition, call.as_deref(), Some(step)),
            Action::SetExtra(key, value) => state.set_extra(key, value.as_deref()),
            Action::ShowPopup(popup) => state.popup = popup,
            Action::Notify(notice) => state.notice = notice,
        }
        self
    }
}
