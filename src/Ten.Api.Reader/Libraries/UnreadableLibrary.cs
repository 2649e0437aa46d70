namespace Ten.Api.Reader.Libraries;

/// <summary>A library that cannot be documented.</summary>
internal sealed class UnreadableLibrary(string file, string message) : Exception(message)
{
    public string File => file;
}
