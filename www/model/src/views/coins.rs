//! The coin table, at which a person tries the Coin Collector's problem by hand: their selection, and what to say
//! about it.

use std::collections::BTreeSet;

use bounded_huffman::Width;

use crate::problem::coins::{Puzzle, TableCoin};
use crate::text::{Feedback, counted, width_gap, width_markup};

/// A person's own selection of coins.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct CoinAttempt {
    /// Indexes into the puzzle's coins.
    pub picked: BTreeSet<usize>,
    /// Whether the answer is that no selection pays the amount.
    pub is_given_up: bool,
}

impl CoinAttempt {
    /// A link may name coins that are not on the table, and those are passed over.
    pub fn new(puzzle: &Puzzle, picked: &BTreeSet<usize>) -> Self {
        Self { picked: picked.range(..puzzle.coins.len()).copied().collect(), is_given_up: false }
    }

    pub fn coins<'a>(&'a self, puzzle: &'a Puzzle) -> impl Iterator<Item = &'a TableCoin> {
        self.picked.iter().map(|&index| &puzzle.coins[index])
    }

    pub fn width(&self, puzzle: &Puzzle) -> Width {
        let zero = Width::zero(puzzle.amount().radix());
        self.coins(puzzle).fold(zero, |sum, coin| sum.plus(&puzzle.width_of(coin)))
    }

    /// The weight of the selection, in the puzzle's exact units.
    pub fn units(&self, puzzle: &Puzzle) -> i128 {
        self.coins(puzzle).map(|coin| coin.units).sum()
    }

    pub fn verdict(&self, puzzle: &Puzzle) -> Feedback {
        let amount = width_markup(puzzle.amount());
        let width = self.width(puzzle);
        if self.is_given_up {
            return match puzzle.least {
                None => Feedback::Right(format!(
                    "No selection is exactly {amount} wide. Press Play to see where Package-Merge finds that out."
                )),
                Some(least) => Feedback::Wrong(format!(
                    "There is a way to pay exactly {amount}, and the lightest weighs {}.",
                    puzzle.text(least)
                )),
            };
        }
        if let Some(gap) = width_gap(&width, puzzle.amount()) {
            return Feedback::Open(match self.picked.len() {
                0 => format!(
                    "Pick coins whose widths add up to exactly {amount} and whose weights add up to as little as \
                     possible. Then press Play to see Package-Merge do it."
                ),
                count => format!(
                    "With {} you have a width of {}, which is {gap} the amount, {amount}.",
                    counted(count, "coin"),
                    width_markup(&width)
                ),
            });
        }
        let units = self.units(puzzle);
        let paid = format!("That pays exactly {amount} and weighs {}", puzzle.text(units));
        match puzzle.least.filter(|&least| least < units) {
            Some(least) => Feedback::Wrong(format!(
                "{paid}, but the lightest way weighs {}, which is {} less.",
                puzzle.text(least),
                puzzle.text(units - least)
            )),
            None => Feedback::Right(format!(
                "{paid}, and nothing is lighter. Press Play to see how Package-Merge gets there."
            )),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::coins::{Draft, PRESETS};
    use crate::problem::playback::{Frame, Phase, Status, StepCursor, Stride};

    fn frames(puzzle: &Puzzle, stride: Stride) -> Vec<Frame> {
        let frame = |step| puzzle.playback.frame(StepCursor { stride, step });
        (0..=frame(None).last_step).map(|step| frame(Some(step))).collect()
    }

    fn right_answers(puzzle: &Puzzle) -> Vec<CoinAttempt> {
        let coins = puzzle.coins.len();
        let attempts = (0..1 << coins).map(|bits: u32| CoinAttempt {
            picked: (0..coins).filter(|coin| bits >> coin & 1 == 1).collect(),
            is_given_up: false,
        });
        let paying: Vec<CoinAttempt> =
            attempts.filter(|attempt| attempt.width(puzzle) == *puzzle.amount()).collect();
        assert_eq!(paying.iter().map(|attempt| attempt.units(puzzle)).min(), puzzle.least);
        let is_right = |attempt: &CoinAttempt| matches!(attempt.verdict(puzzle), Feedback::Right(_));
        assert!(
            paying.iter().all(|attempt| is_right(attempt) == (Some(attempt.units(puzzle)) == puzzle.least))
        );
        paying.into_iter().filter(is_right).collect()
    }

    #[test]
    fn the_presets_make_their_points() {
        let puzzles = PRESETS.each_ref().map(|preset| Puzzle::new(&preset.draft()).unwrap());
        assert_eq!(
            puzzles.each_ref().map(|puzzle| puzzle.least),
            [Some(40), Some(34), Some(-8), Some(8), None]
        );
        assert_eq!(puzzles.each_ref().map(|puzzle| right_answers(puzzle).len()), [1, 1, 2, 4, 0]);
        let phases: Vec<Phase> = frames(&puzzles[0], Stride::Level).iter().map(|frame| frame.phase).collect();
        assert!(
            [Phase::Take, Phase::Package, Phase::Drop, Phase::Unpack]
                .iter()
                .all(|phase| phases.contains(phase))
        );
    }

    #[test]
    fn every_run_of_random_tables_ends_on_a_right_answer() {
        let mut rng = fastrand::Rng::with_seed(4);
        let mut payable = 0;
        for _ in 0..500 {
            let radix = rng.u32(2..5);
            let coins: Vec<String> = (0..rng.usize(1..9))
                .map(|_| format!("{radix}/{}:{}", radix.pow(rng.u32(0..4)), rng.i32(-4..9)))
                .collect();
            let amount = format!("{}/{}", rng.u32(0..12), radix.pow(rng.u32(0..4)));
            let puzzle = Puzzle::new(&Draft::new(&radix.to_string(), &amount, &coins.join(";"))).unwrap();
            let last = frames(&puzzle, Stride::Package).pop().unwrap();
            let is_chosen = |&coin: &usize| {
                let span = puzzle.coins[coin].span();
                last.coins.iter().any(|(shown, status)| *status == Status::Chosen && shown.meets(&span))
            };
            let shown =
                CoinAttempt { picked: (0..coins.len()).filter(is_chosen).collect(), is_given_up: false };
            let answers = right_answers(&puzzle);
            assert_eq!(answers.is_empty(), last.phase == Phase::NoSolution, "{coins:?} {amount}");
            assert!(answers.is_empty() || answers.contains(&shown), "{coins:?} {amount}");
            let given_up = CoinAttempt { is_given_up: true, ..CoinAttempt::default() }.verdict(&puzzle);
            assert_eq!(matches!(given_up, Feedback::Right(_)), answers.is_empty());
            payable += usize::from(!answers.is_empty());
        }
        assert!((50..450).contains(&payable), "{payable} of the tables can be paid");
    }

    #[test]
    fn decimals_tie_and_cancel_exactly() {
        let tied = Puzzle::new(&Draft::new("2", "1", "1:0.8_0.5:0.1,0.7")).unwrap();
        assert_eq!(right_answers(&tied).len(), 2);
        let cancelling = Puzzle::new(&Draft::new("2", "2", "1:−0.3_1/2:0.1,0.2")).unwrap();
        let last = frames(&cancelling, Stride::Level).pop().unwrap();
        assert_eq!(last.sentence, "The lightest way to pay 2 takes 3 coins and weighs 0.");
    }

    #[test]
    fn each_mistake_is_named() {
        let many_coins = format!("1:{}", "1,".repeat(53));
        let many_rows = "1:1_".repeat(9);
        for (radix, amount, coins, fault) in [
            ("1", "1", "1:1", "{D} is “1”, but has to be a whole number from 2 to 10."),
            ("2", "", "1:1", "The amount is missing"),
            ("2", "1/3", "1:1", "The amount “1/3” cannot be made of powers of {D} = 2"),
            ("2", "-1", "1:1", "The amount “-1” is negative"),
            ("2", "1e30", "1:1", "The amount “1e30” has too many digits"),
            ("2", "1", "1:1_3/4:2", "In row 2, the width “3/4” is not a power of {D} = 2"),
            ("2", "1", "0:1", "In row 1, the width “0” is not a power"),
            ("2", "1", ":1", "In row 1, the width is missing"),
            ("2", "1", "1:2,{mu}", "In row 1, the weight “{{mu}” is not a number"),
            ("2", "1", "1:1e20,1", "Adding these weights exactly takes more than 15 digits"),
            ("2", "1", "1:", "The table has no coins"),
            ("2", "1", &many_coins, "There are 53 coins, and the table holds 52"),
            ("2", "1", &many_rows, "There are 9 rows, and the table holds 8"),
        ] {
            let found = Puzzle::new(&Draft::new(radix, amount, coins)).err().unwrap();
            assert!(found.starts_with(fault), "{found}");
        }
    }

    #[test]
    fn a_change_of_radix_keeps_the_shape_of_the_table() {
        let binary = Draft::new("2", "5/4", "2:1;1/4:3 x, 5");
        let values = |draft: &Draft| [draft.coins(), draft.radix.clone(), draft.amount.clone()];
        assert_eq!(values(&binary.in_radix(3).with_new_row()), ["3:1_1/9:3,x,5_1/27:", "3", "10/9"]);
        assert_eq!(values(&binary.in_radix(3).in_radix(2)), values(&binary));
    }
}
