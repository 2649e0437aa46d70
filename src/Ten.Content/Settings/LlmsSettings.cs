using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[llms]</c>.</summary>
internal sealed record LlmsSettings(bool Enabled)
{
    public static readonly Field Schema = new("llms", FieldType.RecordOf(
        new Field("enabled", FieldType.Flag, "Writes /llms.txt and a Markdown copy of each listed page.")), "The site as text for language models.");

    public static LlmsSettings Read(MapValue table) => new(Enabled: table.Flag("enabled") ?? false);
}
