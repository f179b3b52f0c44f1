//! Sharing, exporting and saving.

freightfront::catalogue! {
    SHARE = "Share", "分享";
    HOLDS_ALL = "The link holds the data, the settings, your priorities and the selected plan. No server is involved.",
        "链接包含数据、设置、您的偏好和所选方案，不经过任何服务器。";
    HOLDS_INPUTS = "The link holds the data and the settings as they stand, and solves them on opening. To send a particular plan, let a run finish first.",
        "链接包含当前的数据和设置，打开后即开始求解。如需发送某个方案，请先完成一次运行。";
    HOLDS_OWN = "The link holds the data, the settings and your own plan, with its pins. No server is involved.",
        "链接包含数据、设置和您自己的方案（含固定的路线），不经过任何服务器。";
    TITLE = "Title (optional)", "标题（可选）";
    NOTE = "Note (optional)", "留言（可选）";
    SENT_TO_YOU = "Sent to you", "收到的内容";
    SENT_PLAN = "A plan was shared with you", "有人与您分享了一个方案";
    SENT_SCENARIO = "A scenario was shared with you", "有人与您分享了一个情景";
    example_named(name) = "Example: {name}", "示例：{name}";
    ranked_first(plans) = "It ranks first of the {plans} plans found.", "它在找到的 {plans} 个方案中排第一。";
    ranked(rank, plans) = "The sender picked it from {plans} plans, where it ranks number {rank}.", "发送者从 {plans} 个方案中选定了它，其排名为第 {rank}。";
    MADE_BY_HAND = "It is the sender's own plan, brought in or edited by hand.", "这是发送者自己的方案，由其导入或手工修改。";
    senders_priorities(weights) = "The sender's priorities: {weights}.", "发送者的偏好：{weights}。";
    automatic_priorities(weights) = "The sender kept the automatic priorities: {weights}.", "发送者沿用了自动权重：{weights}。";
    senders_limits(limits) = "Their limits: {limits}.", "所设限值：{limits}。";
    FINDING_PLAN = "The sender chose the recommended plan. It shows here once the search has found it again.", "发送者选择了推荐方案。搜索重新找到该方案后将在此显示。";
    PLAN_NOT_FOUND = "The sender chose their recommended plan, which this run has not found again.", "发送者选择了其推荐方案，但本次运行未能重新找到它。";
    NO_PLAN_SENT = "It holds data and settings, and names no plan. The plans below are found here.", "其中只有数据和设置，未指定方案。下方的方案均在本机求得。";
    BACK_TO_SENT = "Back to the sender's plan", "回到发送者的方案";
    sent_numbered(name, number) = "{name} (plan {number})", "{name}（方案 {number}）";
    LINK = "Link", "链接";
    COPY = "Copy", "复制";
    COPIED = "Copied to the clipboard.", "已复制到剪贴板。";
    COPY_BY_HAND = "The browser did not allow copying. Select the link, and copy it yourself.", "浏览器不允许自动复制。请选中链接后手动复制。";
    QR_CODE = "QR code of the link", "链接的二维码";
    SCENARIO_FILE = "Download as a scenario file", "下载为情景文件";

    EXPORT = "Export", "导出";
    REPORT = "Report (HTML)", "报告（HTML）";
    REPORT_HELP = "One file to read or print: the decision, the plan, and what they rest on.", "可阅读或打印的单个文件：决策、方案及其依据。";
    HANDOUTS = "Hand-outs (HTML)", "任务单（HTML）";
    HANDOUTS_HELP = "A page to print for each vehicle, supplier or hub, with your own columns such as address and phone.",
        "每辆车、每个供应点或枢纽点一页，可直接打印，并附上地址、电话等您自己的列。";
    GPX = "Routes (GPX)", "路线（GPX）";
    GPX_HELP = "Each vehicle's stops, for a navigator or a phone.", "每辆车的停靠点，供导航仪或手机使用。";
    WORKBOOK = "Workbook (xlsx)", "工作簿（xlsx）";
    WORKBOOK_HELP = "The shortlist, the selected plan with a sheet for each hand-out, and the ranking.", "候选方案、所选方案（每份任务单一张工作表）及方案排序。";
    RANKING_CSV = "Ranking (CSV)", "排序（CSV）";
    RANKING_HELP = "A row for each plan.", "每个方案一行。";
    PLAN_CSV = "Selected plan (CSV)", "所选方案（CSV）";
    PLAN_HELP = "What goes where. Edit it and drop it back to see it as your own plan.", "方案的明细。修改后拖回本页面，即可作为您的方案查看。";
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
    MAY_BE_CLEARED = "These stay in this browser only, and a browser may still clear them. To keep one for good, save it as a file under Share.",
        "这些情景只保存在此浏览器中，且仍可能被浏览器清除。如需长期保留，请在“分享”中存为文件。";
}
