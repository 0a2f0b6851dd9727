namespace Rcpsv;

/// <summary>The two halves of a <see cref="LinkKind"/>.</summary>
internal static class LinkKinds
{
    public static bool IsFromFinish(this LinkKind kind) => kind is LinkKind.FinishToStart or LinkKind.FinishToFinish;

    public static bool IsToFinish(this LinkKind kind) => kind is LinkKind.FinishToFinish or LinkKind.StartToFinish;
}
