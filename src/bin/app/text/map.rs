//! What lies behind a map.

freightfront::catalogue! {
    NATURAL_EARTH = "Natural Earth", "Natural Earth";
    STREETS = "Street map", "街道地图";
    what_is_sent(host) = "Street maps come from {host}. That server will see which area you are viewing, and your internet address. It gets none of your tables or plans. The choice stays in this browser, and is in no link.",
        "街道地图来自 {host}。该服务器会得知您正在查看的区域和您的网络地址，但不会收到任何表格或方案。此选择只保存在本浏览器中，不会写入链接。";
    ADDRESS = "Address of the tiles", "瓦片地址";
    ADDRESS_HELP = "Leave it empty for OpenStreetMap. Another server's tiles must be in Web Mercator, on WGS-84.",
        "留空则使用 OpenStreetMap。其他服务器的瓦片须为基于 WGS-84 的 Web 墨卡托投影。";
    BAD_ADDRESS = "Give an address that starts with https:// or http://, and has {z}, {x} and {y} in it.",
        "请填写以 https:// 或 http:// 开头，且含有 {z}、{x} 和 {y} 的地址。";
    CREDIT = "Credit to show", "显示的版权信息";
    OPENSTREETMAP_CREDIT = "© OpenStreetMap contributors", "© OpenStreetMap 贡献者";
    TURN_ON = "Turn street maps on", "开启街道地图";
    KEEP_OFF = "Keep them off", "保持关闭";
    TILES_FAILED = "The street map did not load. Check the connection and its address.", "街道地图未能加载。请检查网络连接和瓦片地址。";
}
