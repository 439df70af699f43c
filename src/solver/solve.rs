//! The ways in. All three give the same lengths.

use super::decomposition::LinearSpace;
use super::error::Error;
use super::fringe;
use super::instance::Instance;
use super::method::{Method, Plain};
use super::problem::Problem;
use super::solution::Solution;
use super::tuned::Fastest;

/// Finds optimal codeword lengths, by the fastest route.
///
/// ```
/// use bounded_huffman::{Problem, Weights, solve};
///
/// let weights = Weights::from_counts(&[1, 1, 5, 7, 10, 14])?;
/// let solution = solve(&Problem::new(weights).max_length(3))?;
/// assert_eq!(solution.lengths(), [3, 3, 3, 3, 2, 2].map(Some));
/// assert_eq!(solution.cost(), 90.0);
/// # Ok::<(), bounded_huffman::Error>(())
/// ```
///
/// # Errors
/// If the settings are invalid, leave no room for a code, or are past a [limit](crate::limits).
pub fn solve(problem: &Problem) -> Result<Solution, Error> {
    Solution::of_small_problem(problem).map_or_else(|| solve_by(problem, &Fastest), Ok)
}

/// Like [`solve`], by the paper's plain algorithm, whose memory grows with n × (lmax − lmin).
///
/// # Errors
/// As for [`solve`].
pub fn solve_plain(problem: &Problem) -> Result<Solution, Error> {
    solve_by(problem, &Plain)
}

/// Like [`solve`], by the paper's O(n)-space algorithm; [`decompose`](crate::decompose) shows its calls.
///
/// # Errors
/// As for [`solve`].
pub fn solve_linear_space(problem: &Problem) -> Result<Solution, Error> {
    solve_by(problem, &LinearSpace)
}

fn solve_by(problem: &Problem, method: &impl Method) -> Result<Solution, Error> {
    let instance = Instance::new(problem)?;
    Solution::new(&instance, &fringe::optimum(&instance, method)?.1)
}
