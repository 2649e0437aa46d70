using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Ten.Content.Declarations;
using Ten.Content.Site.Routes;

namespace Ten.CSharp;

/// <summary>Runs the site's <c>[Output]</c> methods.</summary>
internal static class OutputMethods
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        // It is a file of its own, never part of a page, so only JSON's own escapes are needed.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters =
        {
            new JsonStringEnumConverter(),
            new WrittenAs<Html>(html => html.ToString()),
            new WrittenAs<PageLink>(link => link.Url),
            new WrittenAs<Page>(page => new { page.Title, page.Url, page.Description, page.Date, page.Tags }),
        },
    };

    public static RouteContent Run(CodeOutput output, TypedSite site)
    {
        var method = site.Program.Methods.Find<OutputAttribute>(output.RuntimeTypeName, output.MethodName);

        // A query runs only when it is written, so the writing is the site's code too. On the pool, no context can deadlock the wait.
        async Task<RouteContent> WriteAsync() => ContentOf(await ResultOf(SiteMethods.Invoke(method, [])));
        return site.Call(output.MethodName, () => Task.Run(WriteAsync).GetAwaiter().GetResult());
    }

    private static async Task<object?> ResultOf(object? returned)
    {
        var task = returned as Task ?? returned?.GetType().GetMethod(nameof(ValueTask.AsTask), [])?.Invoke(returned, []) as Task;
        if (task is null) return returned;
        await task;
        return task.GetType().GetProperty(nameof(Task<>.Result))?.GetValue(task);
    }

    private static RouteContent ContentOf(object? result) => result switch
    {
        null => throw new InvalidOperationException("It returned null, which cannot be published. Return an empty text or list"),
        byte[] bytes => new RouteContent(Bytes: bytes),
        string or Html => RouteContent.Of(result.ToString() ?? ""),
        _ => RouteContent.Of(JsonSerializer.Serialize(result, Json)),
    };

    private sealed class WrittenAs<T>(Func<T, object> simplify) : JsonConverter<T>
    {
        public override bool CanConvert(Type typeToConvert) => typeof(T).IsAssignableFrom(typeToConvert);

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, simplify(value), options);
    }
}
