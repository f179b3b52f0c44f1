//! Two runs with one thing changed.

crate::catalogue! {
    both_run(problem, generations) = "Both sides run {problem} for {generations} generations from one seed.",
        "两侧用同一随机种子，在 {problem} 上各运行 {generations} 代。";

    ELITISM = "Elitism", "精英保留";
    WITH_ELITISM = "With elitism", "有精英保留";
    WITHOUT_ELITISM = "Without elitism", "无精英保留";
    ELITISM_QUESTION = "Without elitism, the children simply replace their parents. Which side ends nearer the true front?",
        "没有精英保留时，子代直接取代父代。哪一侧最终更接近真实前沿？";
    ELITISM_REASON = "Without elitism, variation keeps undoing what selection has gained.", "没有精英保留，交叉和变异会不断破坏选择已经取得的成果。";

    CROWDING = "Crowding", "拥挤度";
    WITH_CROWDING = "With crowding", "有拥挤度距离";
    WITHOUT_CROWDING = "Without crowding", "无拥挤度距离";
    CROWDING_QUESTION = "Without crowding distance, chance decides within a front. Which side covers the front with smaller holes?",
        "不用拥挤度距离时，同一层内随机取舍。哪一侧在前沿上留下的空缺更小？";
    CROWDING_REASON = "Rank pulls plans towards the front, but only crowding spreads them along it. Left to chance, they drift into clumps.",
        "分层把方案推向前沿，而让它们沿前沿散开的只有拥挤度距离；随机取舍会使方案逐渐扎堆。";

    MUTATION = "Mutation", "变异";
    WITH_MUTATION = "With mutation", "有变异";
    WITHOUT_MUTATION = "Without mutation", "无变异";
    MUTATION_QUESTION = "Without mutation, crossover is the only source of change. Which side ends nearer the true front?",
        "没有变异时，变化只来自交叉。哪一侧最终更接近真实前沿？";
    MUTATION_REASON = "Once the whole population shares a gene's value, crossover cannot change it. Without mutation the run stalls short of the front.",
        "一旦整个种群的某个基因取值相同，交叉就无法再改变它。没有变异，搜索还没到达前沿就会停滞。";

    population(size) = "Population {size}", "种群规模 {size}";
    POPULATION_QUESTION = "Only the size of the population differs. Which side ends nearer the true front?", "两侧只有种群规模不同。哪一侧最终更接近真实前沿？";
    POPULATION_REASON = "A large population holds more variety and tries more children. It pays for that, with ten times as many evaluations.",
        "大种群多样性更高，尝试的子代也更多；代价是十倍的评价次数。";

    CROSSOVER = "Crossover", "交叉";
    crossover(chance) = "Crossover {chance}", "交叉概率 {chance}";
    CROSSOVER_QUESTION = "Only the chance of crossover differs. Which side ends nearer the true front?", "两侧只有交叉概率不同。哪一侧最终更接近真实前沿？";
    CROSSOVER_REASON = "Crossover brings together good genes that were found separately. With little of it, each family must find all thirty for itself.",
        "交叉把不同个体找到的好基因组合起来。交叉很少时，每一支后代都得独自找齐三十个好基因。";

    WEIGHTED_SUMS = "Weighted sums", "加权求和";
    weighted_sums(count) = "{count} weighted sums", "{count} 组加权求和";
    WEIGHTED_QUESTION = "One side minimises w·f1 + (1 − w)·f2, with a whole run for each w from 0 to 1 in tenths. Which side finds more plans in the middle of the front?",
        "一侧最小化 w·f1 + (1 − w)·f2，w 从 0 到 1 每隔 0.1 各运行一次。哪一侧在前沿中部找到的方案更多？";
    WEIGHTED_REASON = "A weighted sum slides a straight line up to the front, and a line touches a concave front only at its ends. No weight reaches the middle.",
        "加权求和相当于把一条直线推向前沿，而直线只能碰到凹形前沿的两端，任何权重都到不了中部。";

    WEIGHTED_CONVEX = "This front is convex, so a straight line can touch it anywhere, and weighted sums do reach its middle. They still need a whole run for each plan, and even weights do not give evenly spaced plans.",
        "该前沿是凸的，直线可以与它的任何位置相切，所以加权求和能够到达前沿中部。但每得到一个方案都要完整运行一次，而且均匀的权重并不能得到均匀分布的方案。";

    INSGA2_QUESTION = "INSGA-II keeps an archive beside its population, and that is what is drawn. Which side ends with fewer plans that are worse than ones it had earlier?",
        "INSGA-II 在种群之外另设外部存档，图中画的就是存档。到最后，哪一侧被自己早先方案支配的方案更少？";
    INSGA2_REASON = "NSGA-II cuts good plans for lack of room, and later lets worse ones into the gaps. An archive forgets nothing that is still non-dominated.",
        "NSGA-II 因名额有限而截去好方案，之后又让更差的方案补进空缺；外部存档则不会丢掉任何仍未被支配的方案。";

    NSGA3_QUESTION = "NSGA-III cuts the last front by evenly spread reference directions, not by crowding. Which side covers the front better?",
        "NSGA-III 不用拥挤度，而按均匀分布的参考方向截断最后一层。哪一侧对前沿的覆盖更好？";
    NSGA3_REASON = "Crowding looks along one objective at a time, and with three it misses clumps. A plan for each direction leaves no holes.",
        "拥挤度每次只看一个目标，有三个目标时便发现不了扎堆；每个方向保留一个方案则不会留下空缺。";
    SPEA2_QUESTION = "SPEA2 cuts by dropping the plan nearest to another, one at a time. Which side covers the front better?",
        "SPEA2 每次删去离其他方案最近的一个。哪一侧对前沿的覆盖更好？";
    SPEA2_REASON = "SPEA2 measures true distances, and measures again after each cut. That takes longer than crowding, and spreads the plans more evenly.",
        "SPEA2 使用真实距离，且每删一个就重新计算。这比拥挤度费时，但分布更均匀。";
    MOEAD_QUESTION = "MOEA/D uses no domination: each plan solves a weighted subproblem of its own. Which side covers the front better?",
        "MOEA/D 不用支配关系：每个方案各自求解一个加权子问题。哪一侧对前沿的覆盖更好？";
    MOEAD_REASON = "Even weights give even plans on a front as regular as this one. On a broken front, several subproblems would end at one plan.",
        "在这样规则的前沿上，均匀的权重能得到均匀的方案；若前沿不连续，多个子问题会落到同一个方案上。";

    IGD = "Distance to the front (IGD)", "到前沿的距离（IGD）";
    WIDEST_HOLE = "Widest hole", "最大空缺";
    IN_THE_MIDDLE = "Plans in the middle", "中部的方案数";
    FORGOTTEN = "Plans beaten by earlier ones", "被早先方案支配的方案数";
    wins(side) = "The winner: {side}.", "胜者：{side}。";
    LEVEL = "The two are about level.", "两侧不相上下。";
    figures(measure, left, first, right, second) = "{measure}: {left} ({first}) against {right} ({second}).",
        "{measure}：{left}（{first}）对 {right}（{second}）。";
    UNUSUAL = "That is rare: one run is only a sample. Try another seed.", "这种结果很少见：一次运行只是一个样本。请换一个随机种子再试。";
    OWN_SETTINGS = "These settings are your own, so try several seeds before you believe it.", "这是您自定义的设置，请多试几个随机种子再下结论。";
}
