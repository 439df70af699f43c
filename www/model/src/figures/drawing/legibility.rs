//! What tests ask of every drawing.

use super::{Drawing, Label};
use crate::figures::geometry::Area;

/// Coordinates are written to a tenth of a unit.
const ROUNDING: f64 = 0.05;

impl Drawing {
    /// A sentence for each label that leaves the room, overprints another, or is below the room's least size.
    pub fn illegible_labels(&self) -> Vec<String> {
        let labels: Vec<(&Label, Area)> = self.labels().map(|label| (label, label.area())).collect();
        let mut faults = Vec::new();
        for (index, (label, area)) in labels.iter().enumerate() {
            let told = format!("“{}” ({}) at {:.1?}", label.text, label.role.words().join(" "), label.at);
            let ink = area.inset(ROUNDING);
            if !(ink.x >= 0.0
                && ink.y >= 0.0
                && ink.right() <= self.room.width
                && ink.bottom() <= self.room.height)
            {
                faults.push(format!("{told} leaves the room"));
            }
            if label.role.font.size() < self.room.least_font.size() {
                faults.push(format!("{told} is too small"));
            }
            let overprinted = labels[..index].iter().filter(|other| other.1.meets(ink));
            faults.extend(overprinted.map(|other| format!("{told} overprints “{}”", other.0.text)));
        }
        faults
    }
}

#[cfg(test)]
mod tests {
    use super::super::{NOTE, text};
    use super::*;
    use crate::figures::geometry::Room;
    use crate::text::Font;

    #[test]
    fn each_kind_of_fault_is_found() {
        let room = Room { least_font: Font::Note, ..Room::new(100.0, 50.0) };
        let faults = |shape| {
            Drawing::new(room, [vec![text(NOTE, (30.0, 10.0), "first"), shape]]).illegible_labels().join(" ")
        };
        assert_eq!(faults(text(NOTE, (30.0, 30.0), "second")), "");
        assert!(faults(text(NOTE, (50.0, 15.0), "second")).ends_with("overprints “first”"));
        assert!(faults(text(NOTE.start(), (80.0, 30.0), "second")).ends_with("leaves the room"));
        assert!(faults(text(NOTE.in_font(Font::Item), (30.0, 30.0), "second")).ends_with("is too small"));
    }
}
