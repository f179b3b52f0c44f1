//! Words that several problems share.

crate::catalogue! {
    and_more(shown, count) = "{shown} and {count} more", "{shown}等（另有 {count} 项）";
    with_unit(value, unit) = "{value} {unit}", "{value} {unit}";
    titled(title, unit) = "{title} ({unit})", "{title}（{unit}）";
    out_of(amount, limit) = "{amount} of {limit} units", "{amount} 件，上限 {limit} 件";
    labelled(label, value) = "{label}: {value}", "{label}：{value}";

    UNIT_TONNES = "t", "吨";
    UNIT_UNITS = "units", "件";
    UNIT_PALLETS = "pallets", "托盘";
    UNIT_KM = "km", "公里";
    UNIT_HOURS = "h", "小时";
    UNIT_MINUTES = "min", "分钟";
    UNIT_KM_PER_HOUR = "km/h", "公里/小时";
    UNIT_MONEY = "¥", "元";
    UNIT_DEGREES = "°", "度";

    ID = "Id", "编号";
    ID_HELP = "A name or code that no other row of the table has.", "表内唯一的名称或代码。";
    NAME = "Name", "名称";
    NAME_HELP = "Shown in place of the id.", "显示时代替编号。";
    NAME_ZH = "Chinese name", "中文名";
    NAME_ZH_HELP = "Shown in place of the id when the page is in Chinese.", "页面为中文时代替编号。";
    LON = "Longitude", "经度";
    LAT = "Latitude", "纬度";
    DEGREES_HELP = "WGS-84. Give lon and lat, or x and y.", "WGS-84 坐标。填写经纬度，或填写 x、y。";
    X = "x", "横坐标";
    Y = "y", "纵坐标";
    PLANE_HELP = "On a flat map. Give x and y, or lon and lat.", "平面坐标。填写 x、y，或填写经纬度。";
    FROM = "From", "起点";
    TO = "To", "终点";
    END_HELP = "The id of a place. A row holds both ways unless the reverse row is given.",
        "地点的编号。未给出反向的行时，该行双向适用。";
    DISTANCES = "Distances", "距离";
    DISTANCE = "Distance", "距离";
    DISTANCE_HELP = "Used in place of the distance between the positions.", "代替按坐标计算的距离。";
    DETOUR = "Detour factor", "绕行系数";
    DETOUR_HELP = "Road distance over straight-line distance.", "道路距离与直线距离之比。";
    PARAMETERS = "Parameters", "参数";
    PARAMETER = "Parameter", "参数名";
    PARAMETER_HELP = "The name of a model parameter.", "模型参数的名称。";
    VALUE = "Value", "值";
    VALUE_HELP = "Leave the row out to use the default.", "不填该行则使用默认值。";
    DEMAND = "Demand", "需求量";
    STOCK = "Stock", "库存量";
    COST = "Cost", "成本";
    COST_PARTS = "Cost parts", "成本构成";
    PART = "Part", "项目";
    SHARE = "Share", "占比";
    RECEIVED = "Received", "接收量";
    FILL_RATE = "Fill rate", "满足率";
    FILL_RATES = "Fill rates", "满足率";
    FLOOR = "Floor", "最低满足率";
    QUANTITY = "Quantity", "数量";
    NO_LIMIT = "no limit", "不限";
    YES = "yes", "是";
    NO = "no", "否";

    unknown_id(table, id) = "The plan names “{id}”, which is not in {table}.", "方案中的“{id}”不在 {table} 表中。";
    unreadable_plan(cause) = "The plan is not in this problem's form: {cause}.", "方案的格式与该问题不符：{cause}。";

    GOODS_UNIT = "Unit of goods", "货物单位";
    GOODS_UNIT_HELP = "What every amount and capacity counts, such as boxes or kg. It is only a label.", "所有数量和容量的计量单位，如箱、千克。仅用于显示。";
    CURRENCY = "Currency", "货币";
    CURRENCY_HELP = "What every price is in, such as £. It is only a label: nothing is exchanged.", "所有价格使用的货币，如 £。仅用于显示，不作汇率换算。";
}
