//! The picture of parents and children sorted into fronts and cut, after figure 2 of Deb et al. (2002).

use super::Generation;
use super::content::{CHILD, PARENT, front_style};
use crate::charts::{Align, Chart, Ink, Mark};
use crate::lesson::scene::Exhibit;
use crate::sort::StableSort;
use crate::text::Text;
use crate::text::lesson::generation as say;

/// How much of the picture is drawn.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Progress {
    Pooled,
    Sorted,
    /// The line where the places run out.
    Counted,
    Cut,
}

/// Between two groups, where an individual is 1 wide.
const GAP: f64 = 0.35;

impl Generation {
    pub(super) fn sorting(&self, progress: Progress) -> Exhibit {
        let (record, mut marks) = (&self.record, Vec::new());
        let origin = |index: usize| if index < record.size() { PARENT.0 } else { CHILD.0 };
        let front = |index: usize| match record.merged[index].rank {
            u32::MAX => Ink::Muted,
            rank => front_style(rank).0,
        };
        let pooled: Vec<usize> = (0..record.pool.len()).collect();
        let mut sorted = pooled.clone();
        sorted.stable_sort_by(|&a, &b| {
            let [first, second] = [a, b].map(|index| (record.merged[index].rank, !record.survived[index]));
            first.cmp(&second).then(record.merged[b].crowding.total_cmp(&record.merged[a].crowding))
        });
        // Draws a row of groups, and gives where each individual ends.
        let mut row =
            |height: f64, title: Text, groups: Vec<(Text, &[usize])>, ink: &dyn Fn(usize) -> Ink| {
                let (mut left, mut ends) = (0.0, Vec::new());
                marks.push(Mark::note([-0.3, height + 0.36], Align::Start, title));
                for (name, members) in groups {
                    marks.push(
                        Mark::note([left + 0.5 * members.len() as f64, height - 0.32], Align::Middle, name)
                            .ink(Ink::Muted),
                    );
                    for &index in members {
                        let (who, is_out) = (
                            &record.pool[index],
                            height == 1.0 && progress == Progress::Cut && !record.survived[index],
                        );
                        let cell = Mark::bar(
                            [left + 0.04, height - 0.18],
                            [left + 0.96, height + 0.18],
                            if is_out { Ink::Faint } else { ink(index) },
                        );
                        marks.push(cell.label(who.name()).tip(who.name()).pick(who.letter));
                        left += 1.0;
                        ends.push(left);
                    }
                    left += GAP;
                }
                ends
            };
        let (parents, children) = pooled.split_at(record.size());
        if children.is_empty() {
            row(2.0, say::YOUR_POINTS, vec![(Text::EMPTY, parents)], &origin);
        } else {
            row(2.0, say::POOL, vec![(say::PARENTS, parents), (say::CHILDREN, children)], &origin);
        }
        let number = |index: usize| record.merged[index].rank.checked_add(1).map_or(Text::of("="), Text::of);
        let fronts: Vec<(Text, &[usize])> = sorted
            .chunk_by(|&a, &b| record.merged[a].rank == record.merged[b].rank)
            .map(|front| (number(front[0]), front))
            .collect();
        let width = pooled.len() as f64 + GAP * fronts.len() as f64;
        let ends =
            if progress >= Progress::Sorted { row(1.0, say::IN_FRONTS, fronts, &front) } else { Vec::new() };
        if progress == Progress::Cut {
            row(0.0, say::SURVIVORS, vec![(Text::EMPTY, &sorted[..record.places()])], &front);
        }
        if progress >= Progress::Counted {
            let cut = ends[record.places() - 1];
            marks.push(Mark::line([[cut, -0.25], [cut, 1.24]], Ink::Alert).size(2.0).dashed());
            let side = if cut < 0.6 * width { Align::Start } else { Align::End };
            marks.push(Mark::note([cut, 0.46], side, say::room_for(record.places())).ink(Ink::Alert));
        }
        Exhibit {
            title: say::SORTING,
            chart: Chart { marks, ..Chart::blank([-0.3, width], [-0.35, 2.55], false) },
        }
    }
}
