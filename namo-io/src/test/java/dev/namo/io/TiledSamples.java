package dev.namo.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;

/** One small Tiled map in both forms, with its tileset and template. Tiles are 16 pixels, and the map 4 by 3. */
final class TiledSamples {
    /** Tile 1 is plain, 2 a solid wall, 3 has a collision shape in its top left, 4 is mud, and 5 is a crate. */
    static final String TILESET = """
            <tileset name="set" tilewidth="16" tileheight="16" tilecount="5">
              <image source="absent.png" width="80" height="16"/>
              <tile id="0"><properties><property name="solid" type="bool" value="false"/></properties></tile>
              <tile id="1"><properties><property name="solid" type="bool" value="true"/></properties></tile>
              <tile id="2" type="Post"><objectgroup><object width="8" height="4"/></objectgroup></tile>
              <tile id="3"><properties><property name="cost" type="float" value="2.5"/></properties></tile>
              <tile id="4" class="Crate"><properties><property name="mass" type="int" value="30"/></properties></tile>
            </tileset>
            """;

    static final String TEMPLATE = """
            <template><tileset firstgid="11" source="set.tsx"/>
              <object name="chest" gid="15" width="16" height="8">
                <properties><property name="stuck" type="bool" value="true"/></properties>
              </object>
            </template>
            """;

    static final String TMX = map("""
            <layer name="Floor" width="4" height="3"><data encoding="csv">2,2,3,1,
            1,4,4,5,
            1,0,1,2</data></layer>
            <group name="Things" offsetx="4"><objectgroup name="Props" offsetx="-4">
              <object id="7" template="chest.tx" x="16" y="48"/>
              <object id="8" name="Player" x="8" y="40"><point/></object>
              <object id="9" name="Exit" x="32" y="32" width="16" height="16"><ellipse/></object>
              <object id="10" type="Post" x="48" y="0" rotation="0"><polygon points="0,0 16,0 16,8"/></object>
            </objectgroup></group>
            """);

    static final String JSON = """
            {"type": "map", "orientation": "orthogonal", "width": 4, "height": 3, "tilewidth": 16, "tileheight": 16,
             "infinite": false, "tilesets": [{"firstgid": 1, "source": "set.tsx"}],
             "layers": [
              {"type": "tilelayer", "name": "Floor", "width": 4, "height": 3,
               "data": [2, 2, 3, 1, 1, 4, 4, 5, 1, 0, 1, 2]},
              {"type": "group", "name": "Things", "offsetx": 4, "layers": [
               {"type": "objectgroup", "name": "Props", "offsetx": -4, "objects": [
                {"id": 7, "template": "chest.tx", "x": 16, "y": 48},
                {"id": 8, "name": "Player", "x": 8, "y": 40, "point": true},
                {"id": 9, "name": "Exit", "x": 32, "y": 32, "width": 16, "height": 16, "ellipse": true},
                {"id": 10, "name": "", "type": "Post", "x": 48, "y": 0,
                 "polygon": [{"x": 0, "y": 0}, {"x": 16, "y": 0}, {"x": 16, "y": 8}]}]}]}]}
            """;

    static final String SCENE = """
            {"namo": 1, "robot": {"radius": 0.2, "start": "Player"}, "goal": "name:Ex*",
             "tiled": {"file": "level.tmx", "walls": ["property:solid", "class:Post"], "movables": ["class:Crate"],
                       "terrain": "cost"}}
            """;

    private TiledSamples() {}

    static String map(String layers) {
        return """
                <map orientation="orthogonal" width="4" height="3" tilewidth="16" tileheight="16" infinite="0">
                <tileset firstgid="1" source="set.tsx"/>
                %s</map>
                """.formatted(layers);
    }

    /** Writes them all, and gives the scene. */
    static Path writeInto(Path folder) throws IOException {
        Files.writeString(folder.resolve("set.tsx"), TILESET);
        Files.writeString(folder.resolve("chest.tx"), TEMPLATE);
        Files.writeString(folder.resolve("level.tmx"), TMX);
        return Files.writeString(folder.resolve("level.json"), SCENE);
    }

    static String base64(String compression, int... gids) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * gids.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(gids);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = compression.equals("gzip")
                ? new GZIPOutputStream(packed)
                : compression.equals("zlib") ? new DeflaterOutputStream(packed) : packed) {
            out.write(bytes.array());
        }
        return "<data encoding='base64' compression='%s'>\n  %s\n</data>"
                .formatted(compression, Base64.getEncoder().encodeToString(packed.toByteArray()));
    }
}
