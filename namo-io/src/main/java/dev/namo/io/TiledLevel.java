package dev.namo.io;

import dev.namo.api.Point;
import dev.namo.api.Robot;
import dev.namo.api.Terrain;
import dev.namo.api.World;
import dev.namo.io.tree.DataNode;
import java.util.List;

/** What a scene takes from its Tiled map. TeaVM follows every call on a final class, but not on an interface. */
interface TiledLevel {
    World.Builder world();

    List<Terrain> terrain();

    /** Where the object with a name puts a robot. */
    Point locate(DataNode name, Robot robot);
}
