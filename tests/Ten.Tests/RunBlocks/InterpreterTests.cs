using static Ten.Tests.RunBlocks.RunSites;

namespace Ten.Tests.RunBlocks;

public class InterpreterTests
{
    [NeedsFact("python3")]
    public async Task Python_runs_in_the_pages_folder_and_leaves_no_trace_of_the_machine()
    {
        using var site = With("python", Fence("py run inputs=lib.py", "import lib\nprint(lib.word)") + "```run file=plot.py fails\n```\n");
        (site["content/lib.py"], site["content/plot.py"]) = ("word = 'thé'", "import lib\nprint(open('lib.py').read(4) * 2)\n1 / 0\n");
        var html = await site.Exported("a.html");
        Assert.All(["<samp>thé", "<samp>wordword", "File &quot;plot.py&quot;, line 3", "ZeroDivisionError", "language-py"], text => Assert.Contains(text, html));
        Assert.Equal(["a.md", "lib.py", "plot.py"], site.Files("content"));
    }

    [NeedsFact("node")]
    public async Task JavaScript_takes_either_kind_of_module()
    {
        using var site = With("javascript", Fence("js run", "import { n } from './lib.mjs';\nconsole.log(n * 6)")
            + Fence("node run", "console.log(require('path').extname('a.tea'))") + "```js run file=own.js\n```\n");
        (site["content/lib.mjs"], site["content/own.js"]) = ("export const n = 7;", "console.log(2 ** 10)");
        var html = await site.Exported("a.html");
        Assert.All(["<samp>42", "<samp>.tea", "<samp>1024"], text => Assert.Contains(text, html));
    }

    [Fact]
    public async Task CSharp_is_compiled_and_its_errors_are_a_failure()
    {
        using var site = With("csharp", Fence("c# run", "Console.WriteLine(Enumerable.Range(1, 4).Sum() / 4.0);") + Fence("cs run fails", "int n = \"x\";"), "timeout = 600");
        var html = await site.Exported("a.html");
        Assert.All(["<samp>2.5", "<samp>block.cs(1,9): error CS0029"], text => Assert.Contains(text, html));
    }

    [NeedsFact("sh")]
    public async Task A_command_gets_the_code_as_a_file_or_as_its_input()
    {
        using var site = With("up\", \"name", Fence("up run", "loud") + Fence("name run", "x"), "[run.commands]\nup = [\"tr\", \"a-z\", \"A-Z\"]\nname = [\"basename\", \"{file}.rb\"]");
        var html = await site.Exported("a.html");
        Assert.All(["<samp>LOUD", "<samp>block.rb"], text => Assert.Contains(text, html));
    }

    [Fact]
    public async Task A_missing_program_or_runner_is_an_error_even_for_a_block_that_expects_to_fail()
    {
        using var site = With("x\", \"y\", \"sql", Fence("x run fails", "1") + Fence("y run", "1") + Fence("sql run", "1"), "commands.x = [\"ten-no-such-program\"]");
        (await site.Failure()).Are("content/a.md(1,1): error TEN051 ... 'ten-no-such-program' was not found", "content/a.md(4,1) ... [run.commands]", "content/a.md(7,1) ... UsePostgres");
    }

    [NeedsFact("ps")]
    public async Task The_time_limit_ends_the_whole_tree_orphans_too()
    {
        using var site = With("shell", Fence("sh run timeout=3", "(sleep 600 & echo $! > ../orphan)\ndirname \"$0\" > ../folder\necho $$ > ../self\nyes"));
        (await site.Failure()).Are("content/a.md(1,1): error TEN051 ... time limit of 3 s");
        await Eventually.Holds(() => Assert.False(Interpreters.IsRunning(site["orphan"]) || Interpreters.IsRunning(site["self"])));
        Assert.False(Directory.Exists(site["folder"].Trim()));
    }

    [NeedsFact("ps")]
    public async Task What_a_block_leaves_running_ends_with_it()
    {
        using var site = With("shell", Fence("sh run", "sleep 600 &\necho $! > ../child\necho warned >&2"));
        Assert.Contains("run-errors\" tabindex=\"0\"><samp>warned", await site.Exported("a.html"));
        await Eventually.Holds(() => Assert.False(Interpreters.IsRunning(site["child"])));
    }

    [NeedsFact("sh")]
    public async Task A_block_may_not_change_its_own_input()
    {
        using var site = With("shell", Fence("sh run inputs=n.txt", "echo more >> n.txt"));
        site["content/n.txt"] = "";
        (await site.Failure()).Are("content/a.md(1,1): error TEN051 ... changed while it ran");
    }
}
