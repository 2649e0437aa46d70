using Ten.Content.Documents;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Values;

namespace Ten.Content.Routing;

/// <summary>When a page is published, in a site with <c>[publishing] scheduled</c>.</summary>
internal sealed record Schedule(DateTimeOffset? From, DateTimeOffset? Until)
{
    public static Schedule Of(Document document, SiteConfig config)
    {
        var fields = new Fields(document, config, isIndex: false);
        DateTimeOffset? DateOf(Field key) => fields.Own.Text(key.Key) is { } text ? Dates.Parse(text) : null;

        var name = SitePath.Stem(fields.NeutralSource);
        var isIndex = name is "index" or "_index";
        var inName = SourceTree.SplitDate(isIndex ? SitePath.Name(SitePath.Folder(document.Source)) : name).Day;
        return new Schedule(From: DateOf(FeatureKeys.PublishDate) ?? fields.DateOr(inName), Until: DateOf(FeatureKeys.ExpiryDate));
    }

    /// <summary>The table as it stands at some time. It is the same object if that holds nothing back.</summary>
    public static RouteTable At(DateTimeOffset now, RouteTable table)
    {
        var sources = table.Sources;
        if (sources.Now is null && All(sources).All(schedule => schedule.Holds(now))) return table;
        return table.Update(sources with { Now = now });
    }

    /// <summary>When a page next comes or goes.</summary>
    public static DateTimeOffset? NextChange(DateTimeOffset now, SiteSources sources) =>
        All(sources).SelectMany(schedule => new[] { schedule.From, schedule.Until }).Where(time => time > now).Min();

    /// <summary>The schedules of the pages that are not drafts anyway.</summary>
    public static IEnumerable<Schedule> All(SiteSources sources) => !sources.Config.Publishing.Scheduled ? [] :
        Router.Route(sources with { Now = null }).Pages.Where(page => !page.IsDraft).Select(page => Of(page.Document, sources.Config));

    public bool Holds(DateTimeOffset now) => !(now < From) && !(now >= Until);
}
