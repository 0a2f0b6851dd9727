using Rcpsv.Formats.CSharp;

namespace Rcpsv.Formats;

/// <summary>Turns a term into attributed classes, for the generator to compile.</summary>
public static class CSharpWriter
{
    /// <summary>A C# source file whose first class is a project with the term's ids and schedules.</summary>
    /// <param name="term">The project.</param>
    /// <param name="className">
    /// The name of the first class. It is made into an identifier, so a file's name will do: <c>j301_1</c> gives <c>J301_1</c>.
    /// </param>
    /// <exception cref="InvalidProjectException">
    /// The term is malformed, or has more parts side by side than a class holds.
    /// </exception>
    public static string ToCSharp(this Term term, string className = "Project")
    {
        ArgumentNullException.ThrowIfNull(className);
        return new ClassWriter(ProjectData.Of(term), className).Write(term);
    }
}
