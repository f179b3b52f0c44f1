//! Searching within limits, and on every core.

freightfront::catalogue! {
    SEARCH_WITHIN = "Search within these limits", "在限值内搜索";
    WITHIN_HELP = "Spends the whole search on the plans that keep within your limits.", "将全部搜索用于满足您所设限值的方案。";
    IS_WITHIN = "The search keeps to the limits that it was given.", "搜索只在给定的限值内进行。";
    SEARCH_ALL = "Search the whole front", "搜索整个前沿";
    ALL_CORES = "Use all cores", "使用全部核心";
    all_cores_help(count) = "Runs {count} searches side by side, and keeps the best of all. A link gives the same plans on any computer.",
        "同时运行 {count} 个搜索，并保留其中最好的方案。同一链接在任何电脑上都得到相同的方案。";
}
