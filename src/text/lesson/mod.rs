//! The lessons.

pub mod contrast;
pub mod generation;
pub mod matching;
pub mod topsis;

crate::catalogue! {
    GENERATION = "One generation", "单代详解";
    OWN_POINTS = "Your own points", "自己的点";
    REPLAY = "A whole run", "完整运行";
    CONTRASTS = "Contrasts", "对照实验";
    TOPSIS = "Entropy-TOPSIS", "熵权 TOPSIS";
    MATCHING = "Gale–Shapley", "Gale–Shapley 匹配";
    SEED = "Seed", "随机种子";
    WHICH_GENERATION = "Generation", "第几代";
    KEEP = "Points to keep", "保留点数";
    TRUE_FRONT = "True front", "真实前沿";

    unknown_lesson(name) = "The link names a lesson “{name}”, and there is none. This is the first lesson; the others are above.",
        "链接中的课程“{name}”不存在。现在显示第一课，其他课程见上方。";
    ignored(fault) = "Part of the link was left out. {fault}", "已忽略链接的一部分。{fault}";
    unknown_problem(name, known) = "There is no problem “{name}”. Use one of {known}.", "没有名为“{name}”的问题。可用的问题：{known}。";
    NOT_FORMULAS = "It holds another kind of problem. Copy the link again from the lesson.", "其中是另一类问题。请从课程中重新复制链接。";
    ONE_PLAN = "one plan", "一个方案";
    plans(count) = "{count} plans", " {count} 个方案";
    UNKNOWN_METHOD = "Use min-max or classic.", "请使用 min-max 或 classic。";
    MISSHAPEN = "Give min or max for each column, then rows with a number for each, as in min,min,max;1,2,3;4,5,6.",
        "请先写出每列的 min 或 max，再逐行给出各列的数字，例如 min,min,max;1,2,3;4,5,6。";
    wrong_size(most_rows, most_columns, rows, columns) =
        "This lesson shows 2 to {most_rows} rows of 2 to {most_columns} numbers, and this table is {rows} by {columns}. Rank takes a table of any size.",
        "本课可显示 2 至 {most_rows} 行、每行 2 至 {most_columns} 个数字，而该表为 {rows} 行 {columns} 列。“排序”栏目不限表格大小。";
    UNKNOWN_SETTING = "This lesson has no such setting.", "本课没有这项设置。";

    nothing_feasible(generation) = "Generation {generation}: no plan keeps every rule yet, so selection favours those that break the least.",
        "第 {generation} 代：尚无满足全部约束的方案，选择偏向约束违反量小的个体。";
    progress(generation, plans, hypervolume, igd) =
        "At generation {generation} the front has {plans}. The space that it dominates, its hypervolume, is {hypervolume}. On average the true front lies {igd} from it, which is its IGD.",
        "第 {generation} 代，前沿上有{plans}。它们所支配的空间（超体积）为 {hypervolume}；真实前沿到最近方案的平均距离（IGD）为 {igd}。";
    progress_to_last(generation, plans, hypervolume, igd) =
        "At generation {generation} the front has {plans}. The space that it dominates, its hypervolume, is {hypervolume}. No true front is known here, so its IGD of {igd} is measured from the run's last front.",
        "第 {generation} 代，前沿上有{plans}。它们所支配的空间（超体积）为 {hypervolume}。该问题的真实前沿未知，IGD（{igd}）以本次运行的最终前沿为参照。";
}
