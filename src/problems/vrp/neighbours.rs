//! Lists of nearest places.

use crate::matrix::Matrix;
use crate::sort::StableSort;

/// For each row, the `kept` nearest of the candidates, in order.
pub(crate) fn nearest(
    rows: usize,
    candidates: usize,
    kept: usize,
    distance: impl Fn(usize, usize) -> f64,
) -> Matrix<u32> {
    let (kept, mut ranked) = (kept.min(candidates), Vec::<(f64, u32)>::new());
    let order = |a: &(f64, u32), b: &(f64, u32)| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1));
    Matrix::from_fn(rows, kept, |row, rank| {
        if rank == 0 {
            ranked.clear();
            ranked.extend((0..candidates).map(|candidate| (distance(row, candidate), candidate as u32)));
            ranked.select_nth_unstable_by(kept - 1, order);
            ranked[..kept].stable_sort_by(order);
        }
        ranked[rank].1
    })
}
