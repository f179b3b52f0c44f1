//! The header, the shared widgets, and what goes wrong in a browser.

freightfront::catalogue! {
    TITLE = "Freightfront: plan logistics when goals conflict", "Freightfront：多目标物流规划";
    PANES = "Panes", "栏目";
    PLAN = "Plan", "规划";
    RANK = "Rank", "排序";
    LEARN = "Learn", "教学";
    LAB = "Lab", "实验";

    LOADING = "Loading…", "正在加载…";
    TRY_AGAIN = "Try again", "重试";
    CLOSE = "Close", "关闭";
    CHOOSE = "Choose…", "请选择…";
    UNDO = "Undo", "撤销";
    REDO = "Redo", "重做";
    ERROR = "Error", "错误";
    WARNING = "Warning", "警告";
    NOTE = "Note", "提示";
    more_remarks(count) = "Not shown: {count} more. Mend these first.", "另有 {count} 条未显示。请先处理以上各条。";
    MORE_ROWS = "Show more rows", "显示更多行";
    AS_TABLE = "Table", "表格";
    save_as(format) = "Download as {format}", "下载为 {format}";
    FULL_SCREEN = "Full screen", "全屏";
    LEAVE_FULL_SCREEN = "Leave full screen", "退出全屏";
    SHOW_ALL = "Show all again", "重新显示全部";
    ZOOM_IN = "Zoom in", "放大";
    ZOOM_OUT = "Zoom out", "缩小";
    ZOOM_RESET = "Show the whole map", "显示全图";
    REPLAY = "Replay the run", "回放";
    PAUSE_REPLAY = "Pause the replay", "暂停回放";
    REPLAY_POSITION = "Generation shown", "当前显示第几代";
    SPEED = "Replay speed", "回放速度";
    generation(number) = "Generation {number}", "第 {number} 代";

    PART_NOT_LOADED = "A part of the site could not be loaded. Check the connection, and try again or reload.",
        "网站的一部分未能加载。请检查网络连接后重试，或刷新页面。";
    worker_failed(cause) = "The background work stopped unexpectedly ({cause}). Your data is safe: try again, perhaps with a smaller size.",
        "后台任务意外中止（{cause}）。数据未受影响：请重试，必要时减小规模。";
    WORKER_STALE = "The site has been updated since this page was opened. Reload the page; your work is kept.",
        "打开本页面后网站已更新。请刷新页面，您的工作会保留。";
    DOWNLOAD_FAILED = "The browser could not make the file. Close some tabs, and try again.", "浏览器未能生成文件。请关闭部分标签页后重试。";
    STORAGE_BLOCKED = "This browser blocks storage, so your work will not survive a reload. Use Share to keep it as a link or a file.",
        "此浏览器禁止了本地存储，刷新后工作不会保留。请用“分享”将其保存为链接或文件。";
    STORAGE_FULL = "The browser's storage is full, so your latest work is not kept. Delete saved scenarios, or use Share to keep it as a file.",
        "浏览器存储已满，最新的工作未能保存。请删除已存的情景，或用“分享”将其保存为文件。";
    UPDATE_READY = "A new version of Freightfront is ready.", "Freightfront 已有新版本。";
    RELOAD = "Reload", "刷新";
    notes(count) = "Notes on the data ({count})", "数据说明（{count}）";
    STORAGE_SILENT = "The browser's storage does not answer, so earlier work is not shown and new work may not be kept. Use Share to keep it as a link or a file.",
        "浏览器存储没有响应，因此无法显示先前的工作，新的工作也可能无法保存。请用“分享”将其保存为链接或文件。";
    STORAGE_NEWER = "A newer Freightfront in another tab has taken over the storage, so work here is no longer kept. Use Share to keep it, and then reload.",
        "另一个标签页中的新版 Freightfront 已接管存储，此处的工作不再保存。请先用“分享”保存，再刷新页面。";
    NOT_OFFLINE = "The site could not be downloaded whole, so it will need the network next time.", "未能完整下载本站，下次使用时仍需联网。";
    UPDATE_INCOMPLETE = "A new version could not be downloaded whole, so this one stays in use.", "新版本未能完整下载，将继续使用当前版本。";
}
