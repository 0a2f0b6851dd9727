using static Rcpsv.UserText;

namespace Rcpsv.Formats;

/// <summary>Something in a planner's file that was approximated or passed over.</summary>
public sealed class ProjectNote
{
    internal ProjectNote(string? key, string? task, string text, string? detail)
    {
        Key = key;
        Task = task;
        Text = text;
        Detail = detail;
    }

    /// <summary>The task's identity in the file; null where the note concerns no one task.</summary>
    public string? Key { get; }

    /// <summary>The task's name; null where the note concerns no one task.</summary>
    public string? Task { get; }

    /// <summary>What was done, in the same words for all notes of one kind.</summary>
    public string Text { get; }

    /// <summary>The other names, dates or numbers of this case, if there are any.</summary>
    public string? Detail { get; }

    /// <summary>Which task it is, and the detail.</summary>
    internal string Subject => string.Join(
        ", ", new[] { Key is null ? null : $"{Quote(Task!)} ({Printable(Key)})", Detail is null ? null : Printable(Detail) }
            .OfType<string>());

    /// <summary>The note as one line.</summary>
    public override string ToString() => Subject.Length == 0 ? Text : $"{Subject}: {Text}";
}
