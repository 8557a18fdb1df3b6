package app.canopy.transfer.read;

public enum ImportFormat {
    CANOPY("json"),
    CSV("csv"),
    OUTLOOK("outlook"),
    TODOIST("todoist"),
    TICKTICK("ticktick"),
    TODO_TXT("todotxt"),
    ICALENDAR("ics"),
    GOOGLE_TASKS("google-tasks"),
    TASKWARRIOR("taskwarrior"),
    MARKDOWN("markdown"),
    LINES("lines");

    private final String id;

    ImportFormat(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }
}
