package app.canopy.transfer.api;

import app.canopy.account.token.Bearer;
import app.canopy.api.Inputs;
import app.canopy.api.Problem;
import app.canopy.list.api.IdempotencyKey;
import app.canopy.list.idempotency.IdempotentWrites;
import app.canopy.list.idempotency.KeyedRequest;
import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.task.Destination;
import app.canopy.transfer.Export;
import app.canopy.transfer.Exports;
import app.canopy.transfer.Imported;
import app.canopy.transfer.Imports;
import app.canopy.transfer.Preview;
import app.canopy.transfer.read.Ambiguity;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import app.canopy.transfer.write.ExportFormat;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Imports and exports")
class TransferEndpoints {
    private static final List<String> IMPORT_PARAMETERS = Stream.concat(
                    Stream.of("filename", "dryRun"), Answers.NAMES.stream())
            .toList();

    /** Each holds its file in memory, so only a few are taken in at a time. */
    private final Semaphore uploads = new Semaphore(2, true);

    private final Imports imports;
    private final Exports exports;
    private final IdempotentWrites writes;

    TransferEndpoints(Imports imports, Exports exports, IdempotentWrites writes) {
        this.imports = imports;
        this.exports = exports;
        this.writes = writes;
    }

    @PostMapping(path = "/imports", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Import a file, all or nothing",
            description = "A 422 names the parameter that settles what is ambiguous, and its choices.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                                            schema = @Schema(type = "string", format = "binary"))))
    @Parameter(name = "filename", in = ParameterIn.QUERY, schema = @Schema(type = "string"))
    @Parameter(name = "dryRun", in = ParameterIn.QUERY, schema = @Schema(type = "boolean"))
    @Parameter(name = Answers.FORMAT, in = ParameterIn.QUERY, schema = @Schema(type = "string"))
    @Parameter(name = Answers.ENCODING, in = ParameterIn.QUERY, schema = @Schema(type = "string"))
    @Parameter(name = Answers.COLUMNS, in = ParameterIn.QUERY, schema = @Schema(type = "string"))
    @Parameter(name = Answers.HEADER, in = ParameterIn.QUERY, schema = @Schema(type = "boolean"))
    @Parameter(
            name = Answers.DATE_ORDER,
            in = ParameterIn.QUERY,
            schema = @Schema(allowableValues = {"dmy", "mdy", "ymd"}))
    @Parameter(name = Answers.TIME_ZONE, in = ParameterIn.QUERY, schema = @Schema(type = "string"))
    ImportResult importFile(
            @AuthenticationPrincipal Bearer bearer,
            @RequestHeader(name = IdempotencyKey.HEADER, required = false) @Nullable String key,
            HttpServletRequest request)
            throws IOException, InterruptedException {
        Map<String, String> query = Inputs.query(request, IMPORT_PARAMETERS);
        boolean dryRun = switch (query.getOrDefault("dryRun", "false").toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw Problem.at("dryRun", "Send true or false.");
        };
        if (!uploads.tryAcquire(1, TimeUnit.MINUTES)) {
            throw new Problem(HttpStatus.TOO_MANY_REQUESTS, "Other imports are under way.")
                    .retryAfter(Duration.ofMinutes(1));
        }
        try {
            Preview preview = imports.preview(
                    bearer.id(),
                    ImportFile.read(query.getOrDefault("filename", ""), request.getInputStream()),
                    Answers.of(query));
            return dryRun
                    ? ImportResult.unsaved(preview)
                    : save(
                            bearer.id(),
                            preview,
                            IdempotencyKey.read(
                                    key, bearer, request, preview.reading().fingerprint()));
        } catch (Ambiguity open) {
            throw Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, open.reason())
                    .with("field", open.parameter())
                    .with("choices", open.choices());
        } catch (Refusal refusal) {
            throw explain(refusal);
        } finally {
            uploads.release();
        }
    }

    @GetMapping("/exports")
    @Operation(summary = "Export all of the user's lists, or one")
    @Parameter(
            name = "format",
            in = ParameterIn.QUERY,
            schema =
                    @Schema(
                            allowableValues = {"json", "csv", "ics", "todotxt", "markdown"},
                            defaultValue = "json"))
    @Parameter(name = "list", in = ParameterIn.QUERY, schema = @Schema(type = "string", format = "uuid"))
    @ApiResponse(
            responseCode = "200",
            description = "The file",
            content = @Content(schema = @Schema(type = "string", format = "binary")))
    void export(@AuthenticationPrincipal Bearer bearer, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Map<String, String> query = Inputs.query(request, List.of("format", "list"));
        ExportFormat format = ExportFormat.withId(query.getOrDefault("format", "json"))
                .orElseThrow(() -> Problem.at(
                        "format",
                        "Send one of: "
                                + String.join(
                                        ", ",
                                        Stream.of(ExportFormat.values())
                                                .map(ExportFormat::id)
                                                .toList()) + "."));
        Export export = exports.prepare(
                bearer.id(), Inputs.optional("list", query.get("list"), UUID::fromString, "the id of a list"), format);
        response.setContentType(export.contentType());
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(export.fileName())
                        .build()
                        .toString());
        export.writeTo(response.getOutputStream());
    }

    private ImportResult save(UUID actor, Preview preview, Optional<KeyedRequest> keyed) {
        return writes.onceInSteps(keyed, SavedImport.FORMAT, keep -> {
                    Map<Integer, Destination> targets = imports.defaultTargets(actor, preview);
                    Imported imported = imports.run(
                            actor,
                            preview,
                            targets,
                            written -> {},
                            (transaction, made) ->
                                    keep.accept(transaction, () -> SavedImport.of(preview, targets, made)));
                    return SavedImport.of(preview, targets, imported);
                })
                .result();
    }

    private static Problem explain(Refusal refusal) {
        Message reason = refusal.reason();
        if (refusal.kind() != Refusal.Kind.INVALID) {
            return Problem.of(refusal);
        }
        return switch (reason.key()) {
            case "import.tooLarge" -> Problem.of(HttpStatus.CONTENT_TOO_LARGE, reason);
            case "import.badAnswer" ->
                Problem.of(refusal).with("field", reason.arguments().getFirst());
            default -> Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, reason);
        };
    }
}
