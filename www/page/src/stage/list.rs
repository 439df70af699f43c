//! The merged list of one level, with the packages that it makes above it.

use std::rc::Rc;

use bounded_huffman::Width;
use model::geometry::{Area, at};
use model::playback::{Frame, ListItem, ListWindow, Phase, Status};
use model::stage::{GridLayout, ListLayout, Pointed, Tone};
use model::text::{Notation, counted, grouped, literal, quoted, shortened, width_markup};
use yew::prelude::*;

use super::grid_cells::strike;
use crate::widgets::{Explorer, Icon, icon_button, prose, svg};

/// About how far the list's drawing is below the grid's. Nodes fly across this gap.
const GAP_BELOW_GRID: f64 = 70.0;

#[derive(Properties, PartialEq)]
pub struct ListProps {
    /// For the element whose width `layout` was made for.
    pub node: NodeRef,
    pub layout: ListLayout,
    pub frame: Option<Rc<Frame>>,
    pub notation: Notation,
    /// The grid that nodes fly in from; coins have none.
    #[prop_or_default]
    pub grid: Option<Rc<GridLayout>>,
    pub pointed: Rc<Pointed>,
    pub on_point: Callback<Pointed>,
    pub on_page: Callback<usize>,
}

/// An item or a package, where it is drawn.
struct Chip {
    item: ListItem,
    area: Area,
    /// For a package made from this list, the stretch of items inside it.
    members: Option<Area>,
    width: Width,
}

#[component]
pub fn ListView(props: &ListProps) -> Html {
    let list =
        props.frame.as_ref().and_then(|frame| frame.list.as_ref()).filter(|_| props.layout.size.width > 0.0);
    let chips = Rc::new(list.map(|list| chips(list, &props.layout)).unwrap_or_default());
    let noun = if props.grid.is_some() { "node" } else { "coin" };
    let notation = props.notation;

    let on_point = {
        let chips = chips.clone();
        props.on_point.reform(move |point: Option<(f64, f64)>| {
            let chip =
                point.and_then(|point| chips.iter().find(|chip| chip.area.inset(-2.0).contains(point)));
            chip.map(|chip| chip.pointed(notation, noun)).unwrap_or_default()
        })
    };
    let on_key = {
        let (chips, pointed, on_point) = (chips.clone(), props.pointed.clone(), props.on_point.clone());
        move |key: String| {
            let current = chips.iter().position(|chip| chip.item.contents == pointed.spans);
            let next = match key.as_str() {
                "ArrowRight" => current.map_or(0, |index| index + 1),
                "ArrowLeft" => current.map_or(0, |index| index.saturating_sub(1)),
                _ => return false,
            };
            chips.get(next).into_iter().for_each(|chip| on_point.emit(chip.pointed(notation, noun)));
            true
        }
    };

    let weights: Vec<String> = chips
        .iter()
        .filter(|chip| chip.members.is_none())
        .map(|chip| notation.full(chip.item.weight))
        .collect();
    let label = format!("List, lightest first; arrow keys move between items. {}", weights.join(", "));
    let drawing = props.frame.as_ref().zip(list).map(|(frame, list)| {
        let shapes: Html = chips.iter().map(|chip| chip.draw(props, frame.phase, list)).collect();
        // A new key for each step starts its animations afresh.
        html! { <g key={frame.step}>{shapes}</g> }
    });
    html! {
        <div class="list-area" ref={&props.node}>
            {title(props, list, noun)}
            <Explorer name="list" {label} size={props.layout.size} {on_point} {on_key}>
                {drawing}
            </Explorer>
        </div>
    }
}

fn title(props: &ListProps, list: Option<&ListWindow>, noun: &str) -> Html {
    let text = list.map_or("The list is empty so far.".into(), |list| {
        let place = match (&props.grid, list.coins) {
            (None, _) => "The list".into(),
            (Some(_), 0) => "Top".into(),
            (Some(_), _) => format!("Level {}", list.exponent.unsigned_abs()),
        };
        let kinds = [(list.coins, noun), (list.len - list.coins, "package")];
        let kinds: Vec<String> =
            kinds.iter().filter(|kind| kind.0 > 0).map(|&(count, noun)| counted(count, noun)).collect();
        let kinds = if kinds.is_empty() { "nothing".into() } else { kinds.join(" + ") };
        format!("{{*{place}}} {kinds}, each {} wide", width_markup(&list.item_width))
    });
    let pager = list.filter(|list| list.pages > 1).map(|list| {
        let number = |item: Option<&ListItem>| grouped(item.map_or(0, |item| item.index + 1));
        let turn = |page: Option<usize>| page.filter(|&page| page < list.pages).map(|page| props.on_page.reform(move |()| page));
        html! {
            <span class="tools">
                {icon_button(Icon::Back, "Lighter items", turn(list.page.checked_sub(1)))}
                {format!("{}–{} of {}", number(list.items.first()), number(list.items.last()), grouped(list.len))}
                {icon_button(Icon::Forward, "Heavier items", turn(Some(list.page + 1)))}
            </span>
        }
    });
    let owed = props.frame.as_ref().map(|frame| format!("Width still to pay {}", width_markup(&frame.owed)));
    html! {
        <div class="list-title">
            <span>{prose(&text)}</span>
            {pager.unwrap_or_default()}
            <span class="owed">{prose(&owed.unwrap_or_default())}</span>
        </div>
    }
}

fn chips(list: &ListWindow, layout: &ListLayout) -> Vec<Chip> {
    let radix = list.item_width.radix() as usize;
    let items = list.items.iter().map(|item| Chip {
        item: item.clone(),
        area: layout.item(item.index + list.padding),
        members: None,
        width: list.item_width.clone(),
    });
    let made = list.made.iter().map(|package| {
        let first = list.due + package.index * radix;
        let first_shown = first.max(list.items.first().map_or(0, |item| item.index));
        let members = layout.stretch(first_shown + list.padding, first + radix - first_shown);
        let width = Width::from_counts(radix as u32, list.exponent + 1, [1]);
        Chip { item: package.clone(), area: layout.package(members), members: Some(members), width }
    });
    items.chain(made).collect()
}

impl Chip {
    fn pointed(&self, notation: Notation, noun: &str) -> Pointed {
        let item = &self.item;
        let what = match item.package {
            Some(_) => format!(
                "A package of {}",
                counted(item.contents.iter().map(|span| span.positions.len()).sum(), noun)
            ),
            None => format!(
                "The {noun} {}{}",
                if noun == "node" { "of " } else { "" },
                literal(&quoted(&item.name))
            ),
        };
        let attributes = item
            .attributes
            .as_ref()
            .map(|(nu, psi)| format!(", {{nu}} = {}, {{psi}} = {}", grouped(*nu), width_markup(psi)));
        Pointed {
            spans: item.contents.clone(),
            column: item.contents.first().filter(|_| item.package.is_none()).map(|span| span.positions.start),
            caption: format!(
                "{what}: {{mu}} = {}, {{rho}} = {}{}; {}.",
                notation.full(item.weight),
                width_markup(&self.width),
                attributes.unwrap_or_default(),
                Tone::Is(item.status).meaning()
            ),
        }
    }

    fn draw(&self, props: &ListProps, phase: Phase, list: &ListWindow) -> Html {
        let (item, area) = (&self.item, self.area);
        let is_package = item.package.is_some();
        let mut shapes = vec![svg::rect("", area, if is_package { 11.0 } else { 3.0 })];
        shapes.extend(self.texts(props));
        if item.status == Status::Dropped {
            shapes.push(strike(area));
        }
        let lit = if props.pointed.meets(&item.contents) { " lit" } else { "" };
        let class = format!(
            "chip {} {}{lit}",
            if is_package { "package" } else { "node" },
            Tone::Is(item.status).class()
        );
        let chip = svg::group(&class, shapes);
        let Some(members) = self.members else {
            return match self.origin(props, phase, list) {
                Some(origin) => {
                    moving("arrive", area, origin, item.index - list.items[0].index, list.items.len(), chip)
                }
                None => chip,
            };
        };
        let (middle, top) = (members.centre().0, members.y - 2.0);
        let bracket = format!(
            "M{} {}v-4h{}v4M{} {}v-5",
            at(members.x),
            at(top),
            at(members.width),
            at(middle),
            at(top - 4.0)
        );
        let bracket = svg::path("bracket", bracket);
        if item.index < list.first_new {
            return svg::group("", vec![bracket, chip]);
        }
        let first = list.made[0].index.max(list.first_new);
        let (turn, turns) = (item.index - first, list.made.len() + list.made[0].index - first);
        // Ghosts of the members slide together, and the package rises out of them.
        let ghosts = (0..(members.width / props.layout.slot_width).ceil() as usize).map(|member| {
            let from = (members.x + (member as f64 + 0.5) * props.layout.slot_width, members.centre().1);
            moving("fuse", area, from, turn, turns, svg::rect("ghost", area, 6.0))
        });
        let rising = moving("rise", area, members.centre(), turn, turns, chip);
        svg::group("", [bracket].into_iter().chain(ghosts).chain([rising]).collect())
    }

    fn texts(&self, props: &ListProps) -> Vec<Html> {
        let (item, (x, y)) = (&self.item, self.area.centre());
        let room = props.layout.room() + usize::from(self.area.width > props.layout.slot_width + 4.0);
        let Some((nu, psi)) = &item.attributes else {
            let name =
                svg::text("note", (x, self.area.y + self.area.height + 8.0), shortened(&item.name, room));
            return vec![svg::text("", (x, y), props.notation.short(item.weight, room)), name];
        };
        let short = |width: &Width| {
            Some(width.to_string())
                .filter(|text| text.len() <= 7)
                .unwrap_or_else(|| props.notation.short(width.to_f64(), 6))
        };
        let lines = [
            ("μ", props.notation.short(item.weight, 6)),
            ("ρ", short(&self.width)),
            ("ν", grouped(*nu)),
            ("ψ", short(psi)),
        ];
        let line = |(row, (letter, value)): (usize, (&str, String))| {
            let y = y + (row as f64 - 1.5) * 13.5;
            [
                svg::text("attribute start", (self.area.x + 6.0, y), letter),
                svg::text("attribute end", (self.area.x + self.area.width - 6.0, y), value),
            ]
        };
        lines.into_iter().enumerate().flat_map(line).collect()
    }

    /// Where an item comes from in this step: its cell in the grid, or the place where it was packaged.
    fn origin(&self, props: &ListProps, phase: Phase, list: &ListWindow) -> Option<(f64, f64)> {
        if !(phase == Phase::Merge || phase == Phase::Take && list.coins == 0) {
            return None;
        }
        let (layout, radix) = (&props.layout, list.item_width.radix() as usize);
        Some(match (self.item.package, &props.grid) {
            (Some(package), _) => layout.package(layout.stretch(package * radix, radix)).centre(),
            (None, Some(grid)) => {
                let (x, y) = grid.area(self.item.contents.first()?).centre();
                (x, y - grid.size.height - GAP_BELOW_GRID)
            }
            (None, None) => (self.area.centre().0, -GAP_BELOW_GRID),
        })
    }
}

/// Wraps a shape in an animation that starts at `origin`, as number `turn` of `turns`.
fn moving(class: &str, area: Area, origin: (f64, f64), turn: usize, turns: usize, shape: Html) -> Html {
    let (x, y) = area.centre();
    let style = format!(
        "--dx:{}px;--dy:{}px;--turn:{}",
        at(origin.0 - x),
        at(origin.1 - y),
        100 * turn / turns.max(1)
    );
    svg::element("g", class, vec![("style", style)], vec![shape])
}
