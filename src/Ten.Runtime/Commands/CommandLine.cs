using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Ten.Composition;
using Ten.Content.Settings;
using Ten.Content.Values;
using Ten.Reporting;
using Ten.Running;

namespace Ten.Commands;

/// <summary>The commands and their options.</summary>
internal static class CommandLine
{
    public static async Task<int> RunAsync(SiteApp app, string[] args, Terminal terminal, CancellationToken cancel = default)
    {
        WarmUp.Start(app, args);
        var root = new RootCommand("Serves or exports this site. Run it as: dotnet run -- <command>")
        {
            Serve(app, terminal),
            Export(app, terminal),
            New(app, terminal),
            Simple("routes", "Lists the URL, kind and source of every route.", () => RoutesCommand.Run(app, terminal)),
            Urls(app, terminal),
            Simple("translations", "Lists, for each language, the pages that it lacks.", () => TranslationsCommand.Run(app, terminal)),
            Version(app, terminal),
            Simple("api", "Lists the symbols of the library's reference that have no summary.", () => ApiCommand.Run(app, terminal)),
            Simple("schema", "Writes JSON Schemas of the front matter and of site.toml into schemas/.", () => SchemaCommand.Run(app, terminal)),
            Theme(app, terminal),
        };
        root.Options.OfType<VersionOption>().Single().Action = new VersionAction(terminal);
        if (UnknownCommand.Message(args, [.. root.Subcommands.Select(command => command.Name)]) is { } message)
        {
            terminal.Fail(message);
            return ExitCode.WrongUsage;
        }

        // An argument may start with @, as in @/blog/post.md.
        var parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        var code = await parsed.InvokeAsync(new()
        {
            Output = terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = TimeSpan.FromSeconds(20),
        }, cancel);
        return parsed.Action is ParseErrorAction ? ExitCode.WrongUsage : code;
    }

    private static Command Serve(SiteApp app, Terminal terminal)
    {
        var port = new Option<int?>("--port") { Description = "The port on this machine; 5010 by default, 0 for any free one.", HelpName = "N" };
        port.Validators.Add(result => Refuse(result, int.TryParse(result.Tokens[0].Value, out var number) && number is < 0 or > 65535, "--port must be from 0 to 65535."));
        var urls = new Option<string>("--urls") { Description = "The addresses to listen on, separated by ';', such as http://0.0.0.0:8080.", HelpName = "U" };
        var noDrafts = new Option<bool>("--no-drafts") { Description = "Leaves drafts out." };
        var open = new Option<bool>("--open") { Description = "Opens the site in a browser." };
        var command = new Command("serve", "Serves the site. From the project, it shows drafts and follows every edit.") { port, urls, noDrafts, open };
        command.Validators.Add(result => Refuse(result, result.GetResult(port) is not null && result.GetResult(urls) is not null, "Give --port or --urls, not both."));
        command.SetAction((result, cancel) =>
            new ServeCommand(app, terminal).RunAsync(new(result.GetValue(port), result.GetValue(urls), !result.GetValue(noDrafts), result.GetValue(open)), cancel));
        return command;
    }

    private static Command Export(SiteApp app, Terminal terminal)
    {
        var globs = new Argument<string[]>("GLOB") { Description = "Writes only the files under content/ that match, and removes nothing.", Arity = ArgumentArity.ZeroOrMore };
        globs.Validators.Add(result =>
        {
            foreach (var token in result.Tokens) Refuse(result, token.Value.StartsWith('-'), $"There is no option '{token.Value}'.");
        });
        var output = new Option<string>("--output", "-o") { Description = "The folder to write; build/ by default.", HelpName = "DIR" };
        output.Validators.Add(result => Refuse(result, result.Tokens is [{ Value: "" }], "--output needs a folder."));
        var drafts = new Option<bool>("--drafts", "--show-drafts") { Description = "Includes drafts." };
        var baseUrl = new Option<string>("--base-url") { Description = "Replaces base_url of site.toml.", HelpName = "U" };
        baseUrl.Validators.Add(result => Refuse(result, result.Tokens is [var token] && BaseUrl.Parse(token.Value) is null, $"--base-url must be {BaseUrl.Expected}."));
        var watch = new Option<bool>("--watch") { Description = "Exports again after every change." };
        var noCache = new Option<bool>("--no-cache") { Description = "Renders everything anew, and leaves the cache alone." };
        var rerun = new Option<bool>("--rerun") { Description = "Runs the run blocks again, and replaces their stored results." };
        var frozen = new Option<bool>("--frozen") { Description = "Runs nothing, and fails if a run block has no stored result." };
        var force = new Option<bool>("--force") { Description = "Exports a site with no pages, and replaces files that Ten did not write." };
        var now = new Option<string>("--now") { Description = "The time by which scheduled pages are published, such as 2030-06-01.", HelpName = "DATE" };
        now.Validators.Add(result => Refuse(result, result.Tokens is [var token] && Dates.Parse(token.Value) is null, "--now must be a date such as 2030-06-01."));
        var command = new Command("export", "Writes the site as static files.") { globs, output, drafts, baseUrl, watch, noCache, rerun, frozen, force, now };
        command.Validators.Add(result => Refuse(result, result.GetValue(rerun) && result.GetValue(frozen), "Give --rerun or --frozen, not both."));
        command.SetAction((result, cancel) => new ExportCommand(app, terminal, new()
        {
            Globs = result.GetValue(globs) ?? [],
            Output = result.GetValue(output),
            Drafts = result.GetValue(drafts),
            BaseUrl = BaseUrl.Parse(result.GetValue(baseUrl)),
            Force = result.GetValue(force),
            Now = Dates.Parse(result.GetValue(now) ?? ""),
            Watch = result.GetValue(watch),
            UseCache = !result.GetValue(noCache),
            Runs = result.GetValue(rerun) ? RunMode.Rerun : result.GetValue(frozen) ? RunMode.Frozen : RunMode.Missing,
        }).RunAsync(cancel));
        return command;
    }

    private static Command New(SiteApp app, Terminal terminal)
    {
        var path = new Argument<string>("PATH") { Description = "The file's path under content/, such as blog/first-post.md." };
        var command = new Command("new", "Creates a draft with the front matter that its section requires. Never overwrites.") { path };
        command.SetAction(result => NewCommand.Run(app, terminal, result.GetRequiredValue(path), DateOnly.FromDateTime(DateTime.Now)));
        return command;
    }

    private static Command Urls(SiteApp app, Terminal terminal)
    {
        var from = new Option<string>("--from") { Description = "Records the URLs in an old site's sitemap.xml instead.", HelpName = "FILE" };
        var command = new Command("urls", "Records the site's URLs in urls.lock, so that none can vanish unnoticed.") { from };
        command.SetAction(result => UrlsCommand.Run(app, terminal, result.GetValue(from)));
        return command;
    }

    private static Command Version(SiteApp app, Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = "What the switcher is to call the copy, such as 4.x." };
        var command = new Command("version", "Copies the current manual, and adds the copy to [[versions]]. Overwrites nothing.") { name };
        command.SetAction(result => VersionCommand.Run(app, terminal, result.GetRequiredValue(name)));
        return command;
    }

    private static Command Theme(SiteApp app, Terminal terminal)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "The files or folders to copy, such as base.html; by default, all that the site uses.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var command = new Command("theme", "Copies the built-in theme into templates/ for editing. Overwrites nothing.") { files };
        command.SetAction(result => ThemeCommand.Run(app, terminal, result.GetValue(files) ?? []));
        return command;
    }

    private static Command Simple(string name, string description, Func<int> run)
    {
        var command = new Command(name, description);
        command.SetAction(_ => run());
        return command;
    }

    private static void Refuse(SymbolResult result, bool isWrong, string message)
    {
        if (isWrong) result.AddError(message);
    }
}
