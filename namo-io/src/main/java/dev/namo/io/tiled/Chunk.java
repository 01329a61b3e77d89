package dev.namo.io.tiled;

import dev.namo.io.file.Place;
import dev.namo.io.file.Refusal;
import dev.namo.io.tree.DataNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** A rectangle of a layer's tiles: all of a finite layer, or a part of an infinite one. Rows run from the top. */
final class Chunk {
    /** In tiles, as the editor counts them. */
    final int left;

    final int top;
    final int width;
    final int height;
    final Place place;

    /** Global tile ids with their flips, in reading order; 0 is no tile. */
    final int[] gids;

    /** Reads the tiles of a chunk of a layer, or of the layer itself. The caller has checked how many there are. */
    Chunk(DataNode chunk, DataNode layer) {
        left = (int) Values.number(chunk, "x", 0);
        top = (int) Values.number(chunk, "y", 0);
        width = Values.positive(chunk.get("width"));
        height = Values.positive(chunk.get("height"));
        DataNode data = chunk.get("data");
        place = data.place();
        if (data.kind() == DataNode.Kind.ARRAY) {
            gids = data.items().stream().mapToInt(Chunk::gid).toArray();
        } else if (layer.find("encoding")
                .map(word -> word.oneOf(List.of("csv", "base64"), Function.identity()))
                .orElse("csv")
                .equals("csv")) {
            gids = csv(data.text());
        } else {
            gids = base64(data.text(), layer);
        }
        if (gids.length != width * height) {
            throw place.refuse("has " + (gids.length > width * height ? "more than " + width * height : gids.length)
                    + " tiles, but its size is " + width + " by " + height);
        }
    }

    /** The top bits flip a tile, so an id fills all 32. */
    static int gid(DataNode value) {
        if (value.whole() >>> Integer.SIZE != 0) {
            throw value.mustBe("a tile's id, from 0 to 4294967295");
        }
        return (int) value.whole();
    }

    private int[] csv(String text) {
        return Pattern.compile("[^\\s,]++")
                .matcher(text)
                .results()
                .mapToInt(word -> {
                    try {
                        return Integer.parseUnsignedInt(word.group());
                    } catch (NumberFormatException e) {
                        throw place.refuse(Place.quote(word.group()) + " is no tile's id");
                    }
                })
                .toArray();
    }

    private int[] base64(String text, DataNode layer) {
        try (InputStream in =
                unpacking(new ByteArrayInputStream(Base64.getDecoder().decode(text.replaceAll("\\s++", ""))), layer)) {
            // One tile more than is due is enough to tell that there are too many.
            byte[] bytes = in.readNBytes(Integer.BYTES * (width * height + 1));
            if (bytes.length % Integer.BYTES != 0) {
                throw place.refuse("has " + bytes.length + " bytes, but each tile takes 4");
            }
            int[] tiles = new int[bytes.length / Integer.BYTES];
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(tiles);
            return tiles;
        } catch (IOException e) {
            throw place.refuse("cannot be unpacked: " + Refusal.reason(e));
        } catch (IllegalArgumentException e) {
            throw place.refuse("is not base64: " + e.getMessage());
        }
    }

    private static InputStream unpacking(InputStream packed, DataNode layer) throws IOException {
        return switch (Values.text(layer, "compression")) {
            case "" -> packed;
            case "gzip" -> new GZIPInputStream(packed);
            case "zlib" -> new InflaterInputStream(packed);
            default ->
                throw layer.get("compression")
                        .place()
                        .refuse(Place.quote(Values.text(layer, "compression"))
                                + " is not read; in Tiled's Map Properties,"
                                + " set Tile Layer Format to CSV or zlib, and save the map again");
        };
    }
}
