//! Settings that people write as a sentence above or below a table, such as "Allow 10 minutes a stop".

use super::clues::LIMIT;
use super::grid::{Cell, Grid, Line};
use super::numbers::{DecimalMark, Numeral, scaled};
use super::words::{Words, folded, has_word};
use super::{clues, units};
use crate::scenario::schema::{Declaration, Parameter, Unit};

/// A part of a sentence, and where it stands.
pub(super) struct Clause {
    pub source: String,
    pub row: u32,
    pub text: String,
}

/// The clauses that have a number, from the rows of one cell at the top and the foot of each grid.
pub(super) fn clauses(grids: &[Grid]) -> Vec<Clause> {
    const MOST: usize = 60;
    const LONGEST: usize = 600;
    let mut found = Vec::new();
    for grid in grids {
        let foot = &grid.lines[grid.lines.len().saturating_sub(10).max(grid.top().len())..];
        for line in grid.top().iter().chain(foot) {
            let Some(text) = sentence(line).filter(|text| text.len() <= LONGEST) else { continue };
            let cut =
                [". ", ", ", " and "].iter().fold(text.to_owned(), |text, mark| text.replace(mark, ";"));
            let numbered = cut.split([';', '；', '，', '。']).filter(|part| part.contains(char::is_numeric));
            found.extend(numbered.map(|part| Clause {
                source: grid.source.clone(),
                row: line.number,
                text: part.trim().trim_end_matches('.').into(),
            }));
        }
    }
    found.truncate(MOST);
    found
}

fn sentence(line: &Line) -> Option<&str> {
    let is_lead =
        |cell: &&Cell| matches!(cell, Cell::Text(text) if text.len() < 9 && has_word(text, "note 注 说明"));
    let mut cells = line.filled().skip_while(is_lead);
    match (cells.next()?, cells.next()) {
        (cell @ Cell::Text(text), None) if !cell.is_number() => Some(text),
        _ => None,
    }
}

const DRIVING: &str =
    "driver driving shift day route round van truck vehicle range 司机 工作 天 车 线路 路线 续航 跑";
const STOP: &str =
    "stop drop delivery customer call site shop unload* 每家 每点 每个 每站 每处 每户 每店 停留 卸";

/// A clause sets the parameter if its number's unit suits it, and it has a word of each list but the last.
const SENSES: [(&str, &[&str], &str); 9] = [
    ("speed", &[], "top limit 最高 限速"),
    ("road_speed", &[], "top limit rail* train air* boat 最高 限速 铁 火车 空 船"),
    ("service", &[STOP], "within late early break reload* 以内 迟 提前 休息"),
    ("max_hours", &[LIMIT, DRIVING], "break rest without 休息 连续"),
    ("max_hours", &["shift"], "break rest start* after before"),
    ("max_km", &[LIMIT, DRIVING], "from radius 半径"),
    ("cost_per_km", &[], ""),
    ("vehicle_count", &[], ""),
    ("vehicle_capacity", &["capacity payload carry carries hold fit take 装 载 拉 容量"], "total 共 合计"),
];

impl Clause {
    /// The parameters that it sets, in a scenario that counts its goods in `goods`.
    pub fn settings(&self, declaration: &Declaration, goods: &str) -> Vec<(&'static Parameter, f64)> {
        let words = Words::new(&self.text);
        let setting = |figure: Figure| {
            SENSES.iter().find_map(|(name, all, none)| {
                let is_meant = all.iter().all(|wanted| words.has(wanted)) && !words.has(none);
                let parameter = declaration.parameter(name).filter(|_| is_meant)?;
                Some((parameter, scaled(figure.value, figure.factor(parameter, goods)?)))
            })
        };
        figures(&self.text).into_iter().filter_map(setting).collect()
    }

    /// Whether it gives a length of time or of road, or when the vehicles leave or are back.
    pub fn bears_on_plan(&self) -> bool {
        let has_clock = has_word(&self.text, "am pm :0 :1 :3 :4 点前 点半 点出 点发");
        if has_clock && has_word(&self.text, "leave depart* back return 出发 发车 出车 回到 回库 返回")
        {
            return true;
        }
        let is_length = |unit: &str| has_word(unit, "h hr hour min minute km mile 小时 分钟 公里");
        // "1 km" is mostly the scale of a grid.
        figures(&self.text)
            .iter()
            .any(|figure| is_length(&figure.unit) && (figure.value, &*figure.unit) != (1.0, "km"))
    }
}

struct Figure {
    value: f64,
    /// Empty if what follows the number is no unit.
    unit: String,
    /// The word or two that follow the number.
    noun: String,
}

impl Figure {
    fn factor(&self, parameter: &Parameter, goods: &str) -> Option<f64> {
        let is_fleet = self.unit == "辆"
            || self.unit.is_empty()
                && self.noun.ends_with('s')
                && has_word(&self.noun, clues::nouns("vehicles"));
        match parameter.unit {
            _ if parameter.name == "vehicle_count" => (is_fleet && self.value.fract() == 0.0).then_some(1.0),
            _ if is_fleet => None,
            Unit::Units if self.unit.is_empty() => {
                (goods.is_empty() || has_word(&self.noun, goods)).then_some(1.0)
            }
            Unit::Units if goods.is_empty() => units::concerns(&self.unit, Unit::Units).then_some(1.0),
            Unit::Units => units::ratio(&self.unit, goods),
            // A bare price or distance may be per anything.
            Unit::Rate(_) if units::is_money(&self.unit) => None,
            _ if parameter.name.ends_with("speed") && units::concerns(&self.unit, Unit::Km) => None,
            wanted => units::factor(&self.unit, wanted),
        }
    }
}

fn figures(clause: &str) -> Vec<Figure> {
    let text = folded(clause).to_lowercase().replace(" an hour", "/h");
    let (mut found, mut rest) = (Vec::new(), text.as_str());
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let (before, tail) = rest.split_at(start);
        let end = tail.find(|c: char| !c.is_ascii_digit() && !".,:-~".contains(c)).unwrap_or(tail.len());
        let (digits, after) = tail.split_at(end);
        rest = after;
        // A range, a date or a clock time is no setting.
        let Some(number) = Numeral::parse(digits, Unit::None) else { continue };
        let after = after.trim_start();
        let after = match before.chars().next_back() {
            Some(sign @ ('$' | '£' | '€' | '¥')) => format!("{sign} {}", after.replacen("a ", "per ", 1)),
            _ => after.into(),
        };
        let ends_word = |&at: &usize| {
            let is_latin = |c: char| c.is_ascii_alphabetic();
            after.split_at_checked(at).is_some_and(|(unit, rest)| {
                let is_within_word = unit.ends_with(is_latin) && rest.starts_with(is_latin);
                !is_within_word && !unit.ends_with([' ', '/', '每'])
            })
        };
        let units = (1..=after.len().min(24)).rev().filter(ends_word).map(|at| &after[..at]);
        // In "8 hours per day" the day only says when.
        let unit = units.into_iter().find(|unit| units::is_unit(unit) && !has_word(unit, "day 天 车 次 趟"));
        let per =
            if has_word(before, "每小时 时速") && after.starts_with("公里") && !after.starts_with("公里/")
            {
                "/h"
            } else {
                ""
            };
        let mut words =
            after.split(' ').take(2).map(|word| word.trim_end_matches(|c: char| !c.is_alphabetic()));
        let noun = words.find(|word| word.ends_with('s')).unwrap_or_default().into();
        let unit = unit.map_or_else(String::new, |unit| format!("{unit}{per}"));
        found.push(Figure { value: number.value(DecimalMark::Point), unit, noun });
    }
    found
}
