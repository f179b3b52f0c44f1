//! The review of dropped files.

freightfront::catalogue! {
    LOOK_LIKE = "These look like", "这些数据像是";
    WHICH_PROBLEM = "What are these for?", "这些数据用于哪个问题？";
    SOLVE = "Solve", "求解";
    MEND = "Mend in the tables", "在数据表中修正";
    rows(count) = "Rows: {count}", "{count} 行";
    sample(value) = "e.g. {value}", "如 {value}";
    guessed(value) = "Guessed · e.g. {value}", "推测 · 如 {value}";

    ASSUMED = "We assumed", "所作假设";
    TIMES = "Times with no unit are", "没有单位的时间是";
    HOURS = "hours", "小时";
    MINUTES = "minutes", "分钟";
    POSITIONS = "x and y are", "坐标是";
    DEGREES = "degrees", "经纬度";
    KM = "km", "公里";
    DEPOT = "The depot is", "仓库是";
    NO_DEPOT = "not in this table", "不在此表中";
    row(number, name) = "row {number}: {name}", "第 {number} 行：{name}";
    DECIMAL = "The decimal mark is", "小数点符号是";
    HIDDEN = "Hidden rows are", "隐藏的行";
    READ = "read", "照常读取";
    LEFT_OUT = "left out", "不读取";

    KEEP = "Tables to keep from the data on screen", "保留当前数据中的表";
    KEEP_HELP = "Only those that are ticked join your files.", "只有勾选的表会与您的文件合并。";
    KEEP_ALL = "Keep them all", "全部保留";
}
