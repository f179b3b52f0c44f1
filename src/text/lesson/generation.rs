//! One generation of NSGA-II.

crate::catalogue! {
    CODE = "P ← N random individuals
repeat for each generation:
  find who dominates whom in P
  peel P into fronts
  measure crowding on each front
  pick parents by tournament
  cross each pair
  Q ← the children, mutated
  R ← P ∪ Q
  peel R into fronts
  keep whole fronts while they fit
  cut the next one by crowding
  P ← the N survivors",
        "P ← 随机生成 N 个个体
对每一代重复：
  确定 P 中的支配关系
  对 P 做非支配排序
  计算各层的拥挤度距离
  用锦标赛选出父代
  每对父代交叉
  Q ← 变异后的子代
  R ← P ∪ Q
  对 R 做非支配排序
  逐层保留，直到放不下
  按拥挤度距离截断下一层
  P ← 留下的 N 个个体";

    POINTS_CODE = "P ← your points
find who dominates whom
peel P into fronts
measure crowding on each front
keep whole fronts while they fit
cut the next one by crowding",
        "P ← 您给出的点
确定支配关系
对 P 做非支配排序
计算各层的拥挤度距离
逐层保留，直到放不下
按拥挤度距离截断下一层";
    POINTS = "Points", "点集";
    POINT = "Point", "点";
    THE_CUT = "The cut", "截断";
    own_points(count, places) = "Here are {count} points, with room to keep {places}. Which would NSGA-II keep? Drag a point to move it.",
        "这里有 {count} 个点，只能保留 {places} 个。NSGA-II 会留下哪些？拖动某个点可以改变它的位置。";
    SORTING = "Sorted into fronts, and cut", "非支配排序与截断";
    YOUR_POINTS = "Your points", "给定的点";
    POOL = "One pool", "合并后的种群";
    IN_FRONTS = "By front, the least crowded first", "按层排列，同层内不拥挤者在前";
    SURVIVORS = "Kept", "保留";
    room_for(places) = "Room for {places}", "名额 {places} 个";

    POPULATION = "Population", "种群";
    DOMINATION = "Domination", "支配";
    FRONTS = "Fronts", "分层";
    CROWDING = "Crowding", "拥挤度";
    TOURNAMENTS = "Tournaments", "锦标赛";
    CROSSOVER = "Crossover", "交叉";
    MUTATION = "Mutation", "变异";
    MERGE = "Merge", "合并";
    SURVIVAL = "Survival", "精英保留";
    NEXT = "Next", "下一代";

    DECISION_SPACE = "Decision space", "决策空间";
    OBJECTIVE_SPACE = "Objective space", "目标空间";
    plan_of(name) = "Decision space: the plan of {name}", "决策空间：个体 {name} 的方案";
    INDIVIDUAL = "Individual", "个体";
    VIOLATION = "Violation", "约束违反量";
    INFEASIBLE = "Breaks a constraint", "违反约束";
    FRONT = "Front", "层";
    front(number) = "Front {number}", "第 {number} 层";
    NONE = "none", "无";
    COMMA = ", ", "、";
    and(others, last) = "{others} and {last}", "{others}、{last}";
    AND = " and ", "，";
    equals(name, value) = "{name} = {value}", "{name} = {value}";

    first_population(size) = "We start from {size} individuals, drawn at random.", "从随机生成的 {size} 个个体开始。";
    later_population(generation, size) = "Generation {generation} starts from the {size} survivors of the last.",
        "第 {generation} 代从上一代留下的 {size} 个个体开始。";
    two_spaces(genes, objectives) =
        "Each has {genes} genes, which place it in decision space. Its {objectives} objectives place it in objective space. Point at one to find it in both.",
        "每个个体有 {genes} 个基因，决定它在决策空间中的位置；{objectives} 个目标值则决定它在目标空间中的位置。指向某个个体，可在两个空间中同时看到它。";
    one_gene(objectives) =
        "Each has one gene, which places it in decision space. Its {objectives} objectives place it in objective space. Point at one to find it in both.",
        "每个个体只有一个基因，决定它在决策空间中的位置；{objectives} 个目标值则决定它在目标空间中的位置。指向某个个体，可在两个空间中同时看到它。";
    SOME_INFEASIBLE = "The hollow ones break a constraint.", "空心的个体违反了约束。";

    CHOSEN = "Chosen", "所选";
    NEITHER = "Neither", "互不支配";
    better_than(name) = "Dominate {name}", "支配 {name}";
    worse_than(name) = "Dominated by {name}", "被 {name} 支配";
    dominates(name, values, beaten) = "{name} ({values}) dominates {beaten}: it is no worse on any objective, and better on at least one.",
        "{name}（{values}）支配 {beaten}：它在各目标上都不更差，且至少有一个目标更好。";
    dominates_none(name, values) = "{name} ({values}) dominates no one.", "{name}（{values}）不支配任何个体。";
    dominates_by_violation(name, violation, beaten) =
        "{name} breaks the constraints by {violation}, so its objectives do not count. It still dominates {beaten}, whose violation is greater.",
        "{name} 的约束违反量为 {violation}，因此不比较目标值。它仍支配违反量更大的 {beaten}。";
    worst_violation(name, violation) = "{name} breaks the constraints by {violation}. No one breaks them by more, so it dominates no one.",
        "{name} 的约束违反量为 {violation}。没有个体违反得更多，所以它不支配任何个体。";
    dominated_by(name, beating) = "{name} is itself dominated by {beating}.", "{name} 自身被 {beating} 支配。";
    undominated(name) = "No one dominates {name}.", "没有个体支配 {name}。";
    trade_off(others) = "Against {others}, neither side wins.", "它与 {others} 互不支配。";
    FEASIBLE_WINS = "Keeping the constraints always beats breaking them.", "可行解总是支配不可行解。";
    HIDDEN_OBJECTIVE = "The third objective counts too, so the shading alone does not decide.", "第三个目标同样参与比较，不能只看阴影。";

    UNSORTED = "Not yet sorted", "尚未分层";
    first_front(names) = "No one dominates {names}: that is front 1, the best trade-offs so far.", "{names} 不被任何个体支配，构成第 1 层，即目前最好的权衡。";
    later_front(last, names, number) = "With front {last} peeled off, no one left dominates {names}: that is front {number}.",
        "去掉第 {last} 层后，{names} 不再被任何个体支配，构成第 {number} 层。";
    infeasible_front(names, violation, number) = "Of those left, the least violation is {violation}, by {names}: that is front {number}.",
        "剩余个体中 {names} 的约束违反量最小（{violation}），构成第 {number} 层。";
    left_to_sort(count) = "That leaves {count} to sort.", "接下来还有 {count} 个需要分层。";
    ONE_LEFT = "That leaves just one.", "这样就只剩最后一个了。";
    ONE_FRONT = "That is everyone, so rank alone cannot tell them apart.", "全部都在这一层，单凭层级无法区分优劣。";
    all_sorted(fronts) = "Now everyone has a rank, from 1 to {fronts}, and lower is better.", "至此所有个体都已分层，共 {fronts} 层，层级越靠前越好。";

    BOX = "Neighbours' box", "相邻个体的矩形";
    CUT_EARLIER = "Cut last generation", "上一代已淘汰";
    gap(gap, range, objective) = "{gap} of its {range} in {objective}", "在 {objective} 上相距 {gap}（全层跨度 {range}）";
    fraction(gap, range) = "{gap}/{range}", "{gap}/{range}";
    crowding_sum(name, front, gaps, fractions, distance) =
        "The box between {name}'s neighbours on front {front} spans {gaps}. So {name}'s crowding distance is {fractions} = {distance}. More room is better.",
        "{name} 在第 {front} 层的两个相邻个体{gaps}。因此 {name} 的拥挤度距离为 {fractions} = {distance}，越大越好。";
    end_of_front(name, front) =
        "{name} is at an end of front {front}, so its box is open and its crowding distance is ∞. The ends are always preferred, which keeps the front wide.",
        "{name} 位于第 {front} 层的端点，矩形一侧敞开，拥挤度距离为 ∞。端点总被优先保留，前沿因此不会变窄。";
    alone(name, front) = "{name} is alone on front {front}. It is both ends of that front, so its crowding distance is ∞.",
        "第 {front} 层只有 {name}，它同时是该层的两个端点，拥挤度距离为 ∞。";
    no_neighbours(name, front) = "Everyone on front {front} has the same objectives as {name}, so there is no box to measure, and its crowding distance is 0.",
        "第 {front} 层的个体目标值都与 {name} 相同，没有矩形可量，其拥挤度距离为 0。";
    MEASURED_BEFORE_CUT = "It was measured before the last cut, so the crosses count as neighbours.", "该距离是在上次截断之前算出的，所以叉号也算相邻个体。";

    MATING_POOL = "Mating pool", "交配池";
    WINNER = "Winner", "胜者";
    tournament(number, count, first, second) = "Tournament {number} of {count}: {first} and {second} are drawn at random.",
        "第 {number} 场锦标赛（共 {count} 场）：随机抽到 {first} 和 {second}。";
    wins_by_rank(winner, front, loser, worse) = "{winner} is on front {front} and {loser} on front {worse}, so {winner} wins on rank.",
        "{winner} 在第 {front} 层，{loser} 在第 {worse} 层，{winner} 因层级靠前而获胜。";
    wins_by_crowding(front, winner, more, loser, less) = "Both are on front {front}, so crowding decides: {winner} has {more} and {loser} has {less}. {winner} wins.",
        "二者同在第 {front} 层，比较拥挤度距离：{winner} 为 {more}，{loser} 为 {less}。{winner} 获胜。";
    wins_by_draw(front, crowding, winner) = "Both are on front {front} with crowding distance {crowding}, so the first drawn, {winner}, wins.",
        "二者同在第 {front} 层，拥挤度距离都是 {crowding}，先抽到的 {winner} 获胜。";
    drawn_twice(name) = "{name} has met itself, and goes through.", "{name} 被抽中两次，直接入选。";

    PARENTS = "Parents", "父代";
    CHILDREN = "Children", "子代";
    crossed(first, second, children) = "{first} and {second} are crossed to make {children}.", "{first} 与 {second} 交叉，产生 {children}。";
    REAL_CROSSOVER = "Simulated binary crossover (SBX) crosses each gene with chance ½, and its index, ηc = 20, keeps the children near the parents.",
        "模拟二进制交叉（SBX）以 ½ 的概率交叉每个基因；分布指数 ηc = 20，使子代落在父代附近。";
    SEGMENT_CROSSOVER = "In two-point crossover, a stretch of genes changes places.", "两点交叉使两个父代交换一段基因。";
    ORDER_CROSSOVER = "An order must name everyone once, so partially mapped crossover (PMX) swaps a stretch and then replaces each repeat by the number that it pushed out.",
        "顺序串中每个编号必须恰好出现一次，所以部分映射交叉（PMX）先交换一段，再把段外重复的编号换成被它挤掉的编号。";
    mended(child, gene, repeated, missing) = "In {child}, {gene} would repeat {repeated}, so it becomes {missing}.",
        "{child} 的{gene}本会重复出现 {repeated}，于是改为 {missing}。";
    crossed_gene(gene, first, second, one, other) = "In {gene}, {first} and {second} become {one} and {other}.",
        "{gene}由 {first} 和 {second} 变为 {one} 和 {other}。";
    not_crossed(first, second, children) = "Crossover is a matter of chance, and it passes over {first} and {second}. They are simply copied, to make {children}.",
        "交叉按概率发生，{first} 与 {second} 这次没有交叉，直接复制为 {children}。";
    crossed_to_no_effect(first, second, children) = "{first} and {second} are crossed, but no gene in which they differ is drawn. So they are simply copied, to make {children}.",
        "{first} 与 {second} 交叉，但没有抽到二者不同的基因，相当于直接复制为 {children}。";

    MUTATION_ALWAYS = "Mutation 1 means that every child is put up for mutation, not that every gene changes: each of n genes then has chance 1/n.",
        "变异概率为 1，是指每个子代都参与变异，而不是每个基因都改变：n 个基因各以 1/n 的概率变异。";
    mutation_rule(chance) = "A child is put up for mutation with chance {chance}, and each of its n genes then changes with chance 1/n.",
        "每个子代以 {chance} 的概率参与变异，其 n 个基因再各以 1/n 的概率改变。";
    POLYNOMIAL_MUTATION = "A real gene takes a step by polynomial mutation, whose index, ηm = 20, makes small steps far likelier than large ones.",
        "实数基因采用多项式变异；分布指数 ηm = 20，小幅变动远比大幅变动常见。";
    BEFORE_MUTATION = "Before mutation", "变异前";
    one_gene_mutated(name, gene, from, to) = "In {name}, {gene} goes from {from} to {to}.", "{name} 的{gene}由 {from} 变为 {to}。";
    genes_mutated(name, count, gene, from, to) = "In {name}, {count} genes change: {gene} goes from {from} to {to}.",
        "{name} 有 {count} 个基因改变，其中{gene}由 {from} 变为 {to}。";
    no_gene_drawn(name) = "In {name}, no gene happens to change.", "{name} 恰好没有基因改变。";
    not_mutated(name) = "{name} is not chosen for mutation.", "{name} 未被选中变异。";
    repaired(name) = "{name} is then repaired, to make a plan.", "随后修复 {name}，使其成为一个方案。";
    before(name) = "{name} before", "{name} 变异前";
    after(name) = "{name} after", "{name} 变异后";

    gene(number) = "gene {number}", "第 {number} 个基因";
    gene_of(number, string) = "gene {number} of “{string}”", "“{string}”第 {number} 个基因";
    some_genes(string, shown, all) = "{string} ({shown} of {all} genes)", "{string}（{all} 个基因中的 {shown} 个）";
    FROM_FIRST = "First parent's", "来自第一个父代";
    FROM_SECOND = "Second parent's", "来自第二个父代";
    BLENDED = "Made from both", "由二者生成";
    MUTATED = "Mutated", "已变异";
    REPAIRED = "Repaired", "已修复";

    merged(size, total) = "The {size} parents and their {size} children go into one pool of {total}. This is elitism: a child must earn its place, so a good parent is never lost to a worse child.",
        "{size} 个父代与 {size} 个子代合并为 {total} 个个体。这就是精英保留：子代必须凭实力入选，好的父代不会被更差的子代取代。";
    sorted_again(fronts) = "The pool is peeled as before, into {fronts} fronts.", "对合并后的种群重新分层，共分出 {fronts} 层。";
    POOL_IS_ONE_FRONT = "No one in the pool dominates another, so it is all one front.", "合并后的个体互不支配，全部同属一层。";
    both_lead(parents, children) = "Front 1 has {parents} from the parents, and {children} from the children.", "第 1 层既有父代的 {parents}，也有子代的 {children}。";
    only_parents_lead(parents) = "No child has reached front 1, which is still {parents}.", "没有子代进入第 1 层，该层仍是 {parents}。";
    only_children_lead(children) = "The children have taken over front 1, which is now {children}.", "第 1 层已全部换成子代，即 {children}。";
    COPIES = "Copies", "副本";
    copies(names) = "We set {names} aside, for being no different from a parent. Deb's NSGA-II would rank copies too, and let them crowd out others.",
        "{names} 与父代完全相同，我们不让其参与排序。Deb 的原算法会对副本照常排序，副本因此可能挤掉其他个体。";
    DROPPED = "Dropped", "淘汰";
    whole_fronts(size, taken, front, wanting, left) =
        "We can keep {size}. Whole fronts go in, best first, and that makes {taken}. Front {front} has {wanting} members, with room for only {left}, and any later front is dropped.",
        "名额共 {size} 个。从最好的一层起整层保留，占去 {taken} 个。第 {front} 层有 {wanting} 个个体，名额只剩 {left} 个；其后各层全部淘汰。";
    first_front_too_large(size, wanting) = "We can keep {size}, and front 1 alone has {wanting} members. Rank cannot choose among them; any later front is dropped.",
        "名额共 {size} 个，而仅第 1 层就有 {wanting} 个个体，单凭层级无法取舍；其后各层全部淘汰。";
    exact_fit(size, front) = "We can keep {size}. Whole fronts go in, best first, and front {front} fills the room exactly. The rest are dropped.",
        "名额共 {size} 个。从最好的一层起整层保留，到第 {front} 层恰好填满，其余全部淘汰。";
    NOTHING_TO_CUT = "The fronts fitted exactly, so this time none has to be cut by crowding.", "各层恰好填满名额，这一代不需要按拥挤度距离截断。";
    front_stays(number) = "Front {number}, kept", "第 {number} 层，保留";
    front_is_cut(number) = "Front {number}, cut", "第 {number} 层，截去";
    cut(front, kept, least, cut, most) = "Crowding distance decides within front {front}, to keep it spread out. We keep {kept}, with at least {least}, and cut {cut}, with at most {most}.",
        "第 {front} 层按拥挤度距离取舍，使其分布均匀：留下距离不小于 {least} 的 {kept}，截去距离不超过 {most} 的 {cut}。";
    YOUNGER_WINS = "Deb leaves a tie open; here the younger wins it.", "Deb 没有规定相等时如何取舍，这里保留较新的个体。";
    LATER_WINS = "Deb leaves a tie open; here the later row wins it.", "Deb 没有规定相等时如何取舍，这里保留靠后的一行。";
    survivors(parents, children, next) = "The survivors are {parents} of the parents and {children} of the children. They are the population of generation {next}: step on to do it all again.",
        "留下的是 {parents} 个父代和 {children} 个子代，它们构成第 {next} 代的种群。继续下一步，再来一遍。";
}
