package dev.namo.planners.keyhole;

import dev.namo.api.Pose;
import dev.namo.geometry.grid.Area;
import dev.namo.geometry.grid.FreeComponent;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Region;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A connected component of the poses at which the robot is free, as a grid sees it. It is a value that outlasts later
 * moves: two are equal when they have the same nodes of the same grid.
 */
public final class Component {
    private final Lattice lattice;
    private final FreeComponent labelled;
    private final Area nodes;
    private final long size;

    Component(FreeComponent labelled, Lattice lattice) {
        this.lattice = lattice;
        this.labelled = labelled;
        this.nodes = labelled.area();
        this.size = labelled.regions().stream().mapToLong(Region::size).sum();
    }

    /** One of its poses, well inside it. */
    public Pose sample() {
        return lattice.pose(Collections.max(regions(), Comparator.comparingInt(Region::size))
                .middle());
    }

    /** The floor, in square metres, that the robot's centre can cover in it, averaged over its headings. */
    public double area() {
        return size * lattice.cell() * lattice.cell() / lattice.layers();
    }

    boolean contains(long node) {
        return nodes.contains(node);
    }

    Lattice lattice() {
        return lattice;
    }

    List<Region> regions() {
        return labelled.regions();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Component it
                && labelled.id() == it.labelled.id()
                && size == it.size
                && lattice.cell() == it.lattice.cell()
                && lattice.pose(labelled.id()).equals(it.lattice.pose(labelled.id()))
                && nodes.contains(it.labelled);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(31 * labelled.id() + size);
    }

    @Override
    public String toString() {
        return "component around " + sample().position();
    }
}
