namespace Ten.Assets;

/// <summary>A message of Protocol Buffers, as far as Dart Sass's embedded protocol uses them for one compilation.</summary>
internal sealed class WireMessage
{
    private const int NumberType = 0;
    private const int LongType = 1;
    private const int BytesType = 2;

    private readonly List<(int Field, int Number, byte[]? Bytes)> _fields = [];

    /// <exception cref="EndOfStreamException">It is cut short.</exception>
    public static WireMessage Read(Stream stream)
    {
        var message = new WireMessage();
        while (stream.Position < stream.Length)
        {
            var key = ReadNumber(stream);
            var (field, type) = (key >> 3, key & 7);
            if (type == NumberType) message.Add(field, ReadNumber(stream));
            else message._fields.Add((field, 0, ReadBytes(stream, type switch { BytesType => ReadNumber(stream), LongType => 8, _ => 4 })));
        }
        return message;
    }

    /// <exception cref="EndOfStreamException">There is none.</exception>
    public static int ReadNumber(Stream stream)
    {
        var number = 0L;
        for (var shift = 0; ; shift += 7)
        {
            var next = stream.ReadByte();
            if (next < 0) throw new EndOfStreamException();
            number |= (long)(next & 0x7F) << shift;
            if (next < 0x80) return (int)number;
        }
    }

    public static byte[] ReadBytes(Stream stream, int count)
    {
        var bytes = new byte[count];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static IEnumerable<byte> Encode(int number)
    {
        for (; number >= 0x80; number >>= 7) yield return (byte)(number | 0x80);
        yield return (byte)number;
    }

    public WireMessage Add(int field, int number) => With(field, number, bytes: null);

    public WireMessage Add(int field, bool flag) => Add(field, flag ? 1 : 0);

    public WireMessage Add(int field, string text) => With(field, number: 0, Encoding.UTF8.GetBytes(text));

    public WireMessage Add(int field, WireMessage inner) => With(field, number: 0, inner.ToBytes());

    public int Number(int field) => _fields.Find(each => each.Field == field).Number;

    public string Text(int field) => Texts(field).FirstOrDefault("");

    public IEnumerable<string> Texts(int field) =>
        _fields.Where(each => each.Field == field).Select(each => Encoding.UTF8.GetString(each.Bytes ?? []));

    public WireMessage? Inner(int field) => _fields.Find(each => each.Field == field).Bytes is { } bytes ? Read(new MemoryStream(bytes)) : null;

    public byte[] ToBytes() =>
    [
        .. _fields.SelectMany(each => each.Bytes is { } bytes
            ? Encode((each.Field << 3) | BytesType).Concat(Encode(bytes.Length)).Concat(bytes)
            : Encode((each.Field << 3) | NumberType).Concat(Encode(each.Number))),
    ];

    private WireMessage With(int field, int number, byte[]? bytes)
    {
        _fields.Add((field, number, bytes));
        return this;
    }
}
