using Rcpsv.Formats;

namespace Rcpsv.Tests.Paper;

/// <summary>The paper's examples.</summary>
internal static class Figures
{
    /// <summary>With its misplaced bracket moved to the end.</summary>
    public const string Expression5 = "(hnet[((1, a, 1), (3, b, 2)), ((1, a, 1), (4, d, 1)), ((2, a, 2), (4, d, 1))])";

    public const string Expression6 =
        "(xor (seq(1, a, 1), (pll(3, b, 2), (seq(2, a, 2), (4, d, 1)))), (seq(2, a, 2), (1, a, 1), (pll(3, b, 2), (4, d, 1))))";

    public static Term Figure2 => Read("""
        hnet[let n1 = (1, a, 2), n2 = (2, b, 1), n3 = (3, a, 1), n4 = (4, c, 1), n5 = (5, c, 3), n6 = (6, a, 2), n7 = (7, d, 1);
          (n1, n4), (n1, n5), (n2, n6), (n3, n7), (n5, n7), (n6, n7)]
        """);

    public static Schedule D12 => Figure2.ActiveSchedules().Single(s => StartTimes.Of(s) == "1@0 2@0 3@2 4@5 5@2 6@3 7@5");

    public static Term Read(string text) => NotationReader.Read(text, "plan.rcpsv");
}
