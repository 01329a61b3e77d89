package dev.namo.geometry.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Connected nodes of one page that the same movables cover, or none. Regions and their neighbours form the small graph
 * on which keyholes are chosen. A region's nodes never change; it is replaced when something moves in its page.
 */
public final class Region {
    static final Region[] NONE = {};
    private static final int SAME_PAGE = -1;

    private final Page page;
    private final int bottom;
    private final long[] rows;
    private final int[] cover;

    /** The columns that have a node. */
    private final long columns;

    /** The rows that have a node on the page's left side, and on its right. */
    private final long onLeft;

    private final long onRight;

    private Region @Nullable [] freeNeighbours;
    private Region @Nullable [] coveredNeighbours;
    private @Nullable FreeComponent component;
    private long visit;

    /** The areas that it has been added to. */
    private List<Area> areas = List.of();

    Region(Page page, int bottom, long[] rows, int[] cover) {
        this.page = page;
        this.bottom = bottom;
        this.rows = rows;
        this.cover = cover;
        long any = 0;
        long left = 0;
        long right = 0;
        for (int i = 0; i < rows.length; i++) {
            any |= rows[i];
            left |= (rows[i] & 1) << i;
            right |= (rows[i] >>> (Long.SIZE - 1)) << i;
        }
        columns = any;
        onLeft = left << bottom;
        onRight = right << bottom;
    }

    /** Whether no movable covers it. */
    public boolean isFree() {
        return cover.length == 0;
    }

    /** The movables that cover it, in rising order. Do not change the array. */
    public int[] cover() {
        return cover;
    }

    /** Whether a movable is among those that cover it. */
    public boolean isCoveredBy(int movable) {
        return Arrays.binarySearch(cover, movable) >= 0;
    }

    /** Its first node, which no other region of the grid has. */
    public long first() {
        return node(Long.numberOfTrailingZeros(rows[0]), bottom);
    }

    /** Its last node. */
    public long last() {
        return node(Long.SIZE - 1 - Long.numberOfLeadingZeros(rows[rows.length - 1]), top() - 1);
    }

    /** One of its nodes near the middle. */
    public long middle() {
        long row = rows[rows.length / 2];
        int middle = (Long.numberOfTrailingZeros(row) + Long.SIZE - 1 - Long.numberOfLeadingZeros(row)) / 2;
        return node(middle + Long.numberOfTrailingZeros(row >>> middle), bottom + rows.length / 2);
    }

    /** The number of its nodes. */
    public int size() {
        int size = 0;
        for (long row : rows) {
            size += Long.bitCount(row);
        }
        return size;
    }

    /** Of the nodes on its rim, the one for which some measure is least. */
    public long leastOnRim(LongToDoubleFunction measure) {
        long best = first();
        double least = Double.POSITIVE_INFINITY;
        for (int y = bottom; y < top(); y++) {
            long row = row(y);
            long interior = row << 1 & row >>> 1 & row(y - 1) & row(y + 1);
            for (long rim = row & ~interior; rim != 0; rim &= rim - 1) {
                long node = node(Long.numberOfTrailingZeros(rim), y);
                double value = measure.applyAsDouble(node);
                if (value < least) {
                    least = value;
                    best = node;
                }
            }
        }
        return best;
    }

    /** Its node beside a neighbour that is nearest to a column and a row. */
    public long contact(Region other, double column, double row) {
        int side = sideToward(other);
        double x = column - Node.column(page.corner());
        double y = row - Node.row(page.corner());
        if (isInTheLayer(side)) {
            boolean isUpright = side == Page.RIGHT || side == Page.LEFT;
            return nodeOnSide(side, Bits.nearest(sharedBorder(other, side), isUpright ? y : x));
        }
        long best = first();
        double least = Double.POSITIVE_INFINITY;
        int end = Math.min(top(), other.top() + 1);
        for (int at = Math.max(bottom, other.bottom - 1); at < end; at++) {
            long touching = rows[at - bottom] & (side == SAME_PAGE ? other.besideInRow(at) : other.row(at));
            if (touching == 0) {
                continue;
            }
            int bit = Bits.nearest(touching, x);
            double squared = (bit - x) * (bit - x) + (at - y) * (at - y);
            if (squared < least) {
                least = squared;
                best = node(bit, at);
            }
        }
        return best;
    }

    /** The nodes of a row of the page that are its own or lie beside one of its own. */
    private long besideInRow(int y) {
        return Bits.widen(row(y)) | row(y - 1) | row(y + 1);
    }

    private static boolean isInTheLayer(int side) {
        return side != SAME_PAGE && side < Page.SIDES_IN_A_LAYER;
    }

    /** The places along a side of its page at which it touches a region of the next page. */
    private long sharedBorder(Region other, int side) {
        return border(side) & other.border(Page.opposite(side));
    }

    private long nodeOnSide(int side, int along) {
        return switch (side) {
            case Page.RIGHT -> node(Long.SIZE - 1, along);
            case Page.LEFT -> node(0, along);
            case Page.ABOVE -> node(along, Long.SIZE - 1);
            default -> node(along, 0);
        };
    }

    /** One end of its border with a neighbour in the next page of its layer. With any other, its node beside that. */
    public long portalEnd(Region other, boolean high, double column, double row) {
        int side = sideToward(other);
        if (!isInTheLayer(side)) {
            return contact(other, column, row);
        }
        long shared = sharedBorder(other, side);
        int along = high ? Long.SIZE - 1 - Long.numberOfLeadingZeros(shared) : Long.numberOfTrailingZeros(shared);
        return nodeOnSide(side, along);
    }

    /** The side of its page on which a neighbour's page lies, or {@link #SAME_PAGE}. */
    private int sideToward(Region other) {
        if (other.page == page) {
            return SAME_PAGE;
        }
        int side = 0;
        while (page.knownNeighbour(side) != other.page) {
            side++;
        }
        return side;
    }

    /**
     * Marks it as seen by the search with a {@linkplain Grid#newVisit number}, and says whether that is the first time.
     */
    public boolean visit(long number) {
        boolean isFirst = visit != number;
        visit = number;
        return isFirst;
    }

    /** Whether the search with a number has marked it. */
    public boolean isVisited(long number) {
        return visit == number;
    }

    /** Notes that it is being added to an area, and says whether that is the first time. */
    boolean markAddedTo(Area area) {
        if (areas.contains(area)) {
            return false;
        }
        if (areas.isEmpty()) {
            areas = new ArrayList<>(2);
        }
        areas.add(area);
        return true;
    }

    private long node(int x, int y) {
        return Node.of(Node.column(page.corner()) + x, Node.row(page.corner()) + y, Node.layer(page.corner()));
    }

    Page page() {
        return page;
    }

    int bottom() {
        return bottom;
    }

    /** The row above its highest. */
    int top() {
        return bottom + rows.length;
    }

    /** Its nodes in a row of the page. */
    long row(int y) {
        return y >= bottom && y < top() ? rows[y - bottom] : 0;
    }

    /** Whether it has a node in some columns of the page, from one row to just below another. */
    boolean meets(long inColumns, int from, int to) {
        for (int y = Math.max(bottom, from), end = Math.min(top(), to); y < end; y++) {
            if ((rows[y - bottom] & inColumns) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether it lies beside another region of the same page. */
    boolean touches(Region other) {
        if ((Bits.widen(columns) & other.columns) == 0) {
            return false;
        }
        for (int y = Math.max(bottom, other.bottom - 1), end = Math.min(top(), other.top() + 1); y < end; y++) {
            if ((rows[y - bottom] & other.besideInRow(y)) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Its nodes on one of the page's sides. Toward another layer, anything but zero. */
    long border(int side) {
        return switch (side) {
            case Page.RIGHT -> onRight;
            case Page.LEFT -> onLeft;
            case Page.ABOVE -> row(Long.SIZE - 1);
            case Page.BELOW -> row(0);
            default -> columns;
        };
    }

    /** Whether it lies beside a region of the page on one side. */
    boolean touches(Region other, int side) {
        boolean touches = sharedBorder(other, side) != 0;
        if (!touches || isInTheLayer(side)) {
            return touches;
        }
        for (int y = Math.max(bottom, other.bottom), end = Math.min(top(), other.top()); y < end; y++) {
            if ((row(y) & other.row(y)) != 0) {
                return true;
            }
        }
        return false;
    }

    Region @Nullable [] knownNeighbours(boolean covered) {
        return covered ? coveredNeighbours : freeNeighbours;
    }

    void rememberNeighbours(boolean covered, Region[] neighbours) {
        if (covered) {
            coveredNeighbours = neighbours;
        } else {
            freeNeighbours = neighbours;
        }
    }

    void forgetNeighbours() {
        freeNeighbours = null;
        coveredNeighbours = null;
    }

    @Nullable
    FreeComponent lastComponent() {
        return component;
    }

    void joinComponent(FreeComponent value) {
        component = value;
    }
}
