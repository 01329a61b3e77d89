package dev.namo.api;

import dev.namo.api.internal.CounterNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the searches of one {@link Meter} say that they keep. It counts their own figures, and never the heap. */
final class MemoryLedger {
    /** A search that needs less than one such part of the limit is not recorded, so that most cost nothing here. */
    private static final int PARTS = 128;

    /** A search that has not asked for this many expansions counts as ended, until it asks again. */
    private static final int IDLE_EXPANSIONS = 20_000;

    private final Meter meter;
    private final long limit;
    private final List<Entry> entries = new ArrayList<>();

    private static final class Entry {
        private final MemoryAllowance owner;
        private long bytes;
        private long askedAt;

        Entry(MemoryAllowance owner) {
            this.owner = owner;
        }
    }

    MemoryLedger(Meter meter, long limit) {
        this.meter = meter;
        this.limit = limit;
    }

    /** Records what a search needs, and says whether it may have it. One that is refused counts as keeping nothing. */
    boolean grants(MemoryAllowance owner, long bytes) {
        Entry entry = entryOf(owner);
        if (bytes <= limit / PARTS) {
            entries.remove(entry);
            return true;
        }
        if (entry == null) {
            entry = new Entry(owner);
            entries.add(entry);
        }
        entry.bytes = bytes;
        entry.askedAt = meter.expansions();
        if (fits(bytes)) {
            return true;
        }
        entries.remove(entry);
        meter.count(CounterNames.MEMORY_LIMITS);
        return false;
    }

    private @Nullable Entry entryOf(MemoryAllowance owner) {
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).owner == owner) {
                return entries.get(i);
            }
        }
        return null;
    }

    /** Whether all entries fit together, or else a larger one is there to be refused when it next asks. */
    private boolean fits(long bytes) {
        double total = 0;
        long largest = 0;
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            if (meter.expansions() - entry.askedAt > IDLE_EXPANSIONS) {
                entries.remove(i);
            } else {
                total += entry.bytes;
                largest = Math.max(largest, entry.bytes);
            }
        }
        return total <= limit || bytes < largest;
    }
}
