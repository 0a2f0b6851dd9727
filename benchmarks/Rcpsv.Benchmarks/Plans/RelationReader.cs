using System.Text.Json;

namespace Rcpsv.Benchmarks.Plans;

/// <summary>Reads a plan's links and dependencies, whose ids leave out the name of the whole term.</summary>
internal sealed class RelationReader(PlanTerm root, StaffingReader staffing)
{
    private readonly ILookup<string, PlanTerm> _byId =
        root.DescendantsAndSelf().Skip(1).Where(term => term.Id is not null).ToLookup(term => term.IdWithin(root));

    public PlanLink LinkOf(JsonElement element)
    {
        var fields = new JsonFields(element);
        string kind = fields.Required<string>("kind");
        if (kind is not ("FS" or "SS" or "FF" or "SF"))
            throw new JsonException($"A link's kind is FS, SS, FF or SF, not '{kind}'.");

        var link = new PlanLink(
            new(Find(fields.Required<string>("before")), IsFinish: kind[0] == 'F'),
            new(Find(fields.Required<string>("after")), IsFinish: kind[1] == 'F'),
            fields.Has("lag") ? fields.Optional<int?>("lag") : 0,
            fields.Optional<int?>("maxLag"),
            staffing.Find(fields.Optional<string>("counted")));
        fields.RefuseUnread();
        return link;
    }

    public PlanTerm[] RequirementOf(string[]? ids) =>
        ids is [_, _, ..] ? Array.ConvertAll(ids, Find) : throw new JsonException("Each of 'requires' is two ids or more.");

    public PlanTerm[] ExclusionOf(string[]? ids) =>
        ids is [_, _] ? Array.ConvertAll(ids, Find) : throw new JsonException("Each of 'excludes' is two ids.");

    private PlanTerm Find(string id) =>
        _byId[id].ToArray() is [PlanTerm term] ? term : throw new JsonException($"'{id}' is not the id of exactly one term.");
}
