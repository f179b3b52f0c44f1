//! What relief says, in both languages.

crate::catalogue! {
    TITLE = "Relief", "应急物资";
    QUESTION = "Scarce supplies, urgent cities: each plan trades shortage against delay and cost.",
        "物资有限、需求紧迫：每个方案都在需求缺口、时间延误和总成本之间权衡。";
    EXAMPLE = "Hubei relief", "湖北应急物资调度";
    EXAMPLE_PUBLISHED = "demands, stocks, indicators, urgency and its classes, candidate hubs, prices, speeds and the deadline (Zhong and Ni, 2023).",
        "需求量、库存量、评价指标、紧迫度及其等级、备选枢纽点、运价、速度和最晚到达时间（仲舒琳、倪静，2023）。";
    EXAMPLE_SUPPLIED = "approximate, model-recalled coordinates; great-circle distance × 1.2 for map distances; handling cost and time.",
        "近似坐标（由语言模型凭记忆给出，未经测量）；以大圆距离 × 1.2 代替地图距离；装卸成本和时间。";

    SHORTAGE = "Shortage", "需求缺口";
    DELAY = "Delay", "时间延误";
    UNIT_WEIGHTED_TONNES = "weighted t", "加权吨";
    UNIT_WEIGHTED_HOURS = "weighted h", "加权小时";
    UNIT_PER_TONNE_KM = "¥/t·km", "元/吨公里";
    UNIT_PER_TONNE = "¥/t", "元/吨";
    UNIT_HOURS_PER_TONNE = "h/t", "小时/吨";

    SUPPLIERS = "Suppliers", "供应点";
    SUPPLIER = "Supplier", "供应点";
    HUBS = "Hubs", "枢纽点";
    CITIES = "Cities", "需求点";
    CITY = "City", "需求点";
    INDICATORS = "Indicators", "评价指标";
    STOCK_HELP = "What the supplier can ship.", "供应点可发出的物资量。";
    DEMAND_HELP = "What the city asks for.", "需求点所需的物资量。";
    URGENCY = "Urgency", "紧迫度";
    URGENCY_HELP = "The weight of this city's shortage and delay.", "该需求点的缺口和延误所占的权重。";
    CITY_FLOOR_HELP = "The least share of its demand that this city must get.", "该需求点的需求至少应满足的比例。";
    CITY_DEADLINE_HELP = "This city's own deadline.", "为该需求点单独设定的最晚到达时间。";

    OPEN_HUBS = "Open hubs", "枢纽点数量";
    OPEN_HUBS_HELP = "How many hubs open; 0 sends everything direct.", "启用的枢纽点个数；0 表示全部直达。";
    ROAD_COST = "Road cost", "公路运价";
    ROAD_COST_HELP = "For direct shipments, and to and from hubs.", "用于直达运输及进出枢纽点的运输。";
    RAIL_COST = "Rail cost", "铁路运价";
    RAIL_COST_HELP = "Between hubs, before the discount.", "枢纽点之间折扣前的运价。";
    RAIL_DISCOUNT = "Rail discount", "干线折扣率";
    RAIL_DISCOUNT_HELP = "The share of the rail cost that is paid.", "铁路运价的实付比例。";
    ROAD_SPEED = "Road speed", "公路速度";
    ROAD_SPEED_HELP = "Average speed by road.", "公路运输的平均速度。";
    RAIL_SPEED = "Rail speed", "铁路速度";
    RAIL_SPEED_HELP = "Average speed between hubs.", "枢纽点之间的平均速度。";
    DEADLINE = "Deadline", "最晚到达时间";
    DEADLINE_HELP = "A shipment that takes longer is late.", "用时超过此值的运输即为延误。";
    HANDLING_COST = "Handling cost", "装卸成本";
    HANDLING_COST_HELP = "At each hub that a shipment passes.", "每经过一个枢纽点计一次。";
    HANDLING_TIME = "Handling time", "装卸时间";
    MIN_FILL_HELP = "The least share of its demand that a city gets, unless it has its own floor.",
        "未单独设定时，每个需求点的需求至少应满足的比例。";
    MIN_SHIPPED = "Least shipped", "最低发运比例";
    MIN_SHIPPED_HELP = "The share of what could be shipped that must be; 0 lets a plan save money by holding stock back.",
        "可发运量中必须发出的比例；为 0 时方案可以靠少发物资来降低成本。";
    URGENCY_SOURCE = "Urgency from", "紧迫度来源";
    URGENCY_SOURCE_HELP = "Where each city's urgency and floor come from.", "各需求点紧迫度和最低满足率的来源。";
    SOURCE_AUTO = "Its column, else indicators", "紧迫度列，否则用评价指标";
    SOURCE_INDICATORS = "Indicators (entropy-TOPSIS)", "评价指标（熵值-TOPSIS）";
    SOURCE_NONE = "None: all cities alike", "不考虑紧迫度";

    GENES_QUANTITY = "Quantity, for each supplier and city", "各供应点到各需求点的供给量";
    GENES_MODE = "Direct (0) or by hub (1)", "直达（0）或转运（1）";
    GENES_HUB = "Hub of each supplier and city", "各供应点和需求点所属的枢纽点";

    floors_exceed_stock(needed, stock) =
        "The floors need {needed} t and the suppliers hold {stock} t. Lower the floor (min_fill), or add stock.",
        "最低满足量共需 {needed} 吨，而供应点仅有 {stock} 吨。请降低最低满足率（min_fill），或增加库存。";
    NO_HUBS = "There are no hubs, so everything goes direct.", "没有枢纽点，因此全部直达。";
    all_hubs_open(count) = "There are few hubs ({count}), so all of them open.", "枢纽点只有 {count} 个，因此全部启用。";
    too_few_hubs(wanted, listed) = "open_hubs is {wanted}, but hubs lists only {listed}. Lower open_hubs, or add hubs.",
        "枢纽点数量为 {wanted}，但枢纽点表只有 {listed} 个。请减小枢纽点数量，或添加枢纽点。";
    NO_INDICATORS = "Urgency is to come from indicators, and there are none. Add this table with id and a column for each indicator, or change urgency_source.",
        "紧迫度应由评价指标得出，但没有任何指标。请添加此表（含 id 及各指标列），或修改 urgency_source。";
    no_indicator_row(ids) = "These cities have no row in indicators: {ids}. Add a row for each.",
        "这些需求点在评价指标表中没有对应的行：{ids}。请逐一添加。";
    stray_indicator_row(ids) = "These ids match no city: {ids}. Correct them, or delete the rows.",
        "这些编号不对应任何需求点：{ids}。请更正，或删除这些行。";
    PARTIAL_URGENCY_DERIVED = "Some urgencies are empty, so all are derived from the indicators. Fill them in to use this column.",
        "部分紧迫度为空，因此全部改由评价指标得出。若要使用此列，请填写完整。";
    PARTIAL_URGENCY_ONE = "An empty urgency counts as 1. Fill it in if that is not meant.", "为空的紧迫度按 1 计。若非本意，请填写。";

    wrong_hub_count(open, wanted) = "Exactly {wanted} different hubs must be open; the plan lists {open}.",
        "必须恰好启用 {wanted} 个不同的枢纽点，而方案列出了 {open} 个。";
    not_tied(place) = "{place} must be tied to one open hub.", "{place} 必须分配给一个已启用的枢纽点。";
    tied_without_hubs(place) = "{place} is tied to a hub, but no hub is open.", "{place} 被分配给了枢纽点，但没有启用任何枢纽点。";
    ships_twice(supplier, city) = "{supplier} ships to {city} more than once.", "{supplier} 向 {city} 发运了不止一次。";
    empty_shipment(supplier, city) = "The shipment from {supplier} to {city} must have a quantity above 0.",
        "{supplier} 到 {city} 的运量必须大于 0。";
    no_hub_route(supplier, city) = "The shipment from {supplier} to {city} goes by hub, but they are not both tied to one.",
        "{supplier} 到 {city} 的运输需经枢纽点转运，但二者并未都分配到枢纽点。";
    over_stock(supplier, sent, stock) = "{supplier} ships {sent} t, more than its stock of {stock} t.",
        "{supplier} 发出 {sent} 吨，超过其库存 {stock} 吨。";
    under_floor(city, received, floor) = "{city} gets {received} t, less than its floor of {floor} t.",
        "{city} 得到 {received} 吨，低于其最低满足量 {floor} 吨。";
    over_demand(city, received, demand) = "{city} gets {received} t, more than its demand of {demand} t.",
        "{city} 得到 {received} 吨，超过其需求量 {demand} 吨。";
    held_back(shipped, least) = "Only {shipped} t is shipped, and min_shipped asks for {least} t.",
        "仅发运 {shipped} 吨，而 min_shipped 要求至少 {least} 吨。";

    SHIPPED = "Shipped", "已发运";
    UNSHIPPED = "Left unshipped", "未发运";
    UNMET = "Unmet demand", "未满足需求";
    LATE_SHIPMENTS = "Late shipments", "延误批次";
    FLOWS = "Flow map", "流向图";
    SHIPMENTS = "Shipments", "运输矩阵";
    ROUTE = "Route", "路线";
    TAKES = "Takes", "用时";
    LATE_BY = "Late by", "延误";
    DIRECT = "Direct by road", "公路直达";
    ROAD_TO_HUB = "Road to or from a hub", "公路接驳";
    RAIL = "Rail", "铁路";
    HANDLING = "Handling", "装卸";
    BY_HUB = "By hub", "枢纽转运";
    LATE = "Late", "延误";
    OPEN_HUB = "Open hub", "启用的枢纽点";
    CLOSED_HUB = "Closed hub", "未启用的枢纽点";
    DERIVED_URGENCY = "From indicators", "由指标得出";
    flow(from, to, tonnes) = "{from} → {to}: {tonnes} t", "{from} → {to}：{tonnes} 吨";
    ships_of(sent, stock) = "ships {sent} of {stock} t", "发出 {sent} 吨，库存 {stock} 吨";
    gets_of(received, demand) = "gets {received} of {demand} t", "得到 {received} 吨，需求 {demand} 吨";
    shipment_tip(flow, route, hours, late) = "{flow} · {route} · {hours} h, late by {late} h",
        "{flow} · {route} · 用时 {hours} 小时，延误 {late} 小时";
    hubs_open(names) = "Open hubs: {names}.", "启用的枢纽点：{names}。";
    CELL_TONNES = "Amount from each supplier", "各供应点的发出量";

    HUB = "Hub", "枢纽点";
    idle_hubs(names) = "Open, but carrying nothing: {names}. Fewer open hubs would give the same plan.",
        "已启用但没有物资经过的枢纽点：{names}。减少枢纽点数量也能得到同样的方案。";
    handout_summary(shipments, tonnes) = "Shipments: {shipments}, with {tonnes} t in all.", "共 {shipments} 批，合计 {tonnes} 吨。";
    MODE = "Mode", "运输方式";
    MODE_HELP = "If empty, the shipment goes by hub where the row names one.", "留空时，若该行填写了枢纽点则按转运计。";
    SUPPLIER_HUB = "Supplier's hub", "供应点所属枢纽";
    CITY_HUB = "City's hub", "需求点所属枢纽";
    PLAN_SUPPLIER_HELP = "The supplier's id. Each row is one shipment.", "供应点的编号。每行是一批物资。";
    PLAN_CITY_HELP = "The city's id.", "需求点的编号。";
    PLAN_QUANTITY_HELP = "If empty, as much as the stock and the demand allow.", "留空时，按库存和需求尽量多发。";
    PLAN_HUB_HELP = "The hub's id; if empty, the nearest open one.", "枢纽点的编号；留空则取最近的已启用枢纽点。";
}
