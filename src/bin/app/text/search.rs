//! The choice of a search, and the runs tried.

freightfront::catalogue! {
    SEARCH = "Search", "搜索方式";
    BEST_PLANS = "Best plans", "最佳方案";
    BEST_PLANS_HELP = "Nothing to tune: it improves each plan directly, so population and crossover hardly matter.",
        "无需调参：它直接改进每个方案，种群规模和交叉概率几乎不影响结果。";
    TUNED = "Tune NSGA-II", "NSGA-II 调参";
    BEST_SEARCH = "Search: best plans", "搜索：最佳方案";
    TUNED_SEARCH = "Search: NSGA-II, tuned by you", "搜索：NSGA-II，自行调参";
    TUNED_HELP = "As published. Change a setting and run, to see what it does.", "论文中的算法。修改参数后运行，即可看到其影响。";
    MORE_SETTINGS = "More search settings", "更多搜索设置";
    only(objective) = "{objective} only", "仅{objective}";
    setting(name, value) = "{name}\u{a0}{value}", "{name}\u{a0}{value}";
    RUNS_TRIED = "Runs tried", "已尝试的运行";
    QUALITY = "Quality (hypervolume)", "质量（超体积）";
    QUALITY_HELP = "How much of the trade-offs each front covers, as a share of the best run's", "各前沿覆盖的范围，以最好的一次运行为 100%";
}
