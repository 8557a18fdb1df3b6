package app.canopy.transfer;

import app.canopy.list.TaskList;
import app.canopy.task.Destination;
import app.canopy.transfer.read.SourceList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Proposes where each list of a file goes. */
final class DefaultTargets {

    private DefaultTargets() {}

    static Map<Integer, Destination> of(Preview preview, List<TaskList> own) {
        var targets = new HashMap<Integer, Destination>();
        var free = new ArrayList<>(own);
        List<SourceList> sources = preview.reading().lists();
        for (int index = 0; index < sources.size(); index++) {
            SourceList source = sources.get(index);
            Destination.NewList traits = source.asNewList(preview.fileName());
            Optional<TaskList> match = source.inbox() || traits.name().isEmpty()
                    ? own.stream().filter(TaskList::isInbox).findFirst()
                    : free.stream().filter(list -> suits(list, traits)).findFirst();
            // Two lists of one name in the file stay two lists.
            match.ifPresent(free::remove);
            targets.put(
                    index,
                    match.<Destination>map(list -> new Destination.Existing(list.id()))
                            .orElse(traits));
        }
        return Map.copyOf(targets);
    }

    /** Never someone else's list: a matching name is not reason enough to show them a file's tasks. */
    private static boolean suits(TaskList list, Destination.NewList traits) {
        return list.canEdit()
                && list.canManage()
                && !traits.archived()
                && list.name().filter(traits.name()::equalsIgnoreCase).isPresent()
                && (traits.currency().isEmpty() || traits.currency().equals(list.currency()));
    }
}
