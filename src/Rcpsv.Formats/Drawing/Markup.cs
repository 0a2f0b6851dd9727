using System.Globalization;
using System.Net;
using System.Text;

namespace Rcpsv.Formats.Drawing;

/// <summary>Builds SVG or HTML. Every string put into a template is escaped, so no caller can forget to.</summary>
internal sealed class Markup : IFormatProvider, ICustomFormatter
{
    private readonly StringBuilder _text = new();

    public void Line(FormattableString template) =>
        _text.AppendFormat(this, template.Format, template.GetArguments()).Append('\n');

    /// <summary>Adds text of our own as it stands.</summary>
    public void Verbatim(string markup) => _text.Append(markup).Append('\n');

    /// <summary>Adds text of our own to the end of the last line.</summary>
    public void Append(string markup)
    {
        _text.Length--;
        Verbatim(markup);
    }

    public override string ToString() => _text.ToString();

    object? IFormatProvider.GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    string ICustomFormatter.Format(string? format, object? arg, IFormatProvider? formatProvider) => arg switch
    {
        double number => number.ToString("0.###", CultureInfo.InvariantCulture),
        int number => UserText.Number(number),

        // XML has no way to write the last two characters of the basic plane.
        _ => WebUtility.HtmlEncode(UserText.Printable((string?)arg ?? ""))
            .Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD'),
    };
}
