//! What metro says, in both languages.

crate::catalogue! {
    TITLE = "Metro", "地铁配送";
    QUESTION = "Freight by metro: more hubs suit the customers better, and each one adds to the cost.",
        "地铁货运：城内中转站越多，匹配满意度越高，成本也越高。";
    EXAMPLE = "Shanghai metro", "上海地铁多级配送";
    EXAMPLE_PUBLISHED = "lines 1 and 2 as freight lines, all prices, the capacity and weights, and the rule for drawing customers (Shu, Liang, Wang and Sun).",
        "以 1、2 号线为货运线路，全部价格、服务能力和权重，以及需求点的生成规则（舒达、梁承姬、王钰、孙苗苗）。";
    EXAMPLE_SUPPLIED = "approximate, model-recalled station coordinates (within 300 m); other lines reduced to their interchanges with 1 and 2; the yards; 50 customers drawn by the paper's rule.",
        "近似的车站坐标（由语言模型凭记忆给出，误差在 300 米以内）；其他线路仅保留与 1、2 号线的换乘站；物流场站；按论文规则生成的 50 个需求点。";

    SATISFACTION = "Satisfaction", "匹配满意度";
    UNIT_PER_UNIT_KM = "¥/unit·km", "元/件公里";

    STATIONS = "Stations", "地铁站";
    STATION = "Station", "地铁站";
    STATION_HELP = "The same name on two lines is an interchange.", "两条线路上的同名车站即为换乘站。";
    LINE = "Line", "线路";
    LINE_HELP = "A loop repeats its first station; a branch is a line of its own.", "环线需重复其首站；支线单独作为一条线路。";
    CAPACITY = "Capacity", "服务能力";
    CAPACITY_HELP = "What this station can handle as a hub, in place of hub_capacity; 0 rules it out.",
        "该站作为城内中转站的最大服务能力，代替 hub_capacity；为 0 则不可选用。";
    ORDER = "Order", "站序";
    ORDER_HELP = "The station's place on its line. Without it, the rows give the order.", "车站在线路上的次序。不填则按行的顺序。";
    YARDS = "Yards", "物流场站";
    YARD = "Yard", "物流场站";
    CUSTOMERS = "Customers", "需求点";
    CUSTOMER = "Customer", "需求点";
    DEMAND_HELP = "What the customer gets, all from one hub.", "需求点的货量，全部由一个城内中转站配送。";
    HUBS = "Hubs", "城内中转站";
    HUB = "Hub", "城内中转站";
    TERMINALS = "Terminals", "末端中转站";
    TERMINAL = "Terminal", "末端中转站";

    FREIGHT_LINES = "Freight lines", "货运线路";
    FREIGHT_LINES_HELP = "Separated by semicolons; empty means every line but loops.", "用分号分隔；留空表示除环线外的全部线路。";
    HUB_CAPACITY = "Hub capacity", "城内中转站服务能力";
    HUB_CAPACITY_HELP = "What a hub can handle, unless its station has its own capacity.", "未单独设定时，每个城内中转站的最大服务能力。";
    HUB_COST = "Hub cost", "城内中转站成本";
    HUB_COST_HELP = "For each inner station that serves customers.", "每启用一个中间站为需求点配送，计一次。";
    TERMINAL_COST = "Terminal cost", "末端中转站成本";
    TERMINAL_COST_HELP = "For each end station where goods enter.", "每启用一个首末站供货物进入地铁，计一次。";
    TRUCK_COST = "Truck cost", "货车运价";
    TRUCK_COST_HELP = "From a yard to a terminal.", "从物流场站到末端中转站。";
    METRO_COST = "Metro cost", "地铁运价";
    METRO_COST_HELP = "Along the line, from a terminal to a hub.", "沿线路从末端中转站到城内中转站。";
    VAN_COST = "Van cost", "末端配送运价";
    VAN_COST_HELP = "From a hub to a customer.", "从城内中转站到需求点。";
    WEIGHT_DISTANCE = "Weight of distance", "距离权重";
    WEIGHT_DISTANCE_HELP = "How much customers value a hub for being near.", "需求点对城内中转站距离远近的重视程度。";
    WEIGHT_DEGREE = "Weight of degree", "度中心性权重";
    WEIGHT_DEGREE_HELP = "How much customers value a hub with many neighbouring stations.", "需求点对相邻车站数量的重视程度。";
    WEIGHT_BETWEENNESS = "Weight of betweenness", "介数中心性权重";
    WEIGHT_BETWEENNESS_HELP = "How much customers value a hub that many shortest trips pass.", "需求点对途经该站的最短路径数量的重视程度。";
    WEIGHT_CLOSENESS = "Weight of closeness", "接近中心性权重";
    WEIGHT_CLOSENESS_HELP = "How much customers value a hub that is few stops from all others.", "需求点对该站到其他各站是否便捷的重视程度。";
    WEIGHT_EIGENVECTOR = "Weight of eigenvector centrality", "特征向量中心性权重";
    WEIGHT_EIGENVECTOR_HELP = "How much customers value a hub whose neighbours are central.", "需求点对相邻车站重要性的重视程度。";
    HUB_WEIGHT_DISTANCE = "Hubs' weight of distance", "中转站的距离权重";
    HUB_WEIGHT_DISTANCE_HELP = "How much hubs value a customer for being near.", "城内中转站对需求点距离远近的重视程度。";
    HUB_WEIGHT_DEMAND = "Hubs' weight of demand", "中转站的需求量权重";
    HUB_WEIGHT_DEMAND_HELP = "How much hubs value a customer for being large.", "城内中转站对需求量大小的重视程度。";

    GENES_HUBS = "Hub closed (0) or open (1)", "城内中转站关闭（0）或启用（1）";
    GENES_TERMINALS = "Terminal closed (0) or open (1)", "末端中转站关闭（0）或启用（1）";
    GENES_YARDS = "Yard of each terminal", "各末端中转站对应的物流场站";
    GENES_FEEDS = "Terminal of each hub", "各城内中转站对应的末端中转站";

    unknown_lines(names, known) =
        "freight_lines names {names}, but stations has no such line. Use any of {known}, separated by semicolons.",
        "freight_lines 中的 {names} 不是地铁站表中的线路。可用的线路：{known}，请用分号分隔。";
    loop_carries_nothing(line) = "Line {line} has no two ends for goods to enter at, so it carries no freight. Take it out of freight_lines.",
        "线路 {line} 没有可供货物进入的首末站，因此不承担货运。请将其从 freight_lines 中删除。";
    NO_CANDIDATES = "No freight line has a station between its ends, so there can be no hub. Use a line of three or more stations that is not a loop.",
        "没有任何货运线路含有中间站，因此无法设置城内中转站。请使用至少有三个车站的非环线。";
    lone_station(line) = "Line {line} has only this station. Check the line's name, or add its other stations.",
        "线路 {line} 只有这一个车站。请检查线路名称，或添加其余车站。";
    repeated_stop(station, line) =
        "“{station}” is on line {line} twice. Delete the repeat, or give the branch a line name of its own; only a loop repeats its first station, as its last.",
        "“{station}”在线路 {line} 上出现了两次。请删除重复的行，或为支线单独命名；只有环线才在末尾重复其首站。";
    partial_order(line) = "Other stations of line {line} have an order, and these do not. Fill it in for all of the line, or for none.",
        "线路 {line} 的其他车站填写了站序，而这些没有。请整条线路都填写，或都不填写。";
    repeated_order(line) = "Two stations of line {line} have the same order, so their rows decide. Renumber one if that is not meant.",
        "线路 {line} 有两个车站的站序相同，已按行的顺序排列。若非本意，请修改其一。";
    split_interchange(station, km) =
        "These rows put “{station}” {km} km apart. They count as one interchange, at the first position; rename one if they are two stations.",
        "这两行中“{station}”的位置相距 {km} 公里。它们被视为同一换乘站，并采用前一个位置；若是两个车站，请重命名其一。";
    unplaced_stations(line) =
        "These stations of freight line {line} have no position, so its track cannot be measured. Give them lon and lat (or x and y).",
        "货运线路 {line} 的这些车站没有坐标，无法计算线路长度。请填写经纬度（或 x、y）。";
    customer_too_large(customer, demand, largest) =
        "{customer} needs {demand} units, and the largest hub handles {largest}. Raise hub_capacity, or split the customer into several rows.",
        "{customer} 需要 {demand} 件，而最大的城内中转站只能处理 {largest} 件。请提高 hub_capacity，或把该需求点拆成多行。";
    too_little_capacity(needed, hubs, capacity) =
        "The customers need {needed} units, and the candidate hubs ({hubs} in all) together handle {capacity}. Raise hub_capacity, or add freight lines.",
        "需求点共需 {needed} 件，而全部 {hubs} 个备选城内中转站合计只能处理 {capacity} 件。请提高 hub_capacity，或增加货运线路。";
    too_few_seats(seats, customers) =
        "A customer cannot be shared between hubs, so at most {seats} of the {customers} fit. Raise hub_capacity, or add freight lines.",
        "一个需求点不能由多个中转站分担，因此 {customers} 个需求点中最多只能容纳 {seats} 个。请提高 hub_capacity，或增加货运线路。";

    not_a_candidate(station) = "{station} cannot be a hub: it is not an inner station of a freight line.",
        "{station} 不是货运线路的中间站，不能作为城内中转站。";
    hub_twice(hub) = "Hub {hub} is listed more than once.", "城内中转站 {hub} 出现了不止一次。";
    not_fed(hub, terminal, line) =
        "{hub} cannot be fed from {terminal} by line {line}: that must be a freight line through the hub, which ends at the terminal.",
        "{hub} 不能由 {terminal} 经线路 {line} 供货：该线路必须是经过此中转站、且以该末端中转站为首末站的货运线路。";
    two_yards(terminal) = "Terminal {terminal} has more than one yard.", "末端中转站 {terminal} 对应了不止一个物流场站。";
    idle_hub(hub) = "Hub {hub} is open but serves no one.", "城内中转站 {hub} 已启用，但未服务任何需求点。";
    overloaded(hub, load, capacity) = "Hub {hub} handles {load} units, more than its capacity of {capacity}.",
        "城内中转站 {hub} 处理 {load} 件，超过其服务能力 {capacity} 件。";
    served_twice(customer) = "{customer} is served more than once.", "{customer} 被服务了不止一次。";
    unserved(customers) = "These customers have no hub: {customers}.", "这些需求点没有城内中转站：{customers}。";
    unstable(customer, better, own) =
        "The matching is unstable: {customer} prefers {better} to {own}, and {better} would make room for it.",
        "匹配不稳定：{customer} 更偏好 {better} 而非 {own}，且 {better} 愿意为其腾出服务能力。";

    HUBS_OPEN = "Open hubs", "城内中转站数量";
    TERMINALS_USED = "Terminals used", "末端中转站数量";
    CAPACITY_USED = "Capacity used", "服务能力利用率";
    FIRST_CHOICE = "Got first choice", "第一志愿匹配率";
    enters_at(terminals) = "Goods enter the metro at {terminals}.", "货物从{terminals}进入地铁。";
    FLOWS = "Network map", "配送网络图";
    HUB_LOADS = "Hub loads", "中转站负荷";
    CHOICES = "Choices", "匹配志愿";
    CENTRALITY = "Centrality", "中心性";
    LOAD = "Load", "货量";
    TRACK = "By track", "地铁里程";
    CHOICE = "Choice among open hubs", "志愿顺位（限已启用的中转站）";
    FAVOURITE = "First choice", "第一志愿";
    choice(place) = "Choice {place}", "第 {place} 志愿";
    choice_or_later(place) = "Choice {place} or later", "第 {place} 志愿及以后";
    WEIGHTED_CENTRALITY = "Weighted centrality", "综合中心性";
    DEGREE = "Degree", "度中心性";
    BETWEENNESS = "Betweenness", "介数中心性";
    CLOSENESS = "Closeness", "接近中心性";
    EIGENVECTOR = "Eigenvector", "特征向量中心性";
    IS_OPEN = "Open", "是否启用";
    CANDIDATE = "Other candidate", "其他备选站";
    FREIGHT_LINE = "Freight line", "货运线路";
    OTHER_LINE = "Other line", "其他线路";
    BY_TRUCK = "By truck", "货车运输";
    BY_METRO = "By metro", "地铁运输";
    BY_VAN = "By van", "末端配送";
    NO_HUB = "has no hub", "没有城内中转站";
    line_named(name) = "Line {name}", "线路 {name}";
    flow(from, to, units) = "{from} → {to}: {units} units", "{from} → {to}：{units} 件";
    sends(units) = "sends {units} units", "发出 {units} 件";
    served_by(units, hub) = "{units} units from {hub}", "{units} 件，由{hub}配送";
    hub_load(load, capacity, customers) = "{load} of {capacity} units; customers: {customers}",
        "货量 {load} 件，服务能力 {capacity} 件，需求点 {customers} 个";
    centrality_of(value, place) = "weighted centrality {value}, rank {place}", "综合中心性 {value}，第 {place} 位";

    handout_summary(customers, load) = "Customers: {customers}, with {load} units in all.", "共 {customers} 个客户，合计 {load} 件。";
    supplied_by(yard, terminal, line) = "The goods come from {yard} by truck to {terminal}, and on by metro (line: {line}).",
        "货物由卡车从{yard}运至{terminal}，再经地铁运达（线路：{line}）。";
    other_feed(hub) = "No freight line runs to {hub} as this row says, so the cheapest way stands in. Correct the line and the terminal, or leave them empty.",
        "没有货运线路能按此行所写到达{hub}，因此以成本最低的方式代替。请更正线路和端点站，或将其留空。";
    PLAN_CUSTOMER_HELP = "The customer's id. Each has one row.", "客户的编号。每个客户一行。";
    PLAN_HUB_HELP = "The station that serves it.", "为该客户服务的车站。";
    PLAN_SUPPLY_HELP = "How the hub is supplied; if empty, the cheapest way.", "该站的供货方式；留空则取成本最低的。";
}
