//! What dispatch says, in both languages.

crate::catalogue! {
    TITLE = "Dispatch", "配送调度";
    QUESTION = "Which depots, which routes, and how much for each customer: each plan trades cost against quick, full deliveries.",
        "启用哪些配送中心、走哪些路径、各配送点配送多少：每个方案都在配送成本和配送效率之间权衡。";
    EXAMPLE = "Shanghai dispatch", "上海电商配送调度";
    EXAMPLE_PUBLISHED = "the depots' coordinates and stock, all 15 demands, four customers' coordinates, spreads and shortage costs, and all prices (Gao, Liu and Peng, 2025).",
        "配送中心的坐标和库存量，全部 15 个需求量，4 个配送点的坐标、需求区间和缺货成本系数，以及各项价格（高亚慧、刘勤明、彭舒悦，2025）。";
    EXAMPLE_SUPPLIED = "district names; for the other 11 customers, approximate, model-recalled coordinates, a spread of ±20 and a shortage cost of 1 + demand/480; the congestion; and the 70% floor, the least that the paper's plan delivers.",
        "行政区名称；其余 11 个配送点的近似坐标（由语言模型凭记忆给出，未经测量）、±20 的需求区间和缺货成本系数（1 + 需求量/480）；道路交通水平；70% 的最低满足率（论文方案中的最低值）。";

    EFFICIENCY = "Efficiency", "配送效率";
    UNIT_KG = "kg CO₂", "千克 CO₂";
    UNIT_PER_UNIT = "¥/unit", "元/件";
    UNIT_PER_UNIT_KM = "¥/unit·km", "元/件公里";
    UNIT_PER_KM = "¥/km", "元/公里";
    UNIT_PER_KG = "¥/kg", "元/千克";
    UNIT_KG_PER_UNIT_KM = "kg/unit·km", "千克/件公里";

    DEPOTS = "Depots", "配送中心";
    DEPOT = "Depot", "配送中心";
    CUSTOMERS = "Customers", "配送点";
    CUSTOMER = "Customer", "配送点";
    STOCK_HELP = "What the depot can ship.", "配送中心可配送的商品数量。";
    OPENING_COST = "Opening cost", "启用成本";
    OPENING_COST_HELP = "Paid if any route leaves the depot. Empty means 0.", "只要有车辆从该配送中心出发即需支付。留空为 0。";
    DEMAND_HELP = "What the customer most likely asks for.", "配送点最可能的需求量。";
    DEMAND_LOW = "Lowest demand", "需求量下限";
    DEMAND_HIGH = "Highest demand", "需求量上限";
    DEMAND_SPREAD_HELP = "An end of the fuzzy demand. Empty means the same as the demand.", "三角模糊需求量的端点。留空则与需求量相同。";
    SHORTAGE_COST = "Shortage cost", "缺货成本系数";
    SHORTAGE_COST_HELP = "For each unit that the customer goes without. Empty means 0.", "每缺一件商品的损失。留空为 0。";
    CONGESTION = "Congestion", "道路交通水平";
    LEG_CONGESTION_HELP = "On this leg, in place of the congestion parameter.", "该路段的交通水平，代替参数 congestion。";

    MIN_FILL_HELP = "The least share of its demand that each customer gets; 1 serves everyone in full.",
        "每个配送点的需求至少应满足的比例；为 1 时全部足量配送。";
    VEHICLE_CAPACITY = "Vehicle capacity", "车辆最大承载量";
    VEHICLE_CAPACITY_HELP = "The most that one route carries. Vehicles are unlimited.", "一条路径最多装载的数量。车辆数不限。";
    VEHICLE_COST = "Vehicle cost", "车辆固定成本";
    VEHICLE_COST_HELP = "For each route.", "每条路径计一次。";
    TRANSPORT_COST = "Transport cost", "单位运输成本";
    TRANSPORT_COST_HELP = "For carrying one unit one km.", "一件商品运输一公里的成本。";
    DISTANCE_COST = "Distance cost", "单位里程成本";
    DISTANCE_COST_HELP = "For each km that a vehicle drives, loaded or empty.", "车辆每行驶一公里的成本，不论是否载货。";
    EMISSION_RATE = "Emission rate", "单位碳排放量";
    EMISSION_RATE_HELP = "CO₂ from carrying one unit one km.", "一件商品运输一公里排放的 CO₂。";
    CARBON_TAX = "Carbon tax", "碳税价格";
    CARBON_TAX_HELP = "On each kg of CO₂.", "每千克 CO₂ 的税金。";
    SPEED = "Speed", "平均行驶速度";
    SPEED_HELP = "Traffic runs at 1.5 times this on empty roads, and at this when congestion is about 0.91.",
        "道路畅通时车速为此值的 1.5 倍；交通水平约为 0.91 时等于此值。";
    CONGESTION_HELP = "0 on empty roads; 1 halves their speed.", "道路畅通时为 0；为 1 时车速减半。";
    EXPECTED = "Expected time", "预期送达时间";
    EXPECTED_HELP = "What customers most likely expect. Sooner is a gain, later a loss.", "消费者最可能的预期。早于预期为收益，晚于预期为损失。";
    EXPECTED_LOW = "Shortest expected time", "预期送达时间下限";
    EXPECTED_HIGH = "Longest expected time", "预期送达时间上限";
    EXPECTED_SPREAD_HELP = "An end of the fuzzy expected time; each end has a weight of 0.15.", "三角模糊预期时间的端点，权重各为 0.15。";
    TIME_BASIS = "Time basis", "时间口径";
    TIME_BASIS_HELP = "Which times are valued. The mean leg is the paper's literal formula, and rewards extra vehicles for their own sake.",
        "按哪种时间计算前景价值。平均路段时间是论文的原式，按此口径，仅靠多派车辆就能提高效率。";
    BASIS_ARRIVAL = "Each customer's arrival", "各配送点的送达时间";
    BASIS_LEG = "Each route's mean leg", "各路径的平均路段时间";
    CONFIDENCE = "Confidence", "置信水平";
    CONFIDENCE_HELP = "At 1 only the most likely demand counts; lower gives weight to its ends.", "为 1 时只取最可能的需求量；越低，上下限的影响越大。";
    GAIN_EXPONENT = "Gain exponent", "收益敏感系数";
    GAIN_EXPONENT_HELP = "Below 1, each further minute early is worth less.", "小于 1 时，每多提前一分钟的价值递减。";
    LOSS_EXPONENT = "Loss exponent", "损失敏感系数";
    LOSS_EXPONENT_HELP = "Below 1, each further minute late hurts less.", "小于 1 时，每多延误一分钟的损失递减。";
    LOSS_AVERSION = "Loss aversion", "损失规避系数";
    LOSS_AVERSION_HELP = "How many times more lateness weighs than earliness.", "延误的损失相对于提前的收益放大多少倍。";
    FILL_WEIGHT = "Fill weight", "满足率权重";
    FILL_WEIGHT_HELP = "The weight in efficiency of each customer's unmet share.", "各配送点未满足的比例在配送效率中的权重。";
    traffic_runs_at(speed) = "With congestion, traffic runs at {speed} km/h.", "计入交通水平后，实际车速为 {speed} 公里/小时。";

    GENES_DEPOT = "Depot of each customer", "各配送点所属的配送中心";
    GENES_ORDER = "Place in the visiting order", "配送顺序";
    GENES_QUANTITY = "Quantity", "配送量";
    GENES_CUT = "Starts a new route (1)", "是否另起一条路径（1）";

    expected_out_of_order(low, mode, high) =
        "expected_minutes_low, expected_minutes and expected_minutes_high are {low}, {mode} and {high}, but must not fall. Set all three, from shortest to longest.",
        "expected_minutes_low、expected_minutes 和 expected_minutes_high 依次为 {low}、{mode}、{high}，但不得递减。请按从短到长设定这三个值。";
    floor_over_vehicle(names, capacity) =
        "The floor of {names} is more than a vehicle's {capacity} units. Raise the vehicle capacity (vehicle_capacity), lower the floor (min_fill), or split the demand over several rows.",
        "{names} 的最低满足量超过车辆最大承载量 {capacity} 件。请增大车辆最大承载量（vehicle_capacity）、降低最低满足率（min_fill），或把需求拆成多行。";
    floor_over_depot(names, stock) =
        "The floor of {names} is more than any depot's stock, which is at most {stock} units. Add stock, lower the floor (min_fill), or split the demand over several rows.",
        "{names} 的最低满足量超过任何一个配送中心的库存量（最多 {stock} 件）。请增加库存、降低最低满足率（min_fill），或把需求拆成多行。";
    demand_over_vehicle(names, capacity) =
        "The demand of {names} is more than a vehicle's {capacity} units, and a depot with stock left must ship it in full. Raise the vehicle capacity (vehicle_capacity), or split the demand over several rows.",
        "{names} 的需求量超过车辆最大承载量 {capacity} 件，而仍有库存的配送中心必须足量配送。请增大车辆最大承载量（vehicle_capacity），或把需求拆成多行。";
    needs_a_short_depot(names, capacity) =
        "The demand of {names} is more than a vehicle's {capacity} units, so only a depot that runs out of stock can serve it. To lift that, raise vehicle_capacity, or split the demand over several rows.",
        "{names} 的需求量超过车辆最大承载量 {capacity} 件，因此只能由库存用尽的配送中心配送。若要解除此限制，请增大车辆最大承载量（vehicle_capacity），或把需求拆成多行。";
    no_demand(names) = "The demand of {names} is 0, but a vehicle will still call. Delete the row if that is not meant.",
        "{names} 的需求量为 0，但车辆仍会前往。若非本意，请删除该行。";
    floors_exceed_stock(needed, stock) =
        "The floors need {needed} units and the depots hold {stock}. Lower the floor (min_fill), or add stock.",
        "最低满足量共需 {needed} 件，而配送中心仅有 {stock} 件。请降低最低满足率（min_fill），或增加库存。";

    empty_route(number) = "Route {number} has no stop.", "路径 {number} 没有任何配送点。";
    overloaded(number, load, capacity) = "Route {number} carries {load} units, more than a vehicle's capacity of {capacity}.",
        "路径 {number} 装载 {load} 件，超过车辆最大承载量 {capacity} 件。";
    not_visited(customer) = "{customer} is on no route.", "{customer} 不在任何路径上。";
    visited_often(customer, times) = "{customer} is visited {times} times, and must be visited once.",
        "{customer} 被配送了 {times} 次，应恰好配送一次。";
    under_floor(customer, received, floor) = "{customer} gets {received} units, less than its floor of {floor}.",
        "{customer} 得到 {received} 件，低于其最低满足量 {floor} 件。";
    over_demand(customer, received, demand) = "{customer} gets {received} units, more than its demand of {demand}.",
        "{customer} 得到 {received} 件，超过其需求量 {demand} 件。";
    over_stock(depot, shipped, stock) = "{depot} ships {shipped} units, more than its stock of {stock}.",
        "{depot} 发出 {shipped} 件，超过其库存 {stock} 件。";
    held_back(depot, shipped, due) =
        "{depot} ships {shipped} units, but must ship {due}: the lesser of its stock and its customers' demand.",
        "{depot} 发出 {shipped} 件，但应发出 {due} 件，即其库存量与所服务配送点需求量中的较小者。";

    IN_FULL = "Serves everyone in full", "全部足量配送";
    ALL_SERVED = "Every customer is served in full.", "所有配送点均足量配送。";
    out_of_stock(unmet) = "All the stock is shipped, and {unmet} units of demand go unmet.", "库存已全部发出，仍有 {unmet} 件需求未满足。";
    short_beside_idle(unmet, idle) =
        "{unmet} units of demand go unmet while {idle} units of stock lie idle: some depots run out, and others have stock to spare. Raise the floor to rule such plans out.",
        "有 {unmet} 件需求未满足，同时有 {idle} 件库存闲置：部分配送中心库存用尽，其他配送中心仍有剩余。提高最低满足率可排除此类方案。";
    OPEN_DEPOTS = "Open depots", "启用的配送中心";
    VEHICLES = "Vehicles", "车辆数";
    DRIVEN = "Distance driven", "行驶里程";
    EMISSIONS = "Emissions", "碳排放量";
    UNMET = "Unmet demand", "未满足需求";
    IDLE = "Idle stock", "闲置库存";
    SHIPPED = "Shipped", "已发出";
    PART_TRANSPORT = "Transport", "运输成本";
    PART_CARBON = "Carbon tax", "碳排放成本";
    PART_VEHICLES = "Vehicles", "车辆固定成本";
    PART_DISTANCE = "Distance", "里程成本";
    PART_OPENING = "Opening depots", "配送中心启用成本";
    PART_SHORTAGE = "Shortage", "缺货成本";
    ROUTE_MAP = "Route map", "配送路径图";
    ROUTE = "Route", "路径";
    STOP = "Stop", "顺序";
    FROM_DEPOT = "From the depot", "距配送中心";
    OPEN_DEPOT = "Open depot", "启用的配送中心";
    CLOSED_DEPOT = "Closed depot", "未启用的配送中心";
    SERVED_IN_FULL = "Served in full", "足量配送";
    SERVED_IN_PART = "Served in part", "部分配送";
    WAY_OUT = "A vehicle's route", "车辆路径";
    WAY_BACK = "Empty return", "空车返回";
    LOADS = "Loads", "车辆装载";
    LOAD = "Load", "装载量";
    LOAD_FACTOR = "Of capacity", "装载率";
    ROUND_TRIP = "Round trip", "往返用时";
    STOCK_USE = "Stock", "库存使用";
    ARRIVALS = "Arrival times", "送达时间";
    ARRIVAL = "Arrival", "送达时间";
    MEAN_LEG = "Mean leg", "平均路段时间";
    TIME_VALUE = "Value", "前景价值";
    TIME_VALUE_AXIS = "Prospect value (higher is better)", "前景价值（越高越好）";
    EARLY = "Sooner than expected", "早于预期";
    LATE = "Later than expected", "晚于预期";
    expected_at(minutes) = "Expected: {minutes} min", "预期：{minutes} 分钟";
    route_of(number, depot) = "Route {number} ({depot})", "路径 {number}（{depot}）";
    route_tip(route, stops, load, km) = "{route}: {stops} · {load} units · {km} km", "{route}：{stops} · {load} 件 · {km} 公里";
    time_tip(name, minutes, value) = "{name}: {minutes} min, worth {value}", "{name}：{minutes} 分钟，前景价值 {value}";
    ships_of(shipped, stock) = "ships {shipped} of {stock} units", "发出 {shipped} 件，库存 {stock} 件";
    gets_of(received, demand) = "gets {received} of {demand} units", "得到 {received} 件，需求 {demand} 件";

    handout_summary(stops, load, km, minutes) = "Stops: {stops}. Load {load} units; {km} km and {minutes} min there and back.",
        "共 {stops} 站。装载 {load} 件；往返 {km} 公里，{minutes} 分钟。";
    PLAN_ROUTE_HELP = "Any name or number; if empty, that of the row above. Rows are in visiting order.",
        "任意名称或序号；留空则同上一行。各行按访问顺序排列。";
    PLAN_DEPOT_HELP = "The depot's id; if empty, the nearest.", "配送中心的编号；留空则取最近的。";
    PLAN_CUSTOMER_HELP = "The customer's id.", "客户的编号。";
    PLAN_QUANTITY_HELP = "If empty, the depot's stock is shared in proportion to demand.", "留空时，按需求比例分配配送中心的库存。";

    step_over_vehicle(capacity) = "One step is more than a vehicle's {capacity} units. Lower quantity_step, or raise vehicle_capacity.",
        "一个步长已超过车辆容量 {capacity} 件。请减小 quantity_step，或增大车辆最大承载量（vehicle_capacity）。";
    ALL_SERVED_IN_STEPS = "Every customer gets its demand, rounded down to whole steps.", "每个客户都得到其需求量（按步长向下取整）。";
    MEAN_ARRIVAL = "Average wait", "平均送达用时";
    single_stops(kg) = "Most customers get a vehicle of their own, and the fleet emits {kg} kg a km. Both follow from the paper's prices, which charge for each unit carried a km and nothing for the km itself. For everyday rounds, pick the problem Delivery routes.",
        "多数配送点由专车配送，车队每公里排放 {kg} 千克。这都源于论文的计价方式：按每件每公里计费，里程本身不计费。日常的多点配送请选择“配送路线”问题。";
}
