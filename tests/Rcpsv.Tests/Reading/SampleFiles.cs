using System.Text;
using Rcpsv.Formats;

namespace Rcpsv.Tests.Reading;

/// <summary>A small file in each format.</summary>
internal static class SampleFiles
{
    public const string Psplib = """
        ************************************************************************
        file with basedata            : small.bas
        ************************************************************************
        projects                      :  1
        jobs (incl. supersource/sink ):  4
        horizon                       :  20
        RESOURCES
          - renewable                 :  2   R
          - nonrenewable              :  1   N
          - doubly constrained        :  0   D
        ************************************************************************
        PROJECT INFORMATION:
        pronr.  #jobs rel.date duedate tardcost  MPM-Time
            1      2      0        9        1        4
        ************************************************************************
        PRECEDENCE RELATIONS:
        jobnr.    #modes  #successors   successors
           1        1          2           2   3
           2        2          1           4
           3        1          1           4
           4        1          0
        ************************************************************************
        REQUESTS/DURATIONS:
        jobnr. mode duration  R 1  R 2  N 1
        ------------------------------------------------------------------------
          1      1     0       0    0    0
          2      1     2       3    0    9
                 2     5       1    1    0
          3      1     4       2    0    3
          4      1     0       0    0    0
        ************************************************************************
        RESOURCEAVAILABILITIES:
          R 1  R 2  N 1
            4    1   11
        ************************************************************************

        """;

    public const string Patterson = """
        4 2
        4 1
        0 0 0 2 2
        3
        2 3 0 1 4
        4 2 1 1 4
        0 0 0 0

        """;

    public const string JobShop = """
        2 3
        0 3 1 2 2 4
        2 5 0 1 1 6

        """;

    public const string FlexibleJobShop = """
        2 3 1.67
        2 2 1 3 3 4 1 2 5
        1 2 2 6 3 7

        """;

    public const string RcpspMax = """
        3 2 0 0
        0 1 2 1 3 [0] [0]
        1 1 2 2 4 [2] [3]
        2 1 2 1 4 [-4] [2]
        3 1 3 2 4 0 [1] [4] [-1]
        4 1 0
        0 1 0 0 0
        1 1 3 2 0
        2 1 2 2 1
        3 1 4 1 1
        4 1 0 0 0
        3 1

        """;

    public static TheoryData<string> Extensions => ["mm", "rcp", "jss", "fjs", "sch"];

    public static string With(string extension) => extension switch
    {
        "mm" => Psplib,
        "rcp" => Patterson,
        "sch" => RcpspMax,
        "jss" => JobShop,
        _ => FlexibleJobShop,
    };

    public static Term Read(string text, string name = "plan.txt") => Read(Encoding.UTF8.GetBytes(text), name);

    public static Term Read(byte[] bytes, string name = "plan.txt") => ProjectFile.Read(new MemoryStream(bytes), name: name);

    public static ProjectFileException Refusal(string text, string name = "plan.txt") =>
        Assert.Throws<ProjectFileException>(() => Read(text, name));
}
