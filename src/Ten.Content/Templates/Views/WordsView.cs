using System.Runtime.CompilerServices;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;
using Ten.Content.Schema;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Templates.Views;

/// <summary><c>site.words</c>. A word that takes values is a function: <c>site.words.page_count 3</c>.</summary>
internal static class WordsView
{
    private static readonly ConditionalWeakTable<Words, ScriptObject> Made = new();

    /// <summary>Every rendering of a language shares it, so no template may change it.</summary>
    public static ScriptObject Of(Words words, SiteWords site) => Made.GetValue(words, _ =>
    {
        var members = new ScriptObject(DataViews.KeyComparer);
        foreach (var word in words.All.Values)
            members[word.Name] = site.TakeValues.Contains(word.Name) ? new Pattern(words, word) : ValueOf(word);
        members.IsReadOnly = true;
        return members;
    });

    public static FieldType TypeOf(SiteWords site)
    {
        FieldType TypeOfWord(Word word) =>
            site.TakeValues.Contains(word.Name) ? FieldType.Any : word.Items is null ? FieldType.Text : FieldType.Texts;
        var words = site.In(site.Languages.Default).All.Values;
        return FieldType.RecordOf([.. words.Select(word => new Field(word.Name, TypeOfWord(word), word.Text))]);
    }

    private static object ValueOf(Word word)
    {
        if (word.Items is { } items) return ViewList.Of(items, item => item);
        if (word.Forms is null) return word.Text;

        var forms = new ScriptObject();
        foreach (var form in word.Forms) forms[form.Key] = form.Value;
        return forms;
    }

    /// <summary>Given no values, it is the word as written, for a script to fill in.</summary>
    private sealed class Pattern(Words words, Word word) : IScriptCustomFunction
    {
        public int RequiredParameterCount => 0;
        public int ParameterCount => 0;
        public ScriptVarParamKind VarParamKind => ScriptVarParamKind.Direct;
        public Type ReturnType => typeof(object);

        public ScriptParameterInfo GetParameterInfo(int index) => new(typeof(object), "value");

        public object Invoke(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments,
            ScriptBlockStatement? blockStatement) =>
            arguments.Count == 0 ? ValueOf(word) : words.Text(word.Name, [.. arguments]);

        public ValueTask<object?> InvokeAsync(
            TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
            new(Invoke(context, callerContext, arguments, blockStatement));
    }
}
