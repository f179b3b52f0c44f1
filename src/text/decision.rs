//! Ranking, choosing and auditing.

crate::catalogue! {
    RANK = "Rank", "排序";
    ALTERNATIVE = "Alternative", "方案";
    CLOSENESS = "Closeness", "贴近度";
    ENTROPY_WEIGHTS = "Entropy weights", "熵权";
    PLAN = "Plan", "方案";
    NOTES = "Notes", "备注";
    WEIGHTS = "Weights", "权重";
    OBJECTIVE = "Objective", "目标";
    ENTROPY = "Entropy", "信息熵";
    ENTROPY_WEIGHT = "Entropy weight", "熵权";
    WEIGHT_USED = "Weight used", "所用权重";
    FIGURE = "Figure", "指标";
    IDEAL = "Ideal", "正理想解";
    ANTI_IDEAL = "Anti-ideal", "负理想解";
    MIN_MAX = "TOPSIS, min-max", "TOPSIS（极差标准化）";
    CLASSIC = "TOPSIS, classic", "TOPSIS（向量标准化）";
    WEIGHTED_SUM = "Weighted sum", "加权求和";
    plan(number) = "Plan {number}", "方案 {number}";
    scaled(objective) = "{objective}, scaled", "{objective}（标准化）";
    weight_of(objective, weight) = "{objective} {weight}", "{objective} {weight}";
    with_difference(value, difference) = "{value} ({difference})", "{value}（{difference}）";

    at_most(objective) = "{objective} at most", "{objective}上限";
    at_least(objective) = "{objective} at least", "{objective}下限";

    RECOMMENDED = "Recommended", "推荐";
    PAPERS_CHOICE = "Paper's weighted sum", "论文的赋权方案";
    least(objective) = "Least {objective}", "{objective}最低";
    most(objective) = "Highest {objective}", "{objective}最高";

    ONLY_PLAN = "This is the only plan on the front: nothing needs to be traded.", "这是前沿上唯一的方案，无需取舍。";
    NO_WEIGHTS = "not needed, as there is nothing to trade", "无需取舍，因此不适用";
    NONE_WITHIN_LIMITS = "No plan keeps within the limits. Loosen one of them.", "没有方案满足所设的限值。请放宽其中一项。";
    CHEAPEST = "the cheapest plan", "成本最低的方案";
    best_on(objective) = "the best plan on {objective}", "{objective}最优的方案";
    against(rival, number, changes) = "Against {rival}, plan {number} has {changes}.", "与{rival}相比，方案 {number} 的{changes}。";
    is_best(number, best, other, changes) = "Plan {number} is {best}. Against plan {other}, it has {changes}.",
        "方案 {number} 是{best}。与方案 {other} 相比，其{changes}。";
    and(first, last) = "{first} and {last}", "{first}、{last}";
    higher(objective, by) = "{by} higher {objective}", "{objective}高 {by}";
    lower(objective, by) = "{by} lower {objective}", "{objective}低 {by}";
    same(objective) = "the same {objective}", "{objective}相同";

    STABILITY = "Who comes first, by weights", "不同权重下的首选方案";
    SHARE_OF_WEIGHTS = "Share of all weights", "占全部权重组合的比例";
    OTHER_PLANS = "Other plans", "其他方案";
    WEIGHTS_NOW = "Weights in use", "当前权重";
    OR = ", or ", "，或";
    weight_on(objective) = "Weight on {objective}", "{objective}的权重";
    all_on(objective) = "All on {objective}", "只看{objective}";
    wins_at(number, weights) = "Plan {number} comes first at {weights}", "权重为 {weights} 时，方案 {number} 排第一";
    weight_between(objective, low, high) = "the weight on {objective} from {low} to {high}", "{objective}的权重在 {low} 至 {high} 之间";
    firmness(number, share) = "Plan {number} comes first with {share} of all possible weights.", "方案 {number} 在 {share} 的权重组合下排第一。";
    leeway(ranges) = "It stays first with {ranges}.", "当{ranges}时，它始终排第一。";
    NO_LEEWAY = "A slight change of any weight puts another plan first.", "任一权重稍有变化，排第一的方案就会改变。";

    CRITERION = "Criterion", "指标";
    DIRECTION = "Direction", "方向";
    OWN_WEIGHT = "Own weight", "自定权重";
    MORE_IS_BETTER = "more is better", "越大越好";
    LESS_IS_BETTER = "less is better", "越小越好";
    best_at(value) = "best at {value}", "越接近 {value} 越好";
    best_between(low, high) = "best from {low} to {high}", "在 {low} 至 {high} 之间最好";
    NOTHING_TO_RANK = "There is nothing to rank. Give a header, then a row for each alternative with a number for each criterion.",
        "没有可排序的内容。请提供表头，并为每个方案填写一行、每个指标填写一个数字。";

    about_plan(number, fault) = "Plan {number}: {fault}", "方案 {number}：{fault}";
    misstated(objective, value, stated) = "Its {objective} is {value}, not the stated {stated}.",
        "其 {objective} 为 {value}，而非文件所写的 {stated}。";
    audit_passed(count) = "Plans audited: {count}. Each keeps every rule, and its objectives are as stated.",
        "已核查 {count} 个方案：全部满足约束，目标值与文件一致。";
    audit_failed(faulty, count) = "Plans with faults: {faulty} of {count}.", "{count} 个方案中有 {faulty} 个存在问题。";
    other_problem(theirs, ours) = "The result is for {theirs}, and the scenario is {ours}. Use the scenario that it was made from.",
        "该结果属于 {theirs}，而当前情景是 {ours}。请使用生成该结果的情景。";
    NO_PLANS = "The result has no plans to audit.", "该结果中没有可核查的方案。";

    SAME_FRONT = "This run found the same front as the one before.", "本次运行与上一次得到的前沿相同。";
    NONE_THIS_RUN = "This run is worse: unlike the one before, it found no plan that keeps every rule.", "本次运行更差：与上一次不同，未找到满足全部约束的方案。";
    NONE_LAST_RUN = "This run is better: the one before found no plan that keeps every rule.", "本次运行更好：上一次未找到满足全部约束的方案。";
    RUNS_ALIKE = "This run and the one before are about as good.", "本次运行与上一次的效果相当。";
    run_better(beaten, plans, quality) = "This run is better: it beats {beaten} of the {plans} earlier plans, and the earlier front has {quality} of its quality.",
        "本次运行更好：胜过上一次 {plans} 个方案中的 {beaten} 个，上一次前沿的质量为本次的 {quality}。";
    run_worse(beaten, plans, quality) = "This run is worse: the one before beats {beaten} of its {plans} plans, and it has {quality} of that front's quality.",
        "本次运行更差：其 {plans} 个方案中有 {beaten} 个不如上一次，前沿质量为上一次的 {quality}。";
    at_its_best(changes) = "At its best, it reaches {changes}.", "就各目标的最优值而言，{changes}。";
    one_as_good(other, first) = "Plan {other} is about as good as plan {first}: it differs, but scores nearly the same.",
        "方案 {other} 与方案 {first} 难分高下：二者有所不同，但得分几乎相同。";
    two_as_good(a, b, first) = "Plans {a} and {b} are about as good as plan {first}: they differ, but score nearly the same.",
        "方案 {a}、{b} 与方案 {first} 难分高下：它们有所不同，但得分几乎相同。";
}
