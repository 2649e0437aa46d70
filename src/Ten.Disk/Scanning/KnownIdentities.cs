using System.Collections.Concurrent;

namespace Ten.Disk.Scanning;

/// <summary>The identities of files that are asked about again and again. One is read again only if its stamp does not vouch for it.</summary>
internal sealed class KnownIdentities
{
    private readonly ConcurrentDictionary<string, (FileStamp Proof, FileIdentity Identity)> _known = new();

    /// <summary>Null if the file cannot be read.</summary>
    public FileIdentity? Of(string fullPath)
    {
        var proof = FileStamp.ProofOf(fullPath);
        if (_known.TryGetValue(fullPath, out var known) && known.Proof == proof) return known.Identity;

        var identity = FileIdentity.IfUntouchedSince(DateTime.MaxValue, fullPath);
        if (proof is { } stamp && identity is { } taken) _known[fullPath] = (stamp, taken);
        return identity;
    }
}
