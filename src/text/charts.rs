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
    more_links(count) = "And {count} more.", "另有 {count} 条。";
    both_ends(title, each, count) = "{title}: the {each} fullest and emptiest of {count}", "{title}：{count} 项中最满和最空的各 {each} 项";
    IN_FULL = "In full", "全部满足";
    places_by_fill(at_floor, count) = "Places ({at_floor} of {count} get no more than their floor)", "地点数（{count} 个中有 {at_floor} 个未超过最低满足率）";
    EARLIER_RUN = "The run before", "上一次运行";
}
