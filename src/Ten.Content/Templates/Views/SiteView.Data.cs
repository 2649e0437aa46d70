using Ten.Content.Schema;
using Ten.Content.Site;

namespace Ten.Content.Templates.Views;

internal sealed partial class SiteView
{
    /// <summary>The files under <c>data/</c>, by their names.</summary>
    public object Data => scope.Context.Values.ReadData();

    internal static FieldType TypeOfData(SiteModel site) => site.Data.Type;
}
