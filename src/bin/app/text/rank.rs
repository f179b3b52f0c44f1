//! The Rank pane.

freightfront::catalogue! {
    DROP = "Drop, choose or paste a table", "拖入、选择或粘贴表格";
    DROP_HELP = "A row for each alternative, and a column for each criterion. Excel, CSV or copied cells.", "每个方案一行，每个指标一列。支持 Excel、CSV 或复制的单元格。";
    ONE_FILE = "Rank takes one table at a time. Drop just the file that holds it.", "一次只能为一张表排序。请只拖入含有该表的文件。";
    offer(rows, criteria) = "This could be a table of {rows} alternatives and {criteria} criteria.", "这可能是一张含 {rows} 个方案、{criteria} 个指标的决策表。";
    RANK_IT = "Rank it", "为它排序";
    size(rows, criteria) = "{rows} alternatives · {criteria} criteria", "{rows} 个方案 · {criteria} 个指标";
    EXAMPLE = "Example: six made-up carriers", "示例：六家虚构的承运商";
    YOUR_TABLE = "Your table", "您的表格";
    SHARED_TABLE = "A table from a link", "来自链接的表格";
    NOT_KEPT = "This table is too large for the browser to keep. Export what you need before you leave.", "该表过大，浏览器无法保存。离开前请导出所需内容。";
    DECIMAL_POINT = "Read 1,234 as one thousand and more", "把 1,234 读作一千多";
    DECIMAL_COMMA = "Read 1,234 as one and a bit", "把 1,234 读作一点几";
    SET_UP = "Table and criteria", "表格与指标";

    METHOD = "Method", "方法";
    ENTROPY_WEIGHTS = "From the data (entropy)", "由数据决定（熵权）";
    OWN_WEIGHTS = "My own", "自定";
    MORE = "More is better", "越大越好";
    LESS = "Less is better", "越小越好";
    AT_VALUE = "Best at a value or range", "某个值或区间最好";
    BEST = "Best", "最优值";
    BEST_HELP = "A number, or two, such as 6 to 8", "一个数或两个数，例如 6 至 8";
    NOT_A_RANGE = "Type a number, or a low and a high one, such as 6 to 8.", "请输入一个数，或从小到大的两个数，例如 6 至 8。";
    ALL_ZERO = "Give at least one criterion a weight above 0.", "请至少给一个指标大于 0 的权重。";
    weight(share) = "Counts for {share}", "占 {share}";

    WORKING = "The working", "计算过程";
    ROBUSTNESS = "How firm is the result?", "结果有多稳健？";
    SHARE = "Link", "链接";
    LINK_TITLE = "Link to this ranking", "此排序的链接";
    LINK_HOLDS = "The link holds the whole table, and nothing is uploaded.", "链接包含整张表格，不会上传任何内容。";
    LONG_LINK = "Some mail and chat programs cut a link this long. Send the workbook too.", "部分邮件和聊天软件会截断这么长的链接。建议同时发送工作簿。";
    WORKBOOK = "Excel workbook", "Excel 工作簿";
    IN_LESSON = "Step through it as a lesson", "在课程中逐步讲解";

    carrier(letter) = "Carrier {letter}", "承运商 {letter}";
    PRICE = "Price per pallet", "每托盘运价";
    DAYS = "Days in transit", "运输天数";
    ON_TIME = "On time (%)", "准时率（%）";
    DAMAGE = "Damage per 1,000", "每千件货损";
}
