package dev.namo.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapFileTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private OccupancyMap read(String yaml, byte[] image) throws IOException {
        Files.write(folder.resolve("floor.pgm"), image);
        return MapFile.read(Files.writeString(folder.resolve("floor.yaml"), yaml), warnings::add);
    }

    private OccupancyMap read(String yaml, String image) throws IOException {
        return read(yaml, image.getBytes(ISO_8859_1));
    }

    @Test
    void unknownCellsBlockAndTheTopRowComesFirst() throws IOException {
        OccupancyMap map = read(Samples.YAML + "saved_by: {tool: [1, 2]}", Samples.PGM);
        assertThat(Samples.cells(map)).isEqualTo("##./...");
        assertThat(map.origin()).isEqualTo(Pose.of(-1, 2, 0.5));
        assertThat(map.cellSize()).isEqualTo(0.05);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            negate: 1      | ''          | .##/###
            negate: True   | mode: Scale | .##/###
            negate: false  | mode: RAW   | .##/###
            negate: '0'    | mode: scale | ##./...
            """)
    void followsNegateAndMode(String negate, String mode, String cells) throws IOException {
        assertThat(Samples.cells(read(Samples.YAML.replace("negate: 0", negate) + mode, Samples.PGM)))
                .isEqualTo(cells);
    }

    @Test
    void warnsOfUnexploredCellsMadeFreeAndOfAMisspeltMode() throws IOException {
        assertThat(Samples.cells(read(Samples.YAML.replace("0.196", "25e-2") + "mdoe: raw", Samples.PGM)))
                .isEqualTo("#../...");
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).endsWith(":7: mdoe: ignored; was \"mode\" meant?");
        assertThat(warnings.get(1)).contains(":6: free_thresh: 0.25 makes grey 205 free");
    }

    @Test
    void readsBinaryPgmOfAnyDepth() throws IOException {
        assertThat(Samples.cells(read(Samples.YAML, "P5 3 1 10\n\n\t\0"))).isEqualTo("..#");
        assertThat(Samples.cells(read(Samples.YAML, "P5 3 1 10\r\n\t\0"))).isEqualTo("..#");
        assertThat(Samples.cells(read(Samples.YAML, "P5\r\n3 1\r\n10\r\n\0\t\0")))
                .isEqualTo("#.#");
        assertThat(Samples.cells(read(Samples.YAML, "P5\n#c\n2 1\n1000\n\3\u00e8\0\u00ff")))
                .isEqualTo(".#");
    }

    @ParameterizedTest
    @CsvSource({"png, 10, 1", "png, 11, 257", "png, 1, 1", "bmp, 5, 1", "bmp, 10, 1"})
    void readsGreysAsTheyAreStored(String format, int type, int scale) throws IOException {
        BufferedImage image = new BufferedImage(3, 1, type);
        int[] greys = {0, 205, 206};
        for (int x = 0; x < greys.length; x++) {
            int grey = greys[x] * scale;
            image.getRaster().setPixel(x, 0, new int[] {grey, grey, grey});
        }
        assertThat(Samples.cells(read(Samples.YAML, Samples.encoded(image, format))))
                .isEqualTo("##.");
    }

    @Test
    void readsColourPixelsAndCommentsAnywhere() throws IOException {
        for (String image : List.of(
                "P6 2 1 10\n\n\n\t\n\0\n",
                "P3 2 1 10 10 10 9 10 0 10",
                "P5#a\n2#b\n1#c\n10#d\n\n\0",
                "P5 2 1 10\n\n\0\r\n",
                "P5 2 1 10\n\n\0P5 1 1 10\n\0",
                "P2 2 1 10 10#a\n0#b")) {
            assertThat(Samples.cells(read(Samples.YAML, image))).as(image).isEqualTo(".#");
        }
    }

    @Test
    void knowsAnImageByItsContent() throws IOException {
        BufferedImage image = new BufferedImage(16, 8, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster()
                .setPixels(8, 0, 8, 8, IntStream.generate(() -> 255).limit(64).toArray());
        byte[] jpeg = Samples.encoded(image, "jpeg");
        assertThat(Samples.cells(read(Samples.YAML, jpeg))).startsWith("########......../");
        assertThatThrownBy(() -> read(Samples.YAML, Arrays.copyOf(jpeg, jpeg.length - 4)))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> MapFile.read(Files.write(folder.resolve("floor.yaml"), jpeg)))
                .hasMessageContaining("is an image, which has no scale");
    }

    @Test
    void refusesAHeaderThatCountsTooFewPixels() throws IOException {
        BufferedImage image = new BufferedImage(20, 20, BufferedImage.TYPE_3BYTE_BGR);
        byte[] bmp = Samples.encoded(image, "bmp");
        bmp[18] = 16;
        ByteBuffer png = ByteBuffer.wrap(Samples.encoded(image, "png")).putInt(20, 19);
        CRC32 sum = new CRC32();
        sum.update(png.array(), 12, 17);
        png.putInt(29, (int) sum.getValue());
        List<byte[]> images = new ArrayList<>(List.of(bmp, png.array()));
        for (String extra : List.of("\0\0", "  ", "#a", "PP")) {
            images.add(("P5 1 2 255 ab" + extra).getBytes(ISO_8859_1));
        }
        for (byte[] bytes : images) {
            assertThatThrownBy(() -> read(Samples.YAML, bytes))
                    .hasMessageContaining("floor.pgm: there are more pixels than");
        }
    }

    @Test
    void readsAnInterlacedPngOfAnySize() throws IOException {
        for (int side = 1; side < 10; side++) {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
            ImageWriteParam interlaced = writer.getDefaultWriteParam();
            interlaced.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (var out = ImageIO.createImageOutputStream(bytes)) {
                writer.setOutput(out);
                BufferedImage image = new BufferedImage(side, 10 - side, BufferedImage.TYPE_BYTE_BINARY);
                writer.write(null, new IIOImage(image, null, null), interlaced);
            }
            assertThat(read(Samples.YAML, bytes.toByteArray()).columns()).isEqualTo(side);
        }
    }

    @Test
    void aPixelThatIsNotOpaqueBlocks() throws IOException {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 2, 1, new int[] {0xFEFFFFFF, 0xFFFFFFFF}, 0, 2);
        assertThat(Samples.cells(read(Samples.YAML, Samples.encoded(image, "png"))))
                .isEqualTo("#.");
    }

    @Test
    void readsYamlAndGridsAsWindowsSavesThem() throws IOException {
        Files.createDirectory(folder.resolve("images"));
        Files.writeString(folder.resolve("images/floor.pgm"), Samples.PGM, UTF_16);
        String yaml =
                "# étage 二\r\n" + Samples.YAML.replace("floor", "images\\floor").replace("\n", "\r\n");
        assertThat(MapFile.read(Files.writeString(folder.resolve("a.yaml"), yaml, UTF_16)))
                .isEqualTo(read(Samples.YAML, Samples.PGM));
        String grid = Samples.MOVING_AI.replace("\n", "\r\n");
        for (byte[] bytes : List.of(grid.getBytes(UTF_16), ("\ufeff" + grid).getBytes(UTF_8))) {
            assertThat(Samples.cells(MapFile.read(Files.write(folder.resolve("a.MAP"), bytes))))
                    .isEqualTo(".##./..#.");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.05        | 0          | floor.yaml:2: resolution: must be positive, but is "0"
            0.05        | .nan       | floor.yaml:2: resolution: must be a finite number, but is ".nan"
            0.05        | 0,05       | floor.yaml:2: resolution: must be a finite number, but is "0,05"
            0.196       | 19.6       | floor.yaml:6: free_thresh: must be from 0 to 1
            free_thresh | free_tresh | free_tresh: unknown key, set to "0.196"; the nearest known one is "free_thresh"
            negate: 0   | negate: 2  | floor.yaml:4: negate: must be one of
            , 0.5]      | ]          | floor.yaml:3: origin: must be [x, y, yaw]
            0.5]        | 0.5        | not YAML
            floor.pgm   | gone.pgm   | floor.yaml:1: image: "gone.pgm" is not found
            255 255 255 | 255        | floor.pgm:7: pixel: the file is cut short
            255 255 255 | 1 2 3 4    | floor.pgm: there are more pixels than 3 by 2
            254         | 256        | floor.pgm:5: pixel: must be a whole number from 0 to 255, but is "256"
            3 2         | 30000 20000 | has 600,000,000 cells, past the limit of 400,000,000
            P2          | GIF89a     | floor.pgm: is not a PGM, PPM, PNG, BMP or JPEG image
            0.65        | 0.1        | free_thresh: 0.196 is above the occupied_thresh of 0.1
            """)
    void namesAFaultInARosMap(String good, String bad, String message) {
        assertThatThrownBy(() -> read(Samples.YAML.replace(good, bad), Samples.PGM.replace(good, bad)))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GSW.     | GSW      | :6: the row has 3 cells, but the width is 4
            height 2 | height 3 | cut short after 2 of its 3 rows
            height 2 | height 1 | :6: there are more rows than the height of 1
            width    | widht    | :3: unknown key "widht"; the nearest known one is "width"
            """)
    void namesAFaultInAGrid(String good, String bad, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("a.map"), Samples.MOVING_AI.replace(good, bad));
        assertThatThrownBy(() -> MapFile.read(file)).hasMessageContaining(message);
    }

    @Test
    void refusesAnImageThatIsCutShortOrDamaged() throws IOException {
        BufferedImage image = new BufferedImage(20, 20, BufferedImage.TYPE_3BYTE_BGR);
        for (byte[] whole : List.of(
                Samples.encoded(image, "png"), Samples.encoded(image, "bmp"), "P5 2 2 255 abcd".getBytes(ISO_8859_1))) {
            assertThatThrownBy(() -> read(Samples.YAML, Arrays.copyOf(whole, whole.length - 1)))
                    .hasMessageContaining("cut short");
        }
        byte[] png = Samples.encoded(image, "png");
        png[png.length - 20] ^= 1;
        assertThatThrownBy(() -> read(Samples.YAML, png)).hasMessageContaining("IDAT chunk fails its checksum");
    }

    @Test
    void loadsAHundredMillionCells() throws IOException {
        try (RandomAccessFile image =
                new RandomAccessFile(folder.resolve("floor.pgm").toFile(), "rw")) {
            image.writeBytes("P5 10000 10000 255\n");
            image.seek(image.length() + 100_000_000 - 1);
            image.write(255);
        }
        Path yaml = Files.writeString(folder.resolve("a.yaml"), Samples.YAML.replace("negate: 0", "negate: 1"));
        OccupancyMap map = MapFile.read(yaml);
        assertThat(map.freeCells()).isEqualTo(99_999_999);
        assertThat(map.isBlocked(9999, 0)).isTrue();
    }
}
