//! What a problem of formulas says, in both languages.

crate::catalogue! {
    TITLE = "Your own formulas", "自定义公式";
    QUESTION = "Your own variables, objectives and constraints: each solution is one that no other beats on every objective.",
        "自行定义变量、目标和约束：每个解都不会在所有目标上被其他解胜过。";
    EXAMPLE = "Two-bar truss, with constraints", "二杆桁架（含约束）";
    EXAMPLE_PUBLISHED = "The two-bar truss, a standard test problem: two bars carry 100 kN, with the least volume and the least stress.",
        "二杆桁架是常用的测试问题：两根杆承受 100 千牛的载荷，要求体积和应力都最小。";
    EXAMPLE_SUPPLIED = "The units: sections in cm², volume in litres and stress in MPa. A section is at least 0.1 cm².",
        "所用单位：截面积为平方厘米，体积为升，应力为兆帕；截面积不小于 0.1 平方厘米。";
    BEAM = "Beam: two variables", "悬臂梁（两个变量）";
    KNAPSACK = "Knapsack: twelve items", "背包问题（十二件物品）";
    BLANK = "Nearly blank", "空白模板";

    OBJECTIVES = "Objectives", "目标函数";
    CONSTRAINTS = "Constraints", "约束条件";
    CONSTRAINT = "Constraint", "约束";
    DATA = "Data", "数据";
    FORMULA = "Formula", "公式";
    FORMULA_HELP = "Such as 3*x + y^2, or sum(i, 1, 5, cost[i]*x[i]).", "例如 3*x + y^2 或 sum(i, 1, 5, cost[i]*x[i])。";
    CONSTRAINT_HELP = "Two sides, with <=, >= or = between them.", "两侧表达式以 <=、>= 或 = 相连。";
    LOW_HELP = "The least that the variable may be. A binary one needs none.", "变量的最小取值。0-1 变量可不填。";
    HIGH_HELP = "The most that the variable may be. A binary one needs none.", "变量的最大取值。0-1 变量可不填。";
    TYPE = "Type", "类型";
    TYPE_HELP = "Real, if left empty.", "留空时为实数。";
    REAL = "Real", "实数";
    INTEGER = "Integer", "整数";
    BINARY = "Binary", "0-1";
    BITS = "Binary variables", "0-1 变量";
    COUNT = "Count", "个数";
    COUNT_HELP = "Makes a list, from x[1] to x[count].", "定义一组变量：x[1] 至 x[个数]。";
    GOAL = "Goal", "方向";
    GOAL_HELP = "Minimised, if left empty.", "留空时为最小化。";
    SUBJECT_TO = "Subject to", "约束条件";
    WHERE = "Where", "其中";
    MINIMISE = "Minimise", "最小化";
    MAXIMISE = "Maximise", "最大化";
    UNIT = "Unit", "单位";
    UNIT_HELP = "Shown beside the objective's values.", "显示在目标值旁。";
    TOLERANCE = "Tolerance of =", "等式容差";
    TOLERANCE_HELP = "How far the two sides of an = may differ.", "等式两侧允许的差值。";

    LEFT = "Left side", "左侧";
    RIGHT = "Right side", "右侧";
    SLACK = "Slack", "松弛量";
    STATE = "State", "状态";
    HAS_ROOM = "Has room", "有余量";
    BINDING = "At its limit", "已达界限";
    BROKEN = "Broken", "违反";
    at_the_limit(constraints) = "At the limit: {constraints}.", "已达界限的约束：{constraints}。";
    missed_by(constraint, amount) = "“{constraint}” is missed by {amount}.", "“{constraint}”未满足，相差 {amount}。";
    undefined(formula) = "“{formula}” is not a finite number here.", "“{formula}”在此处不是有限的数。";
    not_whole(name, value) = "{name} is {value}, and must be a whole number.", "{name} 为 {value}，但必须是整数。";
    often_undefined(share) =
        "This formula is not a finite number at {share} of random points, which count as infeasible. Look for a division by 0, or the root or logarithm of a negative number, and narrow the bounds.",
        "该公式在 {share} 的随机点上不是有限的数，这些点按不可行处理。请检查是否有除以 0、对负数开方或取对数，并缩小变量的取值范围。";

    two_or_three(count) = "A problem needs two or three objectives, and this has {count}. Add or remove a row.",
        "目标须为两个或三个，当前为 {count} 个。请增删行。";
    too_many_variables(most) = "There may be {most} variables at most, with lists written out. Use fewer.",
        "变量（含成组变量）最多 {most} 个。请减少变量。";
    not_a_name(name) = "A formula cannot use “{name}” as a name. Start with a letter, and use only letters, digits and _.",
        "“{name}”不能用作公式中的名称。请以字母或汉字开头，且只使用字母、汉字、数字和下划线。";
    name_taken(name) = "“{name}” already names a variable or another column. Rename one of them.", "“{name}”已用于某个变量或其他列。请为其中之一改名。";
    NO_BOUND = "The search needs both bounds. Give a number, as wide as makes sense.", "搜索需要上下界。请填写一个合理范围内的数字。";
    BINARY_BOUNDS = "A binary variable runs from 0 to 1. Empty this cell, or make the type integer.", "0-1 变量的范围是 0 至 1。请清空此格，或把类型改为整数。";
    no_whole_number(low, high) = "No whole number lies between {low} and {high}. Widen the bounds.", "{low} 与 {high} 之间没有整数。请放宽范围。";

    at(character, excerpt, fault) = "At character {character}, “{excerpt}”: {fault}", "第 {character} 个字符处“{excerpt}”：{fault}";
    too_long(most) = "A formula may have {most} characters at most. Use sum, with a column of data.", "公式最多 {most} 个字符。请改用 sum 和数据列。";
    too_deep(most) = "A formula may be nested {most} levels deep at most. Simplify it.", "公式最多嵌套 {most} 层。请化简。";
    too_many_operations(most) = "The formulas may take {most} operations at most, with every sum written out. Shorten the sums.",
        "所有公式展开求和后最多 {most} 次运算。请缩短求和范围。";
    STRANGE_CHARACTER = "A formula cannot have this character. Use + - * / ^ and round brackets.", "公式中不能使用该字符。请使用 + - * / ^ 和圆括号。";
    SEMICOLON = "Put commas between arguments, and a point in a decimal.", "参数之间请用逗号分隔，小数请用小数点。";
    NOT_A_NUMBER = "This is not a number. Write it as 1250, 0.5 or 1e-3.", "这不是有效的数字。请写成 1250、0.5 或 1e-3 的形式。";
    NO_OPERATOR = "An operator is missing. To multiply, write *, as in 2*x.", "缺少运算符。乘法请写 *，如 2*x。";
    NO_OPERAND = "A number, a name or a bracket must come here. Add one, or remove this.", "此处应为数字、名称或括号。请补上，或删除该符号。";
    UNFINISHED = "The formula stops short. Finish it.", "公式不完整。请补全。";
    missing(symbol) = "Put “{symbol}” here.", "此处应有“{symbol}”。";
    NEVER_OPENED = "Nothing before this goes with it. Remove it, or add what is missing.", "前面没有与之配对的内容。请删除它，或补上缺少的部分。";
    STRAY_COMMA = "A comma only separates a function's arguments. Write numbers as 1250 and 0.5.", "逗号只用于分隔函数的参数。数字请写成 1250、0.5 的形式。";
    NOT_A_LIST = "Only a list takes an index. Give the variable a count, or use round brackets.", "只有成组变量或数据列才能带下标。请为变量填写个数，或改用圆括号。";
    COMPARISON_IN_OBJECTIVE = "An objective is one expression. Leave out its name, and put comparisons in the constraints.",
        "目标函数只是一个表达式。请去掉等号及其左侧的名称；比较式请写在约束条件中。";
    STRAY_COMPARISON = "A comparison can stand here only as if(a < b, then, else).", "此处的比较式只能写成 if(a < b, 值1, 值2) 的形式。";
    NO_COMPARISON = "A constraint needs <=, >= or =, and a second side.", "约束条件需要 <=、>= 或 = 以及另一侧的表达式。";
    STRICT_COMPARISON = "A constraint takes only <=, >= or =. Use one of those.", "约束条件只能使用 <=、>= 或 =。请改用其中之一。";
    TWO_COMPARISONS = "A constraint has one comparison. Put the second in a row of its own.", "一条约束只能有一个比较符。请把第二个另写一行。";
    IF_FORM = "Write it as if(a < b, then, else).", "请写成 if(a < b, 值1, 值2)。";
    series_form(name) = "Write it as {name}(i, from, to, term), such as {name}(i, 1, 5, x[i]).", "请写成 {name}(i, 起点, 终点, 通项)，如 {name}(i, 1, 5, x[i])。";
    SERIES_BOUNDS = "The first and last values must be whole numbers that depend on no variable. Use if to leave terms out.",
        "起点和终点必须是与变量无关的整数。如需跳过某些项，请使用 if。";
    WHICH_LOG = "Write ln for the natural logarithm, or log10 for base 10.", "自然对数请写 ln，常用对数请写 log10。";
    one_argument(name) = "{name} takes one argument. Write a decimal with a point.", "{name} 只接受一个参数。小数请用小数点。";
    needs_brackets(name) = "{name} is a function. Put its argument in brackets: {name}(x).", "{name} 是函数。请把参数写在括号中：{name}(x)。";
    needs_index(name, length) = "{name} is a list. Write one of {name}[1] to {name}[{length}].", "{name} 是一组值。请写 {name}[1] 至 {name}[{length}] 之一。";
    index_out_of_range(index, length) = "The index comes to {index}. Keep it to the whole numbers from 1 to {length}.",
        "下标的值为 {index}。下标须为 1 至 {length} 的整数。";
    did_you_mean(name, meant) = "Nothing is called “{name}”. Did you mean {meant}?", "没有名为“{name}”的量。是否应为 {meant}？";
    unknown_name(name, known) = "Nothing is called “{name}”. Add it as a variable or as data, or use one of: {known}.",
        "没有名为“{name}”的量。请把它添加为变量或数据，或使用以下名称：{known}。";
    unknown_function(name, known) = "There is no function “{name}”. Use one of {known}.", "没有名为“{name}”的函数。可用的函数：{known}。";
}
