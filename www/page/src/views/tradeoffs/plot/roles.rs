//! How the parts of the charts are painted. Reddish purple means cost that a better choice would save.

use model::figures::drawing::hues::{CHOSEN, CHOSEN_FILL, EDGE, IDLE, INK, PAPER, RULE};
use model::figures::drawing::{Colour, NOTE, Role};
use model::text::Font;

const LOSS_HUE: Colour = Colour::of("loss");

pub const AXIS: Role = Role::new("axis").stroked(EDGE, 1.0);
pub const AXIS_TITLE: Role = Role::lettering("axis-title", Font::Note, INK);
pub const MESH: Role = Role::new("mesh").stroked(RULE.sheer(70), 1.0);
/// The slot of the setting that is in force.
pub const IN_FORCE: Role = Role::new("in-force").filled(CHOSEN_FILL.sheer(40));
pub const VALUE: Role = Role::lettering("value", Font::Note, CHOSEN).bold();

pub const CURVE: Role = Role::new("curve").stroked(CHOSEN, 2.0);
pub const STOP: Role = Role::new("stop").filled(PAPER).stroked(CHOSEN, 1.6);
pub const STOP_IN_USE: Role = STOP.and("in-use").filled(CHOSEN);
pub const REFERENCE: Role = Role::new("reference").stroked(INK, 1.0).dashed(6.0, 4.0);
pub const ENTROPY: Role = REFERENCE.and("entropy").stroked(INK, 1.5).dashed(1.5, 3.5);

pub const OPTIMAL: Role = Role::new("optimal").filled(CHOSEN);
pub const REPAIRED: Role = Role::new("repaired").filled(Colour::of("loss-fill")).stroked(LOSS_HUE, 1.0);
pub const LOSS: Role = haloed(Role::lettering("loss", Font::Item, LOSS_HUE).bold());

/// The code of least mean length, where another does better on a channel.
pub const SHORTEST: Role = Role::new("shortest").stroked(LOSS_HUE, 2.0).dashed(5.0, 3.0);
pub const SHORTEST_BACKLOG: Role =
    Role::new("shortest").filled(Colour::of("loss-fill")).stroked(LOSS_HUE, 0.6);
pub const BEST_BACKLOG: Role = CURVE.stroked(CHOSEN, 1.5);
/// The problem's own code, where it is neither the shortest nor the best.
pub const OWN_CODE: Role = Role::new("own-code").stroked(INK, 1.0);
pub const THRESHOLD: Role = Role::new("threshold").stroked(EDGE, 1.0).dashed(1.5, 3.5);

pub const IDEAL: Role = Role::new("ideal").filled(PAPER).stroked(INK, 1.4);
pub const IDEAL_LINE: Role = Role::new("ideal-line").stroked(INK, 1.4);
pub const GAP: Role = Role::new("gap").stroked(EDGE, 1.0);

pub const WINDOW: Role = Role::new("window").filled(IDLE).stroked(EDGE, 1.0);
pub const WINNER: Role = WINDOW.and("winner").filled(CHOSEN_FILL).stroked(CHOSEN, 2.0);
pub const PLAY_MARK: Role = Role::new("play-mark").filled(EDGE);

pub const HEAT_VALUE: Role = NOTE.and("heat-value").filled(INK).in_font(Font::Item);
/// The text on a dark shade.
pub const LIGHT_HEAT_VALUE: Role = HEAT_VALUE.and("light").filled(PAPER);
pub const NO_CODE: Role = Role::new("no-code").stroked(RULE, 1.0).dashed(2.0, 2.0);
pub const OWN_CELL_HALO: Role = Role::new("own-cell-halo").stroked(PAPER, 5.0);
pub const OWN_CELL: Role = Role::new("own-cell").stroked(CHOSEN, 2.5);

/// A shade of the heat map, in a hue of the theme.
pub const fn heat(hue: &'static str) -> Role {
    Role::new("heat").and(hue).filled(Colour::of(hue)).stroked(PAPER, 1.0)
}

/// Text that keeps the lines of the chart away from its letters.
pub const fn haloed(lettering: Role) -> Role {
    lettering.and("haloed").stroked(PAPER, 3.0)
}
