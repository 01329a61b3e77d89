package dev.namo.io.json;

import dev.namo.api.Point;
import dev.namo.api.Shape;
import dev.namo.io.file.Limit;
import dev.namo.io.tree.DataNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the shapes of one scene, and counts their vertices against the limits. */
public final class ShapeReader {
    private long vertices;

    /** The keys of a placed shape, and some more. */
    public static List<String> keysWith(String... more) {
        return Stream.concat(Stream.of("box", "polygon", "pose", "holes"), Stream.of(more))
                .toList();
    }

    /** The {@code box} or {@code polygon} of a body, as it is written. */
    public Shape own(DataNode body) {
        Optional<DataNode> box = body.find("box");
        if (box.isPresent() == body.find("polygon").isPresent()) {
            throw body.place().refuse("needs a \"box\" or a \"polygon\"" + (box.isPresent() ? ", not both" : ""));
        }
        return box.map(JsonValues::bounds).map(Shape::box).orElseGet(() -> polygon(body.get("polygon")));
    }

    /** The shape in world coordinates, with its {@code holes} cut out and its {@code pose} applied. */
    public Shape placed(DataNode body) {
        Shape solid = own(body);
        List<Shape> holes = body.items("holes").stream().map(this::polygon).toList();
        Shape shape = holes.isEmpty() ? solid : body.get("holes").place().make(() -> solid.withHoles(holes));
        return body.find("pose")
                .map(pose -> pose.place().make(() -> shape.at(JsonValues.pose(pose))))
                .orElse(shape);
    }

    /** The same, of a body that may have only some keys. */
    public Shape placed(DataNode body, List<String> keys) {
        body.allowOnly(keys);
        return placed(body);
    }

    public List<Point> points(DataNode list) {
        Limit.SHAPE_VERTICES.check(list.items().size(), list.place());
        vertices += list.items().size();
        Limit.VERTICES.checkSoFar(vertices, list.place());
        return list.items().stream().map(JsonValues::point).toList();
    }

    private Shape polygon(DataNode list) {
        return list.place().make(() -> Shape.polygon(points(list)));
    }
}
