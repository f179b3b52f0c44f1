//! Words on charts.

crate::catalogue! {
    SELECTED = "Selected", "已选";
    BEST_CORNER = "Best on all", "各目标最优";
    better_towards(title, arrow) = "{title}  {arrow} better", "{title}  {arrow} 更优";
    IN_BOTH = "In both", "两者共有";
    only_in(plan) = "{plan} only", "仅{plan}";
    GENERATION = "Generation", "迭代次数";
    HYPERVOLUME = "Hypervolume", "超体积";
    IGD = "IGD", "反世代距离";
    SKETCH = "Laid out from distances; not to scale", "按距离排布，非实际比例";
}
