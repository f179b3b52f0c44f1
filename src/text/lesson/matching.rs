//! Gale–Shapley, round by round.

crate::catalogue! {
    CODE = "each customer ranks the hubs
each hub ranks the customers
while anyone can still apply:
  apply to the best hub not tried
  hubs keep the best that fit
check that no pair blocks",
        "每个需求点为中转站排序
每个中转站为需求点排序
只要还有需求点可以申请：
  向尚未申请过的最优中转站申请
  中转站在能力范围内择优保留
检查是否存在阻塞对";

    PREFERENCES = "Preferences", "偏好";
    ROUNDS = "Rounds", "逐轮匹配";
    RESULT = "Result", "结果";
    MAP = "A small metro", "小型地铁网络";
    LOADS = "Each hub's ranking and load", "各中转站的偏好与负荷";
    CHOICES = "Choices", "偏好顺序";
    WITHOUT_HUB = "Without a hub", "尚未匹配";
    TURNED_DOWN = "Turned down", "被拒绝";
    SEMICOLON = "; ", "；";
    refused(hub) = "✗{hub}", "✗{hub}";
    choice(place) = "Choice {place}", "第 {place} 志愿";

    customers_rank(customer, choices) = "Each customer ranks the hubs by how near they are and how central to the network. {customer}'s order is {choices}. Point at another to see its own.",
        "每个需求点按距离远近和站点的网络中心性为中转站排序。{customer} 的顺序是 {choices}。指向其他需求点可查看其顺序。";
    hubs_rank(hub, order, capacity, demand) = "Each hub ranks the customers by how near and how large they are: {hub}'s order is {order}. A hub can handle {capacity} units, and the customers need {demand} in all.",
        "每个中转站按距离远近和需求量为需求点排序：{hub}的顺序是 {order}。每个中转站的服务能力为 {capacity} 件，总需求为 {demand} 件。";
    applies(customers, hub) = "{customers} to {hub}", "{customers} 申请{hub}";
    first_applications(list) = "Round 1: everyone applies to their first choice. {list}.", "第 1 轮：所有需求点申请第一志愿。{list}。";
    later_applications(round, list) = "Round {round}: whoever was turned down applies to their next choice. {list}.",
        "第 {round} 轮：被拒绝的需求点申请下一志愿。{list}。";
    turns_down(hub, kept, load, capacity, rejected) = "{hub} goes down its ranking and keeps {kept} ({load} of {capacity} units), which leaves no room for {rejected}.",
        "{hub}按偏好依次保留 {kept}（{load} 件，能力 {capacity} 件），已容不下 {rejected}。";
    displaced(customers) = "It had been holding {customers}: no place is safe until the end.", "{customers} 原本已被暂时接受：结束之前，所有匹配都是暂定的。";
    ALL_FIT = "Every applicant fits, so no one is turned down.", "所有申请都在服务能力之内，没有需求点被拒绝。";
    finished(rounds) = "After round {rounds}, no one is left to apply.", "第 {rounds} 轮之后，再没有需求点可以申请。";
    unmatched(customers) = "Every hub turned down {customers}, so a plan with these hubs is infeasible.", "{customers} 被所有中转站拒绝，因此只启用这些中转站的方案不可行。";
    STABLE = "The matching is stable: any hub that a customer would rather have is too full of customers that it likes better.",
        "匹配是稳定的：需求点更想去的中转站，都已接受了自己更偏好的需求点，再也容不下它。";
    blocking(customer, hub) = "The matching is not stable: {customer} would rather have {hub}, which has room for it after all. That can happen when customers differ in size.",
        "匹配不稳定：{customer} 更想去{hub}，而该站最终其实容得下它。需求量大小不一时，就可能出现这种阻塞对。";
}
