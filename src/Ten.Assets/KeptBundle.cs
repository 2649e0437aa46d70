using Ten.Disk.Scanning;
using Ten.Packages;

namespace Ten.Assets;

/// <summary>A bundle that was built, with all that it was built from.</summary>
/// <param name="Settings">What matters beside the files.</param>
/// <param name="Identities">Those of the bundle's inputs, in their order.</param>
internal sealed record KeptBundle(Bundle Bundle, string Settings, IReadOnlyList<FileIdentity> Identities)
{
    /// <summary>Null for bytes that <see cref="ToBytes"/> of this very build did not write.</summary>
    public static KeptBundle? Read(byte[] bytes)
    {
        var length = bytes.Length - sizeof(ulong);
        if (length < 0 || BitConverter.ToUInt64(bytes, length) != SealOf(bytes.AsSpan(0, length))) return null;

        using var reader = new BinaryReader(new MemoryStream(bytes));
        List<T> Many<T>(Func<T> one) => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => one())];
        var settings = reader.ReadString();
        var text = reader.ReadString();
        var inputs = Many(reader.ReadString);
        var identities = Many(() => new FileIdentity(reader.ReadUInt64()));
        var files = Many(() => new BundledFile(reader.ReadString(), reader.ReadBytes(reader.ReadInt32())));
        var problems = Many(() => ReadProblem(reader));
        return new KeptBundle(new Bundle(text, inputs, problems) { Files = files }, settings, identities);
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        void Many<T>(IReadOnlyList<T> items, Action<T> one)
        {
            writer.Write(items.Count);
            foreach (var item in items) one(item);
        }

        writer.Write(Settings);
        writer.Write(Bundle.Text ?? "");
        Many(Bundle.Inputs, writer.Write);
        Many(Identities, identity => writer.Write(identity.Value));
        Many(Bundle.Files, file =>
        {
            writer.Write(file.Name);
            writer.Write(file.Bytes.Length);
            writer.Write(file.Bytes);
        });
        Many(Bundle.Problems, problem => Write(writer, problem));
        writer.Write(SealOf(bytes.ToArray()));
        return bytes.ToArray();
    }

    // The module's id changes with the package's version, and so with its tools and with this format.
    private static ulong SealOf(ReadOnlySpan<byte> bytes) =>
        TextHash.Mix(TextHash.Of(bytes), TextHash.Of(typeof(KeptBundle).Module.ModuleVersionId.ToByteArray()));

    private static Problem ReadProblem(BinaryReader reader)
    {
        var file = new SiteFile((Area)reader.ReadInt32(), reader.ReadString()) { Theme = reader.ReadBoolean() ? reader.ReadString() : null };
        var place = new Place(reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
        return new Problem(Rules.ProcessingFailed, file, place, reader.ReadString()) { Severity = (Severity)reader.ReadInt32() };
    }

    private static void Write(BinaryWriter writer, Problem problem)
    {
        writer.Write((int)problem.File.Area);
        writer.Write(problem.File.Path);
        writer.Write(problem.File.Theme is not null);
        if (problem.File.Theme is { } theme) writer.Write(theme);
        writer.Write(problem.Place.Line);
        writer.Write(problem.Place.Column);
        writer.Write(problem.Place.Length);
        writer.Write(problem.Message);
        writer.Write((int)problem.Severity);
    }
}
