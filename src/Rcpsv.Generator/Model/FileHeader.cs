namespace Rcpsv.Generator.Model;

/// <summary>What a generated file needs in order to name its symbols.</summary>
/// <param name="Aliases">The extern aliases to declare.</param>
/// <param name="Suppressed">The ids of the diagnostics that experimental and obsolete symbols raise.</param>
/// <param name="Dsl">The namespace of the Dsl's types, from <c>global::</c> or an alias on.</param>
/// <param name="Runtime">That of the runtime's types.</param>
internal sealed record FileHeader(EquatableArray<string> Aliases, EquatableArray<string> Suppressed, string Dsl, string Runtime)
{
    /// <summary>The namespace of what only generated code calls.</summary>
    public string Services => Runtime + ".CompilerServices";
}
