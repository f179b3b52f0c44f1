//! Parents and children merged, sorted again, and cut back to size.

use super::content::{CHILD, Content, DROPPED, Entry, NEUTRAL, PARENT, front_style, key, names};
use super::plot::Plot;
use super::ranking::{box_key, crowding_working, line_up, ranked, shown_crowding};
use super::{Generation, Individual};
use crate::engine::Origin;
use crate::lesson::scene::Emphasis;
use crate::text::lesson::generation as say;

impl Generation {
    fn by_origin(&self, is_shown: impl Fn(usize) -> bool) -> Content<'_> {
        let entry = |index: usize| match &self.record.pool[index] {
            who if index < self.record.size() => Entry::new(who, PARENT, say::PARENTS),
            who => Entry::new(who, CHILD, say::CHILDREN),
        };
        let entries = (0..self.record.pool.len()).filter(|&index| is_shown(index)).map(entry).collect();
        Content {
            entries,
            legend: vec![key(PARENT, say::PARENTS), key(CHILD, say::CHILDREN)],
            ..Content::default()
        }
    }

    pub(super) fn merge(&self) -> Content<'_> {
        Content {
            sentences: vec![say::merged(self.record.size(), self.record.pool.len())],
            ..self.by_origin(|_| true)
        }
    }

    /// The last front that has a survivor.
    fn last_rank(&self) -> u32 {
        let survivors =
            self.record.merged.iter().zip(&self.record.survived).filter(|(_, survived)| **survived);
        survivors.map(|(member, _)| member.rank).max().unwrap_or(0)
    }

    /// The pool in its new fronts. Crowding is measured only as far as it can matter.
    fn ranked_pool(&self, with_crowding: bool) -> Vec<Entry<'_>> {
        let last = self.last_rank();
        let entry = |index: usize| match (&self.record.pool[index], &self.record.merged[index]) {
            (who, member) if member.origin == Origin::Repeat => {
                Entry::new(who, NEUTRAL, say::COPIES).with(Emphasis::Faint)
            }
            (who, member) if with_crowding && member.rank <= last => ranked(who, member),
            (who, member) => Entry { crowding: None, ..ranked(who, member) },
        };
        // The younger first, as it wins a tie.
        let mut entries: Vec<Entry> = (0..self.record.pool.len()).rev().map(entry).collect();
        line_up(&mut entries);
        entries
    }

    fn members(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<&Individual> {
        (0..self.record.pool.len())
            .filter(|&index| is_wanted(index))
            .map(|index| &self.record.pool[index])
            .collect()
    }

    pub(super) fn resort(&self, plot: &Plot) -> Content<'_> {
        let (merged, entries) = (&self.record.merged, self.ranked_pool(false));
        let fronts = entries.iter().filter_map(|entry| entry.rank).max().unwrap_or(0) + 1;
        let best = |origin| self.members(|index| merged[index].rank == 0 && merged[index].origin == origin);
        let copies = self.members(|index| merged[index].origin == Origin::Repeat);
        let mut sentences =
            vec![if fronts == 1 { say::POOL_IS_ONE_FRONT } else { say::sorted_again(fronts) }];
        sentences.push(match [Origin::Parent, Origin::Child].map(best) {
            [parents, children] if children.is_empty() => say::only_parents_lead(names(&parents)),
            [parents, children] if parents.is_empty() => say::only_children_lead(names(&children)),
            [parents, children] => say::both_lead(names(&parents), names(&children)),
        });
        if !copies.is_empty() {
            sentences.push(say::copies(names(&copies)));
        }
        let legend = (0..fronts.min(3)).map(|rank| key(front_style(rank), say::front(rank + 1))).collect();
        Content { sentences, backdrop: plot.front_lines(&entries), legend, entries, ..Content::default() }
    }

    /// The places taken by fronts before the last, and the size of the last.
    fn demand(&self) -> [usize; 2] {
        let (ranks, last) = (self.record.merged.iter().map(|member| member.rank), self.last_rank());
        [ranks.clone().filter(|&rank| rank < last).count(), ranks.filter(|&rank| rank == last).count()]
    }

    pub(super) fn fill(&self, plot: &Plot) -> Content<'_> {
        let size = self.record.places();
        let last = self.last_rank();
        let [taken, wanting] = self.demand();
        let (mut entries, fits) = (self.ranked_pool(false), taken + wanting == size);
        let backdrop = plot.front_lines(&entries);
        for entry in &mut entries {
            match entry.rank {
                Some(rank) if rank == last && !fits => entry.emphasis = Emphasis::Lead,
                Some(rank) if rank <= last => {}
                _ => (entry.style, entry.emphasis, entry.group) = (DROPPED, Emphasis::Faint, say::DROPPED),
            }
        }
        let sentence = match () {
            _ if fits => say::exact_fit(size, last + 1),
            _ if last == 0 => say::first_front_too_large(size, wanting),
            _ => say::whole_fronts(size, taken, last + 1, wanting, size - taken),
        };
        let legend = vec![key(front_style(last), say::front(last + 1)), key(DROPPED, say::DROPPED)];
        Content { sentences: vec![sentence], backdrop, legend, entries, ..Content::default() }
    }

    pub(super) fn cut(&self, pointed: Option<usize>, plot: &Plot) -> Content<'_> {
        let (record, last) = (&self.record, self.last_rank());
        let on_last = |survived: bool| {
            (0..record.pool.len())
                .filter(move |&index| record.merged[index].rank == last && record.survived[index] == survived)
        };
        let by_crowding =
            |a: &usize, b: &usize| record.merged[*a].crowding.total_cmp(&record.merged[*b].crowding);
        let Some((weakest_kept, strongest_cut)) =
            on_last(true).min_by(by_crowding).zip(on_last(false).max_by(by_crowding))
        else {
            return Content { sentences: vec![say::NOTHING_TO_CUT], ..self.fill(plot) };
        };
        let [kept, cut] = [true, false]
            .map(|survived| on_last(survived).map(|index| &record.pool[index]).collect::<Vec<_>>());
        let mut content = Content { entries: self.ranked_pool(true), ..Content::default() };
        content.backdrop = plot.front_lines(&content.entries);
        for entry in &mut content.entries {
            match entry.rank {
                Some(rank) if rank < last => entry.emphasis = Emphasis::Faint,
                _ if kept.contains(&entry.who) => entry.group = say::front_stays(last + 1),
                _ if cut.contains(&entry.who) => {
                    (entry.style, entry.group) = (DROPPED, say::front_is_cut(last + 1))
                }
                _ => (entry.style, entry.emphasis, entry.group) = (DROPPED, Emphasis::Faint, say::DROPPED),
            }
        }
        let measured = pointed.filter(|&index| record.merged[index].rank <= last);
        let subject = measured.unwrap_or(strongest_cut);
        let (working, frame) = crowding_working(&record.merged, subject, &record.pool[subject], plot);
        let [least_kept, most_cut] = [weakest_kept, strongest_cut].map(|index| &record.merged[index]);
        content.sentences = match measured {
            Some(_) => vec![working],
            None => vec![say::cut(
                last + 1,
                names(&kept),
                shown_crowding(least_kept),
                names(&cut),
                shown_crowding(most_cut),
            )],
        };
        if measured.is_none() && least_kept.crowding == most_cut.crowding {
            content.sentences.push(if self.run.is_some() { say::YOUNGER_WINS } else { say::LATER_WINS });
        }
        content.backdrop.extend(frame);
        content.legend =
            vec![key(front_style(last), say::front_stays(last + 1)), key(DROPPED, say::DROPPED), box_key()];
        Content { focus: Some(&record.pool[subject]), is_pointed: measured.is_some(), ..content }
    }

    pub(super) fn survivors(&self) -> Content<'_> {
        let (size, survived) = (self.record.size(), &self.record.survived);
        let parents = survived[..size].iter().filter(|survived| **survived).count();
        Content {
            sentences: vec![say::survivors(parents, size - parents, self.number() + 1)],
            ..self.by_origin(|index| survived[index])
        }
    }
}
