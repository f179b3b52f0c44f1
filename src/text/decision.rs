//! Ranking, choosing and auditing.

crate::catalogue! {
    RANK = "Rank", "排序";
    ALTERNATIVE = "Alternative", "方案";
    CLOSENESS = "Closeness", "贴近度";
    ENTROPY_WEIGHTS = "Entropy weights", "熵权";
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
}
