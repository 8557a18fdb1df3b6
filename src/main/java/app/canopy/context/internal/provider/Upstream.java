package app.canopy.context.internal.provider;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks through what a slot is computed from. None recurses, and none visits a slot twice. */
final class Upstream {

    private static final class Visit {
        final ComputedSlot<?> slot;
        final List<Slot<?>> sources;
        final @Nullable Visit from;
        int next;

        Visit(ComputedSlot<?> slot, @Nullable Visit from) {
            this.slot = slot;
            this.sources = slot.sources();
            this.from = from;
        }
    }

    private Upstream() {}

    /** Brings everything above {@code start} up to date, each after what it needs, and returns its own sources. */
    static List<Slot<?>> settle(ComputedSlot<?> start) {
        var pull = new Object();
        var visit = new Visit(start, null);
        while (true) {
            if (visit.next < visit.sources.size()) {
                if (visit.sources.get(visit.next++) instanceof ComputedSlot<?> source && source.joins(pull)) {
                    visit = new Visit(source, visit);
                }
            } else if (visit.from == null) {
                return visit.sources;
            } else {
                visit.slot.recompute(visit.sources);
                visit = visit.from;
            }
        }
    }

    /** Offers each slot above {@code start} to {@code goOn}, which says whether to look above that one too. */
    static void walk(ComputedSlot<?> start, Predicate<Slot<?>> goOn) {
        var seen = new HashSet<Slot<?>>();
        var open = new ArrayDeque<ComputedSlot<?>>();
        for (ComputedSlot<?> slot = start; slot != null; slot = open.poll()) {
            for (Slot<?> source : slot.sources()) {
                if (seen.add(source) && goOn.test(source) && source instanceof ComputedSlot<?> computed) {
                    open.add(computed);
                }
            }
        }
    }

    /** Throws if {@code start}, or anything that it needs, lacks the provider of a required context. */
    static void check(ComputedSlot<?> start) {
        var checked = new ArrayList<ComputedSlot<?>>(List.of(start));
        start.checked = true;
        try {
            for (int index = 0; index < checked.size(); index++) {
                ComputedSlot<?> slot = checked.get(index);
                for (Slot<?> source : slot.sources()) {
                    if (!(source instanceof ComputedSlot<?> computed)) {
                        source.prepare(slot.host);
                    } else if (computed.connectIfLive() && !computed.checked) {
                        computed.checked = true;
                        checked.add(computed);
                    }
                }
            }
        } catch (RuntimeException missing) {
            checked.forEach(slot -> slot.checked = false);
            throw missing;
        }
    }
}
