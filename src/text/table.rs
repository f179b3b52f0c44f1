//! Ranking a user's own decision table.

crate::catalogue! {
    RANKING = "Ranking", "排序结果";
    ALONE = "There is only one alternative, so there is nothing to compare it with.", "只有一个方案，无从比较。";
    tied(names) = "{names} share first place.", "{names} 并列第一。";
    first(name, score, second, next) = "{name} comes first with a score of {score}, ahead of {second} with {next}.",
        "{name} 以 {score} 分排第一，其次是 {second}（{next} 分）。";
    decided_by(criterion, own, other) = "It gains most on {criterion}, where it has {own} against {other}.",
        "其最大优势在“{criterion}”：{own} 对 {other}。";

    VALUES = "Values", "原始值";
    VALUES_HOW = "The table as it was read.", "读入的表格。";
    NEARNESS = "Nearness to the best value", "正向化";
    NEARNESS_HOW = "A criterion with a best value or range becomes 1 − miss / largest miss, and more of that is better.",
        "中间型和区间型指标转换为 1 − 偏差 / 最大偏差，转换后越大越好。";
    SCALED = "Scaled", "标准化";
    SCALED_HOW = "z runs from 0 for the worst value to 1 for the best. With p = z / Σz, the entropy is e = −Σ p ln p / ln n, and the entropy weight is w = (1 − e) / Σ(1 − e).",
        "z 从最差值的 0 到最优值的 1。令 p = z / Σz，信息熵 e = −Σ p ln p / ln n，熵权 w = (1 − e) / Σ(1 − e)。";
    WEIGHTED = "Normalised and weighted", "加权规范化";
    WEIGHTED_HOW = "v = w · x / √Σx², column by column.", "逐列计算 v = w · x / √Σx²。";
    DISTANCES = "Distances", "距离";
    MIN_MAX_HOW = "D⁺ = √Σ w(1 − z)² and D⁻ = √Σ w·z². The score is the closeness, D⁻ / (D⁺ + D⁻).",
        "D⁺ = √Σ w(1 − z)²，D⁻ = √Σ w·z²。得分即贴近度 D⁻ / (D⁺ + D⁻)。";
    CLASSIC_HOW = "D⁺ = √Σ(v − best v)² and D⁻ = √Σ(v − worst v)². The score is the closeness, D⁻ / (D⁺ + D⁻).",
        "D⁺ = √Σ(v − 最优 v)²，D⁻ = √Σ(v − 最差 v)²。得分即贴近度 D⁻ / (D⁺ + D⁻)。";
    WEIGHTED_SUM_HOW = "D⁻ = Σ w·z is what an alternative gains over the worst values, and D⁺ = Σ w(1 − z) is what it lacks. The score is D⁻ / (D⁺ + D⁻).",
        "D⁻ = Σ w·z 是方案相对最差值的所得，D⁺ = Σ w(1 − z) 是它与最优值的差距。得分为 D⁻ / (D⁺ + D⁻)。";

    WEIGHT = "Weight", "权重";
    LOWEST = "Lowest", "下限";
    HIGHEST = "Highest", "上限";
    WEIGHT_RANGES = "How far each weight can move", "各权重的允许范围";
    WINNERS = "Who wins under other weights", "其他权重下的第一名";
    BY_METHOD = "Rank by each method", "各方法下的名次";
    stays_first(name) = "{name} stays first", "{name} 保持第一";
    most_sensitive(criterion, name, low, high) = "The result turns most on the weight of {criterion}: {name} stays first while that is from {low} to {high}.",
        "结果对“{criterion}”的权重最敏感：该权重在 {low} 至 {high} 之间时，{name} 保持第一。";
    insensitive(name) = "{name} stays first however any one weight is moved.", "无论单独改变哪个权重，{name} 都保持第一。";
    wins(draws, name, share) = "Of {draws} sets of weights drawn at random, {name} wins {share}.", "在随机抽取的 {draws} 组权重中，{name} 在 {share} 的情形下排第一。";
    METHODS_AGREE = "All three methods agree on the winner.", "三种方法得出的第一名相同。";
    prefers(method, name) = "“{method}” puts {name} first.", "“{method}”把 {name} 排在第一。";
    too_large_to_vary(cells, criteria) = "Weights are varied only for tables of up to {cells} values and {criteria} criteria.",
        "只有不超过 {cells} 个数值、{criteria} 个指标的表格才做权重敏感性分析。";
}
