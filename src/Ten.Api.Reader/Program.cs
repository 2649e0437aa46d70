using System.Runtime.Loader;
using Ten.Api.Reader;
using Ten.Disk;
using Ten.Disk.Api;

if (args is not [var command and ("read" or "check" or "serve"), var root])
{
    Console.Error.WriteLine("This is a part of Ten.Api, which the site's build runs: read|check|serve FOLDER");
    return 2;
}

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var layout = new SiteLayout(Path.GetFullPath(root), new SiteFolders());
var inputs = new BuildInputs(layout);
AssemblyLoadContext.Default.Resolving += (context, name) =>
    Path.Combine(inputs.CompilerFolder, name.Name + ".dll") is var path && File.Exists(path)
        ? context.LoadFromAssemblyPath(Path.GetFullPath(path))
        : null;

return command switch
{
    "read" => Commands.Read(layout, Console.Out),
    "check" => Commands.Check(layout, Console.Out),
    _ => Commands.Serve(layout, new StreamReader(Console.OpenStandardInput(), Console.OutputEncoding), Console.Out),
};
