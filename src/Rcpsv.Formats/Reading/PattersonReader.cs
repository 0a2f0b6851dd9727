namespace Rcpsv.Formats.Reading;

/// <summary>
/// Patterson's format: the numbers of activities and resources, the capacities, then for each activity its duration, demands
/// and successors.
/// </summary>
internal static class PattersonReader
{
    public static NumberedNetwork Read(NumberReader reader)
    {
        reader.SkipRemarks();
        int count = reader.Next("the number of activities", 1, Limits.Activities);
        var columns = new ResourceColumns(reader.Next("the number of resources", most: Limits.Activities), 0);
        reader.End();

        var network = new NumberedNetwork();
        network.Statements.AddRange(columns.ReadAvailabilities(reader));
        for (int number = 1; number <= count; number++)
        {
            reader.Begin("activity", number, count);
            network.Vertices.Add(columns.ReadActivity(reader, UserText.Number(number)));
            network.ReadSuccessors(reader, number - 1, count, wraps: true);
        }

        reader.EndFile("activity");
        network.RefuseCycles(reader.Source);
        return network;
    }
}
