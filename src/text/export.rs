//! The report and the workbook.

crate::catalogue! {
    report_on(problem) = "{problem}: a plan by Freightfront", "{problem}：Freightfront 规划报告";
    FRONT = "Pareto front", "帕累托前沿";
    RANKING = "Ranked plans", "方案排序";
    ranked_by(method, weights) = "Ranked by {method}. {weights}.", "排序方法：{method}。{weights}。";
    SENDERS_PLAN = "The sender's plan", "发送者的方案";
    SETTINGS = "Settings", "设置";
    SETTING = "Setting", "设置项";
    ALGORITHM = "Algorithm", "算法";
    SEED = "Seed", "随机种子";
    ONLY = "Search for", "搜索目标";
    INPUTS = "Inputs", "输入数据";
    first_rows(shown, all) = "The first {shown} rows of {all}.", "共 {all} 行，此处为前 {shown} 行。";
}
