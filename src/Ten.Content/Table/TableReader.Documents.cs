using Ten.Content.Documents;
using Ten.Content.Markdown;

namespace Ten.Content.Table;

internal sealed partial class TableReader
{
    private Document Document() => new(Text(), Long())
    {
        Origin = Flag() ? new Origin((SourceKind)Int(), File(), Place(), Place()) : null,
        Kind = (BodyKind)Int(),
        FrontMatter = Map(),
        HasFrontMatter = Flag(),
        HasMath = Flag(),
        UsesParts = Flag(),
        IsDamaged = Flag(),
        LeadingHeading = OptionalText(),
        Template = OptionalText(),
        WordCount = Int(),
        Anchors = Texts(),
        OnlyNames = Texts(),
        IncludedTargets = new(Texts()),
        HiddenTargets = new(Texts()),
        IncludedHiddenTargets = new(Texts()),
        SampleHash = Long(),
        RenamedHeadings = List(static r => new RenamedHeading(r.Text(), r.Text()) { Above = new(r.Texts()) }),
        Links = List(static r => new Link(r.Text(), (LinkKind)r.Int(), r.Place(), r.Place())
        {
            IsAdvisory = r.Flag(),
            IsEmbed = r.Flag(),
            Within = new(r.Texts()),
        }),
        Shortcodes = List(static r => new ShortcodeCall(r.Text(), r.Place(), r.Place(), r.Map(), r.Flag())
        {
            Parent = r.OptionalText(),
            HasOwnText = r.Flag(),
        }),
        Runs = List(static r => new RunFence(r.Text(), r.Text(), r.Place())),
        Problems = List(static r => r.Problem()),
    };
}
