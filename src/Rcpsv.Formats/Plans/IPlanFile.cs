namespace Rcpsv.Formats.Plans;

/// <summary>A planner's file as it was read, which can be written again with new dates.</summary>
internal interface IPlanFile
{
    Plan Plan { get; }

    /// <summary>The extension of its format, with the dot.</summary>
    string Extension { get; }

    /// <summary>The file with the outcome's dates, and all else as it was.</summary>
    byte[] Write(PlanOutcome outcome);
}
