//! What routing says, in both languages.

crate::catalogue! {
    TITLE = "Delivery routes", "配送路线";
    QUESTION = "Which vehicle visits which customers, in what order and when: each plan trades cost against short shifts, few vehicles or good service.",
        "哪辆车、按什么顺序、在何时配送哪些客户：每个方案都在成本与班次时长、车辆数或服务水平之间权衡。";
    EXAMPLE = "Chengdu deliveries", "成都门店配送";
    EXAMPLE_PUBLISHED = "nothing: this problem comes from no paper.", "无：该问题不出自任何论文。";
    EXAMPLE_SUPPLIED = "everything, all made up: 60 shops at random points round Chengdu, two depots, the fleet and its prices, and a current plan that gives each vehicle a sector.",
        "全部数据，均为虚构：成都周边随机分布的 60 家门店、两个仓库、车队及其价格，以及按扇区给每辆车分配门店的现行方案。";

    LONGEST = "Longest shift", "最长班次";
    VEHICLES = "Vehicles", "车辆数";
    LATENESS = "Lateness", "迟到时长";
    UNSERVED = "Unserved", "未配送客户";
    SERVES_EVERYONE = "Serves everyone", "全部配送";
    UNIT_PER_KM = "¥/km", "元/公里";
    UNIT_PER_HOUR = "¥/h", "元/小时";

    DEPOTS = "Depots", "仓库";
    DEPOT = "Depot", "仓库";
    STOCK_HELP = "The most that the depot can ship. Empty means no limit.", "仓库最多可发出的数量。留空为不限。";
    OPENING_COST = "Opening cost", "启用成本";
    OPENING_COST_HELP = "Paid if any route leaves the depot. Empty means 0.", "只要有车辆从该仓库出发即需支付。留空为 0。";
    WINDOW_START = "Window start", "时间窗开始";
    WINDOW_END = "Window end", "时间窗结束";
    DEPOT_OPENS_HELP = "No route leaves before this, such as 6:30 or 6.5. Empty means 0:00.", "车辆不得早于此时出发，如 6:30 或 6.5。留空为 0:00。";
    DEPOT_CLOSES_HELP = "Every trip is back by this time. Empty means no limit.", "每一趟都须在此时之前返回。留空为不限。";
    CUSTOMERS = "Customers", "客户";
    CUSTOMER = "Customer", "客户";
    DEMAND_HELP = "What the customer gets, all in one visit. Empty means 0.", "客户的需求量，一次送完。留空为 0。";
    SERVICE = "Service time", "服务时间";
    OWN_SERVICE_HELP = "How long the visit takes. Empty means the service parameter.", "在该客户处停留的时间。留空则使用参数 service。";
    WINDOW_START_HELP = "A vehicle that comes sooner waits until this, such as 8:30 or 8.5.", "早到的车辆须等到此时，如 8:30 或 8.5。";
    WINDOW_END_HELP = "Service starts no later than this. Empty means no limit.", "服务须在此时之前开始。留空为不限。";
    PRIORITY = "Priority", "优先级";
    PRIORITY_HELP = "What being late here, or leaving the customer out, counts for. Empty means 1.", "对该客户迟到或不配送时的权重。留空为 1。";
    ALLOWED_DEPOTS = "Allowed depots", "指定仓库";
    ALLOWED_DEPOTS_HELP = "The only depots that may serve it, with semicolons between. Empty means any.", "只能由这些仓库配送，以分号分隔。留空为不限。";
    ALLOWED_VEHICLES = "Allowed vehicles", "指定车辆";
    ALLOWED_VEHICLES_HELP = "The only vehicles that may serve it, with semicolons between. Empty means any.", "只能由这些车辆配送，以分号分隔。留空为不限。";
    FLEET = "Vehicles", "车辆";
    VEHICLE = "Vehicle", "车辆";
    COUNT = "Count", "数量";
    COUNT_HELP = "How many vehicles of a kind there are.", "同一种车辆的数量。";
    CAPACITY = "Capacity", "载量";
    CAPACITY_HELP = "The most that a vehicle carries on one trip.", "一辆车每趟最多装载的数量。";
    FIXED_COST = "Fixed cost", "固定成本";
    FIXED_COST_HELP = "For each vehicle that goes out.", "每出动一辆车计一次。";
    COST_PER_KM = "Cost per km", "每公里成本";
    COST_PER_KM_HELP = "For each km driven.", "每行驶一公里的成本。";
    COST_PER_HOUR = "Cost per hour", "每小时成本";
    COST_PER_HOUR_HELP = "For each hour from a route's start to its end, waiting included.", "从出发到结束每小时的成本，含等待时间。";
    SPEED = "Speed", "车速";
    SPEED_HELP = "On legs that have no travel time of their own.", "用于未给出行驶时间的路段。";
    HOME_DEPOT_HELP = "The id of the depot that it leaves from. Empty means any.", "车辆所属仓库的编号。留空则可从任一仓库出发。";
    MAX_HOURS = "Shift limit", "班次时长上限";
    MAX_HOURS_HELP = "The most hours from a route's start to its end.", "一条路线从出发到结束的最长时间。";
    MAX_KM = "Distance limit", "里程上限";
    MAX_KM_HELP = "The most that one vehicle drives in the day.", "一辆车一天最多行驶的里程。";
    MAX_TRIPS = "Trips a day", "每日趟数";
    MAX_TRIPS_HELP = "The most loads that one vehicle takes from its depot.", "一辆车最多从仓库装货的次数。";
    RETURNS = "Returns to the depot", "返回仓库";
    RETURNS_HELP = "With no, a route ends at its last customer.", "选“否”时，路线在最后一个客户处结束。";
    KM_HELP = "Used in place of the distance between the positions; inf closes the road.", "代替按坐标计算的距离；填 inf 表示道路不通。";
    TRAVEL_TIME = "Travel time", "行驶时间";
    TRAVEL_TIME_HELP = "Used in place of the distance over the vehicle's speed.", "代替按距离和车速计算的时间。";
    ROUTE = "Route", "路线";
    ROUTE_HELP = "Any name for one vehicle's day. Its rows are in visiting order.", "一辆车一天行程的名称，各行按访问顺序排列。";
    PLAN_VEHICLE_HELP = "The id of the route's vehicle. Empty means the one that suits it best.", "该路线所用车辆的编号。留空则选最合适的车辆。";
    PLAN_DEPOT_HELP = "The id of the route's depot. Empty means the one that suits it best.", "该路线出发仓库的编号。留空则选最合适的仓库。";
    TRIP = "Trip", "趟次";
    TRIP_HELP = "The vehicle reloads where this changes. Empty means wherever it must.", "此值变化处车辆回仓装货。留空则在必要时回仓。";
    PLAN_CUSTOMER_HELP = "The id of the customer visited.", "所访问客户的编号。";
    PINNED = "Pinned", "锁定";
    PINNED_HELP = "With yes, every plan keeps this route.", "选“是”时，所有方案都保留该路线。";
    MEND_OR_UNPIN = "No plan can keep both the rules and what is pinned. Mend the route, or unpin it.",
        "没有方案能同时满足约束并保留锁定的路线。请修改该路线，或取消锁定。";

    OBJECTIVES = "Objectives", "优化目标";
    OBJECTIVES_HELP = "Cost, and one or two others. Lateness lets windows be missed; unserved lets customers be left out.",
        "成本，再加一至两个目标。选“迟到时长”则允许晚于时间窗；选“未配送客户”则允许不配送部分客户。";
    VEHICLE_COUNT = "Number of vehicles", "车辆数量";
    VEHICLE_CAPACITY = "Vehicle capacity", "车辆载量";
    VEHICLE_COST = "Vehicle cost", "车辆固定成本";
    SERVICE_HELP = "At a customer that has none of its own.", "用于未填写服务时间的客户。";
    RELOAD = "Reload time", "装货时间";
    RELOAD_HELP = "At the depot, between two trips.", "两趟之间在仓库停留的时间。";
    MAX_UNSERVED = "Most left out", "未配送比例上限";
    MAX_UNSERVED_HELP = "With the objective unserved: the largest share of the customers, by priority, that a plan may leave out.",
        "以“未配送客户”为目标时，方案最多可不配送的客户比例（按优先级加权）。";
    ROUNDING = "Rounding", "距离取整";
    ROUNDING_HELP = "Of distances between positions, as benchmark files are scored.", "对按坐标计算的距离取整，与标准算例的计分方式一致。";
    ROUND_NONE = "None", "不取整";
    ROUND_NEAREST = "To the nearest km", "四舍五入";
    ROUND_UP = "Up to a whole km", "向上取整";
    ROUND_TENTH_DOWN = "Down to a tenth", "向下保留一位小数";

    CHOOSE_OBJECTIVES = "The objectives must be cost and one or two of longest, vehicles, lateness and unserved, such as cost;longest. To search for cost alone, keep these and choose cost as the only objective of the search.",
        "优化目标须为 cost，再加 longest、vehicles、lateness、unserved 中的一至两个，如 cost;longest。若只想优化成本，请保留目标不变，在搜索设置中选择只优化成本。";
    unknown_reference(id, table, known) = "“{id}” is not in {table}. Use one of {known}, or empty the cell.",
        "{table} 表中没有“{id}”。请使用以下之一：{known}，或清空该单元格。";
    NO_VEHICLES = "There is no vehicle. Raise the count above 0.", "没有可用车辆。请将数量设为大于 0。";
    SOME_ARE_LEFT_OUT = "Every plan will leave some customers out.", "每个方案都会有客户得不到配送。";
    SERVICE_IS_LATE = "Service there will be late in every plan.", "任何方案在该处都会迟到。";
    nobody_allowed(names) = "No vehicle is allowed to serve {names}.", "没有车辆可以配送{names}。";
    WIDEN_LISTS = "Allow a vehicle and a depot that go together, or empty the lists.", "请指定相互匹配的车辆和仓库，或清空这两列。";
    too_heavy(names, most) = "No vehicle can carry the demand of {names}: the largest allowed takes {most} units.",
        "没有车辆装得下{names}的需求：可用车辆最多装载 {most} 件。";
    SPLIT_DEMAND = "Split the demand over several rows at the same place, or add a larger vehicle.", "请把该需求拆分为同一地点的多行，或增加更大的车辆。";
    above_any_stock(names) = "No depot that may serve {names} has stock enough.", "可配送{names}的仓库库存都不足。";
    ADD_STOCK = "Raise the stock, or lower the demand.", "请增加库存，或减少需求量。";
    no_road(names) = "No open road leads from a depot to {names} and back.", "没有畅通的道路可往返于仓库与{names}之间。";
    OPEN_A_ROAD = "In distances, give one of those roads a distance in place of inf.", "请在距离表中把其中一条道路的 inf 改为实际距离。";
    beyond_max_km(names) = "A route to {names} alone is longer than the distance limit.", "即使单独配送{names}，也会超过里程上限。";
    RAISE_MAX_KM = "Raise max_km, or check the position.", "请提高 max_km，或检查其坐标。";
    beyond_max_hours(names) = "A route to {names} alone takes longer than the shift limit.", "即使单独配送{names}，也会超过班次时长上限。";
    RAISE_MAX_HOURS = "Raise max_hours or the speed, or check the position and the service time.", "请提高 max_hours 或车速，或检查其坐标和服务时间。";
    back_after_closing(names) = "No vehicle can serve {names} and be back before its depot closes.", "没有车辆能在配送{names}后于仓库关闭前返回。";
    CLOSE_LATER = "Close the depot later, start the window sooner, or raise the speed.", "请推迟仓库的关闭时间、提前时间窗，或提高车速。";
    cannot_be_reached(names) = "No vehicle can reach {names} before the window ends.", "没有车辆能在时间窗结束前到达{names}。";
    WIDEN_WINDOW = "End the window later, open the depot sooner, raise the speed, or make lateness an objective.",
        "请推迟时间窗的结束时间、提前仓库的开门时间、提高车速，或将迟到时长设为目标。";
    fleet_too_small(carried, demand) = "The fleet can carry {carried} units in all, and the customers ask for {demand} units.",
        "车队总共可运送 {carried} 件，而客户共需要 {demand} 件。";
    ADD_VEHICLES = "Add vehicles, or allow more trips a day with max_trips.", "请增加车辆，或通过 max_trips 允许每天多跑几趟。";
    stock_too_small(stock, demand) = "The depots hold {stock} units in all, and the customers ask for {demand} units.",
        "仓库总库存为 {stock} 件，而客户共需要 {demand} 件。";
    out_of_stock(names) = "No depot has stock left for {names}.", "没有仓库还有库存可配送{names}。";
    out_of_room(names) = "No vehicle has room left for {names}.", "没有车辆还有空位可装载{names}的货物。";
    out_of_time(names) = "No vehicle with room can fit in {names} within the windows and its limits.", "有空位的车辆都无法在时间窗和各项上限之内配送{names}。";
    offer_unserved(objectives, share) = "To plan for those who can be served, set objectives to “{objectives}” and max_unserved to {share}.",
        "若只为能够配送的客户制定方案，请将 objectives 设为“{objectives}”，max_unserved 设为 {share}。";
    offer_lateness(objectives) = "To serve some customers late, set objectives to “{objectives}”.", "若允许部分客户迟到，请将 objectives 设为“{objectives}”。";
    leave_out_up_to(share) = "Leave out up to {share}", "允许最多 {share} 不配送";
    ALLOW_LATENESS = "Allow lateness", "允许迟到";

    route_number(number) = "Route {number}", "路线 {number}";
    trip_of_route(number, trip) = "Trip {trip} of route {number}", "路线 {number} 的第 {trip} 趟";
    NO_ROUTE = "The plan has no route.", "方案中没有任何路线。";
    empty_trip(number) = "Route {number} has a trip with no customer.", "路线 {number} 有一趟没有客户。";
    wrong_depot(number, vehicle, depot) = "Route {number} leaves {depot}, which is not the depot of {vehicle}.", "路线 {number} 从{depot}出发，但{vehicle}不属于该仓库。";
    too_many_trips(number, trips, most) = "Route {number} makes {trips} trips, and may make {most}.", "路线 {number} 跑了 {trips} 趟，而最多可跑 {most} 趟。";
    overloaded(name, load, capacity) = "{name} carries {load} units, and its vehicle takes {capacity} units.", "{name} 装载 {load} 件，而车辆最多装载 {capacity} 件。";
    leaves_early(number, leaves, depot, opens) = "Route {number} leaves at {leaves}, and {depot} opens at {opens}.",
        "路线 {number} 于 {leaves} 出发，而{depot} {opens} 才开门。";
    closed_road(number, from, to) = "Route {number} takes the closed road from {from} to {to}.", "路线 {number} 经过了从{from}到{to}的封闭道路。";
    too_late(number, place, minutes, closes) = "Route {number} reaches {place} {minutes} min after it closes at {closes}.",
        "路线 {number} 到达{place}时，比其时间窗结束（{closes}）晚 {minutes} 分钟。";
    not_allowed(number, customer, barred) = "Route {number} visits {customer}, which {barred} may not serve.", "路线 {number} 访问了{customer}，但{barred}不得配送该客户。";
    too_long(number, hours, most) = "Route {number} takes {hours} h, and may take {most} h.", "路线 {number} 用时 {hours} 小时，而上限为 {most} 小时。";
    too_far(number, km, most) = "Route {number} drives {km} km, and may drive {most} km.", "路线 {number} 行驶 {km} 公里，而上限为 {most} 公里。";
    visited_often(name, visits) = "{name} is visited {visits} times.", "{name}被访问了 {visits} 次。";
    too_few_vehicles(used, vehicle, count) = "The plan has {used} routes for {vehicle}, and there are {count}.", "方案为{vehicle}安排了 {used} 条路线，而该车只有 {count} 辆。";
    over_stock(depot, shipped, stock) = "{depot} ships {shipped} units, and holds {stock} units.", "{depot}发出 {shipped} 件，而库存只有 {stock} 件。";
    left_out(names) = "Left out: {names}.", "未配送：{names}。";
    too_many_left_out(unserved, most) = "The customers left out have a priority of {unserved} in all, and max_unserved allows {most}.",
        "未配送客户的优先级合计为 {unserved}，而 max_unserved 只允许 {most}。";

    ROUTE_MAP = "Routes", "路线图";
    TIMETABLE = "Timetable", "时刻表";
    WINDOWS = "Windows", "时间窗";
    LOADS = "Loads", "装载量";
    ROUTES = "Routes", "路线数";
    TRIPS = "Trips", "趟数";
    STOP = "Stop", "顺序";
    STOPS = "Stops", "站点数";
    DRIVEN = "Distance", "行驶里程";
    SHIFT = "Shift", "班次时长";
    SHORTEST = "Shortest shift", "最短班次";
    ALL_SHIFTS = "All shifts", "总工时";
    DRIVING = "Driving", "行驶";
    WAITING = "Waiting", "等待";
    SERVING = "Service", "服务";
    RELOADING = "Reloading", "回仓装货";
    LEAVES = "Leaves", "出发";
    ARRIVES = "Arrives", "到达";
    STARTS = "Service starts", "开始服务";
    ENDS = "Ends", "结束";
    WINDOW = "Window", "时间窗";
    LATE = "Late", "迟到";
    ON_TIME = "On time", "准时";
    TO_SPARE = "To spare", "余量";
    TIME_OF_DAY = "Time of day", "时刻";
    LOAD = "Load", "装载量";
    LOAD_FACTOR = "Load factor", "装载率";
    LEFT_OUT = "Left out", "未配送";
    UNUSED_DEPOT = "Unused depot", "未启用的仓库";
    WAY_BACK = "Way back", "返程";
    PART_VEHICLES = "Vehicles", "车辆固定成本";
    PART_DISTANCE = "Distance", "里程成本";
    PART_HOURS = "Hours", "工时成本";
    PART_OPENING = "Depots", "仓库启用成本";
    route_name(number, vehicle) = "{number} · {vehicle}", "{number} · {vehicle}";
    trip_name(route, trip) = "{route}, trip {trip}", "{route}，第 {trip} 趟";
    span(from, to) = "{from}–{to}", "{from}–{to}";
    from_time(from) = "from {from}", "{from} 起";
    working_day(leaves, ends) = "The first vehicle leaves at {leaves}, and the last is done at {ends}.", "第一辆车 {leaves} 出发，最后一辆车 {ends} 收工。";
    served_late(names, minutes) = "Served late, by up to {minutes} min: {names}.", "迟到的客户（最多晚 {minutes} 分钟）：{names}。";
    route_tip(name, stops, km, times) = "Route {name}: stops {stops}, {km} km, {times}", "路线 {name}：{stops} 站，{km} 公里，{times}";
    stop_tip(route, time, demand) = "route {route} at {time}, {demand} units", "路线 {route}，{time}，{demand} 件";
    window_tip(window) = "window {window}", "时间窗 {window}";
    late_tip(minutes) = "{minutes} min late", "迟到 {minutes} 分钟";
    ships(shipped) = "ships {shipped} units", "发出 {shipped} 件";
    pinned_route(name) = "{name} (pinned)", "{name}（已锁定）";
    vehicle_from(vehicle, depot) = "{vehicle}, from {depot}", "{vehicle}，从{depot}出发";

    handout_summary(times, stops, load, km) = "{times} · stops: {stops} · {load} units · {km} km", "{times} · {stops} 站 · {load} 件 · {km} 公里";
    TO_LOAD = "Load", "装货";
    TO_DELIVER = "Deliver", "卸货";
    NOTE = "Note", "提示";
    wait_until(time) = "wait until {time}", "等到 {time}";

    GENES_ORDER = "Visiting order", "访问顺序";
    GENES_CUT = "Starts a route", "是否另起路线";
    GENES_START = "Vehicle and depot", "车辆与仓库";
    GENES_SKIP = "Left out", "是否不配送";
}
