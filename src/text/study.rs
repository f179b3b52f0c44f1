//! Studies: what is refused, and what is found.

crate::catalogue! {
    NO_SEEDS = "There are no seeds. Give some, such as 1-10.", "没有随机种子。请填写，例如 1-10。";
    NO_ALGORITHMS = "There is nothing to compare. Choose at least one algorithm.", "没有可对比的算法。请至少选择一个。";
    NO_VALUES = "There are no values. Give a range such as 300:500:50, or a list such as 3,5,8.",
        "没有取值。请填写范围（如 300:500:50）或列表（如 3,5,8）。";
    NO_EVALUATIONS = "A budget of 0 evaluations runs nothing. Give at least 1.", "评价次数为 0 时无法运行。请至少填 1。";
    TWO_BUDGETS = "A sweep of generations sets the budget itself. Leave out the evaluations and the time.",
        "对迭代次数作敏感性分析时，预算由它决定。请不要再设定评价次数或时间。";
    SET_ONLY_COMPARED = "Only a comparison of algorithms takes several instances. Give one.", "只有算法对比可以使用多个算例。请只给一个。";
    NOTHING_FOUND = "No run found a feasible plan.", "没有任何一次运行找到可行方案。";
    unreadable_seeds(typed) = "“{typed}” is not a seed or a range of seeds. Write whole numbers, as in 1-10 or 3,5,8.",
        "“{typed}”不是随机种子或种子范围。请填写整数，如 1-10 或 3,5,8。";
    unreadable_values(typed) = "“{typed}” is not a range. Write FROM:TO:STEP, as in 300:500:50, or a list such as 3,5,8.",
        "“{typed}”不是有效的范围。请按“起点:终点:步长”填写（如 300:500:50），或填写列表（如 3,5,8）。";
    empty_range(typed) = "The range “{typed}” is empty. Put the lower end first, and keep any step above 0.",
        "范围“{typed}”为空。请把较小的值写在前面，步长须大于 0。";
    given_twice(item) = "“{item}” is given twice. Give it once.", "“{item}”重复出现。请只保留一次。";
    too_many_seeds(most) = "A study may have at most {most} runs. Use fewer seeds.", "一项实验最多运行 {most} 次。请减少随机种子。";
    too_many_runs(runs, most) = "This study has {runs} runs, and the most is {most}. Use fewer seeds, or split it.",
        "该实验需运行 {runs} 次，上限为 {most} 次。请减少随机种子，或拆分实验。";
    too_many_values(most) = "A sweep may have at most {most} values. Use a longer step or a shorter range.",
        "敏感性分析最多可取 {most} 个值。请加大步长或缩小范围。";
    unknown_variable(name, known) = "There is no “{name}” to vary with this problem and algorithm. Use one of {known}.",
        "该问题和算法没有可调整的“{name}”。可用的名称：{known}。";
    four_levels(name) = "{name} needs four different numbers as its levels, as in 0.5,0.6,0.7,0.8.",
        "{name} 需要四个不同的数值作为水平，如 0.5,0.6,0.7,0.8。";
    factor_count(most) = "The L16 design takes from 2 to {most} factors. For one, use a sweep.",
        "L16 正交表可安排 2 至 {most} 个因素。只有一个因素时请使用敏感性分析。";
    unknown_preset(name, known) = "There is no preset “{name}”. Use one of {known}.", "没有名为“{name}”的预设实验。可用的名称：{known}。";
    preset_needs(name, needed, given) = "{name} studies the {needed} problem, and this scenario is {given}. Give a {needed} scenario.",
        "{name} 研究的是 {needed} 问题，而当前情景属于 {given}。请使用 {needed} 情景。";
    preset_altered(name) = "This is not the study that {name} runs in this version. Choose the preset again.",
        "这与当前版本的预设实验 {name} 不一致。请重新选择该预设。";

    NO_FILES = "There are no result files here. Write some with solve --json, with names that end in .json.",
        "此处没有结果文件。请用 solve --json 生成，文件名以 .json 结尾。";
    not_from_a_run(path) = "{path} lacks its algorithm or some objectives. Use files as solve --json writes them.",
        "{path} 缺少算法名称或部分目标值。请使用 solve --json 生成的原始文件。";
    goals_unknown(path) = "{path} is a result of formulas, and does not say which objectives are maximised. Use compare, sweep or tune on the scenario.",
        "{path} 是自定义公式的结果，未记录哪些目标求最大值。请改为对该情景使用 compare、sweep 或 tune。";
    other_problem(first, second) = "{first} and {second} solve different problems. Keep each study in a folder of its own.",
        "{first} 与 {second} 求解的问题不同。请把每项实验放在各自的文件夹中。";
    other_settings(first, second) = "{first} and {second} would be pooled, but their settings differ. Keep each study in a folder of its own.",
        "{first} 与 {second} 属于同一组，但算法设置不同。请把每项实验放在各自的文件夹中。";
    same_run(first, second) =
        "{first} and {second} have the same settings and seed. Remove one, or, for a sweep, put them in folders named NAME=VALUE.",
        "{first} 与 {second} 的设置和随机种子相同。请删除其一；如为敏感性分析，请分别放入名为“名称=取值”的文件夹。";
    outside_the_sweep(path, name) = "{path} is not in a folder named {name}=VALUE, as other results are. Move it.",
        "{path} 不像其他结果那样位于名为“{name}=取值”的文件夹中。请移动该文件。";
    no_design(names) = "These results vary {names}, but not as the rows of the L16 design do. Vary one setting, or add the missing levels.",
        "这些结果改变了 {names}，但不符合 L16 正交表。请只改变一项设置，或补齐缺少的水平。";

    unfinished(done, planned) = "These figures rest on {done} of {planned} runs.", "以下结果基于 {planned} 次运行中已完成的 {done} 次。";
    failed_runs(arm, seeds, cause) = "{arm}: failed, and left out, with seeds {seeds}. {cause}", "{arm}：随机种子 {seeds} 的运行失败，未计入结果。{cause}";
    infeasible_runs(arm, count, runs, cause) = "{arm}: no feasible plan in {count} of {runs} runs. {cause}",
        "{arm}：{runs} 次运行中有 {count} 次没有可行方案。{cause}";
    too_few_runs(runs, needed) = "Too few seeds ({runs}) for the test to show a difference. Use at least {needed}.",
        "随机种子太少（{runs} 个），检验无法显示差异。请至少使用 {needed} 个。";
    unequal_budgets(least, most, remedy) = "The budgets were not equal: median evaluations run from {least} to {most}. {remedy}",
        "各组的预算不相等：评价次数的中位数从 {least} 到 {most}。{remedy}";
    BUDGET_IN_EVALUATIONS = "Give the budget in evaluations, not generations.", "请按评价次数而非迭代次数设定预算。";
    BUDGET_OVERSHOT = "A run ends only between generations, so give every run one larger budget of evaluations.",
        "运行只在两代之间结束，请为所有运行设定同一个更大的评价次数。";
    TIMED = "The budget is time, so these figures depend on the machine and will not repeat exactly.",
        "预算按时间计，因此结果取决于机器，无法精确重现。";

    instances(count) = "{count} instances", "{count} 个算例";
    OWN_BUDGETS = "Each problem's usual evaluations", "各问题采用各自默认的评价次数";
    COMPARISON = "Algorithms compared", "算法对比";
    sweep_of(variable) = "{variable}, swept", "{variable}的敏感性分析";
    tuning(algorithm) = "{algorithm}, tuned", "{algorithm} 参数设计";
    with_seeds(seeds) = "Seeds {seeds}", "随机种子 {seeds}";
    evaluations_a_run(count) = "Evaluations a run: {count}", "每次运行评价 {count} 次";
    generations_a_run(count) = "Generations a run: {count}", "每次运行迭代 {count} 代";
    seconds_a_run(count) = "{count} s a run", "每次运行 {count} 秒";

    HYPERVOLUME = "Hypervolume (HV)", "超体积（HV）";
    IGD = "Inverted generational distance (IGD)", "反世代距离（IGD）";
    ERROR_RATIO = "Error ratio (ER)", "错误率（ER）";
    SPACING = "Spacing", "间距（Spacing）";
    DISTRIBUTION = "Distribution metric (DM)", "分布性指标（DM）";
    MEAN_HV = "Mean HV", "HV 均值";
    higher_is_better(title) = "{title}, higher is better", "{title}，越大越好";
    lower_is_better(title) = "{title}, lower is better", "{title}，越小越好";
    against(y, x) = "{y} against {x}", "{y}与{x}";

    SUMMARY = "Summary", "汇总";
    FINDINGS = "Findings", "结论";
    TESTS = "Every pair, tested", "两两检验";
    NORMALISATION = "Shared normalisation", "统一的归一化";
    CONVERGENCE = "Convergence: median and quartiles", "收敛曲线：中位数与四分位数";
    MEDIAN_FRONTS = "Fronts of the median runs", "结果居中的那次运行的前沿";
    POOLED_FRONTS = "Fronts over all seeds", "合并各随机种子的前沿";
    fronts_by(variable) = "Fronts by {variable}", "不同{variable}下的前沿";
    TRUE_FRONT = "True front", "真实前沿";
    MAIN_EFFECTS = "Main effects: mean indicators by level", "主效应：各水平的指标均值";
    DESIGN = "The 16 settings", "16 组正交实验";
    main_effect(factor) = "Main effect: {factor}", "主效应：{factor}";
    design_row(number) = "Setting {number}", "第 {number} 组";

    INSTANCE = "Instance", "算例";
    FRONT_SIZE = "Front size", "前沿大小";
    FRONT_SIZES = "Median front size", "前沿大小的中位数";
    BESTS = "Best and recommended values", "最优值与推荐方案";
    MEAN_RANK = "Mean rank", "平均秩";
    MEDIAN_IQR = "median (IQR)", "中位数（四分位距）";
    MEAN_SD = "mean (sd)", "均值（标准差）";
    BEST_RUN = "best run", "最好结果";
    at_value(setting, value) = "{setting} {value}", "{setting} {value}";
    ALGORITHM = "Algorithm", "算法";
    ARM = "Case", "组别";
    RUNS = "Runs", "运行次数";
    FEASIBLE_RUNS = "Feasible runs", "可行运行次数";
    PLANS = "Plans", "方案数";
    EVALUATIONS = "Evaluations", "评价次数";
    SECONDS = "Time (s)", "用时（秒）";
    OBJECTIVE = "Objective", "目标";
    SCALED_TO_0 = "Best, scaled to 0", "最优值（记为 0）";
    SCALED_TO_1 = "Worst, scaled to 1", "最差值（记为 1）";
    LEAST = "Least", "最小值";
    LOWER_QUARTILE = "Lower quartile", "下四分位数";
    MEDIAN = "Median", "中位数";
    UPPER_QUARTILE = "Upper quartile", "上四分位数";
    MOST = "Most", "最大值";
    INDICATOR = "Indicator", "评价指标";
    FIRST = "First", "前者";
    SECOND = "Second", "后者";
    FIRST_WINS = "First wins", "前者胜率";
    P = "p", "p 值";
    CORRECTED_P = "Corrected p", "校正后的 p 值";
    BETTER = "Better", "较优者";
    NEITHER = "no difference shown", "无显著差异";
    FACTOR = "Factor", "因素";
    LEVEL = "Level", "水平";
    BEST = "Best", "最优";
    BEST_OF_A_RUN = "Best of one run", "单次运行的最优值";
    NO_PLAN = "no feasible plan", "无可行方案";
    RECOMMENDED_PLAN = "Recommended plan", "推荐方案";
    MIDDLE_PLAN = "The middle plan of the front", "前沿的中间方案";
    weighted_plan(weights) = "The plan chosen by weights {weights}", "权重为 {weights} 的赋权方案";
    best(objective) = "Best: {objective}", "最优：{objective}";
    recommended(objective) = "Recommended: {objective}", "推荐方案：{objective}";
    out_of(count, all) = "{count} of {all}", "{count}/{all}";
    median_and_quartiles(median, lower, upper) = "median {median}, quartiles {lower} to {upper}", "中位数 {median}，四分位数 {lower} 至 {upper}";

    NO_DIFFERENCE = "no two algorithms differ significantly.", "各算法之间均无显著差异。";
    NO_VALUE_DIFFERS = "no two values differ significantly.", "各取值之间均无显著差异。";
    from_size(indicators, larger, more, smaller, fewer) =
        "{indicators}: on whole fronts {larger} leads {smaller}, but it reports {more} plans to {fewer}. At equal size the lead is not shown, so size may explain it.",
        "{indicators}：按完整前沿计算，{larger} 领先 {smaller}，但两者分别报告 {more} 个和 {fewer} 个方案。大小相同时该领先不再成立，因此可能只是前沿大小所致。";
    within_noise(objective) = "{objective}: the best moves no more than it does from one seed to another.", "{objective}：最优值的变化不超过随机种子造成的波动。";
    friedman(statistic, p) = "Friedman's χ² = {statistic}, p = {p}", "Friedman 检验 χ² = {statistic}，p = {p}";
    best_mean_rank(arm, rank, count, all, test) = "the algorithms differ over the set ({test}). {arm} has the best mean rank, {rank}, and is best on {count} of {all} instances.",
        "各算法在整个算例集上有显著差异（{test}）。{arm} 的平均秩最优，为 {rank}，在 {all} 个算例中的 {count} 个上最优。";
    no_overall_difference(test) = "no difference is shown over the set ({test}).", "在整个算例集上无显著差异（{test}）。";
    best_on_some(count, all) = "It is best on {count} of {all} instances.", "它在 {all} 个算例中的 {count} 个上最优。";
    best_median(arm, median) = "{arm} has the best median, {median}.", "{arm} 的中位数最优，为 {median}。";
    better_than(others) = "It is significantly better than {others}.", "显著优于 {others}。";
    level_with(others) = "It does not differ significantly from {others}.", "与 {others} 无显著差异。";
    best_level(factor, level) = "{factor}: {level} has the best mean hypervolume.", "{factor}：取 {level} 时超体积均值最高。";
    MAY_BE_CHANCE = "It is not significantly better than any other level, so this may be chance.", "但并未显著优于其他水平，可能出于偶然。";
    stays(objective, value) = "{objective}: the best stays at {value}.", "{objective}：最优值保持为 {value}。";
    moves(objective, how, first, from, last, to) = "{objective}: the best {how}, from {first} at {from} to {last} at {to}.",
        "{objective}：最优值{how}，从取 {from} 时的 {first} 变为取 {to} 时的 {last}。";
    RISES = "rises", "上升";
    FALLS = "falls", "下降";
    WAVERS = "moves both ways", "有升有降";

    CELLS = "Cells show the median [lower quartile, upper quartile] over the seeds.", "单元格为各随机种子的中位数 [下四分位数, 上四分位数]。";
    MARKS = "Cells show the median [lower quartile, upper quartile] over the seeds. ★ is the best median, and † is significantly worse than it.",
        "单元格为各随机种子的中位数 [下四分位数, 上四分位数]。★ 表示中位数最优，† 表示显著劣于最优者。";
    TEST_METHOD = "Significant means p < 0.05 in a two-sided Wilcoxon rank-sum test, with Holm's correction over every pair.",
        "“显著”指双侧 Wilcoxon 秩和检验经 Holm 校正（涵盖所有两两比较）后 p < 0.05。";
    against_union(size) =
        "Objectives are scaled by the union of all fronts, and HV is taken to 1.1. IGD and ER are measured against the {size} non-dominated plans of that union. A run with no plan has HV 0 and no other indicator.",
        "各目标按全部前沿的并集归一化，HV 的参考点为 1.1。IGD 和 ER 以该并集中的 {size} 个非支配方案为参考前沿。没有可行方案的运行，HV 记为 0，不计其他指标。";
    against_true_front(size, tolerance) =
        "Objectives are scaled by the true front, and HV is taken to 1.1. IGD is measured from {size} points of that front. ER is the share of plans that lie more than {tolerance} of its range from it.",
        "各目标按真实前沿归一化，HV 的参考点为 1.1。IGD 以该前沿上的 {size} 个点为参考。ER 是到该前沿的距离超过其范围 {tolerance} 的方案所占的比例。";
    shown_at_size(size) = "Larger fronts were cut to the {size} plans that lose least before they were measured. A difference counts only if it also shows on the whole fronts, and a larger front's lead only if it outlasts a random cut too.",
        "较大的前沿先截取损失最小的 {size} 个方案再计算指标。差异须在完整前沿上同样显著；较大前沿的领先还须在随机截取后仍然成立。";
    TESTED_AT_SIZE = "The figures are of whole fronts, which differ in size. A larger front's lead counts only if it holds at the other's size, both with the best cut and with a random one.",
        "表中数值来自完整前沿，其大小不一。较大前沿的领先须在截取到对方大小（最优截取和随机截取）后仍然成立。";
    leads_from_size(count) = "Leads of a larger front that are not shown at equal size, and so go unmarked: {count}.", "较大前沿的领先中，有 {count} 项在大小相同时不再成立，因此未作标记。";
    set_marks(centre, against) = "Cells show: {centre}, over the seeds. The best in each row is bold and marked ★. Against {against}, + is significantly better, − is significantly worse, and ≈ shows no difference.",
        "单元格为各随机种子的{centre}。每行的最优值加粗并标 ★。与 {against} 相比，+ 表示显著更优，− 表示显著更差，≈ 表示无显著差异。";
    FRIEDMAN_METHOD = "The mean rank is Friedman's, over the instances, with 1 the best.", "平均秩为各算例上的 Friedman 平均秩，1 为最优。";
    SET_SHOWN_AT_SIZE = "On each instance, larger fronts were cut to the size of the smallest. A + or − must also hold on the whole fronts, and a larger front's lead under a random cut.",
        "每个算例上，较大的前沿均截取到最小前沿的大小。+ 或 − 须在完整前沿上同样成立；较大前沿的领先还须在随机截取后成立。";
    SET_SCALES = "Each instance is scaled by its true front if that is known, and else by the union of its fronts. HV is taken to 1.1.",
        "每个算例按其真实前沿归一化；真实前沿未知时按其全部前沿的并集归一化。HV 的参考点为 1.1。";
    caption(study, table) = "{study}. {table}", "{study}。{table}";
    continued(caption) = "{caption} (continued)", "{caption}（续）";
    with_stop(line) = "{line}.", "{line}。";
    SWEEP_METHOD = "Each value's runs are pooled into one front, and entropy-TOPSIS recommends a plan from it.",
        "每个取值的各次运行合并为一个前沿，再由熵权 TOPSIS 推荐方案。";
    TUNE_METHOD = "A level's effect is the mean over the four settings that have it, and ★ is the best by HV. The design assumes that factors do not interact.",
        "某水平的效应为含该水平的四组实验的均值，★ 表示 HV 最优。正交设计假定因素之间没有交互作用。";
    VARIANTS_METHOD = "Each run's chosen plan is scored under the unchanged scenario, so that all cases share one measure.",
        "每次运行所选的方案均按未改动的情景计算目标值，使各组可以相互比较。";

    PRESET = "Preset", "预设实验";
    QUESTION = "Question", "研究问题";
    CLAIMS = "The paper's claims", "论文的结论";
    PAPER_REPORTS = "The paper reports", "论文所述";
    RUN_FOUND = "This run found", "本次运行结果";
    VERDICT = "Verdict", "判定";
    HOLDS = "Holds", "成立";
    PARTLY = "Holds in part", "部分成立";
    FAILS = "Does not hold", "不成立";
    UNDECIDED = "No difference shown", "无显著差异";
    INCOMPARABLE = "Not comparable", "不可比";
}
