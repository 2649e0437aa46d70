using System.Drawing;
using System.Globalization;

namespace Ten.Engines;

/// <summary>An author's CSS colour, reduced to numbers so that it is safe to write and can be adapted to a dark page.</summary>
internal readonly record struct Paint(byte Red, byte Green, byte Blue, byte Alpha = 255)
{
    /// <summary>The page's colour in each scheme. A picture paints it too, to stay readable on a page with no dark scheme.</summary>
    public const string LightPaper = "var(--ten-code-paper,#fffefc)";

    /// <inheritdoc cref="LightPaper"/>
    public const string DarkPaper = "var(--ten-code-paper,#15171b)";

    /// <summary>Whether black text has more contrast on this colour than white text.</summary>
    public bool IsLight => (0.2126 * Linear(Red)) + (0.7152 * Linear(Green)) + (0.0722 * Linear(Blue)) > 0.179;

    /// <summary>Reads hexadecimal, <c>rgb()</c> and named colours. Transparent and anything else are null.</summary>
    public static Paint? Parse(string? css)
    {
        var paint = css?.Trim() switch
        {
            null or "" => null,
            ['#', .. var digits] => FromHex(digits),
            ['r', 'g', 'b', .. var arguments] => FromChannels(arguments.TrimStart('a')),
            var name => Color.FromName(name) is { IsSystemColor: false } named ? new Paint(named.R, named.G, named.B, named.A) : null,
        };
        return paint is { Alpha: > 0 } ? paint : null;
    }

    /// <summary>The same hue with its lightness turned over, short of pure black and white.</summary>
    public Paint ForDarkPage()
    {
        var shift = 255 - (2 * ((0.213 * Red) + (0.715 * Green) + (0.072 * Blue)));
        byte Turn(byte channel) => (byte)Math.Clamp(Math.Round(21 + (0.88 * (channel + shift))), 0, 255);
        return new Paint(Turn(Red), Turn(Green), Turn(Blue), Alpha);
    }

    public override string ToString() => "#" + Convert.ToHexStringLower(Alpha == 255 ? [Red, Green, Blue] : [Red, Green, Blue, Alpha]);

    private static Paint? FromHex(string digits)
    {
        if (digits.Length is not (3 or 4 or 6 or 8) || !digits.All(char.IsAsciiHexDigit))
            return null;

        var bytes = Convert.FromHexString(digits.Length > 4 ? digits : string.Concat(digits.Select(digit => new string(digit, 2))));
        return new Paint(bytes[0], bytes[1], bytes[2], bytes.Length == 4 ? bytes[3] : byte.MaxValue);
    }

    private static Paint? FromChannels(string arguments)
    {
        var parts = arguments.Split(['(', ')', ',', ' ', '/'], StringSplitOptions.RemoveEmptyEntries);
        byte? Channel(int index, int scale) =>
            double.TryParse(parts[index], CultureInfo.InvariantCulture, out var value) ? (byte)Math.Clamp(value * scale, 0, 255) : null;
        return parts.Length is 3 or 4 && Channel(0, 1) is { } red && Channel(1, 1) is { } green && Channel(2, 1) is { } blue
            ? new Paint(red, green, blue, (parts.Length == 4 ? Channel(3, 255) : null) ?? byte.MaxValue)
            : null;
    }

    private static double Linear(byte channel) => channel <= 10 ? channel / 3294.6 : Math.Pow(((channel / 255.0) + 0.055) / 1.055, 2.4);
}
