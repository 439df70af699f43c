//! The page's one reducer. Whatever can be derived from this state is not kept in it.

use std::rc::Rc;

use bounded_huffman::input::OptionKey;
use bounded_huffman::limits::MAX_INPUT_BYTES;
use bounded_huffman::settings_text::{Setting, SettingsText};

use super::action::{Action, Gesture, Popup};
use super::address::{Arrival, Way};
use super::intake::Intake;
use super::progress::Progress;
use crate::coins::Draft;
use crate::job::{Contents, Job, KeptFiles, Source, is_edit_of};
use crate::link::{Answers, Chapter, CodeText, Entered, Link, Place, View};
use crate::study::{Findings, JobStatus};
use crate::text::{regrouped, size_in_words};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    /// What the address holds.
    pub link: Rc<Link>,
    pub arrival: Arrival,
    pub progress: Progress,
    /// What new data has done to the settings of the user's problem.
    pub intake: Intake,
    pub warning: Option<String>,
    pub popup: Option<Popup>,
    /// The name of a large file that is being read.
    pub opening: Option<String>,
    /// `None` until the browser has listed them.
    pub kept_files: Option<KeptFiles>,
}

impl State {
    /// A link to the start of a chapter opens it as the reader left it. Any other link shows what it holds.
    pub fn new(fragment: &str, progress: Progress) -> Self {
        let mut state = Self { progress, ..Self::default() };
        state.follow(fragment);
        match &mut Rc::make_mut(&mut state.link).lesson {
            Some(open) if open.place == open.chapter.start() => *open = state.progress.open(open.chapter),
            Some(open) => state.progress.keep(open),
            None => {}
        }
        state
    }

    pub fn apply(&mut self, action: Action) {
        self.opening.take_if(|_| action.changes_data());
        match action {
            Action::FollowAddress(fragment) => self.follow(&fragment),

            Action::EditData(source) => self.edit_data(source),
            Action::Reweigh(source, gesture) => self.reweigh(source, gesture),
            Action::OpenData(source) => self.open_data(source),
            Action::ChooseExample(example) => {
                *self.leave_for_own_problem().edit_job() = example.job();
                (self.intake, self.warning) = (Intake::default(), None);
            }
            Action::SetOption(key, value) => {
                let outcome = self.own_mut().edit_job().options.set(key.name(), &value);
                self.warning = outcome.err().map(|error| regrouped(&error.to_string()));
            }
            Action::SetCount(count) => self.own_mut().edit_job().options.set_count(count),
            Action::ChangeSettings(changes) => {
                self.place_mut().change_settings(&changes);
                self.note_chosen(&changes);
            }
            Action::PlayWith(changes) => {
                self.leave().place_mut().play_with(&changes);
                self.note_chosen(&changes);
            }
            Action::ApplyFindings(job, findings) if *job == self.link.own.job => {
                self.intake.apply(&findings, &mut Rc::make_mut(&mut self.link).own);
            }
            Action::ApplyFindings(..) => {}

            Action::ShowView(view) => {
                let link = self.leave();
                link.place_mut().show(view);
                link.rewind_for_audience();
            }
            Action::Learn => self.open_chapter(self.progress.first_unfinished()),
            Action::OpenChapter(chapter) => self.open_chapter(chapter),
            // A scroll or a timer can report after the lesson has been left.
            Action::ReachChapter(_) | Action::InChapter(..) if self.link.lesson.is_none() => {}
            Action::ReachChapter(chapter) => {
                Rc::make_mut(&mut self.link).lesson = Some(self.progress.open(chapter))
            }
            Action::InChapter(chapter, action) => {
                self.apply(Action::ReachChapter(chapter));
                self.apply(*action);
            }
            Action::RestartChapter => {
                self.leave().lesson.iter_mut().for_each(|open| open.place = open.chapter.start());
            }
            Action::FinishChapter(chapter) => self.progress.finish(chapter),
            Action::LeaveLesson => self.leave().lesson = None,
            Action::Explore(view) => {
                let link = self.leave();
                link.lesson = None;
                link.own.show(view);
            }
            Action::OpenExercise(exercise, seed) => {
                let place = self.leave().place_mut();
                place.exercise = Entered::Valid(exercise);
                place.set_problem(place.kind, Entered::Valid(seed));
            }
            Action::EnterSeed(text) => {
                let is_nothing_lost = self.link.place().answers == Answers::default();
                let place = if is_nothing_lost { self.place_mut() } else { self.leave().place_mut() };
                place.set_problem(place.kind, Entered::read(&text));
            }
            Action::ChooseKind(kind) => {
                let place = self.leave().place_mut();
                place.set_problem(kind, place.seed.clone());
            }
            Action::EditAnswers(answers) => self.place_mut().answers = answers,
            Action::ReplaceAnswers(answers) => self.leave().place_mut().answers = answers,
            Action::GoToStep(step) => self.place_mut().step = Some(step),
            Action::SetStride(stride, step) => {
                let place = self.place_mut();
                (place.stride, place.step) = (stride, Some(step));
            }
            Action::DrawToScale(is_on) => self.place_mut().is_to_scale = is_on,
            Action::GoToStepOf(call, step) => {
                let place = self.place_mut();
                (place.call, place.step) = (call, Some(step));
            }
            Action::PlayCall(call, step) => {
                let place = self.leave().place_mut();
                (place.view, place.call, place.step) = (View::Decomposition, call, Some(step));
            }
            Action::EditByHand(choice) => self.place_mut().by_hand = choice,
            Action::ReplaceByHand(choice) => self.leave().place_mut().by_hand = choice,
            Action::EditCode(Source::Large(file)) if matches!(file.contents, Contents::Oversized(_)) => {
                self.warning =
                    Some(format!("The code is past the limit of {}.", size_in_words(MAX_INPUT_BYTES as u64)));
            }
            Action::EditCode(source) => self.edit_code(source),
            Action::ReadCodeAs(form) => self.place_mut().code.form = form,
            Action::CheckDataAsCode => self.check_data_as_code(),
            Action::EditCoins(coins) => self.set_coins(&coins),
            Action::ChooseCoins(coins) => {
                self.leave();
                self.set_coins(&coins);
            }
            Action::ToggleCoin(index) => {
                let place = self.place_mut();
                (place.picked, place.step) = (&place.picked ^ &[index].into(), None);
            }
            Action::PickCoins(picked) => self.place_mut().picked = picked,
            Action::EnlargeChart(chart) => self.place_mut().chart = chart,
            Action::Present(is_on) => {
                let link = Rc::make_mut(&mut self.link);
                link.framing.is_presenting = is_on;
                link.rewind_for_audience();
            }

            Action::ShowPopup(popup) => self.popup = popup,
            Action::Warn(warning) => self.warning = warning,
            Action::DismissAdjustments => self.intake.dismiss(),
            Action::Opening(name) => self.opening = name,
            Action::ListKeptFiles(files) => self.kept_files = Some(files),
        }
        self.link.lesson.iter().for_each(|open| self.progress.keep(open));
    }

    /// Whether these findings on the user's job are about to change its settings. If so, the job's
    /// code or failure is not worth showing.
    pub fn would_adjust(&self, findings: &Findings) -> bool {
        let mut own = self.link.own.clone();
        self.intake.clone().apply(findings, &mut own);
        own.job != self.link.own.job
    }

    /// Says so if the user's data is a large file that would not outlast a reload.
    pub fn storage_warning(&self) -> Option<String> {
        let (source, kept) = (&self.link.own.job.source, self.kept_files.as_ref()?);
        let name = &source.file()?.name;
        (!kept.ids().contains(&source.content_id()?)).then(|| {
            format!("“{name}” is too large for a link, and this browser is not keeping a copy of it. After a reload you will have to open or paste it again.")
        })
    }

    /// The same for a code to check that is too large for the link.
    pub fn code_storage_warning(&self) -> Option<&'static str> {
        let (id, kept) = (self.link.own.code.source.content_id()?, self.kept_files.as_ref()?);
        (!kept.ids().contains(&id)).then_some(
            "Your code is too large for a link, and this browser is not keeping a copy of it. After a reload you will have to paste it again.",
        )
    }

    fn follow(&mut self, fragment: &str) {
        let (link, faults) = Link::decode(fragment);
        self.warning = (!faults.is_empty()).then(|| {
            let faults: Vec<String> = faults.iter().map(|fault| regrouped(fault)).collect();
            format!("This link is damaged. {}", faults.join(" "))
        });
        if link.own.job != self.link.own.job {
            self.intake = Intake::default();
        }
        self.link = Rc::new(link);
        self.arrival = self.arrival.then(Way::Followed(self.link.clone()));
    }

    fn open_chapter(&mut self, chapter: Chapter) {
        self.leave().lesson = Some(self.progress.open(chapter));
    }

    fn place_mut(&mut self) -> &mut Place {
        Rc::make_mut(&mut self.link).place_mut()
    }

    fn own_mut(&mut self) -> &mut Place {
        &mut Rc::make_mut(&mut self.link).own
    }

    /// The link, for a change that Back should undo.
    fn leave(&mut self) -> &mut Link {
        self.arrival = self.arrival.then(Way::Left(self.link.clone()));
        Rc::make_mut(&mut self.link)
    }

    /// The same, and the user's problem comes into sight: a file can be dropped on any view.
    fn leave_for_own_problem(&mut self) -> &mut Place {
        let link = self.leave();
        link.lesson = None;
        if link.own.view.has_own_problem() {
            link.own.show(View::Packaging);
        }
        &mut link.own
    }

    fn edit_data(&mut self, source: Source) {
        let job = &self.link.own.job;
        let old = job.source.text(&job.options).unwrap_or_default();
        // Text that has grown too large for the box is still the same table.
        let new = source.bytes().map(String::from_utf8_lossy);
        if !old.is_empty() && new.is_none_or(|new| is_edit_of(&old, &new)) {
            self.warning = None;
            let job = self.own_mut().edit_job();
            // Whatever the file's encoding was, the text box gives UTF-8.
            job.options.set(OptionKey::Encoding.name(), "").expect("a blank returns any option to detection");
            job.edit(&old, source);
        } else {
            self.open_data(source);
        }
    }

    /// Unlike a typed edit, this keeps the step, so that the picture on show follows the bar.
    fn reweigh(&mut self, source: Source, gesture: Gesture) {
        if gesture == Gesture::Starts {
            self.leave();
        }
        let own = self.own_mut();
        let old = own.job.source.text(&own.job.options).unwrap_or_default();
        own.job.edit(&old, source);
        own.by_hand = None;
        // An example's maximum must not rise in the middle of a drag, so one that would becomes the user's own.
        let would_rise = || JobStatus::without_worker(&Rc::new(own.job.clone()))?.findings?.roomier;
        if own.job.suggested.contains(&Setting::Max) && would_rise().is_some() {
            own.job.suggested.retain(|&setting| setting != Setting::Max);
        }
    }

    fn open_data(&mut self, source: Source) {
        self.warning = None;
        let is_nothing_lost = self.link.own.job.source.bytes().is_some_and(<[u8]>::is_empty);
        if !is_nothing_lost || !self.link.shows_own_problem() {
            self.leave_for_own_problem();
        }
        self.intake.take_in(source, &mut Rc::make_mut(&mut self.link).own);
    }

    fn edit_code(&mut self, source: Source) {
        let text = |source: &Source| source.bytes().map(|bytes| String::from_utf8_lossy(bytes).into_owned());
        let (old, code) = (text(&self.link.place().code.source), CodeText::new(source));
        if old.is_some_and(|old| is_edit_of(&old, &text(&code.source).unwrap_or_default())) {
            self.place_mut().code.source = code.source;
        } else {
            // What was said of the old code's entries would misread the new one's.
            self.leave().place_mut().code = code;
        }
    }

    fn check_data_as_code(&mut self) {
        let own = self.leave_for_own_problem();
        own.code = CodeText::new(own.job.source.clone());
        let job = own.edit_job();
        // An example's bounds are not what this code was made for.
        job.suggested.clone().into_iter().for_each(|setting| job.choose(setting, None));
        *job = Job::new("".into(), job.settings.clone());
        own.show(View::Check);
        (self.intake, self.warning) = (Intake::default(), None);
    }

    fn note_chosen(&mut self, changes: &SettingsText) {
        if self.link.lesson.is_none() {
            self.intake.note_chosen(changes);
        }
    }

    fn set_coins(&mut self, coins: &Draft) {
        let place = self.place_mut();
        (place.coins, place.picked, place.step) = (coins.tidied(), Default::default(), None);
    }
}
