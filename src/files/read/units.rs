//! Units as people write them, and the factor that takes one to the model's.

use super::words::{Words, folded, key};
use crate::scenario::schema::Unit;
use crate::text::Lang;
use crate::text::labels::singular;

#[derive(Clone, Copy, PartialEq)]
enum Base {
    Percent,
    Money,
    Mass,
    Pallet,
    Volume,
    /// Boxes, bags and the like. No kind converts to another.
    Package,
    Length,
    Time,
    Angle,
    /// Things and multiples, which have no dimension.
    Count,
}

/// Each currency's label, and then its other spellings. One that holds another's spelling comes before it.
const CURRENCIES: [&str; 22] = [
    "HK$ hk$ hkd 港元 港币",
    "US$ us$",
    "S$ s$ sgd",
    "NZ$ nz$ nzd",
    "A$ a$ aud",
    "C$ c$ cad",
    "$ usd dollar 美元",
    "€ eur euro 欧元",
    "£ gbp 英镑",
    "JPY jpy yen 日元",
    "₹ inr rupee rs",
    "₩ krw",
    "CHF chf",
    "₽ rub",
    "₱ php",
    "₦ ngn",
    "฿ thb",
    "KSh ksh kes",
    "ZAR zar",
    "AED aed",
    "MYR myr",
    "¥ cny rmb yuan 元 人民币",
];

/// Each kind of package in the singular, and then its other spellings.
const PACKAGES: &str = "box,箱 crate,筐 carton,ctn case tray bag,袋 sack parcel,包裹 package,pkg,包 pack kit,套 bottle,瓶 \
    barrel,drum,桶 keg cask firkin cage roll,卷 tote bin bundle,捆 container,teu cylinder,罐 meal,份 dose,剂 tent,顶 blanket,床 \
    loaf,loaves bale bucket pail tub churn cart trolley rack skid hamper tyre,tire 盒 台 只 扎 盆 篮 票";

/// Each unit's size and spellings. A plural in `s` needs no entry.
const UNITS: &[(Base, f64, &str)] = &[
    (Base::Percent, 0.01, "% percent pct 百分比"),
    (Base::Percent, 0.001, "‰"),
    (Base::Money, 1.0, "money"),
    (Base::Money, 0.01, "pence cent"),
    (Base::Mass, 1.0, "t mt tonne ton 吨 公吨"),
    (Base::Mass, 1e3, "kt"),
    (Base::Mass, 1e-3, "kg kilo kilogram 千克 公斤"),
    (Base::Mass, 5e-4, "斤"),
    (Base::Mass, 1e-6, "g gram 克"),
    (Base::Mass, 0.000_453_592_37, "lb pound 磅"),
    (Base::Pallet, 1.0, "pallet plt 托盘 托"),
    (Base::Volume, 1.0, "m3 ㎥ cbm 立方米 立方 方"),
    (Base::Volume, 1e-3, "l litre liter ltr 升"),
    (Base::Volume, 0.003_785_411_784, "gal gallon"),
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
    /// The kind of package that it counts, or is per.
    package: Option<&'static str>,
}

impl Measure {
    const ONE: Measure = Measure { powers: [0; Base::Count as usize], size: 1.0, package: None };

    /// Reads "kg", "(万元)", "¥/t·km" or "km per hour".
    fn parse(text: &str) -> Option<Measure> {
        const LONGEST: usize = 60;
        if text.len() > LONGEST {
            return None;
        }
        let spelt = plain(text).replace(" per ", "/").replace('每', "/").replace("wgs-84", "wgs");
        let spelt =
            spelt.replace("kmph", "kph").replace("kph", "km/h").replace("mph", "mi/h").replace("tkm", "t km");
        let spelt = spelt.replace("1000 ", "thousand ").replace("m³", "cbm").replace("m^3", "cbm");
        let (mut measure, mut power, mut rest) = (None, 1, spelt.as_str());
        while let Some(first) = rest.chars().next() {
            if " ·⋅•*×-.()/".contains(first) {
                power = if first == '/' { -1 } else { power };
                rest = &rest[first.len_utf8()..];
                continue;
            }
            let (base, size, name, length) = leading_unit(rest)?;
            let product: &mut Measure = measure.get_or_insert(Measure::ONE);
            product.size = if power > 0 { product.size * size } else { product.size / size };
            product.package = product.package.or((base == Base::Package).then_some(name));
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
        (self.powers == wanted.powers && self.package == wanted.package)
            .then_some(if (factor - 1.0).abs() < 1e-12 { 1.0 } else { factor })
    }
}

/// The unit that the text starts with, its first spelling, and its length in the text: a whole Latin word, or
/// the longest other spelling.
fn leading_unit(text: &str) -> Option<(Base, f64, &'static str, usize)> {
    let word = &text[..text.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(text.len())];
    let stem = singular(word);
    let length = |spelling: &str| match spelling.ends_with(|c: char| c.is_ascii_alphanumeric())
        && !spelling.starts_with('°')
    {
        true => (word == spelling || stem == spelling).then_some(word.len()),
        false => text.starts_with(spelling).then_some(spelling.len()),
    };
    let money = CURRENCIES.into_iter().map(|all| (Base::Money, 1.0, all));
    let packages = PACKAGES.split_ascii_whitespace().map(|all| (Base::Package, 1.0, all));
    let found = UNITS.iter().copied().chain(money).chain(packages).filter_map(|(base, size, all)| {
        let spellings = || all.split([' ', ',']);
        Some((base, size, spellings().next()?, spellings().filter_map(length).max()?))
    });
    found.max_by_key(|found| found.3)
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

/// The label of the currency that a unit or a heading names: "£" of "GBP/km".
pub(super) fn currency(text: &str) -> Option<&'static str> {
    let (lower, words) = (folded(text).to_lowercase(), Words::new(text));
    let is_named =
        |spelling: &str| if spelling.ends_with('$') { lower.contains(spelling) } else { words.has(spelling) };
    let named = CURRENCIES.into_iter().find(|all| all.split(' ').any(is_named));
    named.or(words.has("pence").then_some("£"))?.split(' ').next()
}

/// The unit of a cell that shows only its currency, under a heading that says what the price is per.
pub(super) fn priced(shown: &str, stated: &str) -> Option<String> {
    let (money, per) = stated.split_once('/')?;
    [shown, money].iter().all(|unit| factor(unit, Unit::Money) == Some(1.0)).then(|| format!("{shown}/{per}"))
}

/// Whether goods can be counted in this unit, other than as plain units.
pub(super) fn counts_goods(text: &str) -> bool {
    let bases = [Base::Mass, Base::Volume, Base::Pallet, Base::Package];
    Measure::parse(text).is_some_and(|measure| bases.into_iter().any(|base| measure.is(base)))
}

pub(super) fn ratio(given: &str, wanted: &str) -> Option<f64> {
    let is_same = singular(&key(given)) == singular(&key(wanted));
    if is_same { Some(1.0) } else { Measure::parse(given)?.over(Measure::parse(wanted)?) }
}

/// As `factor`, in a scenario that counts its goods in `goods`, unless that is empty.
pub(super) fn factor_with(given: &str, wanted: Unit, goods: &str) -> Option<f64> {
    let own = |label: &str| {
        let words = label.split_inclusive(['/', '·']).map(|word| match word.trim_end_matches(['/', '·']) {
            noun @ ("t" | "unit" | "units") => word.replace(noun, goods),
            _ => word.into(),
        });
        words.collect::<String>()
    };
    let label = wanted.label().to_string();
    match wanted {
        _ if goods.is_empty() || own(&label) == label => factor(given, wanted),
        // A template's heading still says "units" when the user has given their own.
        Unit::Units | Unit::Tonnes => ratio(given, goods).or_else(|| factor(given, Unit::None)),
        _ => ratio(given, &own(&label)).or_else(|| factor(given, wanted)),
    }
}

/// What to multiply by to take a value in the `given` unit to the model's; `None` if there is no way.
pub(super) fn factor(given: &str, wanted: Unit) -> Option<f64> {
    let label = wanted.label();
    if [Lang::En, Lang::Zh].iter().any(|&lang| plain(label.get(lang)) == plain(given)) {
        return Some(1.0);
    }
    // A fixed cost is a day's, and a vehicle's.
    let daily = plain(given).replace(" per ", "/");
    let given = ["/day", "/d", "/天", "/日", "/台", "/班", "/shift", "/van", "/truck"]
        .iter()
        .find_map(|day| daily.strip_suffix(day))
        .filter(|_| wanted == Unit::Money)
        .unwrap_or(given);
    let (given, label) = (Measure::parse(given)?, label.get(Lang::En));
    if matches!(wanted, Unit::None | Unit::Share) {
        return (given.is(Base::Percent) || given.is(Base::Count)).then_some(given.size);
    }
    let to = |label: &str| given.over(Measure::parse(label)?);
    // "Road cost (¥)" and "时速（公里）" leave out what the heading already says.
    let is_per = matches!(wanted, Unit::Rate(_)) || label == "km/h";
    let numerator = label.split_once('/').filter(|_| is_per).map(|(top, _)| top);
    // Goods may be counted in tonnes. Any other weight would leave the prices and capacities behind.
    let by_tonne = || to(&label.replace("units", "t").replace("unit", "t")).filter(|&factor| factor == 1.0);
    to(label).or_else(|| to(numerator?)).or_else(by_tonne)
}

/// Whether a unit stated for a whole table or row speaks of a column in this unit.
pub(super) fn concerns(given: &str, wanted: Unit) -> bool {
    Measure::parse(given).is_some_and(|measure| match wanted {
        Unit::None => false,
        Unit::Share => measure.is(Base::Percent),
        Unit::Units | Unit::Tonnes if counts_goods(given) => true,
        Unit::Units => measure.is(Base::Count),
        _ => factor(given, wanted).is_some(),
    })
}
