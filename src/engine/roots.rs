//! The 21st powers and roots that a distribution index of 20 calls for.

use std::sync::LazyLock;

#[inline]
pub(super) fn power_21(x: f64) -> f64 {
    let square = x * x;
    let fourth = square * square;
    let eighth = fourth * fourth;
    eighth * eighth * fourth * x
}

/// Tables for x^(1/21). A general `pow` would take most of a run's time on real genes.
pub(super) struct Roots {
    /// Of 2^(e − 128).
    of_exponent: [f64; 256],
    /// For the middle of each 128th of [1, 2): its root and its reciprocal.
    of_mantissa: [[f64; 2]; 128],
}

pub(super) static ROOTS: LazyLock<Roots> = LazyLock::new(|| Roots {
    of_exponent: std::array::from_fn(|e| libm::exp2((e as f64 - 128.0) / 21.0)),
    of_mantissa: std::array::from_fn(|step| {
        let middle = 1.0 + (step as f64 + 0.5) / 128.0;
        [libm::pow(middle, 1.0 / 21.0), 1.0 / middle]
    }),
});

impl Roots {
    /// Within 1e-9 relative from 2^−128 to 2^128, which covers all that a 53-bit draw can give.
    #[inline]
    pub fn root_21(&self, x: f64) -> f64 {
        const P: f64 = 1.0 / 21.0;
        let bits = x.to_bits();
        let exponent = (bits >> 52).saturating_sub(1023 - 128).min(255) as usize;
        let [root, reciprocal] = self.of_mantissa[(bits >> 45) as usize & 127];
        let rest = f64::from_bits(bits & ((1 << 52) - 1) | 1023 << 52) * reciprocal - 1.0;
        self.of_exponent[exponent] * root * (1.0 + rest * (P + rest * (P * (P - 1.0) / 2.0)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Rng;

    #[test]
    fn the_tabled_root_agrees_with_pow() {
        let mut rng = Rng::new(1);
        for _ in 0..10_000 {
            let x = libm::exp2(rng.between(-60.0, 60.0));
            assert!((ROOTS.root_21(x) / x.powf(1.0 / 21.0) - 1.0).abs() < 1e-9, "{x}");
        }
    }
}
