namespace PanelSdk;

/// <summary>Holds a value that takes no part in its record's equality.</summary>
internal readonly record struct Uncompared<T>(T Value)
{
    public bool Equals(Uncompared<T> other) => true;

    public override int GetHashCode() => 0;
}
