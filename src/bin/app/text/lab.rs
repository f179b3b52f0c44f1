//! The Lab pane.

freightfront::catalogue! {
    SET_UP = "Set up a study", "设置实验";
    KIND = "Kind of study", "实验类型";
    PAPERS = "Papers", "论文";
    COMPARE = "Compare", "对比";
    SWEEP = "Sweep", "敏感性";
    TUNE = "Tune", "调参";
    PAPERS_HELP = "Repeat a paper's study, on its example or on your data.", "在示例或您的数据上重现论文的实验。";
    COMPARE_HELP = "Which algorithm finds the best front for the same work?", "计算量相同时，哪种算法的前沿最好？";
    SWEEP_HELP = "How do the plans change with one parameter or setting?", "改变一个参数或设置，方案如何变化？";
    TUNE_HELP = "Find an algorithm's best settings from 16 trials.", "用 16 组正交实验找出算法的最佳参数。";

    STUDY = "Study", "实验";
    SIZE = "Size", "规模";
    QUICK = "Quick: under a minute", "快速：一分钟以内";
    FULL = "The paper's full size", "论文的完整规模";
    example(problem) = "Example: {problem}", "示例：{problem}";
    OWN_DATA = "My data, from the Plan pane", "我的数据（来自“规划”）";
    OPENED_DATA = "The files or study that I opened", "我打开的文件或实验";
    own_data_help(problem) = "{problem}, as it stands in the Plan pane when you run.", "{problem}，以运行时“规划”中的数据为准。";
    DROP = "Drop or choose instances", "拖入或选择算例";
    DROP_HELP = "One, or a zip or folder of several.", "一个算例，或含多个算例的压缩包或文件夹。";
    INSTANCES = "Instances", "算例";
    ADD_TEST_PROBLEM = "Add a test problem", "添加测试问题";
    remove(name) = "Remove {name}", "移除 {name}";
    EQUAL_SIZE = "Compare at equal front size", "按相同的前沿大小比较";
    EQUAL_SIZE_HELP = "A larger front scores better for its size alone.", "较大的前沿仅凭大小就会得到更好的指标。";
    CELLS = "Cells show", "单元格显示";
    AGAINST = "Test against", "对照算法";
    ALGORITHMS = "Algorithms", "算法";
    EVALUATIONS_HELP = "Plans and local moves that each run may score.", "每次运行可评价的方案和邻域动作的次数。";
    VARY = "Vary", "待分析参数";
    VALUES = "Values", "取值";
    VALUES_HELP = "A list, or from:to:step as in 300:500:50.", "填写列表，或“起点:终点:步长”，如 300:500:50。";
    LEVELS = "Four levels for each setting to vary", "每个待调参数的四个水平";
    NOT_VARIED = "not varied", "不调整";
    SEEDS = "Seeds", "随机种子";
    SEEDS_HELP = "Each case runs once with each, as in 1-10 or 3,5,8.", "每组对每个种子各运行一次，如 1-10 或 3,5,8。";
    WORKERS = "Workers", "并行数";
    WORKERS_HELP = "Runs at a time. It changes only the time taken.", "同时进行的运行数，只影响用时。";

    run(runs) = "Start {runs} runs", "开始运行（共 {runs} 次）";
    runs(runs) = "Runs: {runs}", "{runs} 次运行";
    CANCEL = "Cancel", "取消";
    CONTINUE = "Continue", "继续";
    RUNNING = "Running…", "正在运行…";
    progress(done, runs, left) = "{done} of {runs} done. {left}", "已完成 {done}/{runs}。{left}";
    seconds_left(seconds) = "About {seconds} s left.", "约剩 {seconds} 秒。";
    minutes_left(minutes) = "About {minutes} min left.", "约剩 {minutes} 分钟。";
    finished(runs) = "Done. Runs: {runs}.", "已完成全部 {runs} 次运行。";
    stopped(done, runs) = "Runs done and kept: {done} of {runs}.", "已完成并保留 {runs} 次运行中的 {done} 次。";
    NOT_RUN = "This study has not been run in this browser yet.", "此实验尚未在本浏览器中运行。";
    FIRST_RUNS = "The figures appear as the first runs finish.", "首批运行完成后即显示结果。";

    GALLERY = "Do the papers' claims hold?", "论文的结论成立吗？";
    GALLERY_HELP = "Choose a study to run it. What the paper reports is set beside what the runs find, whether or not they agree.",
        "点击一项实验即可运行。无论是否一致，论文的结论都会与运行结果并列显示。";
    RELIEF_PAPER = "Zhong and Ni (2023)", "仲舒琳、倪静（2023）";
    DISPATCH_PAPER = "Gao, Liu and Peng (2025)", "高亚慧、刘勤明、彭舒悦（2025）";
    METRO_PAPER = "Shu, Liang, Wang and Sun", "舒达、梁承姬、王钰、孙苗苗";
    PRODUCTION_PAPER = "Huang, Du, Guo and Li (2023)", "黄铭、杜百岗、郭钧、李益兵（2023）";
    EARLIER = "Your studies", "您的实验";
    earlier_help(count) = "This browser keeps the last {count}.", "本浏览器保留最近 {count} 项。";

    ALL_STUDIES = "All studies", "全部实验";
    NOT_OPENED = "The study could not be opened", "无法打开实验";
    NOT_KEPT = "This address names a study that is not kept in this browser. Ask its author for the link under Share.",
        "该地址指向的实验未保存在本浏览器中。请向作者索取“分享”中的链接。";
    APPLY = "Apply the best levels in the Plan pane", "在“规划”中应用最佳水平";
    LINK_HOLDS = "The link holds the data, the settings and the seeds, so running it gives these figures again, here or with “freightfront study LINK”.",
        "链接包含数据、设置和随机种子。在页面中或用“freightfront study 链接”运行，都能得到相同的结果。";
    RUNS_CSV = "Runs (CSV)", "各次运行（CSV）";
    RUNS_HELP = "A row for each run, as the command line writes it.", "每次运行一行，与命令行的输出相同。";
    WORKBOOK_HELP = "Every table, and the numbers behind every figure.", "全部表格，以及各图的数据。";
    LATEX = "Tables (LaTeX)", "表格（LaTeX）";
    LATEX_HELP = "Every table with its caption, label and key, on A4. It compiles as it is.", "全部表格，含表题、标签和图注，A4 版面。可用 XeLaTeX 直接编译。";
    FIGURES = "Figures and tables (zip)", "图表（zip）";
    FIGURES_HELP = "Every figure as SVG at the size below, and every table.", "按下方尺寸生成的全部 SVG 图，以及全部表格。";
    FIGURE_WIDTH = "Figure width (mm)", "图宽（毫米）";
    FIGURE_HEIGHT = "Figure height (mm)", "图高（毫米）";
    FONT_SIZE = "Font size (pt)", "字号（磅）";
}
