namespace Rcpsv.Search;

internal static class Knobs
{
    public static double Get(string name, double value) =>
        Environment.GetEnvironmentVariable("K_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : value;

    public static readonly float Decay = (float)Get("Decay", 1.05);
    public static readonly int Cells = (int)Get("Cells", 256);
    public static readonly int Restart = (int)Get("Restart", 100);
    public static readonly int Learned = (int)Get("Learned", 4000);
    public static readonly int LearnedStep = (int)Get("LearnedStep", 300);
    public static readonly int Edge = (int)Get("Edge", 1);
    public static readonly int Only = (int)Get("Only", 0);
    public static readonly double A = Get("A", 0), B = Get("B", 0), C = Get("C", 0), D = Get("D", 0), E = Get("E", 0), F = Get("F", 0);
    public static readonly double G = Get("G", 5), H = Get("H", 8), I = Get("I", 0.3), J = Get("J", 0.5), Pat = Get("Pat", 1), TGens = Get("TGens", 4);
    public static readonly int Pop = (int)Get("Pop", 16);
    public static readonly double Gens = Get("Gens", 30);
    public static readonly double Spread = Get("Spread", 0.3);
    public static readonly double Mut = Get("Mut", 2);
    public static readonly double Rate = Get("Rate", 0.3);
    public static readonly double Alpha = Get("Alpha", 8);
}
