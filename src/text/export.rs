//! The report and the workbook.

crate::catalogue! {
    report_on(problem) = "{problem}: a plan by Freightfront", "{problem}：Freightfront 规划报告";
    FRONT = "Pareto front", "帕累托前沿";
    RANKING = "Ranked plans", "方案排序";
    ranked_by(method, weights) = "Ranked by {method}. {weights}.", "排序方法：{method}。{weights}。";
    SENDERS_PLAN = "The sender's plan", "发送者的方案";
    THE_PLAN = "The plan in full", "方案详情";
    SETTINGS = "Settings", "设置";
    SETTING = "Setting", "设置项";
    ALGORITHM = "Algorithm", "算法";
    SEED = "Seed", "随机种子";
    ONLY = "Search for", "搜索目标";
    INPUTS = "Inputs", "输入数据";
    first_rows(shown, all) = "The first {shown} rows of {all}.", "共 {all} 行，此处为前 {shown} 行。";
    LINK = "Link", "链接";
    LINK_HELP = "It holds the inputs, the settings and this plan, and reproduces the whole front.",
        "链接包含输入数据、设置和本方案，可重现完整的前沿。";
}
