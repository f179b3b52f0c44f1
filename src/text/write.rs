//! The words of the template workbook.

crate::catalogue! {
    failed(cause) = "The file could not be written: {cause}", "无法写入文件：{cause}";
    cell_too_long(table, row, column, limit) = "{table}, row {row}, column {column}: This cell is longer than the {limit} characters that a workbook allows. Shorten it, or save as CSV.",
        "{table}，第 {row} 行，{column} 列：此单元格超过工作簿允许的 {limit} 个字符。请缩短，或另存为 CSV。";

    HELP = "Help", "说明";
    TABLE = "Sheet", "工作表";
    COLUMN = "Column", "列";
    NEEDED = "Required", "必填";
    UNIT = "Unit", "单位";
    HOW_TO_FILL = "Type over the example's rows on each sheet, and empty any optional sheet that you do not need.",
        "请在各工作表中用自己的数据替换示例行，并清空不需要的选填工作表。";
    CRITERIA_HELP = "Add any columns of numbers. (-) after a name means that more of it counts against the row.",
        "可添加任意数值列。列名后加 (-) 表示逆向指标。";
    per_id_help(table) = "Add a column of amounts for each id in {table}.", "请为 {table} 表中的每个编号添加一列数量。";
}
