namespace Rcpsv.Benchmarks.Compiler;

/// <summary>The seconds that one build took.</summary>
/// <param name="Total">On the clock.</param>
/// <param name="Processor">In the compiler server, over all its threads. Other work on the machine sways this far less.</param>
/// <param name="InAnalyzers">In generators and analyzers, as the compiler reports it.</param>
internal readonly record struct BuildTimes(double Total, double Processor, double InAnalyzers);
