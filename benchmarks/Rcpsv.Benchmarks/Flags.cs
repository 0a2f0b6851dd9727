using System.CommandLine;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Rcpsv.Benchmarks;

/// <summary>Kinds of option that several commands take.</summary>
internal static class Flags
{
    public static Option<T?> Positive<T>(string name, string description)
        where T : struct, INumber<T> => new(name)
        {
            Description = description,
            CustomParser = result =>
            {
                if (T.TryParse(result.Tokens[0].Value, null, out T value) && T.IsFinite(value) && value > T.Zero)
                    return value;

                result.AddError($"{name} must be a number above 0.");
                return null;
            },
        };

    public static Option<Regex?> Pattern(string name, string description) => new(name)
    {
        Description = description,
        CustomParser = result =>
        {
            try
            {
                return new Regex(result.Tokens[0].Value);
            }
            catch (RegexParseException error)
            {
                result.AddError($"{name}: {error.Message}");
                return null;
            }
        },
    };
}
