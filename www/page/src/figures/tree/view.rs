//! The code tree, with the caption, the legend and the buttons under it.

use std::rc::Rc;

use model::figures::tree::{
    Branch, BranchShape, Entry, GetTree, Highlight, Tree, TreeLayout, TreeZoom, largest_wedge, words,
};
use model::problem::solving::{Solved, Summary};
use model::text::{counted, range_in_words};
use model::views::export::StudyPicture;
use yew::prelude::*;

use crate::figures::on_stage::{Source, use_staged};
use crate::problem::answers::use_latest;
use crate::problem::solving::use_solved_state;
use crate::widgets::{Explorer, Icon, icon_button, prose, shared_callback, svg, use_room};

/// A symbol that was clicked, and is to be brought into sight. No two picks are equal, so that a second
/// click on one symbol has its effect too.
#[derive(Clone)]
pub struct Pick(pub Rc<Entry>);

impl PartialEq for Pick {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// The owner keeps what is pointed at and what was picked, so that it can show them beside the tree as well.
#[derive(Clone, Properties, PartialEq)]
pub struct TreeProps {
    pub solved: Solved,
    pub pointed: Highlight,
    pub on_point: Callback<Highlight>,
    pub picked: Option<Pick>,
    pub on_pick: Callback<Entry>,
}

#[component]
pub fn TreeView(props: &TreeProps) -> Html {
    let solved = &props.solved;
    let summary = &props.solved.summary;
    let (node, room) = use_room();
    let (zoom, set_zoom) = use_solved_state::<TreeZoom>(solved);
    use_staged("tree", Some(Source::Study(solved.clone(), Rc::new(StudyPicture::Tree(zoom.clone())))));
    let mut latest = use_latest(solved, GetTree::new(summary, room, &zoom));
    // The first answer is for a room that has not been measured.
    let echo = latest.echo.clone().filter(|echo| echo.0.width > 0.0);
    latest.is_awaited |= echo.is_none();
    let tree = Tree::of_code(summary, echo.as_ref().map_or(&[], |echo| &echo.1));
    let layout = TreeLayout::new(Rc::new(tree), room);
    let shown = Rc::new(ShownTree { props: props.clone(), layout, echo, zoom, set_zoom });

    let revealer = shown.clone();
    use_effect_with(props.picked.clone(), move |_| revealer.reveal_picked());
    let on_point = shared_callback(&shown, |shown, point: Option<(f64, f64)>| {
        shown.point(point.and_then(|point| shown.layout.node_at(point)));
    });
    let on_click = shared_callback(&shown, |shown, point: (f64, f64)| {
        if let Some(index) = shown.layout.node_at(point) {
            shown.select(index);
        }
    });
    let on_key = shared_callback(&shown, |shown, key: String| shown.press(&key));

    let branches = shown.branches();
    let lit = shown.lit();
    let caption = shown.caption();
    html! {
        <>
            <div class="tree-area" ref={node}>
                <Explorer name="tree" label={shown.description()} {room} {on_point} {on_click} {on_key}>
                    if !branches.is_empty() {
                        {svg::contents(&shown.layout.draw(|index| lit[index]))}
                    }
                </Explorer>
                {latest.notice("Drawing the tree…")}
            </div>
            <div class="under-grid">
                <p class="caption" role="status">{prose(&caption)}</p>
                if caption.is_empty() {
                    {legend(summary, branches)}
                }
                {buttons(&shown.zoom, branches, &shown.set_zoom)}
            </div>
        </>
    }
}

/// The tree as one render shows it, and what pointer and keys do there.
struct ShownTree {
    props: TreeProps,
    layout: TreeLayout,
    echo: Option<Rc<(GetTree, Vec<Branch>)>>,
    zoom: TreeZoom,
    set_zoom: Callback<TreeZoom>,
}

impl ShownTree {
    fn branches(&self) -> &[Branch] {
        self.echo.as_ref().map_or(&[], |echo| &echo.1)
    }

    /// The branch that is pointed at, or that holds the symbol that is.
    fn current(&self) -> Option<usize> {
        self.branches().iter().position(|branch| match &self.props.pointed {
            Highlight::Siblings(siblings, _) => branch.siblings == *siblings,
            pointed => branch.shape != BranchShape::Fork && pointed.meets(&branch.ranks),
        })
    }

    fn lit(&self) -> Vec<bool> {
        let branches = self.branches();
        let mut lit: Vec<bool> =
            branches.iter().map(|branch| self.props.pointed.meets(&branch.ranks)).collect();
        // The way up from the current branch is lit as well, because an unused leaf has no codewords to
        // match.
        std::iter::successors(self.current(), |&index| branches[index].parent)
            .for_each(|index| lit[index] = true);
        lit
    }

    fn point(&self, index: Option<usize>) {
        self.props.on_point.emit(index.map_or(Highlight::Nothing, |index| match &self.branches()[index] {
            Branch { shape: BranchShape::Leaf(entry), .. } => Highlight::Symbol(entry.clone()),
            branch => Highlight::Siblings(branch.siblings, branch.ranks.clone()),
        }));
    }

    fn select(&self, index: usize) {
        match &self.branches()[index] {
            Branch { shape: BranchShape::Leaf(entry), .. } => self.props.on_pick.emit(entry.clone()),
            branch => self.look(Some(self.zoom.clone().after_click(branch))),
        }
    }

    fn look(&self, zoom: Option<TreeZoom>) {
        let Some(zoom) = zoom else { return };
        if zoom.focus() != self.zoom.focus() {
            self.props.on_point.emit(Highlight::Nothing);
        }
        self.set_zoom.emit(zoom);
    }

    fn press(&self, key: &str) -> bool {
        let branches = self.branches();
        let current = self.current();
        match (key, current) {
            ("Enter" | " ", Some(index)) => self.select(index),
            ("+" | "=", _) => {
                let pointed = current.and_then(|index| largest_wedge(&branches[index..=index]));
                self.look(
                    pointed.or(largest_wedge(branches)).map(|wedge| self.zoom.clone().after_click(wedge)),
                );
            }
            ("-" | "Backspace", _) => self.look(self.zoom.clone().zoomed_out()),
            ("Home", _) => self.look(Some(TreeZoom::default())),
            (_, None) if key.starts_with("Arrow") && !branches.is_empty() => self.point(Some(0)),
            _ => {
                let next = current.and_then(|index| self.layout.neighbour(index, key));
                return next.inspect(|_| self.point(next)).is_some();
            }
        }
        true
    }

    /// Zooms to the leaf of the symbol that was picked, unless it is in the picture.
    fn reveal_picked(&self) {
        let Some(pick) = self.props.picked.as_ref().filter(|pick| pick.0.rank.is_some()) else { return };
        if !self
            .branches()
            .iter()
            .any(|branch| matches!(&branch.shape, BranchShape::Leaf(entry) if *entry == *pick.0))
        {
            self.set_zoom.emit(TreeZoom::around(pick.0.symbol));
        }
    }

    fn caption(&self) -> String {
        let summary = &self.props.solved.summary;
        match (&self.props.pointed, self.current().map(|index| &self.branches()[index])) {
            (Highlight::Symbol(entry), _) => words::symbol(summary, entry),
            (_, Some(branch)) => words::branch(summary, branch, self.zoom.has_folded(branch)),
            (_, None) => String::new(),
        }
    }

    /// The picture in words.
    fn description(&self) -> String {
        let summary = &self.props.solved.summary;
        format!(
            "Code tree of {} of length {}; {}. Arrow keys move between nodes, Enter folds or opens one, \
             plus and minus zoom. The code table lists every leaf.",
            counted(summary.symbols, "codeword"),
            range_in_words(&summary.lengths),
            words::allowed_lengths(summary)
        )
    }
}

fn buttons(zoom: &TreeZoom, branches: &[Branch], set: &Callback<TreeZoom>) -> Html {
    let action = |next: Option<TreeZoom>| next.map(|next| set.reform(move |()| next.clone()));
    let is_whole = *zoom == TreeZoom::default();
    html! {
        <div class="tools" role="group" aria-label="Zoom">
            <button class="quiet" aria-disabled={is_whole.then_some("true")} onclick={set.reform(|_| TreeZoom::default())}>
                {"Whole tree"}
            </button>
            {icon_button(Icon::Minus, "Zoom out", action(zoom.clone().zoomed_out()))}
            {icon_button(Icon::Plus, "Zoom in", action(largest_wedge(branches).map(|wedge| zoom.clone().after_click(wedge))))}
        </div>
    }
}

fn legend(summary: &Summary, branches: &[Branch]) -> Html {
    let has = |is_kind: fn(&BranchShape) -> bool| branches.iter().any(|branch| is_kind(&branch.shape));
    let entries = [
        ("leaf", "a symbol, over its weight".into(), has(|shape| matches!(shape, BranchShape::Leaf(_)))),
        (
            "wedge",
            "folded symbols: select to open".into(),
            has(|shape| matches!(shape, BranchShape::Wedge(_))),
        ),
        (
            "unused",
            if summary.settings.reserve_last { "reserved or unused" } else { "unused" }.into(),
            has(|shape| *shape == BranchShape::Unused),
        ),
        ("allowed", words::allowed_lengths(summary), true),
    ];
    html! {
        <p class="legend">
            for (class, meaning, _) in entries.into_iter().filter(|entry| entry.2) {
                <span><span class={classes!("swatch", class)} />{meaning}</span>
            }
        </p>
    }
}
