namespace Rcpsv.Generator.Model;

/// <summary>The FNV-1a hash, which unlike the framework's is the same in every process.</summary>
internal static class Fnv
{
    public static ulong Hash(byte[] bytes)
    {
        ulong hash = 14695981039346656037;
        foreach (byte next in bytes)
            hash = unchecked((hash ^ next) * 1099511628211);
        return hash;
    }
}
