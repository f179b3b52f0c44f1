//! Bringing data in, and the editor.

freightfront::catalogue! {
    EDIT = "Edit tables", "编辑数据";
    READING = "Reading…", "正在读取…";
    CLIPBOARD = "Clipboard", "剪贴板";
    UNDO_LOAD = "Go back to the previous data", "恢复先前的数据";
    download(format) = "Download these tables as {format}", "将这些数据表下载为 {format}";
    AS_WORKBOOK = "Save as Excel", "存为 Excel";
    AS_CSV = "Save as CSV", "存为 CSV";
    with_examples(tables) = "From the example: {tables}", "来自示例：{tables}";
    REVIEW = "Check your data", "核对数据";
    TEMPLATE_HELP = "A workbook to type over, with units and help", "可直接填写的工作簿，附单位和说明";
    NOT_LOADED = "Nothing was loaded, and your data is unchanged.", "未载入任何内容，您的数据没有改变。";
    DECIMAL_POINT = "Point: 1,234.5", "点：1,234.5";
    DECIMAL_COMMA = "Comma: 1.234,5", "逗号：1.234,5";
    swap(table) = "Swap longitude and latitude in {table}", "交换{table}表的经度和纬度";

    GENERATOR = "Make up a scenario", "随机生成情景";
    SIZE = "Size", "规模";
    size_help(limit) = "Cities, customers or orders: up to {limit}.", "需求点、配送点或订单的数量，最多 {limit}。";
    SEED = "Scenario seed", "情景种子";
    SEED_HELP = "The same seed gives the same scenario.", "种子相同，情景就相同。";
    GENERATE = "Generate", "生成";

    TITLE = "Tables", "数据表";
    TABLES = "Table shown", "显示的表";
    with_errors(title) = "{title} ⚠", "{title} ⚠";
    ADD_ROW = "Add row", "添加行";
    INSERT_ROW = "Insert row", "插入行";
    DELETE_ROWS = "Delete rows", "删除行";
    DELETE_COLUMNS = "Delete columns", "删除列";
    NEW_COLUMN = "New column", "新列";
    MATCH = "The model does not know these columns. Say what they hold:", "无法识别这些列。请指明它们的含义：";
    NOT_USED = "Not used", "不使用";
    cell(column, row) = "{column}, row {row}", "第 {row} 行，{column} 列";
    new_cell(column) = "{column}, new row", "新行，{column} 列";
    KEYS = "Type to replace, F2 to amend, or paste cells from a spreadsheet.", "直接输入即可替换，按 F2 修改，也可从电子表格粘贴。";
    SOUND = "No errors.", "没有错误。";
    UNSOUND = "Mend the errors to use these tables.", "修正错误后才能使用这些数据。";
    MAP = "Map of the places", "地点分布图";
    NO_PLACES = "Places appear here as soon as they have positions.", "填写坐标后，地点将显示在这里。";
}
