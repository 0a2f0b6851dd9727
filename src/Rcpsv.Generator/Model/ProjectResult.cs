namespace Rcpsv.Generator.Model;

/// <summary>
/// What reading one class gives. Diagnostics stay apart from the model, so that moving a line regenerates nothing.
/// </summary>
/// <param name="Model">Null where no code can be added to the class.</param>
/// <param name="Diagnostics">The diagnostics.</param>
internal sealed record ProjectResult(ProjectModel? Model, ClassDiagnostics Diagnostics);

/// <summary>The diagnostics of one class.</summary>
/// <param name="Class">Its metadata name.</param>
/// <param name="Uses">The metadata names of its subprojects and its base.</param>
/// <param name="Always">To be reported.</param>
/// <param name="IfOutermost">To be reported unless another class uses this one.</param>
internal sealed record ClassDiagnostics(
    string Class,
    EquatableArray<string> Uses,
    EquatableArray<EquatableDiagnostic> Always,
    EquatableArray<EquatableDiagnostic> IfOutermost);
