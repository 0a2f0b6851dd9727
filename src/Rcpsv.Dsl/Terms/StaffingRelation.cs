namespace Rcpsv;

/// <summary>What a term says about people and machines: who may do its work, when they work, and what a change costs.</summary>
internal abstract record StaffingRelation : Relation
{
    /// <summary>The builder that states it.</summary>
    public abstract string Builder { get; }

    /// <summary>The numbers that get slots, since a generated project may learn of them at run time.</summary>
    public virtual int[] Numbers => [];

    /// <summary>The same statement with other <see cref="Numbers"/>, which begin at an index.</summary>
    public virtual StaffingRelation WithNumbers(int[] numbers, int first) => this;
}

/// <summary>An activity holds one unit each of some of these resources, which may repeat.</summary>
internal sealed record PoolRelation(string[] Resources, int Count) : StaffingRelation
{
    public override string Builder => nameof(GroundActivity.UsesAnyOf);

    public override int[] Numbers => [Count];

    public override StaffingRelation WithNumbers(int[] numbers, int first) => this with { Count = numbers[first] };

    public bool Equals(PoolRelation? other) =>
        other is not null && Count == other.Count && Resources.SequenceEqual(other.Resources);

    public override int GetHashCode() => TermEquality.Mix(Count, Resources);
}

internal sealed record PausableRelation : StaffingRelation
{
    public static PausableRelation Instance { get; } = new();

    public override string Builder => nameof(GroundActivity.Pausable);
}

internal sealed record DuringRelation(Shifts Shifts) : StaffingRelation
{
    public override string Builder => nameof(GroundActivity.During);
}

internal sealed record FamilyRelation(string Family) : StaffingRelation
{
    public override string Builder => nameof(GroundActivity.InFamily);
}

internal sealed record ShiftsRelation(string Resource, Shifts Shifts) : StaffingRelation
{
    public override string Builder => nameof(Term.WithShifts);
}

/// <summary>A table of changeovers: one entry alone, or a square one with the same families down and across.</summary>
/// <param name="Resource">Where they are needed.</param>
/// <param name="From">The family of each row; null for time 0.</param>
/// <param name="To">The family of each column.</param>
/// <param name="Times">Row after row.</param>
internal sealed record ChangeoverRelation(string Resource, string?[] From, string[] To, int[] Times) : StaffingRelation
{
    public override string Builder => nameof(Term.WithChangeover);

    public override int[] Numbers => Times;

    /// <exception cref="ArgumentException">A family repeats, or the table is not of their size.</exception>
    public static ChangeoverRelation Of(string resource, IEnumerable<string> families, int[,] times)
    {
        string[] names = Argument.Copy(families, "Family");
        if (names.GroupBy(name => name, StringComparer.Ordinal).FirstOrDefault(same => same.Count() > 1) is { } repeated)
            throw new ArgumentException($"The family {UserText.Quote(repeated.Key)} is listed twice.", nameof(families));
        if (Argument.NotNull(times).GetLength(0) != names.Length || times.GetLength(1) != names.Length)
        {
            throw new ArgumentException(
                $"The table has {times.GetLength(0)} rows and {times.GetLength(1)} columns. It needs one of each for each of the "
                + $"{names.Length} families.",
                nameof(times));
        }

        int[] flat = new int[times.Length];
        Buffer.BlockCopy(times, 0, flat, 0, sizeof(int) * flat.Length);
        return new(resource, names, names, flat);
    }

    public override StaffingRelation WithNumbers(int[] numbers, int first)
    {
        int[] times = new int[Times.Length];
        Array.Copy(numbers, first, times, 0, times.Length);
        return this with { Times = times };
    }

    /// <summary>An entry as a message names it: "changeover on 'Press' from 'Blue' to 'Red'".</summary>
    public string Describe(int entry) =>
        $"changeover on {UserText.Quote(Resource)} "
        + $"from {(From[entry / To.Length] is { } from ? UserText.Quote(from) : "time 0")} "
        + $"to {UserText.Quote(To[entry % To.Length])}";

    public bool Equals(ChangeoverRelation? other) => other is not null && Resource == other.Resource
        && From.SequenceEqual(other.From) && To.SequenceEqual(other.To) && Times.SequenceEqual(other.Times);

    public override int GetHashCode() => TermEquality.Mix(TermEquality.Mix(Resource.GetHashCode(), To), Times);
}
