using Ten.Content.Documents;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Values;

namespace Ten.Content.Routing;

/// <summary>When a page is published, in a site with <c>[publishing] scheduled</c>.</summary>
internal sealed record Schedule(DateTimeOffset? From, DateTimeOffset? Until)
{
    /// <param name="date">The page's own.</param>
    public static Schedule Of(Fields fields, DateTimeOffset? date)
    {
        DateTimeOffset? DateOf(Field key) => fields.Own.Text(key.Key) is { } text ? Dates.Parse(text) : null;
        return new Schedule(From: DateOf(FeatureKeys.PublishDate) ?? date, Until: DateOf(FeatureKeys.ExpiryDate));
    }

    /// <summary>The table as it is without a clock.</summary>
    public static RouteTable Ignoring(RouteTable table) => table.Sources.Now is null ? table : table.Update(table.Sources with { Now = null });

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
        Router.Route(sources with { Now = null }).Pages.Where(page => !page.IsDraft).Select(page => Of(page.Fields, page.Date));

    public bool Holds(DateTimeOffset now) => !(now < From) && !(now >= Until);
}
