using Ten.Content.Documents;

namespace Ten.Content.Templates.Views;

internal partial class PageView
{
    /// <summary>On a page of the reference: what it describes. Null elsewhere.</summary>
    public SymbolView? Api
    {
        get => field ??= entry is not null && IsOfReference ? SymbolView.OfPage(scope, entry) : null;
        internal set;
    }

    private bool IsOfReference => entry?.Document.Kind == BodyKind.Reference;
}
