// The test pattern of `lcdbake check`. Part of LcdBakeCheck.h. Written by lcdbake export, so edits will be lost.

#ifndef LCDBAKE_TEST_CARD_H
#define LCDBAKE_TEST_CARD_H

#include <stdio.h>

class LcdBakeTestCard {
public:
    explicit LcdBakeTestCard(const LcdBakePanel &panel)
        : _panel(panel), _columns((uint8_t)((panel.width + panel.cellWidth - 1) / panel.cellWidth)),
          _rows((uint8_t)((panel.height + 7) / 8))
    {
        snprintf(_top, sizeof _top, "TOP %uX%u", (unsigned)panel.width, (unsigned)panel.height);
        snprintf(_bottom, sizeof _bottom, "BOTTOM %uX8", (unsigned)panel.cellWidth);
    }

    // A module with too little RAM for graphics shows the captions in a frame of characters.
    void show(LcdBakeProbe &chip) const
    {
        uint8_t halfRows = _rows / _panel.halves;
        uint16_t halfHeight = _panel.height / _panel.halves;
        uint16_t textSize = (uint16_t)(_columns * halfRows);
        bool hasGraphics = textSize + (uint32_t)_columns * halfHeight <= _panel.vram / _panel.halves;
        chip.restart();
        chip.command(Chip::DisplayOff);
        chip.command(Chip::SetTextHome, 0);
        chip.command(Chip::SetTextArea, _columns);
        chip.command(Chip::SetGraphicHome, hasGraphics ? textSize : 0);
        chip.command(Chip::SetGraphicArea, _columns);
        chip.command(Chip::ModeOr);

        // The lower half goes last: on a single-scan module it then covers the upper, which tells this mistake from the opposite one.
        for (uint8_t half = 0; half < _panel.halves; half++) {
            chip.command(Chip::SetPointer, half == 0 ? 0 : 0x8000);
            chip.command(Chip::AutoWrite);
            for (uint8_t row = 0; row < halfRows; row++) {
                for (uint8_t column = 0; column < _columns; column++) {
                    chip.data(code(column, (uint8_t)(half * halfRows + row), !hasGraphics));
                }
            }
            for (uint16_t y = 0; hasGraphics && y < halfHeight; y++) {
                for (uint8_t column = 0; column < _columns; column++) {
                    chip.data(dots(column, (uint16_t)(half * halfHeight + y)));
                }
            }
            chip.command(Chip::AutoReset);
        }
        chip.command(hasGraphics ? Chip::ShowText | Chip::ShowGraphics : Chip::ShowText);
    }

private:
    typedef LcdBakeProbe Chip;

    const LcdBakePanel &_panel;
    uint8_t _columns;
    uint8_t _rows;
    char _top[16];
    char _bottom[16];

    // The letter of a caption in a cell, or 0. A caption is centred, or left out if the panel is too small.
    char letter(uint8_t column, uint8_t row) const
    {
        if (_rows < 4 || (row != 1 && row != _rows - 2)) {
            return 0;
        }

        const char *caption = row == 1 ? _top : _bottom;
        int length = (int)strlen(caption);
        int index = column - (_columns - length) / 2;
        return length <= _columns - 2 && index >= 0 && index < length ? caption[index] : 0;
    }

    // Both ROMs have the digits, the capitals and ASCII's first signs from code 0.
    uint8_t code(uint8_t column, uint8_t row, bool isFramed) const
    {
        char character = letter(column, row);
        if (character == 0) {
            character = isFramed && (row == 0 || column == 0 || row == _rows - 1 || column == _columns - 1) ? '#' : ' ';
        }
        return (uint8_t)(character - ' ');
    }

    // Whether a dot is within half a dot of a diagonal or of the circle. Distances from the centre are doubled, to be whole.
    bool isFigure(uint16_t x, uint16_t y) const
    {
        int32_t width = _panel.width - 1;
        int32_t height = _panel.height - 1;
        int32_t across = labs(2 * (int32_t)x - width);
        int32_t down = labs(2 * (int32_t)y - height);
        int32_t diameter = 2 * (width < height ? width : height);
        int32_t square = 9 * (across * across + down * down);
        return labs(across * height - down * width) <= (width > height ? width : height)
            || (square >= (diameter - 3) * (diameter - 3) && square <= (diameter + 3) * (diameter + 3));
    }

    uint8_t dots(uint8_t column, uint16_t y) const
    {
        bool isCaption = letter(column, (uint8_t)(y / 8)) != 0;
        uint8_t bits = 0;
        for (uint8_t dot = 0; dot < _panel.cellWidth; dot++) {
            uint16_t x = (uint16_t)(column * _panel.cellWidth + dot);
            bool isFrame = x == 0 || y == 0 || x == _panel.width - 1 || y == _panel.height - 1;
            bits = (uint8_t)(bits << 1 | (x < _panel.width && (isFrame || (!isCaption && isFigure(x, y)))));
        }
        return bits;
    }
};

#endif
