//! What the textbook problems say, in both languages.

crate::catalogue! {
    F1 = "f1", "f1";
    F2 = "f2", "f2";
    F3 = "f3", "f3";
    VARIABLES = "Variables", "决策变量";
    VARIABLE = "Variable", "变量";
    PLACE_IN_RANGE = "Place in its range", "在取值范围中的位置";
    LOWEST = "Lowest", "下界";
    HIGHEST = "Highest", "上界";

    SCHAFFER = "One variable, two parabolas: the smallest problem with a trade-off.", "一个变量、两条抛物线：最简单的权衡问题。";
    ZDT1 = "Thirty variables and a convex front.", "三十个变量，前沿为凸形。";
    ZDT2 = "A concave front, whose middle no weighted sum can reach.", "前沿为凹形，加权求和无法得到其中部的解。";
    ZDT3 = "A front in five separate pieces.", "前沿由五段互不相连的部分组成。";
    ZDT4 = "A convex front behind a great many false ones.", "前沿为凸形，但有大量局部前沿干扰搜索。";
    ZDT6 = "A concave front on which solutions bunch at one end.", "前沿为凹形，解大多聚集在一端。";
    KURSAWE = "Three variables and a front in several pieces.", "三个变量，前沿分为数段。";
    DTLZ2 = "Three objectives; the front is an eighth of a sphere.", "三个目标，前沿是八分之一球面。";
    BNH = "Two variables and two constraints (Binh and Korn).", "两个变量、两个约束（Binh 与 Korn）。";
    TNK = "The front lies along a wavy constraint (Tanaka).", "前沿位于波浪形的约束边界上（Tanaka）。";
    MIN_EX = "Two variables, and sums that can be done on paper: f1 = x1 and f2 = (1 + x2)/x1 (Deb).",
        "两个变量，便于手算：f1 = x1，f2 = (1 + x2)/x1（Deb）。";

    wrong_length(given, needed) = "The plan has {given} variables, and the problem has {needed}.",
        "方案有 {given} 个变量，而该问题有 {needed} 个。";
    out_of_bounds(name, value, low, high) = "{name} is {value}, outside {low} to {high}.",
        "{name} 为 {value}，不在 {low} 至 {high} 之间。";
    breaks_constraints(amount) = "The constraints are missed by {amount}.", "约束违反量为 {amount}。";
}
