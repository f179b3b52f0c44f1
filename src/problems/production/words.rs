//! What production says, in both languages.

crate::catalogue! {
    TITLE = "Production", "生产配送";
    QUESTION = "Make to order, then deliver: each plan trades cost against arriving early or late.",
        "按订单生产并配送：每个方案都在总成本与提前、延期惩罚之间权衡。";
    EXAMPLE = "Factory production", "工厂生产配送";
    EXAMPLE_PUBLISHED = "the holding cost and the penalty rates, as in the authors' program (Huang, Du, Guo and Li, 2023).",
        "库存成本和提前、延期惩罚率，取自作者的程序（黄铭、杜百岗、郭钧、李益兵，2023）。";
    EXAMPLE_SUPPLIED = "the products, vehicles, orders, windows and positions, all generated at the scale of the paper's data set.",
        "产品、车辆、订单、时间窗和坐标，均按论文数据集的规模生成。";

    PENALTY = "Penalty", "提前延期惩罚";
    UNIT_PALLET_HOURS = "pallet·h", "托盘·小时";
    UNIT_PER_UNIT = "¥/unit", "元/件";
    UNIT_HOURS_PER_UNIT = "h/unit", "小时/件";
    UNIT_PALLETS_PER_UNIT = "pallets/unit", "托盘/件";
    UNIT_PER_HOUR = "¥/h", "元/小时";
    UNIT_PER_PALLET_HOUR = "¥/pallet·h", "元/托盘·小时";

    PLANT = "Plant", "工厂";
    PRODUCTS = "Products", "产品";
    PRODUCT = "Product", "产品";
    VEHICLES = "Vehicles", "车辆";
    VEHICLE = "Vehicle", "车辆";
    RETAILERS = "Retailers", "零售商";
    RETAILER = "Retailer", "零售商";
    TRAVEL_TIMES = "Travel times", "旅途时间";
    UNIT_COST = "Unit cost", "单位生产成本";
    UNIT_COST_HELP = "What one unit costs to make.", "生产一件产品的成本。";
    HOURS_PER_UNIT = "Hours per unit", "单位生产时间";
    HOURS_PER_UNIT_HELP = "How long the product's line takes over one unit.", "该产品的生产线生产一件所需的时间。";
    PALLETS_PER_UNIT = "Pallets per unit", "单位占用托盘数";
    PALLETS_PER_UNIT_HELP = "The room that one unit takes, in store and on a vehicle.", "一件产品在仓库和车辆上占用的托盘数。";
    CAPACITY = "Capacity", "装载容量";
    CAPACITY_HELP = "The most that the vehicle carries on one tour.", "车辆在一个巡回环中最多装载的托盘数。";
    FIXED_COST = "Fixed cost", "固定成本";
    FIXED_COST_HELP = "Paid for each tour.", "每个巡回环计一次。";
    COST_PER_HOUR = "Cost per hour", "每小时成本";
    COST_PER_HOUR_HELP = "Paid for each expected hour on the road.", "按期望旅途时间计费。";
    WINDOW_START = "Window start", "时间窗下限";
    WINDOW_START_HELP = "Hours from the start; an arrival before this is early.", "自开始起的小时数；早于此时到达即为提前。";
    WINDOW_END = "Window end", "时间窗上限";
    WINDOW_END_HELP = "Hours from the start; an arrival after this is late.", "自开始起的小时数；晚于此时到达即为延期。";
    HOURS_LOW = "Shortest time", "最短旅途时间";
    HOURS_LOW_HELP = "The least that the drive can take.", "这段旅途可能的最短用时。";
    HOURS = "Likely time", "最有可能旅途时间";
    HOURS_HELP = "What the drive most likely takes, used in place of distance over speed.", "这段旅途最有可能的用时，代替按距离和速度计算的时间。";
    HOURS_HIGH = "Longest time", "最长旅途时间";
    HOURS_HIGH_HELP = "The most that the drive can take.", "这段旅途可能的最长用时。";

    HOLDING_COST = "Holding cost", "单位库存成本";
    HOLDING_COST_HELP = "For goods that wait between the line and the vehicle.", "产品完工后等待发车期间的成本。";
    EARLY_RATE = "Early rate", "提前惩罚率";
    EARLY_RATE_HELP = "The penalty for a pallet that is an hour early.", "每托盘提前一小时的惩罚。";
    LATE_RATE = "Late rate", "延期惩罚率";
    LATE_RATE_HELP = "The penalty for a pallet that is an hour late.", "每托盘延期一小时的惩罚。";
    SPEED = "Speed", "车速";
    SPEED_HELP = "The most likely speed, for pairs with no row in travel_times.", "最有可能的车速，用于旅途时间表未给出的地点对。";
    TRAVEL_LOW = "Shortest-time factor", "最短时间系数";
    TRAVEL_LOW_HELP = "The shortest time over the most likely, for pairs with no row in travel_times.",
        "最短与最有可能旅途时间之比，用于旅途时间表未给出的地点对。";
    TRAVEL_HIGH = "Longest-time factor", "最长时间系数";
    TRAVEL_HIGH_HELP = "The longest time over the most likely, for pairs with no row in travel_times.",
        "最长与最有可能旅途时间之比，用于旅途时间表未给出的地点对。";

    GENES_VEHICLE = "Vehicle of each order (0 is the largest)", "各订单的配送车辆（0 为容量最大者）";

    several_plants(count) = "There are {count} plants, and the model has one. Keep one row, and plan each plant apart.",
        "表中有 {count} 个工厂，而模型只有一个。请只保留一行，并分别为各工厂制定方案。";
    unknown_product(name, known) =
        "“{name}” holds amounts but matches no product. Rename the column to one of {known}, add the product, or delete the column.",
        "“{name}”列含有数量，但不对应任何产品。请把列名改为 {known} 之一、添加该产品，或删除此列。";
    no_demand_column(id) = "retailers has no column “{id}”, so nobody orders this product. Add the column, or delete the row.",
        "零售商表没有“{id}”列，因此无人订购此产品。请添加该列，或删除此行。";
    reserved_product_id(id) = "“{id}” already names another column of retailers, so it cannot head this product's demand. Rename the product.",
        "“{id}”已是零售商表中另一列的列名，不能再用作此产品的需求列。请重命名该产品。";
    order_too_large(id, pallets, capacity) =
        "The order of “{id}” fills {pallets} pallets, and the largest vehicle holds {capacity}. Split it over several rows, or add a larger vehicle.",
        "“{id}”的订单占 {pallets} 个托盘，而最大的车辆只能装 {capacity} 个。请把订单拆成多行，或添加更大的车辆。";

    empty_tour(tour) = "Tour {tour} has no stop.", "巡回环 {tour} 没有任何零售商。";
    released_before_start(tour) = "Tour {tour} is released before hour 0.", "巡回环 {tour} 的可发车时间早于 0 时刻。";
    overloaded(tour, pallets, vehicle, capacity) = "Tour {tour} carries {pallets} pallets, and {vehicle} holds {capacity}.",
        "巡回环 {tour} 装载 {pallets} 个托盘，而 {vehicle} 只能装 {capacity} 个。";
    no_finish(tour, product) = "Tour {tour} carries {product}, but has no finish time for it.",
        "巡回环 {tour} 装有 {product}，但未给出其完工时间。";
    line_busy(tour, product, start, free) =
        "The {product} for tour {tour} would start at hour {start}, and its line is not free until hour {free}.",
        "巡回环 {tour} 的 {product} 需在第 {start} 小时开工，而其生产线到第 {free} 小时才空闲。";
    leaves_unmade(tour, departure, product, finish) =
        "Tour {tour} may leave at hour {departure}, before its {product} is finished at hour {finish}.",
        "巡回环 {tour} 可能在第 {departure} 小时出发，而其 {product} 到第 {finish} 小时才完工。";
    not_visited(retailer) = "{retailer} is on no tour.", "{retailer} 不在任何巡回环中。";
    visited_again(retailer, count) = "{retailer} is visited {count} times, and must be visited once.",
        "{retailer} 被访问了 {count} 次，而只能访问一次。";

    TOURS = "Tours", "巡回环数";
    EARLY_ORDERS = "Orders likely early", "预计提前的订单";
    LATE_ORDERS = "Orders likely late", "预计延期的订单";
    DRIVING = "Driving", "行驶";
    LAST_RETURN = "Last return", "最晚返厂";
    idle_vehicles(names) = "Vehicles not used: {names}.", "未使用的车辆：{names}。";
    GANTT = "Gantt chart", "甘特图";
    ARRIVALS = "Arrivals", "到达时间";
    TOUR_MAP = "Tour map", "配送路径图";
    BATCHES = "Batches", "生产批次";
    MAKING = "Production", "生产";
    HOLDING = "Holding", "库存";
    TOUR_COSTS = "Fixed cost of tours", "车辆固定成本";
    TOUR = "Tour", "巡回环";
    STOPS = "Stops", "访问顺序";
    LOAD = "Load", "装载量";
    LOAD_FACTOR = "Load factor", "装载率";
    RELEASE = "Released", "可发车";
    LEAVES = "Likely leaves", "最可能出发";
    RETURNS = "Likely back", "最可能返厂";
    STARTS = "Starts", "开工";
    FINISHES = "Finishes", "完工";
    HELD = "Held for", "库存时间";
    finished(product) = "{product} made", "{product} 完工";
    EARLIEST_ARRIVAL = "Earliest arrival", "最早到达";
    LIKELY_ARRIVAL = "Likely arrival", "最可能到达";
    LATEST_ARRIVAL = "Latest arrival", "最晚到达";
    HOURS_FROM_START = "Hours from the start", "自开始起的小时数";
    EARLY = "Arrives early", "提前到达";
    ON_TIME = "On time", "准时到达";
    LATE = "Arrives late", "延期到达";
    WINDOW = "Window", "软时间窗";
    ARRIVAL_RANGE = "Earliest to latest arrival", "模糊到达时间";
    RETURN_RANGE = "Earliest to latest return", "模糊返厂时间";
    NUMBERED_BLOCK = "A batch and its tour share a number", "批次与其巡回环编号相同";
    WAY_BACK = "Way back", "返程";
    line_of(product) = "{product} line", "{product} 生产线";
    crisp_hour(hour) = "{hour} h", "第 {hour} 小时";
    fuzzy_hour(likely, low, high) = "{likely} h ({low} to {high})", "第 {likely} 小时（{low} 至 {high}）";
    tour_of(tour, vehicle, stops) = "Tour {tour} ({vehicle}): {stops}", "巡回环 {tour}（{vehicle}）：{stops}";
    tour_tip(tour, pallets, leaves, back) = "{tour} · pallets: {pallets} · leaves at {leaves}, back at {back}",
        "{tour} · {pallets} 个托盘 · {leaves}出发，{back}返厂";
    lot_tip(tour, units, product, start, finish) = "Batch {tour}: {units} units of {product}, from {start} to {finish}",
        "批次 {tour}：{product} {units} 件，{start}至{finish}";
    arrives(time, start, end) = "arrives at {time}; window {start} to {end} h", "{time}到达；时间窗为第 {start} 至 {end} 小时";
    window_tip(start, end) = "Window: {start} to {end} h", "时间窗：第 {start} 至 {end} 小时";

    LIKELY_TIME = "Likely time", "预计时刻";
    units_of(product, units) = "{product} × {units}", "{product} × {units}";
    handout_summary(tours, pallets, back) = "Tours: {tours}, with {pallets} pallets in all. Likely back at hour {back}.",
        "共 {tours} 趟，合计 {pallets} 托盘。预计第 {back} 小时返回。";
    PLAN_TOUR_HELP = "Any name or number; if empty, that of the row above. Tours are in manufacturing order, and rows in visiting order.",
        "任意名称或序号；留空则同上一行。各趟按生产顺序排列，各行按访问顺序排列。";
    PLAN_VEHICLE_HELP = "The vehicle's id; if empty, the first to be free that holds the load.", "车辆的编号；留空则取装得下且最早空闲的车辆。";
    PLAN_RETAILER_HELP = "The retailer's id.", "零售商的编号。";
    PLAN_RELEASE_HELP = "When the tour may leave; if empty, the time that suits its windows best.", "该趟最早可出发的时刻；留空则取最符合时间窗的时刻。";
}
