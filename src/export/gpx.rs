//! Routes as GPX 1.1, for a navigator or a phone.

use super::Exporter;
use super::handouts::name;
use super::html::escaped;
use crate::charts::{Handout, Stop};
use crate::scenario::Position;
use crate::text::Lang;

impl Exporter<'_> {
    /// `None` unless the plan has routes, all with longitudes and latitudes.
    pub fn gpx(&self) -> Option<String> {
        let handouts = self.instance.handouts(self.plan);
        let routes =
            handouts.iter().filter(|handout| handout.is_route).map(|handout| route(handout, self.lang));
        let routes = routes.collect::<Option<String>>().filter(|routes| !routes.is_empty())?;
        Some(format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
             <gpx version=\"1.1\" creator=\"Freightfront\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n{routes}</gpx>\n"
        ))
    }
}

fn route(handout: &Handout, lang: Lang) -> Option<String> {
    let point = |(number, stop): (Option<usize>, &Stop)| {
        let Position::Globe { lon, lat } = stop.place.position? else { return None };
        // GPX's longitudes stop short of 180.
        let lon = if lon == 180.0 { -180.0 } else { lon };
        let number = number.map_or_else(String::new, |number| format!("{number}. "));
        Some(format!(
            "<rtept lat=\"{lat}\" lon=\"{lon}\"><name>{number}{}</name></rtept>\n",
            escaped(name(stop).get(lang))
        ))
    };
    let points: String = handout.numbered().map(point).collect::<Option<_>>()?;
    let [title, summary] = [&handout.title, &handout.summary].map(|text| escaped(text.get(lang)));
    Some(format!("<rte><name>{title}</name><desc>{summary}</desc>\n{points}</rte>\n"))
}
