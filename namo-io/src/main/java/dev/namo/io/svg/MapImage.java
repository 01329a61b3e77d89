package dev.namo.io.svg;

import dev.namo.api.OccupancyMap;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.BitSet;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws a map's free cells on a ground of wall: a few as a path, and many as an embedded PNG of one bit a pixel. */
final class MapImage {
    /** Some viewers blur an image that they enlarge, whatever it asks for. A path is sharp in all, but grows larger. */
    private static final int MOST_CELLS_IN_A_PATH = 128 * 128;

    /** A larger map is shrunk to this, and a pixel is then blocked if any of its cells is. */
    private static final int LONGEST_SIDE = 4096;

    private MapImage() {}

    static void draw(OccupancyMap map, View view, Markup svg) {
        svg.leaf("rect", "width", view.width(), "height", view.height(), "fill", Palette.WALL);
        if (map.columns() * map.rows() <= MOST_CELLS_IN_A_PATH) {
            asPath(map, view, svg);
        } else {
            asImage(map, view, svg);
        }
    }

    /** One rectangle for each run of free cells in a row, in units of a cell. */
    private static void asPath(OccupancyMap map, View view, Markup svg) {
        StringBuilder runs = new StringBuilder();
        for (int row = 0; row < map.rows(); row++) {
            BitSet blocked = map.row(row);
            blocked.set(map.columns());
            for (int first = blocked.nextClearBit(0); first < map.columns(); ) {
                int length = blocked.nextSetBit(first) - first;
                runs.append("M" + first + " " + -row + "h" + length + "v-1h" + -length + "z");
                first = blocked.nextClearBit(first + length);
            }
        }
        String frame = view.frame(map.origin()) + " scale(" + Markup.number(map.cellSize() * view.scale(), 6) + ")";
        svg.leaf("path", "d", runs, "transform", frame, "fill", Palette.FLOOR);
    }

    private static void asImage(OccupancyMap map, View view, Markup svg) {
        int cells = (Math.max(map.columns(), map.rows()) + LONGEST_SIDE - 1) / LONGEST_SIDE;
        BufferedImage image = image(map, cells);
        double pixel = cells * map.cellSize() * view.scale();
        svg.leaf(
                "image",
                "transform",
                view.frame(map.origin()),
                "y",
                -image.getHeight() * pixel,
                "width",
                image.getWidth() * pixel,
                "height",
                image.getHeight() * pixel,
                "preserveAspectRatio",
                "none",
                "style",
                // Sharp cells are truer, but shrinking them sharply would drop thin walls.
                pixel >= 1 ? "image-rendering:optimizeSpeed;image-rendering:pixelated" : "image-rendering:auto",
                "href",
                "data:image/png;base64," + Base64.getEncoder().encodeToString(png(image)));
    }

    private static BufferedImage image(OccupancyMap map, int cells) {
        int width = (map.columns() + cells - 1) / cells;
        int height = (map.rows() + cells - 1) / cells;
        int[] colours = {Integer.decode(Palette.FLOOR), Integer.decode(Palette.WALL)};
        IndexColorModel palette = new IndexColorModel(1, 2, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY, palette);
        WritableRaster raster = image.getRaster();
        for (int y = 0; y < height; y++) {
            BitSet blocked = new BitSet();
            for (int row = y * cells; row < Math.min(map.rows(), (y + 1) * cells); row++) {
                blocked.or(map.row(row));
            }
            int[] pixels = new int[width];
            blocked.stream().forEach(column -> pixels[column / cells] = 1);
            raster.setPixels(0, height - 1 - y, width, 1, pixels);
        }
        return image;
    }

    private static byte[] png(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
