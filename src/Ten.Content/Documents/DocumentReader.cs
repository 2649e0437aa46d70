using System.Text.RegularExpressions;
using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Values;

namespace Ten.Content.Documents;

/// <summary>Reads one content file. Whatever the text, the result is a document: mistakes become its problems.</summary>
internal static class DocumentReader
{
    public static Document Read(string source, FileText text, MarkdownOptions options)
    {
        var document = new Document(source, text.Hash);
        if (text.ProblemIn(document.File) is { } unreadable) return document with { Problems = [unreadable], IsDamaged = true };
        if (ContentFiles.IsOutput(source)) return document with { Template = text.Text };
        try
        {
            var lines = new LineMap(text.Text);
            var block = FrontMatterBlock.Find(text.Text);
            if (block is not null) document = ReadFrontMatter(document, text.Text, block.Value, lines);
            var bodyStart = block?.BodyStart ?? 0;
            var stray = StrayFrontMatter.In(text.Text, bodyStart, lines, document.File);
            if (ContentFiles.IsForeignPage(source)) return OnlyDraftMark(document, isStrayDraft: stray is { IsError: true });
            if (stray is not null) document = document with { Problems = [.. document.Problems, stray] };

            if (!document.IsMarkdown) return document with { Template = BlankOut(text.Text, bodyStart) };

            var body = new BodyText(text.Text.Substring(bodyStart), (offset, length) => lines.At(bodyStart + offset, length));
            return BodyReader.Read(document, body, options);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return document with { Problems = [Problem.Fault(document.File, fault)], IsDamaged = true };
        }
    }

    /// <summary>The front matter of a text that is no page. If it cannot be read, all that is left is whether it says <c>draft</c>.</summary>
    public static MapValue FrontMatterOf(string path, string text) => FrontMatterBlock.Find(text) is { } block
        ? ReadFrontMatter(new Document(path, Hash: 0), text, block, new LineMap(text)).FrontMatter
        : MapValue.Empty;

    /// <exception cref="UnreadableData">Two keys of some front matter differ only in what does not count.</exception>
    public static void RefuseSameKeys(MapValue frontMatter)
    {
        var seen = new Dictionary<string, Entry>();
        foreach (var entry in frontMatter.Entries.Where(entry => !seen.TryAdd(entry.Name, entry)))
        {
            throw new UnreadableData(entry.KeyPlace,
                $"'{entry.Key}' and '{seen[entry.Name].Key}' are the same key, since case, '_' and '-' do not count. Remove one.");
        }
    }

    // Such a file is only copied, so all that matters is whether it is.
    private static Document OnlyDraftMark(Document document, bool isStrayDraft)
    {
        var isDraft = isStrayDraft || document.FrontMatter.Flag("draft") == true;
        return new Document(document.Source, document.Hash) { FrontMatter = isDraft ? DraftMark(Place.Start) : MapValue.Empty };
    }

    private static MapValue DraftMark(Place place) => new([new Entry("draft", place, new Scalar("true", ScalarStyle.Plain, place))], place);

    private static Document ReadFrontMatter(Document document, string text, FrontMatterBlock block, LineMap lines)
    {
        var fence = lines.At(block.Fence, 3);
        try
        {
            if (!block.IsClosed)
            {
                var closing = block.Syntax switch { DataSyntax.Toml => "+++", DataSyntax.Json => "}", _ => "---" };
                throw new UnreadableData(fence, $"This front matter is never closed. End it with a line of {closing}.");
            }
            var data = text.Substring(block.Start, block.End - block.Start);
            if (Encoding.UTF8.GetByteCount(data) > FrontMatterBlock.MaxLength)
                throw new UnreadableData(fence, "This front matter is over the limit of 1 MB. Move the data to a file of its own.", pastLimit: true);

            var values = block.Syntax switch
            {
                DataSyntax.Toml => TomlReader.Read(data, lines, block.Start),
                DataSyntax.Json => (MapValue)JsonReader.Read(data, lines, block.Start),
                _ => YamlReader.Read(data, lines, block.Start),
            };
            RefuseSameKeys(values);
            var lost = block.Syntax == DataSyntax.Yaml ? YamlComments.LostIn(values, text.Substring(0, block.End), document.File) : [];
            return document with { FrontMatter = new(values.Entries, fence), HasFrontMatter = true, Problems = lost.ToArray() };
        }
        catch (UnreadableData fault)
        {
            return document with
            {
                FrontMatter = DraftMarkIn(text, block, fence),
                HasFrontMatter = true,
                IsDamaged = true,
                Problems = [fault.ToProblem(document.File, Rules.FrontMatterSyntax)],
            };
        }
    }

    // A mistake on another line must not publish a draft.
    private static MapValue DraftMarkIn(string text, FrontMatterBlock block, Place place)
    {
        var data = text.Substring(block.Start, Math.Min(block.End - block.Start, FrontMatterBlock.MaxLength));
        var says = Regex.IsMatch(data, @"(?im)(?:^|[{,]\s*"")(?:\s*"")?draft""?\s*[:=]\s*[""']?(?:true|yes|on)\b");
        return says ? DraftMark(place) : MapValue.Empty;
    }

    // A Scriban comment of the same height prints nothing, so an XML declaration still comes first.
    private static string BlankOut(string text, int bodyStart)
    {
        var height = text.Take(bodyStart).Count(c => c == '\n');
        return height == 0 ? text.Substring(bodyStart) : "{{" + new string('\n', height - 1) + "~}}\n" + text.Substring(bodyStart);
    }
}
