using Ten.Content.Declarations;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Table;

/// <summary>Writes what <see cref="TableReader"/> reads, in the same order. Numbers are varints, and a repeated string is its index.</summary>
internal sealed partial class TableWriter(Stream output, bool withPlaces)
{
    private readonly Dictionary<string, int> _strings = [];

    public static byte[] Write(int version, Action<TableWriter> write, bool withPlaces = true)
    {
        using var output = new MemoryStream();
        var writer = new TableWriter(output, withPlaces);
        writer.Write(version);
        write(writer);
        return output.ToArray();
    }

    public void Write(CompiledTable compiled)
    {
        var (sources, pages, assets, problems) = compiled.Table;
        Write(new BuildSchema(sources.Folders, sources.Code));
        Write(sources.Config.Values);
        Write(sources.Config.Hash);
        WriteOptional(sources.Config.Unreadable, Write);
        Write(sources.Documents, Write);
        Write(sources.Assets, Write);
        Write(sources.Statics, Write);
        Write(sources.Templates, template =>
        {
            Write(template.Path, template.Text);
            Write(template.Hash);
            WriteOptional(template.Unreadable, Write);
            Write(template.Theme ?? "");
        });
        Write(sources.Outside, Write);
        Write(sources.Data, Write);
        Write(sources.ThemeStatics, Write);
        Write(sources.States, state =>
        {
            Write((int)state.Kind);
            Write(state.InputHash);
            Write(state.Problems, Write);
        });
        Write(pages, page =>
        {
            Write(page.Source, page.Folder, page.Name, page.Url);
            Write(page.Language.Tag);
            Write((int)page.Role);
            Write(page.IsDraft);
            Write(page.Date is not null);
            if (page.Date is not { } date) return;
            Write((ulong)date.Ticks);
            Write((int)date.Offset.TotalMinutes);
        });
        Write(assets, asset =>
        {
            Write(asset.Source, asset.Url, asset.Owner);
            Write(asset.IsDraft);
        });
        Write(problems, Write);
        Write(compiled.Names, names => Write(names.Class, names.Meta));
        Write(compiled.CheckedFiles);
    }

    public void Write(BuildSchema schema)
    {
        var (folders, code) = schema;
        Write(folders.Content, folders.Templates, folders.Static, folders.Config, folders.Data);
        Write(folders.Themes, Write);
        Write(folders.HasApi);
        Write(code.Types, Write);
        Write(code.Helpers, Write);
        Write(code.Shortcodes, Write);
        Write(code.Pages, page =>
        {
            Write(page.Stem);
            Write(page.HasLayout);
            Write(page.HasSlugs);
        });
        Write(code.Packages, Write);
        Write(code.DecidesLayout);
        Write(code.DataTypes, Write);
        Write(code.NamedData, Write);
        Write(code.Outputs, output =>
        {
            Write(output.Url, output.RuntimeTypeName, output.MethodName, output.File);
            Write(output.Place);
        });
    }

    private void Write(DeclaredType type)
    {
        Write(type.Name, type.CSharpName, type.RuntimeName, type.Glob);
        Write(type.Type);
    }

    private void Write(CodeMethod method)
    {
        Write(method.Name, method.RuntimeTypeName, method.MethodName);
        Write(method.Parameters, Write);
        Write(method.TakesAnyCount);
        Write(method.TakesBody);
        Write(method.NeedsBody);
        Write(method.Doc);
        WriteOptional(method.Result, result =>
        {
            Write(result.Lists);
            Write(result.IsPage);
            Write(result.Members, Write);
        });
    }

    private void Write(FieldType type)
    {
        Write((int)type.Kind);
        WriteOptional(type.Item, Write);
        Write(type.Fields, Write);
        Write(type.Choices, Write);
        Write(type.OtherMembers, Write);
        Write(type.HasShortForm);
        Write(type.NamesIcon);
        Write((int?)type.HoldsDates ?? -1);
        Write(type.Min?.ToString(CultureInfo.InvariantCulture), type.Max?.ToString(CultureInfo.InvariantCulture));
    }

    private void Write(Field field)
    {
        Write(field.Key);
        Write(field.Type);
        Write(field.Doc);
        Write(field.Synonyms, Write);
        Write(field.Required);
        WriteOptional(field.Limits, limits =>
        {
            Write(limits.Min, limits.Max, limits.Pattern);
            Write(limits.MinExclusive);
            Write(limits.MaxExclusive);
            Write(limits.MinLength ?? -1);
            Write(limits.MaxLength ?? -1);
            Write(limits.Allowed, Write);
        });
    }

    private void Write(Value value)
    {
        Write(value.Place);
        Write(value switch { MapValue => TableReader.MapTag, ListValue => TableReader.ListTag, _ => (int)((Scalar)value).Style });
        if (value is Scalar scalar) Write(scalar.Text);
        if (value is ListValue list) Write(list.Items, Write);
        if (value is not MapValue map) return;
        Write(map.Entries, entry =>
        {
            Write(entry.Key);
            Write(entry.KeyPlace);
            Write(entry.Value);
        });
    }

    private void Write(Problem problem)
    {
        Write(problem.Rule.Id);
        Write(problem.File);
        Write(problem.Place);
        Write(problem.Message);
        Write((int)problem.Severity);
        WriteOptional(problem.Fix, fix =>
        {
            Write(fix.Place);
            Write(fix.Text);
        });
    }

    private void Write(SiteFile file)
    {
        Write((int)file.Area);
        Write(file.Path);
        Write(file.Theme ?? "");
    }

    private void Write(Place place)
    {
        if (!withPlaces) return;
        Write(place.Line);
        Write(place.Column);
        Write(place.Length);
    }

    private void Write<T>(IReadOnlyList<T> items, Action<T> write)
    {
        Write(items.Count);
        for (var i = 0; i < items.Count; i++) write(items[i]);
    }

    private void WriteOptional<T>(T? item, Action<T> write) where T : class
    {
        Write(item is not null);
        if (item is not null) write(item);
    }

    private void Write(params ReadOnlySpan<string?> texts)
    {
        foreach (var text in texts) Write(text);
    }

    private void Write(string? text)
    {
        if (text is null) Write(0);
        else if (_strings.TryGetValue(text, out var index)) Write(index + 2);
        else
        {
            _strings[text] = _strings.Count;
            var bytes = Encoding.UTF8.GetBytes(text);
            Write(1);
            Write(bytes.Length);
            output.Write(bytes, 0, bytes.Length);
        }
    }

    private void Write(bool flag) => output.WriteByte(flag ? (byte)1 : (byte)0);

    private void Write(int number) => Write((ulong)unchecked((uint)number));

    private void Write(ulong number)
    {
        for (; number >= 0x80; number >>= 7) output.WriteByte(unchecked((byte)(number | 0x80)));
        output.WriteByte((byte)number);
    }
}
