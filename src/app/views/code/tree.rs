//! The code tree, with the line under it that says what is pointed at.

use std::rc::Rc;

use yew::prelude::*;

use super::latest::use_latest;
use super::pointed::{Pointed, Shared, use_session_state};
use super::tree_layout::{Canvas, TreeLayout};
use super::tree_tools::{self, Outlook, largest_wedge};
use super::{tree_drawing, wording};
use crate::app::engine::code::{Branch, GetTree, Shape};
use crate::app::widgets::{Explorer, prose, use_size};
use crate::trace::counted;

#[component]
pub fn TreeView(shared: &Shared) -> Html {
    let (session, summary) = (&shared.session, &shared.session.summary);
    let (node, size) = use_size();
    let canvas = Canvas::new(size, summary);
    let (outlook, set_outlook) = use_session_state::<Outlook>(session);
    let (width, levels) = (canvas.width(), canvas.levels());
    let mut latest = use_latest(
        session,
        GetTree { focus: outlook.focus(), folded: outlook.folded.clone(), width, levels },
    );
    // The first answer is for a canvas that has not been measured.
    let echo = latest.echo.clone().filter(|echo| echo.0.width > 0.0);
    latest.is_awaited |= echo.is_none();
    let scene = Rc::new(Scene { shared: shared.clone(), canvas, echo, outlook, set_outlook });

    let revealer = scene.clone();
    use_effect_with(shared.picked.clone(), move |_| revealer.reveal_picked());
    let (pointer, clicker, typist) = (scene.clone(), scene.clone(), scene.clone());
    let on_point =
        move |point: Option<_>| pointer.point(point.and_then(|point| pointer.layout().branch_at(point)));
    let on_click =
        move |point| clicker.layout().branch_at(point).into_iter().for_each(|index| clicker.select(index));
    let on_key = move |key: String| typist.press(&key);

    let (branches, caption) = (scene.branches(), scene.caption());
    html! {
        <>
            <div class="tree-area" ref={node}>
                <Explorer name="tree" label={scene.description()} {size} {on_point} {on_click} {on_key}>
                    if !branches.is_empty() {
                        {tree_drawing::draw(summary, &scene.layout(), &scene.lit())}
                    }
                </Explorer>
                {latest.notice("Drawing the tree…")}
            </div>
            <div class="under-grid">
                <p class="caption" role="status">{prose(&caption)}</p>
                if caption.is_empty() {
                    {tree_tools::legend(summary, branches)}
                }
                {tree_tools::buttons(&scene.outlook, branches, &scene.set_outlook)}
            </div>
        </>
    }
}

/// What the handlers of one render need.
struct Scene {
    shared: Shared,
    canvas: Canvas,
    echo: Option<Rc<(GetTree, Vec<Branch>)>>,
    outlook: Outlook,
    set_outlook: Callback<Outlook>,
}

impl Scene {
    fn branches(&self) -> &[Branch] {
        self.echo.as_ref().map_or(&[], |echo| &echo.1)
    }

    fn layout(&self) -> TreeLayout<'_> {
        TreeLayout::new(self.canvas, self.branches(), self.shared.session.summary.max_length)
    }

    /// The branch that is pointed at, or that holds the symbol that is.
    fn current(&self) -> Option<usize> {
        self.branches().iter().position(|branch| match &self.shared.pointed {
            Pointed::Run(run, _) => branch.run == *run,
            pointed => branch.shape != Shape::Fork && pointed.meets(&branch.ranks),
        })
    }

    fn lit(&self) -> Vec<bool> {
        let branches = self.branches();
        let mut lit: Vec<bool> =
            branches.iter().map(|branch| self.shared.pointed.meets(&branch.ranks)).collect();
        // An unused leaf has no codewords to be found by.
        std::iter::successors(self.current(), |&index| branches[index].parent)
            .for_each(|index| lit[index] = true);
        lit
    }

    fn point(&self, index: Option<usize>) {
        self.shared.point.emit(index.map_or(Pointed::Nothing, |index| match &self.branches()[index] {
            Branch { shape: Shape::Leaf(entry), .. } => Pointed::Symbol(entry.clone()),
            branch => Pointed::Run(branch.run, branch.ranks.clone()),
        }));
    }

    fn select(&self, index: usize) {
        match &self.branches()[index] {
            Branch { shape: Shape::Leaf(entry), .. } => self.shared.pick.emit(entry.clone()),
            branch => self.look(Some(self.outlook.clone().after_click(branch))),
        }
    }

    fn look(&self, outlook: Option<Outlook>) {
        let Some(outlook) = outlook else { return };
        if outlook.focus() != self.outlook.focus() {
            self.shared.point.emit(Pointed::Nothing);
        }
        self.set_outlook.emit(outlook);
    }

    fn press(&self, key: &str) -> bool {
        let (branches, current) = (self.branches(), self.current());
        match (key, current) {
            ("Enter" | " ", Some(index)) => self.select(index),
            ("+" | "=", _) => {
                let pointed = current.and_then(|index| largest_wedge(&branches[index..=index]));
                self.look(
                    pointed.or(largest_wedge(branches)).map(|wedge| self.outlook.clone().after_click(wedge)),
                );
            }
            ("-" | "Backspace", _) => self.look(self.outlook.clone().zoomed_out()),
            ("Home", _) => self.look(Some(Outlook::default())),
            (_, None) if key.starts_with("Arrow") && !branches.is_empty() => self.point(Some(0)),
            _ => {
                let next = current.and_then(|index| self.layout().neighbour(index, key));
                return next.inspect(|_| self.point(next)).is_some();
            }
        }
        true
    }

    /// Zooms to the leaf of the symbol that was picked, unless it is in the picture.
    fn reveal_picked(&self) {
        let Some(pick) = self.shared.picked.as_ref().filter(|pick| pick.0.rank.is_some()) else { return };
        if !self
            .branches()
            .iter()
            .any(|branch| matches!(&branch.shape, Shape::Leaf(entry) if *entry == *pick.0))
        {
            self.set_outlook.emit(Outlook::around(pick.0.symbol));
        }
    }

    fn caption(&self) -> String {
        let summary = &self.shared.session.summary;
        match (&self.shared.pointed, self.current().map(|index| &self.branches()[index])) {
            (Pointed::Symbol(entry), _) => wording::symbol(summary, entry),
            (_, Some(branch)) => wording::branch(summary, branch, self.outlook.has_folded(branch)),
            (_, None) => String::new(),
        }
    }

    /// The picture in words.
    fn description(&self) -> String {
        let summary = &self.shared.session.summary;
        format!(
            "Code tree of {} of length {}; {}. Arrow keys move between nodes, Enter folds or opens one, \
             plus and minus zoom. The code table lists every leaf.",
            counted(summary.symbols, "codeword"),
            wording::span(&summary.lengths),
            tree_tools::allowed(summary)
        )
    }
}
