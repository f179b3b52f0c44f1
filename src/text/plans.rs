//! The user's own plan, whole units, what-ifs, the shortlist and hand-outs.

crate::catalogue! {
    CURRENT_PLAN = "Current plan", "当前方案";
    YOUR_PLAN = "Your plan", "您的方案";
    FOR_READING_HELP = "Written with an exported plan, for reading. It is not read back.", "随方案一同导出，仅供阅读，导入时不读取。";
    row_left_out(id, table) = "“{id}” is not in {table}, or is switched off, so your plan leaves this out. Correct it, or delete the row.",
        "“{id}”不在{table}表中或已停用，因此您的方案不含此行。请更正，或删除该行。";
    filled_in(id, table) = "“{id}” is not in {table}, or is switched off, so another stands in for it. Correct it, or leave the cell empty.",
        "“{id}”不在{table}表中或已停用，因此以其他项代替。请更正，或将单元格留空。";
    disagrees(found, first) = "This says “{found}”, where an earlier row says “{first}”, which is used. Make them agree.",
        "此处为“{found}”，而前面的行为“{first}”，以后者为准。请改为一致。";
    not_in_plan(names) = "Your plan leaves out {names}. Add a row to current_plan for each.", "您的方案遗漏了 {names}。请在当前方案表中为其各添加一行。";
    NO_USABLE_ROW = "No row of this table could be used, so your plan is not shown. Export a plan to see the columns that it needs.",
        "此表没有可用的行，因此未显示您的方案。可先导出一个方案，查看所需的列。";

    QUANTITY_STEP = "Quantity step", "数量步长";
    QUANTITY_STEP_HELP = "Every quantity is a multiple of this: 1 for whole units, or 0 for any amount.", "每个数量都是它的整数倍：1 表示取整，0 表示不限。";
    not_whole(what, quantity, step) = "{what}: {quantity} is not a multiple of the quantity step, {step}.", "{what}：{quantity} 不是数量步长 {step} 的整数倍。";

    SWITCH_OFF = "Switch off", "停用";
    SWITCH_OFF_HELP = "Ids of depots, hubs, suppliers or vehicles to do without, with semicolons between.", "不使用的仓库、枢纽点、供应点或车辆的编号，以分号分隔。";
    SCALE = "Scale a column", "按比例调整";
    SCALE_HELP = "Such as “demand +20%”, with semicolons between several.", "例如“demand +20%”，多项以分号分隔。";
    without(name) = "without {name}", "停用{name}";
    scaled(column, percent) = "{column} {percent}%", "{column} {percent}%";
    what_if(changes) = "What if: {changes}.", "假设：{changes}。";
    nothing_to_switch(term, tables) = "“{term}” cannot be switched off: it is no id in {tables}. Correct it, or take it out of switch_off.",
        "无法停用“{term}”：{tables}表中没有此编号。请更正，或将其从 switch_off 中删除。";
    ambiguous_switch(term, choices) = "“{term}” is an id in several tables. Write one of {choices}.", "多个表中都有编号“{term}”。请写明是哪一个：{choices}。";
    all_switched_off(table) = "Every row of {table} is switched off. Switch one on again.", "{table}表中的所有行都已停用。请至少重新启用一行。";
    only_served_by_off(id) = "All that may serve “{id}” is switched off. Switch one on again, or widen this list.",
        "可为“{id}”服务的各项都已停用。请重新启用其中一项，或放宽此列表。";
    bad_scale(term) = "“{term}” is not a change that can be made. Write a column and a percentage from −100 to +10,000, such as “demand +20%”.",
        "无法按“{term}”调整。请写明列名和 −100 至 +10,000 之间的百分比，例如“demand +20%”。";
    nothing_to_scale(name, known) = "There is no column of amounts called “{name}”. These can be scaled: {known}.", "没有名为“{name}”的数值列。可调整的列有：{known}。";

    SHORTLIST = "Shortlist", "候选方案";
    OPTION = "Option", "选项";
    TRADE_OFF = "What it buys and costs", "得与失";
    BALANCED = "Balanced", "均衡";
    YOUR_BEST = "Best for your priorities", "最符合您的偏好";
    BEST_FOUND = "Best found", "最优方案";
    CHEAPER = "Cheaper", "更省钱";
    CHEAPER_STILL = "Cheaper still", "还要省钱";
    CHEAPEST = "Cheapest", "最省钱";
    SHORTER = "Shorter days", "工时更短";
    SHORTER_STILL = "Shorter still", "工时还要短";
    SHORTEST = "Shortest days", "工时最短";
    FEWER_VEHICLES = "Fewer vehicles", "车辆更少";
    FEWER_STILL = "Fewer still", "车辆还要少";
    FEWEST_VEHICLES = "Fewest vehicles", "车辆最少";
    MORE_SERVED = "More served", "配送更多";
    MORE_STILL = "More served still", "配送还要多";
    MOST_SERVED = "Most served", "配送最多";
    less(objective) = "Less {objective}", "{objective}更低";
    less_still(objective) = "Even less {objective}", "{objective}还要低";
    more(objective) = "Higher {objective}", "{objective}更高";
    more_still(objective) = "Even higher {objective}", "{objective}还要高";
    in_exchange(gains, losses) = "{gains}, for {losses}.", "{gains}，代价是{losses}。";
    outright(gains) = "{gains}.", "{gains}。";
    against(rival, exchange) = "Against {rival}: {exchange}", "与{rival}相比：{exchange}";
    shorter_days(by) = "{by} shorter days", "最长工时短 {by}";
    longer_days(by) = "{by} longer days", "最长工时长 {by}";
    ONE_FEWER = "one vehicle fewer", "少用 1 辆车";
    ONE_MORE = "one more vehicle", "多用 1 辆车";
    fewer_vehicles(count) = "{count} fewer vehicles", "少用 {count} 辆车";
    more_vehicles(count) = "{count} more vehicles", "多用 {count} 辆车";
    fewer_unserved(count) = "{count} fewer unserved", "未配送少 {count}";
    more_unserved(count) = "{count} more unserved", "未配送多 {count}";

    would_save(number, savings) = "Plan {number} is no worse than your plan in anything, and would {savings}.",
        "方案 {number} 在各方面都不比您的方案差，并可使{savings}。";
    save(amount, objective) = "save {amount} in {objective}", "{objective}减少 {amount}";
    gain(amount, objective) = "gain {amount} in {objective}", "{objective}提高 {amount}";
    cut_day(amount) = "take {amount} off the longest day", "最长工时缩短 {amount}";
    need(fewer) = "need {fewer}", "车队{fewer}";
    with_share(amount, share) = "{amount} ({share})", "{amount}（{share}）";
    UNBEATEN = "No plan found is better than yours in one thing without being worse in another.",
        "已找到的方案中，没有一个能在某方面优于您的方案而不在其他方面变差。";
    UNMATCHED = "No plan found that keeps every rule matches its figures.", "已找到的可行方案都达不到它的指标。";
    BREAKS_ONE = "Your plan breaks a rule.", "您的方案违反了 1 条约束。";
    breaks(count) = "Your plan breaks {count} rules.", "您的方案违反了 {count} 条约束。";
    against_column(name, first) = "{name} (against {first})", "{name}（对比{first}）";

    THE_DECISION = "The decision", "决策";
    HOW_CHOSEN = "How it was chosen", "选择依据";
    OPEN_IN_PAGE = "Open this plan in Freightfront", "在 Freightfront 中打开此方案";
    HANDOUTS = "Hand-outs", "任务单";
    STOP_NUMBER = "No.", "序号";
    PLACE = "Place", "地点";
    page_of(number, count) = "{number} of {count}", "第 {number} 份，共 {count} 份";
    WHAT_IF = "What if", "假设";

    handout_breaks(count, first) = "This plan does not keep every rule ({count} broken). {first}", "此方案未满足全部约束（违反 {count} 条）。{first}";
    chosen(number, trade) = "Plan {number} is chosen. {trade}", "选定方案 {number}。{trade}";
}
