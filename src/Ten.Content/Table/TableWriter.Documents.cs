using Ten.Content.Documents;

namespace Ten.Content.Table;

internal sealed partial class TableWriter
{
    private void Write(Document document)
    {
        Write(document.Source);
        Write(document.Hash);
        WriteOptional(document.Origin, origin =>
        {
            Write((int)origin.Source);
            Write(origin.File);
            Write(origin.Place);
            Write(origin.BodyPlace);
        });
        Write((int)document.Kind);
        Write(document.FrontMatter);
        Write(document.HasFrontMatter);
        Write(document.HasMath);
        Write(document.UsesParts);
        Write(document.IsDamaged);
        Write(document.LeadingHeading, document.Template);
        Write(document.WordCount);
        Write(document.Anchors, Write);
        Write(document.OnlyNames, Write);
        Write(document.IncludedTargets, Write);
        Write(document.HiddenTargets, Write);
        Write(document.IncludedHiddenTargets, Write);
        Write(document.SampleHash);
        Write(document.RenamedHeadings, heading =>
        {
            Write(heading.Anchor);
            Write(heading.Id);
            Write(heading.Above, Write);
        });
        Write(document.Links, link =>
        {
            Write(link.Target);
            Write((int)link.Kind);
            Write(link.Place);
            Write(link.TargetPlace);
            Write(link.IsAdvisory);
            Write(link.IsEmbed);
            Write(link.Within, Write);
        });
        Write(document.Shortcodes, call =>
        {
            Write(call.Name);
            Write(call.Place);
            Write(call.NamePlace);
            Write(call.Arguments);
            Write(call.HasBody);
            Write(call.Parent);
            Write(call.HasOwnText);
        });
        Write(document.Runs, fence =>
        {
            Write(fence.Info, fence.CodeDigest);
            Write(fence.Place);
        });
        Write(document.Problems, Write);
    }
}
