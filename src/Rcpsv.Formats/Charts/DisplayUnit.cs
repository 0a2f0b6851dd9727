using System.Globalization;

namespace Rcpsv.Formats;

/// <summary>
/// How a chart shows one of a project's whole numbers. Where time is in hours, <c>new(1 / 8.0, " d")</c> shows 12 as "1.5 d".
/// Where a person is 4 units, <c>new(25, "%")</c> shows 2 as "50%".
/// </summary>
public sealed class DisplayUnit
{
    /// <summary>A unit that multiplies by a scale and adds a suffix.</summary>
    /// <param name="scale">What 1 is shown as.</param>
    /// <param name="suffix">What follows the number, with any space before it.</param>
    /// <exception cref="ArgumentOutOfRangeException">The scale is not a positive, finite number.</exception>
    public DisplayUnit(double scale, string suffix = "")
    {
        if (!double.IsFinite(scale) || scale <= 0)
            throw new ArgumentOutOfRangeException(nameof(scale), scale, "Give a positive, finite scale.");

        Scale = scale;
        Suffix = Argument.NotNull(suffix);
    }

    /// <summary>What 1 is shown as.</summary>
    public double Scale { get; }

    /// <summary>What follows the number.</summary>
    public string Suffix { get; }

    internal static DisplayUnit Plain { get; } = new(1);

    /// <summary>A number to two decimals, or to as many more as keep it from showing as 0.</summary>
    internal string Show(long number)
    {
        // A double would round the largest scores.
        if (Scale == 1)
            return UserText.Number(number) + Suffix;

        double value = number * Scale;
        int decimals = value == 0 ? 0 : Math.Max(2, (int)Math.Ceiling(-Math.Log10(Math.Abs(value))));
        return value.ToString("0." + new string('#', decimals), CultureInfo.InvariantCulture) + Suffix;
    }
}
