//! The pictures between two charts.

use super::{Chart, Form, Mark};

impl Chart {
    /// This chart, `share` of the way from an earlier one. A dot moves from where the dot with its `pick` was;
    /// other new marks fade in, and dots that are gone fade out.
    pub fn arriving_from(&self, earlier: &Chart, share: f64) -> Chart {
        let place = |chart: &Chart, pick: Option<usize>| {
            chart.marks.iter().find_map(|mark| match mark.form {
                Form::Dot(at, _) if pick.is_some() && mark.pick == pick => Some(at),
                _ => None,
            })
        };
        let faded = |mark: &Mark, by: f64| mark.clone().opacity(mark.opacity * by);
        let gone = earlier.marks.iter().filter(|mark| {
            matches!(mark.form, Form::Dot(..)) && mark.pick.is_some() && place(self, mark.pick).is_none()
        });
        let arriving = self.marks.iter().map(|mark| match (&mark.form, place(earlier, mark.pick)) {
            (&Form::Dot(to, shape), Some(from)) => {
                let at = [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]));
                Mark { form: Form::Dot(at, shape), ..mark.clone() }
            }
            _ if earlier.marks.iter().any(|old| old.form == mark.form) => mark.clone(),
            _ => faded(mark, share),
        });
        let marks = gone.map(|mark| faded(mark, 1.0 - share)).chain(arriving).collect();
        Chart { marks, frame: self.frame.clone(), legend: self.legend.clone(), ramp: self.ramp.clone() }
    }
}
