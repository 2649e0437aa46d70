using System.Buffers.Binary;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Ten.Running;

/// <summary>The <see cref="Watchdog"/> of Windows: a job object, whose processes end when Ten's handle to it closes.</summary>
internal static class WindowsJob
{
    // Of JOBOBJECT_EXTENDED_LIMIT_INFORMATION, only BasicLimitInformation.LimitFlags is set.
    private const int ExtendedLimits = 9;
    private const int FlagsOffset = 16;
    private const int KillOnJobClose = 0x2000;

    /// <summary>Null if the system refuses. The program then runs without one.</summary>
    public static IDisposable? Around(Process process)
    {
        var limits = new byte[Environment.Is64BitProcess ? 144 : 112];
        BinaryPrimitives.WriteInt32LittleEndian(limits.AsSpan(FlagsOffset), KillOnJobClose);
        var job = CreateJobObjectW(attributes: 0, name: 0);
        if (SetInformationJobObject(job, ExtendedLimits, limits, limits.Length) && AssignProcessToJobObject(job, process.SafeHandle))
            return job;

        job.Dispose();
        return null;
    }

    [DllImport("kernel32")]
    private static extern SafeFileHandle CreateJobObjectW(nint attributes, nint name);

    [DllImport("kernel32")]
    private static extern bool SetInformationJobObject(SafeFileHandle job, int kind, byte[] information, int length);

    [DllImport("kernel32")]
    private static extern bool AssignProcessToJobObject(SafeFileHandle job, SafeProcessHandle process);
}
