//! Parents and children merged, sorted again, and cut back to size.

use super::plot::Plot;
use super::ranking::{line_up, ranked, room, room_key, shown_crowding};
use super::staging::{Actor, BYSTANDER, CHILD, DROPPED, PARENT, Staging, front_costume, key, names};
use super::{Generation, Individual};
use crate::engine::Origin;
use crate::lesson::scene::Emphasis;
use crate::text::lesson::generation as say;

impl Generation {
    fn by_origin(&self, is_shown: impl Fn(usize) -> bool) -> Staging<'_> {
        let actor = |index: usize| match &self.record.pool[index] {
            who if index < self.record.size() => Actor::new(who, PARENT, say::PARENTS),
            who => Actor::new(who, CHILD, say::CHILDREN),
        };
        let actors = (0..self.record.pool.len()).filter(|&index| is_shown(index)).map(actor).collect();
        Staging {
            actors,
            legend: vec![key(PARENT, say::PARENTS), key(CHILD, say::CHILDREN)],
            ..Staging::default()
        }
    }

    pub(super) fn merge(&self) -> Staging<'_> {
        Staging {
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
    fn ranked_pool(&self, with_crowding: bool) -> Vec<Actor<'_>> {
        let last = self.last_rank();
        let actor = |index: usize| match (&self.record.pool[index], &self.record.merged[index]) {
            (who, member) if member.origin == Origin::Repeat => {
                Actor::new(who, BYSTANDER, say::COPIES).with(Emphasis::Faint)
            }
            (who, member) if with_crowding && member.rank <= last => ranked(who, member),
            (who, member) => Actor { crowding: None, ..ranked(who, member) },
        };
        // The younger first, as it wins a tie.
        let mut actors: Vec<Actor> = (0..self.record.pool.len()).rev().map(actor).collect();
        line_up(&mut actors);
        actors
    }

    fn members(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<&Individual> {
        (0..self.record.pool.len())
            .filter(|&index| is_wanted(index))
            .map(|index| &self.record.pool[index])
            .collect()
    }

    pub(super) fn resort(&self, plot: &Plot) -> Staging<'_> {
        let (merged, actors) = (&self.record.merged, self.ranked_pool(false));
        let fronts = actors.iter().filter_map(|actor| actor.rank).max().unwrap_or(0) + 1;
        let best = |origin| self.members(|index| merged[index].rank == 0 && merged[index].origin == origin);
        let copies = self.members(|index| merged[index].origin == Origin::Repeat);
        let mut sentences =
            vec![say::sorted_again(fronts, names(&best(Origin::Parent)), names(&best(Origin::Child)))];
        if !copies.is_empty() {
            sentences.push(say::copies(names(&copies)));
        }
        let legend = (0..fronts.min(3)).map(|rank| key(front_costume(rank), say::front(rank + 1))).collect();
        Staging { sentences, backdrop: plot.front_lines(&actors), legend, actors, ..Staging::default() }
    }

    /// The places taken by fronts before the last, and the size of the last.
    fn places(&self) -> [usize; 2] {
        let (ranks, last) = (self.record.merged.iter().map(|member| member.rank), self.last_rank());
        [ranks.clone().filter(|&rank| rank < last).count(), ranks.filter(|&rank| rank == last).count()]
    }

    pub(super) fn fill(&self, plot: &Plot) -> Staging<'_> {
        let size = self.record.size();
        let last = self.last_rank();
        let [taken, wanting] = self.places();
        let (mut actors, fits) = (self.ranked_pool(false), taken + wanting == size);
        let backdrop = plot.front_lines(&actors);
        for actor in &mut actors {
            match actor.rank {
                Some(rank) if rank == last && !fits => actor.emphasis = Emphasis::Lead,
                Some(rank) if rank <= last => {}
                _ => (actor.costume, actor.emphasis, actor.group) = (DROPPED, Emphasis::Faint, say::DROPPED),
            }
        }
        let sentence = match () {
            _ if fits => say::exact_fit(size, last + 1),
            _ if last == 0 => say::first_front_too_large(size, wanting),
            _ => say::whole_fronts(size, taken, last + 1, wanting, size - taken),
        };
        let legend = vec![key(front_costume(last), say::front(last + 1)), key(DROPPED, say::DROPPED)];
        Staging { sentences: vec![sentence], backdrop, legend, actors, ..Staging::default() }
    }

    pub(super) fn cut(&self, pointed: Option<usize>, plot: &Plot) -> Staging<'_> {
        let (record, last) = (&self.record, self.last_rank());
        let on_last = |survived: bool| {
            (0..record.pool.len())
                .filter(move |&index| record.merged[index].rank == last && record.survived[index] == survived)
        };
        let by_room =
            |a: &usize, b: &usize| record.merged[*a].crowding.total_cmp(&record.merged[*b].crowding);
        let Some((weakest_kept, strongest_cut)) =
            on_last(true).min_by(by_room).zip(on_last(false).max_by(by_room))
        else {
            return Staging { sentences: vec![say::NOTHING_TO_CUT], ..self.fill(plot) };
        };
        let [kept, cut] = [true, false]
            .map(|survived| on_last(survived).map(|index| &record.pool[index]).collect::<Vec<_>>());
        let mut staging = Staging { actors: self.ranked_pool(true), ..Staging::default() };
        staging.backdrop = plot.front_lines(&staging.actors);
        for actor in &mut staging.actors {
            match actor.rank {
                Some(rank) if rank < last => actor.emphasis = Emphasis::Faint,
                _ if kept.contains(&actor.who) => actor.group = say::front_stays(last + 1),
                _ if cut.contains(&actor.who) => {
                    (actor.costume, actor.group) = (DROPPED, say::front_is_cut(last + 1))
                }
                _ => (actor.costume, actor.emphasis, actor.group) = (DROPPED, Emphasis::Faint, say::DROPPED),
            }
        }
        let measured = pointed.filter(|&index| record.merged[index].rank <= last);
        let subject = measured.unwrap_or(strongest_cut);
        let (working, frame) = room(&record.merged, subject, &record.pool[subject], plot);
        let [least_kept, most_cut] = [weakest_kept, strongest_cut].map(|index| &record.merged[index]);
        staging.sentences = match measured {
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
            staging.sentences.push(say::YOUNGER_WINS);
        }
        staging.backdrop.extend(frame);
        staging.legend = vec![
            key(front_costume(last), say::front_stays(last + 1)),
            key(DROPPED, say::DROPPED),
            room_key(),
        ];
        Staging { focus: Some(&record.pool[subject]), is_pointed: measured.is_some(), ..staging }
    }

    pub(super) fn survivors(&self) -> Staging<'_> {
        let (size, survived) = (self.record.size(), &self.record.survived);
        let parents = survived[..size].iter().filter(|survived| **survived).count();
        Staging {
            sentences: vec![say::survivors(parents, size - parents, self.number + 1)],
            ..self.by_origin(|index| survived[index])
        }
    }
}
