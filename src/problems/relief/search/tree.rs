//! The spanning tree of the network simplex method, as parent pointers.

#[derive(Clone, Copy)]
pub(super) struct Branch {
    pub parent: usize,
    pub arc: usize,
    /// Whether the arc points from the parent to the child.
    pub downward: bool,
}

pub(super) struct Tree {
    pub above: Vec<Option<Branch>>,
    pub depth: Vec<u32>,
    /// The price of a tonne at each node: along a tree arc it rises by the arc's slope.
    pub potential: Vec<f64>,
    /// The most per tonne that emptying one arc between the node and the root would save in fixed charges.
    pub fixed_saving: Vec<f64>,
    /// Parents before children, as of the last `refresh`. A pivot changes little, so the next one seldom climbs.
    order: Vec<usize>,
    reordered: Vec<usize>,
    path: Vec<usize>,
}

const UNKNOWN: u32 = u32::MAX;

impl Tree {
    pub fn new(nodes: usize) -> Self {
        Tree {
            above: vec![None; nodes],
            depth: vec![0; nodes],
            potential: vec![0.0; nodes],
            fixed_saving: vec![0.0; nodes],
            order: (0..nodes).collect(),
            reordered: Vec::new(),
            path: Vec::new(),
        }
    }

    pub fn root(&self, mut node: usize) -> usize {
        while let Some(branch) = self.above[node] {
            node = branch.parent;
        }
        node
    }

    /// Hangs a node's whole tree, by that node, from a node of another tree.
    pub fn hang(&mut self, mut node: usize, mut from: Branch) {
        while let Some(old) = self.above[node].replace(from) {
            from = Branch { parent: node, arc: old.arc, downward: !old.downward };
            node = old.parent;
        }
    }

    /// Works out depths, potentials and savings from each tree arc's slope and fixed charge per tonne.
    pub fn refresh(&mut self, of_arc: impl Fn(usize) -> [f64; 2]) {
        let Tree { above, depth, potential, fixed_saving, order, reordered, path } = self;
        depth.fill(UNKNOWN);
        reordered.clear();
        for &start in order.iter() {
            let mut node = start;
            while depth[node] == UNKNOWN {
                match above[node] {
                    Some(Branch { parent, .. }) if depth[parent] == UNKNOWN => {
                        path.push(std::mem::replace(&mut node, parent));
                        continue;
                    }
                    Some(Branch { parent, arc, downward }) => {
                        let [slope, saving] = of_arc(arc);
                        depth[node] = depth[parent] + 1;
                        potential[node] = potential[parent] + slope * [-1.0, 1.0][usize::from(downward)];
                        fixed_saving[node] =
                            if saving > fixed_saving[parent] { saving } else { fixed_saving[parent] };
                    }
                    None => (depth[node], potential[node], fixed_saving[node]) = (0, 0.0, 0.0),
                }
                reordered.push(node);
                node = path.pop().unwrap_or(node);
            }
        }
        std::mem::swap(order, reordered);
    }
}
