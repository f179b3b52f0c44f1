//! Benchmark files.

crate::catalogue! {
    NOT_A_BENCHMARK = "This is not a VRPLIB, Solomon, Cordeau or Prins–Prodhon file. Open it as a table instead.",
        "该文件不是 VRPLIB、Solomon、Cordeau 或 Prins–Prodhon 格式的算例。请改为按表格打开。";
    not_for_problem(problem) = "A benchmark file cannot be read as {problem}. Choose routing or dispatch.", "标准算例文件不能作为 {problem} 问题读取。请选择 routing 或 dispatch。";
    dispatch_ignores(rules) = "Dispatch ignores what the file says of {rules}. Read it as routing to keep them.",
        "dispatch 会忽略文件中的{rules}。若要保留，请作为 routing 读取。";
    WINDOWS = "time windows", "时间窗";
    SERVICE_TIMES = "service times", "服务时间";
    FLEET_SIZE = "the number of vehicles", "车辆数量";
    KINDS_OF_VEHICLE = "kinds of vehicle", "车型";
    ROUTE_LIMITS = "limits on a route's length", "路线长度上限";
    rounds_much(share) = "The file's type rounds distances, which changes the short legs by {share}. To solve it unrounded, read it as routing and set rounding to none.",
        "按该文件的类型，距离须取整，这使短路段的长度改变了 {share}。若不想取整，请作为 routing 读取，并将 rounding 设为 none。";
    UNROUNDED = "Distances are not rounded, as for the published costs of the CMT and Golden sets.", "距离未取整，与 CMT 和 Golden 算例已发表的成本口径一致。";
    PROBLEM_TYPE = "Type of problem", "问题类型";
    VISIT_PATTERNS = "Visit patterns", "访问模式";
    CUSTOMER_COUNT = "Number of customers", "配送点数";
    DEPOT_COUNT = "Number of depots", "配送中心数";
    DEPOT_CAPACITY = "Depot capacity", "配送中心容量";
    DISTANCE_FLAG = "Distance flag", "距离标志";
    NODE_NUMBER = "Node number", "节点编号";

    too_many_places(count, most) = "The file has {count} places, and at most {most} can be read in this form. Use a smaller instance.",
        "文件含 {count} 个地点，而此格式最多可读取 {most} 个。请使用较小的算例。";
    ends_early(what) = "The data ends where “{what}” should stand. Check that the file is whole, and that the counts at its top are right.",
        "数据在应给出“{what}”处结束。请检查文件是否完整，以及开头的数量是否正确。";
    line_goes_on(word) = "“{word}” stands after the last number that this line should have. Delete it.", "该行应有的数字已读完，其后还有“{word}”。请将其删除。";
    cordeau_type(number) = "Cordeau's type {number} is periodic or site-dependent, and cannot be read. Use a file of type 0, 2, 4 or 6.",
        "Cordeau 类型 {number} 属于周期性或站点依赖问题，无法读取。请使用类型为 0、2、4 或 6 的文件。";
    first_row_is_depot(node) = "The first row, {node}, is the depot, but has a demand. Put the depot first, with a demand of 0.",
        "第一行（{node}）是仓库，却有需求量。请把仓库放在第一行，并将其需求量设为 0。";
    not_a_depot(node) = "Node {node} is not a depot. Name it in DEPOT_SECTION, or give the vehicle another.", "节点 {node} 不是仓库。请在 DEPOT_SECTION 中指明，或为该车辆另选仓库。";
    no_vehicle_allowed(node) = "No vehicle may serve node {node}. Add it to a line of VEHICLES_ALLOWED_CLIENTS_SECTION.",
        "没有车辆可以配送节点 {node}。请把它加入 VEHICLES_ALLOWED_CLIENTS_SECTION 的某一行。";
    goes_on(word, customers, depots) =
        "“{word}” stands after all that {customers} customers and {depots} depots need. Correct the counts at the top, or delete what is extra.",
        "{customers} 个配送点和 {depots} 个配送中心所需的数据已读完，其后还有“{word}”。请更正开头的数量，或删除多余的内容。";
    missing_keyword(keyword) = "The file needs {keyword}. Add it.", "文件缺少 {keyword}。请添加。";
    repeated_keyword(keyword) = "{keyword} stands twice. Delete one.", "{keyword} 出现了两次。请删除其中一个。";
    unknown_keyword(keyword) = "“{keyword}” states a rule that cannot be read. Delete it to solve the file without that rule.",
        "“{keyword}”规定的规则无法读取。删除后即可在不考虑该规则的情况下求解。";
    unsupported(keyword, given, known) = "{keyword} is “{given}”, which cannot be read. Use one of {known}.",
        "{keyword} 为“{given}”，无法读取。请使用以下之一：{known}。";
    stray_number(word) = "“{word}” stands where a keyword should. Check DIMENSION against the section above.",
        "此处应为关键字，却是“{word}”。请核对 DIMENSION 与上一个数据段。";
    repeated_node(node) = "Node {node} stands twice in this section. Give each node one line.", "节点 {node} 在该数据段中出现了两次。每个节点应只占一行。";
    depot_with_demand(node) = "Node {node} is the depot, but has a demand. Set it to 0, or name the depot in DEPOT_SECTION.",
        "节点 {node} 是配送中心，却有需求量。请将其设为 0，或在 DEPOT_SECTION 中指明配送中心。";
}
