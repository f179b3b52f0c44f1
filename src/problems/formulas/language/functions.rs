//! What each operator and function computes. `libm` gives the same bits on every platform.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::problems::formulas) enum Unary {
    Negate,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Exp,
    Ln,
    Log10,
    Sqrt,
    Abs,
    Floor,
    Ceil,
    Round,
}

impl Unary {
    pub const NAMED: [(&str, Unary); 14] = [
        ("sin", Unary::Sin),
        ("cos", Unary::Cos),
        ("tan", Unary::Tan),
        ("asin", Unary::Asin),
        ("acos", Unary::Acos),
        ("atan", Unary::Atan),
        ("exp", Unary::Exp),
        ("ln", Unary::Ln),
        ("log10", Unary::Log10),
        ("sqrt", Unary::Sqrt),
        ("abs", Unary::Abs),
        ("floor", Unary::Floor),
        ("ceil", Unary::Ceil),
        ("round", Unary::Round),
    ];

    #[inline]
    pub fn of(self, value: f64) -> f64 {
        match self {
            Unary::Negate => -value,
            Unary::Sin => libm::sin(value),
            Unary::Cos => libm::cos(value),
            Unary::Tan => libm::tan(value),
            Unary::Asin => libm::asin(value),
            Unary::Acos => libm::acos(value),
            Unary::Atan => libm::atan(value),
            Unary::Exp => libm::exp(value),
            Unary::Ln => libm::log(value),
            Unary::Log10 => libm::log10(value),
            Unary::Sqrt => value.sqrt(),
            Unary::Abs => value.abs(),
            Unary::Floor => libm::floor(value),
            Unary::Ceil => libm::ceil(value),
            Unary::Round => libm::round(value),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::problems::formulas) enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

impl Binary {
    /// A comparison gives 1 or 0. An undefined operand leaves the result undefined, so that `min` or `if`
    /// cannot hide it.
    #[inline]
    pub fn of(self, left: f64, right: f64) -> f64 {
        match self {
            Binary::Add => left + right,
            Binary::Subtract => left - right,
            Binary::Multiply => left * right,
            Binary::Divide => left / right,
            _ if left.is_nan() || right.is_nan() => f64::NAN,
            Binary::Power if right == 2.0 => left * left,
            Binary::Power => libm::pow(left, right),
            // `f64::min` may take either of 0 and −0, and platforms differ.
            Binary::Min if right < left => right,
            Binary::Max if right > left => right,
            Binary::Min | Binary::Max => left,
            Binary::Less => f64::from(left < right),
            Binary::AtMost => f64::from(left <= right),
            Binary::Equal => f64::from(left == right),
            Binary::Unequal => f64::from(left != right),
            Binary::AtLeast => f64::from(left >= right),
            Binary::Greater => f64::from(left > right),
        }
    }
}
