using SampleSite;

return await TenSite.RunAsync(args, options =>
{
    options.DecideLayout = page => page.Source.StartsWith("projects/", StringComparison.Ordinal) && !page.IsSection ? "project" : null;
    options.ValidateFrontMatter = HouseRules.Check;
    options.UsePostgres();
});
