package dev.namo.geometry.grid;

import dev.namo.api.Meter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A connected component of free space, as it was when it was labelled. Any move ends its life in the grid. */
public final class Component {
    private final List<Region> regions = new ArrayList<>();
    private final long version;
    private final Meter meter;
    private long id = Long.MAX_VALUE;
    private Region @Nullable [] border;
    private @Nullable Area area;

    Component(long version, Meter meter) {
        this.meter = meter;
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
            area = Area.of(regions, meter);
        }
        return area;
    }

    /** The covered regions that lie beside it, some of them more than once. Do not change the array. */
    public Region[] border(Grid grid) {
        Region[] all = border;
        if (all == null) {
            int count = 0;
            for (Region region : regions) {
                count += grid.coveredNeighbours(region).length;
            }
            all = new Region[count];
            int filled = 0;
            for (Region region : regions) {
                for (Region next : grid.coveredNeighbours(region)) {
                    all[filled++] = next;
                }
            }
            border = all;
        }
        return all;
    }
}
