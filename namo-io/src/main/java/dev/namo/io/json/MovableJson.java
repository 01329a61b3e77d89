package dev.namo.io.json;

import static dev.namo.io.json.JsonValues.putUnless;

import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
import dev.namo.api.Shape;
import dev.namo.io.tree.DataNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A movable, to and from JSON. A scene and a line of the {@code drive} command each add keys of their own. */
public final class MovableJson {
    private static final List<String> KEYS = List.of(
            "id", "box", "polygon", "pose", "mass", "stuck", "inertia", "viscousFriction", "handling", "contactPoints");

    private MovableJson() {}

    /** The keys of a movable, and some more. */
    public static List<String> keysWith(String... more) {
        return Stream.concat(KEYS.stream(), Stream.of(more)).toList();
    }

    /** Reads a movable, and refuses any key that is not among the given ones. */
    public static Obstacle read(DataNode body, List<String> keys, ShapeReader shapes) {
        body.allowOnly(keys);
        DataNode id = body.get("id");
        Shape shape = shapes.own(body);
        Obstacle.Builder movable = id.place().make(() -> Obstacle.builder(id.text(), shape));
        body.find("pose").map(JsonValues::pose).ifPresent(movable::pose);
        body.find("mass").ifPresent(node -> node.number(movable::mass));
        body.find("stuck").map(DataNode::bool).ifPresent(movable::stuck);
        body.find("inertia").ifPresent(node -> node.number(movable::inertia));
        body.find("viscousFriction").ifPresent(node -> node.number(movable::viscousFriction));
        body.find("handling").ifPresent(node -> movable.handling(JsonValues.choice(node, Handling.class)));
        body.find("contactPoints").map(shapes::points).ifPresent(movable::contactPoints);
        Obstacle built = body.place().make(movable::build);
        // A shape and a pose that are each in range may not be so together.
        body.place().make(built::footprint);
        return built;
    }

    /** The keys of a movable. Its pose and mass are always written, and the rest unless they have their defaults. */
    public static Map<String, Object> of(Obstacle body) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("id", body.id()));
        keys.putAll(JsonValues.of(body.shape()));
        keys.put("pose", JsonValues.of(body.pose()));
        keys.put("mass", body.mass());
        Obstacle plain = Obstacle.builder(body.id(), body.shape())
                .pose(body.pose())
                .mass(body.mass())
                .build();
        putUnless(plain.isStuck(), keys, "stuck", body.isStuck());
        putUnless(plain.inertia(), keys, "inertia", body.inertia());
        putUnless(plain.viscousFriction(), keys, "viscousFriction", body.viscousFriction());
        putUnless(JsonValues.name(plain.handling()), keys, "handling", JsonValues.name(body.handling()));
        putUnless(List.of(), keys, "contactPoints", JsonValues.of(body.contactPoints()));
        return keys;
    }
}
