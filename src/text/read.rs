//! What the reader skipped, guessed or could not read.

crate::catalogue! {
    too_large(size, limit) = "The input comes to {size} MB, and the limit is {limit} MB. Remove the sheets and files that the scenario does not need.",
        "输入共 {size} MB，上限为 {limit} MB。请删除情景用不到的工作表和文件。";
    unpacks_too_large(limit) = "Unpacked, the input is over the limit of {limit} MB. Remove the sheets and files that the scenario does not need.",
        "输入解压后超过 {limit} MB 的上限。请删除情景用不到的工作表和文件。";
    too_many_files(limit) = "There are more than {limit} files. Choose just the scenario's own.",
        "文件超过 {limit} 个。请只选择情景所需的文件。";
    too_many_cells(limit) = "The input is over the limit of {limit} cells. Delete unused sheets, and any stray cell far from its table.",
        "输入超过 {limit} 个单元格的上限。请删除不用的工作表，以及远离表格的零散单元格。";
    too_many_columns(limit) = "A row is longer than the limit of {limit} columns. Delete the columns that the table does not need.",
        "有一行超过 {limit} 列的上限。请删除表中不需要的列。";
    too_many_lines(limit) = "This table is over the limit of {limit} rows. Split the problem, or merge rows.",
        "此表超过 {limit} 行的上限。请拆分问题或合并数据行。";

    NOT_A_TABLE = "This is not a kind of file that can be read. Open it in a spreadsheet program, and save it as xlsx or CSV.",
        "无法读取此类文件。请用电子表格软件打开，并另存为 xlsx 或 CSV。";
    damaged_file(cause) = "This file is damaged or incomplete ({cause}). Open it, and save it again as xlsx or CSV.",
        "此文件已损坏或不完整（{cause}）。请打开后重新另存为 xlsx 或 CSV。";
    FALSE_SIZE = "This archive holds more than it declares. Pack or save it again.", "此压缩文件的内容大于其声明的大小。请重新压缩或保存。";
    PASSWORD = "This file is protected by a password. Save a copy without one.", "此文件有密码保护。请另存一份不带密码的副本。";
    EMPTY_FILE = "This is empty. Export the table again.", "内容为空。请重新导出此表。";
    SKIPPED_FILE = "Skipped: not a table.", "已跳过：不是表格。";
    HIDDEN_SHEET = "Skipped: the sheet is hidden.", "已跳过：此工作表已隐藏。";
    NOT_THE_FIRST = "Skipped: only the first table is read.", "已跳过：只读取第一张表。";
    unknown_encoding(label) = "There is no encoding “{label}”. Use a name such as gb18030, big5 or windows-1252.",
        "没有名为“{label}”的编码。请使用 gb18030、big5 或 windows-1252 等名称。";
    damaged_text(encoding) = "The file is in {encoding}, but a character here is not. Retype it, or save the file as CSV UTF-8.",
        "文件的编码为 {encoding}，但此处有字符不属于该编码。请重新输入，或将文件另存为 CSV UTF-8。";
    guessed_encoding(encoding, sample) = "Read as {encoding}. If “{sample}” looks wrong, save the file as CSV UTF-8.",
        "已按 {encoding} 编码读取。如果“{sample}”显示有误，请将文件另存为 CSV UTF-8。";
    UNCOMPUTED = "Formulas here were saved without their values. Open the workbook in a spreadsheet program, and save it again.",
        "此处的公式未保存计算结果。请用电子表格软件打开工作簿并重新保存。";
    MERGED = "A cell merged down a column is read as the value of each of its rows.", "纵向合并的单元格已作为其中每一行的值读取。";

    no_tables(names) = "No table was recognised. Name each file or sheet after its table ({names}), or start from a template.",
        "未识别出任何表。请以表名命名各文件或工作表（{names}），或从模板开始。";
    UNKNOWN_TABLE = "Skipped: neither its name nor its columns are those of a table. To use it, name it after its table.",
        "已跳过：其名称和列都不属于任何表。如需使用，请以表名为其命名。";
    read_as(table) = "Read as the table {table}.", "已作为{table}表读取。";
    outranked(table, other) = "Skipped: it looks like the table {table}, which is read from {other}. If it is another table, name it after that one.",
        "已跳过：它像是{table}表，而该表已从 {other} 读取。如果它是另一张表，请以那张表的名称命名。";
    same_table(table, other) = "Both this and {other} could be the table {table}. Leave one out, or name each after its table.",
        "它与 {other} 都可能是{table}表。请去掉其中之一，或分别以表名命名。";
    unknown_problem(name, known) = "There is no problem “{name}”. Use one of {known}.", "没有名为“{name}”的问题。请使用以下之一：{known}。";
    set_of_instances(count) = "This zip holds {count} instances, a folder each. To solve one, give just its folder. To compare algorithms on all, drop the zip on Lab, or give it to the command compare.",
        "该压缩包含有 {count} 个算例，每个一个文件夹。如需求解其中之一，请只提供该文件夹；如需在全部算例上对比算法，请把压缩包拖到“实验”栏目，或交给 compare 命令。";
    instance_left_out(name, cause) = "{name} is left out of the set. {cause}", "{name} 未计入算例集。{cause}";
    BENCHMARK_NOT_ALONE = "A benchmark file is a whole scenario. Open it by itself.", "基准算例文件本身就是完整的情景。请单独打开。";
    READ_AS_DATA_SET = "Read as an instance of the Fuzzy-IPDS data set. Its products, vehicles and retailers are numbered in order.",
        "已作为 Fuzzy-IPDS 数据集的算例读取。产品、车辆和零售商按顺序编号。";
    part_of_data_set(files) = "This looks like part of a Fuzzy-IPDS instance. Open its three workbooks together: {files}.",
        "这像是 Fuzzy-IPDS 算例的一部分。请同时打开其三个工作簿：{files}。";
    data_set_shape(rows, columns) = "To match the other two workbooks, this one needs {rows} rows of {columns} numbers. Check that all three are of one instance.",
        "要与另两个工作簿一致，此工作簿应有 {rows} 行，每行 {columns} 个数。请确认三者属于同一算例。";

    no_header(columns) = "There is no row of headings. Add one above the data, with {columns}.",
        "没有表头行。请在数据上方添加一行，包含：{columns}。";
    OPEN_QUOTE = "A quotation mark opens here and does not close, so the rows below run together. Delete it, or close it.",
        "此处的引号没有闭合，导致下面各行连在一起。请删除或补全该引号。";
    TAB = "tab", "制表符";
    too_many_in_row(cells, headings, separator) =
        "This row has {cells} cells under {headings} headings. Put quotation marks around any value with a “{separator}” in it, or add the missing heading.",
        "此行有 {cells} 个单元格，而表头只有 {headings} 列。请给含有“{separator}”的值加上引号，或补上缺少的表头。";
    uneven_row(cells, headings) = "This row has {cells} cells under {headings} headings. Check that each value is in its own column.",
        "此行有 {cells} 个单元格，而表头有 {headings} 列。请检查各值是否在对应的列中。";
    skipped_title(text) = "Skipped the title “{text}”.", "已跳过标题“{text}”。";
    skipped_header(text) = "Skipped the repeated headings “{text}”.", "已跳过重复的表头“{text}”。";
    skipped_rule(text) = "Skipped the row of dashes “{text}”.", "已跳过横线行“{text}”。";
    skipped_footnote(text) = "Skipped the footnote “{text}”.", "已跳过脚注“{text}”。";
    skipped_total(text) = "Skipped the total row “{text}”.", "已跳过合计行“{text}”。";
    kept_total(text) = "“{text}” is read as data, since it is not the sum of the rows above. If it is a total, delete it.",
        "“{text}”不等于以上各行之和，已作为数据读取。如果它是合计行，请删除。";
    UNITS_ROW = "Read as the units of the columns.", "已作为各列的单位读取。";
    skipped_index(letter) = "Skipped column {letter}, which only numbers the rows.", "已跳过 {letter} 列，它只是行的序号。";
    renamed(pairs) = "Headings read as: {pairs}.", "表头对应关系：{pairs}。";
    misspelt_column(meant) = "There is no such column: did you mean “{meant}”?", "没有此列，是否应为“{meant}”？";
    split_column(heading, first, second) = "“{heading}” is split into {first} and {second}.", "“{heading}”已拆分为{first}和{second}。";
    read_as_matrix(pairs) = "Read as a matrix of {pairs} pairs, from each row's place to each column's.",
        "已作为矩阵读取，共 {pairs} 个地点对，方向为从行到列。";
    crisp(low, high) = "There is no {low} or {high}, so these values are taken as certain.", "没有“{low}”和“{high}”列，因此这些值按确定值处理。";
    NO_NUMBERS = "Skipped: this column has no numbers to rank by.", "已跳过：此列没有可用于排序的数字。";
    ZERO_IN_MATRIX = "A 0 between two places is read as no distance at all. If the value is unknown, leave the cell empty.",
        "两地之间填 0 会按距离为零处理。如果数值未知，请将单元格留空。";

    ambiguous(typed, point, comma) =
        "“{typed}” is {point} with a decimal point and {comma} with a decimal comma, and no other number in the table shows which. Choose the decimal mark.",
        "“{typed}”以点为小数点时是 {point}，以逗号为小数点时是 {comma}，表中其他数字无法说明是哪一种。请选择小数点符号。";
    settled(typed, value) = "“{typed}” is read as {value}, and others like it in the same way.", "“{typed}”已读作 {value}，同类数字均按此读取。";
    odd_mark(typed, value) = "“{typed}” is read as {value}, but most numbers in the table have the other decimal mark. Check it.",
        "“{typed}”已读作 {value}，但表中多数数字使用另一种小数点符号。请检查。";
    clock_time(typed, value) = "Clock times count from 0:00 on the first day: “{typed}” is read as {value}.",
        "时刻从第一天 0:00 起算：“{typed}”已读作 {value}。";
    converted(unit, factor) = "Converted from {unit}: multiplied by {factor}.", "已从“{unit}”换算：乘以 {factor}。";
    inconvertible(unit, wanted) = "“{unit}” cannot be converted to {wanted}. Give the values in {wanted}, and correct or remove the unit.",
        "“{unit}”无法换算为{wanted}。请以{wanted}为单位填写，并更正或删除所写的单位。";
    unit_for_goods(unit) = "“{unit}” cannot be converted: this model counts goods in one unit throughout. Give every amount, capacity and price in the same unit, and remove “{unit}”.",
        "“{unit}”无法换算：此模型中的货物统一使用一种单位。请用同一单位填写所有数量、容量和价格，并删除“{unit}”。";
    unit_for_pure_number(unit) = "This is a pure number, and cannot be in “{unit}”. Check the values, and remove the unit.",
        "此项没有量纲，不能以“{unit}”为单位。请检查数值，并删除该单位。";
    TONNES_AS_UNITS = "A tonne counts as one unit of goods. Every other amount, capacity and price must be by the tonne too.",
        "一吨计为一个货物单位。其他数量、容量和价格也必须以吨计。";
    foreign_money(unit, currency) = "Amounts in {unit} are taken as they are, with no exchange rate, and shown as {currency}. Give every price in one currency.",
        "以 {unit} 计的金额按原数读取，不作汇率换算，并显示为 {currency}。请用同一种货币填写所有价格。";
    ALREADY_SHARES = "The unit is %, but no value is above 1, so 0.7 is read as 70%. If 0.7% is meant, type the % in each cell.",
        "单位为 %，但所有值都不大于 1，因此 0.7 按 70% 读取。如果本意是 0.7%，请在每个单元格中写上 %。";

    CRITERIA_IN_ROWS = "Each row is read as a criterion, and each column as an alternative. Row numbers in other remarks count the columns.",
        "已将每一行作为一个指标、每一列作为一个方案读取。其他提示中的行号指的是列的序号。";
    NO_HEADINGS = "There is no row of headings, so each criterion goes by its column's letter.", "没有表头行，因此各指标以所在列的字母命名。";
    numbers_as_names(letter) = "Column {letter} only counts, so it is read as the rows' names. To rank by it, put (+) or (-) after its heading.",
        "{letter} 列只是连续的编号，已作为各行的名称读取。如需按它排序，请在表头后加 (+) 或 (-)。";
    skipped_below(text) = "Skipped what stands below the table, from “{text}” on.", "已跳过表格下方从“{text}”起的内容。";
    skipped_beside(letter) = "Skipped the working beside the table, from column {letter} on.", "已跳过表格右侧从 {letter} 列起的计算过程。";
    WEIGHTS_ROW = "Read as the criteria's weights, which replace the entropy weights.", "已作为各指标的权重读取，并代替熵权。";
    NO_WEIGHT = "Every weight is 0. Give at least one criterion a weight, or delete the row.", "所有权重均为 0。请至少为一个指标填写权重，或删除该行。";
    unknown_direction(typed) = "“{typed}” is not a direction. Use min, max, “best 7” or “best 6-8”.",
        "“{typed}”不是指标方向。请使用“正向”“负向”“最佳 7”或“最佳 6-8”。";
    left_maximised(name) = "More “{name}” counts as better. If less is better, put (-) after the heading.",
        "“{name}”目前按越大越好处理。如果越小越好，请在表头后加 (-)。";
    MIN_OR_MINUTES = "“min” is read as “less is better”. If it means minutes and more is better, put (+) after the heading.",
        "“min”已按“越小越好”读取。如果它表示分钟且越大越好，请在表头后加 (+)。";

    unreadable_format(format) = "This file is in the format {format}, which cannot be read. Put its tables in a spreadsheet, and save it as xlsx or CSV.",
        "此文件为 {format} 格式，无法读取。请将其中的表格放入电子表格软件，并另存为 xlsx 或 CSV。";
    ZERO_FORMULAS = "Formulas here were saved with the value 0, and may never have been worked out. If 0 is wrong, open the workbook in a spreadsheet program, and save it again.",
        "此处公式保存的值为 0，可能从未计算过。如果 0 不对，请用电子表格软件打开工作簿并重新保存。";
    HIDDEN_ROWS_READ = "These rows are hidden, and are read like the others. If they should not count, leave hidden rows out.",
        "这些行已隐藏，但仍和其他行一样读取。如果不应计入，请选择忽略隐藏行。";
    HIDDEN_ROWS_SKIPPED = "Skipped: these rows are hidden.", "已跳过：这些行已隐藏。";
    hidden_columns(letters) = "Hidden columns are read like the others: {letters}.", "隐藏的列也已照常读取：{letters}。";
    merged_amount(amount) = "One amount, {amount}, is merged over several rows, and would count once for each. Give each row its own share.",
        "数量 {amount} 合并了多行，会被重复计算。请为每一行填写各自的份额。";
    FOREIGN_JSON = "This JSON is not a Freightfront scenario, and other JSON cannot be read. Put its tables in a spreadsheet, and save it as xlsx or CSV.",
        "此 JSON 不是 Freightfront 的情景文件，无法读取其他 JSON。请将其中的表格放入电子表格软件，并另存为 xlsx 或 CSV。";

    read_heading(heading, field) = "{heading} → {field}", "{heading} → {field}";
    LEFT_OUT = "Skipped, as you chose.", "已按您的选择跳过。";
    numbered_rows(initial) = "There are no ids, so the rows are called {initial}1, {initial}2 and so on.", "没有编号列，各行依次编为 {initial}1、{initial}2 等。";
    DEPOT_AMONG_CUSTOMERS = "Read as the depot, and the other rows as customers.", "已作为仓库读取，其余各行作为客户。";
    depot_in_matrix(id) = "“{id}” is in the distances and is no customer, so it is read as the depot.", "“{id}”出现在距离表中且不是客户，已作为仓库读取。";
    depot_in_line(text) = "“{text}” is read as the depot.", "“{text}”已作为仓库读取。";
    TURNED = "The headings run down the side, so each column is read as a row. Row numbers in other remarks count the columns.",
        "表头纵向排列，因此每一列作为一行读取。其他提示中的行号指的是列的序号。";
    PADDED_CLOCKS = "Times such as 0830 are read as clock times.", "0830 这样的数字已按时刻读取。";
    MAY_BE_MILES = "These distances have no unit, and are read as km. If they are miles, say so in their title or heading.",
        "这些距离没有单位，已按公里读取。如果是英里，请在标题或表头中注明。";
    OUT_OF_USE = "Marked as out of use, but planned like any other row. To leave it out, delete the row.",
        "此行标记为不可用，但仍会参与规划。如需排除，请删除此行。";
    TIMES_UNUSED = "The plan does not heed these times. If they are a window or the length of a stop, match the column.",
        "方案不考虑这些时间。如果它们是时间窗或停留时长，请指定该列。";
    SHIFTS_UNUSED = "The plan does not heed these times: a vehicle works within its depot's window. Set that window, or a shift limit.",
        "方案不考虑这些时间：车辆在所属仓库的时间窗内工作。请设置该时间窗或工作时长上限。";
    FIGURES_UNUSED = "The plan does not heed this cost or limit. If a field suits it, match the column.",
        "方案不考虑此项费用或限制。如有合适的字段，请指定该列。";
    capacity_unread(text) = "No vehicle capacity is read, so a vehicle carries any load. If “{text}” gives it, match that column or set vehicle_capacity.",
        "未读到车辆载量，因此不限载量。如果“{text}”给出了载量，请指定该列或设置车辆载量。";
    fleet_hours(heading, field) = "“{heading}” is the same for every vehicle, and is read as the depots' {field}.", "各车辆的“{heading}”相同，已作为仓库的{field}读取。";
    grades(heading) = "“{heading}” is read as numbers: low is 1, medium 2, high 3 and critical 4.", "“{heading}”已按数字读取：低为 1，中为 2，高为 3，极高为 4。";
    read_sentence(text, field) = "“{text}” is read as the setting {field}.", "已将“{text}”读作参数{field}。";
    sentence_unused(text) = "The plan does not heed the note “{text}”. If a setting suits it, set that.", "方案不考虑备注“{text}”。如有合适的参数，请自行设置。";
    grades_reversed(heading) = "“{heading}” counts down from the most urgent, so its order is reversed: the higher, the more urgent.", "“{heading}”以 1 为最紧急，已倒序换算：数值越大越紧急。";
    ONE_DATE = "The windows all fall on one date, so only their times are read.", "所有时间窗都在同一天，因此只读取时刻。";
    setting_hours(label) = "“{label}” is read as the depots' hours.", "“{label}”已作为仓库的时间窗读取。";
    other_measure(heading, first) = "“{heading}” is in the unit of the vehicles' capacity, so it is the demand instead of “{first}”.", "“{heading}”与车辆载量的单位一致，因此改用它作为需求量，而不用“{first}”。";
    read_by_others(heading, field) = "Going by the other tables, “{heading}” is read as {field}.", "根据其他表，“{heading}”已作为{field}读取。";
    RELIEF_HAS_NO_FLEET = "Skipped: relief plans shipments, not vehicles. Set their speed and price as road_speed and road_cost.",
        "已跳过：此问题只规划运量，不规划车辆。车速和运价请在参数中设置。";
    GROSS_WEIGHT = "A gross weight includes the vehicle itself, but is read as its capacity. Give the payload instead.",
        "总质量包含车辆自重，但已作为载量读取。请改填载重量。";
    ORDERS_ADDED = "Each customer's orders are added up.", "同一客户的各笔订单已合计。";
    NO_DEPOT = "These look like customers, but no depot is among them. Say which row is the depot, or add it: as a first row with no demand, or as a table of depots.",
        "这些像是客户，但其中没有仓库。请指定哪一行是仓库，或添加仓库：作为需求量为空的第一行，或另建仓库表。";
    suits_others(problem, others) = "Read as {problem}, but the tables suit {others} too. If that is meant, choose it.",
        "已按“{problem}”读取，但这些表也适用于{others}。如果本意如此，请改选。";
    which_problem(problem, others) = "These tables do not say which problem they are for: {problem}, or {others}. Choose it, to see what else it needs.",
        "无法从这些表判断属于哪个问题：可能是{problem}，也可能是{others}。请选择问题，以查看还需要哪些数据。";
    second_load(used) = "This is a measure of load too, but a plan heeds only one: “{used}”. If this is the one that fills the vehicles, use it instead.",
        "此列也是货量，但方案只考虑一种货量：“{used}”。如果车辆受此列限制，请改用此列。";
    windows_ignored(headings) = "Dispatch has no time windows or service times, and will ignore {headings}. To keep them, open this as routing.",
        "此问题不考虑时间窗和服务时间，将忽略：{headings}。如需考虑，请改用“配送路线”问题。";
    no_demand(headings) = "No column is read as the demand, so any vehicle can take any load. If it is one of {headings}, match it or head it “demand”.",
        "没有任何列被读作需求量，因此不考虑载量。如果需求量在这些列中：{headings}，请指定该列或将其命名为“需求量”。";
    DEGREES = "x and y look like degrees, and are read as longitude and latitude.", "坐标看起来像经纬度，已将横坐标读作经度、纵坐标读作纬度。";
    DEGREES_TURNED = "x and y look like degrees, and are read as latitude and longitude, in that order.", "坐标看起来像经纬度，已将横坐标读作纬度、纵坐标读作经度。";
    in_minutes(latest) = "Windows run to {latest}, so times with no unit are read as minutes.", "时间窗最晚到 {latest}，因此没有单位的时间按分钟读取。";
    durations_in_minutes(longest) = "A stop or leg takes up to {longest}, so such times with no unit are read as minutes.", "停留或行驶时间最长为 {longest}，因此这类没有单位的时间按分钟读取。";
    IN_HOURS = "Times with no unit are read as hours.", "没有单位的时间按小时读取。";
    clock_without_colon(time) = "If times such as {time} are clock times, type them with a colon, as in 8:30.", "如果 {time} 这样的数字是时刻，请加上冒号，如 8:30。";
    KM_A_MINUTE = "No speed is given, so one unit of distance takes a minute: 60 km/h.", "未给出车速，因此按每单位距离用时一分钟计，即 60 公里/小时。";
    usual_speed(speed) = "No speed is given, so it is {speed} km/h.", "未给出车速，按 {speed} 公里/小时计。";
    NO_CAPACITY = "No vehicle capacity is given, so a vehicle carries any load. To limit it, set vehicle_capacity.", "未给出车辆载量，因此不限载量。如需限制，请设置车辆载量。";
    ONE_OF_EACH = "The vehicles have no count, so each row is one vehicle.", "车辆表没有数量列，因此每行按一辆车计。";
    ANY_NUMBER_OF_EACH = "The kinds of vehicle have no count, so any number of each may go out.", "各车型没有给出数量，因此不限辆数。";
    matrix_in_order(places) = "The matrix has no ids, so its rows and columns are taken in this order: {places}.", "矩阵没有编号，其行和列按此顺序对应：{places}。";
    matrix_size(size, places) = "The matrix has no ids, and is of {size} places where the tables list {places}. Put the ids along its top and down its side.",
        "矩阵没有编号，且对应 {size} 个地点，而各表共有 {places} 个地点。请在矩阵的首行和首列写上编号。";
    JOINED = "Two sheets are joined into this table, row by row.", "此表由两张工作表按行对应合并而成。";
    only_in_second(ids) = "Of the two sheets that make this table, only the second has {ids}. Add them to the first, or correct them.",
        "此表由两张工作表合并而成，其中 {ids} 只出现在后一张中。请补充到前一张，或更正。";
    twice_in_second(ids) = "Of the two sheets that make this table, the second has several rows for {ids}. Add them up into one row each.",
        "此表由两张工作表合并而成，其中 {ids} 在后一张中有多行。请各合并为一行。";
    only_in_first(ids) = "Of the two sheets that make this table, only the first has {ids}. Their other cells are left empty.",
        "此表由两张工作表合并而成，其中 {ids} 只出现在前一张中，其余单元格留空。";
    NAMES_FOR_IDS = "Places that go by their names here are matched to their ids.", "此表中以名称表示的地点已对应到其编号。";
    KM_FROM_POSITIONS = "Only travel times are given, so each leg's km are those of the straight line.", "只给出了行驶时间，各路段的里程按直线距离计。";
    km_from_times(speed) = "Only travel times are given, so each leg's km are its time at {speed} km/h.", "只给出了行驶时间，各路段的里程按 {speed} 公里/小时折算。";
    pickups_ignored(heading) = "Routes are planned for deliveries only, so “{heading}” takes up no room in a vehicle.", "路线只按送货规划，“{heading}”不占用车辆载量。";
}
