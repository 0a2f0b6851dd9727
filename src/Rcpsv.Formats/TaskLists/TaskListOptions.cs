using System.Collections.ObjectModel;
using Rcpsv.Formats.TaskLists;
using static Rcpsv.UserText;

namespace Rcpsv.Formats;

/// <summary>Settings for reading a task list from CSV or from a workbook.</summary>
public sealed class TaskListOptions
{
    private readonly IReadOnlyDictionary<string, string> _columns = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>
    /// For a field such as <c>"duration"</c>, the heading or the letters of its column, or <c>""</c> to read none. The other
    /// fields are found by their headings.
    /// </summary>
    /// <exception cref="ArgumentException">There is no such field.</exception>
    public IReadOnlyDictionary<string, string> Columns
    {
        get => _columns;
        init
        {
            foreach ((string field, string column) in Argument.NotNull(value))
            {
                Field known = FieldNamed(field) ?? throw new ArgumentException(NoSuchField(field), nameof(value));
                Named[known] = Argument.NotNull(column);
            }

            _columns = value;
        }
    }

    /// <summary>The name of the sheet that holds the tasks. Unless set, it is the first with tasks and links.</summary>
    public string? Sheet { get; init; }

    /// <summary>
    /// The first day, and the working days, hours and holidays. Its unit and zone play no part. Unless set, work is done from
    /// Monday to Friday, from the list's earliest start.
    /// </summary>
    public WorkCalendar? Calendar { get; init; }

    internal Dictionary<Field, string> Named { get; } = [];

    internal static string NameOf(Field field) => field.ToString().ToLowerInvariant();

    internal static Field? FieldNamed(string name) =>
        Enum.GetValues<Field>().Cast<Field?>().FirstOrDefault(field => NameOf(field!.Value) == Tables.Words.Fold(name));

    internal static string NoSuchField(string name) =>
        $"There is no field {Quote(name)}. The fields are {string.Join(", ", Enum.GetValues<Field>().Select(NameOf))}.";
}
