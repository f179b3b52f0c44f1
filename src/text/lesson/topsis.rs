//! Entropy-TOPSIS, worked through.

crate::catalogue! {
    code(distances) = "x ← each plan's raw values
z ← x scaled, worst 0 to best 1
e ← −Σ p ln p / ln n, p = z / Σz
w ← (1 − e) / Σ(1 − e)
{distances}
closeness ← D⁻ / (D⁺ + D⁻)
rank by falling closeness",
        "x ← 各方案的原始值
z ← 标准化，最差为 0，最好为 1
e ← −Σ p ln p / ln n，p = z / Σz
w ← (1 − e) / Σ(1 − e)
{distances}
贴近度 ← D⁻ / (D⁺ + D⁻)
按贴近度从大到小排序";
    MIN_MAX_CODE = "D⁺ ← √Σ w(1 − z)², D⁻ ← √Σ w·z²", "D⁺ ← √Σ w(1 − z)²，D⁻ ← √Σ w·z²";
    CLASSIC_CODE = "v ← w·x / √Σx²\nD⁺, D⁻ ← distance to best, worst v", "v ← w·x / √Σx²\nD⁺、D⁻ ← 到最优、最差 v 的距离";

    MIN_MAX = "min-max variant", "极差标准化法";
    CLASSIC = "classic variant", "经典法";
    NORMALISE = "Normalising", "向量规范化";
    INFLUENCE = "How much each criterion counts", "各指标的实际影响";
    INFLUENCE_AXIS = "Share of the squared distance from worst to best", "占正负理想解距离平方的比重";
    nearness(criterion) = "{criterion}, nearness to its best", "{criterion}（正向化）";
    RAW = "Raw values", "原始值";
    SCALE = "Scaling", "标准化";
    DISTANCES = "Distances", "距离";
    RANKS = "Ranks", "排序";
    COST = "Cost (k¥)", "成本（千元）";
    TIME = "Time (h)", "时间（小时）";
    FILL_RATE = "Fill rate (%)", "满足率（%）";
    STRIPS = "The plans on each criterion (arrows point to better)", "各方案在每个指标上的位置（箭头指向更优）";
    TWO_CRITERIA = "The first two criteria", "前两个指标";
    SHARES = "Share of the scaled total", "占标准化总和的比重";
    TO_IDEAL = "D⁺, distance to the ideal", "D⁺：到正理想解的距离";
    TO_ANTI_IDEAL = "D⁻, distance to the anti-ideal", "D⁻：到负理想解的距离";
    weighted(criterion, weight) = "{criterion}, w = {weight}", "{criterion}，w = {weight}";
    with_entropy(criterion, entropy) = "{criterion}, e = {entropy}", "{criterion}，e = {entropy}";
    from_worst(name) = "Anti-ideal to {name}", "负理想解到 {name}";
    to_best(name) = "{name} to the ideal", "{name} 到正理想解";

    best_on(name, criterion) = "{name} on {criterion}", "{criterion}最优的是 {name}";
    raw(count, criteria, bests) = "Here are {count} plans on {criteria} criteria, each in its own unit. The best are {bests}. Which one should we choose?",
        "这里有 {count} 个方案、{criteria} 个量纲不同的指标。其中{bests}。该选哪一个？";
    ALL_FLAT = "The plans are alike on every criterion, so nothing gets a weight and all have closeness 1. Change a value in the table.",
        "各方案在所有指标上都相同，没有指标获得权重，贴近度均为 1。请修改表中的数值。";
    scaled(criterion, worst, best, name, value, fraction, scaled) =
        "Scaling removes the units: the worst becomes 0 and the best 1. {criterion} runs from {worst} to {best}, so {name}'s {value} becomes {fraction} = {scaled}.",
        "标准化消除量纲：最差记为 0，最好记为 1。{criterion}从 {worst} 到 {best}，所以 {name} 的 {value} 变为 {fraction} = {scaled}。";
    entropy(entropies, lowest) =
        "Entropy says how evenly the plans share a criterion's total; 1 is perfectly even. Here it is {entropies}. {lowest} is the least even, so it tells the plans apart best.",
        "信息熵衡量各方案在一个指标上的比重有多均匀，完全均匀时为 1。各指标的熵为 {entropies}。{lowest}最不均匀，最能区分各方案。";
    weights(criterion, entropy, total, weight) =
        "The less even a criterion, the more it weighs. {criterion} gets (1 − {entropy}) / {total} = {weight}.",
        "指标越不均匀，权重越大。{criterion}的权重为 (1 − {entropy}) / {total} = {weight}。";
    own_weights(criterion, entropy, own) = "This table brings its own weights, which are used instead. Entropy would give {criterion} {entropy}; the table gives it {own}.",
        "该表自带权重，因此不用熵权。{criterion}的熵权本应为 {entropy}，表中给的是 {own}。";
    LINES_SHRINK = "This is the min-max variant, so each line now shrinks to the root of its weight.", "这里采用极差标准化法，每条线段的长度随之缩为权重的平方根。";
    normalised(name, criterion, weight, value, norm, result) =
        "The classic variant goes back to the raw values, and divides each column by its length, √Σx². {name}'s {criterion} becomes {weight} × {value} / {norm} = {result}. A column whose values are close to one another for their size now counts for little.",
        "经典法回到原始值，把每列除以其长度 √Σx²。{name} 的{criterion}变为 {weight} × {value} / {norm} = {result}。相对差异小的列，影响随之变小。";
    distances(name, terms, to_ideal, to_anti_ideal) =
        "The ideal is best on everything, and the anti-ideal worst. {name}'s distance to the ideal is D⁺ = √({terms}) = {to_ideal}, and to the anti-ideal D⁻ = {to_anti_ideal}.",
        "正理想解各指标都最好，负理想解都最差。{name} 到正理想解的距离 D⁺ = √({terms}) = {to_ideal}，到负理想解的距离 D⁻ = {to_anti_ideal}。";
    closeness(name, far, near, closeness) =
        "Closeness is 1 at the ideal and 0 at the anti-ideal. {name}'s is {far} / ({near} + {far}) = {closeness}. Along each dashed ray it is the same.",
        "贴近度在正理想解处为 1，在负理想解处为 0。{name} 的贴近度为 {far} / ({near} + {far}) = {closeness}。同一条虚线上的贴近度相同。";
    ranks(first, highest, second, next) = "{first} comes first, with closeness {highest}, ahead of {second} with {next}.",
        "{first} 以贴近度 {highest} 排第一，其次是 {second}（{next}）。";
    variants_agree(variant) = "The {variant} picks the same winner. Edit a value, even a loser's, and see what moves.",
        "{variant}选出的第一名相同。改一个数值，哪怕是落后方案的，看看排序如何变化。";
    variants_differ(variant, winner, criterion, classic, min_max) =
        "The {variant} picks {winner} instead. Min-max stretches every criterion from 0 to 1; classic keeps each one's spread relative to its size, and squares the weights. So {criterion} counts for {classic} in classic, against {min_max} in min-max.",
        "{variant}则选出 {winner}。极差标准化把每个指标都拉伸到 0 至 1；经典法保留各指标的相对差异，并对权重取平方。因此{criterion}的影响在经典法中占 {classic}，在极差标准化法中占 {min_max}。";
}
