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
    CHANGE_BY = "Change (%)", "变化（%）";
    APPLY = "Apply", "应用";
    take_back(change) = "Take back: {change}", "撤回：{change}";
    BACK_TO_BASE = "Take all back", "全部撤回";
    BEFORE = "Before", "调整前";
    AFTER = "After", "调整后";
    BEFORE_AND_AFTER = "The recommended plan, before and after", "推荐方案的前后对比";

    EDIT_ROUTES = "Edit routes", "编辑路线";
    EDIT_HELP = "Drag a stop on the map or the timetable, or choose it here.", "在地图或时刻表上拖动停靠点，或在此处选择。";
    EDITS_REPLACE = "Drag a stop, or choose it here. The result replaces “Your plan”.", "拖动停靠点，或在此处选择。结果将取代“您的方案”。";
    REPLACED_PLAN = "Before “Your plan” was replaced", "“您的方案”被取代之前";
    REPLACED_PLAN_KEPT = "Your earlier plan is kept under “Save or open a scenario”, in Recent work.", "您先前的方案已保留在“保存或打开情景”的“最近的工作”中。";
    ROUTE = "Route", "路线";
    VEHICLE = "Vehicle", "车辆";
    STOP = "Stop to move", "要移动的停靠点";
    PIN_ROUTE = "Pin this route", "固定此路线";
    pinned(route) = "{route} (pinned)", "{route}（已固定）";
    stop(number, name, time) = "{number}. {name} {time}", "{number}. {name} {time}";
    late_stop(number, name, time) = "{number}. {name} {time}, late", "{number}. {name} {time}，迟到";
    EARLIER = "Earlier", "提前";
    LATER = "Later", "推后";
    MOVE_TO = "To", "移至";
    MOVE = "Move", "移动";
    NEW_ROUTE = "A new route", "新路线";
    new_trip(route) = "{route}, in a new trip", "{route}（新增一趟）";
    LEFT_OUT = "Not served", "不配送";
    moved(name, number, route, time) = "{name} is now stop {number} of route {route}, at {time}.", "{name} 现为路线 {route} 的第 {number} 站，{time} 开始服务。";
    now_left_out(name) = "{name} is now not served.", "{name} 现不再配送。";
    NOTHING_MOVED = "That changes nothing.", "没有任何改变。";
    SEARCH_AROUND = "Search around the pins", "保留固定路线，重新搜索";
}
