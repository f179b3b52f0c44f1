//! How central each station is in the whole network, by hops.

/// Degree, betweenness, closeness and eigenvector centrality, in that order.
pub type Centralities = [f64; 4];

const UNREACHED: usize = usize::MAX;

pub(super) fn centralities(neighbours: &[Vec<usize>]) -> Vec<Centralities> {
    let count = neighbours.len();
    let (mut betweenness, mut closeness) = (vec![0.0; count], vec![0.0; count]);
    // The first station of each one's connected part.
    let mut part = vec![0; count];
    for source in 0..count {
        let tree = ShortestPaths::from(source, neighbours);
        let reached = (tree.order.len() - 1) as f64;
        let hops: f64 = tree.order.iter().map(|&station| tree.hops[station] as f64).sum();
        closeness[source] = reached * reached / hops.max(1.0);
        part[source] = tree.order.iter().copied().fold(source, usize::min);
        tree.add_betweenness(neighbours, &mut betweenness);
    }
    let eigenvector = eigenvector(neighbours, &part);
    (0..count)
        .map(|at| [neighbours[at].len() as f64, betweenness[at], closeness[at], eigenvector[at]])
        .collect()
}

struct ShortestPaths {
    /// The stations reached, nearest first.
    order: Vec<usize>,
    hops: Vec<usize>,
    /// How many shortest paths lead to each station.
    paths: Vec<f64>,
}

impl ShortestPaths {
    fn from(source: usize, neighbours: &[Vec<usize>]) -> Self {
        let (mut hops, mut paths) = (vec![UNREACHED; neighbours.len()], vec![0.0; neighbours.len()]);
        (hops[source], paths[source]) = (0, 1.0);
        let (mut order, mut done) = (vec![source], 0);
        while let Some(&station) = order.get(done) {
            for &next in &neighbours[station] {
                if hops[next] == UNREACHED {
                    hops[next] = hops[station] + 1;
                    order.push(next);
                }
                if hops[next] == hops[station] + 1 {
                    paths[next] += paths[station];
                }
            }
            done += 1;
        }
        ShortestPaths { order, hops, paths }
    }

    /// Brandes's accumulation. Each pair of stations is met from both ends, so each end adds half.
    fn add_betweenness(&self, neighbours: &[Vec<usize>], betweenness: &mut [f64]) {
        let mut through = vec![0.0; neighbours.len()];
        for &station in self.order[1..].iter().rev() {
            for &before in
                neighbours[station].iter().filter(|&&other| self.hops[other] + 1 == self.hops[station])
            {
                through[before] += self.paths[before] / self.paths[station] * (1.0 + through[station]);
            }
            betweenness[station] += through[station] / 2.0;
        }
    }
}

/// Power iteration on the adjacency matrix plus the identity, which keeps a bipartite part from oscillating.
/// Each part is scaled to a maximum of 1, or all but one would vanish.
fn eigenvector(neighbours: &[Vec<usize>], part: &[usize]) -> Vec<f64> {
    const ROUNDS: u32 = 100_000;
    let [mut values, mut grown, mut top] = [(); 3].map(|()| vec![1.0_f64; neighbours.len()]);
    for _ in 0..ROUNDS {
        top.fill(0.0);
        for (station, around) in neighbours.iter().enumerate() {
            grown[station] = values[station] + around.iter().map(|&other| values[other]).sum::<f64>();
            top[part[station]] = top[part[station]].max(grown[station]);
        }
        let mut settled = true;
        for (station, value) in values.iter_mut().enumerate() {
            let scaled = grown[station] / top[part[station]];
            settled &= (scaled - *value).abs() < 1e-13;
            *value = scaled;
        }
        if settled {
            break;
        }
    }
    values
}
