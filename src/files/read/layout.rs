//! Parts a table's rows from what surrounds them: titles, a row of units, totals and footnotes.

use super::grid::{Cell, Grid, Line};
use super::headings::{self, Header};
use super::numbers::DecimalMark;
use super::units;
use super::words::{Words, folded, has_word, is_one_of};
use crate::scenario::Diagnostic;
use crate::scenario::schema::Unit;
use crate::text::{Text, read as say};

const TOTALS: &str =
    "total totals sum subtotal grandtotal average mean 合计 总计 小计 总和 汇总 共计 平均 平均值";
const FOOTNOTES: &str = "note: notes: source: sources: 注: 备注 说明: 来源: 数据来源 制表 填表 审核 # * ```";

/// A table's headings and rows, not yet matched to any declaration.
#[derive(Default)]
pub(super) struct RawTable {
    pub headings: Vec<String>,
    pub lines: Vec<Line>,
    /// What the title or the file's name states for the whole table.
    pub units: Vec<String>,
    /// The words around the table: its names, titles and notes.
    pub captions: Vec<String>,
    pub separator: Option<u8>,
    /// Its rows are the pairs of a matrix.
    pub is_matrix: bool,
    pub remarks: Vec<Diagnostic>,
}

impl RawTable {
    pub fn new(mut grid: Grid, header: Header) -> Self {
        let lines = grid.lines.split_off(header.below);
        let titles = &grid.lines[..header.first];
        let cells = titles.iter().flat_map(Line::filled).map(|cell| cell.text().into_owned());
        let whole_titles = titles.iter().map(|line| line.texts().join(" "));
        let stated =
            cells.chain(whole_titles).chain(grid.names.clone()).flat_map(|title| title_units(&title));
        // As in distances_miles.csv. Other endings, such as "day" or "m", are too often no unit.
        let endings = grid.names.iter().filter_map(|name| headings::unit_of(name));
        let named = endings.filter(|unit| is_one_of(unit, "kg min minutes miles"));
        let is_note = |line: &&Line| line.filled().count() == 1 && !header.headings.contains(&line.excerpt());
        let around = titles.iter().chain(lines.iter().rev().take_while(is_note).take(10));
        let captions = around.map(|line| line.texts().join(" ")).chain(grid.names.clone()).collect();
        let mut raw = RawTable {
            captions,
            headings: header.headings,
            lines,
            units: stated.chain(named).collect(),
            separator: grid.separator,
            is_matrix: false,
            remarks: grid.remarks,
        };
        raw.skipped(titles, say::skipped_title);
        let header_line = grid.lines.get(header.first..).and_then(<[Line]>::last);
        raw.skip(|line| header_line.is_some_and(|header| header.cells == line.cells), say::skipped_header);
        let is_dashes =
            |cell: &Cell| matches!(cell, Cell::Text(text) if text.chars().all(|c| "-–—=:".contains(c)));
        raw.skip(|line| line.cells.len() > 1 && line.filled().all(is_dashes), say::skipped_rule);
        raw.skip_footnotes();
        raw
    }

    fn skipped(&mut self, lines: &[Line], message: fn(String) -> Text) {
        if let Some(first) = lines.first() {
            self.remarks
                .push(Diagnostic::note(message(first.excerpt())).rows(lines.iter().map(|line| line.number)));
        }
    }

    fn skip(&mut self, mut unwanted: impl FnMut(&Line) -> bool, message: fn(String) -> Text) {
        let lines: Vec<Line> = self.lines.extract_if(.., |line| unwanted(line)).collect();
        self.skipped(&lines, message);
    }

    fn skip_footnotes(&mut self) {
        let is_alone = |line: &Line| line.filled().count() == 1;
        let opens_footnote = |line: &Line| {
            let text = folded(&line.excerpt()).to_lowercase();
            FOOTNOTES.split(' ').any(|opening| text.starts_with(opening))
        };
        // Those who drew up and checked a sheet sign side by side.
        let is_signed = |line: &Line| {
            has_word(&line.excerpt(), "制表: 填表: 制表人 填表人 审核: prepared approved signature")
                && line.excerpt().contains([':', '：'])
                && !line.filled().any(Cell::is_number)
        };
        let last_row = self.lines.iter().rposition(|line| !is_alone(line) && !is_signed(line));
        // A sentence below an empty row needs no mark. A few words could be a row that has only its id.
        let is_remark = |at: usize| {
            let text = self.lines[at].excerpt();
            let is_sentence = text.split(' ').count() > 4
                || text.matches(|c| c >= '一').count() > if text.contains(char::is_numeric) { 6 } else { 10 };
            last_row.is_some()
                && is_sentence
                && self.lines[at].number > self.lines[at - 1].number.saturating_add(1)
        };
        let mut tail = last_row.unwrap_or(0) + 1..self.lines.len();
        if let Some(first) =
            tail.find(|&at| opens_footnote(&self.lines[at]) || is_signed(&self.lines[at]) || is_remark(at))
        {
            let footnotes = self.lines.split_off(first);
            self.skipped(&footnotes, say::skipped_footnote);
        }
    }

    /// The unit of a table of pairs that a caption has anywhere among its words, as "Road miles between sites".
    pub fn unit_in_captions(&self, wanted: Unit) -> Option<String> {
        const UNITS: &str = "km kilometres kilometers miles metres meters minutes mins seconds hours \
            公里 千米 英里 米 分钟 秒 小时";
        self.captions.iter().find_map(|caption| {
            let words = Words::new(caption);
            // 米 is also rice, and a part of many names.
            let is_there =
                |unit: &&str| words.has(if *unit == "米" { "为米 以米 按米 位米" } else { unit });
            // "Within 50 miles" speaks of something else.
            let is_amount = |unit: &str| {
                let lower = caption.to_lowercase();
                lower
                    .split_once(unit)
                    .is_some_and(|(before, _)| before.trim_end().ends_with(char::is_numeric))
            };
            let mut stated = UNITS.split(' ').filter(is_there);
            stated.find(|unit| units::concerns(unit, wanted) && !is_amount(unit)).map(String::from)
        })
    }

    pub fn check_widths(&mut self) {
        if let Some(separator) = self.separator {
            self.remarks.extend(check_widths(&self.lines, self.headings.len(), separator));
        }
    }

    /// Takes out a first row that gives a unit for each column. `numeric` are the columns of numbers.
    pub fn take_units_row(&mut self, numeric: &[usize]) -> Option<Line> {
        let first = self.lines.first()?;
        let names_a_unit = numeric.iter().any(|&column| units::is_unit(&first.get(column).text()));
        if !names_a_unit || numeric.iter().any(|&column| first.get(column).is_number()) {
            return None;
        }
        let line = self.lines.remove(0);
        self.remarks.push(Diagnostic::note(say::UNITS_ROW).rows([line.number]));
        Some(line)
    }

    /// A row is a total if it says so, and either adds up or lacks one of the `essential` columns.
    /// A customer that is really called Total does neither.
    pub fn skip_totals(&mut self, essential: &[usize]) {
        let is_labelled = |line: &Line| {
            let is_total = |cell: &Cell| matches!(cell, Cell::Text(text) if names_total(text));
            line.filled().any(is_total) && line.filled().filter(|cell| !is_total(cell)).all(is_figure)
        };
        let Some((last, above)) = self.lines.split_last() else { return };
        let usual: Vec<usize> =
            essential.iter().copied().filter(|&at| !self.lines[0].get(at).is_empty()).collect();
        let lacks = |line: &Line| usual.iter().any(|&column| !has_digits_or_letters(line.get(column)));
        // Its label may have stood in a column that only numbers the rows.
        let is_bare = above.len() > 1
            && usual.iter().any(|&at| last.get(at).is_empty())
            && last.filled().all(is_figure);
        let is_sum =
            || adds_up(last, above) || is_bare && last.filled().all(|cell| cell.text().starts_with("=SUM"));
        let summed = ((is_labelled(last) || is_bare) && is_sum()).then_some(last.number);
        self.skip(
            |line| Some(line.number) == summed || (lacks(line) && is_labelled(line)),
            say::skipped_total,
        );
        if let Some(last) = self.lines.last().filter(|last| is_labelled(last)) {
            self.remarks.push(Diagnostic::warning(say::kept_total(last.excerpt())).rows([last.number]));
        }
    }
}

/// "Grand total", "合计：", "Total (12 cities)" or "城东小计", but not "sum(i, 1, n, x[i])".
fn names_total(text: &str) -> bool {
    let first_word = text.split(|c: char| !c.is_alphanumeric()).next().unwrap_or(text);
    let is_formula = first_word.eq_ignore_ascii_case("sum") && text[first_word.len()..].starts_with('(');
    let lower = text.trim_end_matches([':', '：']).to_lowercase();
    let ends_so = [" total", "subtotal", "-total", "小计", "合计", "总计", "汇总"]
        .iter()
        .any(|end| lower.ends_with(end));
    ends_so || is_one_of(text, TOTALS) || (is_one_of(first_word, TOTALS) && !is_formula)
}

fn has_digits_or_letters(cell: &Cell) -> bool {
    cell.text().contains(char::is_alphanumeric)
}

/// What a total row holds beside its label: numbers, dashes, formulas and its group's merged name.
fn is_figure(cell: &Cell) -> bool {
    cell.is_number()
        || !has_digits_or_letters(cell)
        || cell.text().starts_with(['=', '#'])
        || matches!(cell, Cell::Merged(_))
}

/// Whether most of the row's numbers are the sums of their columns.
fn adds_up(total: &Line, above: &[Line]) -> bool {
    let is_sum = |column: usize| {
        let stated = total.get(column).numeral(Unit::None)?;
        let matches = |mark| {
            let values = above.iter().filter_map(|line| line.get(column).numeral(Unit::None));
            let sum: f64 = values.map(|numeral| numeral.value(mark)).sum();
            (sum - stated.value(mark)).abs() <= 1e-3 * sum.abs()
        };
        Some([DecimalMark::Point, DecimalMark::Comma].into_iter().any(matches))
    };
    let verdicts: Vec<bool> = (0..total.cells.len()).filter_map(is_sum).collect();
    !verdicts.is_empty() && verdicts.iter().filter(|&&is_sum| is_sum).count() * 2 >= verdicts.len()
}

/// The units in "单位：吨、小时", "Demand (kg)" or "distances in miles".
fn title_units(title: &str) -> Vec<String> {
    let title = folded(title).to_lowercase();
    let stated =
        ["单位:", "unit:", "units:", " in ", "(", "["].iter().find_map(|lead| title.rsplit_once(lead));
    let listed = stated.map_or_else(Vec::new, |(_, rest)| rest.split([',', ';', '、', ')', ']']).collect());
    listed.into_iter().filter(|unit| units::is_unit(unit)).map(|unit| units::bare(unit).into()).collect()
}

/// In text, an unquoted `1,234` or a lost separator moves every cell after it.
pub(super) fn check_widths(lines: &[Line], width: usize, separator: u8) -> Vec<Diagnostic> {
    let numbers = |lines: &[&Line]| lines.iter().take(100).map(|line| line.number).collect::<Vec<_>>();
    let spills = |line: &&Line| line.cells.iter().skip(width).any(|cell| !cell.is_empty());
    let (long, rest): (Vec<&Line>, Vec<&Line>) = lines.iter().partition(spills);
    let uneven: Vec<&Line> = rest.into_iter().filter(|line| line.cells.len() != width).collect();
    let separator = if separator == b'\t' { say::TAB } else { Text::of(char::from(separator).to_string()) };
    let too_long = long.first().map(|first| {
        Diagnostic::error(say::too_many_in_row(first.cells.len(), width, &separator)).rows(numbers(&long))
    });
    let odd = uneven.first().filter(|_| uneven.len() * 2 <= lines.len());
    let odd = odd
        .map(|first| Diagnostic::warning(say::uneven_row(first.cells.len(), width)).rows(numbers(&uneven)));
    too_long.into_iter().chain(odd).collect()
}
