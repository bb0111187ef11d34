using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>A part of display RAM that a screen can use: a page, or a block of character RAM.</summary>
/// <param name="start">Its first address; in dual scan, in the upper half.</param>
/// <param name="size">Its bytes.</param>
internal class RamSlot(int start, int size)
{
    public int Size => size;

    /// <summary>Gets or sets the screen whose content it holds. For a block, it is the last screen that used it.</summary>
    public ScreenTraits? Owner { get; set; }

    /// <summary>Gets or sets the number of the screen change at which its owner was last shown.</summary>
    public long LastShown { get; set; }

    public bool Overlaps(RamSlot? other) => other is not null && other.Overlaps(start, size);

    public bool Overlaps(int address, int length) => address < start + size && start < address + length;

    /// <summary>Forgets what it holds, because something else is about to use its RAM.</summary>
    public virtual void Evict() => Owner = null;
}
