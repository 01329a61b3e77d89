package dev.namo.io.map;

import dev.namo.io.file.Place;
import dev.namo.io.file.Refusal;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Reads a PNG, BMP or JPEG image from its samples, because {@code getRGB} would put greys through a gamma curve. */
final class RasterImage {
    private static final long LARGEST_STRIP = 1L << 30;

    private RasterImage() {}

    static void read(Path file, String format, Cells cells) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in, false, true);
            // The JPEG decoder only warns of data that is missing or left over, and makes up the difference.
            List<String> faults = new ArrayList<>();
            if (format.equals("jpeg")) {
                reader.addIIOReadWarningListener((source, warning) -> faults.add(warning));
            }
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            cells.size(width, height, Place.of(file));
            // An image that would crowd the heap is decoded in strips, at the price of a pass for each.
            long rowBytes = (long) width
                            * reader.getImageTypes(0).next().getColorModel().getPixelSize()
                            / 8
                    + 1;
            long room = Math.min(LARGEST_STRIP, Runtime.getRuntime().maxMemory() / 4);
            int strip = (int) Math.max(1, Math.min(height, room / rowBytes));
            for (int top = 0; top < height; top += strip) {
                ImageReadParam part = reader.getDefaultReadParam();
                part.setSourceRegion(new Rectangle(0, top, width, Math.min(strip, height - top)));
                BufferedImage image = reader.read(0, part);
                if (!faults.isEmpty()) {
                    throw Place.of(file).refuse("the image is damaged or cut short: " + faults.get(0));
                }
                if (image.getColorModel().getNumColorComponents() > 3) {
                    throw Place.of(file).refuse("the image is in CMYK; save it as grey or RGB");
                }
                shade(image, cells);
            }
        } catch (Refusal | EOFException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The decoders meet some kinds of damage with unchecked exceptions.
            throw e.getCause() instanceof EOFException end
                    ? Place.of(file).unreadable(end)
                    : Place.of(file).refuse("the image is damaged: " + e.getMessage());
        } finally {
            reader.dispose();
        }
    }

    private static void shade(BufferedImage image, Cells cells) {
        Raster raster = image.getRaster();
        ColorModel colours = image.getColorModel();
        int bands = raster.getNumBands();
        int[] full = new int[bands];
        for (int band = 0; band < bands; band++) {
            full[band] = (1 << raster.getSampleModel().getSampleSize(band)) - 1;
        }
        int[] samples = new int[raster.getWidth() * bands];
        for (int row = 0; row < raster.getHeight(); row++) {
            raster.getPixels(0, row, raster.getWidth(), 1, samples);
            for (int column = 0; column < raster.getWidth(); column++) {
                double lightness = colours instanceof IndexColorModel palette
                        ? lightness(palette, samples[column])
                        : lightness(samples, column * bands, full, colours.hasAlpha());
                cells.add(lightness);
            }
        }
    }

    /** The mean of the colours, or NaN for a pixel that is not opaque. */
    private static double lightness(IndexColorModel palette, int index) {
        return palette.getAlpha(index) < 255
                ? Double.NaN
                : (palette.getRed(index) + palette.getGreen(index) + palette.getBlue(index)) / 3.0 / 255;
    }

    private static double lightness(int[] samples, int first, int[] full, boolean hasAlpha) {
        int colours = hasAlpha ? full.length - 1 : full.length;
        if (hasAlpha && samples[first + colours] < full[colours]) {
            return Double.NaN;
        }
        // Whole numbers are summed before dividing, so that a grey on a threshold falls as it does in a PGM.
        double sum = 0;
        for (int band = 0; band < colours; band++) {
            sum += (double) samples[first + band] * full[0] / full[band];
        }
        return sum / colours / full[0];
    }
}
