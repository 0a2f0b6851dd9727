namespace Rcpsv.Generator.Model;

/// <summary>A diagnostic that is equal by what it says and where. The compiler's own compares messages by reference.</summary>
internal sealed record EquatableDiagnostic(Diagnostic Diagnostic)
{
    private readonly (string, Location, string) _key =
        (Diagnostic.Id, Diagnostic.Location, Diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture));

    public bool Equals(EquatableDiagnostic? other) => other is not null && _key.Equals(other._key);

    public override int GetHashCode() => _key.GetHashCode();
}
