namespace PanelSdk;

/// <summary>Where a part of a <see cref="SourceSetup"/> comes from.</summary>
public enum ValueOrigin
{
    /// <summary>A file or a program states it.</summary>
    Read = 0,

    /// <summary>The panel's datasheet gives it.</summary>
    Datasheet = 1,

    /// <summary>Nobody stated it. It is PanelSdk's choice, or what the file's consumer takes by default.</summary>
    FilledIn = 2,
}

/// <summary>A setting, and where it comes from.</summary>
/// <typeparam name="T">The setting's type.</typeparam>
/// <param name="Value">The setting.</param>
/// <param name="Origin">Where it comes from.</param>
public readonly record struct Stated<T>(T Value, ValueOrigin Origin = ValueOrigin.Read)
    where T : struct
{
    /// <summary>A setting that a file or a program states.</summary>
    /// <param name="value">The setting.</param>
    public static implicit operator Stated<T>(T value) => new(value);
}

/// <summary>Marks values that may be absent.</summary>
internal static class Stated
{
    public static Stated<T>? ByDatasheet<T>(T? value)
        where T : struct => As(value, ValueOrigin.Datasheet);

    public static Stated<T>? As<T>(T? value, ValueOrigin origin)
        where T : struct => value is { } known ? new Stated<T>(known, origin) : null;
}
