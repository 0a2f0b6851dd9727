using Rcpsv;
using static Rcpsv.Terms;

namespace Paper;

/// <summary>Measures Theorem 3's construction on figure 4, made wider and wider.</summary>
internal static class SizeTable
{
    public static void Print()
    {
        Console.WriteLine("| k | Size of the network | Active schedules | Size of `ToRsv()` |");
        Console.WriteLine("| ---: | ---: | ---: | ---: |");
        for (int k = 1; k <= 7; k++)
        {
            Term network = Zigzag(k), rsv = network.ToRsv();
            Console.WriteLine(FormattableString.Invariant(
                $"| {k} | {SizeOf(network):N0} | {rsv.CountReducedTerms():N0} | {SizeOf(rsv):N0} |"));
        }
    }

    /// <summary>k activities share a resource. Each of k more waits for one of them and for the one before that.</summary>
    private static HnetTerm Zigzag(int k)
    {
        HnetTerm network = Hnet();
        for (int i = 1; i <= k; i++)
        {
            Term follower = Activity($"{k + i}", i == 1 ? 2 : 1, $"r{i}");
            for (int leader = Math.Max(1, i - 1); leader <= i; leader++)
                network = network.Edge(Activity($"{leader}", leader, "a"), follower);
        }

        return network;
    }

    // As these terms are printed, every ground activity, operator and edge opens one bracket.
    private static int SizeOf(Term term) => term.ToString().Count(c => c is '(' or '[');
}
