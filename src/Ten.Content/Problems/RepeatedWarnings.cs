namespace Ten.Content.Problems;

/// <summary>Makes one warning of a cause that many files share. An editor does without this, and marks each.</summary>
internal static class RepeatedWarnings
{
    private const int Many = 3;

    /// <param name="problems">In order of file and place.</param>
    public static List<Problem> Fold(IReadOnlyList<Problem> problems)
    {
        var byCause = problems.Where(problem => !problem.IsError).ToLookup(problem => (problem.Rule, problem.Message));
        var fileCounts = byCause.ToDictionary(same => same.Key, same => same.Select(problem => problem.File).Distinct().Count());
        var folded = new List<Problem>();
        foreach (var problem in problems)
        {
            var cause = (problem.Rule, problem.Message);
            if (problem.IsError || fileCounts[cause] < Many) folded.Add(problem);
            else if (ReferenceEquals(byCause[cause].First(), problem))
                folded.Add(problem with { Message = $"{problem.Message} (In {fileCounts[cause]} files; this is the first.)" });
        }
        return folded;
    }
}
