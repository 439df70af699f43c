use bounded_huffman::code::{Code, Figures, JpegRepair, Price, entropy, mean_length};
use bounded_huffman::{ErrorKind, Penalty, Problem, Weights, Width, Zeros, solve};

use crate::random::{Case, for_cases};

fn assert_near(actual: f64, expected: f64) {
    assert!((actual - expected).abs() <= 1e-9 * expected.abs().max(1.0), "{actual} is not {expected}");
}

#[test]
fn the_figures_of_the_papers_first_example() {
    let case = Case::of("40 20 14 10 8 5 3", |problem| {
        problem.radix(3).max_length(4).penalty(Penalty::ExcessQuadratic)
    });
    let figures = Figures::new(&case.problem, &case.solution);
    let nats: f64 = [0.4f64, 0.2, 0.14, 0.1, 0.08, 0.05, 0.03].iter().map(|p| -p * p.ln()).sum();
    assert_near(figures.mean_length, 1.6);
    assert_near(figures.mean_penalty, 0.6);
    assert_near(figures.entropy, nats / 3f64.ln());
    assert_near(figures.redundancy, 1.6 - figures.entropy);
    assert_eq!((figures.fringe, figures.table_entries.to_string()), (1, "9".into()));
}

#[test]
fn figures_hold_at_the_extremes() {
    let one = Case::of("0 7", |problem| problem.radix(256).min_length(9));
    let figures = Figures::new(&one.problem, &one.solution);
    assert_eq!(figures.entropy.to_string(), "0");
    assert_eq!(figures.kraft_sum.to_string(), format!("1/{}", 1u128 << 72));
    assert_near(entropy(&Weights::new([1e308, 1e308, 1e-300]).unwrap(), 3), 2f64.log(3.0));
}

#[test]
fn figures_agree_with_the_solution() {
    for_cases(300, |Case { numbers, problem, solution, code }, _| {
        let figures = Figures::new(problem, solution);
        let widths =
            solution.lengths().iter().flatten().map(|&length| Width::new(code.radix(), 1, -(length as i16)));
        assert_eq!(Some(figures.kraft_sum), widths.reduce(|sum, width| sum.plus(&width)));
        assert_near(
            figures.mean_penalty,
            solution.cost() / numbers.iter().map(|number| number.to_f64()).sum::<f64>(),
        );
        assert_near(figures.mean_length, figures.entropy + figures.redundancy);
        let price = Price::new(problem, solution).unwrap();
        assert_near(price.unbounded_cost + price.extra_cost, solution.cost());
    });
}

#[test]
fn every_bound_has_its_price() {
    let price = |settle: fn(Problem) -> Problem| {
        let case = Case::of("4 2 1 1", settle);
        let price = Price::new(&case.problem, &case.solution).unwrap();
        (price.unbounded_cost, price.extra_cost, price.extra_share)
    };
    assert_eq!(price(|problem| problem), (14.0, 0.0, Some(0.0)));
    assert_eq!(price(|problem| problem.max_length(2)), (14.0, 2.0, Some(1.0 / 7.0)));
    assert_eq!(price(|problem| problem.max_fringe(1)), (14.0, 2.0, Some(1.0 / 7.0)));
    assert_eq!(price(|problem| problem.min_length(3)), (14.0, 10.0, Some(5.0 / 7.0)));
    assert_eq!(price(|problem| problem.min_length(3).penalty(Penalty::Quadratic)), (30.0, 42.0, Some(1.4)));
    assert_eq!(
        price(|problem| problem.min_length(3).penalty(Penalty::ExcessQuadratic)),
        (0.0, 0.0, Some(0.0))
    );
}

#[test]
fn the_jpeg_repair_can_lose() {
    // Huffman's 1 2 3 4 5 6 6 becomes 1 2 3 5 5 5 5, then 1 3 3 4 4 4 4; 2 2 2 4 4 4 4 is cheaper.
    let case = Case::of("1 40 0 39 20 10 5 2", |problem| problem.max_length(4));
    let repair = JpegRepair::new(&case.problem.weights, Zeros::Skip).unwrap();
    let lengths = [Some(4), Some(1), None, Some(3), Some(3), Some(4), Some(4), Some(4)];
    assert_eq!(repair.lengths(4).unwrap(), lengths);
    assert_near(repair.mean_length(4).unwrap(), 289.0 / 117.0);
    assert_eq!(case.solution.cost(), 270.0);
    assert_eq!(repair.lengths(2).unwrap_err().kind(), ErrorKind::Infeasible);
}

#[test]
fn the_jpeg_repair_has_the_ties_and_the_order_of_the_standard() {
    let case = Case::of("38 24 15 9 6 4 2 1 1", |problem| problem.max_length(4));
    let repair = JpegRepair::new(&case.problem.weights, Zeros::Skip).unwrap();
    assert_near(repair.mean_length(4).unwrap(), 2.86);
    assert_eq!(case.solution.cost(), 261.0);
}

#[test]
fn reserving_the_last_codeword_gives_the_lengths_of_libjpeg() {
    let tables: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../data/jpeg_tables.json")).unwrap();
    assert!(!tables.is_empty());
    for table in tables {
        let [counts, expected] = ["counts", "libjpeg_lengths"]
            .map(|key| serde_json::from_value::<Vec<u64>>(table[key].clone()).unwrap());
        let repair =
            JpegRepair::reserving_last(&Weights::from_counts(&counts).unwrap(), Zeros::Skip).unwrap();
        let lengths = repair.lengths(16).unwrap().into_iter().map(|length| u64::from(length.unwrap_or(0)));
        assert_eq!(lengths.collect::<Vec<_>>(), expected);
    }
    let full = JpegRepair::reserving_last(&Weights::from_counts(&[7; 4]).unwrap(), Zeros::Skip).unwrap();
    assert!(full.lengths(2).unwrap_err().to_string().starts_with("4 symbols do not fit"));
}

#[test]
fn the_jpeg_repair_is_a_code_and_never_wins() {
    let mut repaired = 0;
    let mut reserved = 0;
    for_cases(200, |Case { problem, .. }, rng| {
        let weights = &problem.weights;
        let zeros = problem.settings.zeros;
        let max = rng.u32(0..40);
        let repair = JpegRepair::new(weights, zeros).unwrap();
        let huffman = Problem::new(weights.clone()).zeros(zeros);
        let best = match solve(&huffman.clone().max_length(max)) {
            Ok(best) => best,
            Err(error) => return assert_eq!(repair.lengths(max), Err(error)),
        };
        let lengths = repair.lengths(max).unwrap();
        repaired += usize::from(repair.longest() > max);
        assert!(Code::new(2, &lengths).unwrap().longest() <= max);
        assert_near(repair.mean_length(max).unwrap(), mean_length(weights, &lengths));
        assert!(mean_length(weights, &lengths) >= mean_length(weights, best.lengths()) - 1e-9);
        assert_near(
            repair.mean_length(1000).unwrap(),
            mean_length(weights, solve(&huffman).unwrap().lengths()),
        );

        if let Ok(reserving) = JpegRepair::reserving_last(weights, zeros).unwrap().lengths(max) {
            let longest = reserving.iter().copied().max().unwrap();
            assert!(longest <= Some(max) && Code::new(2, &[reserving, vec![longest]].concat()).is_ok());
            reserved += 1;
        }
    });
    assert!(
        repaired >= 10 && reserved >= 100,
        "{repaired} codes were repaired, and {reserved} had a reserve"
    );
}
