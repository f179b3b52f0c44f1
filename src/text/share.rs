//! Links and scenario files.

crate::catalogue! {
    BROKEN_LINK = "This link is cut short or altered, so it was not opened. Ask the sender for the whole link, or for a scenario file.",
        "此链接不完整或已被改动，因此未打开。请向发送者索取完整链接或情景文件。";
    newer_link(version) = "This link is in format {version}, from a newer Freightfront. Update this one, or open the link where it was made.",
        "此链接的格式版本为 {version}，来自较新版本的 Freightfront。请更新后再试，或在生成它的网站上打开。";
    unknown_base(name) = "This link builds on “{name}”, which this Freightfront does not have. Open it where it was made.",
        "此链接基于“{name}”，而当前版本没有该情景。请在生成它的网站上打开。";
    link_too_large(megabytes) = "This link unpacks to more than {megabytes} MB, so it was not opened. Ask the sender for a scenario file.",
        "此链接解压后超过 {megabytes} MB，因此未打开。请向发送者索取情景文件。";
    long_link(length, safe) = "The link has {length} characters. Past {safe}, mail and chat programs may cut it: send the scenario file, which holds the same.",
        "链接长度为 {length} 个字符。超过 {safe} 个字符时，邮件和聊天软件可能将其截断：请改发内容相同的情景文件。";
    OTHER_FRONT = "This version's solver finds a different front from the sender's.", "当前版本的求解器得到的前沿与发送者的不同。";
    unreadable_file(cause) = "This scenario file is damaged: {cause}. Save it again from the page.",
        "此情景文件已损坏：{cause}。请在页面中重新保存。";
    unreadable_work(cause) = "Work kept in this browser could not be read: {cause}. It has been left as it is.",
        "无法读取保存在此浏览器中的内容：{cause}。原数据未改动。";
    NEWER_WORK = "This work was kept by a newer Freightfront. Reload the page to update.", "这些内容由较新版本的 Freightfront 保存。请刷新页面以更新。";
    newer_file(version) = "This scenario file is in format {version}, from a newer Freightfront. Open it with that version.",
        "此情景文件的格式版本为 {version}，来自较新版本的 Freightfront。请用该版本打开。";
}
