namespace Ten.Reporting;

/// <summary>Windows gives a console program an old code page, in which most letters become question marks.</summary>
internal static class WindowsConsole
{
    /// <summary>
    /// Has this program write UTF-8, to a person or into a pipe. The programs of run blocks share the console, so those that ask it
    /// for its code page do too.
    /// </summary>
    public static void UseUtf8()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (!OperatingSystem.IsWindows() || Console.OutputEncoding.CodePage == utf8.CodePage) return;

        var before = Console.OutputEncoding;
        if (TrySet(utf8))
        {
            // The console outlives the program.
            AppDomain.CurrentDomain.ProcessExit += (_, _) => TrySet(before);
            return;
        }

        Console.SetOut(new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true });
        Console.SetError(new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true });
    }

    /// <summary>False where there is no console, as under a service.</summary>
    private static bool TrySet(Encoding encoding)
    {
        try
        {
            Console.OutputEncoding = encoding;
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
