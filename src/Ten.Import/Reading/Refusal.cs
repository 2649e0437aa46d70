namespace Ten.Import.Reading;

/// <summary>Ends an import that cannot go on. The message names the file and the remedy.</summary>
internal sealed class Refusal(string message) : Exception(message);
