using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Compiler.Screens;
using LcdBake.CompilerServices;
using LcdBake.Drawing;
using LcdBake.Painting;
using LcdBake.Updates;

namespace LcdBake.Compiler.Planning;

/// <summary>What a screen asks of display RAM, in the worst of its languages.</summary>
internal sealed class ScreenNeeds
{
    private readonly TileCount _withRom;
    private readonly TileCount _withoutRom;
    private readonly bool _hasRomText;
    private readonly bool _repeats;

    public ScreenNeeds(ScreenDeclaration screen, IReadOnlyList<PlacedElement> elements, LayerMerge merge, BuildContext context)
    {
        PlacedElement[] live = [.. elements.Where(element => element.Declaration.IsLive)];
        foreach (string culture in Backdrops.Cultures(elements))
        {
            Scene backdrop = Backdrops.Paint(elements.Select(element => element.In(culture)), context);
            _withRom = TileCount.Max(_withRom, TileCount.Of(backdrop, live, hasRom: true, context));
            _withoutRom = TileCount.Max(_withoutRom, TileCount.Of(backdrop, live, hasRom: false, context));
            _hasRomText |= backdrop.Codes.Any(code => code != 0);
        }

        foreach (PlacedElement element in live)
        {
            var terminal = element.ToRuntime(context.Panel) as TerminalElement;
            bool repeats = terminal?.RepeatsCells(context.Panel) ?? element.Declaration is not CanvasDeclaration;
            _repeats |= repeats;
            _hasRomText |= element is { Declaration: TextDeclaration, Font: null, Style.Invert: false };
            PrefersGraphics |= !repeats;
            HasCursor |= element.Declaration is TerminalDeclaration { Cursor: true };
            if (terminal?.ScrollsPanel(context.Panel) == true)
            {
                Scrolls =
                    !repeats ? ScreenLayers.Graphic
                    : element.Font is null ? ScreenLayers.Text
                    : ScreenLayers.Text | ScreenLayers.Graphic;
            }
        }

        Name = screen.Name;
        AttributeSite = elements.FirstOrDefault(element => element.Style.Blink)?.Declaration.Site.At(nameof(TextStyle.Blink))
            ?? (merge == LayerMerge.Attribute ? screen.Site : null);
    }

    public string Name { get; }

    /// <summary>Gets what makes the screen use attribute mode, which has no graphic layer; null if nothing does.</summary>
    public Site? AttributeSite { get; }

    public bool UsesAttributes => AttributeSite is not null;

    /// <summary>Gets whether it has content, such as a plot, that tiles would only get in the way of.</summary>
    public bool PrefersGraphics { get; }

    public bool HasCursor { get; }

    /// <summary>Gets the layers whose home address it would move to scroll.</summary>
    public ScreenLayers Scrolls { get; }

    private bool StartsInGraphics => Layers(CharacterUse.Upper, true, true).HasFlag(ScreenLayers.Graphic);

    public static int Capacity(CharacterUse use) => use == CharacterUse.None ? 0 : TileCache.CapacityOf(external: use == CharacterUse.All);

    public TileCount Tiles(CharacterUse use) => use == CharacterUse.All ? _withoutRom : _withRom;

    /// <summary>Whether some values would not fit the text layer alone.</summary>
    public bool CanOverflow(CharacterUse use) => Tiles(use).Worst > Capacity(use);

    /// <summary>Whether it has a use for character RAM.</summary>
    public bool WantsTiles() => _withRom.Worst > 0 && (_repeats || !StartsInGraphics);

    /// <summary>Whether it has that use with ordinary values, and not only with a culture's own signs.</summary>
    public bool UsuallyWantsTiles() => WantsTiles() && (StartsInGraphics ? _withRom.Live : _withRom.Likely) > 0;

    /// <summary>The layers that the screen starts with, given what the display has.</summary>
    public ScreenLayers Layers(CharacterUse use, bool hasText, bool hasGraphics, bool forceGraphics = false)
    {
        if (UsesAttributes)
        {
            return ScreenLayers.Text | ScreenLayers.Attributes;
        }

        bool graphics = !hasText || (hasGraphics && (forceGraphics || PrefersGraphics || Tiles(use).Fixed.Count > Capacity(use)));
        bool text = hasText && (!graphics || _hasRomText || HasCursor || (_repeats && use != CharacterUse.None));
        return (text ? ScreenLayers.Text : 0) | (graphics ? ScreenLayers.Graphic : 0);
    }
}
