using System.Collections;
using Scriban.Functions;
using Scriban.Runtime;
using Scriban.Syntax;
using Ten.Content.Templates.Views;

namespace Ten.Rendering.Templates;

/// <summary><c>array</c> and <c>group_by</c>.</summary>
internal static class ListBuiltIns
{
    public static void Replace(ScriptObject functions)
    {
        var lists = new FunctionGroup(functions, "array");
        lists.Replace("sort", ["list", "member?"], (engine, given) =>
        {
            var path = engine.TextOf(given[1]);
            var alphabet = Alphabet.Of(engine.Job.Scope.Edition.Language.Tag);
            var order = Comparer<object?>.Create((a, b) => Compare(a, b, alphabet));
            return new ScriptArray(Items(engine, given[0]).OrderBy(item => path.Length == 0 ? item : engine.MemberAt(item, path), order));
        });
        lists.Replace("map", ["list", "member"], Map);
        lists.Replace("uniq", ["list"], (engine, given) =>
            given[0] is null ? null : new ScriptArray(Items(engine, given[0]).DistinctBy(Identity)));
        lists.Replace("contains", ["list", "item"], (engine, given) =>
        {
            var (wanted, identity) = (given[1], Identity(given[1]));
            return Items(engine, given[0]).Any(item => Equals(item, wanted) || Equals(Identity(item), identity));
        });
    }

    /// <summary>Groups come in the order of their first items. An item whose key is a list is in the group of each of its values.</summary>
    public static ScriptArray GroupBy(TemplateEngine engine, object? list, object? key)
    {
        var groups = new OrderedDictionary<ValueTuple<object?>, ScriptArray>();
        foreach (var item in Items(engine, list))
        {
            var value = key is IScriptCustomFunction function
                ? ScriptFunctionCall.Call(engine, engine.CurrentNode, function, new ScriptArray { item })
                : engine.MemberAt(item, engine.TextOf(key));
            IEnumerable<object?> keys = value is IList several ? several.Cast<object?>().DefaultIfEmpty() : [value];
            foreach (var each in keys.DistinctBy(GroupIdentity))
            {
                if (!groups.TryGetValue(GroupIdentity(each), out var group)) groups[GroupIdentity(each)] = group = NewGroup(each);
                group.Add(item);
            }
        }
        foreach (var group in groups.Values) group.SetValue("items", new ScriptArray(group), readOnly: true);
        return new ScriptArray(groups.Values);
    }

    // Terms that differ in spelling alone share a page, and so a group. The tuple lets null be a key.
    private static ValueTuple<object?> GroupIdentity(object? key) => new(key is TermView term ? term.Slug : Identity(key));

    private static Group NewGroup(object? key)
    {
        var group = new Group();
        group.SetValue("key", key, readOnly: true);
        return group;
    }

    // As in Scriban, an item that lacks the member is left out.
    private static ScriptArray Map(TemplateEngine engine, ScriptArray given)
    {
        var path = engine.TextOf(given[1]);
        bool Has(object item, string member) => engine.GetMemberAccessor(item).HasMember(engine, engine.CurrentSpan, item, member);
        var items = Items(engine, given[0]).OfType<object>().Where(item => Has(item, path) || Has(item, path.Split('.')[0]));
        return new ScriptArray(items.Select(item => engine.MemberAt(item, path)));
    }

    private static IEnumerable<object?> Items(TemplateEngine engine, object? list)
    {
        foreach (var item in list as IEnumerable ?? (list is null ? [] : new[] { list }))
        {
            engine.Step();
            yield return item;
        }
    }

    /// <summary>What two values have in common if a template takes them for equal.</summary>
    private static object? Identity(object? value) => value switch
    {
        SafeHtml or TermView or LinkView or AssetView or DatedText => value.ToString(),
        int or long or decimal => Convert.ToDecimal(value, CultureInfo.InvariantCulture),
        double number when Math.Abs(number) < 1e15 => (decimal)number,
        _ => value,
    };

    private static int Compare(object? a, object? b, Alphabet? alphabet)
    {
        if (a is null || b is null) return (b is null).CompareTo(a is null);
        if (DateBuiltIns.Moment(a) is { } first && DateBuiltIns.Moment(b) is { } second) return first.CompareTo(second);
        if (Identity(a) is decimal x && Identity(b) is decimal y) return x.CompareTo(y);
        if (MathFunctions.IsNumber(a) && MathFunctions.IsNumber(b) && a.GetType() != b.GetType())
            return Convert.ToDouble(a, CultureInfo.InvariantCulture).CompareTo(Convert.ToDouble(b, CultureInfo.InvariantCulture));
        if (Identity(a) is not string && Identity(b) is not string) return Comparer<object>.Default.Compare(a, b);
        return Collation.Compare(TextOf(a), TextOf(b), alphabet);
    }

    private static string TextOf(object value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    /// <summary>One result of <c>group_by</c>: a list of items that also has the members <c>key</c> and <c>items</c>.</summary>
    internal sealed class Group : ScriptArray;
}
