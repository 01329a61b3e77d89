package dev.namo.io;

import dev.namo.api.OccupancyGrid;
import dev.namo.api.OccupancyMap;
import dev.namo.io.file.Place;
import dev.namo.io.file.Reading;
import dev.namo.io.file.Refusal;
import dev.namo.io.map.RosMap;
import dev.namo.io.tree.DataNode;

/**
 * The files that a scene names. Their readers are reached only through this, so that TeaVM, which has neither images
 * nor XML, can compile a program that reads scenes from text.
 */
interface LinkedFiles {
    OccupancyMap map(DataNode name);

    OccupancyGrid mask(DataNode name);

    TiledLevel tiled(DataNode keys);

    /** Remarks on what one of the files held. */
    void warn(Place place, String remark);

    /** Those beside the scene's own file. */
    record OnDisk(Reading reading) implements LinkedFiles {
        @Override
        public OccupancyMap map(DataNode name) {
            return MapFile.load(name.file(reading), reading);
        }

        @Override
        public OccupancyGrid mask(DataNode name) {
            return RosMap.readGrid(name.file(reading), reading);
        }

        @Override
        public TiledLevel tiled(DataNode keys) {
            return new TiledJson(keys, reading);
        }

        @Override
        public void warn(Place place, String remark) {
            reading.warn(place, remark);
        }
    }

    /** Refuses each, for a scene that came from no folder. */
    record None() implements LinkedFiles {
        @Override
        public OccupancyMap map(DataNode name) {
            throw refusal(name);
        }

        @Override
        public OccupancyGrid mask(DataNode name) {
            throw refusal(name);
        }

        @Override
        public TiledLevel tiled(DataNode keys) {
            throw refusal(keys.get("file"));
        }

        @Override
        public void warn(Place place, String remark) {
            throw place.refuse(remark);
        }

        private static Refusal refusal(DataNode name) {
            return name.place()
                    .refuse(Place.quote(name.text()) + " is another file, and only the scene's own text is read here");
        }
    }
}
