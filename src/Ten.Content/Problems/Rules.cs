namespace Ten.Content.Problems;

/// <summary>A kind of problem. Sites name its id, so an id is never changed or reused.</summary>
/// <param name="IsAlwaysError">True when nothing sensible can be published past it, so that a site cannot lower it.</param>
internal sealed record Rule(string Id, string Title, Severity Severity = Severity.Error, bool IsAlwaysError = false);

/// <summary>The catalogue of diagnostics.</summary>
internal static class Rules
{
    private static readonly List<Rule> Known = [];

    public static readonly Rule BrokenLink = Add(new("TEN001", "Broken link or image"));
    public static readonly Rule MissingAnchor = Add(new("TEN002", "Missing anchor"));
    public static readonly Rule Collision = Add(new("TEN003", "Two sources for one URL"));
    public static readonly Rule LinkToDraft = Add(new("TEN004", "Link to a draft"));
    public static readonly Rule MissingSlash = Add(new("TEN005", "Folder link without its slash", Severity.Warning));
    public static readonly Rule UndefinedReference = Add(new("TEN006", "Reference or footnote without a definition", Severity.Warning));
    public static readonly Rule LostUrl = Add(new("TEN007", "A recorded URL leads nowhere"));
    public static readonly Rule LocalLink = Add(new("TEN008", "Link to the author's own disk", Severity.Warning));
    public static readonly Rule UnportableName = Add(new("TEN009", "A name that Windows or macOS cannot hold", Severity.Warning));
    public static readonly Rule FrontMatterSyntax = Add(new("TEN010", "Front matter syntax"));
    public static readonly Rule WrongValue = Add(new("TEN011", "Wrong type or value"));
    public static readonly Rule MissingKey = Add(new("TEN012", "Required key missing"));
    public static readonly Rule UnknownKey = Add(new("TEN013", "Unknown key"));
    public static readonly Rule Invalid = Add(new("TEN014", "Refused by ValidateFrontMatter"));
    public static readonly Rule UnreadFrontMatter = Add(new("TEN015", "Text that looks like front matter", Severity.Warning));
    public static readonly Rule LostText = Add(new("TEN016", "Text that would be lost", Severity.Warning));
    public static readonly Rule NoEffect = Add(new("TEN017", "Something that has no effect", Severity.Warning));
    public static readonly Rule RepeatedId = Add(new("TEN018", "One id used twice", Severity.Warning));
    public static readonly Rule DataSyntax = Add(new("TEN019", "Data file syntax", IsAlwaysError: true));
    public static readonly Rule TemplateSyntax = Add(new("TEN020", "Template or shortcode syntax"));
    public static readonly Rule UnknownTemplate = Add(new("TEN021", "Unknown template, partial or shortcode"));
    public static readonly Rule UnknownMember = Add(new("TEN022", "Unknown variable or member"));
    public static readonly Rule WrongArguments = Add(new("TEN023", "Wrong arguments"));
    public static readonly Rule TemplateFailed = Add(new("TEN024", "A template failed", IsAlwaysError: true));
    public static readonly Rule ForeignMarkup = Add(new("TEN025", "Markup that Ten does not read", Severity.Warning));
    public static readonly Rule MissingWord = Add(new("TEN026", "A word is missing from a language", Severity.Warning));
    public static readonly Rule Config = Add(new("TEN030", "Mistake in site.toml"));
    public static readonly Rule LeavesSite = Add(new("TEN031", "A path leaves the site"));
    public static readonly Rule UnknownLanguage = Add(new("TEN032", "A language that is not declared", Severity.Warning));
    public static readonly Rule PastLimit = Add(new("TEN040", "Past a limit", IsAlwaysError: true));
    public static readonly Rule Encoding = Add(new("TEN041", "Unreadable file", IsAlwaysError: true));
    public static readonly Rule RenderFailed = Add(new("TEN050", "Math, diagram or drawing failed"));
    public static readonly Rule RunFailed = Add(new("TEN051", "A run block failed or is not allowed"));
    public static readonly Rule ProcessingFailed = Add(new("TEN052", "An image, stylesheet or script cannot be processed"));
    public static readonly Rule NotDrawn = Add(new("TEN053", "A part of a diagram is not drawn", Severity.Warning));
    public static readonly Rule UnbindableType = Add(new("TEN060", "Front matter cannot fill this type", IsAlwaysError: true));
    public static readonly Rule WrongPageClass = Add(new("TEN061", "Page code names the wrong class"));
    public static readonly Rule UnusableMethod = Add(new("TEN062", "Unusable helper or shortcode method", IsAlwaysError: true));
    public static readonly Rule SiteCodeFailed = Add(new("TEN063", "The site's own code threw", IsAlwaysError: true));
    public static readonly Rule Xref = Add(new("TEN070", "A name leads to no one symbol"));
    public static readonly Rule Library = Add(new("TEN071", "A library cannot be documented", IsAlwaysError: true));
    public static readonly Rule Sample = Add(new("TEN072", "A sample does not compile"));
    public static readonly Rule Comment = Add(new("TEN073", "A fault in a documentation comment", Severity.Warning));
    public static readonly Rule Fault = Add(new("TEN099", "A fault in Ten", IsAlwaysError: true));

    public static IReadOnlyList<Rule> All => Known;

    public static Rule? Find(string id) => Known.Find(rule => rule.Id.Equals(id, OrdinalIgnoreCase));

    private static Rule Add(Rule rule)
    {
        Known.Add(rule);
        return rule;
    }
}
