namespace LcdBake.Tool.Captures.Formats;

/// <summary>One logic channel of a capture.</summary>
/// <param name="Name">Its name in the file. A bit of a vector is NAME[3].</param>
/// <param name="Scope">The VCD scope that tells it from others of the same name.</param>
internal sealed record Channel(string Name, string Scope = "")
{
    public string FullName => Scope.Length == 0 ? Name : $"{Scope}.{Name}";
}

/// <summary>The levels of the selected channels from one moment on. Bit i is the i-th selected channel.</summary>
/// <param name="Time">In picoseconds, or in samples if the capture has no times.</param>
/// <param name="High">The channels that are high.</param>
/// <param name="Unknown">The channels that are x or z. They are clear in <paramref name="High"/>.</param>
internal readonly record struct Sample(long Time, uint High, uint Unknown = 0);

/// <summary>Streams a logic analyser's file in bounded memory. A fault in the file is a <see cref="FormatException"/>.</summary>
internal abstract class CaptureReader : IDisposable
{
    public abstract IReadOnlyList<Channel> Channels { get; }

    /// <summary>Gets or sets the samples per second, if the file or the user states them.</summary>
    public double? SampleRate { get; set; }

    /// <summary>Gets whether sample times are picoseconds rather than sample numbers.</summary>
    public abstract bool HasTimes { get; }

    /// <summary>Gets the picoseconds of one time step if a simulator wrote the file, whose times are exact and not sampled.</summary>
    public virtual long? SimulatorStep => null;

    /// <summary>Gives the first sample and each later one in which a selected channel changes. It can be enumerated once.</summary>
    /// <param name="selected">Up to 32 indexes into <see cref="Channels"/>. A negative one reads as low.</param>
    public abstract IEnumerable<Sample> Read(IReadOnlyList<int> selected);

    public virtual void Dispose()
    {
    }

    protected long TimeOfSample(long index) => SampleRate is { } rate ? Units.ToPicoseconds(index * (Units.Second / rate)) : index;
}
