//! The parents: who dominates whom, the fronts, and crowding distance.

use super::content::{CROWDING_DECIMALS, Content, Entry, NEUTRAL, PARENT, front_style, key, names};
use super::plot::{BEATEN, BEATING, Plot};
use super::{Generation, Individual};
use crate::charts::{Ink, Key, Mark, Shape, Swatch};
use crate::engine::crowding::Crowder;
use crate::engine::sorting::Sorter;
use crate::engine::{Member, Point, span};
use crate::lesson::scene::{Emphasis, rounded};
use crate::sort::StableSort;
use crate::text::Text;
use crate::text::lesson::generation as say;

/// By front, and within a front the least crowded first.
pub(super) fn line_up(entries: &mut [Entry]) {
    let room = |entry: &Entry| entry.crowding.unwrap_or(0.0);
    entries.stable_sort_by(|a, b| {
        a.rank.unwrap_or(u32::MAX).cmp(&b.rank.unwrap_or(u32::MAX)).then(room(b).total_cmp(&room(a)))
    });
}

pub(super) fn ranked<'a>(who: &'a Individual, member: &Member) -> Entry<'a> {
    let entry = Entry::new(who, front_style(member.rank), say::front(member.rank + 1));
    Entry { rank: Some(member.rank), crowding: Some(member.crowding), ..entry }
}

impl Generation {
    pub(super) fn population(&self) -> Content<'_> {
        let size = self.record.size();
        let genes: usize = self.record.strings.iter().map(|string| string.span.len()).sum();
        let mut sentences = match self.number() {
            _ if self.run.is_none() => vec![say::own_points(size, self.record.places())],
            1 => vec![say::first_population(size)],
            later => vec![say::later_population(later, size)],
        };
        match genes {
            0 => {}
            1 => sentences.push(say::one_gene(self.objectives.len())),
            _ => sentences.push(say::two_spaces(genes, self.objectives.len())),
        }
        if self.parents().iter().any(|who| !who.score.is_feasible()) {
            sentences.push(say::SOME_INFEASIBLE);
        }
        let entries =
            self.parents().iter().map(|who| Entry::new(who, PARENT, self.stages()[0].2.clone())).collect();
        Content { sentences, entries, legend: vec![key(PARENT, self.noun())], ..Content::default() }
    }

    /// Those whom the parent dominates, and those who dominate it.
    fn rivals(&self, parent: usize) -> [Vec<&Individual>; 2] {
        let (parents, own) = (self.parents().iter(), &self.record.pool[parent].score);
        [
            parents.clone().filter(|who| own.dominates(&who.score)).collect(),
            parents.filter(|who| who.score.dominates(own)).collect(),
        ]
    }

    /// The parent with most on both sides of it, and the one that dominates most.
    pub(super) fn domination_subjects(&self) -> Vec<usize> {
        let most = |merit: fn([usize; 2]) -> usize| {
            (0..self.record.size())
                .max_by_key(|&parent| merit(self.rivals(parent).map(|side| side.len())))
                .unwrap_or(0)
        };
        let mut subjects =
            vec![most(|[beaten, beating]| 100 * beaten.min(beating) + beating), most(|[beaten, _]| beaten)];
        subjects.dedup();
        subjects
    }

    pub(super) fn domination(&self, parent: usize, plot: &Plot) -> Content<'_> {
        let subject = &self.record.pool[parent];
        let [beaten, beating] = self.rivals(parent);
        let is_level = |who: &&Individual| *who != subject && !beaten.contains(who) && !beating.contains(who);
        let level: Vec<&Individual> = self.parents().iter().filter(is_level).collect();
        let name = subject.name();
        let mut sentences = vec![match subject.score.is_feasible() {
            true if beaten.is_empty() => say::dominates_none(&name, plot.values(&subject.score.point)),
            false if beaten.is_empty() => say::worst_violation(&name, subject.score.violation),
            true => say::dominates(&name, plot.values(&subject.score.point), names(&beaten)),
            false => say::dominates_by_violation(&name, subject.score.violation, names(&beaten)),
        }];
        sentences.push(if beating.is_empty() {
            say::undominated(&name)
        } else {
            say::dominated_by(&name, names(&beating))
        });
        if !level.is_empty() && subject.score.is_feasible() {
            sentences.push(say::trade_off(names(&level)));
        }
        if subject.score.is_feasible() && beaten.iter().any(|who| !who.score.is_feasible()) {
            sentences.push(say::FEASIBLE_WINS);
        }
        if plot.objectives.len() > 2 {
            sentences.push(say::HIDDEN_OBJECTIVE);
        }
        let sides = [
            (beating, (BEATING, Shape::Square), say::better_than(&name), Emphasis::Plain),
            (vec![subject], (Ink::Text, Shape::Star), say::CHOSEN, Emphasis::Lead),
            (level, NEUTRAL, say::NEITHER, Emphasis::Plain),
            (beaten, (BEATEN, Shape::Triangle), say::worse_than(&name), Emphasis::Plain),
        ];
        let mut content = Content {
            sentences,
            backdrop: plot.shading(&subject.score),
            focus: Some(subject),
            is_pointed: true,
            ..Content::default()
        };
        for (side, style, title, emphasis) in sides {
            content
                .entries
                .extend(side.into_iter().map(|who| Entry::new(who, style, title.clone()).with(emphasis)));
            if emphasis == Emphasis::Plain {
                content.legend.push(key(style, title));
            }
        }
        content
    }

    /// The parents' fronts. A survivor's rank stands: whoever dominated it survived too.
    pub(super) fn fronts(&self) -> usize {
        (0..self.record.size()).map(|parent| self.record.parent(parent).rank as usize + 1).max().unwrap_or(1)
    }

    pub(super) fn ranked_parents(&self) -> Vec<Entry<'_>> {
        let mut entries: Vec<Entry> = self
            .parents()
            .iter()
            .enumerate()
            .map(|(parent, who)| ranked(who, self.record.parent(parent)))
            .collect();
        line_up(&mut entries);
        entries
    }

    pub(super) fn peeling(&self, rank: u32, plot: &Plot) -> Content<'_> {
        let entry = |(parent, who)| match self.record.parent(parent) {
            member if member.rank > rank => Entry::new(who, NEUTRAL, say::UNSORTED),
            member => Entry { crowding: None, ..ranked(who, member) }.with(if member.rank == rank {
                Emphasis::Lead
            } else {
                Emphasis::Faint
            }),
        };
        let mut entries: Vec<Entry> = self.parents().iter().enumerate().map(entry).collect();
        line_up(&mut entries);
        let front: Vec<&Individual> =
            entries.iter().filter(|entry| entry.rank == Some(rank)).map(|entry| entry.who).collect();
        let left = entries.iter().filter(|entry| entry.rank.is_none()).count();
        let opening = match front[0].score {
            score if !score.is_feasible() => say::infeasible_front(names(&front), score.violation, rank + 1),
            _ if rank == 0 => say::first_front(names(&front)),
            _ => say::later_front(rank, names(&front), rank + 1),
        };
        let closing = match (left, rank) {
            (0, 0) => say::ONE_FRONT,
            (0, _) => say::all_sorted(rank + 1),
            (1, _) => say::ONE_LEFT,
            _ => say::left_to_sort(left),
        };
        Content {
            sentences: vec![opening, closing],
            backdrop: plot.front_lines(&entries),
            legend: vec![key(front_style(rank), say::front(rank + 1)), key(NEUTRAL, say::UNSORTED)],
            focus: Some(front[0]),
            entries,
            ..Content::default()
        }
    }

    /// On the front with most inner members: the one with most room, the one with least, and an end.
    pub(super) fn crowding_subjects(&self) -> Vec<usize> {
        let member = |parent: usize| self.record.parent(parent);
        let on = |rank: u32| (0..self.record.size()).filter(move |&parent| member(parent).rank == rank);
        let inner = |rank: u32| on(rank).filter(|&parent| member(parent).crowding.is_finite());
        let fullest = (0..self.fronts() as u32).rev().max_by_key(|&rank| on(rank).count()).unwrap_or(0);
        let by_crowding = |a: &usize, b: &usize| member(*a).crowding.total_cmp(&member(*b).crowding);
        let end = on(fullest).find(|&parent| member(parent).crowding.is_infinite());
        let mut subjects: Vec<usize> =
            [inner(fullest).max_by(by_crowding), inner(fullest).min_by(by_crowding), end]
                .into_iter()
                .flatten()
                .collect();
        subjects.dedup();
        subjects
    }

    pub(super) fn crowding(&self, parent: usize, plot: &Plot) -> Content<'_> {
        let (record, subject) = (&self.record, &self.record.pool[parent]);
        let (rank, mut entries) = (record.parent(parent).rank, self.ranked_parents());
        for entry in &mut entries {
            entry.emphasis = match () {
                _ if entry.who == subject => Emphasis::Lead,
                _ if entry.rank == Some(rank) => Emphasis::Plain,
                _ => Emphasis::Faint,
            };
        }
        let (sentence, mut backdrop) = crowding_working(&record.earlier, record.kept[parent], subject, plot);
        backdrop.extend(plot.front_lines(&entries));
        let mut content = Content {
            sentences: vec![sentence],
            backdrop,
            entries,
            focus: Some(subject),
            is_pointed: true,
            ..Content::default()
        };
        content.legend = vec![key(front_style(rank), say::front(rank + 1)), box_key()];
        let is_gone =
            |(index, member): &(usize, &Member)| member.rank == rank && !record.kept.contains(index);
        let mut gone = record.earlier.iter().enumerate().filter(is_gone).peekable();
        if gone.peek().is_some() {
            content.sentences.push(say::MEASURED_BEFORE_CUT);
            content.legend.push(key((Ink::Muted, Shape::Cross), say::CUT_EARLIER));
            content.backdrop.extend(gone.map(|(_, member)| {
                Mark::dot(plot.place(&member.score.point), Shape::Cross, Ink::Muted).opacity(0.6)
            }));
        }
        content
    }
}

pub(super) fn box_key() -> Key {
    Key::new(Swatch::Dashes, Ink::Accent, say::BOX)
}

pub(super) fn shown_crowding(member: &Member) -> f64 {
    rounded(member.crowding, CROWDING_DECIMALS)
}

/// The working of one member's crowding distance, and the box between the neighbours that the engine used.
pub(super) fn crowding_working(
    members: &[Member],
    subject: usize,
    who: &Individual,
    plot: &Plot,
) -> (Text, Vec<Mark>) {
    let (member, mut sorter) = (&members[subject], Sorter::default());
    let peers = members.iter().zip(0..).filter(|(peer, _)| peer.rank == member.rank);
    sorter.sort(peers.map(|(peer, index)| (peer.score, index)), plot.objectives.len());
    let front: Vec<usize> = sorter.fronts().flatten().map(|&index| index as usize).collect();
    let points: Vec<Point> = front.iter().map(|&index| members[index].score.point).collect();
    let (mut low, mut high, mut terms) = (member.score.point, member.score.point, Vec::new());
    for (index, objective) in plot.objectives.iter().enumerate() {
        let order = Crowder::default().order(&points, index);
        let value = |place: usize| points[order[place]][index];
        let place = order.iter().position(|&at| front[at] == subject).unwrap_or(0);
        let range = span(value(0), value(order.len() - 1));
        if range > 0.0 || front.len() == 1 {
            low[index] = place.checked_sub(1).map_or(f64::NEG_INFINITY, value);
            high[index] = if place + 1 < order.len() { value(place + 1) } else { f64::INFINITY };
            let [gap, range] =
                [high[index] - low[index], range].map(|length| plot.value(&[length; 3], index).abs());
            terms.push((say::gap(gap, range, &objective.title), say::fraction(gap, range)));
        }
    }
    let (name, number) = (who.name(), member.rank + 1);
    let sentence = match () {
        _ if front.len() == 1 => say::alone(name, number),
        _ if terms.is_empty() => say::no_neighbours(name, number),
        _ if member.crowding.is_infinite() => say::end_of_front(name, number),
        _ => {
            let (gaps, fractions): (Vec<Text>, Vec<Text>) = terms.into_iter().unzip();
            say::crowding_sum(
                name,
                number,
                Text::join(gaps, &say::AND),
                Text::join(fractions, &Text::of(" + ")),
                shown_crowding(member),
            )
        }
    };
    let frame = Mark::bar(plot.place(&low), plot.place(&high), Ink::Accent);
    (sentence, vec![frame.clone().opacity(0.12), frame.hollow().dashed()])
}
