//! Benchmark files.

crate::catalogue! {
    NOT_A_BENCHMARK = "This is neither a Prins–Prodhon .dat file nor a CVRPLIB .vrp file. Open it as a table instead.",
        "该文件既不是 Prins–Prodhon 的 .dat 文件，也不是 CVRPLIB 的 .vrp 文件。请改为按表格打开。";
    CUSTOMER_COUNT = "Number of customers", "配送点数";
    DEPOT_COUNT = "Number of depots", "配送中心数";
    DEPOT_CAPACITY = "Depot capacity", "配送中心容量";
    DISTANCE_FLAG = "Distance flag", "距离标志";
    NODE_NUMBER = "Node number", "节点编号";

    too_many_places(count, most) = "The file has {count} places, and at most {most} can be read in this form. Use a smaller instance.",
        "文件含 {count} 个地点，而此格式最多可读取 {most} 个。请使用较小的算例。";
    ends_early(what) = "The file ends where “{what}” should stand. Check that it is whole, and that the counts at its top are right.",
        "文件在应给出“{what}”处结束。请检查文件是否完整，以及开头的数量是否正确。";
    goes_on(word, customers, depots) =
        "“{word}” stands after all that {customers} customers and {depots} depots need. Correct the counts at the top, or delete what is extra.",
        "{customers} 个配送点和 {depots} 个配送中心所需的数据已读完，其后还有“{word}”。请更正开头的数量，或删除多余的内容。";
    missing_keyword(keyword) = "The file needs {keyword}. Add it, with keywords before sections.", "文件缺少 {keyword}。请添加，关键字应位于各数据段之前。";
    repeated_keyword(keyword) = "{keyword} stands twice. Delete one.", "{keyword} 出现了两次。请删除其中一个。";
    unknown_keyword(keyword) =
        "“{keyword}” is not part of the plain capacitated problem, the only kind that can be read. Delete it to solve the file without that rule.",
        "“{keyword}”不属于基本的带容量约束车辆路径问题，而目前只能读取这一类问题。删除后即可在不考虑该规则的情况下求解。";
    unsupported(keyword, given, known) = "{keyword} is “{given}”, which cannot be read. Use one of {known}.",
        "{keyword} 为“{given}”，无法读取。请使用以下之一：{known}。";
    stray_number(word) = "“{word}” stands where a keyword should. Check DIMENSION against the section above.",
        "此处应为关键字，却是“{word}”。请核对 DIMENSION 与上一个数据段。";
    repeated_node(node) = "Node {node} stands twice in this section. Give each node one line.", "节点 {node} 在该数据段中出现了两次。每个节点应只占一行。";
    depot_with_demand(node) = "Node {node} is the depot, but has a demand. Set it to 0, or name the depot in DEPOT_SECTION.",
        "节点 {node} 是配送中心，却有需求量。请将其设为 0，或在 DEPOT_SECTION 中指明配送中心。";
}
