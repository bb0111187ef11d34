#!/bin/sh
# Saves icon.pbm again as other programs write each format. Where a format has transparency, the light dots are transparent black.
# Also draws the references for svg/*.svg.
# Needs ImageMagick 6, Netpbm, libjpeg-turbo, Pillow and rsvg-convert. The tests read the results and run none of these.
set -e
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
colour=$work/colour.ppm
clear=$work/clear.png
pgmtoppm rgb:20/10/60-rgb:ff/f0/c0 icon.pbm > "$colour"
convert icon.pbm -negate -background black -alpha shape -strip "PNG32:$clear"

convert "$colour" -strip -interlace PNG PNG48:icon-magick-16bit-interlaced.png
convert "$clear" -strip PNG64:icon-magick-16bit-alpha.png
convert "$clear" -strip PNG8:icon-magick-palette-alpha.png
convert "$clear" -strip -define png:color-type=4 icon-magick-grey-alpha.png
convert "$clear" -type TrueColorAlpha icon-magick-v5-alpha.bmp
convert "$colour" -type TrueColor -define bmp:subtype=RGB565 icon-magick-565.bmp
convert "$colour" -type Palette -compress RLE BMP3:icon-magick-rle.bmp
convert "$clear" -interlace GIF icon-magick-interlaced-alpha.gif
convert -delay 10 "$colour" \( "$colour" -negate \) -loop 0 icon-magick-animated.gif
convert "$colour" -colorspace CMYK -quality 95 icon-magick-ycck.jpg
convert "$colour" -depth 16 -compress none icon-magick-plain.ppm
convert icon.pbm icon-magick.xbm

pnmtopng -interlace icon.pbm > icon-netpbm-1bit-interlaced.png
ppmtobmp -quiet -os2 "$colour" > icon-netpbm-os2.bmp
ppmtobmp -quiet -bpp 24 "$colour" > icon-netpbm-24bit.bmp
pamtogif -quiet -nolzw "$colour" > icon-netpbm-uncompressed.gif
pbmtoxbm -x10 icon.pbm > icon-netpbm-x10.xbm
pamtopnm icon.pbm > icon-netpbm-raw.pbm
ppmtopgm "$colour" | pamdepth 1000 > icon-netpbm-10bit.pgm

cjpeg -quality 95 -sample 2x1 "$colour" > icon-cjpeg-422.jpg
cjpeg -quality 95 -progressive -restart 1B "$colour" > icon-cjpeg-progressive-restarts.jpg
cjpeg -quality 95 -grayscale -optimize "$colour" > icon-cjpeg-grey.jpg
cjpeg -quality 95 -rgb -optimize "$colour" > icon-cjpeg-rgb.jpg
echo '0; 1; 2;' > "$work/scans"
cjpeg -quality 95 -optimize -scans "$work/scans" "$colour" > icon-cjpeg-scan-per-channel.jpg

python3 - "$colour" <<'PYTHON'
import sys
from PIL import Image

icon = Image.open(sys.argv[1])
icon.convert("CMYK").save("icon-pillow-cmyk.jpg", quality=95, optimize=True)
icon.save("icon-pillow-animated.png", save_all=True, append_images=[icon.rotate(180)])
exif = Image.Exif()
exif[0x010F], exif[0x0112] = "Camera", 6
icon.rotate(90, expand=True).save("icon-pillow-turned.jpg", quality=95, optimize=True, exif=exif)
PYTHON

for drawing in svg/*.svg; do
    rsvg-convert "$drawing" -o "${drawing%.svg}.png"
done
