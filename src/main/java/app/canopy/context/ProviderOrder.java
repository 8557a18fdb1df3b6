package app.canopy.context;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses a list of providers in which one needs a later one. */
final class ProviderOrder {

    private ProviderOrder() {}

    static void check(List<Provider> providers) {
        for (int index = 0; index < providers.size(); index++) {
            for (Context<?> need : providers.get(index).needs()) {
                int source = sourceOf(need, index, providers);
                if (source > index) {
                    throw new IllegalArgumentException(explain(providers, index, source, need));
                }
            }
        }
    }

    /** The nearest earlier provider of a need, else the first later one; -1 if the need comes from outside the list. */
    private static int sourceOf(Context<?> need, int needer, List<Provider> providers) {
        for (int index = needer - 1; index >= 0; index--) {
            if (providers.get(index).provides(need)) {
                return index;
            }
        }
        if (providers.get(needer).provides(need)) {
            return -1;
        }
        for (int index = needer + 1; index < providers.size(); index++) {
            if (providers.get(index).provides(need)) {
                return index;
            }
        }
        return -1;
    }

    private static String explain(List<Provider> providers, int needer, int source, Context<?> need) {
        String name = nameOf(providers.get(needer));
        var path = new ArrayList<>(List.of(name));
        if (leadsTo(needer, source, providers, path, new HashSet<>())) {
            return "These providers need each other in a cycle: " + String.join(" -> ", path)
                    + ". No order can work; move what they share into a context of its own.";
        }
        return "The providers are in the wrong order: " + name + " needs " + need + ", which comes later in the list. "
                + "Move \"" + need.name() + "\" before " + name + ".";
    }

    private static boolean leadsTo(int goal, int from, List<Provider> providers, List<String> path, Set<Integer> seen) {
        path.add(nameOf(providers.get(from)));
        if (from == goal) {
            return true;
        }
        if (seen.add(from)) {
            for (Context<?> need : providers.get(from).needs()) {
                int source = sourceOf(need, from, providers);
                if (source >= 0 && leadsTo(goal, source, providers, path, seen)) {
                    return true;
                }
            }
        }
        path.removeLast();
        return false;
    }

    private static String nameOf(Provider provider) {
        return "\"" + provider.name() + "\"";
    }
}
