using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace Rcpsv.Cli;

/// <summary>An option whose value is a number with a least value.</summary>
internal sealed class NumberOption<T> : Option<T?>
    where T : struct, INumber<T>
{
    public NumberOption(string name, T least, string expected)
        : base(name) => CustomParser = result =>
        {
            // Without separators of thousands, so that "1,5" is refused and not read as 15.
            string text = result.Tokens[0].Value;
            if (T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out T number) && number >= least)
                return number;

            result.AddError($"{name} cannot be {UserText.Quote(text)}. Give {expected}.");
            return null;
        };
}
