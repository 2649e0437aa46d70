using System.Text.RegularExpressions;
using static Ten.Benchmarks.Workbench;

namespace Ten.Benchmarks;

/// <summary>The published server beside nginx serving the export, on loopback; and the language server after a keystroke.</summary>
internal static class Servers
{
    public static async Task Run(Workbench bench, int pages)
    {
        var (site, page) = (bench.NewSite(new(pages)), new Corpus(pages).PathOf(3));
        await Workbench.Run(site, "dotnet", "publish", "-o", "app");
        await Workbench.Run(site, "dotnet", "app/Site.dll", "export");

        var (tenPort, nginxPort) = (FreePort(), FreePort());
        var temporary = string.Concat(((string[])["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]).Select(kind => $"{kind}_temp_path {site}/nginx; "));
        Write(site, "nginx.conf", $$"""
            user {{Environment.UserName}}; daemon off; worker_processes auto; pid {{site}}/nginx.pid; error_log stderr crit; events {}
            http { access_log off; sendfile on; {{temporary}} server { listen 127.0.0.1:{{nginxPort}}; root {{site}}/build; } }
            """);
        await Load("Ten", site, ["dotnet", "app/Site.dll", "serve", "--port", $"{tenPort}"], $"http://127.0.0.1:{tenPort}/{page}/");
        await Load("nginx", site, ["nginx", "-e", "stderr", "-c", $"{site}/nginx.conf"], $"http://127.0.0.1:{nginxPort}/{page}/");

        Write(site, "templates/page.html", "{{ extends \"page\" }}{{ content }}");
        await Keystrokes.Run(Path.GetFullPath("src/Ten.LanguageServer/bin/Release/net10.0/Ten.LanguageServer.dll"), site, $"content/{page}.md", "templates/page.html");
    }

    private static async Task Load(string name, string site, string[] command, string url)
    {
        using var server = Start(site, command);
        try
        {
            await Until(url, "Part 0");
            for (var round = 1; round <= 3; round++)
            {
                var report = (await Workbench.Run(site, "wrk", "-t1", "-c32", "-d5s", url)).Output;
                var rate = double.Parse(Regex.Match(report, @"Requests/sec:\s+([\d.]+)").Groups[1].Value, null);
                Console.WriteLine($"{name,-5} round {round}: {rate,7:N0} requests/s, {(Regex.IsMatch(report, "Socket errors|Non-2xx") ? "WITH" : "no")} errors, {MemoryMb(server.Id, "VmRSS"):0} MB");
            }
        }
        finally
        {
            server.Kill(entireProcessTree: true);
        }
    }
}
