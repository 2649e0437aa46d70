return await TenSite.RunAsync(args);
