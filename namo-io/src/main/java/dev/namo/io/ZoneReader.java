package dev.namo.io;

import dev.namo.api.Door;
import dev.namo.api.OccupancyGrid;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Terrain;
import dev.namo.io.file.Limit;
import dev.namo.io.json.ShapeReader;
import dev.namo.io.tree.DataNode;
import java.util.List;
import java.util.function.Function;

/** Reads the parts of a scene's floor that have a rule or a price, from shapes or from Nav2's masks. */
final class ZoneReader {
    private static final List<String> KEEP_CLEAR_KEYS = ShapeReader.keysWith();
    private static final List<String> KEEP_OUT_KEYS = ShapeReader.keysWith("mask");
    private static final List<String> TERRAIN_KEYS = ShapeReader.keysWith("factor", "costMask", "speedMask");
    private static final List<String> SPEED_KEYS = ShapeReader.keysWith("speed");
    private static final List<String> DOOR_KEYS = ShapeReader.keysWith("id", "price");

    /** A speed mask with this {@code topSpeed} is in per cent. */
    private static final double PER_CENT = 100;

    private final ShapeReader shapes;
    private final LinkedFiles files;
    private final double robotSpeed;

    ZoneReader(ShapeReader shapes, LinkedFiles files, double robotSpeed) {
        this.robotSpeed = robotSpeed;
        this.shapes = shapes;
        this.files = files;
    }

    void read(DataNode scene, Problem.Builder problem) {
        scene.items("keepClear").forEach(zone -> problem.keepClear(shapes.placed(zone, KEEP_CLEAR_KEYS)));
        scene.items("keepOut").forEach(zone -> keepOut(zone).forEach(problem::keepOut));
        for (DataNode zone : scene.items("terrain")) {
            terrain(zone, problem).forEach(patch -> problem.terrain(patch.shape(), patch.factor()));
        }
        for (DataNode zone : scene.items("speedLimits")) {
            Shape shape = shapes.placed(zone, SPEED_KEYS);
            zone.get("speed").number(speed -> problem.speedLimit(shape, speed));
        }
        for (DataNode door : scene.items("doors")) {
            Shape shape = shapes.placed(door, DOOR_KEYS);
            DataNode id = door.get("id");
            id.place().make(() -> new Door(id.text(), shape, 0));
            door.get("price").number(price -> problem.door(id.text(), shape, price));
        }
    }

    private List<Shape> keepOut(DataNode zone) {
        if (zone.find("mask").isEmpty()) {
            return List.of(shapes.placed(zone, KEEP_OUT_KEYS));
        }
        zone.allowOnly(List.of("mask"));
        return fromMask(zone.get("mask"), mask -> {
            if (!mask.toMap(value -> value > 0 && value < 100).equals(mask.toMap(value -> false))) {
                files.warn(zone.place(), "the mask's values under 100 are left out; give it as a \"costMask\" too");
            }
            return mask.toKeepOut();
        });
    }

    /** A speed mask also gives the problem its limits. */
    private List<Terrain> terrain(DataNode zone, Problem.Builder problem) {
        if (zone.find("costMask").isPresent()) {
            zone.allowOnly(List.of("costMask", "factor"));
            return fromMask(zone.get("costMask"), mask -> zone.get("factor").number(mask::toCostTerrain));
        } else if (zone.find("speedMask").isPresent()) {
            zone.allowOnly(List.of("speedMask", "base", "multiplier", "topSpeed"));
            double base = zone.get("base").number();
            double multiplier = zone.get("multiplier").number();
            DataNode topSpeed = zone.get("topSpeed");
            return fromMask(zone.get("speedMask"), mask -> {
                List<Terrain> patches = topSpeed.number(top -> mask.toSpeedTerrain(base, multiplier, top));
                double unit = topSpeed.number() == PER_CENT ? robotSpeed / PER_CENT : 1;
                mask.toSpeedLimits(unit * base, unit * multiplier)
                        .forEach(limit -> problem.speedLimit(limit.shape(), limit.speed()));
                return patches;
            });
        }
        Shape shape = shapes.placed(zone, TERRAIN_KEYS);
        return List.of(zone.get("factor").<Terrain>number(factor -> new Terrain(shape, factor)));
    }

    private <T> List<T> fromMask(DataNode name, Function<OccupancyGrid, List<T>> merging) {
        OccupancyGrid mask = files.mask(name);
        List<T> zones = name.place().make(() -> merging.apply(mask));
        Limit.OBJECTS.check(zones.size(), name.place());
        if (zones.isEmpty()) {
            files.warn(name.place(), "the mask marks nothing");
        }
        return zones;
    }
}
