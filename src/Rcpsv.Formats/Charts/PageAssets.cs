using System.Security.Cryptography;
using System.Text;

namespace Rcpsv.Formats.Charts;

/// <summary>The page's style and script, joined from the files in the folder Page.</summary>
internal static class PageAssets
{
    public static string Style { get; } = Join(".css", "Page", "Rows", "Marks", "Lanes", "Tools", "Details");

    /// <summary>The files share one scope. The last starts the page.</summary>
    public static string Script { get; } =
        "\"use strict\";\n" + Join(".js", "Rows", "Zoom", "Tip", "Links", "Selection", "Search", "Lanes", "Controls");

    /// <summary>Lets the page run its own script and no other, and fetch nothing.</summary>
    public static string Policy { get; } = "default-src 'none'; style-src 'unsafe-inline'; "
        + $"script-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script)))}'";

    private static string Join(string extension, params string[] names) => string.Concat(names.Select(name =>
    {
        using var reader = new StreamReader(typeof(PageAssets).Assembly.GetManifestResourceStream(name + extension)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }));
}
