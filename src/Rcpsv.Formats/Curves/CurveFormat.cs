namespace Rcpsv.Formats.Curves;

/// <summary>The forms in which a curve can be written, named as those of a schedule are.</summary>
internal enum CurveFormat
{
    Text,
    Json,
    Csv,
    Svg,
    Html,
}
