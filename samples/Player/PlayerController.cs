using LcdBake;
using LcdBake.Emulator;

namespace Samples;

/// <summary>
/// The program of the player, with made-up music. Enter pauses, Left and Right change the track, Up, Down and the knob set the volume, and
/// Back goes to the playlist.
/// </summary>
internal sealed class PlayerController : IDevice
{
    private const int VolumeTicks = 15;

    private static readonly (string Title, string Artist, int Seconds)[] s_tracks =
    [
        ("Nocturne for a Spare Oscillator", "The Pull-Up Resistors", 238), ("Flux", "Cold Solder Quartet", 184),
        ("Étude in 5 × 7", "The Pull-Up Resistors", 142), ("Полночный такт", "Кварц", 205),
        ("Waiting for the Busy Flag", "Wait State", 311),
        ("Backlight Blues", "Cold Solder Quartet", 263), ("Über den Bus", "Wait State", 197), ("Eight Bits Wide", "Кварц", 128),
        ("Contrast", "Wait State", 222), ("Last Scan Line", "The Pull-Up Resistors", 276),
    ];

    // Keys and ticks come on different threads.
    private readonly Lock _gate = new();
    private readonly MusicPlayer _lcd;
    private int _track;
    private int _ticks;
    private int _volumeTicksLeft;

    public PlayerController(LcdBus bus)
    {
        _lcd = new MusicPlayer(bus);
        _lcd.Playlist.Tracks.Items =
            [.. s_tracks.Select(each => $"{each.Title} - {each.Artist}\t{each.Seconds / 60}:{each.Seconds % 60:00}")];
        _lcd.Playlist.Tracks.Activated += Start;
        _lcd.Volume.Level = _lcd.Volume.Number = 18;
        Start(0);
    }

    public LcdDisplay Display => _lcd;

    public void Connect(LcdSimulator simulator)
    {
        simulator.KeyPressed += Press;
        simulator.Turned += Turn;
    }

    public void Press(LcdKey key)
    {
        lock (_gate)
        {
            if (_lcd.Press(key))
            {
                return;
            }

            switch (key)
            {
                case LcdKey.Enter:
                    _lcd.Playing.Spinning = _lcd.Playing.IsPlaying = !_lcd.Playing.IsPlaying;
                    break;
                case LcdKey.Left or LcdKey.Right:
                    Start((_track + s_tracks.Length + (key == LcdKey.Left ? -1 : 1)) % s_tracks.Length);
                    break;
                case LcdKey.Up or LcdKey.Down:
                    Turn(key == LcdKey.Up ? 1 : -1);
                    break;
                default:
                    _lcd.Show(_lcd.Shown == _lcd.Playing ? _lcd.Playlist : _lcd.Playing);
                    break;
            }
        }
    }

    public void Turn(int detents)
    {
        lock (_gate)
        {
            if (!_lcd.Turn(detents))
            {
                _lcd.Volume.Level = _lcd.Volume.Number = Math.Clamp(_lcd.Volume.Level + detents, 0, 30);
                _volumeTicksLeft = VolumeTicks;
                _lcd.Open(_lcd.Volume);
            }
        }
    }

    public void Tick()
    {
        lock (_gate)
        {
            if (--_volumeTicksLeft == 0)
            {
                _lcd.Close();
            }

            if (_lcd.Playing.IsPlaying)
            {
                Play(_lcd.Playing);
            }

            if (_lcd.Playing.Progress >= 1)
            {
                Start((_track + 1) % s_tracks.Length);
            }
        }
    }

    private void Play(MusicPlayer.PlayingScreen screen)
    {
        using LcdUpdate update = _lcd.BeginUpdate();
        double beat = 0.6 + (0.4 * Math.Abs(Math.Sin(++_ticks / 5.0)));
        for (int band = 0; band < screen.Spectrum.Count; band++)
        {
            screen.Spectrum[band] = beat * (1 - (band / 34.0)) * (0.7 + (0.3 * Math.Sin((band * 0.9) + (_ticks / 3.0) + _track)));
        }

        screen.Loudness.Add(beat * (0.6 + (0.25 * Math.Sin(_ticks / 23.0))));
        screen.Elapsed = _ticks * IDevice.TickInterval;
        screen.Progress = screen.Elapsed / screen.Length;
    }

    private void Start(int track)
    {
        MusicPlayer.PlayingScreen screen = _lcd.Playing;
        using (_lcd.BeginUpdate())
        {
            (_track, _ticks) = (track, 0);
            (screen.Title, screen.Artist, int seconds) = s_tracks[track];
            (screen.Length, screen.Elapsed, screen.Progress) = (TimeSpan.FromSeconds(seconds), TimeSpan.Zero, 0);
            screen.Spinning = screen.IsPlaying = true;
            _lcd.Playlist.Tracks.SelectedIndex = track;
            _lcd.Playlist.Tracks.Pictures = [.. s_tracks.Select((_, index) => index == track ? 1 : 0)];
        }

        _lcd.Show(screen);
    }
}
