//! Seeded problems of every shape.

use bounded_huffman::code::Code;
use bounded_huffman::export::{Export, Format};
use bounded_huffman::input::Labels;
use bounded_huffman::{Number, Penalty, Problem, Solution, Weights, Zeros, solve};
use fastrand::Rng;

/// Labels that a spreadsheet, a compiler or a careless reader would take for something else.
pub const AWKWARD: &[&str] = &[
    "<img src=x>",
    "=1+1",
    "+1",
    "-1",
    "@SUM(A1)",
    " =1",
    "\t=1",
    "＝1",
    "a;=1+1",
    "a,b",
    "*/",
    "/*",
    "ends\\",
    "??/",
    "\\n",
    "\\u0041",
    "\"",
    "\"\"\"",
    "'",
    "''",
    "",
    " ",
    "tail ",
    "two\nlines",
    "\r\n",
    "\u{2028}",
    "\u{85}",
    "\x007",
    "\u{1a}",
    "\u{202e}gnp",
    "é\u{2066}b",
    "\u{feff}",
    "\u{e0041}",
    "007",
    "1e5",
    "MARCH1",
    "true",
    "é",
    "字",
    "👩‍🔬",
    "กิน",
    "Total",
    "# x",
];

pub struct Case {
    pub numbers: Vec<Number>,
    pub problem: Problem,
    pub solution: Solution,
    pub code: Code,
}

impl Case {
    pub fn new(numbers: Vec<Number>, settle: impl FnOnce(Problem) -> Problem) -> Option<Self> {
        let problem = settle(Problem::new(Weights::from_numbers(&numbers).ok()?));
        let solution = solve(&problem).ok()?;
        let code = Code::from(&solution);
        Some(Self { numbers, problem, solution, code })
    }

    pub fn export(&self, labels: &Labels, format: Format) -> String {
        Export::new(labels, &self.numbers, &self.problem.settings, &self.code).unwrap().text(format)
    }

    pub fn of(weights: &str, settle: impl FnOnce(Problem) -> Problem) -> Self {
        Self::new(weights.split(' ').map(|text| text.parse().unwrap()).collect(), settle).unwrap()
    }
}

/// Runs a check on this many solvable problems.
pub fn for_cases(count: usize, mut check: impl FnMut(&Case, &mut Rng)) {
    let mut rng = Rng::with_seed(1951);
    for _ in 0..count {
        let case = std::iter::repeat_with(|| draw(&mut rng)).flatten().next().unwrap();
        check(&case, &mut rng);
    }
}

fn draw(rng: &mut Rng) -> Option<Case> {
    let most = rng.choice([2, 8, 40, 300])?;
    let numbers = (0..rng.usize(1..=most)).map(|_| weight(rng)).collect();
    let table = (0..20).map(|excess| format!("{}/3", excess * excess - 2).parse().unwrap()).collect();
    let exponential = Penalty::Exponential { t: rng.f64() / 4.0 };
    let penalties = [
        Penalty::Linear,
        Penalty::Linear,
        Penalty::Quadratic,
        Penalty::ExcessQuadratic,
        exponential,
        Penalty::Table(table),
    ];
    Case::new(numbers, |problem| {
        problem
            .radix(rng.choice([2, 2, 2, 3, 4, 10, 16, 36, 37, 256, 1000]).unwrap())
            .min_length(rng.choice([0, 1, 1, 1, 2, 3, 70]).unwrap())
            .max_length(rng.bool().then(|| rng.u32(0..12)))
            .max_fringe((rng.u8(..4) == 0).then(|| rng.u32(0..4)))
            .penalty(rng.choice(penalties).unwrap())
            .zeros(if rng.bool() { Zeros::Skip } else { Zeros::Code })
    })
}

fn weight(rng: &mut Rng) -> Number {
    let text = match rng.u8(..40) {
        0..4 => "0".into(),
        4..8 => format!("{}/{}", rng.u8(1..), rng.u8(1..8)),
        8..12 => format!("{}e-{}", rng.u16(1..), rng.u8(..20)),
        12 => format!("{}.{}", rng.u128(..), rng.u128(..)),
        _ => (rng.u64(..) >> rng.u32(20..64)).to_string(),
    };
    text.parse().unwrap()
}
