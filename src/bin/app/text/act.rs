//! The shortlist, the user's own plan, what-ifs and edits.

freightfront::catalogue! {
    show_plan(number) = "Show plan {number}", "查看方案 {number}";
    all_plans(count) = "All {count} plans", "全部 {count} 个方案";
    KEEPS_RULES = "Keeps every rule.", "满足全部约束。";
    rules_broken(count) = "Rules broken: {count}.", "违反 {count} 条约束。";
    NO_OWN_PLAN = "To see what you would save, add today's plan: export a plan as CSV, change it to what you do now, and drop it on this page.",
        "想知道能省多少，请加入现行方案：将任一方案导出为 CSV，改成您目前的做法，再拖回本页面。";

    WHOLE_UNITS = "Whole units", "整数数量";
    WHOLE_UNITS_HELP = "No fractions in any delivery.", "每次配送的数量都不含小数。";
    steps_of(step) = "Every quantity is a multiple of {step}.", "每个数量都是 {step} 的整数倍。";
    WHAT_IF = "What if…", "假设分析";
    CHOOSE = "Choose…", "请选择…";
    CHANGE_BY = "Change (%)", "变化（%）";
    APPLY = "Apply", "应用";
    take_back(change) = "Take back: {change}", "撤回：{change}";
    BACK_TO_BASE = "Take all back", "全部撤回";
    BEFORE = "Before", "调整前";
    AFTER = "After", "调整后";
    BEFORE_AND_AFTER = "The recommended plan, before and after", "推荐方案的前后对比";
}
