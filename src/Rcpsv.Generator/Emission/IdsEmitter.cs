using Rcpsv.Generator.Model;

namespace Rcpsv.Generator.Emission;

/// <summary>Writes the constants for a class's ids.</summary>
internal static class IdsEmitter
{
    /// <summary>Tells a generated class of ids from a user's own in a referenced assembly.</summary>
    public const string Tool = "Rcpsv";

    public static void Write(SourceWriter source, TargetClass target, IdModel ids)
    {
        source.Summary($"The ids in <c>{CSharpText.Xml(target.Name)}</c>, for scenarios and schedules.");
        source.Line($"[global::System.CodeDom.Compiler.GeneratedCode(\"{Tool}\", null)]");
        source.Open($"{(target.HasPublicPlan ? "public" : "internal")} static class {ids.Name}");
        source.Line("#pragma warning disable CS1591, CS3005 // A constant's value says it all, and its name is the user's.");
        WriteMembers(source, ids);
        source.Line("#pragma warning restore CS1591, CS3005");
        source.Close();
    }

    private static void WriteMembers(SourceWriter source, IdModel ids)
    {
        foreach (IdModel constant in ids.Members.Where(member => member.Id is not null))
            source.Line($"public const string {CSharpText.Escape(constant.Name)} = {CSharpText.Literal(constant.Id)};");
        foreach (IdModel inner in ids.Members.Where(member => member.Id is null))
        {
            source.Gap();
            source.Open($"public static class {CSharpText.EscapeType(inner.Name)}");
            WriteMembers(source, inner);
            source.Close();
        }
    }
}
