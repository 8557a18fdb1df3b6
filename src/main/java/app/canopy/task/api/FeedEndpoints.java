package app.canopy.task.api;

import app.canopy.account.token.Bearer;
import app.canopy.api.Inputs;
import app.canopy.api.Problem;
import app.canopy.task.Limits;
import app.canopy.task.query.FeedCursor;
import app.canopy.task.query.TaskFeed;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Tasks")
class FeedEndpoints {

    @Schema(name = "Changes")
    record ChangesJson(
            @Schema(description = "The changed tasks, as they now are")
            List<TaskJson> tasks,

            @Schema(description = "The ids of the tasks that left the list")
            List<UUID> deleted,

            @Schema(description = "What to send next time") String cursor,

            @Schema(description = "Whether to ask again at once")
            boolean more) {}

    private final TaskFeed feed;

    FeedEndpoints(TaskFeed feed) {
        this.feed = feed;
    }

    @GetMapping("/lists/{id}/changes")
    @Operation(
            summary =
                    "What has changed in a list since a cursor; with none, every task. A cursor that is too old gives 410")
    @Parameter(name = "cursor", in = ParameterIn.QUERY, schema = @Schema(type = "string"))
    @Parameter(
            name = "limit",
            in = ParameterIn.QUERY,
            schema = @Schema(type = "integer", minimum = "1", maximum = "200", defaultValue = "200"))
    ChangesJson changes(@AuthenticationPrincipal Bearer bearer, @PathVariable String id, HttpServletRequest request) {
        Map<String, String> query = Inputs.query(request, List.of("cursor", "limit"));
        Optional<FeedCursor> cursor = Inputs.optional(
                "cursor", query.get("cursor"), FeedCursor::parse, "the value of cursor from the reply before");
        TaskFeed.Changes changes = feed.changes(
                        bearer.id(),
                        Inputs.id(id, "list.gone"),
                        cursor,
                        TaskEndpoints.limitIn(query, Limits.TASKS_AT_ONCE))
                .orElseThrow(() -> new Problem(
                        HttpStatus.GONE, "That cursor is too old, or not this list's. Start again with no cursor."));
        return new ChangesJson(
                changes.tasks().stream().map(TaskJson::of).toList(),
                changes.deleted(),
                changes.cursor().asText(),
                changes.more());
    }
}
