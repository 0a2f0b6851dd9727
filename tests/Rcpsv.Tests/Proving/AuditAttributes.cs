namespace Rcpsv.Tests.Proving;

/// <summary>A fact that reports itself skipped in a release build, where the prover has no auditor.</summary>
public sealed class AuditFactAttribute : FactAttribute
{
    public AuditFactAttribute() => Skip = SkipReason;

    internal static string? SkipReason =>
#if DEBUG
        null;
#else
        "The audit is compiled into debug builds only.";
#endif
}

/// <summary>The same for a theory.</summary>
public sealed class AuditTheoryAttribute : TheoryAttribute
{
    public AuditTheoryAttribute() => Skip = AuditFactAttribute.SkipReason;
}
