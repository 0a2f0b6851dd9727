namespace Rcpsv.Formats;

/// <summary>The kinds of file that <see cref="ProjectFile"/> reads.</summary>
public enum ProjectFormat
{
    /// <summary>Whichever the content and the name show.</summary>
    Auto,

    /// <summary>The language's own notation, <c>.rcpsv</c>.</summary>
    Rcpsv,

    /// <summary>PSPLIB and MMLIB: single-mode <c>.sm</c> and multi-mode <c>.mm</c>.</summary>
    Psplib,

    /// <summary>Patterson's <c>.rcp</c>.</summary>
    Patterson,

    /// <summary>A job shop: a line of machines and durations for each job, or Taillard's two tables.</summary>
    JobShop,

    /// <summary>A flexible job shop, <c>.fjs</c>.</summary>
    FlexibleJobShop,

    /// <summary>ASLIB: a network in <c>…a.RCP</c> or <c>….RCP</c>, with its alternatives in <c>…b.RCP</c> beside it.</summary>
    Aslib,

    /// <summary>Single-mode RCPSP/max, <c>.sch</c>: minimum and maximum lags from start to start.</summary>
    RcpspMax,

    /// <summary>Microsoft Project XML, which ProjectLibre, GanttProject and Primavera also write.</summary>
    Mspdi,

    /// <summary>Primavera P6's <c>.xer</c>.</summary>
    Xer,

    /// <summary>A task list as text, with commas, semicolons, tabs or bars between its cells.</summary>
    Csv,
}
