namespace Rcpsv.Generator.Emission;

/// <summary>Hands out names that differ, by numbering those that are taken.</summary>
/// <param name="separator">What stands between a name and its number.</param>
internal sealed class NameScope(string separator)
{
    private readonly Dictionary<string, int> _uses = [];

    public void Reserve(IEnumerable<string> names)
    {
        foreach (string name in names)
            _uses[name] = 1;
    }

    public string Claim(string wanted)
    {
        string name = wanted;
        while (_uses.ContainsKey(name))
            name = wanted + separator + UserText.Number(++_uses[wanted]);
        _uses[name] = 1;
        return name;
    }
}
