//! The Learn pane.

freightfront::catalogue! {
    LESSONS = "Lessons", "课程";
    PHASES = "Phases", "阶段";
    SETTINGS = "Lesson settings", "课程设置";
    PROBLEM = "Problem", "问题";
    NEW_SEED = "New seed", "换一个种子";
    RUNNING = "Running NSGA-II…", "正在运行 NSGA-II…";
    LINK_AND_CODE = "Link and QR code", "链接与二维码";
    LINK_TO_STEP = "Link to this step", "此步骤的链接";
    PRESENT = "Present", "演示";
    LEAVE = "Stop presenting", "退出演示";
    KEYS = "Space or → steps on, and ← steps back. With Shift, the arrows skip a phase.", "空格或 → 前进一步，← 后退一步；按住 Shift 时方向键跳过整个阶段。";
    BACK = "← Back", "← 上一步";
    NEXT = "Next →", "下一步 →";
    position(phase, step, steps) = "{phase} {step}/{steps}", "{phase} {step}/{steps}";
    in_generation(number, position) = "Generation {number} · {position}", "第 {number} 代 · {position}";
    PSEUDOCODE = "Pseudocode", "伪代码";
    NUMBERS = "The numbers", "数值";
    LINE_UP = "Line-up", "分组";
    GENES = "Genes", "基因";
    AXES = "Axes", "坐标轴";
    FRONT = "The front so far", "当前前沿";

    PREDICT = "Predict first", "先预测";
    RESULT = "Result", "结果";
    NO_DIFFERENCE = "No real difference", "没有明显差别";
    AS_PREDICTED = "You predicted it.", "预测正确。";
    NOT_AS_PREDICTED = "Not what you predicted.", "与您的预测不同。";

    WORKSHEET = "Raw values to edit", "可编辑的原始值";
    LESS_IS_BETTER = "↓ better", "↓ 更优";
    MORE_IS_BETTER = "↑ better", "↑ 更优";
    PASTE = "Paste or drop your own table", "粘贴或拖入自己的表格";
    PASTE_HELP = "A row for each, and a column for each objective", "每个一行，每个目标一列";
    DROP_ON_PLAN = "To solve these files, drop them on Plan.", "如需求解这些文件，请把它们拖到“规划”栏目。";
    VARIANT = "Variant", "算法变体";
    MIN_MAX = "Min-max, as Plan ranks", "极差标准化（“规划”所用）";
    CLASSIC = "Classic, as in Hwang and Yoon", "经典法（Hwang 与 Yoon）";
    ADD_POINT = "Add a point", "增加一个点";
    ADD_PLAN = "Add a plan", "增加方案";
    REMOVE_PLAN = "Remove the last", "删除最后一个";
    RESET = "Reset", "恢复初始值";
}
