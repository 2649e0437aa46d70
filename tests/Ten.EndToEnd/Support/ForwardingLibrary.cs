using System.Collections.Immutable;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;

namespace Ten.Tests.Support;

/// <summary>Writes a Windows DLL with no code, whose one export stands for a function of another.</summary>
internal sealed class ForwardingLibrary(string export, string target)
    : PEBuilder(new PEHeaderBuilder(Machine.Amd64, imageCharacteristics: Kind), deterministicIdProvider: null)
{
    private const Characteristics Kind = Characteristics.Dll | Characteristics.ExecutableImage | Characteristics.LargeAddressAware;

    private readonly PEDirectoriesBuilder _directories = new();

    /// <param name="target">As in <c>library.Function</c>.</param>
    public static byte[] Write(string export, string target)
    {
        var image = new BlobBuilder();
        new ForwardingLibrary(export, target).Serialize(image);
        return image.ToArray();
    }

    protected override ImmutableArray<Section> CreateSections() =>
        [new Section(".edata", SectionCharacteristics.MemRead | SectionCharacteristics.ContainsInitializedData)];

    protected override PEDirectoriesBuilder GetDirectories() => _directories;

    // The export directory, and then its three tables of one entry each. An address inside the section is read as a forward.
    protected override BlobBuilder SerializeSection(string name, SectionLocation location)
    {
        var addresses = location.RelativeVirtualAddress + 40;
        var (names, ordinals, exportName) = (addresses + 4, addresses + 8, addresses + 12);
        var targetName = exportName + export.Length + 1;

        var section = new BlobBuilder();
        int[] words = [0, 0, 0, exportName, 1, 1, 1, addresses, names, ordinals, targetName, exportName, 0];
        foreach (var word in words) section.WriteInt32(word);
        section.WriteBytes(Encoding.ASCII.GetBytes($"{export}\0{target}\0"));
        _directories.ExportTable = new DirectoryEntry(location.RelativeVirtualAddress, section.Count);
        return section;
    }
}
