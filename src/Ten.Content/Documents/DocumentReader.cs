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
        try
        {
            var lines = new LineMap(text.Text);
            var block = FrontMatterBlock.Find(text.Text);
            if (block is not null) document = ReadFrontMatter(document, text.Text, block.Value, lines);
            var bodyStart = block?.BodyStart ?? 0;
            return document.IsMarkdown
                ? BodyReader.Read(document, text.Text, bodyStart, lines, options)
                : document with { Template = BlankOut(text.Text, bodyStart) };
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return document with { Problems = [Problem.Fault(document.File, fault)], IsDamaged = true };
        }
    }

    private static Document ReadFrontMatter(Document document, string text, FrontMatterBlock block, LineMap lines)
    {
        var fence = lines.At(block.Fence, 3);
        try
        {
            if (!block.IsClosed)
                throw new UnreadableData(fence, $"This front matter is never closed. End it with a line of {(block.IsToml ? "+++" : "---")}.");
            var data = text.Substring(block.Start, block.End - block.Start);
            if (Encoding.UTF8.GetByteCount(data) > FrontMatterBlock.MaxLength)
                throw new UnreadableData(fence, "This front matter is over the limit of 1 MB. Move the data to a file of its own.", pastLimit: true);

            var values = block.IsToml ? TomlReader.Read(data, lines, block.Start) : YamlReader.Read(data, lines, block.Start);
            var seen = new Dictionary<string, Entry>();
            foreach (var entry in values.Entries.Where(entry => !seen.TryAdd(entry.Name, entry)))
                throw new UnreadableData(entry.KeyPlace, $"'{entry.Key}' and '{seen[entry.Name].Key}' are the same key, since case, '_' and '-' do not count. Remove one.");
            return document with { FrontMatter = new(values.Entries, fence), HasFrontMatter = true };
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
        var marks = text.Substring(block.Start, Math.Min(block.End - block.Start, FrontMatterBlock.MaxLength)).Split('\n')
            .Select(line => line.Split([':', '=', '#'], 3)).Where(parts => parts.Length > 1 && parts[0].TrimEnd().Equals("draft", OrdinalIgnoreCase))
            .Select(parts => new Scalar(parts[1].Trim().Trim('"', '\''), ScalarStyle.Plain, place));
        return marks.FirstOrDefault(mark => mark.AsFlag() == true) is { } draft ? new([new("draft", place, draft)], place) : MapValue.Empty;
    }

    // A Scriban comment of the same height prints nothing, so an XML declaration still comes first.
    private static string BlankOut(string text, int bodyStart)
    {
        var height = text.Take(bodyStart).Count(c => c == '\n');
        return height == 0 ? text.Substring(bodyStart) : "{{" + new string('\n', height - 1) + "~}}\n" + text.Substring(bodyStart);
    }
}
