package dev.namo.io.tiled;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Groups the tiles that share a side, directly or through others. */
final class TileGroups {
    private record Cell(int column, int row) {
        static Cell of(PlacedTile tile) {
            return new Cell(tile.column(), tile.row());
        }

        List<Cell> neighbours() {
            return List.of(
                    new Cell(column + 1, row),
                    new Cell(column, row + 1),
                    new Cell(column - 1, row),
                    new Cell(column, row - 1));
        }
    }

    private TileGroups() {}

    /** Each group begins with its first tile in reading order, and the groups are in that order too. */
    static List<List<PlacedTile>> of(List<PlacedTile> tiles) {
        Map<Cell, PlacedTile> left = new HashMap<>();
        tiles.forEach(tile -> left.put(Cell.of(tile), tile));
        List<PlacedTile> inReadingOrder = new ArrayList<>(tiles);
        inReadingOrder.sort(Comparator.comparingInt(PlacedTile::row).thenComparingInt(PlacedTile::column));
        List<List<PlacedTile>> groups = new ArrayList<>();
        for (PlacedTile first : inReadingOrder) {
            if (left.remove(Cell.of(first)) != null) {
                groups.add(takeGroup(first, left));
            }
        }
        return groups;
    }

    private static List<PlacedTile> takeGroup(PlacedTile first, Map<Cell, PlacedTile> left) {
        List<PlacedTile> group = new ArrayList<>(List.of(first));
        for (int i = 0; i < group.size(); i++) {
            for (Cell neighbour : Cell.of(group.get(i)).neighbours()) {
                PlacedTile tile = left.remove(neighbour);
                if (tile != null) {
                    group.add(tile);
                }
            }
        }
        return group;
    }
}
