using Ten.Content.Declarations;
using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.TemplateFiles;
using Ten.Content.Values;

namespace Ten.Content.Table;

/// <summary>Reads what <see cref="TableWriter"/> wrote. It relies on C# evaluating arguments and initializers in the order written.</summary>
internal sealed partial class TableReader
{
    public const int ListTag = 10;
    public const int MapTag = 11;

    private readonly byte[] _bytes;
    private readonly List<string> _strings = [];
    private int _at;

    public TableReader(byte[] bytes, int version)
    {
        _bytes = bytes;
        if (Int() != version) throw new InvalidDataException("The site was compiled by another version of Ten. Build it again.");
    }

    public CompiledTable ReadTable()
    {
        var (folders, code) = ReadSchema();
        var config = new SiteConfig(Map(), Long(), Flag() ? Problem() : null);
        var sources = new SiteSources(folders, config, List(static r => r.Document()), Texts(), Texts(),
            List(static r => r.Template()), code, List(static r => r.File()))
        {
            Data = Texts(),
            ThemeStatics = List(static r => r.File()),
            States = new(List(static r => new SourceState((SourceKind)r.Int(), r.Long(), new(r.List(static r => r.Problem()))))),
        };

        // Pages are in the order of their documents, less the HTML files that turned out to be assets.
        var next = 0;
        var pages = List(_ =>
        {
            var (source, folder, name, url) = (Text(), Text(), Text(), Text());
            var language = config.Languages.Find(Text()) ?? config.Languages.Default;
            var (role, isDraft) = ((PageRole)Int(), Flag());
            DateTimeOffset? date = Flag() ? new((long)Long(), TimeSpan.FromMinutes(Int())) : null;
            while (sources.Documents[next].Source != source) next++;
            var document = sources.Documents[next];
            var fields = new Fields(document, config, role is PageRole.Bundle or PageRole.Section);
            return new PageEntry(document, fields, role, language, folder, name, url, date, isDraft);
        });
        var assets = List(static r => new AssetEntry(r.Text(), r.Text(), r.OptionalText(), r.Flag()));
        var problems = List(static r => r.Problem());
        var names = List(static r => new PageNames(r.Text(), r.OptionalText()));
        return new(new RouteTable(sources, pages, assets, problems), names) { CheckedFiles = Long() };
    }

    public BuildSchema ReadSchema() => new(new(Text(), Text(), Text(), Text(), Text()) { Themes = new(Texts()), HasApi = Flag() }, new(
        new(List(static r => r.Declared())),
        new(List(static r => r.Method())),
        new(List(static r => r.Method())),
        new(List(static r => new PageCode(r.Text(), r.Flag(), r.Flag()))))
    {
        Packages = new(Texts()),
        DecidesLayout = Flag(),
        DataTypes = new(List(static r => r.Declared())),
        NamedData = new(Texts()),
        Outputs = new(List(static r => new CodeOutput(r.Text(), r.Text(), r.Text(), r.Text(), r.Place()))),
    });

    private DeclaredType Declared() => new(Text(), Text(), Text(), Text(), Type());

    private CodeMethod Method() => new(Text(), Text(), Text(), new(List(static r => r.Field())), Flag(), Flag(), Flag(), OptionalText())
    {
        Result = Flag() ? new CodeResult(Int(), Flag(), new(Texts())) : null,
    };

    private FieldType Type() => new((FieldKind)Int())
    {
        Item = Flag() ? Type() : null,
        Fields = new(List(static r => r.Field())),
        Choices = new(Texts()),
        OtherMembers = new(Texts()),
        HasShortForm = Flag(),
        NamesIcon = Flag(),
        HoldsDates = Int() is >= 0 and var order ? (DayOrder)order : null,
        Min = OptionalNumber(),
        Max = OptionalNumber(),
    };

    private Field Field() => new(Text(), Type(), OptionalText())
    {
        Synonyms = new(Texts()),
        Required = Flag(),
        Limits = !Flag() ? null : new()
        {
            Min = OptionalText(),
            Max = OptionalText(),
            Pattern = OptionalText(),
            MinExclusive = Flag(),
            MaxExclusive = Flag(),
            MinLength = Int() is >= 0 and var least ? least : null,
            MaxLength = Int() is >= 0 and var most ? most : null,
            Allowed = new(Texts()),
        },
    };

    private MapValue Map() => (MapValue)Value();

    private Value Value()
    {
        var place = Place();
        return Int() switch
        {
            MapTag => new MapValue(List(static r => new Entry(r.Text(), r.Place(), r.Value())), place),
            ListTag => new ListValue(List(static r => r.Value()), place),
            var style => new Scalar(Text(), (ScalarStyle)style, place),
        };
    }

    private Problem Problem() => new(Rules.Find(Text()) ?? Rules.Fault, File(), Place(), Text())
    {
        Severity = (Severity)Int(),
        Fix = Flag() ? new Fix(Place(), Text()) : null,
    };

    private SiteFile File() => new((Area)Int(), Text()) { Theme = Theme() };

    private TemplateFile Template() => new(Text(), OptionalText(), Long(), Flag() ? Problem() : null) { Theme = Theme() };

    private string? Theme() => Text() is { Length: > 0 } folder ? folder : null;

    private Place Place() => new(Int(), Int(), Int());

    private string[] Texts() => List(static r => r.Text());

    private T[] List<T>(Func<TableReader, T> read)
    {
        var count = Int();
        if (count == 0) return [];
        var items = new T[count <= _bytes.Length - _at ? count : throw new InvalidDataException("A list is longer than the table.")];
        for (var i = 0; i < items.Length; i++) items[i] = read(this);
        return items;
    }

    private decimal? OptionalNumber() => OptionalText() is { } text ? decimal.Parse(text, CultureInfo.InvariantCulture) : null;

    private string Text() => OptionalText() ?? throw new InvalidDataException("A text is missing from the table.");

    private string? OptionalText()
    {
        var code = Int();
        if (code != 1) return code == 0 ? null : _strings[code - 2];
        var length = Int();
        var text = Encoding.UTF8.GetString(_bytes, _at, length);
        _at += length;
        _strings.Add(text);
        return text;
    }

    private bool Flag() => _bytes[_at++] != 0;

    private int Int() => _bytes[_at] < 0x80 ? _bytes[_at++] : unchecked((int)Long());

    private ulong Long()
    {
        ulong number = 0;
        for (var shift = 0; ; shift += 7)
        {
            var next = _bytes[_at++];
            number |= (ulong)(next & 0x7F) << shift;
            if (next < 0x80) return number;
        }
    }
}
