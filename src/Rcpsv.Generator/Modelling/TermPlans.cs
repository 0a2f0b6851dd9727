using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Emission;
using Rcpsv.Generator.Model;

namespace Rcpsv.Generator.Modelling;

/// <summary>
/// The plans of a [Project] method. They follow the ids: a named term is a property, and an unnamed one lends its parts to the
/// plan around it.
/// </summary>
internal sealed class TermPlans(TargetClass target, Composition? composition)
{
    private readonly Queue<(Part Part, string Plan, string? Choice)> _pending = [];
    private readonly NameScope _types = new("");

    public static List<PlanModel> Of(TargetClass target, Shape shape, Composition? composition) =>
        new TermPlans(target, composition).Build(shape.Root);

    private static IEnumerable<Part> Within(Part root)
    {
        for (Stack<Part> pending = new([root]); pending.Count > 0;)
        {
            Part next = pending.Pop();
            yield return next;
            for (int i = next.Parts.Count - 1; i >= 0; i--)
                pending.Push(next.Parts[i]);
        }
    }

    private static string AlternativeName(Part alternative) =>
        Within(alternative).Select(part => part.Name).FirstOrDefault(name => name is not null) ?? nameof(Terms.Dummy);

    private List<PlanModel> Build(Part root)
    {
        string outermost = GeneratedNames.Plan(target.Name);
        _types.Reserve(Within(root).Select(part => part.Name).OfType<string>().Select(CSharpText.Identifier).Append(outermost));
        _pending.Enqueue((root, outermost, root.Kind == TermKind.Xor ? GeneratedNames.Choice(target.Name) : null));

        List<PlanModel> plans = [];
        while (_pending.Count > 0)
        {
            (Part part, string plan, string? choice) = _pending.Dequeue();
            var alternatives = new NameScope("_");
            alternatives.Reserve(["value__"]);
            plans.Add(new(
                plan,
                part == root ? target.Name : part.Name!,
                new(PropertiesOf(part, plan, outermost)),
                choice,
                choice is null ? default
                    : new(part.Parts.Select(it => alternatives.Claim(CSharpText.Identifier(AlternativeName(it)))))));
        }

        return plans;
    }

    private List<PlanProperty> PropertiesOf(Part scope, string plan, string outermost)
    {
        var names = new NameScope("_");
        names.Reserve(scope.Kind == TermKind.Xor ? [plan, GeneratedNames.Chosen] : [plan]);
        List<PlanProperty> properties = [];
        Dictionary<string, int> activities = [];
        if (scope.Kind == TermKind.Activity)
            Add(scope, false);
        AddParts(scope, false);
        return properties;

        void AddParts(Part around, bool optional)
        {
            optional |= around.Kind == TermKind.Xor;
            foreach (Part part in around.Parts)
            {
                if (part.Name is null)
                    AddParts(part, optional);
                else if (part.Kind != TermKind.Dummy)
                    Add(part, optional);
            }
        }

        void Add(Part part, bool optional)
        {
            int node = composition is null ? 0 : composition.NodeOf(part) - composition.NodeOf(scope);
            if (part.Kind == TermKind.Activity && activities.TryGetValue(part.Name!, out int twin))
            {
                properties[twin] = properties[twin] with { Nodes = new(properties[twin].Nodes.Append(node)) };
                return;
            }

            // A property also takes the names of its accessors.
            string identifier = CSharpText.Identifier(part.Name!);
            bool isAccessor = identifier.StartsWith("get_", StringComparison.Ordinal)
                || identifier.StartsWith("set_", StringComparison.Ordinal);
            string name = names.Claim(isAccessor ? "_" + identifier : identifier);
            string? inner = part.Kind == TermKind.Activity ? null : _types.Claim(GeneratedNames.Plan(name));
            if (inner is null)
                activities[part.Name!] = properties.Count;
            else
                _pending.Enqueue((part, inner, part.Kind == TermKind.Xor ? _types.Claim(GeneratedNames.Choice(name)) : null));
            properties.Add(
                new(name, part.Name!, inner is null ? null : $"{target.Beside}{outermost}.{inner}", new([node]), optional));
        }
    }
}
