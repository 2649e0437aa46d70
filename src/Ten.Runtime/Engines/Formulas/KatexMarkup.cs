using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;

namespace Ten.Engines.Formulas;

/// <summary>
/// Writes KaTeX's tree as its own <c>toMarkup</c> would, which in Jint takes a quarter of a formula's time.
/// Rare kinds of node still write themselves. It belongs to one engine.
/// </summary>
/// <param name="inner">What katex-for-jint.mjs lets out of KaTeX.</param>
internal sealed class KatexMarkup(JsValue inner)
{
    private static readonly JsString Attributes = new("attributes");
    private static readonly JsString Children = new("children");
    private static readonly JsString Classes = new("classes");
    private static readonly JsString Italic = new("italic");
    private static readonly JsString Style = new("style");
    private static readonly JsString Text = new("text");
    private static readonly JsString Type = new("type");

    private readonly JsValue _span = inner.Get("Span").Get("prototype");
    private readonly JsValue _symbol = inner.Get("SymbolNode").Get("prototype");
    private readonly JsValue _mathElement = inner.Get("MathNode").Get("prototype");
    private readonly JsValue _mathText = inner.Get("TextNode").Get("prototype");
    private readonly JsValue _fragment = inner.Get("DocumentFragment").Get("prototype");
    private readonly JsValue _makeEm = inner.Get("makeEm");
    private readonly StringBuilder _html = new();

    public string Of(JsValue tree)
    {
        _html.Clear();
        Write(tree.AsObject());
        return _html.ToString();
    }

    private void Write(ObjectInstance node)
    {
        var kind = node.Prototype;
        if (ReferenceEquals(kind, _span))
            WriteSpan(node);
        else if (ReferenceEquals(kind, _symbol))
            WriteSymbol(node);
        else if (ReferenceEquals(kind, _mathElement))
            WriteMathElement(node);
        else if (ReferenceEquals(kind, _mathText))
            WriteEscaped(node.Get(Text));
        else if (ReferenceEquals(kind, _fragment))
            WriteChildren(node);
        else
            _html.Append(node.Get("toMarkup").Call(thisObj: node, arguments: []).AsString());
    }

    private void WriteSpan(ObjectInstance node)
    {
        _html.Append("<span");
        WriteClasses(node, " class=\"");
        WriteStyle(node, margin: null);
        WriteAttributes(node);
        _html.Append('>');
        WriteChildren(node);
        _html.Append("</span>");
    }

    /// <summary>A symbol with neither class nor style is bare text.</summary>
    private void WriteSymbol(ObjectInstance node)
    {
        var start = _html.Length;
        var afterName = _html.Append("<span").Length;
        var italic = node.Get(Italic);
        WriteClasses(node, " class=\"");
        WriteStyle(node, margin: TypeConverter.ToNumber(italic) > 0 ? _makeEm.Call(italic) : null);

        var isBare = _html.Length == afterName;
        _html.Append('>');
        if (isBare)
            _html.Length = start;
        WriteEscaped(node.Get(Text));
        _html.Append(isBare ? "" : "</span>");
    }

    private void WriteMathElement(ObjectInstance node)
    {
        var name = node.Get(Type).AsString();
        _html.Append('<').Append(name);
        WriteAttributes(node);
        // The space is KaTeX's.
        WriteClasses(node, " class =\"");
        _html.Append('>');
        WriteChildren(node);
        _html.Append("</").Append(name).Append('>');
    }

    private void WriteChildren(ObjectInstance node)
    {
        var children = node.Get(Children).AsArray();
        for (uint index = 0, count = children.Length; index < count; index++)
            Write(children[index].AsObject());
    }

    private void WriteClasses(ObjectInstance node, string opening)
    {
        var classes = node.Get(Classes).AsArray();
        var count = classes.Length;
        if (count == 0)
            return;

        var start = _html.Append(opening).Length;
        for (uint index = 0; index < count; index++)
        {
            if (!TypeConverter.ToBoolean(classes[index]))
                continue;
            _html.Append(_html.Length > start ? " " : "");
            WriteEscaped(classes[index]);
        }

        _html.Append('"');
    }

    private void WriteStyle(ObjectInstance node, JsValue? margin)
    {
        var start = _html.Length;
        var afterName = _html.Append(" style=\"").Length;
        if (margin is not null)
            WriteDeclaration("marginRight", margin);

        var style = node.Get(Style).AsObject();
        foreach (var name in style.GetOwnPropertyKeys())
            WriteDeclaration(name.AsString(), style.Get(name));

        if (_html.Length == afterName)
            _html.Length = start;
        else
            _html.Append('"');
    }

    private void WriteDeclaration(string camelCaseName, JsValue value)
    {
        if (value.IsUndefined())
            return;

        foreach (var letter in camelCaseName)
            _html.Append(char.IsAsciiLetterUpper(letter) ? "-" : "").Append(char.ToLowerInvariant(letter));
        _html.Append(':');
        WriteEscaped(value);
        _html.Append(';');
    }

    private void WriteAttributes(ObjectInstance node)
    {
        var attributes = node.Get(Attributes).AsObject();
        foreach (var name in attributes.GetOwnPropertyKeys())
        {
            _html.Append(' ').Append(name.AsString()).Append("=\"");
            WriteEscaped(attributes.Get(name));
            _html.Append('"');
        }
    }

    private void WriteEscaped(JsValue value)
    {
        var text = TypeConverter.ToString(value);
        if (text.AsSpan().ContainsAny("&<>\"'"))
            text = text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").Replace("'", "&#x27;");
        _html.Append(text);
    }
}
