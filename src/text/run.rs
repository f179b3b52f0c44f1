//! Algorithms, their settings, and results.

crate::catalogue! {
    AUTO = "Auto", "自动";
    AUTO_HELP = "Our own: NSGA-II with search that knows the problem. The best plans, with no tuning.",
        "本项目的算法：NSGA-II 加上针对问题的搜索。无需调参，效果最好。";
    NSGA2 = "NSGA-II", "NSGA-II";
    NSGA2_HELP = "The plain algorithm, as a baseline.", "标准算法，用作基准。";
    INSGA2 = "INSGA-II", "INSGA-II";
    INSGA2_HELP = "The relief paper's: uneven crowding, an archive, and a k-means cut.",
        "应急物资论文的算法：改进拥挤度距离、外部存档和 K-means 聚类。";
    NSGA2_RD = "NSGA-II-RD", "NSGA-II-RD";
    NSGA2_RD_HELP = "The dispatch paper's: a depot-by-depot start and partially mapped crossover.",
        "配送调度论文的算法：逐个配送中心初始化种群，并采用部分交叉策略。";
    NSGA2_GS = "NSGA-II-GS", "NSGA-II-GS";
    NSGA2_GS_HELP = "The metro paper's: NSGA-II with Gale–Shapley matching.", "地铁配送论文的算法：NSGA-II 结合 Gale–Shapley 匹配。";
    NSGA2_AVNS = "NSGA-II-AVNS", "NSGA-II-AVNS";
    NSGA2_AVNS_HELP = "The production paper's: five neighbourhoods under adaptive roulette.",
        "生产配送论文的算法：以自适应轮盘赌选择五种邻域结构。";
    SADE = "SADE", "SADE";
    SADE_HELP = "A rival in the production paper: differential evolution that learns its strategy and crossover rate.",
        "生产配送论文的对比算法：自适应调整变异策略和交叉率的差分进化。";
    HGAPSO = "HGAPSO", "HGAPSO";
    HGAPSO_HELP = "A rival in the production paper: a genetic algorithm and a particle swarm, half and half.",
        "生产配送论文的对比算法：遗传算法与粒子群算法各产生一半新解。";
    MODE_AVNS = "MODE-AVNS", "MODE-AVNS";
    MODE_AVNS_HELP = "A rival in the production paper: multi-objective differential evolution, with the five neighbourhoods.",
        "生产配送论文的对比算法：多目标差分进化，结合五种邻域结构。";
    MOEAD_AVNS = "MOEA/D-AVNS", "MOEA/D-AVNS";
    MOEAD_AVNS_HELP = "A rival in the production paper: a subproblem for each weighting, with the five neighbourhoods.",
        "生产配送论文的对比算法：按权重分解为多个子问题，结合五种邻域结构。";
    NSGA3 = "NSGA-III", "NSGA-III";
    NSGA3_HELP = "Deb and Jain's: the last front is cut by reference directions, not by crowding.", "Deb 与 Jain 的算法：按参考方向而非拥挤度截断最后一层。";
    SPEA2 = "SPEA2", "SPEA2";
    SPEA2_HELP = "Zitzler, Laumanns and Thiele's: fitness by the strength of a plan's dominators, and a cut by nearest neighbours.",
        "Zitzler、Laumanns 与 Thiele 的算法：按支配者的强度计算适应度，按最近邻距离截断。";
    MOEAD = "MOEA/D", "MOEA/D";
    MOEAD_HELP = "Zhang and Li's: a subproblem for each weighting, which mates with its neighbours.", "张青富与李辉的算法：按权重分解为多个子问题，相邻子问题之间交配。";

    POPULATION = "Population", "种群规模";
    POPULATION_HELP = "Plans kept from one generation to the next.", "每一代保留的方案数。";
    GENERATIONS = "Generations", "迭代次数";
    GENERATIONS_HELP = "Rounds of selection and variation.", "选择、交叉和变异的轮数。";
    CROSSOVER = "Crossover", "交叉概率";
    CROSSOVER_HELP = "The chance that a pair of parents is crossed.", "一对父代进行交叉的概率。";
    MUTATION = "Mutation", "变异概率";
    MUTATION_HELP = "The chance that a child is mutated.", "子代发生变异的概率。";
    MOVES = "Neighbourhood moves", "邻域搜索次数";
    MOVES_HELP = "Moves tried on each plan of the front, each generation.", "每一代对前沿上每个方案尝试的邻域动作次数。";
    SCORE_RESET = "Score reset", "得分重置点";
    SCORE_RESET_HELP = "The share of the run at which neighbourhood scores return to 1.", "运行到此比例时，各邻域的得分重置为 1。";
    SECONDS = "Time budget", "时间预算";
    SECONDS_HELP = "Keep searching for this many seconds.", "持续搜索的秒数。";
    WITHIN_LIMITS = "Searched within", "搜索范围";
    SEARCHES = "Searches", "并行搜索数";
    SEARCHES_HELP = "Searches run side by side, with their fronts merged. The result depends on their number, not on the computer.",
        "同时运行的搜索个数，各自的前沿会合并。结果只取决于该个数，与所用电脑无关。";

    unknown_algorithm(name, known) = "There is no algorithm “{name}”. Use one of {known}.",
        "没有名为“{name}”的算法。可用的算法：{known}。";
    wrong_algorithm(name, problem, known) = "{name} does not solve {problem}. Use one of {known}.",
        "{name} 不能求解 {problem}。可用的算法：{known}。";
    unknown_objective(name, known) = "There is no objective “{name}”. Use one of {known}.",
        "没有名为“{name}”的目标。可用的目标：{known}。";
    too_many_genes(population, genes, most) =
        "A population of {population} with {genes} genes each needs too much memory. Use at most {most}, or the algorithm auto.",
        "种群规模 {population}、每个个体 {genes} 个基因，所需内存过大。请使用不超过 {most} 的种群，或改用 auto 算法。";

    NOTHING_FEASIBLE = "The search found no plan that keeps every rule. The nearest one breaks these:",
        "搜索未找到满足全部约束的方案。最接近的方案违反了以下约束：";
    NOTHING_FEASIBLE_REMEDY = "Loosen the rule, or search for longer.", "请放宽该约束，或延长搜索。";
    past_limit(objective, value, limit) = "{objective} is {value}, and your limit is {limit}.", "{objective}为 {value}，而您设定的界限为 {limit}。";
    stopped_early(generations, plans) =
        "Stopped early, after {generations} generations: the search keeps finding the same front (plans on it: {plans}).",
        "已在第 {generations} 代提前结束：搜索不断得到同一前沿（共 {plans} 个方案）。";
    unreadable_result(cause) = "This is not a Freightfront result file: {cause}. Use a file from solve --json or the page's export.",
        "这不是 Freightfront 的结果文件：{cause}。请使用 solve --json 或页面导出的文件。";
    newer_result(format) = "This result is in format {format}, from a newer Freightfront. Open it with that version.",
        "此结果的格式版本为 {format}，来自较新版本的 Freightfront。请用该版本打开。";
}
