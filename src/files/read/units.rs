//! Units as people write them, and the factor that takes one to the model's.

use super::words::folded;
use crate::scenario::schema::Unit;
use crate::text::Lang;

#[derive(Clone, Copy, PartialEq)]
enum Base {
    Percent,
    Money,
    Mass,
    Pallet,
    Length,
    Time,
    Angle,
    /// Things and multiples, which have no dimension.
    Count,
}

const FOREIGN_MONEY: &str = "$ € £ usd eur gbp dollar euro 美元 欧元";

/// Each unit's size and spellings. A plural in `s` needs no entry.
const UNITS: &[(Base, f64, &str)] = &[
    (Base::Percent, 0.01, "% percent pct 百分比"),
    (Base::Percent, 0.001, "‰"),
    (Base::Money, 1.0, "¥ cny rmb yuan 元 人民币"),
    (Base::Money, 1.0, FOREIGN_MONEY),
    (Base::Mass, 1.0, "t tonne ton 吨 公吨"),
    (Base::Mass, 1e3, "kt"),
    (Base::Mass, 1e-3, "kg kilo kilogram 千克 公斤"),
    (Base::Mass, 5e-4, "斤"),
    (Base::Mass, 1e-6, "g gram 克"),
    (Base::Mass, 0.000_453_592_37, "lb 磅"),
    (Base::Pallet, 1.0, "pallet plt 托盘 托"),
    (Base::Length, 1.0, "km kilometre kilometer 公里 千米"),
    (Base::Length, 1e-3, "m metre meter 米"),
    (Base::Length, 1.609_344, "mi mile 英里"),
    (Base::Time, 86_400.0, "d day 天"),
    (Base::Time, 3_600.0, "h hr hour 小时 时"),
    (Base::Time, 60.0, "min minute 分钟 分"),
    (Base::Time, 1.0, "s sec second 秒"),
    (Base::Angle, 1.0, "° º °e °n deg degree wgs wgs84 度"),
    (Base::Count, 1.0, "unit pc piece item tour trip route vehicle 件 个 单位 次 趟 辆 车"),
    (Base::Count, 1e2, "百"),
    (Base::Count, 1e3, "thousand 千"),
    (Base::Count, 1e4, "万"),
    (Base::Count, 1e6, "million"),
    (Base::Count, 1e8, "亿"),
];

#[derive(Clone, Copy)]
struct Measure {
    powers: [i32; Base::Count as usize],
    size: f64,
}

impl Measure {
    const ONE: Measure = Measure { powers: [0; Base::Count as usize], size: 1.0 };

    /// Reads "kg", "(万元)", "¥/t·km" or "km per hour".
    fn parse(text: &str) -> Option<Measure> {
        const LONGEST: usize = 60;
        if text.len() > LONGEST {
            return None;
        }
        let spelt = plain(text).replace(" per ", "/").replace('每', "/").replace("wgs-84", "wgs");
        let spelt = spelt.replace("kph", "km/h").replace("mph", "mi/h").replace("tkm", "t km");
        let spelt = spelt.replace("1000 ", "thousand ");
        let (mut measure, mut power, mut rest) = (None, 1, spelt.as_str());
        while let Some(first) = rest.chars().next() {
            if " ·⋅•*×-.()/".contains(first) {
                power = if first == '/' { -1 } else { power };
                rest = &rest[first.len_utf8()..];
                continue;
            }
            let (base, size, length) = leading_unit(rest)?;
            let product: &mut Measure = measure.get_or_insert(Measure::ONE);
            product.size = if power > 0 { product.size * size } else { product.size / size };
            if let Some(sum) = product.powers.get_mut(base as usize) {
                *sum += power;
            }
            rest = &rest[length..];
        }
        measure
    }

    fn is(self, base: Base) -> bool {
        self.powers.iter().enumerate().all(|(index, &power)| power == i32::from(index == base as usize))
    }

    fn over(self, wanted: Measure) -> Option<f64> {
        let factor = self.size / wanted.size;
        (self.powers == wanted.powers).then_some(if (factor - 1.0).abs() < 1e-12 { 1.0 } else { factor })
    }
}

/// The unit that the text starts with, and its length: a whole Latin word, or the longest other spelling.
fn leading_unit(text: &str) -> Option<(Base, f64, usize)> {
    let word = &text[..text.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(text.len())];
    let length = |spelling: &str| match word {
        "" => text.starts_with(spelling).then_some(spelling.len()),
        _ => (word == spelling || (spelling.len() > 1 && word.strip_suffix('s') == Some(spelling)))
            .then_some(word.len()),
    };
    let spellings =
        UNITS.iter().flat_map(|&(base, size, all)| all.split(' ').map(move |one| (base, size, one)));
    spellings.filter_map(|(base, size, one)| Some((base, size, length(one)?))).max_by_key(|found| found.2)
}

/// A unit without the brackets, slash or "in" that tie it to a heading.
pub(super) fn bare(text: &str) -> &str {
    let text = text.trim_matches(|c| " ()[]/_,:*（）【】：".contains(c));
    let lead = ["in ", "单位:", "单位：", "unit:"].iter().find_map(|lead| text.strip_prefix(lead));
    lead.unwrap_or(text).trim()
}

fn plain(text: &str) -> String {
    bare(&folded(text).to_lowercase()).into()
}

pub(super) fn is_unit(text: &str) -> bool {
    Measure::parse(text).is_some()
}

pub(super) fn is_money(text: &str) -> bool {
    Measure::parse(text).is_some_and(|measure| measure.is(Base::Money))
}

pub(super) fn is_percent(text: &str) -> bool {
    Measure::parse(text).is_some_and(|measure| measure.is(Base::Percent))
}

pub(super) fn is_foreign_money(text: &str) -> bool {
    let text = plain(text);
    FOREIGN_MONEY.split(' ').any(|sign| text.contains(sign))
}

/// What to multiply by to take a value in the `given` unit to the model's; `None` if there is no way.
pub(super) fn factor(given: &str, wanted: Unit) -> Option<f64> {
    let label = wanted.label();
    if [Lang::En, Lang::Zh].iter().any(|&lang| plain(label.get(lang)) == plain(given)) {
        return Some(1.0);
    }
    let (given, label) = (Measure::parse(given)?, label.get(Lang::En));
    if matches!(wanted, Unit::None | Unit::Share) {
        return (given.is(Base::Percent) || given.is(Base::Count)).then_some(given.size);
    }
    let to = |label: &str| given.over(Measure::parse(label)?);
    // "Road cost (¥)" leaves out what the heading already says.
    let numerator = label.split_once('/').filter(|_| matches!(wanted, Unit::Rate(_))).map(|(top, _)| top);
    // Goods may be counted in tonnes. Any other weight would leave the prices and capacities behind.
    let by_tonne = || to(&label.replace("units", "t").replace("unit", "t")).filter(|&factor| factor == 1.0);
    to(label).or_else(|| to(numerator?)).or_else(by_tonne)
}

/// Whether a unit stated for a whole table or row speaks of a column in this unit.
pub(super) fn concerns(given: &str, wanted: Unit) -> bool {
    Measure::parse(given).is_some_and(|measure| match wanted {
        Unit::None => false,
        Unit::Share => measure.is(Base::Percent),
        Unit::Units => measure.is(Base::Mass) || measure.is(Base::Count),
        _ => factor(given, wanted).is_some(),
    })
}
