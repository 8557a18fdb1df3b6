package app.canopy.task.api;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a program may send of a task. */
record TaskFields(
        @Schema(
                description = "A line as typed into the app; only when adding, and in place of title",
                example = "Pay rent tomorrow 9am #home")
        @Nullable
        String quickAdd,

        @Nullable String title,
        @Schema(nullable = true) @Nullable String notes,
        @Nullable Boolean done,
        @Schema(nullable = true, format = "date") @Nullable String dueDate,

        @Schema(nullable = true, example = "09:00") @Nullable
        String dueTime,

        @Schema(nullable = true, example = "Europe/Paris") @Nullable
        String timeZone,

        @Schema(nullable = true, description = "high, medium or low") @Nullable
        String priority,

        @Schema(nullable = true) @Nullable List<@Nullable String> tags,
        @Schema(nullable = true, format = "uuid") @Nullable String parentId,

        @Schema(nullable = true, example = "FREQ=WEEKLY;BYDAY=MO") @Nullable
        String repeat,

        @Nullable Boolean repeatFromCompletion,

        @Schema(nullable = true, description = "The username of a member of the list") @Nullable
        String assignee,

        @Nullable Integer quantity,

        @Schema(nullable = true, description = "In minor units of the list's currency") @Nullable
        Long unitPrice) {}
