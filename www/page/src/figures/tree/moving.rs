//! A small tree that is only looked at, and that moves when it changes.

use std::rc::Rc;

use model::figures::tree::{Tree, TreeLayout, words};
use yew::prelude::*;

use crate::widgets::{heights_style, svg, use_motion, use_room};

#[derive(Properties, PartialEq)]
pub struct MovingTreeProps {
    pub tree: Rc<Tree>,
}

#[component]
pub fn MovingTree(MovingTreeProps { tree }: &MovingTreeProps) -> Html {
    let (node, room) = use_room();
    let layout = use_motion(Rc::new(TreeLayout::new(tree.clone(), room)));
    html! {
        <div class="small-tree" ref={node} style={heights_style(tree.heights())}>
            <div class="explorer" role="img" aria-label={words::leaves(tree)}>
                if room.width > 0.0 {
                    {svg::still("tree", &layout.draw(|_| false))}
                }
            </div>
        </div>
    }
}
