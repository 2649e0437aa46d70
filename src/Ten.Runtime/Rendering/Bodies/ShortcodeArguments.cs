using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Ten.Content.Markdown;
using Ten.Content.Templates.Views;

namespace Ten.Rendering.Bodies;

/// <summary>A template's <c>args</c>. <c>args.caption_as_markdown</c> is the argument <c>caption</c> as HTML.</summary>
internal sealed class ShortcodeArguments : ScriptObject
{
    private readonly Func<string, string> _toHtml;

    public ShortcodeArguments(ShortcodeTag tag, IShortcodeHost host)
        : base(DataViews.KeyComparer)
    {
        _toHtml = text => host.Caption(text, tag.Offset);
        foreach (var argument in tag.Arguments)
            this[argument.Key] = argument is { IsQuoted: false, Value: "true" or "false" } ? argument.Value == "true" : argument.Value;
    }

    public override bool TryGetValue(TemplateContext? context, SourceSpan span, string member, out object? value)
    {
        if (base.TryGetValue(context, span, member, out value)) return true;
        if (!base.TryGetValue(context, span, CaptionFeature.ArgumentOf(member), out value)) return false;
        if (value is string text) value = new SafeHtml(_toHtml(text));
        return true;
    }
}
