//! The formula editor.

freightfront::catalogue! {
    FORMULAS = "Formulas", "公式";
    EDIT_A_COPY = "Edit a copy", "复制一份来修改";
    START_FROM = "Start from", "从示例开始";
    UNDO = "Back to my formulas", "恢复我的公式";
    ADD_VARIABLE = "Add a variable", "添加变量";
    ADD_OBJECTIVE = "Add an objective", "添加目标";
    ADD_CONSTRAINT = "Add a constraint", "添加约束";
    ADD_LIST = "Add a list of numbers", "添加一组数据";
    NAME = "Name", "名称";
    NUMBERS = "Numbers", "数值";
    cell(table, row, column) = "{table} {row}, {column}", "{table} {row}，{column}";
    remove(table, row) = "Remove: {table} {row}", "删除：{table} {row}";
    HOW_TO = "What a formula may hold", "公式的写法";
    LANGUAGE = "+ − * / ^ and brackets; pi and e; sin, cos, tan, exp, ln, log10, sqrt, abs, floor, ceil, round, min and max; if(a < b, then, else); sum(i, 1, 5, x[i]) and prod(…). A variable with a count is a list: x[1], x[2] and so on. A constraint has one of <=, >= or =.",
        "+ − * / ^ 和括号；pi 和 e；sin、cos、tan、exp、ln、log10、sqrt、abs、floor、ceil、round、min、max；if(a < b, 真值, 假值)；sum(i, 1, 5, x[i]) 和 prod(…)。填了个数的变量是一个数组：x[1]、x[2]……。约束须含 <=、>= 或 = 之一。";
}
