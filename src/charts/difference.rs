//! Where two plans part ways, on one map.

use super::{Ink, Key, Link, Map, Swatch};
use crate::sort::StableSort;
use crate::text::{Text, charts as say};

impl Map {
    /// This map's places, with each leg coloured by which of the two plans uses it.
    pub fn against(&self, other: &Map, [own_name, other_name]: [Text; 2]) -> Map {
        let mut nodes = self.nodes.clone();
        // A plan's map may leave out places that it does not use.
        let mut index = |node: &super::Node| {
            nodes.iter().position(|kept| kept.id == node.id && kept.position == node.position).unwrap_or_else(
                || {
                    nodes.push(node.clone());
                    nodes.len() - 1
                },
            )
        };
        let [own, others] = [self, other].map(|map| {
            let indices: Vec<usize> = map.nodes.iter().map(&mut index).collect();
            let legs = map
                .links
                .iter()
                .flat_map(|link| link.path.windows(2))
                .map(|leg| [indices[leg[0]], indices[leg[1]]]);
            let mut legs: Vec<[usize; 2]> = legs.map(|[a, b]| [a.min(b), a.max(b)]).collect();
            legs.stable_sort();
            legs.dedup();
            legs
        });
        let split = |legs: &[[usize; 2]], by: &[[usize; 2]]| -> (Vec<[usize; 2]>, Vec<[usize; 2]>) {
            legs.iter().partition(|leg| by.binary_search(leg).is_ok())
        };
        let ((in_both, only_own), (_, only_others)) = (split(&own, &others), split(&others, &own));
        let groups = [
            (in_both, Key::new(Swatch::Line, Ink::Muted, say::IN_BOTH), 0.8),
            (only_own, Key::new(Swatch::Line, Ink::Series(0), say::only_in(own_name)), 2.2),
            (only_others, Key::new(Swatch::Dashes, Ink::Series(5), say::only_in(other_name)), 2.2),
        ];
        let links = groups.iter().flat_map(|(legs, key, width)| {
            let dashed = key.swatch == Swatch::Dashes;
            legs.iter().map(move |&leg| Link {
                width: *width,
                dashed,
                ..Link::new(leg, key.ink, key.label.clone())
            })
        });
        let links = links.collect();
        nodes.iter_mut().for_each(|node| (node.ink, node.note) = (Ink::Muted, Text::EMPTY));
        Map { nodes, links, legend: groups.map(|(_, key, _)| key).into(), ramp: None, sketch: self.sketch }
    }
}
