//! Ranking, priorities and comparison.

freightfront::catalogue! {
    DECIDE = "Ways to decide", "决策工具";
    ROBUSTNESS = "Robustness", "稳健性";
    COMPARE = "Compare", "方案对比";
    CALCULATION = "Calculation", "计算过程";
    CONVERGENCE = "Convergence", "收敛曲线";
    NO_RANKING = "The plans are ranked here as soon as there is a front.", "得到前沿后，方案排序将显示在这里。";
    all_ranked(count, weights) = "Plans: {count}. {weights}.", "共 {count} 个方案。{weights}。";
    some_ranked(shown, count, weights) = "Within your limits: {shown} of {count}. {weights}.", "{count} 个方案中有 {shown} 个满足限值。{weights}。";
    NO_RIVAL = "With fewer than two plans to choose from, the weights make no difference.", "可选方案少于两个，权重不影响结果。";
    CALCULATION_HELP = "Each objective is scaled from 0 (worst) to 1 (best). One that tells the plans apart more has less entropy, and gets more weight. A plan's score is its closeness, D⁻ ÷ (D⁺ + D⁻), the distances being to the anti-ideal and the ideal, both now drawn on the front.",
        "各目标先标准化到 0（最差）至 1（最优）。区分度越大的目标，信息熵越小，权重越大。方案的得分即贴近度 D⁻ ÷ (D⁺ + D⁻)，D⁺ 与 D⁻ 分别是到正、负理想解的距离，两个理想解已绘于前沿图中。";
    NO_HISTORY = "The curves appear when a run ends.", "运行结束后显示收敛曲线。";
    CONVERGENCE_HELP = "Hypervolume is how much the front dominates; IGD is how far it is from the true front, or else the final one. The slider under the front moves the dot.",
        "超体积衡量前沿支配的范围；反世代距离（IGD）衡量它与真实前沿（未知时取最终前沿）的距离。拖动前沿图下方的滑块可移动圆点。";

    COMPARE_HELP = "Hold a plan or two, then select another. A held plan stays through new runs.", "先保留一两个方案，再选择另一个。重新运行后，保留的方案仍在。";
    COMPARE_LATER = "Plans can be compared once the run has ended or is paused.", "运行结束或暂停后即可对比方案。";
    hold(plan) = "Hold {plan}", "保留{plan}";
    held(plan) = "{plan}, held", "{plan}（已保留）";
    RELEASE = "Take out of the comparison", "移出对比";
    DIFFERENCE = "Where the plans differ", "方案差异";

    PRIORITIES = "Your priorities", "您的偏好";
    RESET = "Reset", "重置";
    BLEND = "Yours count for", "您的偏好占比";
    BLEND_HELP = "The rest is automatic: it favours whatever tells the plans apart most.", "其余部分自动确定：越能区分方案的目标，权重越大。";
    METHOD = "Ranking method", "排序方法";
    SCORE = "Score", "得分";
    automatic(weights) = "Automatic priorities: {weights}", "自动权重：{weights}";
    priorities(weights) = "Priorities: {weights}", "所用权重：{weights}";
    NO_LIMIT = "No limit", "不限";
    LIMITS_HELP = "Or drag a box on the front to set limits.", "也可在前沿图上框选以设置限值。";
}
