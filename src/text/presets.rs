//! The papers' studies: what each paper reports, and how a run's findings are put beside it.

crate::catalogue! {
    TOO_LITTLE = "Too few runs have found a plan to judge the paper's claims.", "找到可行方案的运行太少，尚无法判定论文的结论。";
    SIGNIFICANT = "The difference is significant", "差异显著";
    NOT_SIGNIFICANT = "The difference is not significant", "差异不显著";
    medians(quantity, medians, weight, p) = "{quantity}, median: {medians}. {weight} (p = {p}).", "{quantity}的中位数：{medians}。{weight}（p = {p}）。";
    NONE = "none", "无";

    RELIEF_ALGORITHMS = "INSGA-II against NSGA-II", "INSGA-II 与 NSGA-II 对比";
    RELIEF_ALGORITHMS_ABOUT = "Does the improved algorithm spread its plans more evenly? The paper's figure 4.",
        "改进算法的解集分布是否更均匀？对应论文图 4。";
    EVENER = "INSGA-II has the lower Spacing, so its plans are more evenly spread.", "INSGA-II 的 Spacing 更低，解集分布性更好。";
    STEADIER = "INSGA-II's box of Spacing is narrower, so it is steadier.", "INSGA-II 的 Spacing 箱体更窄，稳定性更好。";
    NEARER = "The archive brings INSGA-II nearer the true front (argued, not measured).", "外部存档使 INSGA-II 更逼近真实前沿（论文仅有论述，未经实验验证）。";
    box_widths(widths) = "From quartile to quartile: {widths}. This is not tested for significance.", "四分位距：{widths}。此项未作显著性检验。";

    RELIEF_URGENCY = "With and without urgency", "考虑与不考虑紧迫度";
    RELIEF_URGENCY_ABOUT = "Does weighing cities by urgency send more to the worst hit? One half of the paper's plan B.",
        "按紧迫度加权，能否让受灾最重的城市得到更多物资？即论文方案 B 的两项改动之一。";
    RELIEF_NETWORK = "Hub-and-spoke against all direct", "轴辐网络与全部直达";
    RELIEF_NETWORK_ABOUT = "Does rail between hubs save time and money? The other half of the paper's plan B.",
        "枢纽间的铁路运输能否节省时间和成本？即论文方案 B 的另一项改动。";
    RELIEF_BOTH = "Plan A against plan B", "方案 A 与方案 B";
    RELIEF_BOTH_ABOUT = "Urgency and hubs together, against neither. The paper's figures 6 to 9.",
        "同时考虑紧迫度和轴辐网络，与两者均不考虑相比。对应论文图 6 至图 9。";
    WITH_URGENCY = "With urgency", "考虑紧迫度";
    WITHOUT_URGENCY = "Without urgency", "不考虑紧迫度";
    HUB_AND_SPOKE = "Hub-and-spoke", "轴辐网络";
    ALL_DIRECT = "All direct", "全部直达";
    PLAN_A = "A: urgency and hubs", "A：紧迫度与轴辐网络";
    PLAN_B = "B: neither", "B：均不考虑";
    URGENT_FIRST = "Urgency raises the most urgent city's fill rate: Wuhan gets 100% in plan A and 65% in plan B.",
        "考虑紧迫度可提高最紧迫城市的满足率：武汉在方案 A 中为 100%，在方案 B 中为 65%。";
    FAIRER = "With urgency, the allocation is fairer.", "考虑紧迫度时，物资分配更公平。";
    LESS_DELAY = "The hub-and-spoke network has less delay.", "轴辐网络的时间延误更小。";
    LESS_COST = "The hub-and-spoke network costs less.", "轴辐网络的成本更低。";
    fill_of(city) = "Fill rate of {city} (%)", "{city}的满足率（%）";
    MEDIAN_FILL_RATES = "Median fill rates, most urgent city first", "满足率中位数（按紧迫度排序）";

    RELIEF_CHOICES = "Four ways to choose a plan", "四种决策偏好";
    RELIEF_CHOICES_ABOUT = "Each objective alone, and the weights 0.5, 0.3 and 0.2. The paper's table 6.",
        "各目标单独最优，以及权重为 0.5、0.3、0.2 的赋权方案。对应论文表 6。";
    FOUR_PLANS = "Four plans from the front over all seeds", "合并前沿上的四个方案";
    CHOICE = "Choice", "决策偏好";
    IN_THE_PAPER = "(paper)", "（论文）";
    CONFLICT = "The objectives conflict: each has a different best plan.", "三个目标相互冲突，各自的最优方案不同。";
    distinct_bests(count) = "Different plans among the three bests: {count}.", "三个单目标最优方案中，互不相同的有 {count} 个。";
    PRINTED_BESTS = "The least shortage is 79.61, the least delay 5.59 and the least cost 228,632.",
        "最小需求缺口为 79.61，最小时间延误为 5.59，最小总成本为 228,632。";
    found_bests(bests) =
        "{bests}. The paper prints no distances or handling figures, and on its own stocks no shortage under 82.48 is possible.",
        "{bests}。论文未给出距离和装卸数据；按论文给出的库存量，需求缺口不可能低于 82.48。";
    COMPROMISE = "The weights choose a compromise that is none of those three: 80.84, 14.89 and 246,573.",
        "赋权得到的是不同于上述三者的折中方案：80.84、14.89、246,573。";
    found_weighted(plan) = "They choose {plan}.", "赋权方案为 {plan}。";

    DISPATCH_ALGORITHMS = "NSGA-II-RD against NSGA-II", "NSGA-II-RD 与 NSGA-II 对比";
    DISPATCH_ALGORITHMS_ABOUT = "Do the depot-by-depot start and the crossover help? The paper argues so, but prints no comparison.",
        "改进的种群初始化和部分交叉策略是否有效？论文如此主张，但未给出对比实验。";
    SUITED = "NSGA-II-RD's start and crossover help it out of local optima (argued, not measured).",
        "NSGA-II-RD 的初始化和交叉策略有助于避免局部最优（论文仅有论述，未经实验验证）。";
    DISPATCH_PLAN = "The middle plan's routes and fill rates", "中间方案的路径与满足率";
    DISPATCH_PLAN_ABOUT = "What does the middle of the front look like? The paper's figure 4 and tables 4 and 5.",
        "最优解集的中间方案是怎样的？对应论文图 4、表 4 和表 5。";
    RISE_TOGETHER = "Cost and efficiency rise together along the front.", "沿前沿，配送成本与配送效率同方向变动。";
    front_runs(plans, cheapest, dearest, lowest, highest) =
        "Along the front (plans: {plans}), cost goes from {cheapest} to {dearest}, and efficiency from {lowest} to {highest}.",
        "在 {plans} 个方案中，成本从 {cheapest} 变到 {dearest}，效率从 {lowest} 变到 {highest}。";
    TEN_ROUTES = "Many short routes pay: the middle plan has 10, two from each of 5 depots.", "多派车辆、缩短路径更划算：中间方案有 10 条路径，5 个配送中心各 2 条。";
    routes_found(routes, depots) = "Median routes: {routes}. Median depots: {depots}.", "中位数为 {depots} 个配送中心、{routes} 条路径。";
    WELL_SERVED = "Of 15 customers, 7 are served in full, 11 get at least 80%, and all at least 70%.",
        "15 个配送点中，7 个足量配送，11 个满足率不低于 80%，且全部不低于 70%。";
    served_found(full, customers, mostly, lowest) =
        "At the median, {full} of {customers} are served in full, {mostly} get at least 80%, and the lowest gets {lowest}. The example makes 70% a rule.",
        "按中位数，{customers} 个配送点中 {full} 个足量配送，{mostly} 个满足率不低于 80%，最低为 {lowest}。示例把 70% 设为了约束。";
    PRINTED_COST = "The least cost is 25,958.71, and the highest efficiency 205.61.", "最低配送成本为 25,958.71，最高配送效率为 205.61。";
    least_cost(cost) = "The least cost is {cost}. The paper prints 4 of its 15 customers, and rescales efficiency by a factor that it does not give.",
        "最低成本为 {cost}。论文只给出 15 个配送点中的 4 个，且未说明效率的缩放比例。";

    METRO_CAPACITY = "Hub capacity from 300 to 500", "中转站服务能力从 300 到 500";
    METRO_CAPACITY_ABOUT = "Do larger hubs cost less and satisfy more? The paper's figure 7.",
        "提高城内中转站最大服务能力，能否降低成本、提高满意度？对应论文图 7。";
    COST_FALLS = "The best cost falls as capacity rises.", "运营成本随最大服务能力的增加而减小。";
    SATISFACTION_RISES = "The best satisfaction rises as capacity rises.", "匹配满意度随最大服务能力的增加而增大。";
    METRO_PLAN = "The plan that entropy-TOPSIS picks", "熵权 TOPSIS 选出的方案";
    METRO_PLAN_ABOUT = "The most central stations, the entropy weights and the chosen hubs. The paper's tables 3 to 6.",
        "中心性最高的车站、熵权和选出的中转站。对应论文表 3 至表 6。";
    MOST_CENTRAL = "The most central stations are People's Square, South Huangpi Road, South Shaanxi Road and Jing'an Temple.",
        "中心性最高的 4 个地铁站为人民广场、一大会址·黄陂南路、陕西南路、静安寺。";
    central_found(stations, shared) = "They are {stations}: {shared} of the paper's four. The example keeps other lines only at their interchanges.",
        "本次结果为{stations}，其中 {shared} 个与论文相同。示例中的其他线路只保留了换乘站。";
    SIX_HUBS = "The chosen plan opens 6 hubs and 2 terminals.", "选出的方案设 6 个城内中转站、2 个末端中转站。";
    hubs_found(hubs, terminals) =
        "Median hubs: {hubs}. Median terminals: {terminals}. Six hubs of capacity 400 cannot hold the paper's 50 demands of 50 or more.",
        "中位数为 {hubs} 个城内中转站、{terminals} 个末端中转站。6 个服务能力为 400 的中转站容纳不下论文中 50 个不小于 50 的需求。";
    EIGHT_PLANS = "The front has 8 plans, and the entropy weights are 0.374 for cost and 0.626 for satisfaction.",
        "帕累托前沿上有 8 个方案，运营成本的熵权为 0.374，匹配满意度为 0.626。";
    weights_found(plans, cost, satisfaction) =
        "Median plans: {plans}. Median weights: {cost} and {satisfaction}. The paper's customers are random and unpublished.",
        "按中位数，有 {plans} 个方案，权重为 {cost} 和 {satisfaction}。论文的需求点为随机生成且未公开。";

    PRODUCTION_ALGORITHMS = "NSGA-II-AVNS against five rivals", "NSGA-II-AVNS 与五种对比算法";
    PRODUCTION_ALGORITHMS_ABOUT =
        "Is it best on ER, DM, IGD and HV? One row of the paper's table 2, with the rivals built from their standard descriptions.",
        "它在 ER、DM、IGD 和 HV 上是否最优？对应论文表 2 的一行；对比算法按其标准描述实现。";
    best_on(indicator, instances) = "NSGA-II-AVNS has the best {indicator} on {instances} of 27 instances, by the best of ten runs.",
        "按 10 次运行的最好结果，NSGA-II-AVNS 在 27 个算例中的 {instances} 个上 {indicator} 最佳。";
    standing_found(leader, beaten, ahead) =
        "Best median: {leader}. Significantly worse than NSGA-II-AVNS: {beaten}. Significantly better: {ahead}.",
        "中位数最优：{leader}。显著劣于 NSGA-II-AVNS：{beaten}。显著优于它：{ahead}。";
    PRODUCTION_TUNING = "The L16 tuning", "L16 正交实验";
    PRODUCTION_TUNING_ABOUT = "Which levels of the four settings are best? The paper's section 4.3.", "四个参数各取哪个水平最好？对应论文 4.3 节。";
    level_is_best(level) = "{level} is the best level.", "最佳水平为 {level}。";
    PRODUCTION_SMALL = "Five orders, against the best known", "五个订单：与已知最优对比";
    PRODUCTION_SMALL_ABOUT = "How much does the paper's decoder lose? Its figure 5, with our auto standing in for CPLEX.",
        "论文的解码方式会使解的质量下降多少？对应论文图 5，以本项目的 auto 算法代替 CPLEX。";
    NEAR_EXACT = "On five orders, NSGA-II-AVNS comes near the exact front.", "在五个订单的算例上，NSGA-II-AVNS 逼近真实前沿。";
    near_found(medians, share) = "HV, median: {medians}. We take {share} of auto's as near.", "HV 的中位数：{medians}。达到 auto 的 {share} 即视为逼近。";
    GAP_REMAINS = "Its way of dividing tours leaves a gap to the optimum.", "巡回环划分算法使其与最优解仍有差距。";
    gap_found(medians) = "Share of plans that another run beats, median: {medians}.", "被其他运行支配的方案占比，中位数：{medians}。";
}
