//! Costs from other projects' tests and from textbooks; each case names its source.

use bounded_huffman::{ErrorKind, Problem, Weights, Zeros};
use serde_json::Value;

use crate::solve_all;

#[test]
fn published_costs() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../data/published.json")).unwrap();
    assert_eq!(cases.len(), 35);
    for case in cases {
        let request = &case["request"];
        let setting = |name: &str| request[name].as_u64().map(|value| value as u32);
        let weights = request["weights"].as_array().unwrap().iter().map(|weight| weight.as_f64().unwrap());
        let problem = Problem::new(Weights::new(weights).unwrap())
            .radix(setting("radix").unwrap())
            .max_length(setting("maxLength"))
            .zeros(if request["zeros"] == "code" { Zeros::Code } else { Zeros::Skip });
        match (solve_all(&problem), case["cost"].as_f64()) {
            (Ok(solution), Some(cost)) => assert!((solution.cost() - cost).abs() < 1e-12, "{}", case["name"]),
            (Err(error), None) => assert_eq!(error.kind(), ErrorKind::Infeasible),
            disagreement => panic!("{}: {disagreement:?}", case["name"]),
        }
    }
}
