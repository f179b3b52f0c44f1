//! The words within a heading or a sheet's name that hint at what it is, where no declared name fits.

use super::units;
use super::words::{Words, folded, has_word};
use crate::scenario::schema::Unit;

const CUSTOMERS: &str = "customer cust client shop store stop order delivery deliveries outlet retailer site address \
    addresses drop school branch restaurant cafe pharmacy pharmacies clinic consignee recipient job visit \
    客户 顾客 用户 发放点 门店 店 需求点 订单 配送点 网点 收货 送货 超市 学校";
const DEPOTS: &str = "depot warehouse dc hub base plant factory distribution kitchen bakery yard mill godown \
    配送中心 物流中心 分拨 车场 仓 工厂 厨房";
const VEHICLES: &str = "vehicle van truck lorry lorries fleet car bike driver tanker trailer scooter dray ute tempo luton rego 车子 厢货 车辆 车型 车队 货车 卡车 三轮 车牌 车号 运力";
const SUPPLIERS: &str = "supplier supply supplies source warehouse depot stock stockpile donor \
    供应 供给 储备 仓库 出救 库存 调出";
const CITIES: &str = "city cities town village shelter camp district community communities settlement affected \
    受灾 灾区 灾点 城市 需求点 乡镇 村 安置 社区 县";

/// What people call a table, or one of its rows.
pub(super) fn nouns(table: &str) -> &'static str {
    match table {
        "customers" | "retailers" => CUSTOMERS,
        "depots" => DEPOTS,
        "vehicles" => VEHICLES,
        "suppliers" => SUPPLIERS,
        "cities" => CITIES,
        "hubs" => "hub transfer transit transship* staging 枢纽 中转 转运 集散",
        "distances" => "distance km mileage 距离 里程",
        "parameters" => "parameter setting assumption 参数 设置 假设",
        _ => "",
    }
}

pub(super) const COST: &str =
    "cost price rate charge fee hire rent* wage pay £ $ € ¥ 元 成本 费 价 租金 工资 钱 补贴";
const DISTANCE: &str = "km kilomet* mile mi distance 公里 千米 距离 里程";
const TIME: &str = "time hour hr minute min date day window 时 分钟 日期";
const NOT_AN_AMOUNT: &str = "id code ref date day time hour minute min window address note price cost value \
    per rate % £ $ € ¥ 元 编号 单号 编码 时间 日期 金额 价 成本 费 率 地址";
/// A vehicle's own weight, or its fuel.
const NOT_A_LOAD: &str = "tank fuel kerb curb tare unladen 油 自重 整备";
/// A vehicle's weight with its load.
pub(super) const GROSS: &str = "gross gvw* gvm 总质量";
pub(super) const LIMIT: &str = "max* most more limit* longest within exceed* range 不超 不得超 不能超 最多 最长 最大 最远 上限 以内 续航 能跑";
const NOT_A_SHIFT: &str =
    "start* end* from until load* unload* service stop break 开始 结束 装 卸 服务 停留 休";
const NOT_A_PRICE: &str = "l litre liter gal* kwh kg g use* consum* 100";
const NUMBERING: &str = "no nr num number # 号";
const NOT_A_WINDOW: &str =
    "cost fee stock distance km mile demand date lon* lat x y 成本 费 量 需求 距离 日期";
const LOAD: &str = "demand* need* want* order* request* requir* quantity qty amount weight wt wgt volume load tonnage \
    需求 需要 需水 订水 订货 订购 订单量 货量 货物量 货重 配送量 送货量 重量 体积 数量 件数 销量 件量 单量 份数 盒数 瓶数 包数 数(个 数(件 (units";

/// A heading hints at `field` if it has a word of each of `all`, and none of `none`.
struct Clue {
    field: &'static str,
    all: &'static [&'static str],
    none: &'static [&'static str],
}

const fn clue(field: &'static str, all: &'static [&'static str], none: &'static [&'static str]) -> Clue {
    Clue { field, all, none }
}

/// Stands for any unit of goods, as in "Boxes" or "No. of pallets".
const GOODS: &str = "(goods)";

/// The first that fits is taken, so the narrower come first.
#[rustfmt::skip]
const CLUES: &[Clue] = &[
    clue("name", &["name 名称 名字 店名 地名"], &["contact driver manager street 联系"]),
    clue("name", &["ship sold", "to"], &["address city code id no zip post*"]),
    clue("depots", &["served supplied", "from"], &[]),
    clue("lon", &["lon long longitud* lng 经度"], &["lat latitud* 纬 how"]),
    clue("lat", &["lat latitud* 纬度"], &["lon long longitud* lng 经"]),
    clue("x", &["x xcoor* xpos* coordx posx east easting 横坐标 横轴"], &["y"]),
    clue("y", &["y ycoor* ypos* coordy posy north northing 纵坐标 纵轴"], &["x n"]),
    clue("max_km", &["range 续航"], &["cost price £ $ € ¥ 元 temp*"]),
    clue("count", &["fleet", "size"], &[]),
    clue("cost_per_km", &[COST, DISTANCE], &[]),
    clue("cost_per_km", &["pence cent fuel diesel petrol", "per /", DISTANCE], &[NOT_A_PRICE]),
    clue("cost_per_km", &["per", DISTANCE], &[NOT_A_PRICE, LIMIT, TIME, "shift trip route charge tank co"]),
    clue("shortage_cost", &["shortage short shortfall unmet stockout 缺货 短缺", "cost penalty loss 成本 损失 惩罚 罚金"], &[]),
    clue("hours_per_unit", &["cycle 单件 每件 单位", "time 工时 时间 耗时 用时"], &[COST]),
    clue("pallets_per_unit", &["footprint 单件 每件 单位", "pallet 托"], &[COST]),
    clue("cost_per_hour", &[COST, "hour* hr h minute min 小时 时间 分钟"], &["wait* late* early 等待 惩罚"]),
    clue("fixed_cost", &[COST, "fixed day daily hire rent* start* use standing shift trip vehicle van truck 包车 /车 /辆 趟 固定 启用 启动 发车 出车 使用 派遣 起步 台班 租 天 日"],
        &["running fuel purchase 油费 油钱 油耗 购"]),
    clue("fixed_cost", &["per /", "day"], &[DISTANCE, GOODS, "max* limit hour hr h minute time trip load run stop drop"]),
    clue("opening_cost", &[COST, "fixed open* setup build* rent* 固定 建设 建仓 开设 启用 租"], &[]),
    clue("speed", &["speed kph kmph mph velocity 速度 车速 时速"], &["max* top 最高"]),
    clue("max_trips", &["trip 趟"], &[COST, "per km hour 每趟 一趟 单趟 装 载"]),
    clue("max_hours", &["shift hour duration 时长 工作时间 行驶时间 工时"], &[COST, NOT_A_SHIFT]),
    clue("max_hours", &["h hr 小时", LIMIT], &[COST, NOT_A_SHIFT]),
    clue("max_km", &["km distance mile mileage 公里 里程 距离"], &[COST, "per /mi 每公里 fuel odo* 耗"]),
    clue("max_km", &[LIMIT, DISTANCE, "day shift route trip"], &[COST]),
    clue("service", &["service serv servicing unload* dwell handling duration 服务 卸货 装卸 停留 作业"],
        &[COST, "window level start* end* earliest latest from until 窗 开始 结束 最早 最晚 水平"]),
    clue("service", &["stop site drop visit door*", "minute min time"], &["window start* end* earliest latest"]),
    clue("service", &["pump* offload* install* fitting handover 停靠 停车 交接 卸车 安装", "minute min time 分钟 小时 用时 耗时 时长"],
        &[COST, "window start* end* earliest latest 最早 最晚"]),
    clue("service", &["每户 每家 每站 每点 每店", "分钟"], &[COST]),
    clue("service", &["per each 每", "minute min 分钟"], &[COST, DISTANCE, GOODS, "day shift trip load* reload* break 天 趟 装 休"]),
    clue("window_start", &["not", "before"], &[]),
    clue("window_start", &["no not", "earlier sooner"], &[]),
    clue("window_end", &["no not", "after later"], &[]),
    clue("window_start", &["ready earliest open opens opening start* begin* from after et 左 最早 开始 起始 下限 开门 开放 上班"],
        &[NOT_A_WINDOW, GOODS, "hours until till"]),
    clue("window_end", &["due latest close* closing shut* end* finish until till to by before deadline lt 右 最晚 最迟 点前 结束 截止 终止 上限 关门 关闭 下班"],
        &[NOT_A_WINDOW, GOODS]),
    clue("deadline", &["deadline due within latest 时限 截止 最晚 最迟"], &[NOT_A_WINDOW]),
    clue("min_fill", &["min* least floor 最低 最小", "fill share % satisf* 满足"], &[]),
    clue("urgency", &["urgen* severity priority 紧迫 紧急 优先"], &[]),
    clue("urgency", &["受灾 灾情 严重", "程度 等级 级别"], &[]),
    clue("priority", &["priority importance 优先 重要"], &[]),
    clue("demand_low", &[LOAD, "low* min minimum least 下限 最低 最小"], &["time 时间"]),
    clue("demand_high", &[LOAD, "high* max maximum most 上限 最高 最大"], &["time likely 时间"]),
    clue("capacity", &["capacity cap payload load carry carries hold* fit size weight volume \
        载重 载量 容量 装载 容积 核载 载货 限载 可载 可装 能装 多装 可拉 能拉 满载 装量 载质量"],
        &[NOT_AN_AMOUNT, NOT_A_LOAD, "battery empty"]),
    clue("capacity", &[GOODS], &[NOT_AN_AMOUNT, NOT_A_LOAD, "co stock* inventory demand* 库存 需求"]),
    clue("capacity", &["take", VEHICLES], &[NOT_AN_AMOUNT]),
    clue("capacity", &["per each", VEHICLES], &[COST, TIME, DISTANCE, "tank fuel co stop drop customer trip crew drivers people"]),
    clue("capacity", &[GOODS, "per each", "load trip run"], &[COST, "tank fuel co km mile day"]),
    clue("count", &["no #", "of", VEHICLES], &[]),
    clue("count", &["count quantity qty many avail* number hand own* fleet nos units 数量 辆数 台数 车数 可用 几辆 几台"],
        &["plate reg* phone from until max* per 牌"]),
    clue("stock", &["stock* inventory avail* supply hand capacity reserve held 库存 储备 供应量 供给量 可供 可用 可调 存量 容量"],
        &[NOT_AN_AMOUNT, "from until"]),
    clue("stock", &[GOODS], &[NOT_AN_AMOUNT, "demand* need* want* order* 需"]),
    clue("demand", &[GOODS], &[NOT_AN_AMOUNT, "stock* avail* capacity max* return* collect* 库存 容量 载重 回收 取货"]),
    clue("demand", &[LOAD], &[NOT_AN_AMOUNT, NUMBERING, "max* return* collect* pickup 回收 取货"]),
    clue("hours", &["time minute min hour duration 时间 用时 耗时"], &[]),
    clue("km", &["km distance dist mile metre meter 距离 里程"], &[TIME]),
    clue("from", &["from origin* start* 起 出发"], &[]),
    clue("to", &["to dest* end* 终 目的 到达"], &[]),
    clue("route", &["route tour run round 路线 线路"], &["order seq* 顺序"]),
    clue("customer", &[CUSTOMERS], &["order seq* no number 顺序"]),
    clue("depot", &["depot base* home warehouse 仓库 配送中心 车场 所属"], &[]),
    clue("id", &["id no nr num number code ref acct reg registration plate ticket 编号 编码 代码 序号 单号 车牌 车号"],
        &["phone tel* mobile post* zip of house 电话 邮 手机"]),
];

/// The first field that the heading hints at, of those that there are. `table` may give its rows' name.
pub(super) fn field(heading: &str, table: &str, exists: impl Fn(&str) -> bool) -> Option<&'static str> {
    const MOST_WORDS: usize = 7;
    let words = Words::new(&spelt(heading));
    if words.latin.len() > MOST_WORDS {
        return None;
    }
    let has = |wanted: &&str| match *wanted {
        GOODS => goods(heading).is_some(),
        _ => words.has(wanted) || *wanted == COST && units::currency(heading).is_some(),
    };
    let fits = |clue: &&Clue| exists(clue.field) && clue.all.iter().all(has) && !clue.none.iter().any(has);
    let names_row = || {
        let is_about = words.has(nouns(table)) || words.has("place location point node 地点 节点");
        is_about
            && words.latin.len() <= 2
            && !words.has("address phone type driver date household people 人口 人数 地址 电话 类型 日期")
            || table == "vehicles" && words.has("type model 类型 型号")
    };
    CLUES.iter().find(fits).map(|clue| clue.field).or_else(|| (exists("id") && names_row()).then_some("id"))
}

/// With the unit of a speed or a volume as one word, lest it be taken for a distance.
fn spelt(heading: &str) -> String {
    let speeds = ["km/hr", "km/h", "Km/h", "KM/H", "公里/小时"].map(|unit| (unit, " kph"));
    let volumes = ["Cubic metre", "cubic metre", "Cubic meter", "cubic meter"].map(|unit| (unit, "cbm"));
    speeds
        .into_iter()
        .chain(volumes)
        .fold(heading.into(), |text: String, (unit, word)| text.replace(unit, word))
}

pub(super) fn may_be_amount(heading: &str) -> bool {
    let words = Words::new(heading);
    ![NOT_AN_AMOUNT, NOT_A_LOAD, "phone tel* mobile year"].iter().any(|other| words.has(other))
}

/// What stands in brackets or after a slash, at the end of a heading.
fn set_off(heading: &str) -> Option<String> {
    let plain = folded(heading);
    let start = plain.find(['(', '[']).or_else(|| plain.find('/'))?;
    Some(units::bare(&plain[start..]).to_owned()).filter(|unit| !unit.is_empty())
}

/// The heading's own words that could be a unit. Chinese has no spaces, so there only the usual ones are tried.
fn unit_words(heading: &str) -> impl Iterator<Item = String> {
    let chinese = "分钟 小时 公里 千克 公斤 斤 立方米 托盘 箱 吨 袋 桶 筐 包裹 瓶 票".split(' ');
    let latin = Words::new(&spelt(heading)).latin.into_iter().filter(|word| word.len() > 1);
    latin.chain(chinese.filter(|word| heading.contains(word)).map(String::from))
}

fn goods(heading: &str) -> Option<String> {
    // In "45kg cylinders" the weight is a size.
    let is_size = |unit: &str| {
        heading.split_once(unit).is_some_and(|(before, _)| before.trim_end().ends_with(char::is_numeric))
    };
    set_off(heading)
        .into_iter()
        .chain(unit_words(heading).filter(|unit| !is_size(unit)))
        .find(|unit| units::counts_goods(unit))
}

/// The unit that a hinting heading states for a column in `wanted`. It may be one that cannot be converted.
pub(super) fn unit(heading: &str, wanted: Unit) -> String {
    let bracketed = set_off(&spelt(heading)).filter(|unit| units::is_unit(unit));
    let coins = [("pence", "pence (p/ (p)"), ("cent", "cent (c/ (c) ¢")];
    let coin = coins.into_iter().find_map(|(coin, words)| has_word(heading, words).then_some(coin));
    let money = || coin.or(units::currency(heading)).unwrap_or("money");
    let is_whole = |unit: &String| unit.contains('/') && units::factor(unit, wanted).is_some();
    match wanted {
        Unit::Units | Unit::Tonnes => goods(heading).or(set_off(heading)),
        Unit::Money => bracketed
            .filter(|unit| units::currency(unit).is_some())
            .or(units::currency(heading).map(String::from)),
        // Such as hours for each unit.
        Unit::Rate(_) if !wanted.label().to_string().contains('¥') => {
            bracketed.or_else(|| unit_words(heading).find(|unit| units::concerns(unit, wanted)))
        }
        Unit::Rate(_) => bracketed.clone().filter(is_whole).or_else(|| {
            let price = bracketed.filter(|unit| units::is_money(unit)).unwrap_or_else(|| money().into());
            let is_hundred = ["百公里", "100km", "100 km"].iter().any(|per| heading.contains(per));
            let pers = is_hundred.then(|| "百公里".into()).into_iter().chain(unit_words(heading));
            pers.map(|per| format!("{price}/{per}")).find(is_whole).or(Some(price))
        }),
        // "Opening hours" names no unit, and "from" may well be in minutes there.
        Unit::Clock => bracketed,
        Unit::Share => heading.contains(['%', '％']).then(|| "%".into()),
        Unit::None | Unit::Degrees => None,
        // "Miles/day" is in miles.
        _ => bracketed
            .iter()
            .cloned()
            .chain(unit_words(heading))
            .find(|unit| units::concerns(unit, wanted))
            .or(bracketed),
    }
    .unwrap_or_default()
}
