using Scriban;
using Scriban.Runtime;

namespace Ten.Content.Templates.Views;

/// <summary>What the functions of <see cref="TemplateGlobals"/> ask of the running engine, which lies in the runtime.</summary>
internal abstract class ViewEngine(ScriptObject functions) : TemplateContext(functions)
{
    public abstract SafeHtml Markdown(string text, bool isInline);

    public abstract SafeHtml Json(object? value);

    public abstract ScriptArray GroupBy(object? list, object? key);
}
