using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Ten.Disk.Scanning;

/// <summary>Asks the system for a file's number and time of change, for which .NET has no API.</summary>
internal static class SystemStamps
{
    /// <summary>Null if there is no such file, or the system does not answer.</summary>
    public static FileStamp? Of(string fullPath) => OperatingSystem.IsWindows() ? Windows.Of(fullPath) : Unix.Of(fullPath);

    /// <summary>Uses the <c>stat</c> that .NET itself does, whose result has one layout on Linux and macOS.</summary>
    private static class Unix
    {
        // Places in the runtime's FileStatus, counted in words of 64 bits.
        private const int Mode = 0;
        private const int Length = 2;
        private const int Written = 5;
        private const int Changed = 7;
        private const int Inode = 13;
        private const int Words = 32;

        private const long KindMask = 0xF000;
        private const long PlainFile = 0x8000;

        private static readonly bool IsUsable = AgreesWithDotNet();

        public static FileStamp? Of(string fullPath) => IsUsable ? Read(fullPath) : null;

        // The layout is the runtime's own affair, so it is tried on a file whose facts are known.
        private static bool AgreesWithDotNet()
        {
            try
            {
                var known = new FileInfo(RealPath.Of(Environment.ProcessPath ?? "/"));
                return Read(known.FullName) is { } stamp && stamp.Length == known.Length && stamp.Written == known.LastWriteTimeUtc;
            }
            catch (Exception fault) when (fault is DllNotFoundException or EntryPointNotFoundException or IOException)
            {
                return false;
            }
        }

        private static FileStamp? Read(string fullPath)
        {
            var status = new long[Words];
            if (Stat(Encoding.UTF8.GetBytes(fullPath + '\0'), status) != 0) return null;
            if (((status[Mode] >> 32) & KindMask) != PlainFile) return null;

            DateTime TimeAt(int word)
            {
                var seconds = Math.Clamp(status[word], int.MinValue, uint.MaxValue);
                return DateTime.UnixEpoch.AddTicks((seconds * TimeSpan.TicksPerSecond) + (status[word + 1] / TimeSpan.NanosecondsPerTick));
            }

            return new FileStamp(status[Length], TimeAt(Written), TimeAt(Changed), unchecked((ulong)status[Inode]));
        }

        [DllImport("libSystem.Native", EntryPoint = "SystemNative_Stat")]
        private static extern int Stat(byte[] path, [Out] long[] status);
    }

    private static class Windows
    {
        private const int ReadAttributes = 0x80;

        // The kinds of FILE_INFO_BY_HANDLE_CLASS, each with the places of its fields in words of 64 bits.
        private const int BasicInfo = 0;
        private const int Written = 2;
        private const int Changed = 3;
        private const int StandardInfo = 1;
        private const int Length = 1;
        private const int IdInfo = 18;
        private const int Id = 1;

        public static FileStamp? Of(string fullPath)
        {
            // Asking for attributes alone wakes no virus scanner, and fetches no file from the cloud.
            var sharing = FileShare.ReadWrite | FileShare.Delete;
            using var file = CreateFileW(Unlimited(fullPath), ReadAttributes, sharing, security: 0, FileMode.Open, flags: 0, template: 0);
            if (file.IsInvalid || Ask(file, BasicInfo, words: 5) is not { } basic || basic[Changed] <= 0) return null;
            if (Ask(file, StandardInfo, words: 3) is not { } standard) return null;

            var number = unchecked((ulong)(Ask(file, IdInfo, words: 3)?[Id] ?? 0));
            return new FileStamp(standard[Length], TimeOf(basic[Written]), TimeOf(basic[Changed]), number);
        }

        private static DateTime TimeOf(long fileTime) => DateTime.FromFileTimeUtc(Math.Clamp(fileTime, 0, DateTime.MaxValue.Ticks / 2));

        // Without the prefix a path ends at 260 characters.
        private static string Unlimited(string fullPath) => fullPath is [_, ':', '\\', ..] ? @"\\?\" + fullPath : fullPath;

        private static long[]? Ask(SafeFileHandle file, int kind, int words)
        {
            var answer = new long[words];
            return GetFileInformationByHandleEx(file, kind, answer, words * sizeof(long)) ? answer : null;
        }

        [DllImport("kernel32", CharSet = CharSet.Unicode)]
        private static extern SafeFileHandle CreateFileW(
            string path, int access, FileShare sharing, nint security, FileMode mode, int flags, nint template);

        [DllImport("kernel32")]
        private static extern bool GetFileInformationByHandleEx(SafeFileHandle file, int kind, [Out] long[] answer, int size);
    }
}
