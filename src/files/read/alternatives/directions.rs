//! Which way a criterion is better, as people mark it.

use crate::files::read::words::{folded, has_word, is_one_of};
use crate::ranking::Direction;

const LESS: &str = "min minimise minimize minimum minimal lower low less smaller down neg negative cost costtype nonbeneficial \
    lowerisbetter lessisbetter smallerisbetter lowerbetter 负 负向 逆向 极小 极小型 成本 成本型 越小越好 越低越好 越小越优 最小化";
const MORE: &str = "max maximise maximize maximum maximal higher high more larger up pos positive benefit benefittype beneficial \
    higherisbetter moreisbetter largerisbetter higherbetter 正 正向 极大 极大型 效益 效益型 收益型 越大越好 越高越好 越大越优 最大化";
/// What may stand before a best value or range.
const AIMING: &str = "best ideal target optimum range 最佳 最优 最佳值 最优值 中间型 区间型 区间";
/// Headings of which less is nearly always better.
const UNWANTED: &str = "price cost fee expense risk delay lateness distance defect error loss emission pollution noise \
    waste complaint accident downtime leadtime debt rent 价格 单价 报价 成本 费用 风险 延误 距离 缺陷 损失 排放 污染 噪声 能耗 投诉 事故 租金";

/// A cell of a row of directions, or what stands in brackets after a heading.
pub(super) fn parse(mark: &str) -> Option<Direction> {
    let mark = folded(mark);
    let word = mark.trim().trim_matches(['(', ')', '[', ']']).trim_end_matches("指标");
    if matches!(word, "-" | "↓" | "⬇" | "▼" | "↘") || is_one_of(word, LESS) {
        return Some(Direction::Min);
    } else if matches!(word, "+" | "↑" | "⬆" | "▲" | "↗") || is_one_of(word, MORE) {
        return Some(Direction::Max);
    }
    let (lead, figures) = word.split_at(word.find(|c: char| c.is_ascii_digit() || c == '-')?);
    Direction::within(figures).filter(|_| is_one_of(lead, AIMING))
}

/// A heading without its mark, and the direction that the mark gives.
pub(super) fn split(heading: &str) -> (String, Option<Direction>) {
    let (plain, typed): (Vec<char>, Vec<char>) =
        (folded(heading).chars().collect(), heading.chars().collect());
    let without = |start: usize, end: usize| {
        let direction = parse(&String::from_iter(&plain[start..end]))?;
        let name = String::from_iter(typed[..start].iter().chain(&typed[end..]));
        let name = name.trim_matches([' ', '_', ':', '：', ',']);
        (!name.is_empty()).then(|| (name.to_owned(), Some(direction)))
    };
    let bracketed = |start: usize| {
        let length = plain[start..].iter().position(|c| ")]".contains(*c))?;
        without(start, start + length + 1).or_else(|| {
            // "Cost (£, min)".
            let comma = plain[start..start + length].iter().rposition(|c| ",;".contains(*c))?;
            let direction = parse(&String::from_iter(&plain[start + comma + 1..start + length]))?;
            Some((
                String::from_iter(typed[..start + comma].iter().chain(&typed[start + length..])),
                Some(direction),
            ))
        })
    };
    // Outside brackets, "unit cost" and "speed up" are only names.
    let is_plain_mark = |start: usize, end: usize| {
        let mark = String::from_iter(&plain[start..end]);
        is_one_of(
            &mark,
            "min max minimise minimize maximise maximize 负向 正向 逆向 极小型 极大型 成本型 效益型",
        ) || mark.trim() == "-"
            || mark.trim() == "+"
    };
    let length = plain.len().min(200);
    let found = (0..length).rev().filter(|&at| "([".contains(plain[at])).find_map(bracketed);
    let arrow =
        || (0..length).filter(|&at| "↓⬇▼↘↑⬆▲↗".contains(plain[at])).find_map(|at| without(at, at + 1));
    let last_word = || {
        let start = plain
            .iter()
            .rposition(|c| " _".contains(*c))
            .filter(|&start| is_plain_mark(start, plain.len()))?;
        without(start + 1, plain.len())
    };
    found.or_else(arrow).or_else(last_word).unwrap_or((heading.into(), None))
}

pub(super) fn sounds_unwanted(heading: &str) -> bool {
    has_word(heading, UNWANTED) || has_word(&heading.replace(' ', ""), "leadtime deliverytime")
}
