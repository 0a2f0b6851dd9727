using System.Globalization;

namespace Rcpsv.Formats.CSharp;

/// <summary>Small pieces of C#.</summary>
internal static class Syntax
{
    /// <summary>An attribute with those of its arguments that are not null.</summary>
    public static string Call(string attribute, IEnumerable<string?> arguments) =>
        string.Join(", ", arguments.OfType<string>()) is [_, ..] list ? $"{attribute}({list})" : attribute;

    public static string Literal(string text) => $"\"{string.Concat(text.Select(c => c switch
    {
        '"' or '\\' => $"\\{c}",
        (>= ' ' and <= '~') => $"{c}",
        _ => char.IsLetterOrDigit(c) ? $"{c}" : "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture),
    }))}\"";
}
