namespace Rcpsv;

/// <summary>A precedence between two vertices of a network, by position.</summary>
internal readonly record struct Edge(int Before, int After, int Lag = 0);
