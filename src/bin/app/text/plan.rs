//! The Plan pane.

freightfront::catalogue! {
    SET_UP = "Data and settings", "数据与设置";
    PROBLEM = "Problem", "问题";
    LOGISTICS = "Logistics", "物流问题";
    ANY_PROBLEM = "Any other problem", "其他问题";
    TEST_FUNCTIONS = "Test functions, for teaching", "测试函数（用于教学）";
    problem_for(title, purpose) = "{title}: {purpose}", "{title}：{purpose}";
    FOR_ROUTING = "Plan each vehicle's stops for the day.", "安排每辆车一天的停靠点。";
    FOR_RELIEF = "Share scarce supplies among cities in need.", "在受灾城市间分配有限的物资。";
    FOR_DISPATCH = "Choose depots, and ration their stock.", "选择配送中心并分配其库存。";
    FOR_METRO = "Site hubs for freight that goes by metro.", "为地铁货运选择中转站。";
    FOR_PRODUCTION = "Schedule making and delivering together.", "统筹安排生产与配送。";
    FOR_FORMULAS = "Type in objectives and constraints.", "自行输入目标和约束。";
    FOR_TESTING = "A test function, whose best front is known.", "真实前沿已知的测试函数。";
    DATA = "Data", "数据";
    YOUR_DATA = "Your data", "您的数据";
    rows_of(table, count) = "{table}\u{a0}{count}", "{table}\u{a0}{count}";
    PROVENANCE = "Where its values come from", "数据来源";
    FROM_PAPER = "From the paper:", "来自论文：";
    SUPPLIED = "Supplied here:", "本项目补充：";
    DROP = "Drop files here, or choose them", "将文件拖到此处，或点击选择";
    DROP_HELP = "Excel, CSV, zip, a saved scenario or a result", "Excel、CSV、zip、情景文件或结果文件";
    TEMPLATE = "Template", "模板";
    EXAMPLE = "Example", "示例";
    DRAFT = "This data has errors. Mend or discard it to run; any plans on screen are for the earlier data.", "此数据有错误，修正或放弃后才能运行；屏幕上的方案仍属于先前的数据。";
    DISCARD = "Discard it", "放弃新数据";
    unreadable(name) = "“{name}” could not be read. Close it in other programs, and try again.", "无法读取“{name}”。请在其他程序中关闭它后重试。";

    ASSUMPTIONS = "Key assumptions", "关键假设";
    MORE_ASSUMPTIONS = "More assumptions", "更多假设";
    SEARCH = "Algorithm settings", "算法设置";
    default(value) = "default {value}", "默认 {value}";
    SEED_HELP = "The same seed gives the same plans.", "种子相同，结果就相同。";
    BAD_SEED = "A seed is a whole number, 0 or more.", "随机种子须为不小于 0 的整数。";
    NEW_SEED = "New seed", "换一个";
    WHOLE_FRONT = "The whole front", "完整前沿";

    RUN = "Run", "运行";
    PAUSE = "Pause", "暂停";
    RESUME = "Resume", "继续";
    STOP = "Stop", "停止";
    PROGRESS = "Progress", "进度";
    READY = "Ready.", "就绪。";
    SEARCHING = "Searching…", "正在搜索…";
    FAILED = "The run failed.", "运行失败。";
    restored(plans) = "Plans kept from before: {plans}.", "已载入先前的 {plans} 个方案。";
    paused(plans) = "Paused. Plans: {plans}.", "已暂停，共 {plans} 个方案。";
    stopped(plans) = "Stopped. Plans: {plans}.", "已停止，共 {plans} 个方案。";
    finished(plans) = "Done. Plans: {plans}.", "已完成，共 {plans} 个方案。";
    progress(generation, seconds) = "Generation {generation}, {seconds} s", "第 {generation} 代，{seconds} 秒";

    STALE = "These results are out of date: the data or the settings have changed.", "数据或设置已更改，当前结果已过期。";
    RUN_AGAIN = "Run again", "重新运行";
    LINK_NOT_OPENED = "The link could not be opened", "无法打开链接";
    OWN_WORK_UNTOUCHED = "Your own work is untouched.", "您自己的工作未受影响。";
    ADOPT = "Make it mine", "转为我的工作";
    BACK_TO_OWN = "Go to my own work", "回到我的工作";
    LONG_RUN = "Reproducing the sender's whole front takes a long run.", "重现发送者的完整前沿需要较长的运行时间。";
    REPRODUCE = "Reproduce it", "开始重现";
    SENDERS_KEPT = "The plan shown is still the sender's own.", "所显示的仍是发送者本人的方案。";

    PERSPECTIVE = "View of the front", "前沿的显示方式";
    SCATTER = "Scatter", "散点";
    SPACE = "3-D", "三维";
    PARALLEL = "Parallel", "平行坐标";
    AXES = "Axes", "坐标轴";
    axes(across, up) = "{across} × {up}", "{across} × {up}";
    PIN = "Pin this front", "固定此前沿";
    UNPIN = "Unpin", "取消固定";
    PIN_HELP = "Keeps it in view while you change the data and run again", "更改数据并重新运行时，仍显示此前沿以便对比";
    PINNED = "Pinned front", "固定的前沿";
    TRUE_FRONT = "True front", "真实前沿";
    LAST_FRONT = "Final front", "最终前沿";
    FIRST_PLANS = "Looking for the first plans that keep every rule…", "正在寻找满足全部约束的方案…";
    NO_FRONT = "No front yet. Run the search to find one.", "尚无前沿。请运行搜索。";

    SELECTED_PLAN = "Selected plan", "所选方案";
    NEAREST_PLAN = "The nearest plan", "最接近可行的方案";
    NO_PLAN = "The recommended plan appears here as soon as there is a front.", "得到前沿后，推荐方案将显示在这里。";
    VIEWS = "Views of the plan", "方案视图";
}
