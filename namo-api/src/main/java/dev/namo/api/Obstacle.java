package dev.namo.api;

import dev.namo.api.internal.PortableMath;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A movable obstacle where it stands: a piece of furniture. Implementations are immutable; {@link #builder} makes one.
 */
public interface Obstacle {
    /** The mass of an obstacle for which none is given, in kilograms. */
    double DEFAULT_MASS = 10;

    /**
     * Starts an obstacle. With a {@linkplain Builder#pose pose}, the shape is in the obstacle's own frame. Without, it
     * is in world coordinates, and the obstacle's pose is the shape's centroid with heading 0.
     */
    static Builder builder(String id, Shape shape) {
        return new Builder(id, shape);
    }

    /** The name, unique in its world. */
    String id();

    /** The outline in the obstacle's own frame. It has no holes. */
    Shape shape();

    /** Where the obstacle's own frame is. */
    Pose pose();

    /** The mass, whose centre is the shape's centroid. */
    double mass();

    /** Whether it looks movable but is not. Planners treat such an obstacle as fixed. */
    default boolean isStuck() {
        return false;
    }

    /** The moment of inertia about the centroid, in kg·m². By default that of a uniform plate. */
    default double inertia() {
        return mass() * PortableMath.pow(shape().radiusOfGyration(), 2);
    }

    /** The viscous friction with the floor, in newtons for each m/s. By default 4 for each kilogram. */
    default double viscousFriction() {
        return 4 * mass();
    }

    /** Whether it may be pushed, pulled or both. */
    default Handling handling() {
        return Handling.PUSH_OR_PULL;
    }

    /**
     * The only places where it may be held, in its own frame; each stands for the nearest point of the outline. Empty
     * if it may be held anywhere.
     */
    default List<Point> contactPoints() {
        return List.of();
    }

    /** The outline in world coordinates. */
    default Shape footprint() {
        return shape().at(pose());
    }

    /**
     * The same obstacle at another pose. By default it goes on answering all else as this one does, but is of another
     * class: override this to keep yours.
     */
    default Obstacle at(Pose pose) {
        return new MovedObstacle(this, Objects.requireNonNull(pose, "pose"));
    }

    /** A builder that starts from this obstacle's values. */
    default Builder toBuilder() {
        Builder builder = builder(id(), shape()).pose(pose()).mass(mass());
        Obstacle plain = builder.build();
        // Values that follow from the mass are left unset, so that they follow a new mass too.
        if (inertia() != plain.inertia()) {
            builder.inertia(inertia());
        }
        if (viscousFriction() != plain.viscousFriction()) {
            builder.viscousFriction(viscousFriction());
        }
        return builder.stuck(isStuck()).handling(handling()).contactPoints(contactPoints());
    }

    /** The work of moving it between two poses: its mass times the centroid's distance plus the turn's. */
    default double work(Pose from, Pose to) {
        Point centroid = shape().centroid();
        double distance = from.toWorld(centroid).distanceTo(to.toWorld(centroid));
        return mass() * (distance + shape().radiusOfGyration() * Math.abs(from.turnTo(to)));
    }

    /**
     * Whether its {@link #work} is the same wherever a move is made, and that of a long move is the sum of its parts.
     * That holds for the default, so say so unless you override that: a search can then price each motion once.
     */
    default boolean hasUniformWork() {
        return false;
    }

    /** Gathers an obstacle's values. */
    final class Builder {
        private final String id;
        private final Shape shape;
        private @Nullable Pose pose;
        private double mass = DEFAULT_MASS;
        private boolean stuck;
        private @Nullable Double inertia;
        private @Nullable Double viscousFriction;
        private Handling handling = Handling.PUSH_OR_PULL;
        private List<Point> contactPoints = List.of();

        private Builder(String id, Shape shape) {
            if (!shape.holes().isEmpty()) {
                throw new IllegalArgumentException("the movable \"" + id + "\" must have no holes");
            }
            this.id = Require.id(id);
            this.shape = shape;
        }

        /** Sets {@link Obstacle#pose}. */
        public Builder pose(Pose value) {
            pose = Objects.requireNonNull(value, "pose");
            return this;
        }

        /** Sets {@link Obstacle#mass}. */
        public Builder mass(double value) {
            mass = Require.positive("mass", value);
            return this;
        }

        /** Sets {@link Obstacle#isStuck}. */
        public Builder stuck(boolean value) {
            stuck = value;
            return this;
        }

        /** Sets {@link Obstacle#inertia}. */
        public Builder inertia(double value) {
            inertia = Require.positive("inertia", value);
            return this;
        }

        /** Sets {@link Obstacle#viscousFriction}. */
        public Builder viscousFriction(double value) {
            viscousFriction = Require.positive("viscousFriction", value);
            return this;
        }

        /** Sets {@link Obstacle#handling}. */
        public Builder handling(Handling value) {
            handling = Objects.requireNonNull(value, "handling");
            return this;
        }

        /** Sets {@link Obstacle#contactPoints}, in the same frame as the shape was given in. */
        public Builder contactPoints(List<Point> value) {
            contactPoints = List.copyOf(value);
            return this;
        }

        /** The obstacle. */
        public Obstacle build() {
            Pose frame = pose != null
                    ? pose
                    : Pose.of(shape.centroid().x(), shape.centroid().y());
            Shape own = pose != null ? shape : shape.at(frame.inverse());
            return new ImmutableObstacle(
                    id,
                    own,
                    frame,
                    mass,
                    stuck,
                    inertia != null ? inertia : mass * PortableMath.pow(own.radiusOfGyration(), 2),
                    viscousFriction != null ? viscousFriction : 4 * mass,
                    handling,
                    pose != null
                            ? contactPoints
                            : contactPoints.stream().map(frame::toLocal).toList());
        }
    }
}
