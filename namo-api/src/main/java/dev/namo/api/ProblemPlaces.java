package dev.namo.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The accessors of a {@link Problem} for what lies at some place on the floor: tasks, zones and terrain. */
abstract class ProblemPlaces {
    private final ProblemSettings settings;

    ProblemPlaces(ProblemSettings settings) {
        this.settings = settings;
    }

    /** The places or poses that the robot passes within the tolerance, in this order. It need not stop at them. */
    public List<Goal> via() {
        return Collections.unmodifiableList(settings.via);
    }

    /** Where objects must end, by id. */
    public Map<String, Goal> targets() {
        return Collections.unmodifiableMap(settings.targets);
    }

    /** The groups of objects that share their targets: each of a group's targets must get one of its objects. */
    public List<List<String>> interchangeable() {
        return Collections.unmodifiableList(settings.interchangeable);
    }

    /** The shapes, in world coordinates, inside which all of an object must end, by its id. */
    public Map<String, Shape> targetRegions() {
        return Collections.unmodifiableMap(settings.targetRegions);
    }

    /** The zones, in world coordinates, that no movable may overlap at the end, unless it is stuck. */
    public List<Shape> vacate() {
        return Collections.unmodifiableList(settings.vacate);
    }

    /** The zones, in world coordinates, where no moved object may be left. */
    public List<Shape> keepClear() {
        return Collections.unmodifiableList(settings.keepClear);
    }

    /** The zones, in world coordinates, that the robot may not enter, though objects may. They ask no clearance. */
    public List<Shape> keepOut() {
        return Collections.unmodifiableList(settings.keepOut);
    }

    /** The floor that costs more to cross. */
    public List<Terrain> terrain() {
        return Collections.unmodifiableList(settings.terrain);
    }

    /** The floor on which the robot must go slowly. */
    public List<SpeedLimit> speedLimits() {
        return Collections.unmodifiableList(settings.speedLimits);
    }

    /** The doors that open at a price. */
    public List<Door> doors() {
        return Collections.unmodifiableList(settings.doors);
    }
}
