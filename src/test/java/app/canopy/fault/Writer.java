package app.canopy.fault;

import app.canopy.testing.Script;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletionException;

/** Adds, edits and deletes tasks until the server dies, and notes each change that the server acknowledged. */
record Writer(Script script, String tasks, String name, Map<String, Stage> acknowledged) implements Runnable {

    /** What a task goes through, in order. An edit changes two fields, which must never be found apart. */
    enum Stage {
        ADDED,
        EDITED,
        DELETED
    }

    static final String NOTES = "edited";

    @Override
    public void run() {
        try {
            for (int number = 0; ; number++) {
                String title = name + " task " + number;
                String task = "tasks/"
                        + script.post(tasks, "{'title':'" + title + "'}")
                                .expect(201)
                                .text("id");
                acknowledged.put(title, Stage.ADDED);
                if (number % 3 > 0) {
                    script.patch(task, "{'done':true,'notes':'" + NOTES + "'}").expect(200);
                    acknowledged.put(title, Stage.EDITED);
                }
                if (number % 3 > 1) {
                    script.send("DELETE", task, "").expect(204);
                    acknowledged.put(title, Stage.DELETED);
                }
            }
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof IOException)) {
                throw e;
            }
        }
    }
}
