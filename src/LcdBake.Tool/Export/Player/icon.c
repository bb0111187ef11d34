// Icons and animations.

// Paints a bitmap, light dots too, at the top left of a box from a table. The bitmap starts with its width and its height.
LCDBAKE_PRIVATE void lcdbake_paint_icon(lcdbake_band *band, const lcdbake_rect *area, const uint8_t *const *icons, int index)
{
    if (index >= 0) {
        const uint8_t *icon = LCDBAKE_BYTES_AT(icons[index]);
        lcdbake_rect box;
        lcdbake_load(&box, area, sizeof box);
        box.right = box.left + (int)lcdbake_u16(icon);
        box.bottom = box.top + (int)lcdbake_u16(icon + 2);
        band->ink = LCDBAKE_INK_LIGHT;
        lcdbake_blit(band, NULL, &box);
        band->ink = LCDBAKE_INK_DARK;
        lcdbake_blit(band, icon + 4, &box);
    }
}

// The frame to show after some milliseconds. The table is the number of frames, and the time at which each ends.
LCDBAKE_PRIVATE int lcdbake_frame_at(const uint8_t *ends, uint32_t time)
{
    int frame = 0;
    time %= lcdbake_u32(ends + 4 * (size_t)lcdbake_u16(ends) - 2);
    for (ends += 2; lcdbake_u32(ends) <= time; ends += 4) {
        frame++;
    }
    return frame;
}
