namespace PanelSdk.Wire;

/// <summary>Where a word holds a bit of a colour. Colours and bits are numbered as in <see cref="Pixel"/>.</summary>
internal delegate int BitPosition(int color, int bit);

/// <summary>The form of the word that a lane carries in one clock.</summary>
/// <param name="BitsPerColor">How many of a colour's highest bits the link carries.</param>
/// <param name="Bytes">The word's size.</param>
/// <param name="Position">Where each of those bits lies in it.</param>
internal readonly record struct LaneWord(int BitsPerColor, int Bytes, BitPosition Position);
