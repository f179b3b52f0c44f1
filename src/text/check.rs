//! What is wrong with a scenario, and what to do about it.

crate::catalogue! {
    row(number) = "row {number}", "第 {number} 行";
    rows(numbers, last) = "rows {numbers} and {last}", "第 {numbers}、{last} 行";
    many_rows(numbers) = "rows {numbers}", "行号 {numbers}";
    column(name) = "column {name}", "“{name}”列";

    missing_table(columns) = "This table is missing. Add it, with the columns {columns}.",
        "缺少此表。请添加，并包含这些列：{columns}。";
    EMPTY_TABLE = "This table has no rows. Add at least one.", "此表没有数据行。请至少添加一行。";
    MISSING_COLUMN = "This column is missing. Add it, or rename the column that holds these values.",
        "缺少此列。请添加，或把含有这些数据的列改为此名。";
    REPEATED_COLUMN = "Two columns have this name. Delete or rename one.", "有两列同名。请删除或重命名其中一列。";
    UNUSED_COLUMN = "This column is kept, but the model does not use it.", "此列已保留，但模型不使用它。";
    UNUSED_TABLE = "This table is kept, but the model does not use it.", "此表已保留，但模型不使用它。";
    EMPTY_CELL = "This cell is empty. Fill it in, or delete the row.", "此单元格为空。请填写，或删除该行。";
    not_a_number(value) = "“{value}” is not a number. Type a number, such as 12.5.",
        "“{value}”不是数字。请输入数字，例如 12.5。";
    out_of_range(value, range) = "{value} is out of range. Use {range}.", "{value} 超出范围。请使用{range}。";
    not_a_choice(value, choices) = "“{value}” is not a choice. Use one of {choices}.",
        "“{value}”不是可选项。请使用以下之一：{choices}。";
    repeated_id(id) = "“{id}” is on more than one row. Give each row its own id, or delete the repeat.",
        "“{id}”出现在多行。请为每行使用不同的编号，或删除重复的行。";
    out_of_order(lower, low, higher, high) =
        "{lower} ({low}) is above {higher} ({high}). Correct one, so that {lower} is at most {higher}.",
        "{lower}（{low}）大于{higher}（{high}）。请修改，使{lower}不大于{higher}。";
    OTHER_ROWS_TOO = "The other rows listed have the same fault.", "所列的其他行也有同样的问题。";
    more_faults(count) = "Further faults, not listed: {count}. Mend those above to see them.",
        "另有 {count} 处问题未列出。请先修正以上问题。";
    too_many_rows(count, limit) = "This table has {count} rows, and the limit is {limit}. Split the problem, or merge rows.",
        "此表有 {count} 行，上限为 {limit} 行。请拆分问题或合并数据行。";

    too_many_places(count, limit) = "The scenario has {count} places, and the limit is {limit}. Split the problem, or merge places.",
        "该情景有 {count} 个地点，上限为 {limit} 个。请拆分问题或合并地点。";

    A_NUMBER = "a number", "数字";
    A_WHOLE_NUMBER = "a whole number", "整数";
    between(kind, low, high) = "{kind} from {low} to {high}", " {low} 至 {high} 的{kind}";
    above_up_to(kind, low, high) = "{kind} above {low} and at most {high}", "大于 {low} 且不超过 {high} 的{kind}";
    at_least(kind, low) = "{kind} of {low} or more", "不小于 {low} 的{kind}";
    above(kind, low) = "{kind} above {low}", "大于 {low} 的{kind}";
    allowed(range) = "Use {range}.", "请填写{range}。";
    SPLIT_INTO_LOADS = "Split into full loads", "按整车拆分";
    or_unlimited(range) = "{range}, or inf for no limit", "{range}，或填 inf 表示不限";
    any_of(names) = "Any of {names}, with semicolons between.", "可从 {names} 中多选，以分号分隔。";
    one_of(choices) = "One of {choices}.", "可选：{choices}。";
    too_large(value, limit) = "{value} is too large to plan with. Use a larger unit, to keep it within {limit}.",
        "{value} 过大，无法用于规划。请改用更大的单位，使其不超过 {limit}。";

    unknown_parameter(name, known) = "There is no parameter “{name}”. Use one of {known}.",
        "没有名为“{name}”的参数。可用的参数：{known}。";
    misspelt_parameter(name, meant) = "There is no parameter “{name}”: did you mean “{meant}”?",
        "没有名为“{name}”的参数，是否应为“{meant}”？";
    PARAMETER_IGNORED = "The row is ignored.", "该行已被忽略。";
    repeated_parameter(name) = "“{name}” is set more than once. Keep one row.", "“{name}”设置了多次。请只保留一行。";

    half_position(given, missing) = "{given} is filled but {missing} is not. Fill in both.",
        "已填写{given}，但未填写{missing}。请两者都填。";
    MIXED_POSITIONS = "Some places have lon and lat, and this one has x and y. Use one kind for every place.",
        "有些地点使用经纬度，而此地点使用平面坐标。请为所有地点使用同一种坐标。";
    swapped_out_of_range(value) =
        "Latitude {value} is out of range (−90 to 90): longitude and latitude look swapped. Swap the two columns.",
        "纬度 {value} 超出范围（−90 至 90）：经度和纬度可能填反了。请交换这两列。";
    LOOK_SWAPPED = "These places are far from the rest, and would be near with longitude and latitude swapped. Check the two columns.",
        "这些地点远离其他地点，交换经纬度后则很近。请检查这两列。";
    far_away(id, km) = "“{id}” is {km} km from the nearest other place, far more than any other. Check its position.",
        "“{id}”距最近的其他地点 {km} 公里，远超其余地点之间的间距。请检查其坐标。";
    no_position(id, table) = "“{id}” has no position. Give it lon and lat (or x and y), or give its pairs in {table}.",
        "“{id}”没有坐标。请填写经纬度（或 x、y），或在{table}表中给出相关的地点对。";
    missing_pairs(count, from, to, table) =
        "This place has no position, and “{from}” to “{to}” has no row in {table} (pairs missing: {count}). Add the rows, or give positions.",
        "有 {count} 个地点对（如“{from}”到“{to}”）在{table}表中没有对应的行，且此地点没有坐标。请补充这些行，或填写坐标。";
    unknown_place(id) = "“{id}” is not the id of any place. Correct it, or delete the row.",
        "“{id}”不是任何地点的编号。请更正，或删除该行。";
    shared_id(id, other, table) = "“{id}” is also an id in {other}, so {table} cannot tell them apart. Rename one.",
        "“{id}”也是{other}表中的编号，{table}表无法区分二者。请重命名其中之一。";
    repeated_pair(from, to) = "“{from}” to “{to}” is given more than once. Keep one row.",
        "“{from}”到“{to}”出现了多次。请只保留一行。";
    CODE_NOT_LOADED = "This problem's part of the site has not been loaded. Check the connection, and reload.",
        "该问题所需的网站部分尚未加载。请检查网络连接后刷新。";
    misspelt_place(id, meant) = "“{id}” is not the id of any place: did you mean “{meant}”?", "“{id}”不是任何地点的编号，是否应为“{meant}”？";
    near_miss(first, second) = "“{first}” and “{second}” differ only in case, spacing or punctuation, and count as two. If they are one, spell both alike.",
        "“{first}”与“{second}”只有大小写、空格或标点不同，目前按两个处理。如果是同一个，请统一写法。";
    no_positions(table) = "No columns give the positions. Head two of them lon and lat, or x and y, or give the pairs in {table}.",
        "没有表示位置的列。请将其中两列命名为“经度”“纬度”（或“横坐标”“纵坐标”），或在{table}表中给出各地点对。";
    unused_headings(names) = "These headings were not understood: {names}.", "未能识别的表头：{names}。";
    DEGREES_AS_KM = "x and y are read as km, but look like degrees of longitude and latitude. If they are, head them lon and lat.",
        "坐标目前按公里读取，但看起来像经纬度。如果确是经纬度，请将这两列命名为“经度”“纬度”。";
    METRES_AS_KM = "x and y are read as km, but look like metres on a national grid. If they are, head them “x (m)” and “y (m)”.",
        "坐标目前按公里读取，但看起来像以米为单位的投影坐标。如果确是米，请将表头写为“x（米）”“y（米）”。";
    times_the_line(times) = "These distances are about {times} times the straight lines. If they are in metres, put “(m)” in the heading, or in a matrix's corner.",
        "这些距离约为直线距离的 {times} 倍。如果单位是米，请在表头或矩阵左上角写上“（米）”。";
    long_legs(km) = "A typical leg here is {km} km. If these are metres, put “(m)” in the heading, or in a matrix's corner.",
        "此表的路段一般长 {km} 公里。如果单位是米，请在表头或矩阵左上角写上“（米）”。";
    spreadsheet_error(value) = "“{value}” is a spreadsheet's error, and no name. Mend the formula, or type the name.",
        "“{value}”是电子表格的错误值，不是名称。请修正公式，或直接输入名称。";
}
