//! Finds a decision table among its titles, its rows of directions and weights, and the working around it.

use super::directions;
use crate::files::read::grid::{Cell, Line, letters};
use crate::files::read::units;
use crate::files::read::words::{has_word, is_one_of, key};
use crate::scenario::Diagnostic;
use crate::scenario::schema::Unit;
use crate::text::read as say;

const DIRECTION_LABELS: &str =
    "direction type sense goal impact sign polarity optimum minmax maxmin 方向 类型 属性 性质";
const SUMMARY_LABELS: &str = "total sum average mean min max minimum maximum best worst ideal 合计 总计 平均 均值 最大 最小 最优 最劣 理想";
const WORKING_HEADINGS: &str = "closeness normalised normalized topsis 贴近度 接近度 标准化 归一化 综合得分";
const RANK_HEADINGS: &str = "rank ranking ranks 排名 排序 名次";

#[derive(Default)]
pub(super) struct Layout {
    pub header: Option<Line>,
    pub directions: Option<Line>,
    pub weights: Option<Line>,
    pub rows: Vec<Line>,
    pub remarks: Vec<Diagnostic>,
}

fn label(line: &Line) -> String {
    line.filled()
        .next()
        .filter(|cell| !cell.is_number())
        .map_or_else(String::new, |cell| cell.text().into_owned())
}

fn numbers(line: &Line) -> impl Iterator<Item = (usize, f64)> {
    let number = |(at, cell): (usize, &Cell)| Some((at, cell.number(Unit::None)?));
    line.cells.iter().enumerate().filter_map(number)
}

fn has_numbers(line: &Line) -> bool {
    numbers(line).next().is_some()
}

fn is_weights(line: &Line) -> bool {
    let label = label(line);
    let is_called = is_one_of(
        &label,
        "w wj weight weights weighting weightage importance criteriaweight criteriaweights weight% weights%",
    );
    (is_called || label.contains("权重")) && has_numbers(line)
}

fn is_directions(line: &Line) -> bool {
    let is_mark = |cell: &Cell| directions::parse(&cell.text()).is_some();
    let is_sign = |cell: &Cell| ["1", "+1", "-1"].contains(&&*cell.text());
    let marks = line.filled().filter(|cell| is_mark(cell)).count();
    match has_word(&label(line), DIRECTION_LABELS) {
        true => {
            line.filled().count() > 1
                && line.filled().skip(1).take(2).all(|cell| is_mark(cell) || is_sign(cell))
        }
        // "site, cost, benefit" is a header.
        false => {
            marks > 0 && marks + 1 >= line.filled().count() && !has_numbers(line) && line.filled().count() > 1
        }
    }
}

fn is_years(values: &[f64]) -> bool {
    values.len() > 1 && values.iter().all(|year| year.fract() == 0.0 && (1900.0..=2100.0).contains(year))
}

/// Whether each number is the sum, mean, least or greatest of its column.
fn summarises(line: &Line, rows: &[Line]) -> bool {
    numbers(line).all(|(column, stated)| {
        let values = || rows.iter().filter_map(|row| row.get(column).number(Unit::None));
        let sum: f64 = values().sum();
        let figures = [
            sum,
            sum / rows.len() as f64,
            values().fold(f64::MAX, f64::min),
            values().fold(f64::MIN, f64::max),
        ];
        figures.iter().any(|figure| (figure - stated).abs() <= 5e-3 * figure.abs())
    })
}

/// A table with a row for each criterion, turned so that it has a column for each.
fn upright(lines: &[Line]) -> Option<Vec<Line>> {
    let full: Vec<&Line> = lines
        .iter()
        .filter(|line| line.filled().count() > 2)
        .take(crate::scenario::limits::COLUMNS)
        .collect();
    let is_directed = |line: &&Line| {
        directions::split(&label(line)).1.is_some()
            || line.filled().skip(1).any(|cell| directions::parse(&cell.text()).is_some())
    };
    let (header, criteria) = full.split_first()?;
    if criteria.len() < 2 || !criteria.iter().all(|line| has_numbers(line) && is_directed(line)) {
        return None;
    }
    let turned = |column: usize| Line {
        number: column as u32 + 1,
        cells: full.iter().map(|line| line.get(column).clone()).collect(),
    };
    Some((0..header.cells.len()).map(turned).filter(|line| line.filled().next().is_some()).collect())
}

impl Layout {
    pub fn new(lines: Vec<Line>) -> Self {
        let mut layout = Layout::default();
        let turned = upright(&lines);
        layout.remarks.extend(turned.is_some().then(|| Diagnostic::note(say::CRITERIA_IN_ROWS)));
        let mut lines = turned.unwrap_or(lines);
        let most = lines.iter().take(30).map(|line| numbers(line).count()).max().unwrap_or(0);
        let is_row = |(index, line): (usize, &Line)| {
            let values: Vec<f64> = numbers(line).map(|(_, value)| value).collect();
            // A title may hold a number too, and has the header below it.
            let is_title =
                values.len() * 2 <= most && lines.get(index + 1).is_some_and(|next| !has_numbers(next));
            !(values.is_empty()
                || is_title
                || is_weights(line)
                || is_directions(line)
                || is_years(&values) && values.is_sorted() && index < 3)
        };
        let Some(first) = lines.iter().enumerate().position(is_row) else { return layout };
        let body = lines.split_off(first);
        layout.read_top(lines, body[0].filled().count());
        layout.read_body(body);
        layout
    }

    fn read_top(&mut self, mut lines: Vec<Line>, width: usize) {
        let is_units = |line: &Line| {
            line.filled().count() > 1 && line.filled().skip(1).all(|cell| units::is_unit(&cell.text()))
        };
        self.weights = lines.iter().position(is_weights).map(|at| lines.remove(at));
        if lines.iter().filter(|line| line.filled().count() > 1).count() > 1 {
            self.directions = lines.iter().rposition(is_directions).map(|at| lines.remove(at));
        }
        if lines.len() > 1 {
            self.remarks.extend(
                lines
                    .pop_if(|line| is_units(line))
                    .map(|line| Diagnostic::note(say::UNITS_ROW).rows([line.number])),
            );
        }
        self.header = lines.pop_if(|line| line.filled().count() > 1 || width <= 2);
        if let Some(header) = &mut self.header {
            // A heading may stand only in the upper of two rows.
            let is_upper = |line: &mut Line| {
                line.filled().count() > 1 && line.number + 1 == header.number && !has_numbers(line)
            };
            for (column, cell) in lines.pop_if(is_upper).into_iter().flat_map(|upper| upper.cells).enumerate()
            {
                if header.get(column).is_empty() {
                    header.set(column, cell);
                }
            }
        }
        if let Some(title) = lines.first() {
            self.remarks.push(
                Diagnostic::note(say::skipped_title(title.excerpt()))
                    .rows(lines.iter().map(|line| line.number)),
            );
        }
    }

    fn read_body(&mut self, lines: Vec<Line>) {
        let mut names = std::collections::BTreeSet::new();
        let (mut lines, mut last) = (lines.into_iter().peekable(), None::<u32>);
        while let Some(line) = lines.next() {
            let after_gap =
                last.replace(line.number).is_some_and(|last| line.number > last.saturating_add(1));
            let is_known = |line: &Line| names.contains(&label(line));
            let opens_working = match has_numbers(&line) {
                true => {
                    after_gap
                        && (is_known(&line)
                            || label(&line).is_empty()
                                && self.rows.len() > 1
                                && self.rows.len() == lines.len() + 1)
                }
                false => after_gap || lines.peek().is_none_or(|next| !has_numbers(next) || is_known(next)),
            };
            if self.weights.is_none() && is_weights(&line) {
                self.weights = Some(line);
            } else if self.directions.is_none() && is_directions(&line) {
                self.directions = Some(line);
            } else if self.header.as_ref().is_some_and(|header| header.cells == line.cells)
                && !lines.peek().is_some_and(is_known)
            {
                self.remarks.push(Diagnostic::note(say::skipped_header(line.excerpt())).rows([line.number]));
            } else if opens_working {
                let rest: Vec<Line> = [line].into_iter().chain(lines).collect();
                let has_new_rows = rest.iter().any(|line| has_numbers(line) && !is_known(line));
                let remark = if has_new_rows { Diagnostic::warning } else { Diagnostic::note };
                self.remarks.push(
                    remark(say::skipped_below(rest[0].excerpt())).rows(rest.iter().map(|line| line.number)),
                );
                return;
            } else if self.rows.len() > 1
                && has_word(&label(&line), SUMMARY_LABELS)
                && summarises(&line, &self.rows)
            {
                self.remarks.push(Diagnostic::note(say::skipped_total(line.excerpt())).rows([line.number]));
            } else {
                names.extend(Some(label(&line)).filter(|name| !name.is_empty()));
                self.rows.push(line);
            }
        }
    }

    pub fn heading(&self, column: usize) -> String {
        self.header.as_ref().map_or_else(String::new, |header| header.get(column).text().into_owned())
    }

    /// The column's values, if each is a plain number.
    fn values(&self, column: usize) -> Option<Vec<f64>> {
        self.rows.iter().map(|row| row.get(column).text().parse().ok()).collect()
    }

    /// Whether the column holds consecutive whole numbers, or years.
    pub fn only_counts(&self, column: usize) -> bool {
        self.values(column).is_some_and(|values| {
            let is_consecutive = values.len() > 2
                && values.windows(2).all(|pair| pair[0].fract() == 0.0 && pair[1] == pair[0] + 1.0);
            is_consecutive
                || is_years(&values)
                    && (values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b))
        })
    }

    pub fn is_wordy(&self, column: usize) -> bool {
        let filled = || self.rows.iter().map(|row| row.get(column)).filter(|cell| !cell.is_empty());
        filled().filter(|cell| cell.is_number()).count() * 2 < filled().count()
    }

    /// The columns that hold anything, less the working to their right.
    pub fn columns(&mut self) -> Vec<usize> {
        let width = self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let mut used: Vec<usize> =
            (0..width).filter(|&at| self.rows.iter().any(|row| !row.get(at).is_empty())).collect();
        let names: Vec<String> =
            used.iter().map(|&at| key(&directions::split(&self.heading(at)).0)).collect();
        let repeats = |index: usize| {
            index < names.len() && !names[index].is_empty() && names[..index].contains(&names[index])
        };
        let is_rank = |index: usize| {
            let places = used.get(index).and_then(|&at| self.values(at));
            places.is_some_and(|places| {
                places.contains(&1.0) && places.iter().all(|&place| place <= self.rows.len() as f64)
            }) && is_one_of(&names[index], RANK_HEADINGS)
        };
        let opens_working = |index: usize| {
            let heading = self.heading(used[index]);
            let is_result = has_word(&heading, WORKING_HEADINGS)
                || ["D+", "D-", "S+", "S-"].contains(&heading.to_uppercase().as_str())
                || is_rank(index) && index + 1 == used.len()
                || is_rank(index + 1) && has_word(&heading, "score total result 得分 总分");
            let after_gap = used[index] > used[index - 1] + 1;
            let is_second_table = self.is_wordy(used[index]) || names[index].is_empty() || repeats(index);
            (is_result && directions::split(&heading).1.is_none() && index > 2)
                || (after_gap && is_second_table)
                || (repeats(index) && repeats(index + 1))
        };
        if let Some(first) = (2..used.len()).find(|&index| opens_working(index)) {
            let skipped = used.split_off(first);
            self.remarks.push(Diagnostic::warning(say::skipped_beside(letters(skipped[0]))));
        }
        used
    }
}
