using System.ComponentModel;

namespace PanelSdk.CompilerServices;

/// <summary>Gives a generated type its converter from text, which configuration and Newtonsoft.Json use.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[TypeConverter(typeof(StoredTypeConverter))]
public interface IStoredAsText;
