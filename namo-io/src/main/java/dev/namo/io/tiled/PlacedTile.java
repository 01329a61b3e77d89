package dev.namo.io.tiled;

/** A tile in a cell of a layer, whose column and row count as in the editor. */
record PlacedTile(int column, int row, TileLayer.Use use) {}
