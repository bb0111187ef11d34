namespace LcdBake.Settings;

/// <summary>A saved value. Its members are called under the display's lock.</summary>
internal abstract class Setting
{
    public abstract uint Key { get; }

    /// <summary>Gives the value its default.</summary>
    public abstract void Reset();

    /// <summary>The bytes of the value; null if it cannot be saved, so that it takes its default.</summary>
    public abstract byte[]? Save();

    /// <summary>Sets the value, unless the bytes mean nothing for it.</summary>
    public abstract void Load(ReadOnlySpan<byte> bytes);
}

/// <summary>A saved value, whose default is the one that it has now.</summary>
/// <param name="name">The names of its class and its property, with a point between them.</param>
/// <param name="codec">Converts it.</param>
/// <param name="read">Reads the property.</param>
/// <param name="write">Sets the property.</param>
internal sealed class Setting<T>(string name, SettingCodec<T> codec, Func<T> read, Action<T> write) : Setting
{
    private readonly T _default = read();

    public override uint Key { get; } = SettingsFormat.KeyOf(codec.Kind, name);

    public override void Reset() => write(_default);

    public override byte[]? Save() => read() is { } value ? codec.Encode(value) : [];

    public override void Load(ReadOnlySpan<byte> bytes)
    {
        if (codec.TryDecode(bytes, out T value))
        {
            write(value);
        }
        else if (bytes.IsEmpty && default(T) is null)
        {
            write(default!);
        }
    }
}

/// <summary>Converts a value that is not null to and from the bytes of its record.</summary>
internal abstract class SettingCodec<T>
{
    public abstract SettingKind Kind { get; }

    public abstract byte[]? Encode(T value);

    public abstract bool TryDecode(ReadOnlySpan<byte> bytes, out T value);
}
