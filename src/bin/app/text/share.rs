//! Sharing, exporting and saving.

freightfront::catalogue! {
    SHARE = "Share", "分享";
    HOLDS_ALL = "The link holds the data, the settings, your priorities and the selected plan. No server is involved.",
        "链接包含数据、设置、您的偏好和所选方案，不经过任何服务器。";
    HOLDS_INPUTS = "The link holds the data and the settings as they stand, and solves them on opening. To send a particular plan, let a run finish first.",
        "链接包含当前的数据和设置，打开后即开始求解。如需发送某个方案，请先完成一次运行。";
    LINK = "Link", "链接";
    COPY = "Copy", "复制";
    COPIED = "Copied to the clipboard.", "已复制到剪贴板。";
    COPY_BY_HAND = "The browser did not allow copying. Select the link, and copy it yourself.", "浏览器不允许自动复制。请选中链接后手动复制。";
    QR_CODE = "QR code of the link", "链接的二维码";
    SCENARIO_FILE = "Download as a scenario file", "下载为情景文件";

    EXPORT = "Export", "导出";
    REPORT = "Report (HTML)", "报告（HTML）";
    REPORT_HELP = "One file to read or print: inputs, settings, front, ranking, plan and link.", "可阅读或打印的单个文件：输入、设置、前沿、排序、方案和链接。";
    WORKBOOK = "Workbook (xlsx)", "工作簿（xlsx）";
    WORKBOOK_HELP = "The ranking, and every table of the selected plan.", "方案排序及所选方案的全部表格。";
    RANKING_CSV = "Ranking (CSV)", "排序（CSV）";
    RANKING_HELP = "A row for each plan.", "每个方案一行。";
    PLAN_CSV = "Selected plan (CSV)", "所选方案（CSV）";
    PLAN_HELP = "What goes where.", "方案的明细。";
    RESULT_JSON = "Result (JSON)", "结果（JSON）";
    RESULT_HELP = "Every plan in full, as the command line writes it.", "全部方案的完整内容，与命令行的输出相同。";
    CHARTS_HELP = "PNG, SVG and GeoJSON are under each chart and map.", "PNG、SVG 和 GeoJSON 可在各图下方下载。";
    NOTHING_YET = "There is nothing to export until a run has ended or is paused, with a plan selected.", "运行结束或暂停并选定方案后才能导出。";
    EXPORTS_STALE = "These files hold the last run, from before your latest changes.", "这些文件对应上一次运行，不含此后的更改。";

    SAVED_BUTTON = "Save or open a scenario…", "保存或打开情景…";
    SAVED = "Saved scenarios", "已存的情景";
    NAME = "Name for this scenario", "情景名称";
    SAVE = "Save", "保存";
    NOT_SAVED = "The scenario was not saved: the browser's storage is full or blocked. Use Share to keep it as a file.",
        "情景未能保存：浏览器存储已满或被禁止。请用“分享”将其保存为文件。";
    OPEN = "Open", "打开";
    DELETE = "Delete", "删除";
    REALLY_DELETE = "Delete for good?", "确定删除？";
    NONE_KEPT = "None yet.", "暂无。";
    EARLIER = "Recent work", "最近的工作";
    EARLIER_HELP = "The last twenty scenarios that you edited or replaced, from any tab. Save one by name to keep it for good.",
        "在任一标签页中编辑或替换过的最近二十个情景。如需长期保留，请命名保存。";
}
