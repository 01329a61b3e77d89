package dev.namo.geometry.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A connected component of free space, which is flooded only as far as a question needs. Any move ends its life in the
 * grid. Those that {@link Grid#componentOf} gives are whole.
 */
public final class FreeComponent {
    private final List<Region> regions = new ArrayList<>();
    private final long version;

    /** The regions before this index have had their neighbours added. */
    private int flooded;

    private long id = Long.MAX_VALUE;

    private @Nullable Area area;

    FreeComponent(long version) {
        this.version = version;
    }

    void add(Region region) {
        regions.add(region);
        region.joinComponent(this);
        id = Math.min(id, region.first());
    }

    long version() {
        return version;
    }

    /** Whether the flood has ended. */
    public boolean isWhole() {
        return flooded == regions.size();
    }

    /** Floods one region further, and gives the component that this is now, since it may have met a larger one. */
    FreeComponent grow(Grid grid) {
        FreeComponent own = this;
        for (Region next : grid.freeNeighbours(regions.get(flooded++))) {
            FreeComponent other = next.lastComponent();
            if (other == null || other.version != version) {
                own.add(next);
            } else if (other != own) {
                own = other.regions.size() > own.regions.size() ? other.absorb(own) : own.absorb(other);
            }
        }
        return own;
    }

    private FreeComponent absorb(FreeComponent other) {
        for (int i = 0; i < other.regions.size(); i++) {
            add(other.regions.get(i));
            if (i < other.flooded) {
                Collections.swap(regions, flooded++, regions.size() - 1);
            }
        }
        return this;
    }

    /** Its first node. That names it in any labelling of the same layout, and mostly outlasts moves elsewhere. */
    public long id() {
        return id;
    }

    /** Its regions. Do not change the list. */
    public List<Region> regions() {
        return regions;
    }

    /** Its nodes, which outlast later moves. */
    public Area area() {
        if (area == null) {
            area = Area.of(regions);
        }
        return area;
    }
}
