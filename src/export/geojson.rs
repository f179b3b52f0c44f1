//! A map as GeoJSON (RFC 7946).

use crate::charts::{Key, Link, Map, Node, Swatch};
use crate::scenario::Position;
use crate::text::Lang;
use serde_json::json;

/// Places given as x and y keep those coordinates, and the file's `units` says so.
pub fn geojson(map: &Map, lang: Lang) -> String {
    let kind = |matches: &dyn Fn(&Key) -> bool| {
        map.legend.iter().find(|key| matches(key)).map(|key| key.label.get(lang))
    };
    let point = |node: &Node| {
        let swatch = if node.hollow { Swatch::Ring(node.shape) } else { Swatch::Dot(node.shape) };
        json!({
            "type": "Feature",
            "geometry": {"type": "Point", "coordinates": node.position.pair()},
            "properties": {
                "id": node.id, "name": node.label.get(lang), "note": node.note.get(lang),
                "kind": kind(&|key| key.swatch == swatch),
            },
        })
    };
    let line = |link: &Link| {
        let stops = link.path.iter().map(|&node| &map.nodes[node]);
        let swatch = if link.dashed { Swatch::Dashes } else { Swatch::Line };
        json!({
            "type": "Feature",
            "geometry": geometry(stops.clone().map(|node| node.position).collect()),
            "properties": {
                "stops": stops.map(|node| &node.id).collect::<Vec<_>>(), "note": link.note.get(lang),
                "kind": kind(&|key| key.swatch == swatch && key.ink == link.ink),
            },
        })
    };
    let units = match map.nodes.first().map(|node| node.position) {
        _ if map.sketch => "sketch",
        Some(Position::Plane { .. }) => "km",
        _ => "degrees",
    };
    let lines = map.links.iter().filter(|link| link.path.len() > 1).map(line);
    let features: Vec<_> = map.nodes.iter().map(point).chain(lines).collect();
    json!({"type": "FeatureCollection", "units": units, "features": features}).to_string() + "\n"
}

/// A line that crosses 180° is cut there, as section 3.1.9 asks, or maps would draw it the long way round.
fn geometry(path: Vec<Position>) -> serde_json::Value {
    let mut parts: Vec<Vec<[f64; 2]>> = Vec::new();
    let mut part: Vec<[f64; 2]> = Vec::new();
    for position in path {
        if let (Some(&[from_lon, from_lat]), Position::Globe { lon, lat }) = (part.last(), position)
            && (lon - from_lon).abs() > 180.0
        {
            let edge = 180.0_f64.copysign(from_lon);
            let span = lon + 2.0 * edge - from_lon;
            let crossing =
                from_lat + (lat - from_lat) * if span == 0.0 { 0.0 } else { (edge - from_lon) / span };
            part.push([edge, crossing]);
            parts.push(std::mem::replace(&mut part, vec![[-edge, crossing]]));
        }
        part.push(position.pair());
    }
    if parts.is_empty() {
        return json!({"type": "LineString", "coordinates": part});
    }
    parts.push(part);
    json!({"type": "MultiLineString", "coordinates": parts})
}
