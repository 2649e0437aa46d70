namespace Ten.Images.Positions;

/// <summary>A file has a position that cannot be taken out, so it must not be published. The message says what to do.</summary>
internal sealed class PositionStays(string message) : Exception(message)
{
    public static PositionStays InPicture() => new(
        "This picture holds a GPS position in a place that Ten cannot clean. Save it again without its metadata, or take it out of the site.");

    public static PositionStays InVideo() => new(
        "This video holds a GPS position, and Ten takes it only out of images. "
        + "Remove it, as with 'ffmpeg -i old.mp4 -map_metadata -1 -c copy new.mp4'.");

    /// <param name="part">The name of the picture, where the file has names for its parts.</param>
    public static PositionStays InOther(string? part = null) => new(
        $"This file holds a GPS position{(part is null ? "" : $" in '{part}'")}, and Ten cannot rewrite a file of its kind. "
        + "Make it again from pictures that have none, as after 'exiftool -location:all=', or take it out of the site.");

    public static PositionStays TooLarge() => new("This file is too large for Ten to take a GPS position out of it. Take it out of the site.");
}
